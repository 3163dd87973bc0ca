applies_to: building
variants: [{d: x}, {d: y}]

parameters:
  overturning_safety:
    title: {en: Safety against overturning, fr: Sécurité au renversement}
    default: 1.5
    min: 1
    basis: single_source

define:
  A: site.seismic.rpa81.A
  B: site.seismic.rpa81.B
  D_$d: site.seismic.rpa81.D.$d
  Q_$d: either(site.seismic.rpa81.quality.$d, site.seismic.quality.$d)
  # Permanent loads alone, unless a storey gives a share of its imposed load.
  W_i: G_i + own_share * Q_i if given(own_share) else G_i -> kN
  W: sum(W_i) -> kN
  V_$d: A * B * D_$d * Q_$d * W -> kN
  T_$d: either(T_firm_$d, derived.lateral.rpa81.period.$d) -> s
  F_t_$d:
    value: min(0.07 * T_$d / s, 0.25) * V_$d if T_$d > 0.7 * s else 0
    unit: kN
    note:
      en: None up to 0.7 s; beyond, as in the later editions
      fr: Nulle jusqu'à 0,7 s ; au-delà, comme dans les éditions suivantes
  F_$d: floor_force(V_$d, F_t_$d, W_i) -> kN
  Delta_e_$d: >-
    Delta_firm_$d if analysed_under("rpa81") and given(Delta_firm_$d)
    else derived.lateral.storeys.rpa81.drift.$d -> cm
  delta_$d: either(sway_firm_$d, derived.lateral.storeys.rpa81.displacement.$d) / (2 * B) -> cm

given: {B: 0.25}

quantities:
  - id: rpa81.weight
    clause: 3.3.1
    title: {en: Seismic weight, fr: Poids sismique}
    basis: single_source
    value: W
    unit: kN
    examples: [{given: {G_i: [2000 kN, 1500 kN]}, expect: {value: 3500}}]

  - id: rpa81.base_shear.$d
    clause: 3.3.1
    title: {en: "Base shear along $d", fr: "Effort tranchant à la base selon $d"}
    basis: single_source
    value: V_$d
    unit: kN
    required: true
    examples: [{given: {A: 0.15, D_$d: 2, Q_$d: 1.2, W: 10000 kN}, expect: {value: 900}}]

  - id: rpa81.storey_force.$d
    clause: "3.3"
    title: {en: "Force on the floor along $d", fr: "Force au plancher selon $d"}
    basis: single_source
    value: F_$d
    unit: kN
    each: true
    given: {V_$d: 1000 kN, W_i: [1000 kN, 2000 kN], h: [3 m, 3 m]}
    examples:
      - {given: {T_$d: 0.7 s}, expect: {value: [200, 800]}}
      - {given: {T_$d: 1 s}, expect: {value: [186, 814], F_t_$d: [70 kN, 70 kN]}, working: 70 at the top + 930 x 0.2 and x 0.8}
      - {given: {T_$d: 4 s}, expect: {value: [150, 850]}}

  - id: rpa81.base_moment.$d
    clause: "3.3"
    title: {en: "Moment at the base along $d", fr: "Moment à la base selon $d"}
    basis: single_source
    value: base_moment(F_$d)
    unit: kN.m
    examples: [{given: {F_$d: [200 kN, 800 kN], h: [3 m, 3 m]}, expect: {value: 5400}}]

rules:
  - id: rpa81.drift.$d
    clause: 3.3.7
    title: {en: "Storey drift along $d", fr: "Déplacement relatif d'étage selon $d"}
    basis: single_source
    each: true
    check: Delta_e_$d / (2 * B) <= 0.0075 * h
    unit: cm
    examples:
      - given: {h: [3 m, 3 m], Delta_e_$d: [1.125 cm, 1.2 cm]}
        expect: {status: [pass, fail], demand: [2.25, 2.4], capacity: [2.25, 2.25]}

  - id: rpa81.overturning.$d
    clause: practice
    title: {en: "Overturning along $d", fr: "Renversement selon $d"}
    basis: single_source
    let:
      M_overturning: overturning_moment(F_$d) -> kN.m
      M_stabilising: 0.8 * G_total * arm_$d -> kN.m
      safety: M_stabilising / M_overturning
    check: safety >= overturning_safety
    given: {G_total: 3405 tf}
    examples:
      - {given: {arm_$d: 12.85 m, M_overturning: 4545.1 tf.m}, expect: {status: pass, safety: 7.70}}
      - {given: {arm_$d: 4.82 m, M_overturning: 6280.5 tf.m}, expect: {status: pass, safety: 2.09}}
      - {given: {arm_$d: 3 m, M_overturning: 6280.5 tf.m}, expect: {status: fail, demand: 1.5}}
