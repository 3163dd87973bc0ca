service: loads

let:
  t: layers.thickness
  g_i:
    value: >-
      layers.g if given(layers.g)
      else layers.unit_weight * t if given(layers.unit_weight)
      else products(layers.material) if given(products(layers.material))
      else materials(layers.material) * t
    unit: kN/m2
  rho: 25 kN/m3

quantities:
  - id: loads.buildup.g
    applies_to: buildup
    clause: NF P 06-004
    title: {en: Permanent load, fr: Charge permanente}
    basis: corroborated
    value: sum(g_i)
    unit: kN/m2
    required: true
    examples:
      - given:
          layers.g: [1.8 kN/m2, null, null, null]
          layers.unit_weight: [null, 16 kN/m3, null, null]
          layers.material: [null, null, hollow_floor_16_4, plaster]
          t: [null, 5 cm, null, 2 cm]
        expect: {value: 5.6}
        working: 1.8 + 16 x 0.05 + 2.8 + 10 x 0.02
      - given:
          {t: 1 m, layers.material: [reinforced_concrete, plain_concrete, screed, mortar, cement_render,
           plaster, sand, gravel, tiles, marble, hollow_brick, solid_brick, concrete_block, waterproofing,
           cork, polystyrene, timber, glass, steel, soil, water]}
        expect: {value: 396.4}
        tolerance: 0.00001
      - given: {layers.material: [hollow_floor_16_5, hollow_floor_19_6, hollow_floor_20_5, light_partitions]}
        expect: {value: 11.1}
        tolerance: 0.001
        working: 3.05 + 3.45 + 3.6 + 1

  - id: loads.buildup.j
    applies_to: buildup
    clause: BAEL 91 B.6.5,2
    title:
      en: Permanent load when the partitions are built
      fr: Charge permanente à la pose des cloisons
    basis: corroborated
    value: sum(g_i, layers.stage != "finish")
    unit: kN/m2
    examples:
      - given: {g_i: [1.8 kN/m2, 2.8 kN/m2, 1 kN/m2], layers.stage: [finish, structure, partition]}
        expect: {value: 3.8}

  - id: loads.buildup.structure
    applies_to: buildup
    clause: NF P 06-004
    title: {en: Weight of the floor itself, fr: Poids propre du plancher}
    basis: corroborated
    value: sum(g_i, layers.stage == "structure")
    unit: kN/m2
    examples:
      - given: {g_i: [1 kN/m2, 2.8 kN/m2], layers.stage: [partition, structure]}
        expect: {value: 2.8}

  - &own
    id: loads.self_weight
    applies_to: [beam, joist, lintel]
    clause: NF P 06-004
    title: {en: Self-weight, fr: Poids propre}
    basis: corroborated
    when: given(derived.loads)
    required: true
    value: rho * section.area
    unit: kN/m
    given: {derived.loads: true}
    examples: [{given: {section.area: 660 cm2}, expect: {value: 1.65}}]
  - <<: *own
    applies_to: hollow_floor
    value: rho * section.area / spacing
    unit: kN/m2
    examples: [{given: {section.area: 452 cm2, spacing: 65 cm}, expect: {value: 1.738}}]
  - <<: *own
    applies_to: slab
    value: rho * thickness
    unit: kN/m2
    examples: [{given: {thickness: 15 cm}, expect: {value: 3.75}}]
  - <<: *own
    applies_to: stair
    value: rho * (thickness * hypot(going, rise) / going + rise / 2)
    unit: kN/m2
    examples:
      - given: {thickness: 17 cm, going: 30 cm, rise: 17 cm}
        expect: {value: 7.01}
        working: 25 x (0.17 / cos 29.54 + 0.085)
  - <<: *own
    applies_to: column
    value: rho * section.area * length
    unit: kN
    examples: [{given: {section.area: 1225 cm2, length: 3.06 m}, expect: {value: 9.371}}]
  - <<: *own
    applies_to: [wall, parapet]
    value: rho * thickness * height
    examples: [{given: {thickness: 10 cm, height: 60 cm}, expect: {value: 1.5}}]
