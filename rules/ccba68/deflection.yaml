# A member that is deep enough and lightly reinforced needs no calculation of its deflection.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair]

define:
  M_rows: >-
    largest(abs(M), situation == "first_kind" and main_row and (M < 0 if cantilever else M > 0)) -> kgf.m
  outweighed:
    value: given(derived.loads.moments.p) and given(M_rows) and M_rows > 1.21 * derived.loads.moments.p
    note:
      en: The given forces exceed those of `loads`, whose moments then do not count
      fr: Les efforts donnés dépassent ceux de `loads`, dont les moments ne comptent alors pas
  M_j: moments.j if given(moments.j) or outweighed else derived.loads.moments.j -> kgf.m
  M_g: moments.g if given(moments.g) or outweighed else derived.loads.moments.g -> kgf.m
  M_all: moments.p if given(moments.p) or outweighed else derived.loads.moments.p -> kgf.m
  M_free: moments.isostatic if given(moments.isostatic) or outweighed else derived.loads.moments.isostatic -> kgf.m
  k_t:
    value: M_all / M_free if given(M_all) and given(M_free) and M_free > 0 else 1
    note:
      en: Share of the free moment that the span takes; all of it when that is not known
      fr: Part du moment isostatique reprise en travée ; la totalité si elle n'est pas connue

let:
  omega: A_f / (b_w * d_f) -> %
  exempt: not cantilever and h_exempt <= h and omega <= omega_exempt

  M_p: M_all if given(M_all) else M_rows -> kgf.m
  B_t: b_w * h + (b_f - b_w) * t_f + n_eq * A_f -> cm2
  v_t: ((b_w * h**2 + (b_f - b_w) * t_f**2) / 2 + n_eq * A_f * d_f) / B_t -> cm
  I_t: (b_w * h**3 + (b_f - b_w) * t_f**3) / 3 + n_eq * A_f * d_f**2 - B_t * v_t**2 -> cm4
  lambda_i: sigma_bt / bar / (72 * (2 + 3 * b_w / b_f) * omega)
  lambda_v: 0.4 * lambda_i
  cracked(moment): >-
    max(0, 1 - 5 * sigma_bt
    / (4 * omega * tee_steel_stress(0, moment, 0, b_f, b_w, t_f, h, A_f, d_f, 0, 0, n_eq) + 3 * sigma_bt))
  mu_j: cracked(M_j)
  mu_g: cracked(M_g)
  mu_p: cracked(M_p)
  sag(moment, E, lambda_, mu): >-
    moment * span**2 * (1 + lambda_ * mu) / ((4 if cantilever else 10) * E * I_t)
  f_gv: sag(M_g, E_v, lambda_v, mu_g) -> cm
  f_ji: sag(M_j, E_i, lambda_i, mu_j) -> cm
  f_pi: sag(M_p, E_i, lambda_i, mu_p) -> cm
  f_gi: sag(M_g, E_i, lambda_i, mu_g) -> cm
  f_pv:
    value: sag(M_p, E_v, lambda_v, mu_p)
    unit: cm
    note:
      en: The most it can be, with the whole load lasting and applied after the partitions
      fr: Valeur maximale, toute la charge étant durable et postérieure aux cloisons
  f_lim: >-
    span / 250 if cantilever and span <= 2 * m else span / 500 if span <= 5 * m
    else 0.5 * cm + span / 1000 -> cm
  staged: given(M_j) and given(M_g)
  f: f_pv if not staged and f_pv <= f_lim else f_gv - f_ji + f_pi - f_gi -> cm

given:
  {fck: 270 bar, fyk: 4200 kgf/cm2, phi_l: 8 mm, kind: beam, cantilever: false, span: 2.4 m,
   b: 120 cm, b_w: 120 cm, h: 13 cm, h_f: 0 cm, A_bottom: 3.016 cm2, d_bottom: 11 cm}

