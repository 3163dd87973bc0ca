# The slab cast over hollow blocks.
applies_to: hollow_floor

let:
  sigma_mesh: topping.steel.fyk if given(topping.steel.fyk) else fyk -> bar
  a_ribs: max(2160, 43 * spacing / cm) * bar / sigma_mesh * cm2 / m -> cm2/m

valid:
  test: spacing <= 80 * cm
  reason:
    en: Ribs more than 80 cm apart carry a slab, to be described as one
    fr: Des nervures à plus de 80 cm portent une dalle, à décrire comme telle

given: {spacing: 65 cm, fyk: 4200 bar}

variants:
  - {way: across, share: 1, pitch: 20, needed: 0.6655, en: across, fr: perpendiculaires}
  - {way: along, share: 0.5, pitch: 33, needed: 0.3327, en: along, fr: parallèles}

rules:
  - id: ccba68.topping.thickness
    clause: art. 58
    title: {en: Thickness of the topping, fr: Épaisseur de la dalle de compression}
    basis: unverified
    check: 4 * cm <= h_f
    unit: cm
    examples:
      - {given: {h_f: 5 cm}, expect: {status: pass}}
      - {given: {h_f: 3.5 cm}, expect: {status: fail, demand: 4}}
      - {given: {h_f: 5 cm, spacing: 80 cm}, expect: {status: pass}}

  - id: ccba68.topping.steel_$way
    clause: art. 58
    title: {en: Topping steel $en the ribs, fr: Armatures du hourdis $fr aux nervures}
    basis: unverified
    check: $share * a_ribs <= topping.$way.area_per_m
    unit: cm2/m
    examples:
      - {given: {topping.$way.area_per_m: 0.7 cm2/m}, expect: {status: pass, demand: $needed}}
      - {given: {topping.$way.area_per_m: 0.25 cm2/m, spacing: 40 cm}, expect: {status: fail, a_ribs: 0.5143 cm2/m}}

  - id: ccba68.topping.spacing_$way
    clause: art. 58
    title: {en: Spacing of the wires $en the ribs, fr: Espacement des fils $fr aux nervures}
    basis: unverified
    check: topping.$way.spacing <= $pitch * cm
    unit: cm
    examples:
      - {given: {topping.$way.spacing: $pitch cm}, expect: {status: pass}}
      - {given: {topping.$way.spacing: 34 cm}, expect: {status: fail}}
