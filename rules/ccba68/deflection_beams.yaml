# The section that deflects: the span's, or the root of a cantilever.
applies_to: [beam, joist, hollow_floor, lintel]

tables:
  rib_of_a_floor:
    values: {beam: 0, lintel: 0, joist: 1, hollow_floor: 1}

define:
  A_f: bars.top.area + max(bars.left.area, bars.right.area) if cantilever else A_bottom -> cm2
  d_f: d_top if cantilever else d_bottom -> cm
  b_f: b_w if cantilever else b_eff -> cm
  t_f: 0 if cantilever else h_f -> cm
  main_row: true
  floor_rib: rib_of_a_floor(kind) == 1
  h_exempt: span * (max(1 / 22.5, k_t / 15) if floor_rib else max(1 / 16, k_t / 10)) -> cm
  omega_exempt: (36 if floor_rib else 43) * kgf / cm2 / sigma_en -> %
