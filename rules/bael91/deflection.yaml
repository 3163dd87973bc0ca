# A member that meets the exemption needs no calculation; one that misses it may still pass by it.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair]

define:
  M_rows: >-
    largest(abs(M), situation == "sls" and main_row and (M < 0 if cantilever else M > 0)) -> kN.m
  outweighed:
    value: given(derived.loads.moments.p) and given(M_rows) and M_rows > 1.01 * derived.loads.moments.p
    note:
      en: The given forces exceed those of `loads`, whose moments then do not count
      fr: Les efforts donnés dépassent ceux de `loads`, dont les moments ne comptent alors pas
  M_j: moments.j if given(moments.j) or outweighed else derived.loads.moments.j -> kN.m
  M_g: moments.g if given(moments.g) or outweighed else derived.loads.moments.g -> kN.m
  M_stated: moments.p if given(moments.p) or outweighed else derived.loads.moments.p -> kN.m
  M_0: moments.isostatic if given(moments.isostatic) or outweighed else derived.loads.moments.isostatic -> kN.m
  k_t:
    value: M_stated / M_0 if given(M_stated) and given(M_0) and M_0 > 0 else 1
    note:
      en: The span moment over the free moment; 1 when they are not known
      fr: Rapport du moment en travée au moment isostatique ; 1 s'ils ne sont pas connus
  f_span: span / 500 if span <= 5 * m else 5 * mm + span / 1000 -> mm

let:
  rho: A_f / (b_w * d_f) -> %
  exempt: not cantilever and h_exempt <= h and rho <= rho_exempt

  M_p: M_stated if given(M_stated) else M_rows -> kN.m
  B_0: b_w * h + (b_f - b_w) * t_f + n * A_f -> cm2
  v_0: ((b_w * h**2 + (b_f - b_w) * t_f**2) / 2 + n * A_f * d_f) / B_0 -> cm
  I_0: (b_w * h**3 + (b_f - b_w) * t_f**3) / 3 + n * A_f * d_f**2 - B_0 * v_0**2 -> cm4
  lambda_i: 0.05 * ft28 / MPa / (rho * (2 + 3 * b_w / b_f))
  lambda_v: 0.4 * lambda_i
  stress(moment): tee_steel_stress(0, moment, 0, b_f, b_w, t_f, h, A_f, d_f, 0, 0, n)
  sigma_sj: stress(M_j) -> MPa
  sigma_sg: stress(M_g) -> MPa
  sigma_sp: stress(M_p) -> MPa
  cracked(sigma): max(0, 1 - 1.75 * ft28 / (4 * rho * sigma + ft28))
  mu_j: cracked(sigma_sj)
  mu_g: cracked(sigma_sg)
  mu_p: cracked(sigma_sp)
  k_f: 4 if cantilever else 10
  sag(moment, E, lambda_, mu): moment * span**2 * (1 + lambda_ * mu) / (k_f * E * 1.1 * I_0)
  f_gv: sag(M_g, E_v, lambda_v, mu_g) -> mm
  f_ji: sag(M_j, E_i, lambda_i, mu_j) -> mm
  f_pi: sag(M_p, E_i, lambda_i, mu_p) -> mm
  f_gi: sag(M_g, E_i, lambda_i, mu_g) -> mm
  f_pv:
    value: sag(M_p, E_v, lambda_v, mu_p)
    unit: mm
    note:
      en: An upper bound, with the whole load lasting and none applied before the partitions
      fr: Majorant, toute la charge étant durable et appliquée après la pose des cloisons
  f_lim: span / 250 if cantilever and span <= 2 * m else f_span -> mm
  bound_suffices: not (given(M_j) and given(M_g)) and f_pv <= f_lim
  df: f_pv if bound_suffices else f_gv - f_ji + f_pi - f_gi -> mm
  coherent: not (given(M_j) and given(M_g)) or (M_j <= M_g and M_g <= M_p) or df > f_lim

given:
  {fck: 23 MPa, fe: 400 MPa, kind: beam, cantilever: false, span: 3.28 m, b: 22 cm, b_w: 22 cm,
   h: 30 cm, h_f: 0 cm, A_bottom: 4.618 cm2, d_bottom: 27 cm}

