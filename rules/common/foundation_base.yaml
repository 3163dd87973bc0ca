# A rigid base under its force rows. Each kind gives its sides L_x and L_y, its area A, its weight
# W_own, and the distances v_x and v_y from its centroid to its edges.
applies_to: [pad_footing, strip_footing, raft]

tables:
  weight_factor:
    title: {en: Factors on a foundation's own weight, fr: Coefficients du poids propre des fondations}
    basis: single_source
    values:
      heavy: {uls: 1.35, accidental: 1, sls: 1, frequent: 1, quasi_permanent: 1, first_kind: 1, second_kind: 1}
      light: {uls: 1, accidental: 0.8, sls: 1, frequent: 1, quasi_permanent: 1, first_kind: 1, second_kind: 0.8}
  base_safety:
    title: {en: Safety asked of a base, fr: Sécurité demandée à une fondation}
    basis: unverified
    values:
      overturning: {uls: 1.1, accidental: 1, sls: 1.5, first_kind: 1.5, second_kind: 1.5}
      sliding: {uls: 1.1, accidental: 1, sls: 1.5, first_kind: 1.5, second_kind: 1}

define:
  h: thickness
  W:
    value: weight if given(weight) else W_own
    unit: kN
    note: {en: The base and what lies on it, fr: La fondation et ce qu'elle porte de terres}
  U:
    value: gamma_w * A * max(D - z_w, 0) if given(z_w) else 0
    unit: kN
    note: {en: Lift of the water, fr: Sous-pression}
  W_sup: weight_factor("heavy", situation) * W -> kN
  W_inf: weight_factor("light", situation) * W - U -> kN
  N_sup: N + W_sup -> kN
  N_inf: N + W_inf -> kN
  x_N: abs(derived.foundation.offset_x) -> m
  y_N: abs(derived.foundation.offset_y) -> m
  M_x:
    value: abs(M) + abs(V) * h + abs(N) * x_N
    unit: kN.m
    note: {en: "At the underside, with every term adding", fr: "Sous la base, tous les termes s'ajoutant"}
  M_y: abs(My) + abs(Vy) * h + abs(N) * y_N -> kN.m
  H: hypot(V, Vy) -> kN

  # The bending stress at a corner, as a force over the whole base.
  N_M: 6 * (M_x / L_x + M_y / L_y) -> kN
  lifts:
    value: N_M > N_inf
    note: {en: The resultant leaves the kern, fr: La résultante sort du noyau central}
  q_linear: (N_sup - N_M) / A -> kPa
  q_min: max(q_linear, 0) -> kPa
  peak(force): soil_peak(force, M_x, M_y, L_x, L_y) * L_x * L_y / A
  q_max: (N_sup + N_M) / A if q_linear >= 0 else peak(N_sup) -> kPa
  q_lift:
    value: peak(N_inf) if lifts else 0
    unit: kPa
    note: {en: Peak when the weight is least, fr: Pointe sous le poids minimal}
  q_ref: max(3 * q_max + q_min, 3 * q_lift) / 4 -> kPa
  # What bends the base: the push of the soil, less the weight that rests straight on it.
  p_up: max(N + N_M, q_lift * A - W_inf) / A -> kPa
  p_down: max(N - N_M, -W_sup) / A -> kPa

  L_e_x: max(L_x - 2 * M_x / N_inf, 1 * mm) if N_inf > 0 else 1 * mm -> m
  L_e_y: max(L_y - 2 * M_y / N_inf, 1 * mm) if N_inf > 0 else 1 * mm -> m
  delta: atan(H / N_inf) if N_inf > 0 else 90 * deg -> deg

  along_x: M_x / v_x >= M_y / v_y
  v: v_x if along_x else v_y -> m
  M_over: (M_x if along_x else M_y) + max(-N, 0) * v -> kN.m
  M_stable: (max(N, 0) + W_inf) * v -> kN.m

  N_ser: largest(N, situation in ["sls", "first_kind"]) -> kN
  S_needed: N_ser / q_centred -> m2

let:
  within_reach(limit): rectangular or N_M <= 1.5 * N_inf or q_ref > limit

given:
  L_x: 2 m
  L_y: 2 m
  A: 4 m2
  h: 50 cm
  W: 100 kN
  x_N: 0 m
  y_N: 0 m
  q_a: 200 kPa
  rectangular: true

rules:
  - id: foundation.bearing
    clause: DTU 13.12
    title: {en: Soil pressure in service, fr: Contrainte du sol en service}
    basis: corroborated
    situations: [sls, first_kind]
    valid:
      - test: within_reach(q_service)
        reason: &lifted_outline
          en: too much of a base that is no rectangle lifts off
          fr: une trop grande part d'une base non rectangulaire se soulève
    check: q_ref <= q_service
    unit: kPa
    examples:
      - {given: {N: 600 kN}, expect: {status: pass, demand: 175, capacity: 200}}
      - given: {N: 600 kN, M: -60 kN.m, V: 40 kN}
        working: M = 60 + 40 x 0.5; 175 +- 80 / 1.333 = 235 and 115
        expect: {status: fail, demand: 205, q_max: 235 kPa, q_min: 115 kPa}
      - given: {N: 200 kN, My: 150 kN.m}
        working: e = 0.5; 2 x 300 / (3 x 2 x 0.5) = 200 at the edge
        expect: {status: pass, demand: 150, q_min: 0}
      - {given: {N: 200 kN, M: 301 kN.m}, expect: {status: fail}}
      - {given: {N: -120 kN}, expect: {status: fail}}
      - {given: {N: 400 kN, x_N: 20 cm, q_a: null, q_u: 450 kPa}, expect: {status: fail, demand: 155, capacity: 150}}
      - {given: {N: 100 kN, M: 120 kN.m, rectangular: false}, expect: {status: out_of_scope}}
      - given:
          {N: 900 kN, V: 100 kN, q_a: null, c_soil: 0 kPa, phi_soil: 30 deg, gamma: 18 kN/m3, D: 1 m, z_w: 9 m}
        working: >-
          B' = 1.9, r = 0.95, tilt 5.711 deg, i = 0.6555 and 0.8771;
          18 + (0.405 x 0.6555 x 18 x 1.9 x 18.08 + 18 x 15.14) / 3
        expect: {status: fail, demand: 268.75, capacity: 163.6}
      - given: {by_strength: true, N: 900 kN, M: 200 kN.m, My: 100 kN.m, situation: first_kind}
        expect: {W_sup: 100 kN, L_e_x: 1.6 m, L_e_y: 1.8 m}
      - {given: {by_strength: true, N: 100 kN, M: 900 kN.m, My: 900 kN.m}, expect: {L_e_x: 1 mm, L_e_y: 1 mm}}
      - {given: {by_strength: true, N: -200 kN}, expect: {L_e_x: 1 mm, L_e_y: 1 mm, delta: 90 deg}}
      - {given: {by_strength: true, N: 900 kN, V: 300 kN}, expect: {delta: 16.70 deg, i_q: 0.6633}}
      - {given: {N: 100 kN, M: 99 kN.m, rectangular: false}, expect: {status: pass}}

  - id: foundation.bearing_ultimate
    clause: DTU 13.12
    title: {en: Soil pressure at the ultimate limit state, fr: Contrainte du sol à l'ELU}
    basis: unverified
    situations: [uls]
    when: any(situation == "uls")
    valid: {test: within_reach(q_ultimate), reason: *lifted_outline}
    check: q_ref <= q_ultimate
    unit: kPa
    examples:
      - {given: {N: 865 kN}, expect: {status: pass, demand: 250, capacity: 300}}
      - {given: {N: 865 kN, q_u: 480 kPa}, expect: {status: fail, capacity: 240}}
      - {given: {N: 865 kN, by_strength: true, q_0: 20 kPa, q_net: 600 kPa}, expect: {capacity: 320}}

  - id: foundation.bearing_accidental
    clause: DTU 13.12
    title:
      en: Soil pressure under earthquake or extreme wind
      fr: Contrainte du sol sous séisme ou vent extrême
    basis: unverified
    situations: [accidental, second_kind]
    when: any(situation in ["accidental", "second_kind"])
    valid: {test: within_reach(q_accidental), reason: *lifted_outline}
    check: q_ref <= q_accidental
    unit: kPa
    examples:
      - {given: {N: 900 kN}, expect: {status: pass, demand: 250, capacity: 266}}
      - given: {N: 120 kN, M: 160 kN.m}
        working: with 0.8 of the weight, e = 160 / 200; 0.75 x 2 x 200 / (3 x 2 x 0.2)
        expect: {status: pass, demand: 250}
      - {given: {N: 900 kN, q_acc: 240 kPa}, expect: {status: fail, capacity: 240}}
      - {given: {N: 900 kN, q_u: 600 kPa}, expect: {status: pass, capacity: 300}}
      - {given: {N: 100 kN}, expect: {W_sup: 100 kN}}
      - {given: {N: 100 kN, situation: second_kind}, expect: {W_sup: 100 kN, W_inf: 80 kN}}

  - id: foundation.contact
    clause: Practice
    title: {en: The whole base bears in service, fr: Base entièrement comprimée en service}
    basis: single_source
    situations: [sls, first_kind]
    check: N_M <= N_inf
    unit: kN
    examples:
      - {given: {N: 500 kN, M: 100 kN.m, My: -50 kN.m}, expect: {status: pass, demand: 450, capacity: 600}}
      - {given: {N: 500 kN, M: 150 kN.m, My: -60 kN.m}, expect: {status: fail}}
      - {given: {N: 500 kN, M: 190 kN.m, z_w: 0.5 m, D: 2 m}, expect: {status: fail, capacity: 540}}

  - id: foundation.lift_off
    clause: Practice
    title:
      en: The whole base bears under earthquake or extreme wind
      fr: Base entièrement comprimée sous séisme ou vent extrême
    level: guidance
    basis: single_source
    situations: [accidental, second_kind]
    when: any(situation in ["accidental", "second_kind"])
    check: N_M <= N_inf
    unit: kN
    examples:
      - {given: {N: 500 kN, M: 190 kN.m}, expect: {status: pass, demand: 570, capacity: 580}}
      - {given: {N: 500 kN, M: 195 kN.m}, expect: {status: fail}}

  - id: foundation.overturning
    clause: Practice
    title: {en: Overturning and pull-out, fr: Renversement et arrachement}
    basis: single_source
    situations: [uls, accidental, sls, first_kind, second_kind]
    let:
      F: base_safety("overturning", situation)
    check: F * M_over <= M_stable
    unit: kN.m
    examples:
      - {given: {N: 500 kN, My: -300 kN.m}, expect: {status: pass, demand: 330, capacity: 600}}
      - {given: {N: 200 kN, M: 210 kN.m, situation: sls}, expect: {status: fail, demand: 315}}
      - {given: {N: -90 kN, situation: accidental}, expect: {status: fail, demand: 90, capacity: 80}}
      - {given: {M: 60 kN.m, situation: first_kind}, expect: {demand: 90, capacity: 100}}
      - {given: {M: 60 kN.m, situation: second_kind}, expect: {demand: 90, capacity: 80}}

  - id: foundation.sliding
    clause: DTU 13.12
    title: {en: Sliding on the soil, fr: Glissement sur le sol}
    basis: unverified
    situations: [uls, accidental, sls, first_kind, second_kind]
    when: H > 0
    let:
      F: base_safety("sliding", situation)
    check: F * H <= mu_base * N_inf
    unit: kN
    given: {phi_soil: 30 deg}
    examples:
      - {given: {N: 400 kN, V: -60 kN, Vy: 80 kN}, expect: {status: pass, demand: 110, capacity: 182.0}}
      - {given: {N: 400 kN, V: 130 kN, situation: sls}, expect: {status: fail, demand: 195}}
      - {given: {N: -90 kN, V: 1 kN, situation: accidental}, expect: {status: fail}}
      - {given: {V: 20 kN, situation: accidental}, expect: {demand: 20}}
      - {given: {V: 20 kN, situation: first_kind}, expect: {demand: 30}}
      - {given: {V: 20 kN, situation: second_kind}, expect: {demand: 20}}

quantities:
  - id: foundation.area
    clause: Geometry
    title: {en: Area of the base, fr: Surface d'appui}
    basis: corroborated
    value: A
    unit: m2
    examples: [{expect: {value: 4}}]

  - id: foundation.area_needed
    clause: Practice
    title: {en: Area that the service load needs, fr: Surface nécessaire sous la charge de service}
    basis: single_source
    value: S_needed
    unit: m2
    examples:
      - {given: {N: 44563.9 kN, situation: sls, q_a: 0.12 MPa}, expect: {value: 371.4}}

not_checked:
  - en: Settlement, liquefaction, frost, slopes near a foundation, and weak layers beneath it
    fr: Tassements, liquéfaction, gel, talus voisins et couches faibles sous la fondation
  - en: Piles, shafts and ground improvement
    fr: Pieux, puits et amélioration du sol
  - en: A twisting moment about the vertical axis of a base; starter bars and their anchorage
    fr: Moment de torsion d'axe vertical sur une fondation ; attentes et leur ancrage
