# The equivalent thin-walled section. Each family gives t_ef, A_k, u_k and a_leg (one outer leg).
applies_to: [beam, joist, hollow_floor, lintel, column, wall]
when: has_forces and T != 0

let:
  T_Rdc: 2 * A_k * t_ef * fctd * sqrt(clamp(1 + N / (B * fctd), 0, 1)) -> kN.m
  across: abs(Vy) / V_Rd_y if Vy != 0 else 0
  uncracked:
    value: abs(T) / T_Rdc + (abs(V) / V_Rdc if V != 0 else 0) + across
    note: {en: "Up to 1, the least reinforcement is enough (6.31)", fr: "Jusqu'à 1, le ferraillage minimal suffit (6.31)"}
  # Both are shares of the resistance at a cotangent of 1, less the factor that the angle brings.
  links_used: abs(V) / F_links + abs(T) / (2 * A_k * a_leg * fywd)
  struts_used: abs(V) / F_strut + abs(T) / (2 * A_k * t_ef * f_strut)

given: {a_sw: 10 cm2/m, B: 1500 cm2, fck: 30 MPa, fyk: 500 MPa, links.angle: 90 deg, links.legs: 2}

rules:
  - id: ec2.member.torsion
    clause: 6.3.2
    title: {en: Torsion with shear, fr: Torsion et effort tranchant}
    basis: single_source
    situations: [uls, accidental]
    let:
      cot_T: clamp(sqrt(max(links_used / struts_used - 1, 0)), 1, cot_max)
      cracked: max(links_used / cot_T, struts_used * (cot_T + 1 / cot_T)) + across
      used: uncracked if a_leg == 0 else min(uncracked, cracked)
    check: used <= 1
    examples:
      - given: {<<: &web {A_k: 800 cm2, t_ef: 10 cm, b_w: 30 cm, d: 45 cm, A_sl: 13.5 cm2}, T: 10 kN.m, V: 40 kN, a_leg: 0 cm2/m}
        working: 10 / (2 x 0.08 x 0.1 x 1352) + 40 / 83.9
        expect: {status: pass, demand: 0.9392}
      - given: {<<: *web, T: -30 kN.m, V: 100 kN}
        working: links 0.5679 + 0.8625; struts 0.0779 + 0.1776; cot 2.144
        expect: {status: pass, demand: 0.6671, capacity: 1}
      - {given: {<<: *web, T: 60 kN.m, V: 200 kN}, expect: {status: fail, demand: 1.334}}
      - {given: {<<: *web, T: 15 kN.m, N: -150 kN, a_leg: 0 cm2/m}, working: 21.63 x (1 - 1 / 1.352)^0.5, expect: {status: fail, T_Rdc: 11.03 kN.m}}
      - {given: {<<: *web, T: 30 kN.m, a_leg: 50 cm2/m}, expect: {status: pass, cot_T: 1}}
      - {given: {T: 1 kN.m, b_w: 30 cm, h: 50 cm, d_least: 48 cm, d: 48 cm}, working: 1500 / 160, expect: {t_ef: 9.375 cm}}
      - {given: {T: 1 kN.m, b_w: 15 cm, h: 50 cm, d_least: 45 cm, d: 45 cm}, expect: {t_ef: 7.5 cm}}
      - kind: column
        given: {T: 1 kN.m, b: 40 cm, h: 40 cm, c_bar: 4 cm, section.round: false, phi_t: 8 mm, s_t: 10 cm, Vy: 1 kN}
        expect: {t_ef: 10 cm, A_k: 900 cm2, d: 36 cm, a_leg: 5 cm2/m, a_sw_y: 10.05 cm2/m}
      - kind: column
        given: {T: 1 kN.m, b: 40 cm, h: 40 cm, c_bar: 6 cm, section.round: true, A_s: 12 cm2, V: 1 kN, Vy: 1 kN}
        working: a circle of 28 cm
        expect: {t_ef: 12 cm, A_k: 615.8 cm2, b_w: 28.28 cm, A_sl: 3 cm2, A_sl_y: 3 cm2}
      - {kind: column, given: {T: 1 kN.m, b: 20 cm, h: 40 cm, c_bar: 6 cm, section.round: false}, expect: {t_ef: 10 cm}}
      - kind: wall
        given: {T: 1 kN.m, V: 10 kN, thickness: 20 cm, length: 3 m, B: 6000 cm2, d_v: 17 cm, A_end: 0 cm2,
                A_web: 30 cm2, a_h: 8 cm2/m, bars.central: false}
        working: 6000 / 640
        expect: {t_ef: 9.375 cm, d: 2.4 m, A_sl: 12 cm2, a_leg: 4 cm2/m}
      - kind: wall
        given: {T: 1 kN.m, V: 10 kN, thickness: 20 cm, length: 3 m, B: 6000 cm2, d_v: 15.1 cm, A_end: 8 cm2,
                l_end: 1 m}
        expect: {t_ef: 9.8 cm, d: 2.5 m}
      - {kind: wall, given: {T: 1 kN.m, V: 10 kN, thickness: 20 cm, length: 3 m, B: 6000 cm2, d_v: 10 cm}, expect: {t_ef: 10 cm}}

  - id: ec2.member.torsion_bars
    clause: 6.3.2(3)
    title: {en: Longitudinal bars under torsion and bending, fr: Armatures longitudinales en torsion et flexion}
    basis: single_source
    situations: [uls, accidental]
    when: uncracked > 1 and a_leg > 0
    let:
      cot_T:
        value: clamp(links_used / max(1 - across, 0.01), 1, cot_max)
        note: {en: The steepest strut that the links allow, fr: La bielle la plus raide que permettent les cadres}
      N_T:
        value: abs(T) * u_k * cot_T / (2 * A_k)
        unit: kN
        note: {en: The pull of torsion on the bars, fr: Traction des barres due à la torsion}
      M_Rd: carries(N - N_T) * (1 - across_moment) if across_moment < 1 else -N_T * t_ef -> kN.m
    check: M_design <= M_Rd
    unit: kN.m
    given: {T: 30 kN.m, V: 100 kN, h: 50 cm, b: 30 cm, b_w: 30 cm, h_f: 0 cm, d: 45 cm, d_least: 45 cm, d_c: 5 cm,
            A_s: 13.5 cm2, A_sc: 0 cm2, A_o: 0 cm2}
    examples:
      - given: {M: 150 kN.m}
        working: 30 x 1.2 x 1.430 / 0.16; 265.1 x (0.25 - 0.0221) + 117.4
        expect: {status: pass, t_ef: 10 cm, N_T: 321.8 kN, capacity: 177.8}
      - {given: {M: 200 kN.m}, expect: {status: fail}}
      - {given: {M: 0 kN.m}, working: nothing takes the pull at the top, expect: {status: fail}}
      - given: {M: 100 kN.m, T: 10 kN.m, V: 40 kN, uncracked: 1.01}
        working: 10 x 1.2 / 0.16
        expect: {status: pass, N_T: 75 kN}
      - {given: {M: 100 kN.m, across_moment: 0.98}, working: 0.02 x 177.8, expect: {status: fail, capacity: 3.556}}
      - {kind: column, given: {uncracked: 2, b: 40 cm, h: 40 cm, t_ef: 10 cm, section.round: true}, expect: {u_k: 0.9425 m}}
      - {kind: column, given: {uncracked: 2, b: 40 cm, h: 40 cm, t_ef: 10 cm, section.round: false}, expect: {u_k: 1.2 m}}
      - {kind: wall, given: {uncracked: 2, a_leg: 4 cm2/m, thickness: 20 cm, length: 1 m, t_ef: 10 cm}, expect: {u_k: 2 m}}

  - id: ec2.beam.torsion_links
    clause: 9.2.3(3)
    title: {en: Spacing of torsion links, fr: Espacement des cadres de torsion}
    basis: unverified
    applies_to: [beam, joist, hollow_floor, lintel]
    situations: [uls, accidental]
    when: uncracked > 1 and a_leg > 0
    check: s_t <= min((b_w + h) / 4, b_w, h)
    unit: cm
    given: {<<: *web, T: 30 kN.m, h: 50 cm}
    examples:
      - {given: {s_t: 20 cm}, working: a perimeter of 160 cm over 8, expect: {status: pass, capacity: 20}}
      - {given: {s_t: 25 cm}, expect: {status: fail}}
      - {given: {s_t: 25 cm, uncracked: 1}, expect: {status: not_applicable}}
