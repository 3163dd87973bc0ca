applies_to: column

parameters:
  column_bar_min:
    title: {en: Least diameter of a column's bars, fr: Diamètre minimal des barres d'un poteau}
    clause: 9.5.2(1)
    default: 8 mm
    unit: mm
  column_steel_force:
    title: {en: Share of N that the least steel carries, fr: Part de N reprise par la section minimale}
    clause: 9.5.2(2)
    basis: single_source
    default: 0.10
    max: 1
  column_steel_ratio:
    title: {en: Least ratio of steel in a column, fr: Pourcentage minimal d'armatures d'un poteau}
    clause: 9.5.2(2)
    default: 0.002
    max: 0.02
  tie_spacing_bars:
    title: {en: Greatest spacing of ties in bar diameters, fr: Espacement maximal des cadres en diamètres de barre}
    clause: 9.5.3(3)
    default: 20
    max: 30

let:
  s_max: min(tie_spacing_bars * phi_min, b, h, 400 * mm) -> cm

given: {b: 40 cm, h: 40 cm, B: 1600 cm2, section.b: 40 cm, section.h: 40 cm, section.round: false, c_bar: 5 cm,
        A_s: 12.566 cm2, layout.A_corner: 3.1416 cm2, layout.n_b: 0, layout.A_b: 0 cm2, layout.n_h: 0, layout.A_h: 0 cm2,
        phi_l: 20 mm, phi_min: 20 mm, n_bars: 4, fck: 30 MPa, fyk: 500 MPa, length: 4 m, buckling_length: 2 m}

