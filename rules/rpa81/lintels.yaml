applies_to: lintel
when: bracing

let:
  T_bar: 1.4 * abs(V) -> tf
  lever: 7 / 8 * d_least -> cm
  tau_b: T_bar / (b_w * lever) -> kgf/cm2
  A_face: min(bars.bottom.area, bars.top.area) -> cm2

given: {bracing: true, b_w: 20 cm, h: 80 cm, d_least: 76 cm, span: 0.84 m, fc28: 25 MPa}

rules:
  - id: rpa81.lintel.shear_stress
    clause: "4.3"
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: single_source
    situations: [accidental, second_kind]
    check: tau_b <= 0.12 * fc28
    unit: kgf/cm2
    given: {fc28: 275 kgf/cm2}
    examples:
      - {given: {V: 18.23 tf}, expect: {status: pass, demand: 19.19, capacity: 33}}
      - {given: {V: -32 tf}, expect: {status: fail}}

  - id: rpa81.lintel.bending
    clause: "4.3"
    title: {en: Top and bottom bars for the seismic moment, fr: Armatures longitudinales sous le moment sismique}
    basis: single_source
    situations: [accidental, second_kind]
    let: {M_bar: "max(T_bar * span / 2, abs(M)) -> tf.m"}
    check: A_face >= M_bar / (lever * fe)
    unit: cm2
    given: {A_face: 4.62 cm2, fe: 4200 kgf/cm2}
    examples:
      - {given: {V: 18.23 tf}, expect: {status: pass, M_bar: 10.72 tf.m, demand: 3.838}}
      - {given: {M: -14 tf.m}, expect: {status: fail, demand: 5.013}}

  - id: rpa81.lintel.diagonals
    clause: "4.3"
    title: {en: Diagonal bars, fr: Armatures diagonales}
    basis: single_source
    situations: [accidental, second_kind]
    when: tau_b > 0.06 * fc28
    check: diagonals.area >= 0.0015 * b_w * h
    unit: cm2
    given: {tau_b: 1.51 MPa}
    examples:
      - {given: {diagonals.area: 3.14 cm2}, expect: {status: pass, demand: 2.4}}
      - {given: {diagonals.area: 0}, expect: {status: fail}}
      - {given: {tau_b: 1.5 MPa}, expect: {status: not_applicable}}

  - id: rpa81.lintel.minimum_steel
    clause: "4.3"
    title: {en: Least steel on each face, fr: Armatures longitudinales minimales de chaque face}
    basis: single_source
    check: A_face >= 0.0015 * b_w * h
    unit: cm2
    examples:
      - {given: {A_face: 2.4 cm2}, expect: {status: pass}}
      - {given: {A_face: 2.26 cm2}, expect: {status: fail, demand: 2.4}}

  - id: rpa81.lintel.skin_steel
    clause: "4.3"
    title: {en: Least steel on the sides, fr: Armatures de peau minimales}
    basis: single_source
    check: 2 * bars.skin.area >= 0.0020 * b_w * h
    unit: cm2
    examples:
      - {given: {bars.skin.area: 1.6 cm2}, expect: {status: pass}}
      - {given: {bars.skin.area: 1.5 cm2}, expect: {status: fail, demand: 3.2}}

  - id: rpa81.lintel.minimum_links
    clause: "4.3"
    title: {en: Least transverse steel, fr: Armatures transversales minimales}
    basis: single_source
    situations: [accidental, second_kind]
    check: A_t / s_t >= (0.0025 if tau_b > 0.025 * fc28 else 0.0015) * b_w
    unit: cm2/m
    given: {A_t: 0.6 cm2, s_t: 15 cm}
    examples:
      - {given: {tau_b: 0.625 MPa}, expect: {status: pass, demand: 3}}
      - {given: {tau_b: 0.63 MPa}, expect: {status: fail, demand: 5}}

  - id: rpa81.lintel.link_spacing
    clause: "4.3"
    title: {en: Spacing of links, fr: Espacement des cadres}
    basis: single_source
    check: s_t <= h / 4
    unit: cm
    examples:
      - {given: {s_t: 20 cm}, expect: {status: pass}}
      - {given: {s_t: 21 cm}, expect: {status: fail}}
