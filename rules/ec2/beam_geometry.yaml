applies_to: [beam, joist, hollow_floor, lintel]

define:
  slab_like: false
  h_0: B / (b + h) -> mm
  d_least: min(d_bottom, d_top) -> cm
  c_side: c_nom + phi_t -> cm
  phi_top: bars.top_largest
  phi_bottom: bars.bottom.largest

  A_sl: end_support.bars.area if given(end_support.bars.area) and sagging else A_s -> cm2
  a_sw: A_t / s_t -> cm2/m
  sin_alpha: sin(links.angle)
  cot_alpha: cos(links.angle) / sin_alpha if links.angle < 90 * deg else 0
  # Only a closed link square to the axis resists torsion, or shear across the web.
  a_leg: a_sw / links.legs if links.legs >= 2 and links.angle == 90 * deg else 0 -> cm2/m

  # Sideways, only the outer bar of each face and the skin bars count.
  outer_bar(count, phi): pi * phi**2 / 4 if count >= 2 else 0
  b_w_y: h
  d_y: b_w - c_side - phi_l / 2 -> cm
  A_sl_y: >-
    outer_bar(bars.bottom.count, bars.bottom.smallest)
    + outer_bar(bars.top.count, bars.top.smallest) + bars.skin.area -> cm2
  a_sw_y: 2 * a_leg -> cm2/m
  sideways_under(N): >-
    max(block_moment(N, b_w / 2, h, h, 0, b_w, A_sl_y, d_y, A_sl_y, b_w - d_y,
    f_block, lambda_block, eps_c2, eps_cu, fyd, Es, eps_ud), 0)
  M_Rd_y: sideways_under(N if My != 0 else undefined) -> kN.m
  l_0_y: l_0
  i_y: b_w / sqrt(12) -> cm
  d_r_y: d_y
  across_moment: abs(My) / M_Rd_y if My != 0 else 0
  M_design: abs(M) -> kN.m

  # The flange of a T is left out of torsion.
  t_ef: min(max(b_w * h / (2 * (b_w + h)), 2 * (h - d_least)), min(b_w, h) / 2) -> cm
  A_k: (b_w - t_ef) * (h - t_ef) -> cm2
  u_k: 2 * (b_w + h - 2 * t_ef) -> m

  # The bars of the face in tension. Counting them all as the largest makes their pitch no less.
  phi_face: phi_bottom if sagging else phi_top -> mm
  n_face: min(bars.bottom_layer.count if sagging else bars.top_layer.count, 4 * A_s / (pi * phi_face**2))
  c_face: cover + phi_t if given(cover) else h - d - phi_face / 2 -> mm
  pitch: >-
    b_o if b_o > b_w or n_face < 2 else (b_w - 2 * c_face - phi_face) / (n_face - 1) -> cm

  # Clear distances. Bars that do not fit in one layer need the number of layers to be given.
  clear(width, count, sum): max(width - 2 * c_side - sum, 0) / (count - 1) if count > 1 else width
  layered(gap, layers): gap if given(layers) or gap >= gap_min else gap * layers
  gap_bottom: clear(b_w, bars.bottom_layer.count, bars.bottom_layer.width) -> mm
  gap_top: clear(b, bars.top_layer.count, bars.top_layer.width) -> mm
  gap: min(layered(gap_bottom, bars.bottom_layers), layered(gap_top, bars.top_layers)) -> mm
  main_direction: true
  span_l: span
  # `anchorage` is then that of the bottom bars on the support.
  on_end_support: given(end_support.width) and not cantilever
