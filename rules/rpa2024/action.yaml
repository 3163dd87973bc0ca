# The spectra and the equivalent static method.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_group and known_soil and known_system
    reason:
      en: "RPA 2024 knows zones I to VI; groups 1A, 1B, 2, 3; soils S1 to S4; systems 1 to 9. Give them under site.seismic.rpa2024"
      fr: "le RPA 2024 connaît les zones I à VI ; les groupes 1A, 1B, 2, 3 ; les sols S1 à S4 ; les systèmes 1 à 9. Donnez-les sous site.seismic.rpa2024"

parameters:
  damping_correction:
    title:
      en: "Formula for eta in the elastic spectrum: sources give sqrt(7/(2+xi)) or sqrt(10/(5+xi))"
      fr: "Formule de eta du spectre élastique : les sources donnent sqrt(7/(2+xi)) ou sqrt(10/(5+xi))"
    choices: [larger, seven, ten]
    default: larger
    clause: equation 3.9

tables:
  corner_period:
    clause: tables 3.4 and 3.5
    basis: corroborated
    unit: s
    values:
      type_1:
        T1: {S1: 0.10, S2: 0.10, S3: 0.15, S4: 0.15}
        T2: {S1: 0.4, S2: 0.5, S3: 0.6, S4: 0.7}
        vertical: {S1: 0.2, S2: 0.3, S3: 0.4, S4: 0.5}
      type_2:
        T1: {S1: 0.05, S2: 0.05, S3: 0.10, S4: 0.10}
        T2: {S1: 0.25, S2: 0.3, S3: 0.4, S4: 0.5}
        vertical: {S1: 0.15, S2: 0.2, S3: 0.25, S4: 0.3}

define:
  psi: either(site.seismic.rpa2024.imposed_fraction, site.seismic.imposed_fraction)
  psi_i: either(own_share, psi)
  W_i: G_i + psi_i * Q_i -> kN
  W: sum(W_i) -> kN

  three_bays: either(site.seismic.rpa2024.quality.three_bays, site.seismic.quality.three_bays)
  two_wall_lines: >-
    either(site.seismic.rpa2024.quality.two_wall_lines, site.seismic.quality.two_wall_lines)
  regular_plan: >-
    agreed(either(site.seismic.rpa2024.quality.plan_regularity,
    site.seismic.quality.plan_regularity), site.seismic.regular.plan)
  regular_elevation: >-
    agreed(either(site.seismic.rpa2024.quality.elevation_regularity,
    site.seismic.quality.elevation_regularity), site.seismic.regular.elevation)
  class_a: system in ["1", "2", "3"]
  class_c: system in ["8", "9"]
  Q_given_$d: >-
    site.seismic.rpa2024.quality.$d if given(site.seismic.rpa2024.quality)
    else site.seismic.quality.$d
  Q_$d: >-
    Q_given_$d if given(Q_given_$d) else 1 if class_c
    else 1 + penalty(regular_plan, 0.05) + penalty(regular_elevation, 0.20)
    + (penalty(levels >= 2, 0.20) + penalty(three_bays, 0.10) if class_a
    else penalty(two_wall_lines, 0.05))
  Q_least: >-
    1 if class_c else 1 + known_penalty(regular_plan, 0.05) + known_penalty(regular_elevation, 0.20)
    + (known_penalty(levels >= 2, 0.20) + known_penalty(three_bays, 0.10) if class_a
    else known_penalty(two_wall_lines, 0.05))

  C_T: 0.075 if system == "1" else 0.05
  T_empirical: C_T * (h_N / m)**0.75 * s -> s
  T_computed_$d: either(T_firm_$d, derived.lateral.rpa2024.period.$d) -> s
  T_$d: min(T_computed_$d, 1.3 * T_empirical) if given(T_computed_$d) else T_empirical -> s

  T_1: corner_period(spectrum_type, "T1", soil) -> s
  T_2: corner_period(spectrum_type, "T2", soil) -> s
  T_3: 2 * s if high_zone else 1.2 * s -> s
  # From `start` at T = 0 to the plateau `k`, then two falling branches. The code stops at 4 s.
  shape(T, start, k, T_a, T_b, T_c, alpha): >-
    start + T / T_a * (k - start) if T < T_a else k if T <= T_b
    else k * (T_b / T)**alpha if T <= T_c
    else k * (T_b * T_c / T**2)**alpha if T <= 4 * s else undefined
  spectrum_$d(T): max(A * I * S * shape(T, 2/3, 2.5 * Q_$d / R, T_1, T_2, T_3, 1), 0.2 * A * I)

  xi: site.seismic.damping
  eta_7: sqrt(7 / (2 + 100 * xi))
  eta_10: max(sqrt(10 / (5 + 100 * xi)), 0.55)
  eta: >-
    eta_7 if damping_correction == "seven" else eta_10 if damping_correction == "ten"
    else max(eta_7, eta_10)
  spectrum_elastic(T): A * I * S * shape(T, 1, 2.5 * eta, T_1, T_2, T_3, 1)
  spectrum_z(T): >-
    A_v * I * max(shape(T, 2/3, 2.5 / 1.5, 0.05 * s, corner_period(spectrum_type, "vertical", soil),
    1 * s, 0.6 if high_zone else 0.8), 0.2)
  # Modes whose periods are in a smaller ratio are independent (4.3.4).
  independent_below: "0.9"

  Sad_$d: spectrum_$d(T_$d)
  lambda_$d: 0.85 if T_$d <= 2 * T_2 and levels > 2 else 1
  V_$d: lambda_$d * Sad_$d * W -> kN
  F_t_$d: min(0.07 * T_$d / s, 0.25) * V_$d if T_$d > 0.7 * s else 0 -> kN
  F_$d: floor_force(V_$d, F_t_$d, W_i) -> kN
  # Foundations stay elastic while the structure yields (5.7).
  isolated_foundation_factor: R / min(Q_x, Q_y)
  shared_foundation_factor: "1.4"

