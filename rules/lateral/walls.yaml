applies_to: wall

define:
  a: thickness
  l_w: length
  h_e: height
  s_web: max(bars.vertical.spacing, bars.horizontal.spacing) -> cm
  end_pitch:
    value: l_end * bars.layers / bars.ends.count if l_end >= l_w / 10 else bars.vertical.spacing
    unit: cm
    note:
      en: Pitch of the vertical bars over a tenth of the length
      fr: Espacement des barres verticales sur un dixième de la longueur
  # Stresses at the two ends of the uncracked section; tension is positive.
  sigma_t: 6 * abs(M) / (a * l_w**2) - N / (a * l_w) -> MPa
  sigma_c: -6 * abs(M) / (a * l_w**2) - N / (a * l_w) -> MPa
  l_t:
    value: 0 if sigma_t <= 0 else l_w if sigma_c >= 0 else l_w * sigma_t / (sigma_t - sigma_c)
    unit: m
    note: {en: Length in tension, fr: Longueur tendue}
  always_compressed: any(situation == "accidental") and not any(sigma_t > 0)
  F_tension: a * l_t * (max(sigma_t, 0) + max(sigma_c, 0)) / 2 -> kN
  A_tension: >-
    a_v * max(min(l_t, l_w - l_end) - l_end, 0)
    + (A_end * (min(l_t, l_end) + max(l_t + l_end - l_w, 0)) / l_end if l_end > 0 else 0) -> cm2
