# Elastic bounds, with no redistribution: the span as if every edge were free to turn, and the
# support as if one edge alone were held (a propped strip that shares its load with a free one).
applies_to: raft_panel

tables:
  panel_share:
    title: {en: Shares of a panel's moment, fr: Fractions du moment d'un panneau}
    clause: "5.4"
    basis: unverified
    values: {span: 1, support: 1}

define:
  mu_short: plate_short(0.2)
  M_0: mu_short * w * span**2 -> kN.m
  held: 1 / (1 + 0.4 * alpha**4)
  # On columns, a column strip is half the short span wide both ways (annex I), so along the short
  # span it gathers the load of a bay that is wider by 1 / alpha.
  M_t_x: strip_span(span) / alpha if on_columns else panel_share("span") * M_0 -> kN.m
  M_t_y: strip_span(long_span) if on_columns else plate_long(0.2) * M_t_x -> kN.m
  M_a_x: strip_support(span) / alpha if on_columns else panel_share("support") * held * w * span**2 / 8 -> kN.m
  M_a_y: strip_support(long_span) if on_columns else M_a_x -> kN.m
  V_x: strip_shear(span) if on_columns else 5 / 8 * held * w * span -> kN
  V_y: strip_shear(long_span) if on_columns else V_x -> kN

when: pressures.situation in ["uls", "accidental"]
given: {pressures.situation: uls, span: 4 m, long_span: 4 m, p: 100 kPa, supports: walls, continuous: true}

quantities:
  - id: ec2.raft.span_moment_x
    clause: "5.4"
    title: {en: "Moment in the short span, on one metre", fr: "Moment en travée, petite portée, sur un mètre"}
    basis: unverified
    required: true
    value: M_t_x
    unit: kN.m
    examples:
      - {expect: {value: 70.7}, working: 0.0442 x 100 x 16}
      - {given: {supports: columns, continuous: false}, expect: {value: 280}, working: 1.4 x 100 x 16 / 8}
      - given: {supports: columns, continuous: false, long_span: 6 m}
        working: 0.7 x 600 x 16 / 8 over a strip of 2 m
        expect: {value: 420}
  - id: ec2.raft.support_moment_x
    clause: "5.4"
    title: {en: "Moment at the long edges, on one metre", fr: "Moment sur les grands côtés, sur un mètre"}
    basis: unverified
    value: M_a_x
    unit: kN.m
    examples:
      - {expect: {value: 142.9}, working: "200 / 1.4; plate theory gives 0.084 x 1600 = 134"}
      - {given: {supports: columns, long_span: 6 m}, working: 0.8 x 600 x 16 / 8 over a strip of 2 m, expect: {value: 480}}
      - {given: {long_span: 5 m}, working: 200 / (1 + 0.4 x 0.8^4), expect: {value: 171.8}}
  - id: ec2.raft.shear_x
    clause: "5.4"
    title: {en: "Shear at the long edges, on one metre", fr: "Effort tranchant sur les grands côtés, sur un mètre"}
    basis: unverified
    value: V_x
    unit: kN
    examples: [{expect: {value: 178.6}, working: 250 / 1.4}]
