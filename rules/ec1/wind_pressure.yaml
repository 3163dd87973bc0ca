# EN 1991-1-4: the wind at the site, and its pressure on the walls of a rectangular building.
applies_to: building
variants: [{d: x, o: y}, {d: y, o: x}]
when: applies
valid:
  - test: h_N <= 200 * m
    reason: {en: EN 1991-1-4 stops at 200 m, fr: l'EN 1991-1-4 s'arrête à 200 m}

parameters:
  air_density:
    title: {en: "Density of the air, in kg/m3", fr: "Masse volumique de l'air, en kg/m3"}
    default: 1.25
    min: 1.1
    max: 1.4
    clause: EN 1991-1-4, 4.5
    basis: single_source

tables:
  roughness_length:
    clause: EN 1991-1-4, table 4.1
    basis: single_source
    unit: m
    values: {0: 0.003, I: 0.01, II: 0.05, III: 0.3, IV: 1}
  least_height:
    clause: EN 1991-1-4, table 4.1
    basis: single_source
    unit: m
    values: {0: 1, I: 1, II: 2, III: 5, IV: 10}
  # By zone and h/d, for areas of 10 m2 and more. D faces the wind and E lies behind.
  wall_coefficient:
    clause: EN 1991-1-4, table 7.1
    basis: single_source
    interpolate: true
    outside: clamp
    values:
      D: {0.25: 0.7, 1: 0.8}
      E: {0.25: -0.3, 1: -0.5, 5: -0.7}
  side_coefficient:
    clause: EN 1991-1-4, table 7.1
    basis: single_source
    values: {A: {1: -1.4, 10: -1.2}, B: {1: -1.1, 10: -0.8}, C: {1: -0.5, 10: -0.5}}

define:
  applies: given(site.wind)
  v_b: site.wind.speed
  terrain: site.wind.terrain
  z_0: roughness_length(terrain) -> m
  z_min: least_height(terrain) -> m
  k_r: 0.19 * (z_0 / (0.05 * m))**0.07
  c_o:
    value: either(site.wind.orography, 1)
    note: {en: Flat ground unless the site says, fr: Terrain plat si le site ne le précise pas}
  rho: air_density * 0.001 * kN * s**2 / m4
  roughness(height): k_r * ln(max(height, z_min) / z_0)
  turbulence(height): 1 / (c_o * ln(max(height, z_min) / z_0))
  peak_pressure(height): (1 + 7 * turbulence(height)) * rho / 2 * (roughness(height) * c_o * v_b)**2

  c_r: roughness(h_N)
  v_m: c_r * c_o * v_b -> m/s
  I_v: turbulence(h_N)
  q_b: rho / 2 * v_b**2 -> kPa
  c_e: (1 + 7 * I_v) * (v_m / v_b)**2
  q_p: c_e * q_b -> kPa

  # The height at which the windward wall's pressure is taken, for the top of each storey.
  z_e_$d: h_N if h_N <= L_$o else L_$o if z <= L_$o else h_N if z > h_N - L_$o else z -> m
  q_p_$d: peak_pressure(z_e_$d) -> kPa
  c_pe_D_$d: wall_coefficient("D", h_N / L_$d)
  c_pe_E_$d: wall_coefficient("E", h_N / L_$d)

given: {site.wind: true, v_b: 30 m/s, terrain: "0", h_N: 22.5 m}

