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

quantities:
  # Only its absence matters: a panel that spans both ways cannot pass on one direction's forces.
  - id: ec2.slab.both_ways
    clause: 5.3.1(5)
    title: {en: Greatest moment in the less loaded direction, fr: Moment maximal dans le sens le moins sollicité}
    basis: unverified
    required: true
    when: two_way or flat and not cantilever
    let: {ultimate: situation == "uls"}
    value: min(largest(abs(M), ultimate and along_y), largest(abs(M), ultimate and not along_y))
    unit: kN.m
    given: {span: 4 m, long_span: 8 m, cantilever: false, M: [10 kN.m, -6 kN.m]}
    examples:
      - {given: {forces.direction: [x, y]}, expect: {value: 6}}
      - {given: {forces.direction: x}, expect: {status: incomplete}}
      - {given: {forces.direction: y}, expect: {status: incomplete}}
      - {given: {long_span: 8.1 m}, expect: {status: not_applicable}}
      - {given: {long_span: 8.1 m, span_kind: flat_slab}, expect: {status: incomplete}}
