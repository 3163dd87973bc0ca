applies_to: joint
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

given: {zone: IIa, system: 1a}

rules:
  - id: rpa99.joint.strong_column
    clause: 7.6.2
    title: {en: "Strong column, weak beam", fr: "Poteau fort, poutre faible"}
    basis: unverified
    # Optional at the top two floors, save in a building of three storeys.
    when: >-
      system in ["1a", "1b", "4a"] and (storey.above > 1 or storey.above == 1 and building.storeys == 3)
    valid:
      - test: known_system
        reason: {en: the code has no such system, fr: ce système n'existe pas dans le règlement}
    let:
      M_columns:
        value: derived.lateral.rpa99.columns
        note:
          en: Sum of the columns' resisting moments, each under its worst seismic axial force
          fr: Somme des moments résistants des poteaux, sous leur effort normal sismique le plus défavorable
      M_beams:
        value: derived.lateral.rpa99.beams
        note:
          en: Sum of the beams' resisting moments, one hogging and one sagging
          fr: Somme des moments résistants des poutres, l'un négatif et l'autre positif
    check: M_columns >= 1.25 * M_beams
    unit: kN.m
    given: {storey.above: 2, building.storeys: 4, M_beams: 200 kN.m, M_columns: 250 kN.m}
    examples:
      - {expect: {status: pass, demand: 250}}
      - {given: {M_columns: 249 kN.m, storey.above: 1, building.storeys: 3}, expect: {status: fail}}
      - {given: {storey.above: 1}, expect: {status: not_applicable}}

  - id: rpa99.joint.beam_width
    clause: 7.5.1
    title: {en: Width of the beams against the column's, fr: Largeur des poutres au droit du poteau}
    basis: unverified
    let:
      b_column: below.section.width if side == "h" else below.section.depth -> cm
      excess_left: left.section.web - 1.5 * left.section.h if given(left) else 0 -> cm
      excess_right: right.section.web - 1.5 * right.section.h if given(right) else 0 -> cm
    check: max(excess_left, excess_right, 0) <= b_column
    unit: cm
    given: {b_column: 30 cm, left: B1, left.section.h: 20 cm, right: B2, right.section.h: 20 cm}
    examples:
      - {given: {left.section.web: 60 cm, right.section.web: 30 cm}, expect: {status: pass, demand: 30}}
      - {given: {left.section.web: 30 cm, right.section.web: 61 cm}, expect: {status: fail, demand: 31}}