quantities:
  - id: ec1.wind.peak_pressure
    clause: EN 1991-1-4, 4.5
    title: {en: Peak velocity pressure at the top, fr: Pression dynamique de pointe au sommet}
    basis: single_source
    value: q_p
    unit: kPa
    required: true
    examples:
      - {expect: {value: 1.946, k_r: 0.156, c_r: 1.392, I_v: 0.1121, c_e: 3.46}}
      - given: {terrain: IV, h_N: 6 m}
        expect: {value: 0.6616}
        working: at z_min = 10 m, c_r is 0.2343 x 2.3026 = 0.5396, and 4.040 x 0.2911 x 0.5625
      - {given: {h_N: 200.1 m}, expect: {status: out_of_scope}}
      - {given: {terrain: "0", h_N: 50 cm}, working: at 1 m, expect: {z_0: 0.003 m, value: 1.0191}, tolerance: 0.002}
      - {given: {terrain: I, h_N: 50 cm}, working: at 1 m, expect: {z_0: 0.01 m, value: 0.86631}, tolerance: 0.002}
      - {given: {terrain: II, h_N: 50 cm}, working: at 2 m, expect: {z_0: 0.05 m, value: 0.80068}, tolerance: 0.002}
      - {given: {terrain: III, h_N: 50 cm}, working: at 5 m, expect: {z_0: 0.3 m, value: 0.72048}, tolerance: 0.002}

  - id: ec1.wind.profile.$d
    clause: EN 1991-1-4, 7.2.2
    title:
      en: "Peak pressure on the windward wall, wind along $d"
      fr: "Pression de pointe sur la face au vent, vent selon $d"
    basis: unverified
    each: true
    value: q_p_$d
    unit: kPa
    given: {h: [5 m, 5 m, 5 m, 5 m, 5 m, 5 m], h_N: 30 m}
    examples:
      - {given: {L_$o: 30 m}, expect: {z_e_$d: [30 m, 30 m, 30 m, 30 m, 30 m, 30 m]}}
      - {given: {L_$o: 15 m}, expect: {z_e_$d: [15 m, 15 m, 15 m, 30 m, 30 m, 30 m]}}
      - {given: {L_$o: 10 m}, expect: {z_e_$d: [10 m, 10 m, 15 m, 20 m, 30 m, 30 m]}}
      - {given: {L_$o: 15 m, h: [15 m, 15 m]}, working: (4.8) at 15 and 30 m, expect: {value: [1.81, 2.045]}}

  - id: ec1.wind.windward_pressure.$d
    clause: EN 1991-1-4, 7.2.2
    title: {en: "Pressure on zone D, wind along $d", fr: "Pression sur la zone D, vent selon $d"}
    basis: single_source
    value: c_pe_D_$d * q_p
    unit: kPa
    given: {q_p: 2 kPa, h_N: 20 m}
    examples:
      - {given: {L_$d: 100 m}, expect: {value: 1.4}}
      - {given: {L_$d: 32 m}, expect: {value: 1.5}, tolerance: 0.0005}
      - {given: {L_$d: 4 m}, expect: {value: 1.6}}

  - id: ec1.wind.leeward_pressure.$d
    clause: EN 1991-1-4, 7.2.2
    title: {en: "Pressure on zone E, wind along $d", fr: "Pression sur la zone E, vent selon $d"}
    basis: single_source
    value: c_pe_E_$d * q_p
    unit: kPa
    given: {q_p: 2 kPa, h_N: 20 m}
    examples:
      - {given: {L_$d: 80 m}, expect: {value: -0.6}}
      - {given: {L_$d: 20 m}, expect: {value: -1.0}}
      - {given: {L_$d: 4 m}, expect: {value: -1.4}}

  - id: ec1.wind.side_pressure
    clause: EN 1991-1-4, 7.2.2
    title: {en: Greatest suction on the side walls, fr: Plus forte dépression sur les faces latérales}
    basis: single_source
    let:
      w_A: side_coefficient("A", "10") * q_p -> kPa
      w_B: side_coefficient("B", "10") * q_p -> kPa
      w_C: side_coefficient("C", "10") * q_p -> kPa
    value: min(w_A, w_B, w_C)
    unit: kPa
    examples: [{given: {q_p: 2 kPa}, expect: {value: -2.4, w_B: -1.6 kPa, w_C: -1 kPa}}]

  - id: ec1.wind.local_side_pressure
    clause: EN 1991-1-4, 7.2.2
    title:
      en: Greatest suction on a square metre of side wall
      fr: Plus forte dépression sur un mètre carré de face latérale
    basis: single_source
    let:
      w_A: side_coefficient("A", "1") * q_p -> kPa
      w_B: side_coefficient("B", "1") * q_p -> kPa
      w_C: side_coefficient("C", "1") * q_p -> kPa
    value: min(w_A, w_B, w_C)
    unit: kPa
    examples: [{given: {q_p: 2 kPa}, expect: {value: -2.8, w_B: -2.2 kPa, w_C: -1 kPa}}]

not_checked:
  - clause: EN 1991-1-4, 7.1.2
    en: Torsion from uneven wind; the force acts at the middle of the façade.
    fr: La torsion due à un vent dissymétrique ; la force agit au milieu de la façade.
  - clause: EN 1991-1-4, 7.2.3 to 7.4
    en: Roofs, parapets, internal pressure, and plans that are not rectangles.
    fr: Toitures, acrotères, pression intérieure, et plans non rectangulaires.
  - clause: EN 1991-1-4, annexes A, E
    en: Orography, which is an input; taller neighbours; vortex shedding, galloping and comfort.
    fr: L'orographie, qui est une donnée ; les voisins plus hauts ; tourbillons, galop et confort.
