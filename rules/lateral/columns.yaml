applies_to: column

define:
  h_e: length
  t_end: min(either(links.end_spacing, s_t), s_t) -> cm
  # A short column is the brittle one, so the least usual length stands in for one not given.
  l_f: either(buckling_length, 0.7 * length) -> m
  lambda_h: l_f / h
  lambda_b: either(buckling_length_y, l_f) / b
  legs_ratio: links.legs / legs_y if given(legs_y) and links.legs > 0 else 1
  tau_h: 0 if V == 0 else abs(V) * h / (B * (h - c_bar)) -> MPa
  tau_b: 0 if Vy == 0 else abs(Vy) * b / (B * (b - c_bar)) -> MPa
  # The least over the seismic rows; one of about_h and about_b is 1, and the other 0.
  least_moment(about_h, about_b, gamma_b): >-
    smallest(section_moment(N if situation == "accidental" else undefined,
    about_h * kN * m, about_b * kN * m, c_bar, 0.85 * fc28 / gamma_b, 2, 0.002, 0.0035,
    fe, 200000 * MPa, 0.010), situation == "accidental")
