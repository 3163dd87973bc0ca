applies_to: raft_overhang

define:
  p: pressures.p
  M_a: p * 1 * m * span**2 / 2 -> kN.m
  V_a: p * 1 * m * span -> kN

given: {p: 160 kPa, span: 1 m}

quantities:
  - id: foundation.overhang.moment
    clause: Statics
    title: {en: "Moment at the root, on one metre", fr: "Moment à l'encastrement, sur un mètre"}
    basis: corroborated
    value: M_a
    unit: kN.m
    examples: [{expect: {value: 80}}, {given: {span: 50 cm}, expect: {value: 20}}]
  - id: foundation.overhang.shear
    clause: Statics
    title: {en: "Shear at the root, on one metre", fr: "Effort tranchant à l'encastrement, sur un mètre"}
    basis: corroborated
    value: V_a
    unit: kN
    examples: [{expect: {value: 160}}]
