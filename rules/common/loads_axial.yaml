# The foot of a column, a wall or one metre of parapet, or the top of a foundation.
applies_to: load_axial

define:
  gamma_G: case.factors.G
  gamma_Gmin: case.factors.G_min
  gamma_Q: case.factors.Q
  G: case.G
  Q: case.Q
  H: case.handrail
  N: (gamma_G if G >= 0 else gamma_Gmin) * G + gamma_Q * Q
  M: gamma_G * case.M_g + gamma_Q * (case.M_q + H * case.height)
  V: gamma_Q * H
  # With a moment, or in tension, the least compression may be the worst.
  N_min: (gamma_Gmin if G >= 0 else gamma_G) * G
  two_rows: (M != 0 or G < 0) and N_min != N

given:
  gamma_G: 1.35
  gamma_Gmin: 1
  gamma_Q: 1.5
  G: 100 kN
  Q: 20 kN
  case.M_g: 4 kN.m
  case.M_q: 1 kN.m
  H: 1 kN
  case.height: 0.6 m

quantities:
  - &axial
    id: loads.axial
    clause: BAEL 91 A.3.3; EN 1990 6.4.3
    title: {en: Axial force, fr: Effort normal}
    basis: single_source
    value: N
    unit: kN
    examples: [{expect: {value: 165}}, {given: {G: -10 kN}, expect: {value: 20}}]
  - <<: *axial
    id: loads.least_axial
    title: {en: Least axial force, fr: Effort normal minimal}
    when: two_rows
    value: N_min
    examples: [{expect: {value: 100}}, {given: {G: -10 kN}, expect: {value: -13.5}}]
  - <<: *axial
    id: loads.moment.foot
    title: {en: Moment at the foot, fr: Moment en pied}
    when: M != 0
    value: M
    unit: kN.m
    examples: [{expect: {value: 7.8}, working: 1.35 x 4 + 1.5 x (1 + 0.6)}]
