applies_to: [beam, lintel]

define:
  s_end: min(either(links.end_spacing, s_t), s_t) -> cm
  A_through: bars.bottom.area + bars.top.area -> cm2
  A_most: A_through + max(bars.left.area, bars.right.area) -> cm2
  d_least: min(d_bottom, d_top) -> cm
  sagging_moment(gamma_b): >-
    block_moment(0, h / 2, b, b_w, h_f, h, bars.bottom.area, d_bottom, bars.top.area, h - d_top,
    0.85 * fc28 / gamma_b, 0.8, 0.002, 0.0035, fe, 200000 * MPa, 0.010)
  hogging_moment(extra, gamma_b): >-
    block_moment(0, h / 2, b_w, b_w, 0, h, bars.top.area + extra, d_top, bars.bottom.area,
    h - d_bottom, 0.85 * fc28 / gamma_b, 0.8, 0.002, 0.0035, fe, 200000 * MPa, 0.010)
