# One span under one combination. Rows with an index i are the pieces of its load.
applies_to: load_span
variants: [{side: left, far: right, root: pass}, {side: right, far: left, root: not_applicable}]

define:
  L: case.span
  gamma_G: case.factors.G
  gamma_Gmin: case.factors.G_min
  gamma_Q: case.factors.Q
  G_i: case.pieces.G
  Q_i: case.pieces.Q
  a_i: case.pieces.start -> m
  b_i: case.pieces.end -> m
  skew_i: case.pieces.skew
  c_i: load_centre(a_i, b_i, skew_i) -> m
  P_i: gamma_G * G_i + gamma_Q * Q_i
  uniform: case.uniform
  cantilever: case.cantilever
  g: sum(G_i) / L
  q: sum(Q_i) / L
  p: gamma_G * g + gamma_Q * q
  # The greatest and the least factored value of an effect of G.
  most(effect): gamma_G * effect if effect >= 0 else gamma_Gmin * effect
  least(effect): gamma_G * effect if effect <= 0 else gamma_Gmin * effect

  # The span on two simple supports.
  x_0: L / 2 if uniform else case.x0
  M0: p * L**2 / 8 if uniform else sum(P_i * free_moment(x_0, L, a_i, b_i, skew_i))
  share_left: 1 - c_i / L
  share_right: c_i / L
  V0_g_$side: g * L / 2 if uniform else sum(G_i * share_$side)
  V0_q_$side: q * L / 2 if uniform else sum(Q_i * share_$side)
  V0_$side: p * L / 2 if uniform else sum(P_i * share_$side)
  isolated: case.left.beyond == "nothing" and case.right.beyond == "nothing"

  # Caquot, BAEL 91 annex E.2. p_g and p_q are the uniform loads that turn an end as the real ones do.
  l_r: L if case.end_span else 0.8 * L
  l_$side: case.$side.span if case.$side.end_span else 0.8 * case.$side.span
  turn_left: end_load(l_r, a_i, b_i, skew_i)
  turn_right: end_load(l_r, L - b_i, L - a_i, -skew_i)
  p_g_$side: >-
    (g if uniform else sum(G_i * turn_$side)) + 4 * case.$far.M_g / l_r**2
    if case.$far.beyond == "overhang" else g if uniform else sum(G_i * turn_$side)
  p_q_$side: q if uniform else sum(Q_i * turn_$side)
  k_$side:
    value: case.$side.stiffness
    note: {en: Inertia of this span over the next, fr: Inertie de la travée sur celle de la voisine}
  caquot_$side(own, other): >-
    -(own * l_r**3 + k_$side * other * l_$side**3) / (8.5 * (l_r + k_$side * l_$side))
  by_caquot_$side: method in ["caquot", "reduced_caquot"] and case.$side.beyond == "span"
  r: 2 / 3 if method == "reduced_caquot" else 1

  # Support moments under G, then under Q: on both spans, on this one, on the next, and as the
  # span's own moment needs it. Statics and the three-moment equation give theirs ready-made.
  M_g_$side: r * caquot_$side(p_g_$side, case.$side.p_g) if by_caquot_$side else case.$side.M_g
  M_q_$side: caquot_$side(p_q_$side, case.$side.p_q) if by_caquot_$side else case.$side.M_near
  M_qo_$side: caquot_$side(p_q_$side, 0) if by_caquot_$side else case.$side.M_far
  M_qn_$side: caquot_$side(0, case.$side.p_q) if by_caquot_$side else case.$side.M_idle
  M_qt_$side: (M_qo_$side if case.loaded else 0) if by_caquot_$side else case.$side.M_span

  # Forfaitaire, BAEL 91 annex E.1.
  alpha: q / (g + q) if q > 0 else 0
  k_a_$side: 0.6 if case.line.spans == 2 else 0.5 if case.$side.first_inner else 0.4
  M_a_$side: k_a_$side * max(M0, case.$side.M0) if case.$side.beyond == "span" else 0
  k_v_$side: (1.15 if case.line.spans == 2 else 1.10) if case.$side.first_inner else 1
  M_t: >-
    max(max(1.05, 1 + 0.3 * alpha) * M0 - (M_a_left + M_a_right) / 2,
    ((1.2 if case.end_span else 1) + 0.3 * alpha) * M0 / 2)

  x_t:
    value: L / 2 if cantilever else x_0 if isolated or method == "forfaitaire" else case.x
    unit: m
    note: {en: Where the moment is greatest, fr: Abscisse du moment maximal}
  M0_g: g * x_t * (L - x_t) / 2 if uniform else sum(G_i * free_moment(x_t, L, a_i, b_i, skew_i))
  M0_q: q * x_t * (L - x_t) / 2 if uniform else sum(Q_i * free_moment(x_t, L, a_i, b_i, skew_i))
  M_g: M0_g + M_g_left * (1 - x_t / L) + M_g_right * x_t / L
  M_q: (M0_q if case.loaded else 0) + M_qt_left * (1 - x_t / L) + M_qt_right * x_t / L
  M_span: >-
    0 if cantilever else M0 if isolated else M_t if method == "forfaitaire"
    else max(most(M_g) + gamma_Q * M_q, 0)
  M_g_middle: sum(G_i * free_moment(L / 2, L, a_i, b_i, skew_i)) + (M_g_left + M_g_right) / 2
  M_hogging: >-
    0 if cantilever or isolated or method == "forfaitaire"
    else min(least(M_g_middle) + gamma_Q * (M_qn_left + M_qn_right) / 2, 0)

  # A restrained end takes its moment without relieving the span.
  restraint_$side: >-
    case.$side.restraint if given(case.$side.restraint) else 0.15 if method == "forfaitaire" else 0
  M_support_$side: >-
    -restraint_$side * M0 if case.$side.beyond == "nothing"
    else -M_a_$side if method == "forfaitaire"
    else min(least(M_g_$side) + gamma_Q * M_q_$side, 0)
  M_left: (-p * L**2 / 2 if uniform else -sum(P_i * c_i)) if cantilever else M_support_left
  M_right: 0 if cantilever else M_support_right

  V_g_$side: V0_g_$side + (M_g_$far - M_g_$side) / L
  V_q_$side: V0_q_$side + (M_qo_$far - M_q_$side) / L
  V_c_$side: most(V_g_$side) + gamma_Q * V_q_$side
  V_support_$side: >-
    V0_$side if isolated else k_v_$side * V0_$side if method == "forfaitaire"
    else V_c_$side if method == "elastic" else max(V_c_$side, V0_$side)
  V_left: p * L if cantilever else V_support_left
  V_right: 0 if cantilever else V_support_right

  # A cantilever that this span alone holds twists it.
  T_left: sum(P_i * case.pieces.lever * (1 if cantilever else share_left))
  T_right: 0 if cantilever else sum(P_i * case.pieces.lever * share_right)
  P: gamma_G * case.foot_G + gamma_Q * case.foot_Q

