# Displacements, second-order effects and the stability of the whole.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_system
    reason:
      en: "RPA 99 knows zones I, IIa, IIb, III and systems 1a, 1b, 2, 3, 4a, 4b, 5, 6"
      fr: "le RPA 99 connaît les zones I, IIa, IIb, III et les systèmes 1a, 1b, 2, 3, 4a, 4b, 5, 6"

parameters:
  overturning_safety:
    title:
      en: Safety against overturning; the code names none, and 1.5 is the practice
      fr: Sécurité au renversement ; le règlement n'en fixe pas, et 1,5 est l'usage
    default: 1.5
    min: 1
    clause: "5.5"
    basis: unverified
  sliding_safety:
    title:
      en: Safety against sliding; the code names none, and 1.5 is the practice
      fr: Sécurité au glissement ; le règlement n'en fixe pas, et 1,5 est l'usage
    default: 1.5
    min: 1
    clause: "5.5"
    basis: unverified

define:
  firm_sway_$d: from_firm and given(Delta_firm_$d)
  firm_scale_$d:
    value: max(V_least_$d / V_firm_$d, 1) if given(V_firm_$d) else 1
    note:
      en: Raises the firm's results when its base shear is too low
      fr: Majore les résultats fournis quand leur effort à la base est trop faible
  Delta_e_$d: >-
    firm_scale_$d * Delta_firm_$d if firm_sway_$d
    else derived.lateral.storeys.rpa99.drift.$d -> mm
  Delta_$d: R * Delta_e_$d -> mm
  delta_$d: >-
    R * (firm_scale_$d * sway_firm_$d if firm_sway_$d
    else derived.lateral.storeys.rpa99.displacement.$d) -> mm
  V_k_$d: >-
    either(firm_scale_$d * V_k_firm_$d, sum_from(F_$d) * V_least_$d / V_$d) if firm_sway_$d
    else derived.lateral.storeys.rpa99.shear.$d -> kN
  P_k: sum_from(W_i) -> kN
  theta_$d: P_k * Delta_$d / (V_k_$d * h) if P_k > 0 else 0
  # Past 0.20 the storey fails whatever this gives.
  amplification_$d: 1 / (1 - min(theta_$d, 0.5)) if theta_$d > 0.10 else 1

given: {zone: I, system: 1a, h: 3 m}

rules:
  - id: rpa99.drift.$d
    clause: 4.4.3, 5.10
    title: {en: "Storey drift along $d", fr: "Déplacement relatif d'étage selon $d"}
    basis: single_source
    each: true
    check: Delta_$d <= 0.01 * h
    unit: mm
    examples:
      - given: {delta_firm_$d: [6 mm, 12.1 mm]}
        expect: {status: [pass, fail], demand: [30, 30.5], capacity: [30, 30]}
      - given: {delta_firm_$d: 4 mm, V_firm_$d: 500 kN, V_least_$d: 600 kN}
        expect: {status: pass, demand: 24}
        working: 5 x 4 x 600 / 500
      - {given: {delta_firm_$d: 4 mm, V_firm_$d: 700 kN, V_least_$d: 600 kN}, expect: {demand: 20}}

  - id: rpa99.p_delta.$d
    clause: "5.9"
    title:
      en: "P-delta along $d: up to 0.10, or 0.20 when the members' forces include it"
      fr: "Effet P-delta selon $d : jusqu'à 0,10, ou 0,20 si les efforts en tiennent compte"
    basis: unverified
    each: true
    let:
      included: either(analysis.second_order, placed and not firm_sway_$d)
    check: theta_$d <= (0.20 if included else 0.10)
    given: {W_i: 10000 kN, V_k_$d: 1000 kN}
    examples:
      - {given: {Delta_$d: 30 mm}, expect: {status: pass, demand: 0.1, capacity: 0.1}}
      - {given: {Delta_$d: 31 mm}, expect: {status: fail}}
      - {given: {Delta_$d: 60 mm, included: true}, expect: {status: pass, capacity: 0.2}}

  - id: rpa99.overturning.$d
    clause: "5.5"
    title: {en: "Overturning along $d", fr: "Renversement selon $d"}
    basis: unverified
    let:
      M_overturning: overturning_moment(F_$d) -> kN.m
      M_stabilising: 0.8 * G_total * arm_$d -> kN.m
    check: overturning_safety * M_overturning <= M_stabilising
    unit: kN.m
    given: {F_$d: [400 kN, 600 kN], depth: 2 m, G_total: 5000 kN}
    examples:
      - {given: {L_$d: 10 m}, expect: {status: pass, demand: 10200, capacity: 20000}}
      - {given: {arm_$d: 1.5 m}, expect: {status: fail}}

  - id: rpa99.sliding.$d
    clause: "5.5"
    title: {en: "Sliding along $d", fr: "Glissement selon $d"}
    basis: unverified
    check: sliding_safety * V_$d <= 0.8 * G_total * friction
    unit: kN
    given: {V_$d: 1000 kN, G_total: 5000 kN}
    examples:
      - {given: {friction: 0.5}, expect: {status: pass, demand: 1500, capacity: 2000}}
      - {given: {friction: 0.2}, expect: {status: fail}}
      - {given: {site.soil.friction_angle: 45 deg}, expect: {status: pass, capacity: 2309.4}, working: 4000 tan 30}
