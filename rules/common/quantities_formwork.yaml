# The faces that are shuttered: soffits and sides, never a top or a face against the ground.
quantities:
  - &formwork
    id: quantities.formwork
    applies_to: [beam, joist, lintel]
    clause: Geometry
    title: {en: Formwork, fr: Coffrage}
    basis: corroborated
    unit: m2
    value: (b + 2 * (h - h_f)) * span
    examples: [{given: {b: 25 cm, h: 50 cm, h_f: 10 cm, span: 5 m}, expect: {value: 5.25}}]

  - <<: *formwork
    applies_to: [slab]
    value: S_plan
    examples: [{given: {span: 4 m, long_span: 5 m}, expect: {value: 20}}]

  # The blocks are the form of the ribs and of the topping.
  - <<: *formwork
    applies_to: hollow_floor
    value: 0 * span * width
    examples: [{given: {span: 4 m, width: 5 m}, expect: {value: 0}}]

  - <<: *formwork
    applies_to: stair
    value: (hypot(1, rise / going) + rise / going) * S_plan
    examples: [{given: {rise: 18 cm, going: 24 cm, S_plan: 3.6 m2}, expect: {value: 7.2}}]

  - <<: *formwork
    applies_to: column
    value: (pi * b if section.round else 2 * (b + h)) * length
    given: {b: 30 cm, h: 40 cm, length: 3 m}
    examples:
      - {given: {section.round: false}, expect: {value: 4.2}}
      - {given: {section.round: true}, expect: {value: 2.827}}

  - <<: *formwork
    applies_to: [wall, parapet, basement_wall]
    value: 2 * (length + thickness) * height
    examples: [{given: {thickness: 20 cm, height: 3 m, length: 4 m}, expect: {value: 25.2}}]

  - <<: *formwork
    applies_to: tie_beam
    value: 2 * section.h * span
    examples: [{given: {section.h: 30 cm, span: 4 m}, expect: {value: 2.4}}]

  - <<: *formwork
    applies_to: pad_footing
    value: 2 * (L_x + L_y) * h
    examples: [{given: {L_x: 2 m, L_y: 1.5 m, h: 40 cm}, expect: {value: 2.8}}]

  - <<: *formwork
    applies_to: strip_footing
    value: 2 * (L_x + L_y) * h + (2 * max(rib.section.h - h, 0) * L_x if given(rib) else 0)
    examples: [{given: {L_x: 10 m, L_y: 1 m, h: 30 cm, rib: true, rib.section.h: 80 cm}, expect: {value: 16.6}}]

  - <<: *formwork
    applies_to: raft
    value: 4 * (v_x + v_y) * h + sum(2 * ribs.count * ribs.length * max(ribs.section.h - h, 0))
    examples:
      - given: {v_x: 5 m, v_y: 5 m, h: 40 cm, ribs.count: 3, ribs.length: 10 m, ribs.section.h: 1 m}
        expect: {value: 52}
      - given: {length: 12 m, width: 8 m, h: 40 cm, ribs.count: 0, ribs.length: 10 m, ribs.section.h: 1 m}
        expect: {value: 16}

  - <<: *formwork
    applies_to: retaining_wall
    value: 2 * (height + t_b) * length + 2 * (thickness * height + t_b * B_0)
    examples:
      - {given: {thickness: 30 cm, height: 3 m, t_b: 40 cm, B_0: 2.4 m, length: 10 m}, expect: {value: 71.72}}
      - {given: {thickness: 30 cm, height: 3 m, t_b: 40 cm, B_0: 2.4 m, length: 1 m}, expect: {value: 10.52}}
