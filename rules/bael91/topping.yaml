# The slab cast over hollow blocks.
applies_to: hollow_floor

let:
  f_mesh: topping.steel.fyk if given(topping.steel.fyk) else fe -> MPa
  a_across: >-
    (200 if spacing <= 50 * cm else 4 * spacing / cm) * MPa / f_mesh * cm2 / m -> cm2/m

valid:
  test: spacing <= 80 * cm
  reason:
    en: With ribs more than 80 cm apart, the topping is designed as a slab
    fr: Au-delà de 80 cm entre nervures, le hourdis se calcule comme une dalle

given: {spacing: 65 cm, fe: 400 MPa}

variants:
  - {way: across, share: "", most: 20, at65: 0.65, at50: 0.5, en: across, fr: perpendiculaires}
  - {way: along, share: " / 2", most: 33, at65: 0.325, at50: 0.25, en: along, fr: parallèles}

rules:
  - id: bael91.topping.thickness
    clause: B.6.8,423
    title: {en: Thickness of the topping, fr: Épaisseur de la dalle de compression}
    basis: single_source
    check: 4 * cm <= h_f
    unit: cm
    examples:
      - {given: {h_f: 4 cm}, expect: {status: pass, demand: 4}}
      - {given: {h_f: 3 cm}, expect: {status: fail}}
      - {given: {h_f: 4 cm, spacing: 81 cm}, expect: {status: out_of_scope}}

  - id: bael91.topping.steel_$way
    clause: B.6.8,423
    title: {en: Topping steel $en the ribs, fr: Armatures du hourdis $fr aux nervures}
    basis: single_source
    check: a_across$share <= topping.$way.area_per_m
    unit: cm2/m
    examples:
      - {given: {topping.$way.area_per_m: 0.98 cm2/m}, expect: {status: pass, demand: $at65}}
      - given: {topping.$way.area_per_m: 0.2 cm2/m, spacing: 33 cm}
        expect: {status: fail, demand: $at50}
      - {given: {spacing: 52 cm}, expect: {a_across: 0.52 cm2/m}}

  - id: bael91.topping.spacing_$way
    clause: B.6.8,423
    title: {en: Spacing of the wires $en the ribs, fr: Espacement des fils $fr aux nervures}
    basis: single_source
    check: topping.$way.spacing <= $most * cm
    unit: cm
    examples:
      - {given: {topping.$way.spacing: 20 cm}, expect: {status: pass, capacity: $most}}
      - {given: {topping.$way.spacing: 35 cm}, expect: {status: fail}}
