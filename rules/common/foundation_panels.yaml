# A raft's panel under the net pressure p, on a strip one metre wide. Each concrete code gives
# the table `panel_share`, then M_t (span) and M_a (support) along x and y.
applies_to: raft_panel

define:
  p: pressures.p
  alpha: span / long_span
  on_columns: supports == "columns"
  w: p * 1 * m -> kN/m
  # On columns, each span works as a beam whose column strips, half the width, take most of it.
  strip_span(l): 2 * 0.7 * w * l**2 / (10 if continuous else 8)
  strip_support(l): 2 * 0.8 * w * l**2 / 8
  strip_shear(l): 1.25 * w * l / 2
  one_way: alpha < 0.4
  plate_short(nu): 1 / 8 if one_way else plate_mu_x(alpha, nu)
  plate_long(nu): 0.25 if one_way else max(plate_mu_y(alpha, nu), 0.25)
  V_x: strip_shear(span) if on_columns else w * span / (2 if one_way else 2 + alpha) -> kN
  V_y: strip_shear(long_span) if on_columns else w * span / 3 -> kN
