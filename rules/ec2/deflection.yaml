applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]
variants: [{t: _long, n: alpha_creep}, {t: _short, n: alpha_e}]

parameters:
  span_depth_cap:
    title: {en: Greatest span over depth that is exempt with K = 1, fr: Plus grand élancement dispensé pour K = 1}
    clause: 7.4.2(2)
    basis: unverified
    default: 40
    max: 100
  span_over_sag:
    title: {en: Span over the deflection allowed, fr: Portée rapportée à la flèche admise}
    clause: 7.4.1(4)
    default: 250
    min: 150
  span_over_later_sag:
    title: {en: Span over the deflection allowed under partitions, fr: Portée rapportée à la flèche nuisible admise}
    clause: 7.4.1(5)
    default: 500
    min: 250

tables:
  system_factor:
    clause: Table 7.4N
    basis: single_source
    values: {simple: 1.0, end_span: 1.3, interior_span: 1.5, flat_slab: 1.2}

let:
  # The rows that bend the member the way that it sags.
  sags: main_direction and (M != 0 if cantilever else M > 0)

  K_system: 0.4 if cantilever else system_factor(span_kind) if given(span_kind) else 1
  A_concrete: b_w * d + (b_c - b_w) * h_c -> cm2
  A_needed: max(A_req, rho_min * b_w * d) -> cm2
  rho: A_needed / A_concrete
  rho_0: sqrt(f_ck) / 1000
  basic_ratio: >-
    11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * max(rho_0 / rho - 1, 0)**1.5
  F_steel: min(500 * MPa / fyk * A_s / A_needed, 1.5)
  F_flange: 0.8 if b_c > 3 * b_w else 1
  l_free: 8.5 * m if flat else 7 * m
  F_span: l_free / span_l if span_l > l_free and brittle_partitions else 1
  ratio_lim: K_system * min(basic_ratio * F_steel * F_flange * F_span, span_depth_cap)
  designed: situation == "uls" and sags
  exempt:
    value: all(not designed or span_l / d <= ratio_lim) and any(designed)
    note: {en: Exempt by its span over depth, fr: Dispensé par son élancement}
  calculated: sags and not (given(exempt) and exempt)

  # Uncracked (I) and cracked (II) sections, after creep and before it.
  alpha_creep: alpha_e * (1 + phi_inf)
  wings: (b_c - b_w) * h_c -> cm2
  steel_area$t: $n * (A_s + A_sc) -> cm2
  steel_moment$t: $n * (A_s * d + A_sc * d_c) -> cm3
  axis(width, area, moment): (sqrt(area**2 + 2 * width * moment) - area) / width
  bars_inertia(x): A_s * (d - x)**2 + A_sc * (x - d_c)**2
  wings_inertia(x): (b_c - b_w) * (x**3 - (x - min(h_c, x))**3) / 3
  x_I$t: (b_w * h**2 / 2 + wings * h_c / 2 + steel_moment$t) / (b_w * h + wings + steel_area$t) -> cm
  I_I$t: >-
    b_w * (x_I$t**3 + (h - x_I$t)**3) / 3 + wings * (h_c**2 / 12 + (x_I$t - h_c / 2)**2)
    + $n * bars_inertia(x_I$t) -> cm4
  x_wide$t: axis(b_c, steel_area$t, steel_moment$t) -> cm
  x_II$t: >-
    x_wide$t if x_wide$t <= h_c else axis(b_w, steel_area$t + wings, steel_moment$t + wings * h_c / 2) -> cm
  I_II$t: b_w * x_II$t**3 / 3 + wings_inertia(x_II$t) + $n * bars_inertia(x_II$t) -> cm4

  M_cr: max(fctm + min(N, 0) / B, 0) * I_I_short / (h - x_I_short) -> kN.m
  M_qp: abs(M) + max(-N, 0) * v_c -> kN.m
  M_peak:
    value: max(M_qp, largest(abs(M) if situation == "sls" and sags else 0))
    unit: kN.m
    note: {en: The characteristic moment has already cracked it, fr: Le moment caractéristique l'a déjà fissuré}
  zeta: 1 - 0.5 * (M_cr / M_peak)**2 if M_peak > M_cr else 0
  blend(share, cracked, whole): share * cracked + (1 - share) * whole if share > 0 else whole
  bars_moment(x): A_s * (d - x) - A_sc * (x - d_c)
  load_curvature: M_qp * (1 + phi_inf) / Ecm * blend(zeta, 1 / I_II_long, 1 / I_I_long)
  shrinkage_curvature: >-
    eps_cs * alpha_creep * max(blend(zeta, bars_moment(x_II_long) / I_II_long, bars_moment(x_I_long) / I_I_long), 0)
  # The worst section's curvature is taken all along: an even load on a span, a tip load on a cantilever.
  shape: 1/3 if cantilever else 5/48
  f_total: (shape * load_curvature + (1/2 if cantilever else 1/8) * shrinkage_curvature) * span_l**2 -> mm

given: {h: 50 cm, b: 30 cm, b_w: 30 cm, h_f: 0 cm, d: 45 cm, d_c: 5 cm, A_s: 13.5 cm2, A_sc: 0 cm2, fck: 30 MPa,
        fyk: 500 MPa, span: 6 m, cantilever: false, creep: 2, shrinkage: 0.0004}

rules:
  - id: ec2.section.span_depth
    clause: 7.4.2
    title: {en: Span over depth that exempts from a deflection calculation, fr: Élancement dispensant du calcul de la flèche}
    level: guidance
    basis: single_source
    situations: [uls]
    when: has_forces and sags
    check: span_l / d <= ratio_lim
    examples:
      - given: {M: 200 kN.m}
        working: (11 + 1.5 x 5.477 x 0.5477 / 0.8325) x 13.5 / 11.24
        expect: {status: pass, demand: 13.33, capacity: 19.71}
      - {given: {M: -200 kN.m, cantilever: true}, expect: {status: fail, capacity: 7.882}}
      - {given: {M: 200 kN.m, span: 10 m, brittle_partitions: true, span_kind: end_span}, expect: {status: fail, capacity: 17.93}}
      - {given: {M: 200 kN.m, span: 10 m, brittle_partitions: true, span_kind: flat_slab}, expect: {status: fail, capacity: 20.1}}
      - given: {M: 100 kN.m, A_req: 6 cm2, span_kind: interior_span}
        working: (11 + 10.125 + 1.963) x 1.5 x 1.5
        expect: {status: pass, capacity: 51.95}
      - {given: {M: 200 kN.m, b: 100 cm, h_f: 10 cm}, expect: {status: pass, F_flange: 0.8}}
      - {given: {M: 20 kN.m}, expect: {status: pass, capacity: 40}}
      - given: {M: 100 kN.m, A_req: 3 cm2, A_s: 3 cm2, span_kind: simple, span_depth_cap: 100}
        working: (7.16a) at 0.222 %
        expect: {status: pass, capacity: 62.32}
      - {given: {M: 200 kN.m, b: 90 cm, h_f: 10 cm}, expect: {status: pass, F_flange: 1}}

  - id: ec2.section.deflection
    clause: 7.4.1(4), 7.4.3
    title: {en: Long-term deflection, fr: Flèche à long terme}
    basis: single_source
    situations: [quasi_permanent]
    when: calculated
    check: f_total <= span_l / span_over_sag
    unit: mm
    given: {exempt: false}
    examples:
      - given: {M: 100 kN.m}
        working: I 397 240 and 233 990 cm4; Mcr 41.54 kN.m; 14.12 from the load and 4.47 from shrinkage
        expect: {status: pass, zeta: 0.9137, demand: 18.59, capacity: 24}
      - {given: {M: 150 kN.m}, expect: {status: fail}}
      - {given: {M: 150 kN.m, exempt: true}, expect: {status: not_applicable}}
      - given: {<<: &annex_b {M: 100 kN.m, creep: null, shrinkage: null}, humidity: 50 %, h_0: 150 mm, creep_age: 3,
                cement: R, fck: 40 MPa}
        working: annex B, by the structuralcodes library
        expect: {phi_inf: 2.4892, eps_cs: 0.00062845}
        tolerance: 0.0005
      - given: {<<: *annex_b, humidity: 80 %, h_0: 250 mm, creep_age: 1, cement: S, fck: 25 MPa}
        expect: {phi_inf: 3.9699, eps_cs: 0.00022171}
        tolerance: 0.0005
      - given: {<<: *annex_b, humidity: 60 %, h_0: 400 mm, creep_age: 7, cement: N, fck: 30 MPa}
        expect: {phi_inf: 2.5732, eps_cs: 0.00036326}
        tolerance: 0.0005
      - given: {<<: *annex_b, humidity: 50 %, h_0: 150 mm, creep_age: 7, cement: S, fck: 30 MPa}
        expect: {phi_inf: 3.5587, eps_cs: 0.00040787}
        tolerance: 0.0005
      - given: {M: 70 kN.m, b: 60 cm, h_f: 6 cm, A_sc: 4 cm2}
        working: a T, summed in thin slices; Mcr 47.79 kN.m
        expect: {status: pass, x_I_long: 24.75584 cm,
                 I_I_short: 438398.5 cm4, I_I_long: 527947 cm4, I_II_long: 288189.2 cm4, zeta: 0.7669192,
                 demand: 10.73808}
        tolerance: 0.00005
      - given: {M: -50 kN.m, cantilever: true, span: 2 m, zeta: 1, I_II_long: 200000 cm4, x_II_long: 20 cm}
        working: (50 x 3 / 65 674 / 3 + 0.0004 x 18.27 x 0.16875 / 2) x 4
        expect: {status: pass, demand: 5.512}

  - id: ec2.section.later_deflection
    clause: 7.4.1(5), 7.4.3
    title: {en: Deflection after the partitions are built, fr: Flèche nuisible}
    basis: single_source
    applies_to: [beam, joist, hollow_floor, lintel, slab, stair]
    situations: [quasi_permanent]
    when: calculated and brittle_partitions
    let:
      M_j:
        value: >-
          min(moments.j if given(moments.j) else derived.loads.moments.j if given(derived.loads.moments.j) else 0, abs(M))
        unit: kN.m
        note: {en: When the partitions are built; none if not known, fr: À la pose des cloisons ; nul s'il est inconnu}
      zeta_j: 1 - (M_cr / M_j)**2 if M_j > M_cr else 0
      f_j: shape * span_l**2 * M_j / Ecm * blend(zeta_j, 1 / I_II_short, 1 / I_I_short) -> mm
    check: f_total - f_j <= span_l / span_over_later_sag
    unit: mm
    given: {exempt: false, brittle_partitions: true, M: 100 kN.m}
    examples:
      - {given: {moments.j: 90 kN.m}, working: I 343 680 and 106 150 cm4; zeta 0.787, expect: {status: pass, f_j: 8.257 mm, capacity: 12}}
      - {expect: {status: fail, demand: 18.59}}
      - given: {moments.j: 55 kN.m, b: 60 cm, h_f: 6 cm, A_sc: 4 cm2}
        working: the same T; zeta 0.2449
        expect: {x_II_short: 9.9933 cm, f_j: 2.3563 mm}
        tolerance: 0.0002
