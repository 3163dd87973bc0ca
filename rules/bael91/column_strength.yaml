applies_to: column

define:
  l_f: >-
    buckling_length if given(buckling_length) or not given(fixity)
    else 0.7 * length if fixity == "fixed" else length -> m
  l_fy: buckling_length_y if given(buckling_length_y) else l_f -> m
  lambda_h: l_f * (4 if section.round else sqrt(12)) / h
  lambda_b: l_fy * (4 if section.round else sqrt(12)) / b
  lambda_: max(lambda_h, lambda_b)
  alpha_0: reduction(lambda_)
  B_r: pi * (h - 2 * cm)**2 / 4 if section.round else (b - 2 * cm) * (h - 2 * cm) -> cm2
  A_stiffening: >-
    4 * layout.A_corner + (2 * layout.A_h if lambda_b >= 1.1 * lambda_h
    else 2 * layout.A_b if lambda_h >= 1.1 * lambda_b else 0) -> cm2
  A_counted:
    value: A_s if lambda_ <= 35 or section.round else A_stiffening
    unit: cm2
    note:
      en: Above a slenderness of 35, only the bars that stiffen the plane of buckling count
      fr: Au-delà d'un élancement de 35, seules comptent les barres qui raidissent le plan de flambement
  A_least: max(4 * cm2 / m * (pi * h if section.round else 2 * (b + h)), 0.002 * B) -> cm2

  # Each direction that carries a moment takes its imperfection and its second order.
  bent: M != 0 or My != 0
  M_1: hypot(M, My) if section.round else abs(M) -> kN.m
  M_2: 0 if section.round else abs(My) -> kN.m
  l_1: max(l_f, l_fy) if section.round else l_f -> m
  r: permanent_share if given(permanent_share) else 1
  e_a: imperfection(length) -> cm
  e_2h: second_order(l_1, h, r) -> cm
  e_2b: second_order(l_fy, b, r) -> cm
  M_dh: M_1 + N * (e_a + e_2h) if N > 0 and M_1 > 0 else M_1 -> kN.m
  M_db: M_2 + N * (e_a + e_2b) if N > 0 and M_2 > 0 else M_2 -> kN.m
  M_d: hypot(M_dh, M_db) -> kN.m
  c_used:
    value: c_bar if given(c_bar) else 1.5 * phi_l
    unit: cm
    note:
      en: With no cover given, the least that the code allows can still show a failure
      fr: Sans enrobage donné, le plus faible enrobage permis peut déjà révéler un défaut
  resisting(N): section_moment(N, M_dh, M_db, c_used, fbu, 2, eps_c2, eps_bc, fsu, E_s, eps_su)
  MRu:
    value: resisting(N if bent else undefined)
    unit: kN.m
    note:
      en: The resisting moment under N, in the direction of the design moment
      fr: Moment résistant sous N, dans la direction du moment de calcul
  placed: c_bar > 0
  bending_holds: M_d <= MRu and placed
  sigma_bc: section_concrete_stress(N if bent else undefined, M, My, n) -> MPa
  sigma_s: section_steel_stress(N if bent else undefined, M, My, n) -> MPa

let:
  stocky: >-
    N <= 0 or ((M_1 == 0 or simplified(l_1, h, M_1 / N + e_a))
    and (M_2 == 0 or simplified(l_fy, b, M_2 / N + e_a)))

given:
  {fck: 25 MPa, fe: 400 MPa, section.round: false, b: 30 cm, h: 30 cm, section.b: 30 cm,
   section.h: 30 cm, B: 900 cm2, A_s: 16.085 cm2, phi_l: 16 mm, length: 3 m,
   buckling_length: 2.1 m, early_loading: none, layout.A_corner: 2.011 cm2, layout.n_b: 1,
   layout.A_b: 2.011 cm2, layout.n_h: 1, layout.A_h: 2.011 cm2}

