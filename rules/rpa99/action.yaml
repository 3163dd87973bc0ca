# The design spectrum and the equivalent static method.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_group and known_soil and known_system
    reason:
      en: "RPA 99 knows zones I, IIa, IIb, III; groups 1A, 1B, 2, 3; soils S1 to S4; systems 1a, 1b, 2, 3, 4a, 4b, 5, 6"
      fr: "le RPA 99 connaît les zones I, IIa, IIb, III ; les groupes 1A, 1B, 2, 3 ; les sols S1 à S4 ; les systèmes 1a, 1b, 2, 3, 4a, 4b, 5, 6"

tables:
  site_period:
    clause: table 4.7
    basis: corroborated
    unit: s
    values: {S1: 0.30, S2: 0.40, S3: 0.50, S4: 0.70}
  # The code gives none for systems 5 and 6: the smaller value gives the larger force.
  period_coefficient:
    clause: table 4.6
    basis: single_source
    values: {1a: 0.075, 1b: 0.05, 2: 0.05, 3: 0.05, 4a: 0.05, 4b: 0.05, 5: 0.05, 6: 0.05}

define:
  beta: either(site.seismic.rpa99.imposed_fraction, site.seismic.imposed_fraction)
  beta_i: either(own_share, beta)
  W_i: G_i + beta_i * Q_i -> kN
  W: sum(W_i) -> kN

  bracing_lines: either(site.seismic.rpa99.quality.bracing_lines, site.seismic.quality.bracing_lines)
  redundancy: either(site.seismic.rpa99.quality.redundancy, site.seismic.quality.redundancy)
  material_control: >-
    either(site.seismic.rpa99.quality.material_control, site.seismic.quality.material_control)
  site_control: either(site.seismic.rpa99.quality.site_control, site.seismic.quality.site_control)
  regular_plan: >-
    agreed(either(site.seismic.rpa99.quality.plan_regularity, site.seismic.quality.plan_regularity),
    site.seismic.regular.plan)
  regular_elevation: >-
    agreed(either(site.seismic.rpa99.quality.elevation_regularity,
    site.seismic.quality.elevation_regularity), site.seismic.regular.elevation)
  Q_given_$d: >-
    site.seismic.rpa99.quality.$d if given(site.seismic.rpa99.quality) else site.seismic.quality.$d
  Q_$d: >-
    Q_given_$d if given(Q_given_$d) else 1 + penalty(bracing_lines, 0.05) + penalty(redundancy, 0.05)
    + penalty(regular_plan, 0.05) + penalty(regular_elevation, 0.05)
    + penalty(material_control, 0.05) + penalty(site_control, 0.10)
  Q_least: >-
    1 + known_penalty(bracing_lines, 0.05) + known_penalty(redundancy, 0.05)
    + known_penalty(regular_plan, 0.05) + known_penalty(regular_elevation, 0.05)
    + known_penalty(material_control, 0.05) + known_penalty(site_control, 0.10)

  C_T: period_coefficient(system)
  T_height: C_T * (h_N / m)**0.75 * s -> s
  has_panels: system in ["1b", "2", "3", "4a", "4b"]
  T_empirical_$d: >-
    min(T_height, 0.09 * (h_N / m) / sqrt(L_$d / m) * s) if has_panels and given(L_$d)
    else T_height -> s
  T_computed_$d: either(T_firm_$d, derived.lateral.rpa99.period.$d) -> s
  T_$d: min(T_computed_$d, 1.3 * T_empirical_$d) if given(T_computed_$d) else T_empirical_$d -> s

  xi: site.seismic.damping
  eta: max(sqrt(7 / (2 + 100 * xi)), 0.7)
  T_1: 0.15 s
  T_2: site_period(soil) -> s
  dynamic_factor(T): >-
    2.5 * eta if T <= T_2 else 2.5 * eta * (T_2 / T)**(2/3) if T <= 3 * s
    else 2.5 * eta * (T_2 / (3 * s))**(2/3) * (3 * s / T)**(5/3)
  spectrum_$d(T): >-
    1.25 * A * (1 + T / T_1 * (2.5 * eta * Q_$d / R - 1)) if T < T_1
    else 1.25 * A * dynamic_factor(T) * Q_$d / R
  # Modes whose periods are in a smaller ratio are independent (4.3.5).
  independent_below: 10 / (10 + 100 * xi)

  D_$d: dynamic_factor(T_$d)
  V_$d: A * D_$d * Q_$d * W / R -> kN
  F_t_$d: min(0.07 * T_$d / s, 0.25) * V_$d if T_$d > 0.7 * s else 0 -> kN
  F_$d: floor_force(V_$d, F_t_$d, W_i) -> kN
  is_pure_frame: system in ["1a", "1b"]

given: {zone: IIa, group: "2", soil: S3, system: 1a, xi: 7 %, Q_given_$d: 1.2}

