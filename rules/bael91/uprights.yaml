# What columns and walls share. Each gives alpha_0, B_r, A_counted, bent and bending_holds.
applies_to: [column, wall]

tables:
  early_factor:
    clause: B.8.4,1
    basis: single_source
    values: {none: 1, before_90_days: 1.10, before_28_days: 1.20}

define:
  reduction(lambda_): >-
    0.85 / (1 + 0.2 * (lambda_ / 35)**2) if lambda_ <= 50 else 0.6 * (50 / lambda_)**2
  alpha: alpha_0 / early_factor(early_loading)
  crushing(fc): alpha * (B_r * fc / (0.9 * gamma_b) + A_counted * fsu)
  # What fails at full strength fails at any age, so only the other cases ask for `loading_age`.
  young: (given(loading_age) or N <= crushing(fc28)) if early_loading == "before_28_days" else false
  fcj: fc28 * min(loading_age / (4.76 + 0.83 * loading_age), 1) if young else fc28 -> MPa
  Nu_lim: crushing(fcj) -> kN
  # In service, a member under centred compression alone is checked only if it has service rows.
  service_matters: given(situation) or any(bent or N < 0)

variants: [{kind: column}, {kind: wall}]

given: {fck: 25 MPa, fe: 400 MPa, A_s: 16 cm2, eccentric_across: false}

rules:
  - id: bael91.$kind.tension
    clause: A.4.3
    title: {en: Resistance in tension, fr: Résistance en traction}
    basis: corroborated
    applies_to: $kind
    situations: [uls, accidental]
    when: N < 0
    valid:
      test: (bending_holds or -N > A_s * fsu) if bent else true
      reason:
        en: The section does not resist its moment; see the bending verdict
        fr: La section ne résiste pas à son moment ; voir le verdict de flexion
    check: -N <= A_s * fsu
    unit: kN
    examples:
      - {given: {N: -500 kN}, expect: {status: pass, capacity: 556.5}}
      - {given: {N: -600 kN}, expect: {status: fail}}
      - {given: {N: -500 kN, M: 90 kN.m, bending_holds: false}, expect: {status: out_of_scope}}

  - id: bael91.$kind.concrete_stress
    clause: A.4.5,2
    title: {en: Concrete stress in service, fr: Compression du béton à l'ELS}
    basis: corroborated
    applies_to: $kind
    situations: [sls]
    when: service_matters
    let:
      sigma: sigma_bc if bent else max(N, 0) / (B + n * A_s) -> MPa
    check: sigma <= sigma_bc_lim
    unit: MPa
    given: {B: 900 cm2}
    examples:
      - {given: {N: 1140 kN}, expect: {status: pass, demand: 10, capacity: 15}}
      - {given: {N: 1800 kN}, expect: {status: fail}}

  - id: bael91.$kind.steel_stress
    clause: A.4.5,33-34
    title: {en: Steel stress in service, fr: Contrainte de l'acier à l'ELS}
    basis: corroborated
    applies_to: $kind
    situations: [sls]
    when: cracking != "low" and service_matters and (bent or N < 0)
    let:
      sigma: sigma_s if bent else -N / A_s -> MPa
    check: sigma <= sigma_s_lim
    unit: MPa
    given: {cracking: harmful, ribbed: true, phi_min: 16 mm}
    examples:
      - {given: {N: -320 kN}, expect: {status: pass, demand: 200, capacity: 201.6}}
      - {given: {N: -330 kN}, expect: {status: fail}}
