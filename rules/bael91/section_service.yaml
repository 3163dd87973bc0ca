# Service stresses of the cracked section of a beam or a strip.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

define:
  S_n: n * (A_s + A_sc) -> cm2
  Q_n: n * (A_s * d + A_sc * d_c) -> cm3
  y_rect: (sqrt(S_n**2 + 2 * b_c * Q_n) - S_n) / b_c -> cm
  S_t: S_n + (b_c - b_w) * h_c -> cm2
  Q_t: Q_n + (b_c - b_w) * h_c**2 / 2 -> cm3
  axis_in_web: h_c > 0 and y_rect > h_c
  y: (sqrt(S_t**2 + 2 * b_w * Q_t) - S_t) / b_w if axis_in_web else y_rect -> cm
  I_c: (b_c * y**3 - (b_c - b_w) * (y - h_c)**3) / 3 if axis_in_web else b_c * y**3 / 3 -> cm4
  I: I_c + n * A_s * (d - y)**2 + n * A_sc * (y - d_c)**2 -> cm4
  simple_bending: N == 0 and A_s > 0
  sigma_bc: >-
    abs(M) * y / I if simple_bending
    else tee_concrete_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, A_x, d_c, n) -> MPa
  sigma_s: >-
    n * abs(M) * (d - y) / I if simple_bending
    else tee_steel_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, A_x, d_c, n) -> MPa
  A_x: A_o if N < 0 and abs(M) < abs(N) * (d - v_c) else A_sc -> cm2

  # Non-fragility. The factor for axial force is 1 in simple bending.
  I_gross: >-
    (b_w * h**3 + (b - b_w) * h_f**3) / 3 - B * v_top**2 -> cm4
  A_cracking: >-
    I_gross * ft28 / (0.81 * h * (h - v_c) * fe) if h_f > 0 else 0.23 * b * d * ft28 / fe -> cm2
  A_fragile: A_cracking if N == 0 else A_cracking * eccentric(M, N, d) -> cm2

quantities:
  - id: bael91.section.service_steel_stress
    clause: A.4.5,32
    title:
      en: Steel stress in service, which has no limit when cracking is not harmful
      fr: Contrainte de l'acier à l'ELS, non limitée en fissuration peu préjudiciable
    basis: corroborated
    situations: [sls]
    when: cracking == "low"
    value: sigma_s
    unit: MPa
    examples:
      - given:
          {cracking: low, M: 28.8 kN.m, b_c: 22 cm, h_c: 0 cm, A_s: 4.618 cm2, d: 27 cm,
           A_sc: 0 cm2, d_c: 3 cm}
        expect: {y: 10.27 cm, I: 27332 cm4, value: 264.5}
        working: 11 y² + 69.3 y − 1870 = 0; 15 × 28.8 × 0.1673 / 2.733e-4