quantities:
  - id: rpa99.weight
    clause: 4.2.3, table 4.5
    title: {en: Seismic weight, fr: Poids sismique}
    basis: single_source
    value: W
    unit: kN
    examples:
      - {given: {G_i: [2000 kN, 1500 kN], Q_i: [400 kN, 100 kN], beta: 0.2}, expect: {value: 3600}}

  - id: rpa99.quality.$d
    clause: table 4.4
    title: {en: "Quality factor along $d", fr: "Facteur de qualité selon $d"}
    basis: single_source
    value: Q_$d
    given: {Q_given_$d: null, bracing_lines: false, redundancy: false, material_control: false}
    examples:
      - given: {regular_plan: false, regular_elevation: false, site_control: false}
        expect: {value: 1.35}
        tolerance: 0.0001
      - {given: {regular_plan: true, regular_elevation: true, site_control: true}, expect: {value: 1.15}}

  - id: rpa99.period.$d
    clause: 4.2.4
    title: {en: "Design period along $d", fr: "Période de calcul selon $d"}
    basis: unverified
    value: T_$d
    unit: s
    given: {h_N: 16 m}
    examples:
      - {expect: {value: 0.6}, working: 0.075 x 8}
      - {given: {T_computed_$d: 0.9 s}, expect: {value: 0.78}, working: 1.3 x 0.6}
      - {given: {T_computed_$d: 0.5 s}, expect: {value: 0.5}}
      - {given: {system: "2", L_$d: 25 m}, expect: {value: 0.288}, working: 0.09 x 16 / 5 < 0.05 x 8}

  - id: rpa99.base_shear.$d
    clause: 4.2.3
    title: {en: "Base shear along $d", fr: "Effort tranchant à la base selon $d"}
    basis: corroborated
    value: V_$d
    unit: kN
    required: true
    given: {W: 10000 kN, T_$d: 0.5 s}
    examples:
      - {expect: {value: 793.7, eta: 0.8819}, working: 0.15 x 2.5 x 0.8819 x 1.2 x 10000 / 5}
      - {given: {T_$d: 1 s}, expect: {value: 500.0}, working: 793.7 x 0.5^(2/3)}
      - {given: {T_$d: 4 s}, expect: {value: 148.8}, working: 793.7 x (0.5/3)^(2/3) x 0.75^(5/3)}
      - {given: {xi: 20 %}, expect: {value: 630, eta: 0.7}}
      - {given: {zone: IV}, expect: {status: out_of_scope}}
      - {given: {T_$d: 3.1 s}, expect: {value: 227.6}, working: 793.7 x (0.5/3)^(2/3) x (3/3.1)^(5/3)}

  - id: rpa99.storey_force.$d
    clause: 4.2.5
    title: {en: "Force on the floor along $d", fr: "Force au plancher selon $d"}
    basis: single_source
    value: F_$d
    unit: kN
    each: true
    given: {V_$d: 1000 kN, W_i: [2000 kN, 1500 kN], h: [3 m, 3 m]}
    examples:
      - {given: {T_$d: 0.7 s}, expect: {value: [400, 600]}}
      - {given: {T_$d: 1 s}, expect: {value: [372, 628], F_t_$d: [70 kN, 70 kN]}, working: 70 at the top + 930 x 0.4 and x 0.6}
      - {given: {T_$d: 4 s}, expect: {value: [300, 700]}}

  - id: rpa99.base_moment.$d
    clause: 4.2.5
    title: {en: "Moment at the base along $d", fr: "Moment à la base selon $d"}
    basis: single_source
    value: base_moment(F_$d)
    unit: kN.m
    examples:
      - {given: {F_$d: [400 kN, 600 kN], h: [3 m, 3 m]}, expect: {value: 4800}}

  - id: rpa99.diaphragm_force.$d
    clause: 6.1.3
    title: {en: "Force in the floor's plane along $d", fr: "Force de diaphragme selon $d"}
    basis: single_source
    value: min(max(sum_from(F_$d) / sum_from(W_i), 0.8 * A), 1.6 * A) * W_i
    unit: kN
    each: true
    examples:
      - given: {F_$d: [0 kN, 50 kN, 300 kN], W_i: [1000 kN, 1000 kN, 1000 kN]}
        expect: {value: [120, 175, 240]}
        working: 0.117 raised to 0.12; 350 / 2000; 0.30 cut to 0.24

rules:
  - id: rpa99.empirical_period.$d
    clause: 4.2.4
    title:
      en: "The period along $d is the smaller of the two formulas"
      fr: "La période selon $d est la plus petite des deux formules"
    basis: unverified
    # Asks for the plan only where a shorter period would raise the force.
    when: has_panels and T_$d > T_2
    check: T_empirical_$d <= 0.09 * (h_N / m) / sqrt(L_$d / m) * s
    unit: s
    given: {system: "2", h_N: 30 m, T_$d: 0.6 s}
    examples:
      - {given: {L_$d: 20 m}, expect: {status: pass, demand: 0.6037, capacity: 0.6037}}
      - {given: {L_$d: 20 m, T_empirical_$d: 0.641 s}, expect: {status: fail}}
      - {expect: {status: incomplete}}
