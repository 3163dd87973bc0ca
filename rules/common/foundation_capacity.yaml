# What the soil bears. Each kind gives the width B_0 of its base and the ratio r_0 of its sides;
# and in each combination the same for the part centred on the load (B_e, r_e), and its tilt delta.
applies_to: [pad_footing, strip_footing, raft, retaining_wall]

define:
  D:
    value: depth if given(depth) else soil.depth if own_soil else site.soil.depth
    unit: m
    note: {en: Depth of the underside, fr: Profondeur d'ancrage}
  N_q: >-
    N_q_report if given(N_q_report) else exp(pi * tan(phi_soil)) * tan(pi / 4 + phi_soil / 2)**2
  N_c: >-
    N_c_report if given(N_c_report) else (N_q - 1) / tan(phi_soil) if phi_soil > 0 else pi + 2
  N_gamma: N_gamma_report if given(N_gamma_report) else 1.8 * (N_q - 1) * tan(phi_soil)
  q_0:
    value: gamma * D - gamma_w * max(D - z_w, 0)
    unit: kPa
    note: {en: Effective weight of the soil beside the base, fr: Poids effectif des terres voisines}
  gamma_e: gamma - gamma_w * min(max(1 - (z_w - D) / B_0, 0), 1) -> kN/m3
  i_q: (1 - delta / (90 * deg))**2
  i_gamma: (1 - delta / phi_soil)**2 if delta < phi_soil else 0
  net_strength(B, r, i_g, i): >-
    0.5 * (1 - 0.2 * r) * i_g * gamma_e * B * N_gamma + q_0 * (i * N_q - 1)
    + (1 + 0.2 * r) * i * c_soil * N_c
  q_net: net_strength(B_e, r_e, i_gamma, i_q) -> kPa

  # With neither pressure nor cohesion given, it is `allowable` that a verdict asks for.
  by_strength: not given(q_a) and not given(q_u) and given(c_soil)
  q_report: q_u / 3 if given(q_u) and not given(q_a) else q_a -> kPa
  q_centred:
    value: q_0 + net_strength(B_0, r_0, 1, 1) / 3 if by_strength else q_report
    unit: kPa
    note: {en: Allowable under a centred vertical load, fr: Admissible sous charge verticale centrée}
  q_service: q_0 + q_net / 3 if by_strength else q_report -> kPa
  q_ultimate: q_0 + q_net / 2 if by_strength else q_u / 2 if given(q_u) else 1.5 * q_a -> kPa
  q_accidental: q_acc if given(q_acc) else q_u / 2 if given(q_u) else 1.33 * q_service -> kPa

quantities:
  - id: foundation.allowable_pressure
    clause: DTU 13.12
    title:
      en: Allowable pressure, from cohesion and friction
      fr: Contrainte admissible, d'après la cohésion et le frottement
    basis: single_source
    when: by_strength
    value: q_centred
    unit: kPa
    given: {q_a: null, q_u: null, own_soil: false, z_w: 20 m, B_0: 2 m, D: 1.5 m}
    examples:
      - given: {r_0: 0, gamma: 1.6 tf/m3, c_soil: 0 kPa, N_gamma: 13.9, N_q: 13.2, N_c: 24}
        working: 2.4 + (0.5 x 1.6 x 2 x 13.9 + 2.4 x 12.2) / 3 = 19.57 tf/m2
        expect: {value: 19.57 tf/m2}
      - given: {r_0: 1, gamma: 18 kN/m3, c_soil: 10 kPa, phi_soil: 30 deg}
        working: 27 + (0.4 x 18 x 2 x 18.08 + 27 x 17.40 + 1.2 x 10 x 30.14) / 3
        expect: {value: 390.97, N_q: 18.40, N_c: 30.14, N_gamma: 18.08}
      - given: {r_0: 0, gamma: 20 kN/m3, c_soil: 0 kPa, phi_soil: 30 deg, z_w: 0.5 m}
        working: under water, 20 + (0.5 x 10 x 2 x 18.08 + 20 x 17.40) / 3
        expect: {value: 196.3}
      - given: {r_0: 0, gamma: 18 kN/m3, c_soil: 60 kPa, phi_soil: 0 deg}
        working: 27 + 60 x 5.142 / 3
        expect: {value: 129.8}
      - given: {r_0: 0, gamma: 18 kN/m3, c_soil: 0 kPa, phi_soil: 10 deg, z_w: 2.5 m}
        expect: {N_q: 2.471, N_c: 8.345, N_gamma: 0.4670, gamma_e: 13 kN/m3}
      - given: {r_0: 1, gamma: 18 kN/m3, c_soil: 0 kPa, phi_soil: 30 deg, D: 0 m}
        expect: {value: 86.80}
        working: 0.4 x 18 x 2 x 18.08 / 3
      - given: {r_0: 1, gamma: 18 kN/m3, c_soil: 10 kPa, phi_soil: 0 deg}
        expect: {value: 47.566}
        tolerance: 0.001
        working: 27 + 1.2 x 10 x 5.142 / 3
      - kind: raft
        given:
          {r_0: 1, gamma: 18 kN/m3, c_soil: 10 kPa, phi_soil: 0 deg, area: 200 m2, edge.x: 10 m,
           edge.y: 5 m, inertia.x: 6000 m4, inertia.y: 1500 m4}
        expect: {L_x: 18 m, L_y: 9 m}
