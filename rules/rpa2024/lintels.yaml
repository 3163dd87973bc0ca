applies_to: lintel
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 2024 knows zones I to VI"
      fr: "le RPA 2024 connaît les zones I à VI"

let:
  V_bar: 1.4 * abs(V) -> kN
  tau_b: V_bar / (b_w * min(d_least, 0.9 * h)) -> MPa
  needs_diagonals: tau_b > 0.06 * fc28
  lever: d_bottom + d_top - h -> cm
  A_face: min(bars.bottom.area, bars.top.area) -> cm2

given:
  zone: I
  bracing: true
  b_w: 20 cm
  h: 80 cm
  d_bottom: 75 cm
  d_top: 75 cm
  span: 1.2 m
  fc28: 25 MPa
  fe: 400 MPa

rules:
  - id: rpa2024.lintel.shear_stress
    clause: 7.7.2
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: single_source
    situations: [accidental]
    check: tau_b <= 0.2 * fc28
    unit: MPa
    examples:
      - {given: {V: 360 kN}, expect: {status: pass, demand: 3.5, capacity: 5}}
      - {given: {V: -540 kN}, expect: {status: fail, demand: 5.25}}

  - id: rpa2024.lintel.bending
    clause: 7.7.3
    title: {en: Top and bottom bars for the seismic moment, fr: Armatures longitudinales sous le moment sismique}
    basis: unverified
    situations: [accidental]
    when: not needs_diagonals
    check: A_face >= max(abs(M), V_bar * span / 2) / (lever * fe)
    unit: cm2
    given: {A_face: 4 cm2}
    examples:
      - {given: {V: 100 kN}, expect: {status: pass, demand: 3}, working: 140 x 0.6 / (0.7 x 400000)}
      - {given: {M: -140 kN.m}, expect: {status: fail, demand: 5}}
      - {given: {V: 155 kN}, expect: {status: not_applicable}}

  - id: rpa2024.lintel.links
    clause: 7.7.3
    title: {en: Links for the seismic shear, fr: Cadres sous l'effort tranchant sismique}
    basis: unverified
    situations: [accidental]
    when: not needs_diagonals
    check: A_t / s_t >= V_bar / (lever * fyk_t)
    unit: cm2/m
    given: {A_t: 1.01 cm2, s_t: 20 cm, fyk_t: 400 MPa}
    examples:
      - {given: {V: 100 kN}, expect: {status: pass, demand: 5}}
      - {given: {V: -150 kN}, expect: {status: fail, demand: 7.5}}

  - id: rpa2024.lintel.diagonals
    clause: 7.7.3
    title: {en: Diagonal bars, fr: Armatures diagonales}
    basis: single_source
    situations: [accidental]
    when: needs_diagonals
    let: {alpha: atan(lever / span) -> deg}
    check: diagonals.area >= max(abs(V) / (2 * fe * sin(alpha)), 0.0015 * b_w * h)
    unit: cm2
    given: {diagonals.area: 4.52 cm2}
    examples:
      - {given: {V: 155 kN}, expect: {status: pass, demand: 3.845}, working: sin is 0.7 / 1.389}
      - {given: {V: -300 kN}, expect: {status: fail, demand: 7.442}}
      - {given: {V: 155 kN, span: 0.4 m}, expect: {status: pass, demand: 2.4}}
      - {given: {V: 154 kN}, expect: {status: not_applicable}}

  - id: rpa2024.lintel.minimum_steel
    clause: 7.7.3
    title: {en: Least steel on each face, fr: Armatures longitudinales minimales de chaque face}
    basis: single_source
    check: A_face >= 0.0015 * b_w * h
    unit: cm2
    examples:
      - {given: {A_face: 2.4 cm2}, expect: {status: pass}}
      - {given: {A_face: 2.26 cm2}, expect: {status: fail, demand: 2.4}}

  - id: rpa2024.lintel.skin_steel
    clause: 7.7.3
    title: {en: Least steel on the sides, fr: Armatures de peau minimales}
    basis: single_source
    check: 2 * bars.skin.area >= 0.0020 * b_w * h
    unit: cm2
    examples:
      - {given: {bars.skin.area: 1.6 cm2}, expect: {status: pass}}
      - {given: {bars.skin.area: 1.5 cm2}, expect: {status: fail, demand: 3.2}}

  - id: rpa2024.lintel.minimum_links
    clause: 7.7.3
    title: {en: Least transverse steel, fr: Armatures transversales minimales}
    basis: single_source
    situations: [accidental]
    check: A_t / s_t >= (0.0025 if tau_b > 0.025 * fc28 else 0.0015) * b_w
    unit: cm2/m
    given: {A_t: 0.6 cm2, s_t: 15 cm}
    examples:
      - {given: {tau_b: 0.625 MPa}, expect: {status: pass, demand: 3}}
      - {given: {tau_b: 0.63 MPa}, expect: {status: fail, demand: 5}}

  - id: rpa2024.lintel.link_spacing
    clause: 7.7.3
    title: {en: Spacing of links, fr: Espacement des cadres}
    basis: unverified
    check: s_t <= h / 4
    unit: cm
    examples:
      - {given: {s_t: 20 cm}, expect: {status: pass}}
      - {given: {s_t: 21 cm}, expect: {status: fail}}
