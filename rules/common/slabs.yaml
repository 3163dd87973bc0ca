applies_to: [slab, stair]

define:
  along_y: given(forces.direction) and forces.direction == "y"
  A_bottom: b * (bars.bottom_y.area_per_m if along_y else bars.bottom_x.area_per_m) -> cm2
  A_top: b * (bars.top_y.area_per_m if along_y else bars.top_x.area_per_m) -> cm2
  A_o: A_top if sagging else A_bottom -> cm2
  A_sc:
    value: 0 cm2
    note:
      en: A slab's other layer may stop short, so it is not counted
      fr: L'autre nappe peut être interrompue ; elle n'est pas comptée

  depth_x(phi): d_x if given(d_x) else max(h - cover - phi / 2, 0)
  depth_y(phi_x, phi_y): d_y if given(d_y) else max(depth_x(phi_x) - (phi_x + phi_y) / 2, 0)
  d_bottom_x: depth_x(bars.bottom_x.largest) -> cm
  d_top_x: depth_x(bars.top_x.largest) -> cm
  d_bottom_y: depth_y(bars.bottom_x.largest, bars.bottom_y.largest) -> cm
  d_top_y: depth_y(bars.top_x.largest, bars.top_y.largest) -> cm
  d_bottom: d_bottom_y if along_y else d_bottom_x -> cm
  d_top: d_top_y if along_y else d_top_x -> cm
  c_room:
    value: >-
      h - max(d_bottom_x + bars.bottom_x.largest / 2, d_top_x + bars.top_x.largest / 2,
      d_bottom_y + bars.bottom_y.largest / 2, d_top_y + bars.top_y.largest / 2)
    unit: cm
    note:
      en: The cover that the effective depths leave
      fr: Enrobage que laissent les hauteurs utiles
  depth_given: given(d_x) or given(d_y)