rules:
  - id: ccba68.section.deflection_exemption
    clause: art. 61
    title:
      en: Depth and steel that spare a calculation of deflection
      fr: Hauteur et pourcentage d'acier dispensant du calcul de la flèche
    level: guidance
    basis: single_source
    when: not cantilever
    check: (h_exempt / h if h_exempt > h else max(h_exempt / h, omega / omega_exempt)) <= 1
    examples:
      - {expect: {status: fail, h_exempt: 24 cm}}
      - {given: {span: 2 m, k_t: 0.6}, expect: {status: pass, h_exempt: 12.5 cm, omega_exempt: 1.024 %}}
      - {given: {floor_rib: true, k_t: 0.75}, expect: {status: pass, h_exempt: 12 cm, omega_exempt: 0.857 %}}
      - {kind: joist, given: {kind: joist, k_t: 0.5}, expect: {h_exempt: 10.67 cm}}
      - {kind: hollow_floor, given: {kind: hollow_floor}, expect: {h_exempt: 16 cm}}
      - kind: slab
        given: {spans_both: true, span: 4 m, h: 30 cm, k_t: 0.5}
        expect: {h_exempt: 15 cm, omega_exempt: 0.4762 %}
      - kind: slab
        given: {spans_both: false, span: 4 m, h: 30 cm, k_t: 0.5}
        expect: {h_exempt: 25 cm, omega_exempt: 1.024 %}
      - {kind: slab, given: {spans_both: false, span: 4 m}, expect: {h_exempt: 40 cm}}
      - given: {situation: first_kind, M: 12.05 kgf.m, derived.loads.moments.p: 10 kgf.m}
        expect: {outweighed: false}
      - given: {situation: first_kind, M: 12.15 kgf.m, derived.loads.moments.p: 10 kgf.m}
        expect: {outweighed: true}

  - id: ccba68.section.deflection
    clause: art. 61
    title: {en: Deflection that harms partitions, fr: Flèche nuisible}
    basis: unverified
    when: A_f > 0 and not exempt
    valid:
      test: not staged or (M_j <= M_g and M_g <= M_p) or f > f_lim
      reason:
        en: The moments must grow from j to g to p
        fr: Les moments doivent croître de j à g puis à p
    check: f <= f_lim
    unit: cm
    given: {M_all: 780 kgf.m}
    examples:
      - expect: {status: pass, I_t: 22860 cm4, lambda_v: 2.82, mu_p: 0.2790, demand: 0.2733, capacity: 0.48}
        working: 1 − 29 / (22.82 + 17.4); 76492 × 240² × 1.787 / (10 × 126000 × 22860)
      - {given: {span: 4.5 m}, expect: {status: incomplete}}
      - given: {span: 4.5 m, M_j: 0 kgf.m, M_g: 780 kgf.m}
        expect: {status: fail, demand: 0.9608, capacity: 0.9}
      - given: {span: 4.5 m, M_j: 780 kgf.m, M_g: 780 kgf.m}
        expect: {status: pass, f_ji: 0.5318 cm}
        working: 0.9608 / 1.787 × (1 + 7.05 × 0.279) / 3
      - given: {cantilever: true, span: 1.2 m, A_f: 3.016 cm2, d_f: 11 cm}
        expect: {status: pass, demand: 0.1708, capacity: 0.48}
      - {given: {M_j: 700 kgf.m, M_g: 600 kgf.m}, expect: {status: out_of_scope}}
      - {given: {span: 5.24 m}, expect: {capacity: 1.024}}
      - {given: {cantilever: true, span: 2 m, A_f: 3.016 cm2, d_f: 11 cm}, expect: {capacity: 0.8}}
      - given: {span: 4 m, b: 33 cm, b_w: 7 cm, h: 25 cm, h_f: 6 cm, A_bottom: 2.011 cm2, d_bottom: 22.5 cm}
        expect: {v_t: 9.232 cm, I_t: 22820 cm4}
        working: 36458 + 1872 + 15271 − 361.2 × 9.232²

quantities:
  # Only its absence matters: a cantilever given with the wrong sign is checked on the wrong face.
  - id: ccba68.section.root_moment
    clause: Statics
    title:
      en: Hogging moment at the root of a cantilever, negative in the forces
      fr: Moment à l'encastrement d'une console, négatif dans les efforts
    basis: single_source
    required: true
    when: cantilever
    value: largest(abs(M), M < 0 and situation == "first_kind")
    unit: kgf.m
    given: {cantilever: true, situation: first_kind}
    examples:
      - {given: {M: -20 kgf.m}, expect: {value: 20}}
      - {given: {M: 20 kgf.m}, expect: {status: incomplete}}
