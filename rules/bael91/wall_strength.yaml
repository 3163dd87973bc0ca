# Walls follow DTU 23.1, which builds on BAEL's rules for columns.
applies_to: wall

tables:
  wall_fixity:
    clause: DTU 23.1
    basis: unverified
    values:
      reinforced: {both_sides: 0.80, one_side: 0.85, pinned: 1}
      plain: {both_sides: 0.85, one_side: 0.90, pinned: 1}

define:
  reinforced: a_v > 0
  l_f: >-
    buckling_length if given(buckling_length) or not given(fixity)
    else height * wall_fixity("reinforced" if reinforced else "plain", fixity) -> m
  lambda_: l_f * sqrt(12) / thickness
  alpha_0: reduction(lambda_) if reinforced else 0.65 / (1 + 0.2 * (lambda_ / 30)**2)
  B_r: length * (thickness - 2 * cm) -> cm2
  A_counted: A_s if reinforced else 0 -> cm2

  f_wall:
    value: min(fbu, alpha * B_r * fcj / (0.9 * gamma_b * B))
    unit: MPa
    note:
      en: The compressed end may buckle, so its concrete has the stress of centred compression
      fr: L'about comprimé peut flamber ; son béton garde la contrainte de la compression centrée
  MRu: section_moment(N if M != 0 else undefined, f_wall, 2, eps_c2, eps_bc, fsu, E_s, eps_su) -> kN.m
  eccentric_across: >-
    abs(My) > negligible_stress * length * thickness**2 / 6
    and abs(My) >= N * max(2 * cm, l_f / 300)
  bent: M != 0 or eccentric_across
  e_a: imperfection(height) -> cm
  M_dy: abs(My) + N * (e_a + second_order(l_f, thickness, 1)) if N > 0 else abs(My) -> kN.m
  v_mid: thickness / 2 -> cm
  A_face: A_s / bars.layers -> cm2
  MR_y: >-
    max(block_moment(N, v_mid, length, length, 0, thickness, A_face, d_v, A_s - A_face,
    thickness - d_v, fbu, 0.8, eps_c2, eps_bc, fsu, E_s, eps_su), 0) -> kN.m
  MR_left:
    value: MR_y * max(1 - abs(M) / MRu, 0) if M != 0 else MR_y
    unit: kN.m
    note:
      en: A straight line between the two resistances, which is on the safe side
      fr: Interaction linéaire entre les deux résistances, du côté de la sécurité
  bending_holds: (abs(M) <= MRu if M != 0 else true) and (M_dy <= MR_left if eccentric_across else true)

  # With both moments, the stresses of the one across the wall are added without the help of N.
  N_across: N if M == 0 else 0 -> kN
  sigma_bc: >-
    (section_concrete_stress(N, M, n) if M != 0 else 0)
    + (tee_concrete_stress(N_across, abs(My), v_mid, length, length, 0, thickness, A_face,
    d_v, A_s - A_face, thickness - d_v, n) if eccentric_across else 0) -> MPa
  sigma_s: >-
    (section_steel_stress(N, M, n) if M != 0 else 0)
    + (tee_steel_stress(N_across, abs(My), v_mid, length, length, 0, thickness, A_face,
    d_v, A_s - A_face, thickness - d_v, n) if eccentric_across else 0) -> MPa