rules:
  - id: bael91.section.deflection_exemption
    clause: B.6.5,1; B.6.8,424; B.7.5
    title:
      en: Depth and steel that spare a calculation of deflection
      fr: Hauteur et pourcentage d'acier dispensant du calcul de la flèche
    level: guidance
    basis: corroborated
    when: not cantilever
    check: (h_exempt / h if h_exempt > h else max(h_exempt / h, rho / rho_exempt)) <= 1
    examples:
      - {expect: {status: fail, h_exempt: 32.8 cm}}
      - {given: {k_t: 0.76}, expect: {status: pass, h_exempt: 24.93 cm, rho_exempt: 1.05 %}}
      - {given: {k_t: 0.5}, expect: {status: pass, h_exempt: 20.5 cm, demand: 0.7404}}
      - {given: {ribbed_floor: true}, expect: {status: pass, h_exempt: 21.87 cm, rho_exempt: 0.9 %}}
      - {given: {ribbed_floor: true, k_t: 0.5}, expect: {status: pass, h_exempt: 14.58 cm}}
      - {given: {k_t: 0.9}, expect: {status: pass, demand: 0.984}}
      - {kind: joist, given: {kind: joist}, expect: {h_exempt: 21.87 cm}}
      - {kind: hollow_floor, given: {kind: hollow_floor}, expect: {h_exempt: 21.87 cm}}
      - kind: slab
        given: {two_way: true, span: 4 m, k_t: 0.5}
        expect: {h_exempt: 15 cm, rho_exempt: 0.5 %}
      - kind: slab
        given: {two_way: false, span: 4 m, k_t: 0.5}
        expect: {h_exempt: 25 cm, rho_exempt: 1.05 %}
      - {kind: slab, given: {two_way: false, span: 4 m}, expect: {h_exempt: 40 cm}}
      - given: {situation: sls, M: 10.05 kN.m, derived.loads.moments.p: 10 kN.m}
        expect: {outweighed: false}
      - {given: {situation: sls, M: 10.15 kN.m, derived.loads.moments.p: 10 kN.m}, expect: {outweighed: true}}

  - id: bael91.section.deflection
    clause: B.6.5,2-3
    title: {en: Deflection that harms partitions, fr: Flèche nuisible}
    basis: corroborated
    when: >-
      not cantilever and A_f > 0
      and (not exempt or (given(M_j) and given(M_g) and given(df) and df <= f_lim))
    valid:
      test: coherent
      reason:
        en: The service moments must grow from j to g to p
        fr: Les moments de service doivent croître de j à g puis à p
    check: df <= f_lim
    unit: mm
    given: {M_j: 15.55 kN.m, M_g: 23.33 kN.m, M_stated: 28.8 kN.m}
    examples:
      - expect:
          {status: pass, I_0: 58528 cm4, lambda_i: 2.547, f_gv: 5.97 mm, f_ji: 1.80 mm,
           f_pi: 4.13 mm, f_gi: 3.15 mm, demand: 5.14, capacity: 6.56}
      - {given: {span: 6 m}, expect: {status: fail, demand: 17.2, capacity: 11}}
      - given: {M_j: null, M_g: null, M_stated: 23.33 kN.m}
        expect: {status: pass, demand: 5.97}
      - {given: {M_j: null, M_g: null}, expect: {status: incomplete}}
      - {given: {M_j: 25 kN.m}, expect: {status: out_of_scope}}
      - given: {b: 33 cm, b_w: 7 cm, h: 25 cm, h_f: 6 cm, A_bottom: 2.011 cm2, d_bottom: 22.5 cm}
        expect: {status: fail, I_0: 22820 cm4, lambda_i: 2.941}
        working: 36458 + 1872 + 15271 − 361.2 × 9.232²
      - {given: {span: 5.24 m}, expect: {capacity: 10.24}}

  - id: bael91.section.cantilever_deflection
    clause: B.6.5,2-3
    title: {en: Deflection of a cantilever, fr: Flèche nuisible d'une console}
    basis: unverified
    when: cantilever and A_f > 0
    valid:
      test: coherent
      reason:
        en: The service moments must grow from j to g to p
        fr: Les moments de service doivent croître de j à g puis à p
    check: df <= f_lim
    unit: mm
    given:
      {cantilever: true, A_f: 4.618 cm2, d_f: 27 cm, M_j: 15.55 kN.m, M_g: 23.33 kN.m,
       M_stated: 28.8 kN.m}
    examples:
      - given: {span: 2 m}
        expect: {status: pass, demand: 4.778, capacity: 8}
        working: 5.14 × (2 / 3.28)² × 10 / 4
      - {given: {span: 2.2 m}, expect: {status: fail, capacity: 4.4}}

quantities:
  # Only its absence matters: a cantilever given with the wrong sign is checked on the wrong face.
  - id: bael91.section.root_moment
    clause: Statics
    title:
      en: Hogging moment at the root of a cantilever, negative in the forces
      fr: Moment à l'encastrement d'une console, négatif dans les efforts
    basis: single_source
    required: true
    when: cantilever
    value: largest(abs(M), M < 0 and situation == "uls")
    unit: kN.m
    given: {cantilever: true, situation: uls}
    examples:
      - {given: {M: -20 kN.m}, expect: {value: 20}}
      - {given: {M: 20 kN.m}, expect: {status: incomplete}}
