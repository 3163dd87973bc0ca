# For wind along x, the façade is L_y wide.
applies_to: building
variants: [{d: x, o: y}, {d: y, o: x}]
valid:
  - test: h_N <= 500 * m
    reason: {en: the law for height stops at 500 m, fr: la loi de hauteur s'arrête à 500 m}

parameters:
  strouhal:
    title:
      en: Strouhal number, from 0.25 to 0.30 for a prism
      fr: Nombre de Strouhal, de 0,25 à 0,30 pour un prisme
    default: 0.30
    min: 0.25
    max: 0.30
    basis: single_source
  stability_safety:
    title:
      en: Safety against overturning, sliding and uplift under the extreme wind
      fr: Sécurité au renversement, au glissement et au soulèvement sous vent extrême
    default: 1.5
    min: 1
    basis: unverified

tables:
  global_factor:
    basis: single_source
    interpolate: m
    outside: clamp
    values: {30: 0.7, 60: 1}

define:
  applies: true
  W_i: G_i
  line_of_force_$d(side): L_$o / 2 + 0 * side * h
  q_10: site.wind.pressure
  k_s: site.wind.site_factor
  k_m: {value: "either(site.wind.mask_factor, 1)", note: {en: No shelter unless the site says, fr: Sans masque si le site ne le précise pas}}
  delta: site.wind.size_factor
  at_height(H): q_10 * 2.5 * (H + 18 * m) / (H + 60 * m)
  # Shelter and size together take off a third at most, and the result is bounded.
  corrected(q): min(max(q * max(k_m * delta, 0.67), 30 * daN / m2), 170 * daN / m2)
  pressure(H): corrected(k_s * at_height(H))
  q_H: at_height(h_N) -> daN/m2
  q_site: k_s * q_H -> daN/m2
  q_n: corrected(q_site) -> daN/m2
  theta: global_factor(h_N)
  beta_$d: max(theta * (1 + site.wind.response.$d * site.wind.pulsation), 1)
  C_t_$d: site.wind.drag.$d
  T_n_$d: C_t_$d * beta_$d * q_n * L_$o -> daN/m
  q_mean: (pressure(z - h) + 4 * pressure(z - h / 2) + pressure(z)) / 6 -> daN/m2
  strip_$d: C_t_$d * beta_$d * q_mean * L_i_$o * h -> kN
  F_$d: floor_share(strip_$d) -> kN
  H_n_$d: sum(strip_$d) -> kN
  H_e_$d: 1.75 * H_n_$d -> kN
  T_$d: >-
    either(either(T_firm_$d, derived.lateral.nv65.period.$d), 0.09 * (h_N / m) / sqrt(L_$d / m) * s)
    -> s

given: {q_10: 70 daN/m2, k_s: 1, delta: 0.8, h_N: 10 m, h: [5 m, 5 m], C_t_$d: 1.3}

quantities:
  - id: nv65.pressure
    clause: III, 1.2
    title: {en: Corrected normal pressure at the top, fr: Pression normale corrigée au sommet}
    basis: single_source
    value: q_n
    unit: daN/m2
    examples:
      - {expect: {value: 56, q_H: 70 daN/m2}}
      - {given: {h_N: 45 m, k_s: 1.3}, expect: {value: 109.2}, working: 70 x 1.5 x 1.3 x 0.8}
      - {given: {k_m: 0.75}, expect: {value: 46.9}, working: 0.75 x 0.8 is raised to 0.67}
      - {given: {q_10: 35 daN/m2}, expect: {value: 30}}
      - {given: {q_10: 250 daN/m2}, expect: {value: 170}}

  - id: nv65.dynamic_factor.$d
    clause: III, 1.511
    title: {en: "Dynamic factor, wind along $d", fr: "Coefficient de majoration dynamique, vent selon $d"}
    basis: corroborated
    value: beta_$d
    given: {site.wind.response.$d: 2, site.wind.pulsation: 0.3}
    examples:
      - {given: {h_N: 30 m}, expect: {value: 1.12}}
      - {given: {h_N: 45 m}, expect: {value: 1.36}}
      - {given: {h_N: 61 m}, expect: {value: 1.6}}
      - {given: {site.wind.response.$d: 0.5}, expect: {value: 1}}

  - id: nv65.drag.$d
    clause: III, 2.16
    title: {en: "Normal drag at the top, wind along $d", fr: "Traînée normale au sommet, vent selon $d"}
    basis: single_source
    value: T_n_$d
    unit: daN/m
    examples: [{given: {beta_$d: 1.1, L_$o: 20 m}, expect: {value: 1601.6}}]

  - id: nv65.extreme_drag.$d
    clause: III, 1.2
    title: {en: "Extreme drag at the top, wind along $d", fr: "Traînée extrême au sommet, vent selon $d"}
    basis: corroborated
    value: 1.75 * T_n_$d
    unit: daN/m
    examples: [{given: {T_n_$d: 1000 daN/m}, expect: {value: 1750}}]

  - id: nv65.force.$d
    clause: III, 2.16
    title: {en: "Normal wind force along $d", fr: "Force du vent normal selon $d"}
    basis: single_source
    value: H_n_$d
    unit: kN
    required: true
    examples:
      - given: {beta_$d: 1, L_i_$o: 20 m}
        expect: {value: 128.33}
        tolerance: 0.0005
        working: 1.3 x 20 x 0.56 x 2.5 x (10 - 42 ln(70/60))

  - id: nv65.extreme_force.$d
    clause: III, 1.2
    title: {en: "Extreme wind force along $d", fr: "Force du vent extrême selon $d"}
    basis: corroborated
    value: H_e_$d
    unit: kN
    examples: [{given: {H_n_$d: 100 kN}, expect: {value: 175}}]

  - id: nv65.storey_force.$d
    clause: III, 2.16
    title: {en: "Normal wind force on the floor along $d", fr: "Force du vent normal au plancher selon $d"}
    basis: single_source
    each: true
    value: F_$d
    unit: kN
    examples: [{given: {strip_$d: [60 kN, 70 kN]}, expect: {value: [65, 35]}}]

rules:
  - id: nv65.size_factor
    clause: R-III-2
    title:
      en: From 50 m up, size takes off a tenth at most
      fr: À partir de 50 m, l'effet des dimensions retire au plus un dixième
    basis: unverified
    when: h_N >= 50 * m
    check: delta >= 0.90
    examples:
      - {given: {h_N: 50 m}, expect: {status: fail, demand: 0.9}}
      - {given: {h_N: 50 m, delta: 0.9}, expect: {status: pass}}
      - {given: {h_N: 49.9 m}, expect: {status: not_applicable}}
      - {given: {h_N: 501 m}, expect: {status: out_of_scope}}

  - id: nv65.shelter
    clause: III, 1.2
    title:
      en: The site and mask factors are no lower than those of a sheltered building
      fr: Les coefficients de site et de masque ne sont pas inférieurs à ceux d'un bâtiment protégé
    basis: unverified
    check: k_s >= 0.8 and k_m >= 0.75
    examples:
      - {given: {k_s: 0.8, k_m: 0.75}, expect: {status: pass}}
      - {given: {k_s: 0.79}, expect: {status: fail}}
      - {given: {k_m: 0.74}, expect: {status: fail}}

  - id: nv65.vortex.$d
    clause: III, 1.52
    title:
      en: "Vortices of the wind along $d set off no resonance below 25 m/s"
      fr: "Les tourbillons du vent selon $d n'entrent pas en résonance sous 25 m/s"
    basis: single_source
    # They shake the building across the wind.
    let: {V_cr: L_$o / (strouhal * T_$o) -> m/s}
    check: V_cr > 25 * m / s
    unit: m/s
    examples:
      - {given: {L_$o: 9 m, h_N: 30 m}, expect: {status: pass, capacity: 33.33, demand: 25}}
      - {given: {L_$o: 9 m, T_firm_$o: 1.2 s}, expect: {status: fail, capacity: 25}}

  - id: nv65.uplift
    clause: III, 2.16
    title: {en: Uplift under the extreme wind, fr: Portance sous vent extrême}
    basis: single_source
    let:
      U_n: site.wind.uplift * q_n * L_x * L_y -> kN
      U_e: 1.75 * U_n -> kN
    check: stability_safety * U_e <= G_total
    unit: kN
    given: {site.wind.uplift: 0.8, q_n: 1 kPa, L_x: 20 m, L_y: 10 m}
    examples:
      - {given: {G_total: 5000 kN}, expect: {status: pass, demand: 420}}
      - {given: {G_total: 400 kN}, expect: {status: fail}}

  - id: nv65.overturning.$d
    clause: III, 2.16
    title: {en: "Overturning by the extreme wind along $d", fr: "Renversement sous vent extrême selon $d"}
    basis: unverified
    let:
      M_e: 1.75 * base_moment(F_$d) + H_e_$d * depth -> kN.m
      U_e: 1.75 * site.wind.uplift * q_n * L_x * L_y -> kN
    check: stability_safety * M_e <= (G_total - U_e) * arm_$d
    unit: kN.m
    given: {strip_$d: [60 kN, 100 kN], depth: 1 m, G_total: 1280 kN, arm_$d: 5 m}
    examples:
      - given: {site.wind.uplift: 0.8, q_n: 1 kPa, L_x: 20 m, L_y: 10 m}
        expect: {status: pass, demand: 2782.5, capacity: 5000}
      - {given: {U_e: 800 kN}, expect: {status: fail}}

  - id: nv65.sliding.$d
    clause: III, 2.16
    title: {en: "Sliding under the extreme wind along $d", fr: "Glissement sous vent extrême selon $d"}
    basis: unverified
    let: {U_e: 1.75 * site.wind.uplift * q_n * L_x * L_y -> kN}
    check: stability_safety * H_e_$d <= (G_total - U_e) * friction
    unit: kN
    given: {H_e_$d: 300 kN, G_total: 1280 kN, site.wind.uplift: 0.8, q_n: 1 kPa, L_x: 20 m, L_y: 10 m}
    examples:
      - {given: {friction: 0.5}, expect: {status: pass, demand: 450, capacity: 500}}
      - {given: {friction: 0.4}, expect: {status: fail}}

  - id: nv65.storey_model
    clause: III, 1.5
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
