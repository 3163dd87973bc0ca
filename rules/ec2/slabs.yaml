applies_to: [slab, stair]

parameters:
  slab_spacing_max:
    title: {en: Greatest spacing of main bars at the peak moment, fr: Espacement maximal des barres principales au moment maximal}
    clause: 9.3.1.1(3)
    default: 250 mm
    unit: mm
  slab_secondary_spacing_max:
    title: {en: Greatest spacing of secondary bars at the peak moment, fr: Espacement maximal des barres secondaires au moment maximal}
    clause: 9.3.1.1(3)
    default: 400 mm
    unit: mm

define:
  of_face(bottom_x, bottom_y, top_x, top_y): >-
    (bottom_y if along_y else bottom_x) if sagging else (top_y if along_y else top_x)
  phi_face: of_face(bars.bottom_x.largest, bars.bottom_y.largest, bars.top_x.largest, bars.top_y.largest) -> mm
  pitch: of_face(bars.bottom_x.spacing, bars.bottom_y.spacing, bars.top_x.spacing, bars.top_y.spacing) -> cm
  A_cross: >-
    b * of_face(bars.bottom_y.area_per_m, bars.bottom_x.area_per_m, bars.top_y.area_per_m,
    bars.top_x.area_per_m) -> cm2
  pitch_cross: of_face(bars.bottom_y.spacing, bars.bottom_x.spacing, bars.top_y.spacing, bars.top_x.spacing) -> cm
  phi_top: max(bars.top_x.largest, bars.top_y.largest) -> mm
  phi_bottom: max(bars.bottom_x.largest, bars.bottom_y.largest) -> mm
  gap: >-
    min(mesh_gap(bars.bottom_x.area_per_m, bars.bottom_x.smallest), mesh_gap(bars.bottom_y.area_per_m, bars.bottom_y.smallest),
    mesh_gap(bars.top_x.area_per_m, bars.top_x.smallest), mesh_gap(bars.top_y.area_per_m, bars.top_y.smallest)) -> mm
  # A flat slab bends most along its longer span.
  main_direction: flat or not along_y
  span_l: long_span if flat and given(long_span) else span -> m
  two_way: given(long_span) and not cantilever and not flat and span >= long_span / 2