rules:
  - &axial
    id: ec2.column.axial
    clause: "6.1"
    title: {en: Axial resistance of the section, fr: Résistance de la section à l'effort normal}
    basis: corroborated
    situations: [uls, accidental]
    let: {N_Ed: abs(N) -> kN}
    check: N_Ed <= (N_Rd if N >= 0 else N_Rt)
    unit: kN
    examples:
      - {given: {N: 3000 kN}, working: 3174.9 + 1256.6 x 400, expect: {status: pass, capacity: 3677.5}}
      - {given: {N: -600 kN}, working: 1256.6 x 434.8, expect: {status: fail, capacity: 546.4}}

  - {<<: *axial, id: ec2.wall.axial, applies_to: wall}

  - id: ec2.column.bending
    clause: 5.2, 5.8.8, 5.8.9, 6.1
    title: {en: "Axial force and bending, with imperfections and second order", fr: "Flexion composée, avec imperfections et second ordre"}
    basis: single_source
    situations: [uls, accidental]
    valid:
      test: N >= -N_Rt or M != 0 or My != 0
      reason:
        en: the section cannot carry the axial force; see ec2.column.axial
        fr: la section ne reprend pas l'effort normal ; voir ec2.column.axial
    let:
      M_h: (hypot(M, My) if round else abs(M)) + N_c * e_2 -> kN.m
      M_b: 0 if round else abs(My) + N_c * e_2_y -> kN.m
      # The imperfection acts in one plane at a time.
      M_hi: M_h + N * e_i if N > 0 else M_h -> kN.m
      M_bi: M_b + N * e_i_y if N > 0 and not round else M_b -> kN.m
      M_Ed_h: hypot(M_hi, M_b) -> kN.m
      M_Rd_h: resisting(N, M_hi, M_b) -> kN.m
      M_Ed_b: hypot(M_h, M_bi) -> kN.m
      M_Rd_b: resisting(N, M_h, M_bi) -> kN.m
      h_governs: M_Ed_h * M_Rd_b >= M_Ed_b * M_Rd_h
      M_Ed: M_Ed_h if h_governs else M_Ed_b -> kN.m
      M_Rd: M_Rd_h if h_governs else M_Rd_b -> kN.m
    check: M_Ed <= M_Rd
    unit: kN.m
    examples:
      - given: {N: 1200 kN, M: 200 kN.m}
        working: both faces yield; x 187.2 mm; 1212.6 x (0.2 - 0.0779) + (546.4 - 12.6) x 0.15
        expect: {status: pass, demand: 206, capacity: 228.1, slenderness_limit: 18.53}
      - given: {N: 1200 kN, M: 200 kN.m, buckling_length: 6 m, buckling_length_y: 2 m, creep: 2}
        working: Kphi 1 + 0.1536 x 1.48; e2 1.227 x 0.002174 / 0.1575 x 3.6
        expect: {status: fail, e_2: 60.99 mm, demand: 291.2}
      - {given: {N: 1200 kN, buckling_length: 6 m}, expect: {status: incomplete}}
      - {given: {N: 4000 kN}, expect: {status: fail, capacity: 0}}
      - {given: {N: -600 kN}, expect: {status: out_of_scope}}
      - given: {N: 2000 kN, length: 6.25 m, buckling_length: null, fixity: fixed, creep: 2, A_s: 28.566 cm2,
                layout.n_b: 2, layout.A_b: 4 cm2, layout.n_h: 2, layout.A_h: 4 cm2}
        working: bars at 5 and 15 cm from the axis, radius 13.00 cm; Kr 0.7723; Kphi 1.3662; 0.005 x 0.8 x 4375 / 2
        expect: {d_r: 33 cm, e_2_y: 29.564 mm, e_i: 8.75 mm, slenderness_limit: 18.211}
        tolerance: 0.0005
      - given: {N: 500 kN, length: 10 m, buckling_length: null, fixity: pinned, creep: 2, section.round: true,
                section.diameter: 40 cm, B: 1256.6 cm2, n_bars: 6}
        working: slenderness 100, so Kphi is 1; d is 20 + 15 x 0.7071; 0.005 x 2/3 x 10 000 / 2
        expect: {slenderness: 100, e_2: 157.84 mm, e_i: 16.667 mm}
        tolerance: 0.0005
      - {given: {N: 1200 kN, length: 3 m}, working: 0.005 x 2000 / 2, expect: {status: pass, e_i: 5 mm}}
      - {given: {N: 1200 kN, length: null}, expect: {status: pass, e_i: 5 mm}}
      - given: {N: 1200 kN, fck: 52 MPa}
        working: table 3.1
        expect: {eps_c2: 0.002122734, eps_cu: 0.003329798, n_parabola: 1.887922}
        tolerance: 0.00005
      - {given: {N: 1200 kN, fck: 50 MPa}, expect: {eps_c2: 0.002, n_parabola: 2}}
      - given: {N: 500 kN, section.round: true, section.diameter: 40 cm, humidity: 50 %, creep_age: 28, cement: N}
        expect: {h_0: 200 mm}
      - given: {N: 1200 kN, buckling_length: 8 m, creep: 2, A_s: 36.566 cm2, layout.n_b: 3, layout.A_b: 6 cm2,
                layout.n_h: 3, layout.A_h: 6 cm2}
        working: bars at 0, 7.5 and 15 cm from the axis
        expect: {d_r: 32.78544 cm}
        tolerance: 0.00005
      - {given: {N: 500 kN, buckling_length: 10 m, creep: 2}, expect: {K_phi_y: 1}}

  - id: ec2.column.least_eccentricity
    clause: 6.1(4)
    title: {en: Compression at the least eccentricity, fr: Compression sous l'excentricité minimale}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and heaviest
    let:
      heaviest: >-
        N > 0 and N >= (largest(N, situation == "uls") if situation == "uls" else largest(N, situation == "accidental"))
      N_Ed: N if heaviest else undefined -> kN
      M_Rd_h: resisting(N_Ed, 1 * kN * m, 0) -> kN.m
      M_Rd_b: resisting(N_Ed, 0, 1 * kN * m) -> kN.m
      h_governs: e_0 * M_Rd_b >= e_0_y * M_Rd_h
    check: N_Ed * (e_0 if h_governs else e_0_y) <= (M_Rd_h if h_governs else M_Rd_b)
    unit: kN.m
    examples:
      - {given: {N: [600 kN, 1200 kN]}, expect: {status: pass, demand: 24, capacity: 228.1}}
      - {given: {N: 3600 kN}, expect: {status: fail, demand: 72}}
      - {given: {N: 1200 kN, h: 90 cm, section.h: 90 cm}, expect: {status: pass, e_0: 30 mm}}
      - {given: {N: 1200 kN, b: 90 cm, section.b: 90 cm}, expect: {status: pass, e_0_y: 30 mm}}

  - id: ec2.column.min_steel
    clause: 9.5.2(2)
    title: {en: Least longitudinal steel, fr: Section minimale d'armatures longitudinales}
    basis: single_source
    situations: [uls, accidental]
    let:
      A_min: max(column_steel_force * N / fyd, column_steel_ratio * B) -> cm2
    check: A_s >= A_min
    unit: cm2
    examples:
      - {given: {N: 1000 kN}, expect: {status: pass, demand: 3.2}}
      - {given: {N: 7018.6 kN, fyk: 400 MPa}, expect: {status: fail, demand: 20.18}}

  - &most
    id: ec2.column.max_steel
    clause: 9.5.2(3)
    title: {en: Greatest longitudinal steel, fr: Section maximale d'armatures longitudinales}
    basis: single_source
    check: A_s <= max_steel_ratio * B
    unit: cm2
    examples:
      - {expect: {status: pass, capacity: 64}}
      - {given: {A_s: 65 cm2}, expect: {status: fail}}

  - {<<: *most, id: ec2.wall.max_steel, clause: 9.6.2(1), applies_to: wall}

  - id: ec2.column.bars
    clause: 9.5.2(1), 9.5.2(4)
    title: {en: Four bars at least and their diameter, fr: Quatre barres au moins et leur diamètre}
    basis: unverified
    check: (phi_min if n_bars >= 4 else 0) >= column_bar_min
    unit: mm
    examples:
      - {expect: {status: pass, demand: 8}}
      - {given: {phi_min: 6 mm}, expect: {status: fail}}
      - {given: {n_bars: 3}, expect: {status: fail}}

  - id: ec2.column.tie_diameter
    clause: 9.5.3(1)
    title: {en: Diameter of the ties, fr: Diamètre des cadres}
    basis: single_source
    check: phi_t >= max(6 * mm, phi_l / 4)
    unit: mm
    examples:
      - {given: {phi_t: 6 mm}, expect: {status: pass, demand: 6}}
      - {given: {phi_t: 6 mm, phi_l: 32 mm}, expect: {status: fail, demand: 8}}

  - id: ec2.column.tie_spacing
    clause: 9.5.3(3)
    title: {en: Spacing of the ties, fr: Espacement des cadres}
    basis: unverified
    check: s_t <= s_max
    unit: cm
    examples:
      - {given: {s_t: 40 cm, b: 50 cm, h: 50 cm, phi_min: 25 mm}, expect: {status: pass, capacity: 40}}
      - {given: {s_t: 25 cm, phi_min: 12 mm}, expect: {status: fail, capacity: 24}}

  - id: ec2.column.end_tie_spacing
    clause: 9.5.3(4)
    title: {en: Spacing of the ties next to a floor, fr: Espacement des cadres près d'un plancher}
    basis: unverified
    let:
      s_end: links.end_spacing if given(links.end_spacing) else s_t -> cm
    check: s_end <= 0.6 * s_max
    unit: cm
    given: {s_t: 30 cm}
    examples:
      - {given: {links.end_spacing: 20 cm}, expect: {status: pass, capacity: 24}}
      - {expect: {status: fail, demand: 30}}

  - id: ec2.column.held_bars
    clause: 9.5.3(6)
    title: {en: Distance from a bar to a held bar, fr: Distance d'une barre à une barre maintenue}
    basis: unverified
    when: not round
    let:
      # Legs are taken as evenly shared among a face's bars.
      loose(between, legs): floor(ceil((between + 1) / max(legs - 1, 1)) / 2)
      reach: max(loose(layout.n_b, links.legs) * pitch_b, loose(layout.n_h, n_legs_y) * pitch_h) -> cm
    check: reach <= 150 * mm
    unit: cm
    given: {links.legs: 2}
    examples:
      - {given: {layout.n_b: 1}, expect: {status: pass, demand: 15, capacity: 15}}
      - {given: {layout.n_h: 3, h: 70 cm}, expect: {status: fail, demand: 30}}
      - {given: {layout.n_h: 3, h: 70 cm, legs_y: 3}, expect: {status: pass, demand: 15}}
      - {given: {layout.n_b: 1, links.legs: 3}, expect: {status: pass, demand: 0}}
      - {given: {layout.n_b: 1, links.legs: 1}, expect: {status: pass, demand: 15}}

  - id: ec2.column.proportions
    clause: 5.3.1(7), 9.5.1
    title: {en: A column rather than a wall, fr: Un poteau plutôt qu'un voile}
    level: guidance
    basis: unverified
    check: max(b, h) / min(b, h) <= 4
    examples:
      - {given: {h: 160 cm}, expect: {status: pass, demand: 4, capacity: 4}}
      - {given: {b: 200 cm}, expect: {status: fail}}
