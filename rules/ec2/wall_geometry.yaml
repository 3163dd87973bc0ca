applies_to: wall

tables:
  wall_length_factor: {clause: 12.6.5.1, basis: unverified, values: {both_sides: 0.85, one_side: 1.0, pinned: 1.0}}

define:
  slab_like: false
  h_0: thickness -> mm
  A_total: A_s
  length_0: height
  l_0_y: buckling_length if given(buckling_length) else wall_length_factor(fixity) * height -> m
  depth_y: thickness
  i_y: thickness / sqrt(12) -> cm
  d_r_y: d_v
  n_peak:
    value: max(n_Ed, min(n_Ed + 6 * abs(M) / (B * length * fcd), 1))
    note: {en: At the more compressed end, fr: À l'extrémité la plus comprimée}
  N_Rd: (B - A_s) * fcd + A_s * min(fyd, Es * eps_c2) -> kN
  N_Rt: A_s * fyd -> kN
  resisting(N): section_moment(N, fcd, n_parabola, eps_c2, eps_cu, fyd, Es, eps_ud)
  M_Rd: resisting(N) -> kN.m
  A_face: A_s / bars.layers -> cm2
  A_back: A_s - A_face -> cm2
  M_Rd_y: >-
    max(block_moment(N, thickness / 2, length, length, 0, thickness, A_face, d_v, A_back, thickness - d_v,
    eta_block * fcd, lambda_block, eps_c2, eps_cu, fyd, Es, eps_ud), 0) -> kN.m
  carries(N): resisting(N) if N > -N_Rt else N * length
  across_moment: abs(My) / M_Rd_y if My != 0 else 0
  M_design: abs(M) -> kN.m

  # In its plane, the tension chord is the end bars, or else the bars of the last two fifths.
  b_w: thickness
  d: length - l_end / 2 if A_end > 0 else 0.8 * length -> m
  A_sl: A_end if A_end > 0 else 0.4 * A_web -> cm2
  a_sw: a_h -> cm2/m
  sin_alpha: 1
  cot_alpha: 0
  a_leg: 0 if bars.central else a_h / 2 -> cm2/m
  b_w_y: length
  d_y: d_v
  A_sl_y: A_face
  a_sw_y: 0 cm2/m

  t_ef: min(max(B / (2 * (thickness + length)), 2 * (thickness - d_v)), thickness / 2) -> cm
  A_k: (thickness - t_ef) * (length - t_ef) -> cm2
  u_k: 2 * (thickness + length - 2 * t_ef) -> m

  # The stresses of bending across the wall are added, with no help from N.
  concrete_stress(ratio): >-
    section_concrete_stress(N, M, ratio) + (0 if My == 0 else tee_concrete_stress(0, abs(My),
    thickness / 2, length, length, 0, thickness, A_face, d_v, A_back, thickness - d_v, ratio))
  steel_stress(ratio): >-
    section_steel_stress(N, M, ratio) + (0 if My == 0 else tee_steel_stress(0, abs(My),
    thickness / 2, length, length, 0, thickness, A_face, d_v, A_back, thickness - d_v, ratio))
  stressed: true
  stretched: N < 0 or M != 0
  h_c_eff: min(2.5 * (thickness - d_v), thickness / 2) -> cm
  rho_eff: a_v / (2 * h_c_eff)
  h_cracked: thickness
  phi_face: bars.vertical.largest
  c_face: thickness - d_v - phi_face / 2 -> mm
  pitch: bars.vertical.spacing

  gap: >-
    min(mesh_gap(bars.vertical.area_per_m, bars.vertical.smallest),
    mesh_gap(bars.horizontal.area_per_m, bars.horizontal.smallest)) -> mm
  bond_poor: false
  phi_bond: phi_l
  in_tension: false
