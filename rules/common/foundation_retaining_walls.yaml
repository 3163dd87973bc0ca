# A cantilever wall. The thrust is horizontal, on the vertical plane through the end of the heel.
# Moments are about the tip of the toe. The earth in front of the wall is not counted.
applies_to: retaining_wall

define:
  t_b: base.thickness
  B_0: base.toe + thickness + base.heel -> m
  r_0: "0"
  r_e: "0"
  rise: base.heel * tan(beta) -> m
  H_v: t_b + height + rise -> m
  theta: atan(k_h / (1 + k_v)) -> deg
  K_a:
    value: >-
      (cos(phi_f - theta) / cos(theta))**2
      / (1 + sqrt(sin(phi_f) * sin(phi_f - beta - theta) / (cos(theta) * cos(beta))))**2
    note: {en: "Coulomb, or Mononobe and Okabe", fr: "Coulomb, ou Mononobe-Okabe"}
  arm: 1 / 2 if shaken else 1 / 3
  earth_thrust(z): f_e * K_a * (1 + k_v) * gamma_f * z**2 / 2 * m
  load_thrust(z): f_q * K_a * (1 + k_v) * q * z / cos(beta) * m
  P_e: earth_thrust(H_v) -> kN
  P_q: load_thrust(H_v) -> kN

  W_stem: gamma_concrete * thickness * height * m -> kN
  W_base: gamma_concrete * t_b * B_0 * m -> kN
  W_fill: gamma_f * base.heel * height * m -> kN
  W_wedge: gamma_f * base.heel * rise / 2 * m -> kN
  W: W_stem + W_base + W_fill + W_wedge -> kN
  W_q: derived.foundation.cases.on_heel * q * base.heel * m -> kN
  f_v: f_g * (1 + k_v)
  N_base: f_v * W + W_q -> kN
  H: P_e + P_q + k_h * W -> kN
  M_stable: >-
    f_v * (W_stem * (base.toe + thickness / 2) + W_base * B_0 / 2 + W_fill * (B_0 - base.heel / 2)
    + W_wedge * (B_0 - base.heel / 3)) + W_q * (B_0 - base.heel / 2) -> kN.m
  M_inertia: >-
    k_h * (W_base * t_b / 2 + (W_stem + W_fill) * (t_b + height / 2)
    + W_wedge * (t_b + height + rise / 3)) -> kN.m
  M_over: (arm * P_e + P_q / 2) * H_v + M_inertia -> kN.m
  M_base:
    value: N_base * B_0 / 2 - M_stable + M_over
    unit: kN.m
    note: {en: "About the centre, towards the toe", fr: "Au centre de la semelle, vers le patin"}
  e: abs(M_base) / N_base -> m
  B_e: max(B_0 - 2 * e, 1 * mm) -> m
  delta: atan(H / N_base) -> deg
  q_max: soil_peak(N_base, M_base, 0, B_0, 1 * m) -> kPa
  q_min: max(N_base * (1 - 6 * e / B_0) / (B_0 * m), 0) -> kPa
  q_ref: (3 * q_max + q_min) / 4 -> kPa
  in_service: derived.foundation.cases.situation in ["sls", "frequent", "quasi_permanent", "first_kind"]

  M_foot: (arm * earth_thrust(height) + (load_thrust(height) + k_h * W_stem) / 2) * height -> kN.m
  V_foot: earth_thrust(height) + load_thrust(height) + k_h * W_stem -> kN
  w_base: f_v * gamma_concrete * t_b * m -> kN/m
  M_toe: soil_moment(N_base, M_base, 0, B_0, 1 * m, base.toe) - w_base * base.toe**2 / 2 -> kN.m
  V_toe: soil_force(N_base, M_base, 0, B_0, 1 * m, base.toe) - w_base * base.toe -> kN
  W_heel: w_base * base.heel + f_v * W_fill + W_q -> kN
  M_heel: >-
    (W_heel / 2 + 2 * f_v * W_wedge / 3) * base.heel
    - soil_moment(N_base, -M_base, 0, B_0, 1 * m, base.heel) -> kN.m
  V_heel: W_heel + f_v * W_wedge - soil_force(N_base, -M_base, 0, B_0, 1 * m, base.heel) -> kN

valid:
  - test: z_w >= H_v - rise
    reason:
      en: water stands above the underside, and the method needs a drained wall
      fr: l'eau dépasse le dessous de la semelle, et la méthode suppose un mur drainé
  - test: beta + theta <= phi_f
    reason:
      en: the backfill cannot stand at this slope
      fr: le remblai ne tient pas sous cette pente

# In service: thrusts 34.68 and 11.33 kN; weights 22.5, 24 and 81 kN; 179.3 against 58.57 kN.m.
given:
  height: 3 m
  thickness: 30 cm
  t_b: 40 cm
  base.toe: 60 cm
  base.heel: 1.5 m
  gamma_f: 18 kN/m3
  phi_f: 30 deg
  beta: 0 deg
  q: 10 kPa
  z_w: 9 m
  f_e: 1
  f_g: 1
  f_q: 1
  k_h: 0
  k_v: 0
  derived.foundation.cases.on_heel: 0
  derived.foundation.cases.situation: sls
  derived.foundation.cases.overturning: 1.5
  derived.foundation.cases.sliding: 1.5

