# A raft's panel under the net pressure p, on a strip one metre wide. Each concrete code gives
# Poisson's ratio and the table `panel_share`, then M_t (span), M_a (support) and V along x and y.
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
