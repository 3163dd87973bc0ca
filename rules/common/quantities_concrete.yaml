# Concrete by element, at the sizes that the model gives. Where members overlap, each counts.
quantities:
  - &concrete
    id: quantities.concrete
    applies_to: [beam, joist, lintel, tie_beam]
    clause: Geometry
    title: {en: Concrete, fr: Béton}
    basis: corroborated
    unit: m3
    value: section.area * span
    examples: [{given: {section.area: 1250 cm2, span: 5 m}, expect: {value: 0.625}}]

  - <<: *concrete
    applies_to: hollow_floor
    value: (h_f + b_w * (h - h_f) / (spacing if given(spacing) else b)) * span * width
    examples:
      - given: {h: 20 cm, h_f: 4 cm, b_w: 12 cm, spacing: 60 cm, span: 4 m, width: 5 m}
        expect: {value: 1.44}

  - <<: *concrete
    applies_to: column
    value: section.area * length
    examples: [{given: {section.area: 900 cm2, length: 3 m}, expect: {value: 0.27}}]

  - <<: *concrete
    applies_to: [wall, parapet, basement_wall]
    value: thickness * height * length
    examples: [{given: {thickness: 20 cm, height: 3 m, length: 4 m}, expect: {value: 2.4}}]

  - <<: *concrete
    applies_to: slab
    value: thickness * S_plan
    examples: [{given: {thickness: 15 cm, span: 4 m, long_span: 5 m}, expect: {value: 3}}]

  - <<: *concrete
    applies_to: stair
    value: (thickness * hypot(1, rise / going) + rise / 2) * S_plan
    examples:
      - given: {thickness: 16 cm, rise: 18 cm, going: 24 cm, span: 3 m, width: 1.2 m}
        expect: {value: 1.044}

  - <<: *concrete
    applies_to: pad_footing
    value: A * h
    examples: [{given: {A: 4 m2, h: 50 cm}, expect: {value: 2}}]

  - <<: *concrete
    applies_to: strip_footing
    value: A * h + (rib.section.web * max(rib.section.h - h, 0) * L_x if given(rib) else 0)
    examples:
      - given: {A: 10 m2, h: 30 cm, rib: true, rib.section.web: 40 cm, rib.section.h: 80 cm, L_x: 10 m}
        expect: {value: 5}

  - <<: *concrete
    applies_to: raft
    value: A * h + V_ribs
    examples:
      - given: {A: 100 m2, h: 40 cm, ribs.count: 3, ribs.length: 10 m, ribs.section.web: 50 cm, ribs.section.h: 1 m}
        expect: {value: 49}

  - <<: *concrete
    applies_to: retaining_wall
    value: (thickness * height + t_b * B_0) * length
    examples:
      - {given: {thickness: 30 cm, height: 3 m, t_b: 40 cm, B_0: 2.4 m, length: 10 m}, expect: {value: 18.6}}