rules:
  - id: foundation.retaining_wall.overturning
    clause: Practice
    title: {en: Overturning of the wall, fr: Renversement du mur}
    basis: unverified
    check: derived.foundation.cases.overturning * M_over <= M_stable
    unit: kN.m
    examples:
      - expect: {status: pass, demand: 87.86, capacity: 179.3, K_a: 0.3333}
        working: 1.5 x (34.68 x 3.4 / 3 + 11.33 x 1.7); 22.5 x 0.75 + 24 x 1.2 + 81 x 1.65
      - given: {k_h: 0.2}
        working: K 0.4733; 1.5 x ((49.24 + 16.09) x 1.7 + 0.2 x (24 x 0.2 + 103.5 x 1.9))
        expect: {status: fail, K_a: 0.4733, demand: 227.0}
      - {given: {beta: 20 deg}, expect: {status: pass, K_a: 0.4411}}
      - {given: {z_w: 2 m}, expect: {status: out_of_scope}}
      - {given: {beta: 25 deg, k_h: 0.2}, expect: {status: out_of_scope}}
      - given: {height: 1 m, base.heel: 4 m, beta: 25 deg, phi_f: 35 deg, k_h: 0.1}
        expect: {W_wedge: 67.15 kN, M_stable: 573.97 kN.m, M_inertia: 21.711 kN.m}
        tolerance: 0.001
        working: the fill rises 1.865 m; the stem, base and fill weigh 7.5, 49 and 72 kN
      - given: {derived.foundation.cases.on_heel: 1, q: 100 kPa}
        expect: {capacity: 426.8}
        working: 179.3 + 150 x 1.65

  - id: foundation.retaining_wall.sliding
    clause: Practice
    title: {en: Sliding of the wall, fr: Glissement du mur}
    basis: unverified
    check: derived.foundation.cases.sliding * H <= mu_base * N_base
    unit: kN
    examples:
      - {given: {mu_base: 0.55}, expect: {status: pass, demand: 69.02, capacity: 70.13}}
      - {given: {phi_soil: 30 deg}, expect: {status: fail, capacity: 46.41}}

  - id: foundation.retaining_wall.bearing
    clause: DTU 13.12
    title: {en: Soil pressure under the wall, fr: Contrainte du sol sous le mur}
    basis: single_source
    let:
      q_limit: >-
        q_service if in_service
        else q_ultimate if derived.foundation.cases.situation == "uls" else q_accidental -> kPa
    check: q_ref <= q_limit
    unit: kPa
    examples:
      - given: {q_a: 100 kPa}
        working: M = 127.5 x 1.2 - 179.3 + 58.57 = 32.25; 53.13 +- 33.59
        expect: {status: pass, demand: 69.92, capacity: 100}
      - {given: {q_a: 45 kPa, derived.foundation.cases.situation: uls}, expect: {status: fail, capacity: 67.5}}
      - {given: {by_strength: true}, expect: {B_e: 1.894 m}}
      - {given: {by_strength: true, q: 200 kPa}, expect: {B_e: 1 mm}}

  - id: foundation.retaining_wall.contact
    clause: Practice
    title: {en: The whole base bears in service, fr: Semelle entièrement comprimée en service}
    basis: single_source
    when: in_service
    check: e <= B_0 / 6
    unit: m
    examples:
      - {expect: {status: pass, demand: 0.2529, capacity: 0.4}}
      - {given: {q: 25 kPa}, expect: {status: fail, demand: 0.4796}}

quantities:
  - id: foundation.retaining_wall.stem_moment
    clause: Statics
    title: {en: "Moment at the foot of the stem, on one metre", fr: "Moment au pied du voile, sur un mètre"}
    basis: single_source
    value: M_foot
    unit: kN.m
    examples: [{expect: {value: 42}, working: 27 x 1 + 10 x 1.5}]
  - id: foundation.retaining_wall.toe_moment
    clause: Statics
    title: {en: "Moment in the toe, on one metre", fr: "Moment dans le patin, sur un mètre"}
    basis: single_source
    value: M_toe
    unit: kN.m
    examples: [{expect: {value: 12.80}, working: (2 x 86.72 + 69.92) x 0.6^2 / 6 - 10 x 0.6^2 / 2}]
  - id: foundation.retaining_wall.heel_moment
    clause: Statics
    title: {en: "Moment in the heel, on one metre", fr: "Moment dans le talon, sur un mètre"}
    basis: single_source
    value: M_heel
    unit: kN.m
    examples:
      - {expect: {value: 34.28}, working: 64 x 1.5^2 / 2 - (2 x 19.53 + 61.52) x 1.5^2 / 6}
      - given: {W_wedge: 60 kN, N_base: 240 kN, M_base: 0}
        expect: {value: 19.5}
        working: 72 + 60 x 1 - 100 x 1.5^2 / 2
