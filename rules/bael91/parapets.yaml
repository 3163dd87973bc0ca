applies_to: parapet

define:
  two_way: false
  point_loaded: false
  rho_panel: rho_0
  a_main: bars.vertical.area_per_m
  a_cross: bars.horizontal.area_per_m
  s_main: bars.vertical.spacing
  s_cross: bars.horizontal.spacing
