applies_to: raft_panel

tables:
  panel_share:
    title: {en: Shares of a panel's free moment, fr: Fractions du moment isostatique d'un panneau}
    basis: single_source
    values: {span: 0.85, support: 0.5}

define:
  M_0: plate_short(0.15) * w * span**2 -> tf.m
  M_t_x: strip_span(span) / alpha if on_columns else (panel_share("span") if continuous else 1) * M_0 -> tf.m
  M_t_y: strip_span(long_span) if on_columns else plate_long(0.15) * M_t_x -> tf.m
  M_a_x: strip_support(span) / alpha if on_columns else panel_share("support") * M_0 -> tf.m
  M_a_y: strip_support(long_span) if on_columns else M_a_x -> tf.m

when: pressures.situation in ["first_kind", "second_kind"]
given: {pressures.situation: first_kind, span: 3 m, long_span: 6 m, p: 20 tf/m2, supports: walls, continuous: true}

quantities:
  - id: ccba68.raft.span_moment_x
    clause: art. 57
    title: {en: "Moment in the short span, on one metre", fr: "Moment en travée, petite portée, sur un mètre"}
    basis: single_source
    required: true
    value: M_t_x
    unit: kN.m
    examples:
      - {expect: {value: 15.16 tf.m}, working: 0.85 x (0.0965 + 0.15 x 0.0174) x 20 x 9}
      - given: {long_span: 3 m, continuous: false}
        expect: {value: 7.625 tf.m}
        tolerance: 0.002
        working: 0.036836 x 1.15 x 20 x 9
      - given: {supports: columns}
        expect: {value: 50.4 tf.m}
        working: 1.4 x 20 x 3 x 6 / 10
  - id: ccba68.raft.support_moment_x
    clause: art. 57
    title: {en: "Moment at the long edges, on one metre", fr: "Moment sur les grands côtés, sur un mètre"}
    basis: single_source
    value: M_a_x
    unit: kN.m
    examples:
      - {expect: {value: 8.92 tf.m}}
      - {given: {supports: columns}, expect: {value: 72 tf.m}}
