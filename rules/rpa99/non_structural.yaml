service: wind_seismic
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

define:
  item_force(C_p, weight): 4 * A * C_p * weight
  W_p: derived.loads.G / m -> kN/m
  F_p: item_force(0.8, W_p) -> kN/m

given: {zone: I, group: "2", soil: S1}

quantities:
  - id: rpa99.parapet.force
    applies_to: parapet
    clause: 6.2.3
    title: {en: Seismic force on the parapet, fr: Force sismique sur l'acrotère}
    basis: single_source
    when: given(W_p) or not any(situation == "accidental")
    required: true
    value: F_p
    unit: kN/m
    examples: [{given: {W_p: 2.5 kN/m}, expect: {value: 0.8}}]

  - id: rpa99.parapet.governing_force
    applies_to: parapet
    clause: 6.2.3
    title:
      en: The larger of the seismic force and the handrail load
      fr: La plus grande de la force sismique et de la poussée de main courante
    basis: single_source
    value: max(F_p, handrail)
    unit: kN/m
    examples: [{given: {W_p: 2.5 kN/m, handrail: 1 kN/m}, expect: {value: 1}}]

rules:
  - id: rpa99.fixture.force
    applies_to: fixture
    clause: 6.2.3, table 6.1
    title: {en: Seismic force on a non-structural item, fr: Force sismique sur un élément non structural}
    basis: unverified
    check: item_force(0.8 if cantilever else 0.3, weight) <= resistance
    unit: kN
    given: {weight: 50 kN, resistance: 10 kN}
    examples:
      - {given: {cantilever: false}, expect: {status: pass, demand: 6}}
      - {given: {cantilever: true}, expect: {status: fail, demand: 16}}

  - id: rpa99.seismic_joint.width
    applies_to: seismic_joint
    clause: "5.8"
    title: {en: Width of the seismic joint, fr: Largeur du joint sismique}
    basis: unverified
    let:
      d_1: either(displacement, derived.lateral.rpa99.displacement) -> mm
      d_2: neighbour_displacement
    check: width >= max(15 * mm + d_1 + d_2, 40 * mm)
    unit: mm
    given: {width: 45 mm}
    examples:
      - {given: {d_1: 10 mm, d_2: 10 mm}, expect: {status: pass, demand: 40}}
      - {given: {d_1: 30 mm, d_2: 40 mm}, expect: {status: fail, demand: 85}}
