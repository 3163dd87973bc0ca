# What things weigh, and what floors must carry. A pack replaces a table by giving one of its name.
tables:
  materials:
    title: {en: Unit weights, fr: Poids volumiques}
    clause: NF P 06-004, DTR B.C. 2.2
    basis: single_source
    unit: kN/m3
    values:
      reinforced_concrete: 25
      plain_concrete: 22
      screed: 20
      mortar: 20
      cement_render: 18
      plaster: 10
      sand: 18
      gravel: 20
      tiles: 22
      marble: 28
      hollow_brick: 9
      solid_brick: 19
      concrete_block: 13.5
      waterproofing: 6
      cork: 4
      polystyrene: 0.4
      timber: 8
      glass: 25
      steel: 78.5
      soil: 20
      water: 10
  products:
    title: {en: Weights per square metre, fr: Poids surfaciques}
    clause: NF P 06-004, DTR B.C. 2.2
    basis: single_source
    unit: kN/m2
    values:
      hollow_floor_16_4: 2.8
      hollow_floor_16_5: 3.05
      hollow_floor_19_6: 3.45
      hollow_floor_20_5: 3.6
      light_partitions: 1.0
  occupancies:
    title: {en: Imposed loads, fr: Charges d'exploitation}
    clause: NF P 06-001
    basis: single_source
    unit: kN/m2
    values:
      roof: 1.0
      terrace: 1.5
      dwelling: 1.5
      balcony: 3.5
      stairs: 2.5
      public_stairs: 4.0
      office: 2.5
      classroom: 2.5
      restaurant: 2.5
      seated_assembly: 4.0
      hall: 4.0
      standing_assembly: 6.0
      shop: 5.0
      parking: 2.5
      storage: 10.0
  reducible_occupancies:
    title: {en: Loads reduced with the number of storeys, fr: Charges soumises à la dégression}
    clause: NF P 06-001
    basis: unverified
    values: {dwelling: 1}
  continuity_increase:
    title:
      en: Increase of the load on the first inner support
      fr: Majoration de la charge sur l'appui voisin de rive
    clause: BAEL 91 B.8.1,1
    basis: single_source
    values: {two_spans: 0.15, more_spans: 0.10}

# What a concrete code may redefine for the loads service.
define:
  simplified_beam_methods: true
  both_imposed_limits: true
  staged_deflection: false
  handrail_load: 1 * kN
