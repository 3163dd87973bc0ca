# The faces and directions of a slab or a stair.
applies_to: [slab, stair]

define:
  alpha_panel: span / long_span
  two_way: not cantilever and given(long_span) and alpha_panel >= 0.4
  point_loaded: given(patch)
  rho_panel: rho_0 * (3 - alpha_panel) / 2 if two_way and not along_y else rho_0
  a_main: bars.top_x.area_per_m if cantilever else bars.bottom_x.area_per_m -> cm2/m
  a_cross: bars.top_y.area_per_m if cantilever else bars.bottom_y.area_per_m -> cm2/m
  widest(one, other): >-
    max(one if one <= 1 * m else 0, other if other <= 1 * m else 0)
  s_main: widest(bars.bottom_x.spacing, bars.top_x.spacing) -> cm
  s_cross: widest(bars.bottom_y.spacing, bars.top_y.spacing) -> cm

quantities:
  # Only its absence matters: a panel that spans both ways cannot pass on one direction's forces.
  - id: bael91.slab.long_span_moment
    clause: A.8.2,3
    title: {en: Greatest moment along the long span, fr: Moment maximal selon la grande portée}
    basis: corroborated
    required: true
    when: two_way
    value: largest(abs(M), along_y and situation == "uls")
    unit: kN.m
    given: {two_way: true, M: 6 kN.m}
    examples:
      - {given: {forces.direction: y}, expect: {value: 6}}
      - {given: {forces.direction: x}, expect: {status: incomplete}}

  - id: bael91.slab.short_span_moment
    clause: A.8.2,3
    title: {en: Greatest moment along the short span, fr: Moment maximal selon la petite portée}
    basis: corroborated
    required: true
    when: count(along_y) > 0
    value: largest(abs(M), not along_y and situation == "uls")
    unit: kN.m
    given: {M: 6 kN.m, situation: uls}
    examples:
      - {given: {forces.direction: [x, y]}, expect: {value: 6}}
      - {given: {forces.direction: y}, expect: {status: incomplete}}
