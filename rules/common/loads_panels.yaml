# A slab on four edges under one combination: plate theory, then the usual shares for continuity.
applies_to: load_panel
variants: [{dir: x, M_long: 13.14, V_long: 7.5}, {dir: y, M_long: 3.284, V_long: 5}]

tables:
  edge_moment:
    title: {en: Share of the free moment taken by an edge, fr: Part du moment isostatique sur appui}
    clause: BAEL 91 A.8.2,32
    basis: corroborated
    values: {simple: 0, restrained: 0.3, continuous: 0.5}

define:
  l_x: case.lx
  l_y: case.ly
  alpha: l_x / l_y
  one_way: alpha < 0.4
  nu: case.factors.poisson
  gamma_G: case.factors.G
  gamma_Q: case.factors.Q
  g: sum(case.spread.G) / m2 -> kN/m2
  q: sum(case.spread.Q) / m2 -> kN/m2
  p: gamma_G * g + gamma_Q * q -> kN/m2
  mu_x: 1 / 8 if one_way else plate_mu_x(alpha, nu)
  mu_y: 0 if one_way else max(plate_mu_y(alpha, nu), 0.25)
  # All concentrated loads stand together at the centre, spread down to mid-depth.
  F: gamma_G * case.G + gamma_Q * case.Q
  P: gamma_G * case.foot_G + gamma_Q * case.foot_Q
  u: min(min(case.patch_a, case.patch_b) + case.thickness, l_x)
  M_p_x: mu_x * p * l_x**2 * m
  M_p_y: mu_y * M_p_x
  M0_$dir: M_p_$dir + F * patch_$dir(alpha, u / l_x, u / l_y, nu) * m if F > 0 else M_p_$dir
  k_left_$dir: edge_moment(case.left_$dir)
  k_right_$dir: edge_moment(case.right_$dir)
  M_span_$dir: min(1, 1.25 - (k_left_$dir + k_right_$dir) / 2) * M0_$dir
  M_left_$dir: -k_left_$dir * M0_x
  M_right_$dir: -k_right_$dir * M0_x
  V_p_x: (p * l_x / 2 if one_way else p * l_x * l_y / (2 * l_y + l_x)) * m
  V_p_y: p * l_x / 3 * m
  V_$dir: V_p_$dir + P / (3 * u) * m if F > 0 else V_p_$dir

let:
  forces_shown: case.shows == "forces"

given:
  case.shows: forces
  l_x: 4 m
  l_y: 5 m
  nu: 0
  p: 10 kN/m2
  F: 0
  case.left_$dir: continuous
  case.right_$dir: restrained

quantities:
  - id: loads.panel.g
    clause: NF P 06-004
    title: {en: Permanent load, fr: Charge permanente}
    basis: corroborated
    when: case.shows == "loads"
    required: true
    value: g
    unit: kN/m2
    examples: [{given: {case.shows: loads, case.spread.G: [3.75 kN, 1.52 kN]}, expect: {value: 5.27}}]

  - id: loads.panel.q
    clause: NF P 06-001, EN 1991-1-1 6.3
    title: {en: Imposed load, fr: Charge d'exploitation}
    basis: corroborated
    when: case.shows == "loads"
    required: true
    value: q
    unit: kN/m2
    examples: [{given: {case.shows: loads, case.spread.Q: [2.5 kN]}, expect: {value: 2.5}}]

  - id: loads.panel.moment.$dir.span
    clause: BAEL 91 annex E.3, A.8.2,32
    title: {en: "Span moment per metre, along $dir", fr: "Moment en travée par mètre, sens $dir"}
    basis: corroborated
    when: case.shows != "loads"
    value: M_span_$dir
    unit: kN.m
    examples:
      - given: {l_y: 4 m}
        expect: {value: 5.005}
        working: 0.85 x 0.0368 x 10 x 16, from the table of annex E.3
      - given: {l_y: 4 m, case.left_$dir: simple}
        expect: {value: 5.888}
      - given: {l_y: 8 m}
        expect: {value: $M_long}
        working: 0.85 x 0.0966 x 10 x 16, and a quarter of it along y

  - &support
    id: loads.panel.moment.$dir.left
    clause: BAEL 91 annex E.3, A.8.2,32
    title: {en: "Edge moment per metre, along $dir", fr: "Moment sur appui par mètre, sens $dir"}
    basis: corroborated
    when: forces_shown and k_left_$dir > 0
    value: M_left_$dir
    unit: kN.m
    examples:
      - {expect: {value: -4.488}, working: 0.5 x 0.0561 x 10 x 16}
      - {given: {l_y: 10.1 m}, expect: {value: -10}, working: 0.5 x 10 x 16 / 8}
  - <<: *support
    id: loads.panel.moment.$dir.right
    when: forces_shown and k_right_$dir > 0
    value: M_right_$dir
    examples: [{expect: {value: -2.693}, working: 0.3 x 0.0561 x 10 x 16}]

  - id: loads.panel.shear.$dir
    clause: BAEL 91 A.8.2,3
    title: {en: "Shear per metre, along $dir", fr: "Effort tranchant par mètre, sens $dir"}
    basis: single_source
    when: forces_shown
    value: V_$dir
    unit: kN
    given: {l_y: 4 m}
    examples:
      - {expect: {value: 13.33}}
      - given: {F: 36 kN, P: 9 kN, case.patch_a: 10 cm, case.patch_b: 20 cm, case.thickness: 20 cm}
        expect: {value: 23.33}
        working: 13.33 + 9 / (3 x 0.30)
      - {given: {l_x: 1.5 m}, expect: {value: $V_long}}

  - id: loads.foot
    clause: BAEL 91 A.3.3; EN 1990 6.4.3
    title: {en: Concentrated force on one foot, fr: Charge concentrée sur un appui}
    basis: single_source
    when: forces_shown and P > 0
    value: P
    unit: kN
    examples:
      - given: {gamma_G: 1.35, gamma_Q: 1.5, case.foot_G: 10 kN, case.foot_Q: 2 kN}
        expect: {value: 16.5}
