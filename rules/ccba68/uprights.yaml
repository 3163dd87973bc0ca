# Columns and walls. Each gives lambda_ and its limit, `bent`, and its stresses when it is bent.
applies_to: [column, wall]

define:
  sigma_m: N / (B + n_eq * A_s) -> bar
  k_lambda:
    value: min(1, (50 / lambda_)**2) if N > 0 else 1
    note:
      en: Above a slenderness of 50, the allowable stress falls as Euler's does
      fr: Au-delà d'un élancement de 50, la contrainte admissible décroît comme celle d'Euler
  # Euler's load keeps the margin that the concrete has on its strength.
  amplified(slenderness): >-
    1 / max(1 - N / B / (0.3 * k_s * pi**2 * E_v / slenderness**2), 0.01)
    if N > 0 and slenderness > 35 else 1
  sigma_b_lim: k_s * k_lambda * delta / 0.3 * sigma_b0 -> bar
  sigma_b: sigma_bM if bent else max(sigma_m, 0) -> bar
  sigma_a: sigma_aM if bent else max(N_T - N, 0) / A_s -> bar
  stretched: bent or N < N_T
  only_compressed: all(N >= 0 and M == 0 and My == 0 and T == 0)
  sheared: V != 0 or Vy != 0 or twisted

variants: [{kind: column, most: 70}, {kind: wall, most: 80}]

given: {fck: 270 bar, fyk: 4200 bar, phi_l: 16 mm, h_m: 30 cm, B: 900 cm2, A_s: 16 cm2, lambda_: 25}

rules:
  - id: ccba68.$kind.concrete_stress
    clause: art. 9, 32, 33
    title: {en: Compression of the concrete, fr: Compression du béton}
    basis: unverified
    applies_to: $kind
    situations: [first_kind, second_kind]
    valid:
      test: N <= 0 or lambda_ <= $most or sigma_b > sigma_b_lim
      reason:
        en: The slenderness is above $most; buckling needs a calculation of its own
        fr: L'élancement dépasse $most ; le flambement demande un calcul particulier
    check: sigma_b <= sigma_b_lim
    unit: bar
    given:
      {N: 684 kN, section.round: false, b: 30 cm, h: 40 cm, thickness: 30 cm, length: 40 cm,
       buckling_length: 2 m}
    examples:
      - {expect: {status: pass, demand: 60, capacity: 67.5}, working: 68400 / (900 + 15 × 16)}
      - {given: {N: 800 kN}, expect: {status: fail}}
      - {given: {N: 800 kN, situation: second_kind}, expect: {status: pass, capacity: 101.25}}
      - {given: {lambda_: 60}, expect: {status: fail, capacity: 46.875}}
      - {given: {lambda_: 81, N: 100 kN}, expect: {status: out_of_scope}}
      - {given: {bent: true, sigma_bM: 100 bar, e_ratio: 1.5}, expect: {status: pass, capacity: 101.25}}
      - {given: {bent: true, sigma_bM: 140 bar, e_ratio: 9}, expect: {status: fail, capacity: 135}}
      - {given: {lambda_: $most, N: 100 kN}, expect: {status: pass}}
      - {given: {N: 0}, expect: {capacity: 135}}
      - given: {M: 20 kN.m, My: 15 kN.m}
        expect: {e_ratio: 0.8772}
        working: 6 × (20 / 0.40 + 15 / 0.30) / 684

  - id: ccba68.$kind.steel_stress
    clause: art. 10
    title: {en: Stress of the steel in tension, fr: Contrainte de l'acier tendu}
    basis: single_source
    applies_to: $kind
    situations: [first_kind, second_kind]
    when: stretched
    check: sigma_a <= sigma_a_lim
    unit: bar
    given: {bent: false}
    examples:
      - {given: {N: -400 kN}, expect: {status: pass, demand: 2500, capacity: 2800}}
      - {given: {N: -480 kN}, expect: {status: fail}}
      - {given: {N: 400 kN}, expect: {status: not_applicable}}
