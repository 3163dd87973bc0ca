# Ultimate bending of beams, and of one-metre strips of slab, with or without axial force.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

define:
  y_u:
    value: >-
      block_depth(0, b_c, b_w, h_c, h, A_s, d, A_sc, d_c, fbu, 0.8, eps_c2, eps_bc, fsu, E_s, eps_su)
    unit: cm
    note:
      en: The depth of the neutral axis at which concrete and steel forces balance
      fr: Profondeur de l'axe neutre qui équilibre le béton et les aciers
  F_web: 0.8 * y_u * b_w * fbu -> kN
  h_block: min(0.8 * y_u, h_c) -> cm
  F_flange: (b_c - b_w) * h_block * fbu -> kN
  eps_sc: min(eps_bc / y_u, eps_su / (max(d, d_c) - y_u)) * (y_u - d_c)
  F_sc: A_sc * max(min(E_s * eps_sc, fsu), -fsu) -> kN
  M_web: F_web * (d - 0.4 * y_u) -> kN.m
  M_flange: F_flange * (d - h_block / 2) if h_c > 0 else 0 -> kN.m
  M_sc: F_sc * (d - d_c) if A_sc > 0 else 0 -> kN.m
  MR_0: M_web + M_flange + M_sc if A_s > 0 else 0 -> kN.m

  M_max:
    value: >-
      block_moment(N, v_c, b_c, b_w, h_c, h, A_s, d, A_sc, d_c,
      fbu, 0.8, eps_c2, eps_bc, fsu, E_s, eps_su)
    unit: kN.m
    note:
      en: The greatest moment that the section resists under N, by strain compatibility
      fr: Plus grand moment résistant sous N, par compatibilité des déformations
  M_min:
    value: >-
      -block_moment(N, h - v_c, b_w, b_w, 0, h, A_o, h - d_c, A_s, h - d,
      fbu, 0.8, eps_c2, eps_bc, fsu, E_s, eps_su)
    unit: kN.m
    note:
      en: The least moment that the section resists under N
      fr: Plus petit moment résistant sous N
  MR_N: max(M_max, 0) if abs(M) >= M_min and (A_s > 0 or N > 0) else 0 -> kN.m
  MRu: MR_0 if N == 0 else MR_N -> kN.m

  # The steel that the moment calls for, taken about the bars in tension.
  M_a: abs(M) if N == 0 else abs(M) + N * (d - v_c) -> kN.m
  partly_compressed: >-
    N == 0 or (M_a > 0 and N * (d - d_c) - M_a <= (0.337 * h - 0.81 * d_c) * b_w * h * fbu)
  M_t:
    value: b_c * h_c * fbu * (d - h_c / 2)
    unit: kN.m
    note: {en: Moment that the flange alone resists, fr: Moment équilibré par la table seule}
  below_flange: h_c > 0 and M_a > M_t
  M_f: M_t * (b_c - b_w) / b_c if below_flange else 0 -> kN.m
  b_r: b_w if below_flange else b_c -> cm
  mu: (M_a - M_f) / (b_r * d**2 * fbu)
  alpha_l: eps_bc / (eps_bc + fsu / E_s)
  mu_l: 0.8 * alpha_l * (1 - 0.4 * alpha_l)
  sigma_sc: min(E_s * eps_bc * (1 - d_c / (alpha_l * d)), fsu) -> MPa
  A_sc_needed: (mu - mu_l) * b_r * d**2 * fbu / ((d - d_c) * sigma_sc) -> cm2

let:
  lever: d - d_c -> cm
  F_s: (abs(N) * (v_c - d_c) + abs(M)) / lever -> kN
  F_o: (abs(N) * (d - v_c) - abs(M)) / lever -> kN
  all_in_tension: N < 0 and F_o > 0

given:
  {fck: 25 MPa, fe: 400 MPa, b: 25 cm, b_w: 25 cm, b_c: 25 cm, h: 50 cm, h_f: 0 cm,
   d_bottom: 45 cm, d_top: 45 cm, A_bottom: 9.425 cm2, A_top: 0 cm2}

