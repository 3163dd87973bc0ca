applies_to: column
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 2024 knows zones I to VI"
      fr: "le RPA 2024 connaît les zones I à VI"

tables:
  column_side:
    clause: 7.4.1
    basis: corroborated
    unit: cm
    values:
      rectangle: {I: 25, II: 25, III: 25, IV: 30, V: 30, VI: 30}
      circle: {I: 25, II: 25, III: 30, IV: 35, V: 35, VI: 35}
  column_steel:
    clause: 7.4.2
    basis: corroborated
    unit: "%"
    values: {I: 0.8, II: 0.8, III: 0.9, IV: 1, V: 1, VI: 1}
  tie_ratio:
    clause: 7.4.2
    basis: single_source
    unit: "%"
    interpolate: true
    outside: clamp
    values: {3: 0.8, 5: 0.3}

define:
  # Resisting moments under the seismic axial forces, for the joints.
  M_R_h: least_moment(1, 0, gamma_b) -> kN.m
  M_R_b: least_moment(0, 1, gamma_b) -> kN.m

let:
  rho_a(slenderness): 2.5 if slenderness >= 5 else 3.75
  rho_d(slenderness): 0.075 if slenderness >= 5 else 0.04

given:
  zone: III
  b: 30 cm
  h: 40 cm
  B: 1200 cm2
  section.round: false
  fc28: 25 MPa
  length: 3 m