valid:
  - test: length >= 5 * thickness
    reason:
      en: A wall is at least five times as long as it is thick; describe this one as a column
      fr: Un mur est au moins cinq fois plus long qu'épais ; décrivez celui-ci comme un poteau
  - test: fck <= 40 * MPa
    reason:
      en: DTU 23.1 covers concrete up to 40 MPa
      fr: Le DTU 23.1 couvre les bétons jusqu'à 40 MPa
  - test: lambda_ <= 80
    reason: {en: The slenderness is above 80, fr: L'élancement dépasse 80}

given:
  {fck: 25 MPa, fe: 400 MPa, thickness: 20 cm, length: 3 m, height: 3 m, fixity: both_sides,
   early_loading: none, a_v: 5 cm2/m, A_end: 0 cm2, bars.layers: 2, d_v: 17 cm}

rules:
  - id: bael91.wall.compression
    clause: DTU 23.1, ch. 4
    title: {en: Compression and buckling, fr: Compression et flambement}
    basis: unverified
    situations: [uls, accidental]
    when: N > 0 or (N == 0 and not bent)
    valid:
      test: (bending_holds or N > Nu_lim) if bent else true
      reason:
        en: The section does not resist its moment; see the bending verdict
        fr: La section ne résiste pas à son moment ; voir le verdict de flexion
    check: N <= Nu_lim
    unit: kN
    given: {N: 5000 kN}
    examples:
      - expect: {status: pass, lambda_: 41.57, capacity: 6975}
        working: 0.6630 × (0.54 × 25000 / 1.35 + 15 × 34.78)
      - given: {a_v: 0 cm2/m}
        expect: {status: fail, lambda_: 44.17, capacity: 4534}
        working: 0.65 / (1 + 0.2 × (44.17 / 30)²) × 10000
      - {given: {fixity: one_side}, expect: {status: pass, l_f: 2.55 m}}
      - {given: {fixity: one_side, a_v: 0 cm2/m}, expect: {status: fail, l_f: 2.7 m}}
      - {given: {fixity: pinned, height: 4.7 m}, expect: {status: out_of_scope}}
      - {given: {length: 90 cm}, expect: {status: out_of_scope}}
      - {given: {fck: 45 MPa}, expect: {status: out_of_scope}}
      - {given: {fixity: pinned, height: 3.464 m}, expect: {status: fail, capacity: 4384}}
      - {given: {fck: 40 MPa, A_end: 6 cm2, l_end: 30 cm}, expect: {status: pass, A_s: 24 cm2}}
      - {given: {fixity: pinned, a_v: 0 cm2/m}, expect: {l_f: 3 m}}
      - {given: {length: 1.02 m}, expect: {status: fail}}

  - id: bael91.wall.bending
    clause: A.4.3
    title: {en: Axial force and bending in the wall's plane, fr: Flexion composée dans le plan du mur}
    basis: unverified
    situations: [uls, accidental]
    when: M != 0
    check: abs(M) <= MRu
    unit: kN.m
    given: {a_v: 0 cm2/m, N: 1000 kN}
    examples:
      - given: {M: 1100 kN.m}
        expect: {status: pass, f_wall: 7.557 MPa, capacity: 1160}
        working: no steel and y = 0.817 m; 1000 × (1.5 − 0.416 × 0.817)
      - {given: {M: -1200 kN.m}, expect: {status: fail}}
      - given: {M: 500 kN.m, N: 3600 kN}
        expect: {capacity: 994.1}
        tolerance: 0.002
        working: y = 2.9422 m; 3600 × (1.5 − 0.41597 y)

  - id: bael91.wall.transverse_bending
    clause: A.4.3,5
    title: {en: Bending across the wall, fr: Flexion perpendiculaire au mur}
    basis: single_source
    situations: [uls, accidental]
    when: eccentric_across
    valid:
      test: N <= 0 or M_dy > MR_left or simplified(l_f, thickness, abs(My) / N + e_a)
      reason:
        en: The wall is too slender for the simplified second order; A.4.4 applies
        fr: Le mur est trop élancé pour le second ordre forfaitaire ; A.4.4 s'applique
    check: M_dy <= MR_left
    unit: kN.m
    given: {bars.layers: 1, d_v: 10 cm, N: 300 kN}
    examples:
      - given: {My: 50 kN.m}
        expect: {status: pass, demand: 66.37, capacity: 74.23}
        working: a block of 821.7 kN, 1.933 cm deep; 821.7 × (0.10 − 0.0097)
      - {given: {My: -60 kN.m}, expect: {status: fail}}
      - {given: {My: 5.9 kN.m}, expect: {status: not_applicable}}
      - {given: {My: 6.1 kN.m}, expect: {status: pass}}
      - {given: {My: 45 kN.m, l_f: 3.2 m}, expect: {status: pass}}
      - {given: {My: 40 kN.m, l_f: 3.2 m}, expect: {status: out_of_scope}}
      - given: {My: 87 kN.m, N: 3000 kN, thickness: 40 cm, l_f: 9 m}
        expect: {status: not_applicable}
      - given: {My: 50 kN.m, M: 500 kN.m, MRu: 1000 kN.m}
        expect: {demand: 66.368, capacity: 37.116}
        tolerance: 0.001
      - {given: {My: 0.99 kN.m, N: 0}, expect: {status: not_applicable}}
      - {given: {My: 1.01 kN.m, N: 0}, expect: {status: pass}}
      - given: {My: 200 kN.m, N: 5500 kN, bars.layers: 2, d_v: 17 cm}
        expect: {MR_y: 221.5 kN.m}
        tolerance: 0.001
        working: y = 15.55 cm, and the far bars stay elastic
