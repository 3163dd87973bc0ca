applies_to: wall

parameters:
  wall_vertical_ratio:
    title: {en: Least ratio of vertical steel in a wall, fr: Pourcentage minimal d'armatures verticales d'un voile}
    clause: 9.6.2(1)
    default: 0.002
    max: 0.02
  wall_horizontal_ratio:
    title: {en: Least ratio of horizontal steel in a wall, fr: Pourcentage minimal d'armatures horizontales d'un voile}
    clause: 9.6.3(1)
    default: 0.001
    max: 0.02

tables:
  biaxial_exponent:
    clause: 5.8.9(4)
    basis: single_source
    interpolate: true
    outside: clamp
    values: {0.1: 1.0, 0.7: 1.5, 1.0: 2.0}

not_checked:
  - {clause: "9.6.4", en: Links through a wall whose bars lie outermost, fr: Épingles d'un voile dont les barres verticales sont extérieures}

given: {thickness: 20 cm, length: 3 m, height: 3 m, buckling_length: 1 m, d_v: 16 cm, a_v: 10 cm2/m, A_end: 0 cm2,
        bars.layers: 2, fck: 30 MPa, fyk: 500 MPa}

rules:
  - id: ec2.wall.bending
    clause: "6.1"
    title: {en: Axial force and bending in the wall's plane, fr: Flexion composée dans le plan du voile}
    basis: corroborated
    situations: [uls, accidental]
    when: M != 0
    check: M_design <= M_Rd
    unit: kN.m
    examples:
      - given: {N: 1000 kN, M: 2500 kN.m}
        working: x 0.561 m; concrete 1817 kN at 1.267 m; bars 579 kN.m
        expect: {status: pass, capacity: 2880}
        tolerance: 0.01
      - {given: {N: 1000 kN, M: -3000 kN.m}, expect: {status: fail}}

  - id: ec2.wall.buckling
    clause: 5.2, 5.8.8, 5.8.9, 6.1(4)
    title: {en: "Bending across the wall, with imperfections and second order", fr: "Flexion hors plan, avec imperfections et second ordre"}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and (N > 0 or My != 0)
    valid:
      test: length >= 4 * thickness
      reason:
        en: a wall shorter than four times its thickness is a column (9.6.1)
        fr: un voile plus court que quatre fois son épaisseur est un poteau (9.6.1)
    let:
      M_Ed_y: abs(My) + (N * (e_i_y + e_2_y) if N > 0 else 0) -> kN.m
      a: biaxial_exponent(N / (B * fcd + N_Rt))
      together: ((abs(M) / M_Rd)**a + (M_Ed_y / M_Rd_y)**a)**(1 / a) if M != 0 else M_Ed_y / M_Rd_y
      used: max(together, N_c * e_0_y / M_Rd_y) if N > 0 else together
    check: used <= 1
    given: {M_Rd: 4000 kN.m}
    examples:
      - {given: {N: 1000 kN, M_Rd_y: 200 kN.m}, working: 1000 x 0.02 / 200, expect: {status: pass, demand: 0.1}}
      - {given: {N: 1000 kN, M: 2000 kN.m, My: 100 kN.m, e_2_y: 0 mm, M_Rd_y: 200 kN.m}, working: 0.5 + 102.5 / 200, expect: {status: fail, demand: 1.0125}}
      - given: {N: 9313 kN, M: 2000 kN.m, M_Ed_y: 100 kN.m, M_Rd_y: 400 kN.m}
        working: (0.5^1.5 + 0.25^1.5)^(2/3)
        expect: {status: pass, a: 1.5, demand: 0.6118}
      - {given: {N: 1000 kN, length: 75 cm}, expect: {status: out_of_scope}}
      - given: {N: 1000 kN, M: 2000 kN.m, buckling_length: null, fixity: both_sides, creep: 2}
        working: 255 / 5.774; (1000 + 6 x 2000 / 3) / 12 000; by strain compatibility
        expect: {slenderness_y: 44.17, n_peak: 0.4167, M_Rd_y: 182.8 kN.m}
      - {given: {N: 100 kN, buckling_length: null, fixity: one_side}, expect: {status: pass, l_0_y: 3 m}}
      - {given: {N: 100 kN, buckling_length: null, fixity: pinned}, expect: {status: pass, l_0_y: 3 m}}
      - {given: {N: 11000 kN, M: 2000 kN.m}, working: 1.5 + 0.5 x (11 000 / 13304 - 0.7) / 0.3, expect: {a: 1.711, n_peak: 1}}
      - {given: {N: 2000 kN, M: 100 kN.m}, expect: {a: 1.0419}, tolerance: 0.0005}
      - {given: {N: 100 kN, length: 80 cm}, expect: {status: pass}}

  - id: ec2.wall.vertical_steel
    clause: 9.6.2(1)
    title: {en: Least vertical steel, fr: Armatures verticales minimales}
    basis: unverified
    valid:
      test: a_v <= 0.02 * thickness
      reason:
        en: above 2 % of vertical steel a wall needs a column's ties (9.6.4), which the model does not describe
        fr: au-delà de 2 % d'armatures verticales il faut des cadres de poteau (9.6.4), que le modèle ne décrit pas
    check: a_v >= wall_vertical_ratio * thickness
    unit: cm2/m
    examples:
      - {expect: {status: pass, demand: 4}}
      - {given: {a_v: 3.9 cm2/m}, expect: {status: fail}}
      - {given: {a_v: 41 cm2/m}, expect: {status: out_of_scope}}

  - id: ec2.wall.horizontal_steel
    clause: 9.6.3(1)
    title: {en: Least horizontal steel, fr: Armatures horizontales minimales}
    basis: unverified
    check: a_h >= max(0.25 * a_v, wall_horizontal_ratio * thickness)
    unit: cm2/m
    given: {a_h: 2.2 cm2/m}
    examples:
      - {given: {a_v: 4 cm2/m}, expect: {status: pass, demand: 2}}
      - {expect: {status: fail, demand: 2.5}}

  - id: ec2.wall.vertical_spacing
    clause: 9.6.2(3)
    title: {en: Spacing of the vertical bars, fr: Espacement des barres verticales}
    basis: unverified
    check: pitch <= min(3 * thickness, 400 * mm)
    unit: cm
    given: {pitch: 40 cm}
    examples:
      - {expect: {status: pass, capacity: 40}}
      - {given: {thickness: 12 cm}, expect: {status: fail, capacity: 36}}

  - id: ec2.wall.horizontal_spacing
    clause: 9.6.3(2)
    title: {en: Spacing of the horizontal bars, fr: Espacement des barres horizontales}
    basis: unverified
    check: bars.horizontal.spacing <= 400 * mm
    unit: cm
    examples:
      - {given: {bars.horizontal.spacing: 40 cm}, expect: {status: pass, capacity: 40}}
      - {given: {bars.horizontal.spacing: 45 cm}, expect: {status: fail}}
