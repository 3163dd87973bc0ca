applies_to: [beam, joist, hollow_floor, lintel]

tables:
  is_lintel:
    values: {beam: 0, joist: 0, hollow_floor: 0, lintel: 1}

define:
  h: section.h
  b: section.b
  b_w: section.web
  h_f: section.flange
  phi_l: bars.largest
  phi_min: bars.smallest
  phi_t: links.diameter
  A_t: links.area
  s_t: links.spacing

  # A coupling lintel has the rules of its seismic code.
  z_deep: min(0.2 * (span + 2 * h), 0.6 * span) -> cm
  deep_share:
    value: >-
      min(z_deep / d, 1) if given(span) and span < 2 * h and not cantilever
      and is_lintel(kind) < 1 else 1
    note:
      en: The share of its resistance that a deep beam keeps on its shorter lever arm; unverified
      fr: Part de sa résistance que garde une poutre-cloison, au bras de levier réduit ; non vérifié

  # Extra top bars count in hogging rows at their support: by name, or in its tenth of the span.
  by_station: given(forces.station) and not given(forces.position)
  at_left: forces.station <= span / 10 if by_station else forces.position == "left"
  at_right: forces.station >= 0.9 * span if by_station else forces.position == "right"
  A_support: bars.left.area if at_left else bars.right.area if at_right else 0 -> cm2
  A_bottom: bars.bottom.area
  A_top: bars.top.area + A_support if bars.has_extra and not sagging else bars.top.area -> cm2
  A_sc:
    value: A_top if sagging else A_bottom
    unit: cm2
    note: {en: Steel on the compressed face, fr: Armatures de la face comprimée}
  A_o: A_sc -> cm2

  # From the outside of the links to the centre of a face's bars.
  inset(phi, layers): >-
    phi_t + phi / 2 + ((layers - 1) * (phi + max(phi, c_g)) / 2 if given(layers) else 0)
  inset_bottom: inset(bars.bottom.largest, bars.bottom_layers) -> cm
  inset_top: inset(bars.top_largest, bars.top_layers) -> cm
  d_bottom: section.d if given(section.d) else max(h - cover - inset_bottom, 0) -> cm
  d_top: >-
    section.d_top if given(section.d_top)
    else section.d if given(section.d) else max(h - cover - inset_top, 0) -> cm
  c_room:
    value: min(h - d_bottom - inset_bottom, h - d_top - inset_top)
    unit: cm
    note:
      en: The cover that the effective depths leave
      fr: Enrobage que laissent les hauteurs utiles
  c_nom: cover if given(cover) else c_room -> cm
  depth_given: given(section.d) or given(section.d_top)
