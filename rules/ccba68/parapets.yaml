applies_to: parapet

define:
  point_loaded: false
  k_panel: "1"
  phi_f: bars.vertical.largest
  a_main: bars.vertical.area_per_m
  a_cross: bars.horizontal.area_per_m
  s_main: bars.vertical.spacing
  s_cross: bars.horizontal.spacing