rules:
  - id: bael91.column.compression
    clause: B.8.4
    title: {en: Compression and buckling, fr: Compression et flambement}
    basis: corroborated
    situations: [uls, accidental]
    when: N > 0 or (N == 0 and not bent)
    valid:
      - test: lambda_ <= 70
        reason:
          en: The slenderness is above 70; A.4.4 applies
          fr: L'élancement dépasse 70 ; A.4.4 s'applique
      - test: (bending_holds or N > Nu_lim) if bent else true
        reason:
          en: The section does not resist its moment; see the bending verdict
          fr: La section ne résiste pas à son moment ; voir le verdict de flexion
    check: N <= Nu_lim
    unit: kN
    given: {N: 1500 kN}
    examples:
      - expect: {status: pass, lambda_: 24.25, alpha: 0.7755, capacity: 1559.9}
        working: 0.7755 × (0.0784 × 25000 / 1.35 + 16.085 × 34.78)
      - {given: {early_loading: before_90_days}, expect: {status: fail, capacity: 1418.1}}
      - {given: {early_loading: before_28_days}, expect: {status: fail, capacity: 1299.9}}
      - {given: {early_loading: before_28_days, N: 900 kN}, expect: {status: incomplete}}
      - given: {early_loading: before_28_days, N: 900 kN, loading_age: 7}
        expect: {status: pass, fcj: 16.556 MPa, capacity: 983.0}
      - {given: {situation: accidental}, expect: {status: pass, capacity: 1967.7}}
      - given: {buckling_length: null, fixity: fixed}
        expect: {status: pass, l_f: 2.1 m}
      - given: {buckling_length: 5.196 m}
        expect: {status: fail, alpha: 0.4167, capacity: 721.5}
        working: a slenderness of 60 and the corner bars alone, 0.4167 × (1451.9 + 279.8)
      - given: {buckling_length: 3.5 m, h: 50 cm}
        expect: {status: pass, A_counted: 12.066 cm2}
      - given: {section.round: true, b: 40 cm, h: 40 cm}
        expect: {status: pass, lambda_: 21, B_r: 1134.1 cm2}
      - {given: {buckling_length: 6.1 m}, expect: {status: out_of_scope}}
      - {given: {M: 200 kN.m}, expect: {status: out_of_scope}}
      - {given: {buckling_length: 3 m}, expect: {A_counted: 16.085 cm2}}
      - {given: {buckling_length: 3.1 m}, expect: {A_counted: 8.044 cm2}}
      - {given: {buckling_length: 3.5 m, b: 50 cm}, expect: {A_counted: 12.066 cm2}}
      - {given: {buckling_length: 3.5 m, h: 33.5 cm}, expect: {A_counted: 12.066 cm2}}
      - {given: {buckling_length: 3.5 m, b: 33.5 cm}, expect: {A_counted: 12.066 cm2}}
      - {given: {b: 15 cm, h: 15 cm}, expect: {B_r: 169 cm2}}
      - {given: {buckling_length: 4.2435 m}, expect: {lambda_: 49, alpha: 0.6106}}
      - {given: {early_loading: before_28_days, loading_age: 30}, expect: {fcj: 25 MPa}}

  - id: bael91.column.bending
    clause: A.4.3,5
    title:
      en: Axial force and bending, with second-order effects
      fr: Flexion composée ou déviée, avec effets du second ordre
    basis: single_source
    situations: [uls, accidental]
    when: bent
    valid:
      test: M_d > MRu or (stocky and placed)
      reason:
        en: The column is too slender for the simplified second order; A.4.4 applies
        fr: Le poteau est trop élancé pour le second ordre forfaitaire ; A.4.4 s'applique
    check: M_d <= MRu
    unit: kN.m
    given: {N: 494.1 kN, c_bar: 4 cm, layout.n_b: 0, layout.n_h: 0}
    examples:
      - given: {M: -50 kN.m}
        expect: {status: pass, e_2h: 1.764 cm, demand: 68.60, capacity: 74.7}
        working: >-
          y = 14.53 cm and both layers yield; 499.8 × (0.15 − 0.0604) + 139.9 × 0.22 − 5.7 × 0.11
      - {given: {My: 60 kN.m}, expect: {status: fail, demand: 78.60, capacity: 74.7}}
      - {given: {M: 40 kN.m, My: 40 kN.m}, expect: {status: fail, demand: 82.87}}
      - {given: {M: 50 kN.m, length: 6 m, permanent_share: 0}, expect: {status: pass, demand: 66.22}}
      - {given: {M: 1 kN.m, N: 2000 kN}, expect: {status: fail, capacity: 0}}
      - {given: {M: 50 kN.m, c_bar: null}, expect: {status: incomplete}}
      - {given: {M: 200 kN.m, c_bar: null}, expect: {status: fail}}
      - {given: {M: 5 kN.m, buckling_length: 4.6 m}, expect: {status: out_of_scope}}
      - given: {M: 1 kN.m, N: 1201.6 kN}
        expect: {status: fail, capacity: 36.9}
        working: y = h; 1032.2 × (0.15 − 0.1248) + (134.2 − 35.2) × 0.11
      - {given: {My: 5 kN.m, buckling_length: 4.4 m}, expect: {status: pass}}
      - {given: {My: 5 kN.m, buckling_length: 4.6 m}, expect: {status: out_of_scope}}
      - {given: {M: 21.5 kN.m, N: 100 kN, buckling_length: 4.6 m}, expect: {status: pass}}
      - {given: {My: 21.5 kN.m, N: 100 kN, buckling_length: 4.6 m}, expect: {status: pass}}
      - {given: {M: 50 kN.m, c_bar: null}, expect: {c_used: 2.4 cm}}

  - id: bael91.column.torsion_bars
    clause: A.5.4,4
    title: {en: Longitudinal bars for torsion, fr: Armatures longitudinales de torsion}
    basis: corroborated
    situations: [uls, accidental]
    when: twisted
    let:
      u: pi * (h - e_t) if section.round else 2 * (b + h - 2 * e_t) -> cm
      N_T: abs(T) * u / (2 * Omega) -> kN
      MR_T: resisting(N - N_T if twisted and bent else undefined) -> kN.m
      share_in_tension: (N_T - N) / (A_s * fsu)
      share: max(share_in_tension, M_d / MR_T) if bent else share_in_tension
    check: share <= 1
    given: {T: 10 kN.m, c_bar: 4 cm}
    examples:
      - {given: {N: -400 kN}, expect: {status: pass, N_T: 80 kN, demand: 0.858}}
      - {given: {N: -500 kN}, expect: {status: fail}}
      - {given: {section.round: true}, expect: {status: pass, Omega: 490.9 cm2, N_T: 80 kN}}
      - given: {N: 574.1 kN, M: 60 kN.m, layout.n_b: 0, layout.n_h: 0}
        expect: {status: fail, MR_T: 74.7 kN.m}
