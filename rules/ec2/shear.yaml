# Shear along h and, with `_y`, along b. Each family gives b_w, d, A_sl and a_sw (links by length).
variants: [{y: ""}, {y: _y}]

parameters:
  C_Rd:
    title: {en: "C_Rd,c times gamma_c", fr: "C_Rd,c multiplié par gamma_c"}
    clause: 6.2.2(1)
    basis: corroborated
    default: 0.18
    max: 0.25
  v_min_factor:
    title: {en: Factor of v_min, fr: Facteur de v_min}
    clause: 6.2.2(1)
    basis: corroborated
    default: 0.035
    max: 0.06
  k1_shear:
    title: {en: Factor on the axial stress, fr: Facteur de la contrainte normale}
    clause: 6.2.2(1)
    basis: single_source
    default: 0.15
    min: 0.1
    max: 0.2
  cot_theta_max:
    title: {en: "Flattest strut, as a cotangent", fr: "Bielle la plus couchée, en cotangente"}
    clause: 6.2.3(2)
    basis: single_source
    default: 2.5
    min: 1
    max: 3
  alpha_cw:
    title: {en: Factor for the stress in the compression chord, fr: Facteur de l'état de la membrure comprimée}
    clause: 6.2.3(3)
    basis: single_source
    default: 1
    min: 0.5
    max: 1.25

define:
  size_factor(d): min(1 + sqrt(200 * mm / d), 2)
  v_steel(k, rho): C_Rd / gamma_C * k * cbrt(100 * min(rho, 0.02) * f_ck) * MPa
  v_floor(k): v_min_factor * k**1.5 * sqrt(f_ck) * MPa
  v_concrete(d, rho): max(v_steel(size_factor(d), rho), v_floor(size_factor(d)))
  sigma_cp: min(N / B, 0.2 * fcd) -> MPa
  nu: 0.6 * (1 - f_ck / 250)
  f_strut: alpha_cw * nu * fcd -> MPa
  v_Rd_max: punching_face_factor * nu * fcd -> MPa
  # W of (6.41), for a perimeter at r from a column with c_1 along the eccentricity.
  perimeter_modulus(c_1, c_2, r): c_1**2 / 2 + c_1 * c_2 + 2 * c_2 * r + 4 * r**2 + pi * r * c_1
  fywd: fyk_t / gamma_S -> MPa
  cot_max: cot_theta_max

  k$y: size_factor(d$y)
  rho_l$y: A_sl$y / (b_w$y * d$y)
  v_min$y: v_floor(k$y) -> MPa
  V_Rdc$y: max(max(v_steel(k$y, rho_l$y), v_min$y) + k1_shear * sigma_cp, 0) * b_w$y * d$y -> kN
  z$y: 0.9 * d$y -> cm
  F_links$y: a_sw$y * z$y * fywd * sin_alpha -> kN
  F_strut$y: b_w$y * z$y * f_strut -> kN
  cot_theta$y:
    value: clamp(sqrt(max(F_strut$y / F_links$y - 1, 0)), 1, cot_max)
    note:
      en: The angle at which links and struts are equally strong, within its bounds
      fr: L'angle qui égalise cadres et bielles, dans ses bornes
  V_Rds$y: F_links$y * (cot_theta$y + cot_alpha) -> kN
  V_Rdmax$y: F_strut$y * (cot_theta$y + cot_alpha) / (1 + cot_theta$y**2) -> kN
  V_Rd$y: V_Rdc$y if a_sw$y == 0 else max(V_Rdc$y, min(V_Rds$y, V_Rdmax$y)) -> kN

given: {b_w: 30 cm, d: 45 cm, B: 1500 cm2, A_sl: 13.5 cm2, fck: 30 MPa, fyk: 500 MPa, a_sw: 0 cm2/m,
        links.angle: 90 deg}

rules:
  - &shear
    id: ec2.beam.shear
    clause: 6.2.2, 6.2.3
    title: {en: Shear resistance, fr: Résistance à l'effort tranchant}
    basis: corroborated
    applies_to: [beam, joist, hollow_floor, lintel]
    situations: [uls, accidental]
    let: {V_Ed: abs(V) -> kN}
    check: V_Ed <= V_Rd
    unit: kN
    examples:
      - {given: {V: 80 kN}, working: 0.12 x 1.667 x 30^(1/3) x 135, expect: {status: pass, capacity: 83.9}}
      - {given: {V: -80 kN, N: -300 kN}, working: 83.9 - 0.15 x 2 x 135, expect: {status: fail, capacity: 43.4}}
      - {given: {V: 1 kN, N: -1000 kN}, expect: {status: fail, capacity: 0}}
      - {given: {V: 80 kN, N: 1500 kN}, working: 83.9 + 0.15 x 4 x 135, expect: {status: pass, capacity: 164.9}}
      - {given: {V: 80 kN, A_sl: 1 cm2}, working: 0.035 x 1.667^1.5 x 30^0.5 x 135, expect: {status: fail, capacity: 55.68}}
      - {given: {V: 200 kN, a_sw: 5 cm2/m}, working: 0.5 x 405 x 434.8 x 2.5, expect: {status: pass, capacity: 220.1}}
      - given: {V: 600 kN, a_sw: 50 cm2/m, alpha_cc: 0.85}
        working: 300 x 405 x 0.528 x 17 / 2
        expect: {status: fail, capacity: 545.3}
      - given: {V: 200 kN, a_sw: 5 cm2/m, links.angle: 45 deg}
        working: 88.04 x 0.7071 x 3.5
        expect: {status: pass, capacity: 217.9}
      - given: {V: 500 kN, a_sw: 20 cm2/m}
        working: links 352.2 and struts 1283 kN
        expect: {status: pass, cot_theta: 1.6258, V_Rdmax: 572.56 kN}
        tolerance: 0.0005
      - {given: {V: 500 kN, a_sw: 50 cm2/m}, expect: {status: pass, cot_theta: 1}}

  - <<: *shear
    id: ec2.slab.shear
    clause: 6.2.2
    title: {en: Shear resistance of a metre, fr: Résistance à l'effort tranchant d'un mètre}
    applies_to: [slab, stair, parapet]
    check: V_Ed <= V_Rdc
    given: {b_w: 1 m, d: 17 cm, B: 2000 cm2, A_sl: 5 cm2}
    examples:
      - {given: {V: 90 kN}, working: 0.035 x 2^1.5 x 30^0.5 x 170, expect: {status: pass, capacity: 92.18}}
      - {given: {V: 160 kN, A_sl: 50 cm2}, working: 0.12 x 2 x 60^(1/3) x 170, expect: {status: fail, capacity: 159.7}}

  - &upright
    <<: *shear
    id: ec2.column.shear
    applies_to: column
    when: has_forces and V != 0
    examples:
      - {given: {V: 200 kN, a_sw: 5 cm2/m}, expect: {status: pass, capacity: 220.1}}
      - {given: {V: 90 kN}, expect: {status: fail, capacity: 83.9}}

  - {<<: *upright, id: ec2.wall.shear, applies_to: wall}

  - id: ec2.member.shear_across
    clause: 6.2.2, 6.2.3
    title: {en: Shear in the second direction, fr: Effort tranchant dans la seconde direction}
    basis: unverified
    applies_to: [beam, joist, hollow_floor, lintel, column, wall]
    situations: [uls, accidental]
    when: has_forces and Vy != 0
    let:
      left:
        value: sqrt(max(1 - (V / V_Rd)**2, 0)) if V != 0 else 1
        note: {en: What the shear V leaves, fr: Ce que laisse l'effort V}
    check: abs(Vy) <= left * V_Rd_y
    unit: kN
    given: {V_Rd: 100 kN}
    examples:
      - {given: {Vy: -45 kN, V_Rd_y: 50 kN}, expect: {status: pass, capacity: 50}}
      - {given: {Vy: 45 kN, V: 60 kN, V_Rd_y: 50 kN}, expect: {status: fail, capacity: 40}}
      - given: {<<: &sideways {Vy: 45 kN, h: 50 cm, d_y: 25 cm, A_sl_y: 4 cm2, links.legs: 2}, a_sw: 30 cm2/m}
        working: links 293.5 and struts 1188 kN
        expect: {status: pass, capacity: 512.37, V_Rdmax_y: 512.37 kN}
        tolerance: 0.0005
      - {given: {<<: *sideways, a_sw: 90 cm2/m}, expect: {status: pass, cot_theta_y: 1, capacity: 594}}
