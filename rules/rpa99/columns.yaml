applies_to: column
when: applies
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

tables:
  column_side:
    clause: 7.4.1
    basis: unverified
    unit: cm
    values:
      rectangle: {I: 25, IIa: 25, IIb: 30, III: 30}
      circle: {I: 25, IIa: 30, IIb: 35, III: 35}
  column_steel:
    clause: 7.4.2.1
    basis: single_source
    unit: "%"
    values: {I: 0.7, IIa: 0.8, IIb: 0.9, III: 0.9}
  tie_ratio:
    clause: 7.4.2.2
    basis: unverified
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
  zone: IIa
  b: 30 cm
  h: 40 cm
  B: 1200 cm2
  section.round: false
  fc28: 25 MPa
  length: 3 m

rules:
  - id: rpa99.column.axial_ratio
    clause: 7.4.3.1
    title: {en: Reduced axial force, fr: Effort normal réduit}
    basis: single_source
    situations: [accidental]
    let: {nu: N / (B * fc28)}
    check: nu <= 0.30
    examples:
      - {given: {N: 900 kN}, expect: {status: pass, demand: 0.30, capacity: 0.30}}
      - {given: {N: 1200 kN}, expect: {status: fail, demand: 0.40}}
      - {given: {N: 100 kN, zone: V}, expect: {status: out_of_scope}}
      - {given: {N: 1200 kN, zone: "0"}, expect: {status: not_applicable}}

  - id: rpa99.column.size
    clause: 7.4.1
    title: {en: Least side or diameter, fr: Plus petite dimension}
    basis: single_source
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

  - id: rpa99.column.aspect
    clause: 7.4.1
    title: {en: Ratio of the sides, fr: Rapport des côtés}
    basis: unverified
    check: max(b, h) / min(b, h) < 4
    examples:
      - {given: {h: 119 cm}, expect: {status: pass}}
      - {given: {b: 160 cm}, expect: {status: fail, demand: 4}}

  - id: rpa99.column.minimum_steel
    clause: 7.4.2.1
    title: {en: Least longitudinal steel, fr: Pourcentage minimal d'armatures longitudinales}
    basis: single_source
    check: A_s / B >= column_steel(zone)
    unit: "%"
    examples:
      - {given: {A_s: 12 cm2}, expect: {status: pass, demand: 0.8, capacity: 1}}
      - {given: {A_s: 9 cm2}, expect: {status: fail}}

  - id: rpa99.column.maximum_steel
    clause: 7.4.2.1
    title: {en: Most longitudinal steel, fr: Pourcentage maximal d'armatures longitudinales}
    basis: single_source
    check: A_s / B <= 4 * percent
    unit: "%"
    examples:
      - {given: {A_s: 48 cm2}, expect: {status: pass}}
      - {given: {A_s: 48.1 cm2}, expect: {status: fail}}

  - id: rpa99.column.steel_at_laps
    clause: 7.4.2.1
    title:
      en: All the bars may be lapped at one level; else stagger the laps
      fr: Toutes les barres peuvent se recouvrir au même niveau ; sinon décaler les recouvrements
    level: guidance
    basis: single_source
    check: 2 * A_s / B <= 6 * percent
    unit: "%"
    examples:
      - {given: {A_s: 36 cm2}, expect: {status: pass}}
      - {given: {A_s: 36.1 cm2}, expect: {status: fail}}

  - id: rpa99.column.bar_diameter
    clause: 7.4.2.1
    title: {en: Least diameter of the bars, fr: Diamètre minimal des barres}
    basis: single_source
    check: phi_min >= 12 * mm
    unit: mm
    examples:
      - {given: {phi_min: 12 mm}, expect: {status: pass}}
      - {given: {phi_min: 10 mm}, expect: {status: fail, demand: 12}}

  - id: rpa99.column.bar_pitch
    clause: 7.4.2.1
    title: {en: Distance between bars on a face, fr: Distance entre les barres d'une face}
    basis: unverified
    check: pitch_max <= (20 * cm if high_zone else 25 * cm)
    unit: cm
    given: {pitch_max: 22 cm}
    examples:
      - {expect: {status: pass, capacity: 25}}
      - {given: {zone: IIb}, expect: {status: fail, capacity: 20}}

  - id: rpa99.column.tie_spacing_ends
    clause: 7.4.2.2
    title: {en: Spacing of ties in the end zones, fr: Espacement des cadres en zone nodale}
    basis: unverified
    check: t_end <= (10 * cm if high_zone else min(10 * phi_min, 15 * cm))
    unit: cm
    given: {t_end: 12 cm, phi_min: 16 mm}
    examples:
      - {expect: {status: pass, capacity: 15}}
      - {given: {phi_min: 12 mm}, expect: {status: pass, capacity: 12}}
      - {given: {zone: IIb}, expect: {status: fail, capacity: 10}}

  - id: rpa99.column.tie_spacing
    clause: 7.4.2.2
    title: {en: Spacing of ties between the end zones, fr: Espacement des cadres en zone courante}
    basis: unverified
    check: s_t <= (min(b / 2, h / 2, 10 * phi_min) if high_zone else 15 * phi_min)
    unit: cm
    given: {s_t: 18 cm, phi_min: 16 mm}
    examples:
      - {expect: {status: pass, capacity: 24}}
      - {given: {zone: IIb}, expect: {status: fail, capacity: 15}}
      - {given: {zone: IIb, b: 50 cm}, expect: {status: fail, capacity: 16}}
      - {given: {zone: IIb, b: 50 cm, phi_min: 25 mm}, expect: {status: pass, capacity: 20}}

  - id: rpa99.column.end_zone
    clause: 7.4.2.1
    title: {en: Length of the end zones, fr: Longueur de la zone nodale}
    basis: unverified
    when: given(links.end_spacing) and t_end < s_t
    check: end_zone >= max(h_e / 6, b, h, 60 * cm)
    unit: cm
    given: {links.end_spacing: 10 cm, s_t: 15 cm, end_zone: 60 cm}
    examples:
      - {given: {h: 30 cm}, expect: {status: pass, demand: 60}}
      - {given: {length: 4.2 m}, expect: {status: fail, demand: 70}}
      - {given: {h: 80 cm}, expect: {status: fail, demand: 80}}

  - id: rpa99.column.minimum_ties
    clause: 7.4.2.2
    title: {en: Least transverse steel, fr: Pourcentage minimal d'armatures transversales}
    basis: unverified
    let:
      needed: max(tie_ratio(lambda_h) * b, tie_ratio(lambda_b) * h * legs_ratio) -> cm2/m
    check: A_t / s_t >= needed
    unit: cm2/m
    given: {A_t: 2.01 cm2, s_t: 15 cm}
    examples:
      - {expect: {status: pass, demand: 12, capacity: 13.4}, working: 0.3 % x 40 cm}
      - {given: {buckling_length: 1.6 m}, expect: {status: fail, demand: 16.5}, working: 0.55 % x 30 cm}
      - {given: {buckling_length: 0.8 m}, expect: {status: fail, demand: 32}, working: 0.8 % x 40 cm}
      - {given: {length: 2.4 m}, expect: {demand: 15}, working: 0.7 x 2.4 / 0.4 = 4.2; 0.5 % x 30 cm}

  - id: rpa99.column.ties
    clause: 7.4.2.2
    title: {en: Ties for the seismic shear, fr: Cadres sous l'effort tranchant sismique}
    basis: unverified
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

  - id: rpa99.column.shear_stress
    clause: 7.4.3.2
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: unverified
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
