# The strip that deflects: the short span's, or the root of a cantilever.
applies_to: [slab, stair]

define:
  A_f: a_main * b -> cm2
  d_f: d_top_x if cantilever else d_bottom_x -> cm
  b_f: b -> cm
  t_f: h_f -> cm
  main_row: not along_y
  h_exempt: span * (max(k_t, 0.75) / 20 if spans_both else max(1 / 16, k_t / 10)) -> cm
  omega_exempt: (20 if spans_both else 43) * kgf / cm2 / sigma_en -> %
