tables:
  earth_cases:
    title: {en: Combinations on a wall that holds back earth, fr: Combinaisons sur un mur de soutènement}
    clause: A.3.3
    basis: single_source
    values:
      uls:
        1.35G+1.5Q: {earth: 1.35, weight: 1.35, surcharge: 1.5, on_heel: 1.5, overturning: 1, sliding: 1}
        G+1.35H+1.5Q: {earth: 1.35, weight: 1, surcharge: 1.5, on_heel: 0, overturning: 1, sliding: 1}
      sls:
        G+Q: {earth: 1, weight: 1, surcharge: 1, on_heel: 1, overturning: 1.5, sliding: 1.5}
        G+H+Q: {earth: 1, weight: 1, surcharge: 1, on_heel: 0, overturning: 1.5, sliding: 1.5}

rules:
  - id: bael91.raft.rigidity
    applies_to: raft
    clause: Elastic length
    title: {en: Depth for the raft to be rigid, fr: Hauteur pour que le radier soit rigide}
    basis: single_source
    check: rigid_depth(E_v) <= h_total
    unit: m
    given: {L_max: 6 m, K_soil: 40 MN/m3, fc28: 25 MPa}
    examples:
      - {given: {h_total: 1.2 m}, expect: {status: fail, demand: 1.332}}
      - {given: {h_total: 1.4 m}, expect: {status: pass}}

  - id: bael91.raft.punching
    applies_to: raft_column
    clause: A.5.2,42
    title: {en: Punching of the raft, fr: Poinçonnement du radier}
    basis: corroborated
    situations: [uls, accidental]
    let:
      tau_lim: 0.045 * fc28 / gamma_b -> MPa
      u_c: perimeter(tau_lim) -> m
    check: Q <= tau_lim * u_c * h
    unit: kN
    given: {a: 40 cm, b: 40 cm, h: 60 cm, overhang: 0 m, line_support: false, fc28: 25 MPa}
    examples:
      - {given: {N: 1700 kN, location: inner}, expect: {status: pass, capacity: 1800}}
      - {given: {N: 1700 kN, M: -20 kN.m, location: inner}, expect: {status: fail, demand: 1820}}
      - {given: {N: 1700 kN, location: edge}, expect: {status: fail, capacity: 1080}}
      - {given: {N: 1300 kN, gap_a: 3 m, gap_b: 30 cm}, expect: {status: pass, capacity: 1350}}
      - {given: {N: 600 kN}, expect: {status: pass, capacity: 630}}
      - {given: {N: 1700 kN}, expect: {status: incomplete}}
      - {given: {N: 500 kN, M: 100 kN.m, My: -50 kN.m}, expect: {demand: 1400}}
      - {given: {N: 1300 kN, gap_a: 30 cm, gap_b: 3 m}, expect: {capacity: 1350}}
      - {given: {N: 500 kN, location: corner, overhang: 30 cm}, expect: {u_c: 2 m}}
      - {given: {N: 500 kN, location: edge, overhang: 30 cm}, expect: {u_c: 3 m}}
      - {given: {N: 500 kN, a: 6 m, b: 20 cm, gap_a: 3 m, gap_b: 1.41 m}, expect: {u_c: 14.8 m}}
      - {given: {N: 500 kN, a: 6 m, b: 20 cm, gap_a: 3 m, gap_b: 1.39 m}, expect: {u_c: 10.38 m}}

  - id: bael91.tie_beam.least_steel
    applies_to: tie_beam
    clause: A.4.2,1
    title: {en: Non-fragility of a tie, fr: Non-fragilité d'un tirant}
    basis: corroborated
    check: B * ft28 / fe <= A_s
    unit: cm2
    given: {B: 750 cm2, fc28: 25 MPa, fe: 400 MPa}
    examples:
      - {given: {A_s: 4.52 cm2}, expect: {status: pass, demand: 3.94}}
      - {given: {A_s: 3.14 cm2}, expect: {status: fail}}
      - {given: {bars.bottom.area: 3 cm2, bars.top.area: 2 cm2, bars.skin.area: 1 cm2}, expect: {capacity: 7}}
