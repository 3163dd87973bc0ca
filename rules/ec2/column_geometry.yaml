applies_to: column

tables:
  column_length_factor: {clause: 5.8.3.2, basis: single_source, values: {fixed: 0.7, pinned: 1.0}}

define:
  slab_like: false
  round: section.round
  h_0: h / 2 if round else B / (b + h) -> mm
  A_total: A_s
  length_0: length
  l_b: buckling_length if given(buckling_length) else column_length_factor(fixity) * length -> m
  l_0_y: buckling_length_y if given(buckling_length_y) else l_b -> m
  l_0: max(l_b, l_0_y) if round else l_b -> m
  depth: h
  depth_y: b
  # A round column buckles in the plane of its moment, so it needs no second plane.
  i: h / 4 if round else h / sqrt(12) -> cm
  i_y: b / sqrt(12) -> cm
  # 5.8.8.3(2): half the depth, and the radius of gyration of the bars.
  spread(n, A_side): sqrt(1 - 2 * A_side * (1 - (n - 1) / (3 * (n + 1))) / A_s) if A_s > 0 else 0
  d_r: h / 2 + (h / 2 - c_bar) * (sqrt(0.5) if round else spread(layout.n_h, layout.A_h)) -> cm
  d_r_y: b / 2 + (b / 2 - c_bar) * spread(layout.n_b, layout.A_b) -> cm
  resisting(N, M, My): section_moment(N, M, My, c_bar, fcd, n_parabola, eps_c2, eps_cu, fyd, Es, eps_ud)
  N_Rd: (B - A_s) * fcd + A_s * min(fyd, Es * eps_c2) -> kN
  N_Rt: A_s * fyd -> kN
  carries(N): resisting(N, M, My) if N > -N_Rt else N * h
  across_moment: 0
  M_design: hypot(M, My) -> kN.m

  # In shear, a round section counts as the square within it.
  square: sqrt(0.5) if round else 1
  b_w: square * b -> cm
  d: square * (h - c_bar) -> cm
  A_sl: A_s / 4 if round else 2 * layout.A_corner + layout.A_b -> cm2
  a_sw: A_t / s_t -> cm2/m
  b_w_y: square * h -> cm
  d_y: square * (b - c_bar) -> cm
  A_sl_y: A_s / 4 if round else 2 * layout.A_corner + layout.A_h -> cm2
  n_legs_y: legs_y if given(legs_y) else links.legs
  a_sw_y: n_legs_y * pi * phi_t**2 / (4 * s_t) -> cm2/m
  sin_alpha: sin(links.angle)
  cot_alpha: 0
  a_leg: a_sw / links.legs if links.legs >= 2 and links.angle == 90 * deg else 0 -> cm2/m

  t_ef: min(max(b * h / (2 * (b + h)), 2 * c_bar), min(b, h) / 2) -> cm
  A_k: (b - t_ef) * (h - t_ef) * (pi / 4 if round else 1) -> cm2
  u_k: 2 * (b + h - 2 * t_ef) * (pi / 4 if round else 1) -> m

  # For cracks, the more lightly reinforced face and the full depth.
  concrete_stress(ratio): section_concrete_stress(N, M, My, ratio)
  steel_stress(ratio): section_steel_stress(N, M, My, ratio)
  stressed: true
  stretched: N < 0
  h_c_eff: min(2.5 * c_bar, min(b, h) / 2) -> cm
  rho_eff: A_s / (pi * h_c_eff * (h - h_c_eff)) if round else min(A_sl / b, A_sl_y / h) / h_c_eff
  h_cracked: h if My == 0 else max(b, h) -> cm
  phi_face: phi_l
  c_face: c_bar - phi_l / 2 -> mm
  pitch: pitch_max

  gap: pitch_min - phi_l -> mm
  bond_poor: false
  phi_bond: phi_l
  in_tension: false
