applies_to: joint
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

let:
  # Optional at the top two floors of a building of over three storeys.
  frame_joint: >-
    (system in ["1a", "1b", "4a"] or not known_system)
    and (storey.above > 1 or storey.above == 1 and building.storeys - building.basements <= 3)

given: {zone: IIa, system: 1a, storey.above: 2, building.storeys: 4, building.basements: 0}

rules:
  - id: rpa99.joint.strong_column
    clause: 7.6.2
    title: {en: "Strong column, weak beam", fr: "Poteau fort, poutre faible"}
    basis: unverified
    when: frame_joint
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
    given: {M_beams: 200 kN.m, M_columns: 250 kN.m}
    examples:
      - {expect: {status: pass, demand: 250}}
      - {given: {M_columns: 249 kN.m, storey.above: 1, building.storeys: 3}, expect: {status: fail}}
      - {given: {storey.above: 1}, expect: {status: not_applicable}}
      - {given: {storey.above: 1, building.basements: 1}, expect: {status: pass}}
      - {given: {storey.above: 1, building.storeys: 2}, expect: {status: pass}}
      - {given: {system: "1"}, expect: {status: out_of_scope}}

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

  - id: rpa99.column.joints
    applies_to: column
    clause: 7.6.2
    title:
      en: The joints at the head of a frame's column are listed, for strong column and weak beam
      fr: Les nœuds en tête d'un poteau de portique sont décrits, pour le poteau fort et la poutre faible
    basis: unverified
    when: bracing and frame_joint and not storey.basement
    let:
      needs_h: framed_along == "h" if given(framed_along) else true
      needs_b: framed_along == "b" if given(framed_along) else true
    check: (derived.lateral.joint_h or not needs_h) and (derived.lateral.joint_b or not needs_b)
    given: {bracing: true, storey.basement: false, derived.lateral.joint_h: true}
    examples:
      - {expect: {status: incomplete}}
      - {given: {derived.lateral.joint_b: true}, expect: {status: pass}}
      - {given: {derived.lateral.joint_b: false}, expect: {status: fail}}
      - {given: {framed_along: h}, expect: {status: pass}}
      - {given: {system: "2"}, expect: {status: not_applicable}}