let:
  forces_shown: case.shows == "forces" and allowed

# The two spans of 2.38 and 3.28 m; this is the longer. Whichever side is asked for, the shorter
# lies there: examples give both sides the same neighbour.
given:
  case.shows: forces
  allowed: true
  method: reduced_caquot
  L: 3.28 m
  g: 22.9 kN/m
  q: 5.2 kN/m
  gamma_G: 1.35
  gamma_Gmin: 1
  gamma_Q: 1.5
  uniform: true
  cantilever: false
  case.end_span: true
  case.loaded: true
  case.$side.beyond: span
  case.$side.span: 2.38 m
  case.$side.end_span: true
  case.$side.first_inner: true
  k_$side: 1
  case.$side.p_g: 22.9 kN/m
  case.$side.p_q: 5.2 kN/m
  case.$side.M0: 60 kN.m
  case.line.spans: 2

quantities:
  - id: loads.line.g
    clause: NF P 06-004
    title: {en: Mean permanent load on the span, fr: Charge permanente moyenne sur la travée}
    basis: corroborated
    when: case.shows == "loads"
    required: true
    value: sum(G_i) / L
    unit: kN/m
    examples: [{given: {case.shows: loads, G_i: [5 kN, 11.4 kN]}, expect: {value: 5}}]

  - id: loads.line.q
    clause: NF P 06-001, EN 1991-1-1 6.3
    title: {en: Mean imposed load on the span, fr: Charge d'exploitation moyenne sur la travée}
    basis: corroborated
    when: case.shows == "loads"
    required: true
    value: sum(Q_i) / L
    unit: kN/m
    examples: [{given: {case.shows: loads, Q_i: [6.56 kN]}, expect: {value: 2}}]

  - id: loads.moment.span
    clause: BAEL 91 annexes E.1, E.2; EN 1992-1-1 5.4
    title: {en: Greatest moment in the span, fr: Moment maximal en travée}
    basis: corroborated
    when: case.shows != "loads" and allowed and not cantilever
    value: M_span
    unit: kN.m
    examples:
      - given: {case.left.beyond: nothing, case.right.beyond: nothing}
        expect: {value: 52.06}
        working: 38.715 x 3.28^2 / 8
      - given: {case.right.beyond: nothing, case.right.M_g: 0, case.right.M_span: 0, case.x: 1.85 m}
        expect: {value: 39.61}
        working: 38.715 x 1.85 x 1.43 / 2 - (1.35 x 15.48 + 1.5 x 3.81) x 1.43 / 3.28
      - given: {method: forfaitaire, case.right.beyond: nothing}
        expect: {value: 36.95}
        working: alpha 0.185; 1.0555 x 52.06 - 0.6 x 60 / 2
      - given: {method: forfaitaire, case.line.spans: 3, case.end_span: false}
        expect: {value: 27.48}
        working: 1.0555 x 52.06 / 2, above 54.95 - 30
      - given: {method: forfaitaire, case.right.beyond: nothing, case.left.M0: 90 kN.m}
        expect: {value: 32.68}
        working: 1.2555 x 52.06 / 2, above 54.95 - 27
      - given: {method: forfaitaire, case.right.beyond: nothing, M0: 100 kN.m, q: 45.8 kN/m}
        expect: {value: 90}
        working: 1.2 x 100 - 60 / 2
      - given: {method: forfaitaire, M0: 100 kN.m, q: 45.8 kN/m}
        expect: {value: 70}
        working: 1.4 x 100 / 2, above 120 - 60

  - id: loads.moment.hogging
    clause: BAEL 91 annex E.2; EN 1992-1-1 5.1.3
    title: {en: Hogging moment at mid-span, fr: Moment négatif à mi-travée}
    basis: corroborated
    when: forces_shown and M_hogging < 0
    value: M_hogging
    unit: kN.m
    examples:
      - given: {M_g_middle: 1 kN.m}
        expect: {value: -1.186}
        working: 1 - 1.5 x 5.2 x 2.38^3 / (8.5 x 5.66)
      - given: {G_i: [30 kN], a_i: [1 m], b_i: [1 m], skew_i: [0], M_g_left: -40 kN.m, M_g_right: -40 kN.m}
        expect: {M_g_middle: -25 kN.m}

  - id: loads.moment.$side
    clause: BAEL 91 annexes E.1, E.2; EN 1992-1-1 5.4
    title: {en: Moment over the support, fr: Moment sur appui}
    basis: corroborated
    when: forces_shown and M_$side != 0
    value: M_$side
    unit: kN.m
    examples:
      - {expect: {value: -28.8}, working: (0.9 x 22.9 + 7.8) x 48.77 / (8.5 x 5.66)}
      - {given: {method: caquot}, expect: {value: -39.25}, working: 38.715 x 48.77 / (8.5 x 5.66)}
      - given: {method: caquot, case.end_span: false, case.$side.end_span: false}
        expect: {value: -25.12}
        working: 0.8^2 x 39.25
      - {given: {method: forfaitaire}, expect: {value: -36}}
      - {given: {method: forfaitaire, case.line.spans: 4}, expect: {value: -30}}
      - given: {method: forfaitaire, case.line.spans: 4, case.$side.first_inner: false}
        expect: {value: -24}
      - {given: {method: forfaitaire, case.$side.beyond: nothing}, expect: {value: -7.81}}
      - {given: {cantilever: true}, expect: {status: $root, value: -208.3}}
      - given: {case.$far.beyond: overhang, case.$far.M_g: -20 kN.m}
        expect: {p_g_$side: 15.46 kN/m}
        working: 22.9 - 4 x 20 / 3.28^2

  - id: loads.shear.$side
    clause: BAEL 91 annexes E.1, E.2; EN 1992-1-1 5.4
    title: {en: Shear at the support, fr: Effort tranchant sur appui}
    basis: corroborated
    when: forces_shown and V_$side != 0
    value: V_$side
    unit: kN
    examples:
      - given: {case.$far.beyond: nothing, case.$far.M_g: 0, case.$far.M_far: 0}
        expect: {value: 72.27}
        working: 63.49 + 28.8 / 3.28
      - {given: {method: forfaitaire}, expect: {value: 73.02}, working: 1.15 x 63.49}
      - {given: {method: forfaitaire, case.line.spans: 3}, expect: {value: 69.84}}
      - {given: {method: forfaitaire, case.$side.first_inner: false}, expect: {value: 63.49}}

  - id: loads.torque.$side
    clause: BAEL 91 A.5.4; EN 1992-1-1 6.3
    title: {en: Torque at the support, fr: Moment de torsion sur appui}
    basis: corroborated
    when: forces_shown and T_$side != 0
    value: T_$side
    unit: kN.m
    examples:
      - given: {P_i: [30 kN], case.pieces.lever: [0.6 m], c_i: [1.64 m]}
        expect: {value: 9}
      - given: {cantilever: true, P_i: [30 kN], case.pieces.lever: [0.6 m]}
        expect: {status: $root, value: 18}

  - id: loads.foot
    clause: BAEL 91 A.3.3; EN 1990 6.4.3
    title: {en: Concentrated force on one foot, fr: Charge concentrée sur un appui}
    basis: single_source
    when: forces_shown and P > 0
    value: P
    unit: kN
    examples: [{given: {case.foot_G: 10 kN, case.foot_Q: 2 kN}, expect: {value: 16.5}}]

rules:
  - id: loads.uplift.$side
    clause: BAEL 91 B.3; EN 1990 6.4.2
    title: {en: The end of the beam stays on its support, fr: Non-soulèvement de l'appui de rive}
    level: guidance
    basis: unverified
    when: >-
      forces_shown and case.factors.situation in ["uls", "second_kind"] and not cantilever
      and case.$side.beyond == "nothing" and not isolated and method != "forfaitaire"
    let:
      gamma_stable: "0.9"
      lifting: -(gamma_G * M_g_$far + gamma_Q * M_qn_$far) / L
    check: lifting <= gamma_stable * V0_g_$side
    unit: kN
    given: {case.factors.situation: uls, case.$side.beyond: nothing, M_g_$far: -40 kN.m}
    examples:
      - {given: {M_qn_$far: -20 kN.m}, expect: {status: pass, demand: 25.61, capacity: 33.8}}
      - {given: {M_qn_$far: -40 kN.m}, expect: {status: fail, demand: 34.76}}