rules:
  - id: rpa2024.column.axial_ratio
    clause: 7.4.3
    title: {en: Reduced axial force, fr: Effort normal réduit}
    basis: corroborated
    situations: [accidental]
    let: {nu: N / (B * fc28)}
    check: nu <= 0.35
    examples:
      - {given: {N: 1050 kN}, expect: {status: pass, demand: 0.35, capacity: 0.35}}
      - {given: {N: 1200 kN}, expect: {status: fail, demand: 0.40}}
      - {given: {N: 100 kN, zone: IIa}, expect: {status: out_of_scope}}
      - {given: {N: 1200 kN, zone: "0"}, expect: {status: not_applicable}}

  - id: rpa2024.column.size
    clause: 7.4.1
    title: {en: Least side or diameter, fr: Plus petite dimension}
    basis: corroborated
    let:
      least: >-
        max(column_side("circle", zone), h_e / 15) if section.round
        else max(column_side("rectangle", zone), h_e / 20) -> cm
    check: min(b, h) >= least
    unit: cm
    examples:
      - {expect: {status: pass, demand: 25, capacity: 30}}
      - {given: {length: 6.2 m}, expect: {status: fail, demand: 31}}
      - {given: {section.round: true, length: 6 m}, expect: {status: fail, demand: 40}}

  - id: rpa2024.column.aspect
    clause: 7.4.1
    title: {en: Ratio of the sides, fr: Rapport des côtés}
    basis: corroborated
    check: max(b, h) / min(b, h) < 4
    examples:
      - {given: {h: 119 cm}, expect: {status: pass}}
      - {given: {b: 160 cm}, expect: {status: fail, demand: 4}}

  - id: rpa2024.column.minimum_steel
    clause: 7.4.2
    title: {en: Least longitudinal steel, fr: Pourcentage minimal d'armatures longitudinales}
    basis: corroborated
    check: A_s / B >= column_steel(zone)
    unit: "%"
    examples:
      - {given: {A_s: 12 cm2}, expect: {status: pass, demand: 0.9, capacity: 1}}
      - {given: {A_s: 9 cm2}, expect: {status: fail}}

  - id: rpa2024.column.maximum_steel
    clause: 7.4.2
    title: {en: Most longitudinal steel, fr: Pourcentage maximal d'armatures longitudinales}
    basis: single_source
    check: A_s / B <= 4 * percent
    unit: "%"
    examples:
      - {given: {A_s: 48 cm2}, expect: {status: pass}}
      - {given: {A_s: 48.1 cm2}, expect: {status: fail}}

  - id: rpa2024.column.bar_diameter
    clause: 7.4.2
    title: {en: Least diameter of the bars, fr: Diamètre minimal des barres}
    basis: corroborated
    check: phi_min >= 12 * mm
    unit: mm
    examples:
      - {given: {phi_min: 12 mm}, expect: {status: pass}}
      - {given: {phi_min: 10 mm}, expect: {status: fail, demand: 12}}

  - id: rpa2024.column.bar_pitch
    clause: 7.4.2
    title: {en: Distance between bars on a face, fr: Distance entre les barres d'une face}
    basis: corroborated
    check: pitch_max <= (15 * cm if high_zone else 20 * cm)
    unit: cm
    given: {pitch_max: 18 cm}
    examples:
      - {expect: {status: pass, capacity: 20}}
      - {given: {zone: IV}, expect: {status: fail, capacity: 15}}

  - id: rpa2024.column.mid_bars
    clause: 7.4.2
    title: {en: A bar between the corners of each face, fr: Une barre entre les angles de chaque face}
    basis: corroborated
    when: not section.round
    check: min(layout.n_b, layout.n_h) >= 1
    examples:
      - {given: {layout.n_b: 1, layout.n_h: 1}, expect: {status: pass}}
      - {given: {layout.n_b: 0, layout.n_h: 2}, expect: {status: fail}}

  - id: rpa2024.column.tie_diameter
    clause: 7.4.2
    title: {en: Least diameter of the ties, fr: Diamètre minimal des cadres}
    basis: single_source
    check: phi_t >= 6 * mm
    unit: mm
    examples:
      - {given: {phi_t: 6 mm}, expect: {status: pass}}
      - {given: {phi_t: 5 mm}, expect: {status: fail, demand: 6}}

  - id: rpa2024.column.tie_spacing_ends
    clause: 7.4.2
    title: {en: Spacing of ties in the end zones, fr: Espacement des cadres en zone nodale}
    basis: single_source
    let:
      b_0: min(b, h) - 2 * (c_nom + phi_t) -> cm
      t_max: >-
        min(b_0 / 3, 10 * cm, 6 * phi_min) if high_zone else min(10 * phi_min, 12.5 * cm) -> cm
    check: t_end <= t_max
    unit: cm
    given: {t_end: 10 cm, phi_min: 20 mm, c_nom: 2 cm, phi_t: 10 mm}
    examples:
      - {expect: {status: pass, capacity: 12.5}}
      - {given: {phi_min: 12 mm}, expect: {status: pass, capacity: 12}}
      - {given: {zone: IV}, expect: {status: fail, capacity: 8}}
      - {given: {zone: IV, b: 40 cm}, expect: {status: pass, capacity: 10}}
      - {given: {zone: IV, phi_min: 12 mm}, expect: {status: fail, capacity: 7.2}}

  - id: rpa2024.column.tie_spacing
    clause: 7.4.2
    title: {en: Spacing of ties between the end zones, fr: Espacement des cadres en zone courante}
    basis: single_source
    check: s_t <= (min(b / 2, h / 2, 10 * phi_min) if high_zone else 15 * phi_min)
    unit: cm
    given: {s_t: 18 cm, phi_min: 16 mm}
    examples:
      - {expect: {status: pass, capacity: 24}}
      - {given: {zone: IV}, expect: {status: fail, capacity: 15}}
      - {given: {zone: IV, b: 50 cm}, expect: {status: fail, capacity: 16}}
      - {given: {zone: IV, b: 50 cm, phi_min: 25 mm}, expect: {status: pass, capacity: 20}}

  - id: rpa2024.column.end_zone
    clause: 7.4.2
    title: {en: Length of the end zones, fr: Longueur de la zone nodale}
    basis: single_source
    when: given(links.end_spacing) and t_end < s_t
    # In a short column the two zones meet.
    check: end_zone >= (h_e / 2 if h_e < 3 * max(b, h) else max(1.5 * max(b, h), h_e / 6, 60 * cm))
    unit: cm
    given: {links.end_spacing: 10 cm, s_t: 15 cm, end_zone: 60 cm}
    examples:
      - {given: {h: 30 cm}, expect: {status: pass, demand: 60}}
      - {given: {length: 4.2 m}, expect: {status: fail, demand: 70}}
      - {given: {h: 80 cm}, expect: {status: fail, demand: 120}}
      - {given: {h: 101 cm}, expect: {status: fail, demand: 150}}

  - id: rpa2024.column.minimum_ties
    clause: 7.4.2
    title: {en: Least transverse steel, fr: Pourcentage minimal d'armatures transversales}
    basis: single_source
    let:
      needed: max(tie_ratio(lambda_h) * b, tie_ratio(lambda_b) * h * legs_ratio) -> cm2/m
    check: A_t / s_t >= needed
    unit: cm2/m
    given: {A_t: 2.01 cm2, s_t: 15 cm}
    examples:
      - {expect: {status: pass, demand: 12, capacity: 13.4}, working: 0.3 % x 40 cm}
      - {given: {buckling_length: 1.6 m}, expect: {status: fail, demand: 16.5}, working: 0.55 % x 30 cm}
      - {given: {buckling_length: 0.8 m}, expect: {status: fail, demand: 32}, working: 0.8 % x 40 cm}

  - id: rpa2024.column.ties
    clause: 7.4.2
    title: {en: Ties for the seismic shear, fr: Cadres sous l'effort tranchant sismique}
    basis: single_source
    situations: [accidental]
    let:
      needed: >-
        max(rho_a(lambda_h) * abs(V) / h, rho_a(lambda_b) * abs(Vy) / b * legs_ratio) / fyk_t
        -> cm2/m
    check: A_t / s_t >= needed
    unit: cm2/m
    given: {A_t: 2.01 cm2, s_t: 15 cm, fyk_t: 400 MPa}
    examples:
      - {given: {V: -80 kN, buckling_length: 2 m}, expect: {status: pass, demand: 12.5}}
      - {given: {V: 80 kN, buckling_length: 1.99 m}, expect: {status: fail, demand: 18.75}}
      - {given: {Vy: 72 kN}, expect: {status: fail, demand: 15}, working: 2.5 x 72 / (0.3 x 400000)}

  - id: rpa2024.column.shear_stress
    clause: 7.4.3
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: single_source
    situations: [accidental]
    let:
      h_governs: tau_h / rho_d(lambda_h) >= tau_b / rho_d(lambda_b)
      tau_u: tau_h if h_governs else tau_b -> MPa
      tau_lim: rho_d(lambda_h if h_governs else lambda_b) * fc28 -> MPa
    check: tau_u <= tau_lim
    unit: MPa
    given: {c_bar: 4 cm}
    examples:
      - {given: {V: 162 kN, buckling_length: 2 m}, expect: {status: pass, demand: 1.5, capacity: 1.875}}
      - {given: {V: -162 kN, buckling_length: 1.99 m}, expect: {status: fail, capacity: 1}}
      - {given: {Vy: 208 kN}, expect: {status: fail, demand: 2}, working: 208 / (0.40 x 0.26)}
