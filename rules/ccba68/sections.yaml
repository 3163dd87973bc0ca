# The cracked, elastic section of a beam or a strip. Each family adds what acts beside M and N:
# N_T, the pull of torsion, and the stresses of a sideways moment.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

define:
  S_n: n_eq * (A_s + A_sc) -> cm2
  Q_n: n_eq * (A_s * d + A_sc * d_c) -> cm3
  y_rect: (sqrt(S_n**2 + 2 * b_c * Q_n) - S_n) / b_c -> cm
  S_t: S_n + (b_c - b_w) * h_c -> cm2
  Q_t: Q_n + (b_c - b_w) * h_c**2 / 2 -> cm3
  axis_in_web: h_c > 0 and y_rect > h_c
  y: (sqrt(S_t**2 + 2 * b_w * Q_t) - S_t) / b_w if axis_in_web else y_rect -> cm
  I_c: (b_c * y**3 - (b_c - b_w) * (y - h_c)**3) / 3 if axis_in_web else b_c * y**3 / 3 -> cm4
  I: I_c + n_eq * A_s * (d - y)**2 + n_eq * A_sc * (y - d_c)**2 -> cm4
  z: 7 / 8 * d -> cm

  # Under a pull between the two layers, the far one works too.
  other_steel(N): A_o if N < 0 and abs(M) < abs(N) * (d - v_c) else A_sc
  cracked_steel(N): tee_steel_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, other_steel(N), d_c, n_eq)
  simple_bending: N == 0 and A_s > 0
  sigma_bM: >-
    abs(M) * y / I if simple_bending
    else tee_concrete_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, other_steel(N), d_c, n_eq) -> bar
  sigma_aM: n_eq * abs(M) * (d - y) / I if simple_bending else cracked_steel(N) -> bar

  I_gross: (b_w * h**3 + (b - b_w) * h_f**3) / 3 - B * v_top**2 -> cm4
  e_ratio: abs(M) / N / (I_gross / (B * v_c))
  y_0: y if simple_bending else d * n_eq * sigma_bM / (n_eq * sigma_bM + sigma_aM) -> cm
  y_f: min(y_0, h_c) -> cm
  mean_share: >-
    (b_w * y_0 / 2 + (b_c - b_w) * y_f * (1 - y_f / (2 * y_0))) / (b_w * y_0 + (b_c - b_w) * y_f)
  epsilon:
    value: min(1, 0.3 / (delta * mean_share)) if h_c > 0 and sigma_bM > 0 else 1
    note:
      en: It keeps the mean stress of the compressed zone within that of simple compression
      fr: Il limite la contrainte moyenne de la zone comprimée à celle de la compression simple
  sigma_b_lim: k_s * delta / 0.3 * epsilon * sigma_b0 -> bar

  # As for columns, N adds no moment up to a slenderness of 35; beyond, it may add a twentieth.
  lambda_: (2 * span if cantilever else span) * sqrt(12) / h
  stocky: >-
    N <= 0 or (holds_sideways(E_v)
    and (lambda_ <= 35 or N / B <= 0.05 * 0.3 * k_s * pi**2 * E_v / lambda_**2))

  only_compressed: false
  stretched: M != 0 or N < 0 or N_T > 0 or sideways
  omega_f: A_s / (2 * b_w * (h - d))
  b_cracking:
    value: 6 * I_gross / (h**2 * (h - v_c)) if h_f > 0 else b
    unit: cm
    note:
      en: Width of the rectangle that cracks under the same moment
      fr: Largeur du rectangle qui fissure sous le même moment
  A_fragile: 0.69 * b_cracking * d * sigma_bt / sigma_en -> cm2

given:
  {fck: 275 kgf/cm2, fyk: 4200 kgf/cm2, phi_l: 8 mm, b: 120 cm, b_w: 120 cm, h: 13 cm, h_f: 0 cm,
   d_bottom: 11 cm, d_top: 11 cm, A_top: 0 cm2, M: 780 kgf.m}

quantities:
  - id: ccba68.section.steel_needed
    clause: art. 11
    title: {en: Steel that simple bending needs, fr: Armatures nécessaires en flexion simple}
    basis: single_source
    situations: [first_kind, second_kind]
    when: M != 0 and not given(bars)
    let:
      alpha_r: n_eq * 2 * k_s * sigma_b0 / (n_eq * 2 * k_s * sigma_b0 + sigma_a_lim)
      M_rb: k_s * sigma_b0 * alpha_r * (1 - alpha_r / 3) * b_w * d**2 -> kgf.m
      sigma_a_lim: k_s * 2 / 3 * fyk -> bar
    valid:
      test: all(N == 0) and abs(M) <= M_rb
      reason:
        en: It needs compression steel, or carries an axial force
        fr: Il faut des armatures comprimées, ou la section porte un effort normal
    value: abs(M) / (sigma_a_lim * (1 - alpha_r / 3) * d)
    unit: cm2
    examples:
      - expect: {alpha_r: 0.4242, M_rb: 3636 kgf.m, value: 2.949}
        working: 78000 / (2800 × 0.8586 × 11), with the lever arm of the balanced section
