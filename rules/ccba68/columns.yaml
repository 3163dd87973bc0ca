applies_to: column

tables:
  place_factor:
    title: {en: Factor θ1 for a column's place, fr: Coefficient θ1 selon la place du poteau}
    clause: art. 32
    basis: unverified
    values: {inner: 1, edge: 1.4, corner: 1.8}

define:
  h_m: min(b, h) -> cm
  l_c: >-
    buckling_length if given(buckling_length) or not given(fixity)
    else 0.7 * length if fixity == "fixed" else length -> cm
  l_cy: buckling_length_y if given(buckling_length_y) else l_c -> cm
  lambda_h: l_c * (4 if section.round else sqrt(12)) / h
  lambda_b: l_cy * (4 if section.round else sqrt(12)) / b
  lambda_: max(lambda_h, lambda_b)

  bent: M != 0 or My != 0
  M_d: abs(M) * amplified(lambda_h) -> kgf.m
  M_dy: abs(My) * amplified(lambda_b) -> kgf.m
  e_ratio: (8 * hypot(M_d, M_dy) / h if section.round else 6 * (M_d / h + M_dy / b)) / N if bent else 0
  sigma_bM: section_concrete_stress(N if bent else undefined, M_d, M_dy, n_eq) -> bar
  sigma_aM: section_steel_stress(N - N_T if bent else undefined, M_d, M_dy, n_eq) -> bar
  phi_f: phi_l -> mm
  omega_f: A_s / (B * (1 - max(1 - 4 * c_bar / b, 0) * max(1 - 4 * c_bar / h, 0)))

  sigma_ent: yield_of(fyk_t, phi_t) -> bar
  web(side): side / 1.4 if section.round else side
  z_h: 7 / 8 * (h - c_bar) -> cm
  z_b: 7 / 8 * (b - c_bar) -> cm
  tau_V: hypot(V / (web(b) * z_h), Vy / (web(h) * z_b)) -> bar
  e_t: h_m / 6 -> cm
  Omega: pi * (h - e_t)**2 / 4 if section.round else (b - e_t) * (h - e_t) -> cm2
  u_t: pi * (h - e_t) if section.round else 2 * (b + h - 2 * e_t) -> cm

given:
  {fck: 270 bar, fyk: 4200 bar, fyk_t: 2400 bar, section.round: false, b: 30 cm, h: 30 cm,
   B: 900 cm2, A_s: 16 cm2, phi_l: 16 mm, phi_min: 16 mm, phi_t: 6 mm, c_bar: 4 cm, c_nom: 2.5 cm,
   buckling_length: 2.1 m, N: 684 kN, links.legs: 2, A_t: 0.565 cm2, s_t: 15 cm,
   construction_joint: true}

rules:
  - id: ccba68.column.compression_steel
    clause: art. 10
    title: {en: Stress of the steel in compression, fr: Contrainte de l'acier comprimé}
    basis: unverified
    situations: [first_kind, second_kind]
    when: bent or N > 0
    let:
      # The slope of the uncracked section is the least that the stress can have.
      sigma_ac: >-
        n_eq * (sigma_b - max(sigma_b - max(sigma_m, 0), 0) * 2 * c_bar / max(b, h) if bent else sigma_b)
        -> bar
    check: sigma_ac <= sigma_a_lim
    unit: bar
    examples:
      - {expect: {status: pass, demand: 900}}
      - given: {M: 50 kN.m, sigma_b: 135 bar, fyk: 2400 bar}
        expect: {status: fail, demand: 1725}
        working: 15 × (135 − 75 × 8 / 30)
      - given: {M: 10 kN.m, My: 10 kN.m, buckling_length: null, fixity: fixed, length: 6 m}
        expect: {lambda_h: 48.50, lambda_b: 48.50, M_d: 19.20 kN.m}
        working: 10 / (1 − 7.6 / (0.3 × π² × 12600 / 48.5²))
      - {given: {M: 10 kN.m, buckling_length: 3 m}, expect: {M_d: 10 kN.m}}
      - {given: {M: 10 kN.m, buckling_length: 8 m}, expect: {M_d: 1000 kN.m}}
      - {given: {M: 10 kN.m, My: 1 kN.m, section.round: true}, expect: {lambda_h: 28, lambda_b: 28}}

  - id: ccba68.column.links
    clause: art. 25
    title: {en: Ties for shear and torsion, fr: Cadres sous l'effort tranchant et la torsion}
    basis: unverified
    situations: [first_kind, second_kind]
    when: sheared
    let:
      a_h: (hypot(V, Vy) if section.round else abs(V)) / (z_h * sigma_at) -> cm2/m
      a_b: abs(Vy) / (z_b * sigma_at) * (max(links.legs, 1) / legs_y if given(legs_y) else 1) -> cm2/m
      a_t: A_t / s_t if links.legs >= 2 else 0 -> cm2/m
    check: max(a_h, a_b) + a_T * max(links.legs, 2) <= a_t
    unit: cm2/m
    examples:
      - {given: {V: 10 kN}, expect: {status: pass, demand: 2.747}, working: 1000 / (22.75 × 1600)}
      - {given: {Vy: -20 kN}, expect: {status: fail, demand: 5.495}}
      - {given: {Vy: -20 kN, legs_y: 4}, expect: {status: pass}}
      - {given: {T: 4 kN.m}, expect: {status: fail, demand: 4}}
      - {given: {T: 4 kN.m, section.round: true}, expect: {Omega: 490.9 cm2}}
      - {given: {V: 10 kN, section.round: true, construction_joint: false}, expect: {tau_V: 2.051 bar}}
      - {given: {Vy: 20 kN, links.legs: 1, legs_y: 2}, expect: {a_b: 2.747 cm2/m}}

  - id: ccba68.column.minimum_steel
    clause: art. 32
    title: {en: Least longitudinal steel, fr: Section minimale d'armatures longitudinales}
    basis: unverified
    situations: [first_kind, second_kind]
    let:
      theta_1:
        value: place_factor(location) if given(location) else place_factor("corner")
        note:
          en: With no `location`, the column is taken at a corner, which needs the most
          fr: Sans `location`, le poteau est supposé d'angle, ce qui est le plus exigeant
      theta_2: 1 + max(l_c, l_cy) / (4 * h_m - 2 * c_nom)
      theta_3: 1 + 2160 * bar / sigma_en
      A_min: >-
        0.00125 * theta_1 * theta_2 * theta_3 * N / (k_s * sigma_b0) if N >= 0
        else 3 * B * sigma_bt / sigma_en -> cm2
      A_fragile: 2 * 0.69 * B * sigma_bt / sigma_en if bent else 0 -> cm2
    check: max(A_min, A_fragile) <= A_s
    unit: cm2
    examples:
      - given: {location: inner}
        expect: {status: pass, demand: 5.421}
        working: 0.00125 × 2.826 × 1.514 × 68400 / 67.5
      - {given: {A_s: 8 cm2}, expect: {status: fail, demand: 9.758}}
      - {given: {N: -10 kN}, expect: {status: pass, demand: 3.729}}
      - {given: {N: 0 kN, M: 1 kN.m}, expect: {status: pass, demand: 1.715}}
      - {given: {location: edge, b: 15 cm, c_nom: 8 cm}, expect: {theta_1: 1.4, theta_2: 5.773}}

  - id: ccba68.column.maximum_steel
    clause: art. 32
    title: {en: Greatest longitudinal steel, fr: Section maximale d'armatures longitudinales}
    basis: unverified
    check: A_s <= 0.05 * B
    unit: cm2
    examples:
      - {expect: {status: pass, capacity: 45}}
      - {given: {A_s: 46 cm2}, expect: {status: fail}}

  - id: ccba68.column.bar_count
    clause: art. 32
    title: {en: Least number of bars, fr: Nombre minimal de barres}
    basis: unverified
    check: (6 if section.round else 4) <= n_bars
    examples:
      - {given: {n_bars: 4}, expect: {status: pass}}
      - {given: {n_bars: 4, section.round: true}, expect: {status: fail, demand: 6}}

  - id: ccba68.column.tie_spacing
    clause: art. 32
    title: {en: Spacing of the ties, fr: Espacement des cadres}
    basis: unverified
    situations: [first_kind, second_kind]
    let:
      relief: max(2 - max(sigma_m, 0) / (k_s * sigma_b0), 1)
      t_max: relief * max(min(100 * phi_t - 15 * phi_l, 15 * phi_min), 0) -> cm
    check: s_t <= t_max
    unit: cm
    examples:
      - {expect: {status: pass, capacity: 26.67}, working: (2 − 60 / 67.5) × 24}
      - {given: {phi_l: 32 mm}, expect: {status: fail, capacity: 13.33}}
      - {given: {N: 900 kN}, expect: {capacity: 24}}
