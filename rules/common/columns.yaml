applies_to: column

define:
  b: section.width
  h: section.depth
  B: section.area
  A_s: bars.total.area
  n_bars: bars.total.count
  phi_l: bars.total.largest
  phi_min: bars.total.smallest
  phi_t: links.diameter
  A_t: links.area
  s_t: links.spacing
  c_bar:
    value: h - section.d if given(section.d) else cover + phi_t + phi_l / 2
    unit: cm
    note: {en: From a face to the centre of its bars, fr: Du parement à l'axe des barres}
  c_room: c_bar - phi_t - phi_l / 2 -> cm
  depth_given: given(section.d)
  c_nom: cover if given(cover) else c_room -> cm
  pitch_b: (b - 2 * c_bar) / (layout.n_b + 1) -> cm
  pitch_h: (h - 2 * c_bar) / (layout.n_h + 1) -> cm
  pitch_ring: (h - 2 * c_bar) * sin(pi / n_bars) -> cm
  pitch_max: pitch_ring if section.round else max(pitch_b, pitch_h) -> cm
  pitch_min: pitch_ring if section.round else min(pitch_b, pitch_h) -> cm

  # The resisting moment under N, in the direction of (M, My), with bar centres c from the faces.
  # The laws are those of a parabola of exponent n with a plateau.
  section_moment(N, M, My, c, fc, n, eps_c2, eps_cu, fy, Es, eps_su): >-
    round_moment(N, M, My, section.diameter, c, n_bars, A_s, fc, n, eps_c2, eps_cu, fy, Es, eps_su)
    if section.round else
    column_moment(N, M, My, section.b, section.h, c, layout.A_corner, layout.n_b, layout.A_b,
    layout.n_h, layout.A_h, fc, n, eps_c2, eps_cu, fy, Es, eps_su)
  section_concrete_stress(N, M, My, ratio): >-
    round_concrete_stress(N, M, My, section.diameter, c_bar, n_bars, A_s, ratio)
    if section.round else
    column_concrete_stress(N, M, My, section.b, section.h, c_bar, layout.A_corner, layout.n_b,
    layout.A_b, layout.n_h, layout.A_h, ratio)
  section_steel_stress(N, M, My, ratio): >-
    round_steel_stress(N, M, My, section.diameter, c_bar, n_bars, A_s, ratio)
    if section.round else
    column_steel_stress(N, M, My, section.b, section.h, c_bar, layout.A_corner, layout.n_b,
    layout.A_b, layout.n_h, layout.A_h, ratio)
