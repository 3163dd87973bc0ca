# The faces and directions of a slab or a stair.
applies_to: [slab, stair]

define:
  rho_panel: span / long_span
  spans_both: not cantilever and given(long_span) and rho_panel >= 0.4
  point_loaded: given(patch)
  k_panel: ((1 + rho_panel) / 4 if along_y else 1 - rho_panel / 2) if spans_both else 1
  phi_bottom: bars.bottom_y.largest if along_y else bars.bottom_x.largest -> mm
  phi_top: bars.top_y.largest if along_y else bars.top_x.largest -> mm
  phi_f: phi_l if N < 0 else phi_bottom if sagging else phi_top -> mm
  a_main: bars.top_x.area_per_m if cantilever else bars.bottom_x.area_per_m -> cm2/m
  a_cross: bars.top_y.area_per_m if cantilever else bars.bottom_y.area_per_m -> cm2/m
  # A face with no bars has an infinite spacing, which is not the widest.
  widest(one, other): max(one if one <= 1 * m else 0, other if other <= 1 * m else 0)
  s_main: widest(bars.bottom_x.spacing, bars.top_x.spacing) -> cm
  s_cross: widest(bars.bottom_y.spacing, bars.top_y.spacing) -> cm

quantities:
  # Only its absence matters: a panel that spans both ways cannot pass on one direction's forces.
  - id: ccba68.slab.long_span_moment
    clause: art. 57
    title: {en: Greatest moment along the long span, fr: Moment maximal selon la grande portée}
    basis: single_source
    required: true
    when: spans_both
    value: largest(abs(M), along_y and situation == "first_kind")
    unit: kgf.m
    given: {spans_both: true, M: 301 kgf.m, situation: first_kind}
    examples:
      - {given: {forces.direction: y}, expect: {value: 301}}
      - {given: {forces.direction: x}, expect: {status: incomplete}}

  - id: ccba68.slab.short_span_moment
    clause: art. 57
    title: {en: Greatest moment along the short span, fr: Moment maximal selon la petite portée}
    basis: single_source
    required: true
    when: count(along_y) > 0
    value: largest(abs(M), not along_y and situation == "first_kind")
    unit: kgf.m
    given: {M: 6 kgf.m, situation: first_kind}
    examples:
      - {given: {forces.direction: [x, y]}, expect: {value: 6}}
      - {given: {forces.direction: y}, expect: {status: incomplete}}
