# EN 1991-1-4: the force on the whole building. For wind along x, the façade is L_y wide.
applies_to: building
variants: [{d: x, o: y}, {d: y, o: x}]
when: applies
valid:
  - test: h_N <= 200 * m
    reason: {en: EN 1991-1-4 stops at 200 m, fr: l'EN 1991-1-4 s'arrête à 200 m}

parameters:
  wall_friction:
    title:
      en: "Friction of the wind on walls and roof: 0.01 smooth, 0.02 rough, 0.04 ribbed"
      fr: "Frottement du vent sur les parois : 0,01 lisses, 0,02 rugueuses, 0,04 nervurées"
    default: 0.04
    min: 0.01
    max: 0.04
    clause: EN 1991-1-4, table 7.10
    basis: unverified
  imposed_with_wind:
    title:
      en: "psi0 of the imposed load beside the wind: 0.7, or 1 for storage"
      fr: "psi0 des charges d'exploitation avec le vent : 0,7, ou 1 en stockage"
    default: 1
    min: 0.7
    max: 1
    clause: EN 1990, table A1.1
    basis: unverified

tables:
  # The two faces never peak together.
  correlation:
    clause: EN 1991-1-4, 7.2.2
    basis: unverified
    interpolate: true
    outside: clamp
    values: {1: 0.85, 5: 1}
  # By concrete code and situation. Each is taken along x and along y, with both signs.
  combinations:
    clause: EN 1990, table A1.2(B); BAEL A.3.3; CCBA 68
    basis: unverified
    values:
      ec2:
        uls:
          wind_leads: {G: 1.35, psi_Q: 1.5, W: 1.5}
          imposed_leads: {G: 1.35, Q: 1.5, W: 0.9}
          light: {G: 1, W: 1.5}
        sls:
          wind_leads: {G: 1, psi_Q: 1, W: 1}
          imposed_leads: {G: 1, Q: 1, W: 0.6}
      bael91:
        uls:
          wind_leads: {G: 1.35, Q: 1, W: 1.5}
          imposed_leads: {G: 1.35, Q: 1.5, W: 1}
          light: {G: 1, W: 1.5}
        sls:
          wind_leads: {G: 1, Q: 0.77, W: 1}
          imposed_leads: {G: 1, Q: 1, W: 0.77}
      ccba68:
        first_kind:
          wind: {G: 1, Q: 1, W: 1}
        second_kind:
          wind: {G: 1, Q: 1.5, W: 1.5}
          light: {G: 1, W: 1.5}

define:
  psi: imposed_with_wind
  W_i: G_i
  line_of_force_$d(side): L_$o / 2 + 0 * side * h

  # Annex B, with the damping of a concrete building and none from the air.
  z_s: max(0.6 * h_N, z_min) -> m
  I_s: turbulence(z_s)
  v_s: roughness(z_s) * c_o * v_b -> m/s
  L_s: 300 * m * (z_s / (200 * m))**(0.67 + 0.05 * ln(z_0 / m)) -> m
  B2_$d: 1 / (1 + 0.9 * ((L_$o + h_N) / L_s)**0.63)
  n_1_$d:
    value: 1 / either(either(T_firm_$d, derived.lateral.ec1.period.$d), h_N / (46 * m) * s)
    unit: Hz
    note: {en: 46 / h when no period is known, fr: 46 / h si aucune période n'est connue}
  f_L_$d: n_1_$d * L_s / v_s
  S_L_$d: 6.8 * f_L_$d / (1 + 10.2 * f_L_$d)**(5/3)
  admittance(eta): 1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2)
  R_h_$d: admittance(4.6 * h_N * f_L_$d / L_s)
  R_b_$d: admittance(4.6 * L_$o * f_L_$d / L_s)
  R2_$d: pi**2 / (2 * 0.10) * S_L_$d * R_h_$d * R_b_$d
  nu_$d: max(n_1_$d * sqrt(R2_$d / (B2_$d + R2_$d)), 0.08 / s) -> Hz
  k_p_$d: max(sqrt(2 * ln(600 * s * nu_$d)) + 0.6 / sqrt(2 * ln(600 * s * nu_$d)), 3)
  cscd_$d: >-
    site.wind.structural_factor.$d if given(site.wind.structural_factor.$d)
    else (1 + 2 * k_p_$d * I_s * sqrt(B2_$d + R2_$d)) / (1 + 7 * I_s)

  # Table 7.1 stops at h/d = 5; a more slender building needs its force coefficient.
  w_$d: >-
    site.wind.force_coefficient.$d * q_p_$d
    if given(site.wind.force_coefficient.$d) or h_N > 5 * L_$d
    else correlation(h_N / L_$d) * (c_pe_D_$d * q_p_$d - c_pe_E_$d * q_p) -> kPa
  F_fr_$d: >-
    wall_friction * q_p * (2 * h_N + L_$o) * max(L_$d - min(2 * L_$o, 4 * h_N), 0)
    if (2 * h_N + L_$o) * L_$d > 8 * L_$o * h_N else 0 -> kN
  strip_$d: cscd_$d * w_$d * L_i_$o * h + F_fr_$d * h / h_N -> kN
  F_$d: floor_share(strip_$d) -> kN
  F_w_$d: sum(strip_$d) -> kN

given:
  site.wind: true
  v_b: 30 m/s
  terrain: "0"
  h_N: 20 m
  h: [10 m, 10 m]
  q_p: 2 kPa
  q_p_$d: 2 kPa

