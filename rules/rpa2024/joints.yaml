applies_to: joint
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 2024 knows zones I to VI"
      fr: "le RPA 2024 connaît les zones I à VI"

parameters:
  column_overstrength:
    title:
      en: "Columns over beams in zones I to III: the text gives both 1.1 and 1.3"
      fr: "Rapport poteaux sur poutres en zones I à III : le texte donne 1,1 et 1,3"
    default: 1.3
    min: 1.1
    clause: "7.6"

let:
  frame_joint: (system in ["1", "2", "3"] or not known_system) and storey.above > 0

given: {zone: III, system: "1", storey.above: 2}

rules:
  - id: rpa2024.joint.strong_column
    clause: "7.6"
    title: {en: "Strong column, weak beam", fr: "Poteau fort, poutre faible"}
    basis: single_source
    when: frame_joint
    valid:
      - test: known_system
        reason: {en: the code has no such system, fr: ce système n'existe pas dans le règlement}
    let:
      M_columns:
        value: derived.lateral.rpa2024.columns
        note:
          en: Sum of the columns' resisting moments, each under its worst seismic axial force
          fr: Somme des moments résistants des poteaux, sous leur effort normal sismique le plus défavorable
      M_beams:
        value: derived.lateral.rpa2024.beams
        note:
          en: Sum of the beams' resisting moments, one hogging and one sagging
          fr: Somme des moments résistants des poutres, l'un négatif et l'autre positif
    check: M_columns >= (1.3 if high_zone else column_overstrength) * M_beams
    unit: kN.m
    given: {M_beams: 200 kN.m, M_columns: 250 kN.m}
    examples:
      - {given: {column_overstrength: 1.1}, expect: {status: pass, demand: 220}}
      - {given: {zone: IV, column_overstrength: 1.1}, expect: {status: fail, demand: 260}}
      - {expect: {status: fail, demand: 260}}
      - {given: {storey.above: 0}, expect: {status: not_applicable}}

  - id: rpa2024.joint.beam_width
    clause: 7.5.1
    title: {en: Width of the beams against the column's, fr: Largeur des poutres au droit du poteau}
    basis: corroborated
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

  - id: rpa2024.joint.hoops
    clause: "7.6"
    title: {en: Spacing of hoops in the joint, fr: Espacement des cadres dans le nœud}
    basis: single_source
    check: links.spacing <= 10 * cm
    unit: cm
    examples:
      - {given: {links.spacing: 10 cm}, expect: {status: pass}}
      - {given: {links.spacing: 11 cm}, expect: {status: fail}}

  - id: rpa2024.column.joints
    applies_to: column
    clause: "7.6"
    title:
      en: The joints at the head of a frame's column are listed, for strong column and weak beam
      fr: Les nœuds en tête d'un poteau de portique sont décrits, pour le poteau fort et la poutre faible
    basis: single_source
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
      - {given: {system: "5"}, expect: {status: not_applicable}}
