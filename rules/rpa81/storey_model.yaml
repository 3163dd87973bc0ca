# The storey model: its periods, and where its forces act.
applies_to: building
variants: [{d: x, o: y}, {d: y, o: x}]
when: modelled

define:
  ${d}_T: derived.lateral.storeys.rpa81.torsion_centre.$d
  e_0_$d: abs(${d}_G - ${d}_T) -> m
  e_least: 0.05 * max(L_i_x, L_i_y) -> m
  e_$d: max(e_0_$d, e_least) -> m
  # On both sides, so that torsion never relieves a wall.
  line_of_force_$d(side): ${o}_T + side * e_$o

given: {modelled: true, placed: true}

rules:
  - id: rpa81.storey_model
    clause: "3.3"
    title:
      en: The storey model is whole, and holds every floor along x, along y and in torsion
      fr: Le modèle à étages est complet, et tient chaque plancher selon x, selon y et en torsion
    basis: unverified
    check: storey_model_holds
    given: {x_G: 5 m, y_G: 5 m, l_s: 4 m}
    examples:
      - {given: {derived.lateral.braced: true}, expect: {status: pass}}
      - {given: {derived.lateral.braced: false}, expect: {status: fail}}

quantities:
  - id: rpa81.rayleigh_period.$d
    clause: "3.3.1"
    title: {en: "Rayleigh period along $d", fr: "Période de Rayleigh selon $d"}
    basis: single_source
    value: derived.lateral.rpa81.rayleigh_period.$d
    unit: s
    examples: [{given: {derived.lateral.rpa81.rayleigh_period.$d: 0.6 s}, expect: {value: 0.6}}]

  - id: rpa81.weight_sway.$d
    clause: "3.3.1"
    title:
      en: "Top sway under the weights laid along $d"
      fr: "Flèche en tête sous les poids appliqués selon $d"
    basis: single_source
    value: derived.lateral.rpa81.weight_sway.$d
    unit: m
    examples: [{given: {derived.lateral.rpa81.weight_sway.$d: 9 cm}, expect: {value: 0.09}}]

  - id: rpa81.first_period.$d
    clause: "3.3.1"
    title: {en: "Period of the main mode along $d", fr: "Période du mode principal selon $d"}
    basis: single_source
    value: derived.lateral.rpa81.period.$d
    unit: s
    examples: [{given: {derived.lateral.rpa81.period.$d: 0.6 s}, expect: {value: 0.6}}]

  - id: rpa81.second_period.$d
    clause: "3.3.1"
    title: {en: "Period of the next mode along $d", fr: "Période du mode suivant selon $d"}
    basis: single_source
    value: derived.lateral.rpa81.second_period.$d
    unit: s
    examples: [{given: {derived.lateral.rpa81.second_period.$d: 0.1 s}, expect: {value: 0.1}}]

  - id: rpa81.mass_centre.$d
    clause: "3.3.5"
    title: {en: "Centre of mass, $d", fr: "Centre de masse, $d"}
    basis: single_source
    each: true
    value: ${d}_G
    unit: m
    examples: [{given: {"${d}_G": 12 m}, expect: {value: 12}}]

  - id: rpa81.torsion_centre.$d
    clause: "3.3.5"
    title: {en: "Centre of torsion, $d", fr: "Centre de torsion, $d"}
    basis: single_source
    each: true
    value: ${d}_T
    unit: m
    examples: [{given: {"${d}_T": 13 m}, expect: {value: 13}}]

  - id: rpa81.eccentricity.$d
    clause: "3.3.5"
    title:
      en: "Design eccentricity, measured along $d"
      fr: "Excentricité de calcul, mesurée selon $d"
    basis: single_source
    each: true
    value: e_$d
    unit: m
    given: {"${d}_G": 12 m, L_i_$d: 20 m, L_i_$o: 30 m}
    examples:
      - {given: {"${d}_T": [13 m, 10 m]}, expect: {value: [1.5, 2]}}