given: {zone: V, group: "2", soil: S3, system: "1", Q_given_$d: 1.1, levels: 3}

quantities:
  - id: rpa2024.weight
    clause: 4.2.3, table 4.2
    title: {en: Seismic weight, fr: Poids sismique}
    basis: corroborated
    value: W
    unit: kN
    examples:
      - {given: {G_i: [2000 kN, 1500 kN], Q_i: [400 kN, 100 kN], psi: 0.3}, expect: {value: 3650}}

  - id: rpa2024.quality.$d
    clause: table 3.19
    title: {en: "Quality factor along $d", fr: "Facteur de qualité selon $d"}
    basis: corroborated
    value: Q_$d
    given: {Q_given_$d: null, regular_plan: false, regular_elevation: false}
    examples:
      - {given: {levels: 1, three_bays: false}, expect: {value: 1.55}, tolerance: 0.0001}
      - {given: {levels: 2, three_bays: true}, expect: {value: 1.25}}
      - {given: {system: "5", two_wall_lines: false}, expect: {value: 1.30}, tolerance: 0.0001}
      - {given: {system: "8"}, expect: {value: 1}}

  - id: rpa2024.period.$d
    clause: 4.2.4
    title: {en: "Design period along $d", fr: "Période de calcul selon $d"}
    basis: corroborated
    value: T_$d
    unit: s
    given: {h_N: 16 m}
    examples:
      - {expect: {value: 0.6}, working: 0.075 x 8}
      - {given: {system: "5", T_computed_$d: 0.9 s}, expect: {value: 0.52}, working: 1.3 x 0.05 x 8}
      - {given: {T_computed_$d: 0.7 s}, expect: {value: 0.7}}

  - id: rpa2024.base_shear.$d
    clause: 4.2.3
    title: {en: "Base shear along $d", fr: "Effort tranchant à la base selon $d"}
    basis: corroborated
    value: V_$d
    unit: kN
    required: true
    given: {W: 10000 kN, T_$d: 0.5 s}
    examples:
      - {expect: {value: 1381.25}, working: 0.85 x 0.25 x 1.3 x 2.5 x 1.1 / 5.5 x 10000}
      - {given: {levels: 2}, expect: {value: 1625}}
      - {given: {T_$d: 1.2 s}, expect: {value: 690.6}, working: 1381.25 x 0.6 / 1.2}
      - {given: {T_$d: 1.21 s}, expect: {value: 805.8}, working: 1625 x 0.6 / 1.21}
      - {given: {T_$d: 3 s}, expect: {value: 500}, working: the floor of 0.2 x 0.25}
      - {given: {zone: IIa}, expect: {status: out_of_scope}}
      - {given: {T_$d: 0.05 s}, expect: {value: 1688.2}, working: 0.85 x 3250 x (2/3 - (2/3 - 0.5) / 3)}
      - {given: {T_$d: 2.5 s, system: "9"}, expect: {value: 1144}, working: 3250 x 1.8333 x 0.6 x 2 / 6.25}
      - {given: {T_$d: 1.5 s, system: "9", zone: III}, expect: {value: 909.3}, working: 2325 x 1.8333 x 0.4 x 1.2 / 2.25}
      - {given: {T_$d: 4.1 s}, expect: {status: out_of_scope}}

  - id: rpa2024.storey_force.$d
    clause: 4.2.5
    title: {en: "Force on the floor along $d", fr: "Force au plancher selon $d"}
    basis: single_source
    value: F_$d
    unit: kN
    each: true
    given: {V_$d: 1000 kN, W_i: [3000 kN, 1000 kN], h: [4 m, 4 m]}
    examples:
      - {given: {T_$d: 0.7 s}, expect: {value: [600, 400]}}
      - {given: {T_$d: 1 s}, expect: {value: [558, 442], F_t_$d: [70 kN, 70 kN]}, working: 70 at the top + 930 x 0.6 and x 0.4}
      - {given: {T_$d: 4 s}, expect: {value: [450, 550]}}

  - id: rpa2024.base_moment.$d
    clause: 4.2.5
    title: {en: "Moment at the base along $d", fr: "Moment à la base selon $d"}
    basis: single_source
    value: base_moment(F_$d)
    unit: kN.m
    examples:
      - {given: {F_$d: [600 kN, 400 kN], h: [4 m, 4 m]}, expect: {value: 5600}}

rules:
  - id: rpa2024.vertical_component
    clause: "5.2"
    title:
      en: "No vertical component is needed; else add it for long spans, cantilevers over 2 m and transfer beams"
      fr: "Pas de composante verticale ; sinon l'ajouter aux grandes portées, consoles de plus de 2 m et poutres de reprise"
    level: guidance
    basis: corroborated
    check: A_v * I <= 0.25
    examples:
      - {expect: {status: pass, demand: 0.225, capacity: 0.25}}
      - {given: {zone: VI}, expect: {status: fail, demand: 0.27}}
      - {given: {zone: III, group: 1A}, expect: {status: pass, demand: 0.1155}, working: 0.55 x 0.15 x 1.4}
