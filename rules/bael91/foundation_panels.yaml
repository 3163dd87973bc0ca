applies_to: raft_panel

tables:
  panel_share:
    title: {en: Shares of a panel's free moment, fr: Fractions du moment isostatique d'un panneau}
    clause: A.8.2,32
    basis: corroborated
    values: {span: 0.85, support: 0.5}

define:
  poisson: 0 if pressures.situation in ["uls", "accidental"] else 0.2
  mu_short: plate_short(poisson)
  mu_long: plate_long(poisson)
  M_0: mu_short * w * span**2 -> kN.m
  k_t: panel_share("span") if continuous else 1
  M_t_x: strip_span(span) / alpha if on_columns else k_t * M_0 -> kN.m
  M_t_y: strip_span(long_span) if on_columns else k_t * mu_long * M_0 -> kN.m
  M_a_x: strip_support(span) / alpha if on_columns else panel_share("support") * M_0 -> kN.m
  M_a_y: strip_support(long_span) if on_columns else M_a_x -> kN.m

when: poisson == 0
given: {span: 3.75 m, long_span: 4.775 m, p: 160 kPa, pressures.situation: uls, supports: ribs, continuous: true}

quantities:
  - id: bael91.raft.span_moment_x
    clause: Annex E.3
    title: {en: "Moment in the short span, on one metre", fr: "Moment en travée, petite portée, sur un mètre"}
    basis: corroborated
    required: true
    value: M_t_x
    unit: kN.m
    examples:
      - {expect: {value: 110.5, mu_short: 0.0578}, tolerance: 0.01}
      - {given: {continuous: false}, expect: {value: 130.0}, tolerance: 0.01}
      - {given: {long_span: 10 m}, expect: {value: 239.1}, working: 0.85 x 160 x 3.75^2 / 8}
      - {given: {supports: columns}, expect: {value: 401.1}, working: 1.4 x 160 x 3.75 x 4.775 / 10}
  - id: bael91.raft.span_moment_y
    clause: Annex E.3
    title: {en: "Moment in the long span, on one metre", fr: "Moment en travée, grande portée, sur un mètre"}
    basis: corroborated
    value: M_t_y
    unit: kN.m
    examples:
      - {expect: {value: 63.1, mu_long: 0.571}, tolerance: 0.01}
      - {given: {long_span: 10 m}, expect: {mu_long: 0.25}}
      - {given: {long_span: 8 m}, expect: {mu_long: 0.25}}
  - id: bael91.raft.support_moment_x
    clause: A.8.2,32
    title: {en: "Moment at the long edges, on one metre", fr: "Moment sur les grands côtés, sur un mètre"}
    basis: corroborated
    value: M_a_x
    unit: kN.m
    examples:
      - {expect: {value: 65.0}, tolerance: 0.01}
      - {given: {supports: columns}, expect: {value: 573}, working: 1.6 x 160 x 3.75 x 4.775 / 8}
  - id: bael91.raft.shear_x
    clause: Annex E.3
    title: {en: "Shear at the long edges, on one metre", fr: "Effort tranchant sur les grands côtés, sur un mètre"}
    basis: corroborated
    value: V_x
    unit: kN
    examples:
      - {expect: {value: 215.4}, working: 160 x 3.75 x 4.775 / (2 x 4.775 + 3.75)}
      - {given: {supports: columns}, expect: {value: 375}}
      - {given: {long_span: 10 m}, expect: {value: 300}}
      - {given: {long_span: 9.2 m}, expect: {value: 249.2}}