quantities:
  - id: ec1.wind.structural_factor.$d
    clause: EN 1991-1-4, 6.3, annex B
    title: {en: "Structural factor, wind along $d", fr: "Coefficient structural, vent selon $d"}
    basis: unverified
    value: cscd_$d
    given: {h_N: 22.5 m, L_$o: 48 m}
    examples:
      - given: {T_firm_$d: 1 s}
        expect: {L_s: 107.8 m, B2_$d: 0.592, R2_$d: 0.1688, k_p_$d: 3.538, value: 0.9464}
        tolerance: 0.002
        working: f_L 2.739, S_L 0.06829, R_h 0.3085, R_b 0.1624
      - {expect: {n_1_$d: 2.044 Hz}}
      - {given: {R2_$d: 0}, expect: {k_p_$d: 3, nu_$d: 0.08 Hz}, tolerance: 0.0001}
      - given: {T_firm_$d: 4 s}
        working: f_L 0.6847; R2 2.3065; nu 0.2230 Hz
        expect: {R_h_$d: 0.6749764, k_p_$d: 3.321068}
        tolerance: 0.00005

  - id: ec1.wind.force.$d
    clause: EN 1991-1-4, 5.3
    title: {en: "Wind force along $d", fr: "Force du vent selon $d"}
    basis: unverified
    value: F_w_$d
    unit: kN
    required: true
    given: {cscd_$d: 0.9, L_$o: 10 m, L_i_$o: 10 m}
    examples:
      - {given: {L_$d: 20 m}, expect: {value: 397.8}, working: 0.9 x 0.85 x 1.3 x 2 x 200}
      - {given: {L_$d: 4 m}, expect: {value: 540}, working: 0.9 x 1 x 1.5 x 2 x 200}
      - {given: {L_$d: 80 m}, expect: {value: 546}, working: 0.9 x 0.85 x 1 x 2 x 200 + 0.04 x 2 x 50 x 60}
      - {given: {L_$d: 32 m}, expect: {F_fr_$d: 0}}
      - {given: {L_$d: 33 m}, expect: {F_fr_$d: 52 kN}}
      - {given: {L_$d: 3.9 m}, expect: {status: incomplete}}
      - {given: {L_$d: 3.9 m, site.wind.force_coefficient.$d: 2}, expect: {value: 720}}
      - {given: {L_$d: 100 m, L_$o: 50 m}, working: 0.04 x 2 x 90 x (100 - 4 x 20), expect: {F_fr_$d: 144 kN}}
      - {given: {L_$d: 10 m}, working: 0.9 x 0.8875 x 1.35 x 2 x 200, expect: {value: 431.32}, tolerance: 0.0005}
      - {given: {L_$d: 50 m, h_N: 200.1 m}, expect: {status: out_of_scope}}

  - id: ec1.wind.design_force.$d
    clause: EN 1990, table A1.2
    title: {en: "Wind force along $d at the ultimate limit state", fr: "Force du vent selon $d à l'ELU"}
    basis: unverified
    value: 1.5 * F_w_$d
    unit: kN
    examples: [{given: {F_w_$d: 400 kN}, expect: {value: 600}}]

  - id: ec1.wind.storey_force.$d
    clause: EN 1991-1-4, 5.3
    title: {en: "Wind force on the floor along $d", fr: "Force du vent au plancher selon $d"}
    basis: unverified
    each: true
    value: F_$d
    unit: kN
    examples: [{given: {strip_$d: [100 kN, 140 kN]}, expect: {value: [120, 70]}}]

rules:
  - id: ec1.wind.overturning.$d
    clause: EN 1990, table A1.2(A)
    title: {en: "Overturning by the wind along $d", fr: "Renversement sous le vent selon $d"}
    basis: unverified
    let: {M_w: base_moment(F_$d) + F_w_$d * depth -> kN.m}
    check: 1.5 * M_w <= 0.9 * G_total * arm_$d
    unit: kN.m
    given: {strip_$d: [100 kN, 140 kN], depth: 1 m, G_total: 2000 kN}
    examples:
      - {given: {arm_$d: 5 m}, expect: {status: pass, demand: 4260, capacity: 9000}}
      - {given: {arm_$d: 2 m}, expect: {status: fail}}

  - id: ec1.wind.sliding.$d
    clause: EN 1990, table A1.2(A)
    title: {en: "Sliding under the wind along $d", fr: "Glissement sous le vent selon $d"}
    basis: unverified
    check: 1.5 * F_w_$d <= 0.9 * G_total * friction
    unit: kN
    given: {F_w_$d: 400 kN, G_total: 2000 kN}
    examples:
      - {given: {friction: 0.5}, expect: {status: pass, demand: 600, capacity: 900}}
      - {given: {friction: 0.3}, expect: {status: fail}}

  - id: ec1.wind.storey_model
    clause: EN 1990, 5.1
    title:
      en: The storey model is whole, and holds every floor along x, along y and in torsion
      fr: Le modèle à étages est complet, et tient chaque plancher selon x, selon y et en torsion
    basis: unverified
    when: modelled
    check: storey_model_holds
    given: {modelled: true, placed: true, x_G: 5 m, y_G: 5 m, l_s: 4 m}
    examples:
      - {given: {derived.lateral.braced: true}, expect: {status: pass}}
      - {given: {derived.lateral.braced: false}, expect: {status: fail}}
