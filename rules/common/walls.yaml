applies_to: wall

define:
  B: thickness * length -> cm2
  phi_l: max(bars.largest, bars.ends.largest) -> mm
  phi_min: min(bars.smallest, bars.ends.smallest) if bars.ends.count > 0 else bars.smallest -> mm
  phi_t: 0 mm
  c_nom: cover if given(cover) else c_room -> cm
  l_end: bars.end_length if given(bars.end_length) else 0 -> cm
  A_end: bars.ends.area
  A_web: a_v * (length - 2 * l_end) -> cm2
  A_s: 2 * A_end + A_web -> cm2

  # In the wall's plane. The laws are those of a parabola of exponent n with a plateau.
  section_moment(N, fc, n, eps_c2, eps_cu, fy, Es, eps_su): >-
    wall_moment(N, 0, 0, thickness, length, A_end, l_end, A_web,
    fc, n, eps_c2, eps_cu, fy, Es, eps_su)
  section_concrete_stress(N, M, ratio): >-
    wall_concrete_stress(N, M, 0, thickness, length, A_end, l_end, A_web, ratio)
  section_steel_stress(N, M, ratio): >-
    wall_steel_stress(N, M, 0, thickness, length, A_end, l_end, A_web, ratio)
