# The section that deflects: the span's, or the root of a cantilever.
applies_to: [beam, joist, hollow_floor, lintel]

tables:
  is_joist:
    values: {beam: 0, lintel: 0, joist: 1, hollow_floor: 1}

define:
  A_f: >-
    bars.top.area + max(bars.left.area, bars.right.area) if cantilever else A_bottom -> cm2
  d_f: d_top if cantilever else d_bottom -> cm
  b_f: b_w if cantilever else b_eff -> cm
  t_f: 0 if cantilever else h_f -> cm
  main_row: true
  ribbed_floor: is_joist(kind) == 1
  h_exempt: >-
    span * (max(1 / 22.5, k_t / 15) if ribbed_floor else max(1 / 16, k_t / 10)) -> cm
  rho_exempt: (3.6 if ribbed_floor else 4.2) * MPa / fe -> %
