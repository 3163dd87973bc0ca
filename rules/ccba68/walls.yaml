# A wall is a section under N and M in its plane, which may buckle across its thickness.
applies_to: wall

tables:
  wall_fixity:
    clause: DTU 23.1
    basis: unverified
    values: {both_sides: 0.85, one_side: 0.90, pinned: 1}

define:
  h_m: thickness -> cm
  l_c: >-
    buckling_length if given(buckling_length) or not given(fixity)
    else height * wall_fixity(fixity) -> cm
  lambda_: l_c * sqrt(12) / thickness

  across: abs(My) > negligible_stress * length * thickness**2 / 6 if My != 0 else false
  bent: M != 0 or across
  M_dy: abs(My) * amplified(lambda_) if across else 0 -> kgf.m
  e_ratio: 6 * (abs(M) / length + M_dy / thickness) / N
  v_mid: thickness / 2 -> cm
  A_face: A_s / bars.layers -> cm2
  # With both moments, the stresses of the one across the wall are added without the help of N.
  concrete_across(N): >-
    tee_concrete_stress(N, M_dy, v_mid, length, length, 0, thickness, A_face, d_v,
    A_s - A_face, thickness - d_v, n_eq)
  steel_across(N): >-
    tee_steel_stress(N, M_dy, v_mid, length, length, 0, thickness, A_face, d_v,
    A_s - A_face, thickness - d_v, n_eq)
  sigma_bM: >-
    concrete_across(N) if M == 0
    else section_concrete_stress(N, M, n_eq) + (concrete_across(0) if across else 0) -> bar
  sigma_aM: >-
    steel_across(N - N_T) if M == 0
    else section_steel_stress(N - N_T, M, n_eq) + (steel_across(0) if across else 0) -> bar
  phi_f: max(bars.vertical.largest, bars.ends.largest) -> mm
  omega_f: a_v / min(thickness, 4 * (thickness - d_v))

  sigma_ent: sigma_en -> bar
  z: 7 / 8 * 0.9 * length -> cm
  tau_V: abs(V) / (thickness * z) -> bar
  e_t: thickness / 6 -> cm
  Omega: (thickness - e_t) * (length - e_t) -> cm2
  u_t: 2 * (thickness + length - 2 * e_t) -> cm

given:
  {fck: 270 bar, fyk: 4200 bar, phi_l: 12 mm, thickness: 20 cm, length: 4 m, a_h: 5 cm2/m,
   construction_joint: false, d_v: 17 cm}

rules:
  - id: ccba68.wall.shear_steel
    clause: art. 25, 27
    title: {en: Horizontal steel for shear, fr: Armatures horizontales d'effort tranchant}
    basis: unverified
    situations: [first_kind, second_kind]
    when: V != 0 or twisted
    let:
      concrete_suffices: tau_b <= tau_slab and N >= 0 and not twisted and not construction_joint
      a_needed: 0 if concrete_suffices else abs(V) / (z * sigma_at) + 2 * a_T -> cm2/m
    check: a_needed <= a_h
    unit: cm2/m
    examples:
      - {given: {V: 315 kN}, expect: {status: pass, demand: 0}}
      - {given: {V: 315 kN, construction_joint: true}, expect: {status: pass, demand: 3.571}}
      - {given: {V: -630 kN}, expect: {status: fail, demand: 5.891}, working: 200 / (0.8084 × 4200)}
      - given: {T: 20 kN.m}
        expect: {e_t: 3.333 cm, demand: 1.080}
        working: 20 / (0.6611 × 280000)

  - id: ccba68.wall.transverse_shear
    clause: art. 27
    title: {en: Shear across the wall, fr: Effort tranchant perpendiculaire au mur}
    basis: unverified
    situations: [first_kind, second_kind]
    when: abs(Vy) > negligible_stress * B
    check: abs(Vy) / (length * 7 / 8 * d_v) <= tau_slab
    unit: bar
    examples:
      - {given: {Vy: 357 kN}, expect: {status: pass, demand: 6, capacity: 6.67}}
      - {given: {Vy: -420 kN}, expect: {status: fail}}

  - id: ccba68.wall.compression_steel
    clause: art. 10
    title: {en: Stress of the steel in compression, fr: Contrainte de l'acier comprimé}
    basis: unverified
    situations: [first_kind, second_kind]
    when: A_s > 0 and (bent or N > 0)
    check: n_eq * sigma_b <= sigma_a_lim
    unit: bar
    given: {A_s: 30 cm2, N: 100 kN, sigma_b: 120 bar}
    examples:
      - {expect: {status: pass, demand: 1800}}
      - {given: {fyk: 2400 bar}, expect: {status: fail}}
      - {given: {My: 1.32 kN.m}, expect: {across: false}}
      - given: {My: 1.35 kN.m, height: 3 m, fixity: both_sides}
        expect: {across: true, v_mid: 10 cm, lambda_: 44.17}
      - given: {My: 1.35 kN.m, height: 3 m, fixity: one_side}
        expect: {across: true, v_mid: 10 cm, lambda_: 46.77}
      - given: {My: 1.35 kN.m, height: 3 m, fixity: pinned}
        expect: {across: true, v_mid: 10 cm, lambda_: 51.96}
