applies_to: parapet

define:
  phi_face: bars.vertical.largest
  pitch: bars.vertical.spacing
  A_cross: b * bars.horizontal.area_per_m -> cm2
  pitch_cross: bars.horizontal.spacing
  phi_top: 0 mm
  phi_bottom: phi_l
  gap: mesh_gap(bars.vertical.area_per_m, bars.vertical.smallest) -> mm
  main_direction: true
  span_l: span
  two_way: false
