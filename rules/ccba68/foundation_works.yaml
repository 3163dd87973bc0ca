tables:
  earth_cases:
    title: {en: Combinations on a wall that holds back earth, fr: Sollicitations d'un mur de soutènement}
    clause: art. 7
    basis: unverified
    values:
      first_kind:
        G+1.2P: {earth: 1, weight: 1, surcharge: 1.2, on_heel: 1.2, overturning: 1.5, sliding: 1.5}
        G+H+1.2P: {earth: 1, weight: 1, surcharge: 1.2, on_heel: 0, overturning: 1.5, sliding: 1.5}

let:
  sigma_tension: reference_tension(sigma_28, 1) -> kgf/cm2

given: {fck: 270 bar}

rules:
  - id: ccba68.raft.rigidity
    applies_to: raft
    clause: Elastic length
    title: {en: Depth for the raft to be rigid, fr: Hauteur pour que le radier soit rigide}
    basis: unverified
    check: rigid_depth(E_v) <= h_total
    unit: m
    given: {L_max: 3 m, K_soil: 40 MN/m3}
    examples:
      - {given: {h_total: 40 cm}, working: E = 126000 bar, expect: {status: fail, demand: 0.5023}}
      - {given: {h_total: 55 cm}, expect: {status: pass}}

  - id: ccba68.raft.punching
    applies_to: raft_column
    clause: art. 39
    title: {en: Punching of the raft, fr: Poinçonnement du radier}
    basis: single_source
    situations: [first_kind, second_kind]
    let:
      tau_lim: 1.2 * sigma_tension * k_s -> kgf/cm2
      p_c: perimeter(tau_lim / 1.5) -> m
    check: 1.5 * Q / (p_c * h) <= tau_lim
    unit: MPa
    given: {a: 1 m, b: 25 cm, h: 40 cm, overhang: 0 m, line_support: true, location: inner}
    examples:
      - {given: {N: 31.53 tf}, working: 1.5 x 31530 / (410 x 40), expect: {status: pass, demand: 2.884 kgf/cm2, capacity: 0.696}}
      - {given: {N: 120 tf, situation: second_kind}, expect: {status: fail, capacity: 1.044}}
      - {given: {N: 300 kN, location: null}, expect: {status: pass, p_c: 1.65 m}}

  - id: ccba68.tie_beam.least_steel
    applies_to: tie_beam
    clause: art. 19
    title: {en: Non-fragility of a tie, fr: Non-fragilité d'un tirant}
    basis: unverified
    check: 3 * B * sigma_tension / fyk <= A_s
    unit: cm2
    given: {B: 750 cm2, fyk: 4200 bar}
    examples:
      - {given: {A_s: 4.52 cm2}, expect: {status: pass, demand: 3.107}}
      - {given: {A_s: 2.01 cm2}, expect: {status: fail}}
