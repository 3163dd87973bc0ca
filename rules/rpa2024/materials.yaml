applies_to: [column, beam, wall, lintel]
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 2024 knows zones I to VI"
      fr: "le RPA 2024 connaît les zones I à VI"

given: {zone: I, bracing: true}

rules:
  - id: rpa2024.member.concrete
    clause: "7.2"
    title: {en: Concrete of primary members, fr: Béton des éléments principaux}
    basis: corroborated
    check: fc28 >= 20 * MPa
    unit: MPa
    examples:
      - {given: {fc28: 20 MPa}, expect: {status: pass}}
      - {given: {fc28: 19.9 MPa}, expect: {status: fail}}

  - id: rpa2024.member.steel
    clause: "7.2"
    title: {en: "Main bars are ribbed, of a suitable grade", fr: Barres longitudinales HA de nuance admise}
    basis: corroborated
    check: ribbed and 400 * MPa <= fe <= 600 * MPa
    given: {ribbed: true}
    examples:
      - {given: {fe: 600 MPa}, expect: {status: pass}}
      - {given: {fe: 601 MPa}, expect: {status: fail}}
      - {given: {fe: 400 MPa, ribbed: false}, expect: {status: fail}}
      - {given: {fe: 400 MPa}, expect: {status: pass}}
      - {given: {fe: 399 MPa}, expect: {status: fail}}

  - id: rpa2024.member.lap
    applies_to: [column, beam, wall]
    clause: 7.4.2, 7.5.2, 7.7.4
    title: {en: Length of laps, fr: Longueur de recouvrement}
    basis: single_source
    when: given(lap)
    check: lap >= (60 if high_zone else 50) * phi_l
    unit: cm
    given: {phi_l: 20 mm, lap: 100 cm}
    examples:
      - {given: {zone: III}, expect: {status: pass, demand: 100}}
      - {given: {zone: IV}, expect: {status: fail, demand: 120}}
