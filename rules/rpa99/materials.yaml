applies_to: [column, beam, wall, lintel]
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

given: {zone: I, bracing: true}

rules:
  - id: rpa99.member.concrete
    clause: "7.2"
    title: {en: Concrete of primary members, fr: Béton des éléments principaux}
    basis: unverified
    check: 20 * MPa <= fc28 <= 45 * MPa
    examples:
      - {given: {fc28: 20 MPa}, expect: {status: pass}}
      - {given: {fc28: 19.9 MPa}, expect: {status: fail}}
      - {given: {fc28: 45 MPa}, expect: {status: pass}}
      - {given: {fc28: 45.1 MPa}, expect: {status: fail}}

  - id: rpa99.member.steel
    clause: "7.2"
    title: {en: "Main bars are ribbed, of a suitable grade", fr: Barres longitudinales HA de nuance admise}
    basis: unverified
    check: ribbed and fe <= 500 * MPa
    given: {ribbed: true}
    examples:
      - {given: {fe: 500 MPa}, expect: {status: pass}}
      - {given: {fe: 501 MPa}, expect: {status: fail}}
      - {given: {fe: 400 MPa, ribbed: false}, expect: {status: fail}}

  - id: rpa99.member.lap
    applies_to: [column, beam]
    clause: 7.4.2.1, 7.5.2.1
    title: {en: Length of laps, fr: Longueur de recouvrement}
    basis: unverified
    when: given(lap)
    check: lap >= (50 if high_zone else 40) * phi_l
    unit: cm
    given: {phi_l: 20 mm, lap: 80 cm}
    examples:
      - {given: {zone: IIa}, expect: {status: pass, demand: 80}}
      - {given: {zone: IIb}, expect: {status: fail, demand: 100}}
