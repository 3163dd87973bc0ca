# Displacements, second-order effects and the stability of the whole.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_system
    reason:
      en: "RPA 2024 knows zones I to VI and systems 1 to 9"
      fr: "le RPA 2024 connaît les zones I à VI et les systèmes 1 à 9"

parameters:
  damage_factor:
    title:
      en: "Share of the drift that fittings must bear: sources give 0.5, or 0.39 to 0.69"
      fr: "Part du déplacement que subit le second œuvre : les sources donnent 0,5, ou 0,39 à 0,69"
    default: 0.69
    min: 0.39
    max: 1
    clause: "5.10"

define:
  firm_sway_$d: from_firm and given(Delta_firm_$d)
  firm_scale_$d:
    value: max(V_least_$d / V_firm_$d, 1) if given(V_firm_$d) else 1
    note:
      en: Raises the firm's results when its base shear is too low
      fr: Majore les résultats fournis quand leur effort à la base est trop faible
  Delta_e_$d: >-
    firm_scale_$d * Delta_firm_$d if firm_sway_$d
    else derived.lateral.storeys.rpa2024.drift.$d -> mm
  Delta_$d: R / Q_$d * Delta_e_$d -> mm
  delta_$d: >-
    R / Q_$d * (firm_scale_$d * sway_firm_$d if firm_sway_$d
    else derived.lateral.storeys.rpa2024.displacement.$d) -> mm
  V_k_$d: >-
    either(firm_scale_$d * V_k_firm_$d, sum_from(F_$d) * V_least_$d / V_$d) if firm_sway_$d
    else derived.lateral.storeys.rpa2024.shear.$d -> kN
  P_k: sum_from(W_i) -> kN
  theta_$d: P_k * Delta_$d / (V_k_$d * h) if P_k > 0 else 0
  # Past 0.20 the storey fails whatever this gives.
  amplification_$d: 1 / (1 - min(theta_$d, 0.5)) if theta_$d > 0.10 else 1

given: {zone: I, system: "1", h: 3 m, Q_$d: 1.1}

rules:
  - id: rpa2024.drift.$d
    clause: 4.5.2, 5.10
    title: {en: "Storey drift along $d", fr: "Déplacement relatif d'étage selon $d"}
    basis: corroborated
    each: true
    check: Delta_$d <= 0.015 * h
    unit: mm
    examples:
      - given: {delta_firm_$d: [9 mm, 18.1 mm]}
        expect: {status: [pass, fail], demand: [45, 45.5], capacity: [45, 45]}
      - given: {delta_firm_$d: 4 mm, V_firm_$d: 500 kN, V_least_$d: 600 kN}
        expect: {status: pass, demand: 24}
        working: 5 x 4 x 600 / 500
      - {given: {delta_firm_$d: 4 mm, V_firm_$d: 700 kN, V_least_$d: 600 kN}, expect: {demand: 20}}

  - id: rpa2024.damage_drift.$d
    clause: "5.10"
    title:
      en: "Storey drift along $d that spares partitions and façades"
      fr: "Déplacement relatif selon $d pour la limitation des dommages"
    basis: corroborated
    each: true
    let: {ductile: "either(site.seismic.ductile_fittings, false)"}
    check: damage_factor * Delta_$d <= (0.0075 if ductile else 0.005) * h
    unit: mm
    examples:
      - {given: {Delta_$d: 30 mm, ductile: true}, expect: {status: pass, demand: 20.7, capacity: 22.5}}
      - {given: {Delta_$d: 30 mm}, expect: {status: fail, capacity: 15}}

  - id: rpa2024.p_delta.$d
    clause: "5.9"
    title:
      en: "P-delta along $d: up to 0.10, or 0.20 when the members' forces include it"
      fr: "Effet P-delta selon $d : jusqu'à 0,10, ou 0,20 si les efforts en tiennent compte"
    basis: corroborated
    each: true
    let:
      included: either(analysis.second_order, placed and not firm_sway_$d)
    check: theta_$d <= (0.20 if included else 0.10)
    given: {W_i: 10000 kN, V_k_$d: 1000 kN}
    examples:
      - {given: {Delta_$d: 30 mm}, expect: {status: pass, demand: 0.1, capacity: 0.1}}
      - {given: {Delta_$d: 31 mm}, expect: {status: fail}}
      - {given: {Delta_$d: 60 mm, included: true}, expect: {status: pass, capacity: 0.2}}

  - id: rpa2024.overturning.$d
    clause: "5.5"
    title: {en: "Overturning along $d", fr: "Renversement selon $d"}
    basis: corroborated
    let:
      M_overturning: overturning_moment(F_$d) -> kN.m
      M_stabilising: G_total * arm_$d -> kN.m
    check: 1.3 * M_overturning <= M_stabilising
    unit: kN.m
    given: {F_$d: [400 kN, 600 kN], depth: 2 m, G_total: 5000 kN}
    examples:
      - {given: {L_$d: 10 m}, expect: {status: pass, demand: 8840, capacity: 25000}}
      - {given: {arm_$d: 1.5 m}, expect: {status: fail}}

  - id: rpa2024.sliding.$d
    clause: "5.5"
    title: {en: "Sliding along $d", fr: "Glissement selon $d"}
    basis: corroborated
    check: 1.25 * V_$d <= G_total * friction
    unit: kN
    given: {V_$d: 1000 kN, G_total: 5000 kN}
    examples:
      - {given: {friction: 0.5}, expect: {status: pass, demand: 1250, capacity: 2500}}
      - {given: {friction: 0.2}, expect: {status: fail}}
