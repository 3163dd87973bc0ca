# A section in bending, shared by beams and by strips one metre wide.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

parameters:
  k1_redistribution:
    title: {en: "Redistribution constant, up to C50", fr: "Constante de redistribution, jusqu'au C50"}
    clause: 5.5(4)
    default: 0.44
    max: 0.7
  k3_redistribution:
    title: {en: "Redistribution constant, above C50", fr: "Constante de redistribution, au-delà du C50"}
    clause: 5.5(4)
    default: 0.54
    max: 0.7
  k2_redistribution:
    title: {en: Factor on the depth of the neutral axis, fr: Facteur de la profondeur de l'axe neutre}
    clause: 5.5(4)
    default: 1.25
    min: 0.6
  negligible_stress:
    title: {en: "Stress under which a slab's T, My and Vy are noise", fr: "Contrainte sous laquelle T, My et Vy d'une dalle sont du bruit"}
    default: 0.05 MPa
    unit: MPa
    max: 0.2

define:
  f_block: eta_block * fcd -> MPa
  b_o: b_w if sagging else b -> cm
  h_o: 0 if sagging else h_f -> cm
  # A face with no bars resists nothing, unless a compression closes its cracks.
  moment_under(N): >-
    0 if A_s == 0 and N == 0 else
    block_moment(N, v_c, b_c, b_w, h_c, h, A_s, d, A_sc, d_c,
    f_block, lambda_block, eps_c2, eps_cu, fyd, Es, eps_ud)
  reverse_under(N): >-
    block_moment(N, h - v_c, b_o, b_w, h_o, h, A_o, h - d_c, A_s, h - d,
    f_block, lambda_block, eps_c2, eps_cu, fyd, Es, eps_ud)
  y_block: A_s * fyd / (b_c * f_block) -> cm
  by_hand:
    value: >-
      N == 0 and A_sc == 0 and (h_c == 0 or y_block <= h_c)
      and y_block <= lambda_block * d * eps_cu / (eps_cu + fyd / Es)
    note:
      en: Whether tension bars alone yield under a rectangular block
      fr: Si les armatures tendues seules se plastifient sous un diagramme rectangulaire
  M_R:
    value: moment_under(undefined if by_hand else N)
    unit: kN.m
    note: {en: By strain compatibility, fr: Par compatibilité des déformations}
  M_reverse:
    value: reverse_under(N if N != 0 else undefined)
    unit: kN.m
    note: {en: Resisting moment of the other sign, fr: Moment résistant de signe contraire}
  balanced: true if N == 0 else M_R >= 0 and M_reverse + abs(M) >= 0
  M_Rd: A_s * fyd * (d - y_block / 2) if by_hand else max(M_R, 0) if balanced else 0 -> kN.m
  carries(N): moment_under(N) if reverse_under(N) + abs(M) >= 0 else -abs(N) * h
  A_total: A_s + A_sc -> cm2

  # The steel that the row needs, with the neutral axis no deeper than 5.5(4) allows.
  delta: redistribution if given(redistribution) else 1
  xi_lim: >-
    (delta - (k1_redistribution if f_ck <= 50 else k3_redistribution))
    / (k2_redistribution * (0.6 + 0.0014 / eps_cu))
  K_lim: lambda_block * xi_lim * (1 - lambda_block * xi_lim / 2)
  M_s: max(abs(M) + N * (d - v_c), 0) if N != 0 else abs(M) -> kN.m
  h_k: min(h_c, lambda_block * xi_lim * d) -> cm
  in_flange: h_c > 0 and M_s <= b_c * h_k * f_block * (d - h_k / 2)
  b_k: b_c if in_flange else b_w -> cm
  F_wings: (b_c - b_k) * h_k * f_block -> kN
  K: (M_s - F_wings * (d - h_k / 2)) / (b_k * d**2 * f_block)
  z_k: d * (1 + sqrt(1 - 2 * min(K, K_lim))) / 2 -> cm
  F_sc: (K - K_lim) * b_k * d**2 * f_block / (d - d_c) if K > K_lim else 0 -> kN
  A_req: max(F_wings + min(K, K_lim) * b_k * d**2 * f_block / z_k + F_sc - N, 0) / fyd -> cm2

given: {h: 50 cm, b: 30 cm, b_w: 30 cm, h_f: 0 cm, d_bottom: 45 cm, d_top: 45 cm, A_bottom: 13.5 cm2,
        A_top: 0 cm2, fck: 30 MPa, fyk: 500 MPa}

rules:
  - &bending
    id: ec2.beam.bending
    clause: "6.1"
    title: {en: Bending resistance, fr: Résistance à la flexion}
    basis: corroborated
    applies_to: [beam, joist, hollow_floor, lintel]
    situations: [uls, accidental]
    valid: &axial_first
      test: M != 0 or balanced
      reason:
        en: the section cannot carry the axial force; see ec2.section.axial
        fr: la section ne reprend pas l'effort normal ; voir ec2.section.axial
    let: {M_Ed: abs(M) -> kN.m}
    check: M_Ed <= M_Rd
    unit: kN.m
    examples:
      - {given: {M: 200 kN.m}, working: 587.0 x (0.45 - 0.0978 / 2), expect: {status: pass, capacity: 235.4}}
      - given: {M: 400 kN.m, A_bottom: 50 cm2}
        working: the bars stay elastic; 4.8 x² + 3500 x - 1 575 000 = 0 gives x 314.4 mm
        expect: {status: pass, capacity: 489.3}
      - {given: {M: -20 kN.m}, expect: {status: fail, demand: 20, capacity: 0}}
      - {given: {M: 250 kN.m, situation: accidental}, working: 675 x (0.45 - 0.09 / 2), expect: {status: pass, capacity: 273.4}}
      - {given: {M: 200 kN.m, N: -300 kN}, working: 287 x (0.25 - 0.0239) + 587 x 0.20, expect: {status: fail, capacity: 182.3}}
      - {given: {M: 200 kN.m, b: 80 cm, h_f: 3 cm}, working: 300 x 0.435 + 287 x 0.4261, expect: {status: pass, capacity: 252.8}}
      - {given: {M: 5 kN.m, N: -300 kN}, working: the pull lies above the only bars, expect: {status: fail, capacity: 0}}
      - {given: {N: -1000 kN}, expect: {status: out_of_scope}}

  - <<: *bending
    id: ec2.slab.bending
    title: {en: Bending resistance of a metre, fr: Résistance à la flexion d'un mètre}
    applies_to: [slab, stair, parapet]
    valid:
      - *axial_first
      - test: max(abs(T), abs(My)) <= negligible_stress * b * h**2 / 6 and abs(Vy) <= negligible_stress * B
        reason:
          en: a strip takes N, V and M; fold twisting moments into M, and give each direction its own row
          fr: une bande reprend N, V et M ; reportez la torsion dans M, avec une ligne par direction
    given: {h: 20 cm, b: 1 m, b_w: 1 m, d_bottom: 17 cm, d_top: 17 cm, A_bottom: 5 cm2}
    examples:
      - {given: {M: 30 kN.m}, working: 217.4 x (0.17 - 0.01087 / 2), expect: {status: pass, capacity: 35.78}}
      - {given: {M: 36 kN.m}, expect: {status: fail}}
      - {given: {M: 30 kN.m, T: 0.33 kN.m, Vy: 10 kN}, working: 50 x 0.2² / 6 and 50 x 0.2, expect: {status: pass}}
      - {given: {M: 30 kN.m, T: 0.34 kN.m}, expect: {status: out_of_scope}}

  - id: ec2.section.axial
    clause: "6.1"
    title: {en: Axial force, fr: Effort normal}
    basis: corroborated
    situations: [uls, accidental]
    when: has_forces and N != 0
    let:
      N_max: B * f_block + A_total * min(fyd, Es * eps_c2) if N > 0 else A_total * fyd -> kN
      N_Rd:
        value: N_max if balanced or abs(N) > N_max else 0
        note:
          en: None when the bars are on the wrong face for the line of the force
          fr: Nul si les barres ne sont pas du côté où passe l'effort
    check: abs(N) <= N_Rd
    unit: kN
    given: {A_top: 13.5 cm2}
    examples:
      - {given: {N: -1000 kN}, working: 2700 x 434.8, expect: {status: pass, capacity: 1173.9}}
      - {given: {N: 4200 kN}, working: 3000 + 2700 x 400, expect: {status: fail, capacity: 4080}}
      - {given: {N: -300 kN, A_top: 0 cm2}, expect: {status: fail, capacity: 0}}

  - id: ec2.section.buckling
    clause: 5.2, 5.8.8, 6.1(4)
    title: {en: Bending with compression and its eccentricities, fr: Flexion composée avec ses excentricités}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and N > 0
    let:
      M_added: N * (e_i + e_2) -> kN.m
      M_Ed: max(abs(M) + M_added, N * e_0) -> kN.m
      M_back: max(M_added, N * e_0) - abs(M) -> kN.m
      M_Rd: M_Rd if M_back <= M_reverse else 0 -> kN.m
    check: M_Ed <= M_Rd
    unit: kN.m
    given: {l_0: 5 m, length_0: 4 m, N: 300 kN}
    examples:
      - given: {M: 200 kN.m}
        working: 200 + 300 x 5 / 400; 887 x (0.25 - 0.0739) + 587 x 0.20
        expect: {status: pass, demand: 203.75, capacity: 273.6}
      - {given: {M: 272 kN.m}, expect: {status: fail}}
      - {given: {M: 100 kN.m, l_0: 2 m}, expect: {status: pass, slenderness: 13.86}}

  - id: ec2.section.ductility
    clause: 5.5(4)
    title: {en: Depth of the neutral axis, fr: Profondeur de l'axe neutre}
    basis: single_source
    situations: [uls]
    when: has_forces and M != 0 and A_s > 0
    let:
      x_u: >-
        block_depth(0, b_c, b_w, h_c, h, A_s, d, A_sc, d_c,
        f_block, lambda_block, eps_c2, eps_cu, fyd, Es, eps_ud) -> cm
    check: x_u / d <= xi_lim
    given: {M: 100 kN.m}
    examples:
      - {working: 97.8 / 0.8 / 450; 0.56 / 1.25, expect: {status: pass, demand: 0.2717, capacity: 0.448}}
      - {given: {redistribution: 0.75}, expect: {status: fail, capacity: 0.248}}
      - {given: {fck: 90 MPa}, working: 0.46 / (1.25 x (0.6 + 1.4 / 2.6)), expect: {status: pass, capacity: 0.3232, lambda_block: 0.7}}
      - given: {fck: 52 MPa}
        working: 0.8 - 2 / 400; 1 - 2 / 200
        expect: {status: pass, lambda_block: 0.795, eta_block: 0.99, capacity: 0.36063}
        tolerance: 0.0005

  - id: ec2.section.redistribution
    clause: 5.5(4)
    title: {en: Redistribution of moments, fr: Redistribution des moments}
    basis: unverified
    when: delta < 1
    let:
      delta_min: 0.8 if delta >= 0.8 or ductility_class == "A" else 0.7
    check: delta >= delta_min
    examples:
      - {given: {redistribution: 0.75, ductility_class: B}, expect: {status: pass, demand: 0.7}}
      - {given: {redistribution: 0.75, ductility_class: A}, expect: {status: fail, demand: 0.8}}
      - {given: {redistribution: 0.79}, expect: {status: incomplete}}
      - {given: {redistribution: 1}, expect: {status: not_applicable}}

  - id: ec2.section.reduced_moment
    clause: 5.5(4), 6.1
    title: {en: The section works without compression steel, fr: La section se passe d'aciers comprimés}
    level: guidance
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and M != 0
    check: K <= K_lim
    examples:
      - {given: {M: 200 kN.m}, working: 200 / (0.3 x 0.45² x 20 000), expect: {status: pass, demand: 0.1646, capacity: 0.2942}}
      - {given: {M: -400 kN.m}, expect: {status: fail, demand: 0.3292}}
      - given: {M: 385 kN.m, b: 40 cm, h_f: 12 cm}
        working: the flange alone holds 374.4; (385 - 240 x 0.39) / 1215
        expect: {status: pass, demand: 0.23984}
        tolerance: 0.0005
      - {given: {M: 374 kN.m, b: 40 cm, h_f: 12 cm}, expect: {status: pass, in_flange: true}}

quantities:
  - id: ec2.section.steel_needed
    clause: "6.1"
    title: {en: Tension steel needed, fr: Armatures tendues nécessaires}
    basis: corroborated
    situations: [uls, accidental]
    value: A_req
    unit: cm2
    examples:
      - {given: {M: 200 kN.m}, working: 200 / (0.4093 x 434.8), expect: {value: 11.239}}
      - {given: {M: 400 kN.m}, working: (967.7 + 42.6 / 0.40) / 434.8, expect: {value: 24.71}}
      - {given: {M: 252.8 kN.m, b: 80 cm, h_f: 3 cm}, expect: {value: 13.5}}
      - {given: {M: 182.3 kN.m, N: -300 kN}, expect: {value: 13.5}}