rules:
  - id: bael91.section.tension
    clause: A.4.3
    title: {en: Section wholly in tension, fr: Section entièrement tendue}
    basis: corroborated
    situations: [uls, accidental]
    when: all_in_tension
    let:
      NR_t: abs(N) * fsu * min(A_s / F_s, A_o / F_o) -> kN
    check: abs(N) <= NR_t
    unit: kN
    examples:
      - given: {N: -300 kN, M: 20 kN.m, A_top: 4 cm2}
        expect: {status: pass, F_s: 200 kN, F_o: 100 kN, capacity: 417.4}
        working: 150 ± 20 / 0.40; the top bars govern, 300 × 139.1 / 100
      - {given: {N: -50 kN}, expect: {status: fail, capacity: 0}}

  - id: bael91.section.compression
    clause: A.4.3,5
    title:
      en: Bending under compression, with second-order effects
      fr: Flexion composée en compression, avec effets du second ordre
    basis: single_source
    situations: [uls, accidental]
    when: N > 0
    valid:
      test: >-
        N <= negligible_stress * B or M_d > MR_d
        or (simplified(l_f, h, abs(M) / N + e_a) and holds_sideways(E_v))
      reason:
        en: The member is too slender for the simplified second order; A.4.4 applies
        fr: L'élément est trop élancé pour le second ordre forfaitaire ; A.4.4 s'applique
    let:
      l_f: 2 * span if cantilever else span -> m
      e_a: imperfection(span) -> cm
      e_2: second_order(l_f, h, 1) -> cm
      M_d: abs(M) + N * (e_a + e_2) -> kN.m
      MR_d: max(M_max, 0) if abs(M) - N * (e_a + e_2) >= M_min else 0 -> kN.m
    check: M_d <= MR_d
    unit: kN.m
    given: {span: 5 m, cantilever: false}
    examples:
      - given: {N: 200 kN, M: 120 kN.m}
        expect: {status: pass, e_a: 2 cm, e_2: 6 cm, demand: 136, capacity: 158.2}
        working: block of 527.8 kN, 14.90 cm deep; 527.8 × (0.25 − 0.0745) + 327.8 × 0.20
      - {given: {N: 3000 kN}, expect: {status: fail, capacity: 0}}
      - {given: {N: 100 kN, M: 5 kN.m, span: 8 m}, expect: {status: out_of_scope}}
      - {given: {N: 200 kN, M: 120 kN.m, span: 2.5 m, cantilever: true}, expect: {e_2: 6 cm}}
      - given: {N: 276 kN, M: 50 kN.m}
        expect: {status: pass}
        working: a tenth of π² × 10819 / 69.28² on 1250 cm² is 278 kN
      - {given: {N: 280 kN, M: 50 kN.m}, expect: {status: out_of_scope}}
      - given: {N: 700 kN, M: 50 kN.m, span: 1.8 m, cantilever: true}
        expect: {status: pass, lambda_side: 49.88}

  - id: bael91.section.compression_steel
    clause: A.4.3
    title:
      en: Compression steel beyond the limiting reduced moment
      fr: Armatures comprimées au-delà du moment réduit limite
    basis: corroborated
    situations: [uls, accidental]
    when: partly_compressed and mu > mu_l
    let:
      A_needed: A_sc_needed if sigma_sc > 0 else undefined -> cm2
    check: A_needed <= A_sc
    unit: cm2
    examples:
      - given: {M: 320 kN.m, A_top: 3.39 cm2}
        expect: {status: pass, mu: 0.4462, mu_l: 0.3916, demand: 2.813}
        working: (320 − 0.3916 × 717.2) / (0.40 × 347.8)
      - {given: {M: 320 kN.m}, expect: {status: fail}}
      - {given: {M: 270 kN.m, fe: 500 MPa}, expect: {status: fail, mu_l: 0.3717}}
      - {given: {M: 270 kN.m}, expect: {status: not_applicable}}
      - given: {M: 320 kN.m, d_top: 30 cm}
        expect: {status: fail, sigma_sc: 234.3 MPa, demand: 6.675}

  - id: bael91.section.tie_steel
    clause: A.4.2,1
    title: {en: Least steel of a section in tension, fr: Non-fragilité d'une pièce tendue}
    basis: corroborated
    situations: [uls]
    when: all_in_tension and abs(N) > negligible_stress * B
    check: B * ft28 / fe <= A_s + A_o
    unit: cm2
    examples:
      - {given: {N: -50 kN}, expect: {status: pass, demand: 6.5625}, working: 1250 × 2.1 / 400}
      - {given: {N: -50 kN, A_bottom: 3 cm2, A_top: 3 cm2}, expect: {status: fail}}

variants:
  - {face: bottom, rows: M > 0, moment: 120 kN.m, en: Bottom, fr: inférieures}
  - {face: top, rows: M < 0, moment: -120 kN.m, en: Top, fr: supérieures}

quantities:
  - id: bael91.section.${face}_steel_needed
    clause: A.4.3
    title: {en: $en steel needed for strength, fr: Armatures $fr nécessaires à l'ELU}
    basis: corroborated
    situations: [uls, accidental]
    when: $rows
    let:
      alpha: 1.25 * (1 - sqrt(1 - 2 * min(mu, mu_l)))
      z: d * (1 - 0.4 * alpha) -> cm
      F_c: min(mu, mu_l) * b_r * d**2 * fbu / z -> kN
      F_f: M_f / (d - h_c / 2) if below_flange else 0 -> kN
      F_2: A_sc_needed * sigma_sc if mu > mu_l else 0 -> kN
      A_u: max(F_c + F_f + F_2 - N, 0) / fsu -> cm2
    value: F_s / fsu if all_in_tension else A_u if partly_compressed else undefined
    unit: cm2
    examples:
      - given: {M: $moment}
        expect: {mu: 0.1673, alpha: 0.2304, z: 40.85 cm, value: 8.445}
        working: 120 / (0.25 × 0.45² × 14167); 120 / (0.4085 × 347.8)
      - given: {M: $moment, M_a: 326 kN.m, b_c: 60 cm, h_c: 6 cm}
        expect: {M_t: 214.2 kN.m, value: 24}
        working: 297.5 kN in the overhangs and 537.3 kN in the web
      - given: {M: $moment, M_a: 320 kN.m}
        expect: {value: 27.30}
        working: (280.9 / 0.3298 + 39.1 / 0.40) / 347.8
      - {given: {M: $moment, N: 1730 kN}, expect: {value: 0}}
      - given: {M: $moment, N: 1740 kN}
        expect: {status: out_of_scope}
        working: all is compressed beyond 0.2 N − 120 = 226.7
      - {given: {M: $moment, M_a: 500 kN.m, b_c: 60 cm, h_c: 15 cm}, expect: {M_t: 478.1 kN.m, F_f: 743.8 kN}}
