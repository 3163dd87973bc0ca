applies_to: parapet

define:
  span: height
  cantilever: true
  A_bottom: b * bars.vertical.area_per_m -> cm2
  A_top: A_bottom -> cm2
  A_o: 0 if bars.central else A_bottom -> cm2
  A_sc: A_o -> cm2
  d_bottom: d_v -> cm
  d_top: d_v -> cm
