# Pads and strips: a rectangle with overhangs around a stem of sides a_x and a_y.
applies_to: [pad_footing, strip_footing]

define:
  rectangular: true
  L_y: width
  A: L_x * L_y -> m2
  v_x: L_x / 2 -> m
  v_y: L_y / 2 -> m
  W_own: A * (gamma_concrete * h + (gamma * (D - h) if D > h else 0)) -> kN

  c_x:
    value: max((L_x - a_x) / 2 + x_N, 0)
    unit: cm
    note: {en: The longer overhang, fr: Le plus grand débord}
  c_y: max((L_y - a_y) / 2 + y_N, 0) -> cm
  phi_l: bars.largest
  d:
    value: d if given(d) else h - cover - phi_l - min(bars.x.largest, bars.y.largest) / 2
    unit: cm
    note: {en: Of the upper layer of bottom bars, fr: Du lit supérieur de la nappe basse}
  c_bottom: cover if given(cover) else h - d - phi_l / 2 -> cm
  ribbed: not bars.plain and (steel.ribbed if given(steel.ribbed) else fyk >= 400 * MPa)
  A_x: bars.x.area + bars.x.area_per_m * L_y -> cm2
  A_y: bars.y.area + bars.y.area_per_m * L_x -> cm2
  stem_fits: a_x + 2 * x_N <= L_x + 1 * cm and a_y + 2 * y_N <= L_y + 1 * cm

  d_rigid: max(c_x, c_y) / 2 -> cm
  N_eq:
    value: max(N + N_M / 2, 0.75 * q_lift * A - W_inf)
    unit: kN
    note:
      en: The centred load that gives the reference pressure, without the footing's weight
      fr: Charge centrée qui donne la contrainte de référence, hors poids de la semelle
  # On an overhang c along the side L: the real pressure, or the reference one if that is worse.
  root_moment(M_1, M_2, L, B, c): >-
    max(soil_moment(N_inf, M_1, M_2, L, B, c) - W_inf * c**2 / (2 * L), N_eq * c**2 / (2 * L))
    if c > 0 and N_eq < 1e9 * kN else N_eq * m if c > 0 else 0
  root_shear(M_1, M_2, L, B, c): >-
    max(soil_force(N_inf, M_1, M_2, L, B, c) - W_inf * c / L, N_eq * c / L)
    if c > 0 and N_eq < 1e9 * kN else N_eq if c > 0 else 0

  # The pull in the bottom bars by the method of struts. Beyond the kern, or off centre, it is at
  # least that of the overhang's moment at 0.35 of the stem from its axis.
  d_strut_x: min(d, 2 * c_x) -> cm
  d_strut_y: min(d, 2 * c_y) -> cm
  off_kern: lifts or x_N + y_N > 0
  T_x: >-
    max(N_eq * c_x / (4 * d_strut_x),
    root_moment(M_x, M_y, L_x, L_y, c_x + 0.15 * a_x) / d_strut_x if off_kern else 0)
    if c_x > 0 else 0 -> kN
  T_y: >-
    max(N_eq * c_y / (4 * d_strut_y),
    root_moment(M_y, M_x, L_y, L_x, c_y + 0.15 * a_y) / d_strut_y if off_kern else 0)
    if c_y > 0 else 0 -> kN

variants: [{dir: x, across: y}, {dir: y, across: x}]

rules:
  - id: foundation.footing.top_face.$dir
    clause: EN 1992-1-1, 9.8.2.1(3) and 12.9.3
    title:
      en: Top face of an overhang that hangs, along $dir
      fr: Face supérieure d'un débord suspendu, selon $dir
    basis: unverified
    situations: [uls, accidental, sls, first_kind, second_kind]
    when: p_down < 0 and c_$dir > 0
    let:
      M_top: -p_down * L_$across * c_$dir**2 / 2 -> kN.m
      A_top: bars.top_$dir.area + bars.top_$dir.area_per_m * L_$across -> cm2
      f_plain: 0.8 * 0.7 * 0.3 * (min(fck, 50 * MPa) / MPa)**(2/3) * MPa / 1.5 -> MPa
      M_plain: f_plain * L_$across * (0.85 * h)**2 / 6 -> kN.m
      M_bars: 0.9 * d * A_top * fyk / 1.5 -> kN.m
    check: M_top <= max(M_plain, M_bars)
    unit: kN.m
    given: {p_down: -60 kPa, L_$across: 2 m, c_$dir: 1.5 m, fck: 25 MPa, fyk: 400 MPa, h: 50 cm}
    examples:
      - given: {A_top: 0 cm2, d: 45 cm}
        working: 60 x 2 x 1.5^2 / 2; 957.6 x 2 x 0.425^2 / 6
        expect: {status: fail, demand: 135, capacity: 57.66}
      - {given: {A_top: 15 cm2, d: 45 cm}, expect: {status: pass, capacity: 162}}
      - {given: {fck: 60 MPa}, expect: {f_plain: 1.520 MPa}}
      - given:
          {h: 20 cm, cover: 5 cm, phi_l: 32 mm, bars.x.largest: 32 mm, bars.y.largest: 32 mm, A_top: 15 cm2}
        expect: {d: 10.2 cm}

not_checked:
  - en: >-
      Combined footings without a rib, strap beams that right an off-centre footing, stepped or
      sloped footings, plain concrete footings, and the spacing of a footing's bars
    fr: >-
      Semelles communes sans nervure, longrines de redressement, semelles à redans ou à glacis,
      semelles non armées et espacement des barres d'une semelle
