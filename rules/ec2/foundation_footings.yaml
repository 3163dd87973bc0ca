# Each overhang is a cantilever. The soil's push on it is in common/foundation_footings.yaml.
applies_to: [pad_footing, strip_footing]
variants: [{dir: x, across: y}, {dir: y, across: x}]

let:
  rho_$dir: A_$dir / (L_$across * d)
  # 9.8.2.2: about a line 0.15 of the column inside its face.
  M_face_$dir: root_moment(M_$dir, M_$across, L_$dir, L_$across, c_$dir + 0.15 * a_$dir) -> kN.m

valid:
  - test: one_stem and stem_fits
    reason:
      en: it needs one column, wall, pedestal (`column`) or `rib`, standing wholly on it
      fr: il faut un seul poteau, voile, fût (`column`) ou nervure (`rib`), qui n'en dépasse pas
  - test: ribbed and fyk <= 600 * MPa
    reason:
      en: the code covers ribbed bars of 400 to 600 MPa
      fr: le règlement couvre les barres à haute adhérence de 400 à 600 MPa

given:
  {one_stem: true, ribbed: true, L_x: 2 m, L_y: 2 m, a_x: 40 cm, a_y: 40 cm, x_N: 0 m, y_N: 0 m,
   h: 50 cm, d: 45 cm, W: 100 kN, fck: 25 MPa, fyk: 500 MPa, A_x: 14 cm2, A_y: 14 cm2}

rules:
  - id: ec2.footing.steel.$dir
    clause: 9.8.2.2
    title: {en: Bottom bars along $dir, fr: Armatures inférieures selon $dir}
    basis: unverified
    situations: [uls, accidental]
    when: c_$dir > 0
    let:
      z: min(0.9 * d, d - A_$dir * fyd / (2 * eta_block * fcd * L_$across)) -> cm
      A_needed: M_face_$dir / (z * fyd) -> cm2
    valid:
      test: z >= 0.8 * d
      reason: {en: it has too much steel to yield, fr: les aciers sont trop abondants pour se plastifier}
    check: A_needed <= A_$dir
    unit: cm2
    examples:
      - {given: {N: 1000 kN}, working: 500 x 0.86^2 / 2 / (0.405 x 434.8), expect: {status: pass, demand: 10.50}}
      - given: {N: 1000 kN, M: -250 kN.m, My: 0 kN.m}
        working: at least the reference pressure, 1 + 3 x 0.25 / 2
        expect: {status: fail}
      - {given: {N: 100 kN, My: 250 kN.m}, expect: {status: fail}}
      - {given: {N: 1000 kN, A_$dir: 150 cm2}, expect: {status: out_of_scope}}
      - given: {N: 1000 kN, A_$dir: 70 cm2}
        working: 45 - 70 x 434.8 / (2 x 16.67 x 200)
        expect: {status: pass, z: 40.435 cm}
        tolerance: 0.0005
      - {given: {N: 1000 kN, fyk: 601 MPa}, expect: {status: out_of_scope}}

  - id: ec2.footing.least_steel.$dir
    clause: 9.3.1.1, 9.2.1.1
    title: {en: Least bottom steel along $dir, fr: Section minimale selon $dir}
    basis: single_source
    let:
      A_min: >-
        max(0.26 * fctm / fyk, 0.0013) * L_$across * d if c_$dir > 0
        else 0.2 * A_$across * L_$across / L_$dir -> cm2
    check: A_min <= A_$dir
    unit: cm2
    examples:
      - {expect: {status: pass, demand: 12.00}, working: 0.26 x 2.565 / 500 x 200 x 45}
      - {given: {fck: 20 MPa, A_$dir: 11 cm2}, expect: {status: fail, demand: 11.7}}
      - {given: {a_$dir: 2 m}, expect: {status: pass, demand: 2.8}}

  - id: ec2.footing.shear.$dir
    clause: 6.2.2, 6.2.1(8)
    title: {en: Shear at d from the face along $dir, fr: Effort tranchant à d du nu selon $dir}
    basis: single_source
    situations: [uls, accidental]
    when: c_$dir > d
    let:
      V_Ed: root_shear(M_$dir, M_$across, L_$dir, L_$across, c_$dir - d) -> kN
      V_Rdc: v_concrete(d, rho_$dir) * L_$across * d -> kN
    check: V_Ed <= V_Rdc
    unit: kN
    examples:
      - {given: {N: 1000 kN}, working: 0.035 x 1.667^1.5 x 5 x 2 x 0.45, expect: {status: pass, demand: 175, capacity: 338.9}}
      - {given: {N: 2000 kN}, expect: {status: fail, demand: 350}}

  - id: ec2.footing.punching
    clause: 6.4.4(2)
    title: {en: Punching on the worst perimeter, fr: Poinçonnement sur le contour le plus défavorable}
    basis: unverified
    situations: [uls, accidental]
    when: min(c_x, c_y) > 0
    let:
      c_near: min(c_x - 2 * x_N, c_y - 2 * y_N) -> cm
      r: punching_distance(a_x, a_y, A, max(min(2 * d, c_near), 1 * cm)) -> cm
      u: 2 * (a_x + a_y) + 2 * pi * r -> m
      V_red: abs(N) * max(1 - (a_x * a_y + 2 * (a_x + a_y) * r + pi * r**2) / A, 0) -> kN
      # (6.51), with the moment's term at the distance where it too is worst, so never less.
      r_M(c_1, c_2): min(sqrt(c_1**2 / 8 + c_1 * c_2 / 4), 2 * d)
      by_moment(moment, c_1, c_2): >-
        moment_share(c_1 / c_2) * moment * r_M(c_1, c_2) / (r * d * perimeter_modulus(c_1, c_2, r_M(c_1, c_2)))
      v_M: by_moment(M_x, a_x, a_y) + by_moment(M_y, a_y, a_x) -> MPa
      v_Ed: V_red / (u * d) + v_M -> MPa
      v_Rd: v_concrete(d, sqrt(rho_x * rho_y)) * 2 * d / r -> MPa
    valid:
      test: x_N + y_N == 0 or c_near >= min(d, c_x / 2, c_y / 2)
      reason: {en: the column stands too near an edge, fr: le poteau est trop près d'un bord}
    check: v_Ed <= v_Rd
    unit: MPa
    examples:
      - given: {N: 1000 kN, r: 35 cm}
        working: 1000 x (1 - 1.105 / 4) / (3.799 x 0.45); 0.3765 x 0.9 / 0.35
        expect: {status: pass, demand: 0.4234, capacity: 0.9682}
      - given: {N: 1000 kN, M: -100 kN.m, r: 35 cm}
        working: 0.6 x 100 x 0.2449 / 0.35 / 0.45 / 0.9838 more
        expect: {status: pass, demand: 0.5183}
      - {given: {N: 2300 kN}, expect: {status: fail}}
      - {given: {N: 2250 kN}, expect: {status: pass}}
      - {given: {N: 500 kN, x_N: 70 cm}, expect: {status: out_of_scope}}
      - given: {N: 1000 kN, M: 300 kN.m, L_x: 4 m, a_x: 2 m, a_y: 1 m, d: 25 cm, r: 40 cm}
        working: a long column on a thin pad; W at 2d is 9.142; 0.7 x 300 x 0.5 / (0.4 x 0.25 x W)
        expect: {v_M: 0.1149 MPa}
      - given: {N: 1000 kN, M: 100 kN.m, a_x: 60 cm, a_y: 30 cm, r: 35 cm}
        working: r / W peaks at 30.0 cm, where W is 1.4655
        expect: {v_M: 0.09098229 MPa}
        tolerance: 0.00005
      - given: {N: 500 kN, x_N: 26 cm, d: 60 cm}
        working: 106 cm on one side and 54 on the other
        expect: {status: pass, c_near: 54 cm}
      - given: {N: 500 kN, y_N: 26 cm, d: 60 cm}
        working: 106 cm on one side and 54 on the other
        expect: {status: pass, c_near: 54 cm}
      - given: {N: 500 kN, L_x: 8 m, L_y: 8 m, d: 20 cm}
        working: on so wide a pad the last perimeter governs
        expect: {r: 40 cm}
      - given: {N: 500 kN, x_N: 40.5 cm}
        working: 39.5 cm left, under 80 / 2
        expect: {status: out_of_scope}
      - given: {N: 500 kN, x_N: 27 cm, L_y: 3 m, d: 1 m}
        working: 53 cm left, under 107 / 2
        expect: {status: out_of_scope}

  - id: ec2.footing.punching_face
    clause: 6.4.5(3)
    title: {en: Punching at the column's face, fr: Poinçonnement au nu du poteau}
    basis: single_source
    situations: [uls, accidental]
    when: min(c_x, c_y) > 0
    let:
      u_0: 2 * (a_x + a_y) -> m
      u_1: u_0 + 4 * pi * d -> m
      added(moment, c_1, c_2): moment_share(c_1 / c_2) * moment * u_1 / perimeter_modulus(c_1, c_2, 2 * d)
      v_Ed: (abs(N) + added(M_x, a_x, a_y) + added(M_y, a_y, a_x)) / (u_0 * d) -> MPa
    check: v_Ed <= v_Rd_max
    unit: MPa
    examples:
      - {given: {N: 1000 kN}, expect: {status: pass, demand: 1.389, capacity: 3.6}}
      - {given: {N: 2500 kN, My: 200 kN.m}, working: 0.6 x 200 x 7.255 / 5.331 more, expect: {status: fail, demand: 3.699, u_1: 7.255 m}}

  - id: ec2.footing.anchorage
    clause: 9.8.2.2(5)
    title: {en: "Hooks, unless straight bars anchor", fr: "Crochets, sauf si des barres droites suffisent"}
    basis: unverified
    situations: [uls, accidental]
    let:
      # At h / 2 from the edge, the bars hold the push on that width by its arm to the column.
      pull(c, a, L): N_eq * min(h / 2, c) / L * (c + 0.15 * a - min(h / 2, c) / 2) / (0.9 * d)
      sigma_sd: >-
        max(pull(c_x, a_x, L_x) / A_x if c_x > 0 else 0, pull(c_y, a_y, L_y) / A_y if c_y > 0 else 0) -> MPa
      f_bd: 2.25 * min((132 - phi_l / mm) / 100, 1) * alpha_ct * min(fctk_005, 3.05 * MPa) / gamma_c -> MPa
      l_bd: max(phi_l * sigma_sd / (4 * f_bd), 10 * phi_l, 100 * mm) -> cm
    check: l_bd <= h / 2 - c_bottom or bars.hooked
    given: {phi_l: 12 mm, c_bottom: 4 cm, bars.hooked: false}
    examples:
      - {given: {N: 1000 kN}, working: 125 x 0.735 / 0.405 = 226.9 kN, expect: {status: pass, l_bd: 18.05 cm}}
      - {given: {N: 1300 kN}, expect: {status: fail}}
      - {given: {N: 1300 kN, bars.hooked: true}, expect: {status: pass}}
      - {given: {N: 1000 kN}, expect: {sigma_sd: 162.04 MPa}, tolerance: 0.0005}
      - given: {N: 100 kN, phi_l: 40 mm, fck: 70 MPa}
        working: 2.25 x 0.92 x 3.05 / 1.5
        expect: {status: fail, f_bd: 4.209 MPa, l_bd: 40 cm}
      - {given: {N: 100 kN, phi_l: 8 mm, c_bottom: 14.9 cm}, expect: {status: pass, l_bd: 10 cm}}

  - id: ec2.footing.bar_diameter
    clause: 9.8.2.1(1)
    title: {en: Least diameter of the bars, fr: Diamètre minimal des barres}
    basis: unverified
    let:
      phi_min: min(bars.x.smallest, bars.y.smallest) -> mm
    check: 8 * mm <= phi_min
    unit: mm
    examples:
      - {given: {phi_min: 8 mm}, expect: {status: pass, demand: 8}}
      - {given: {phi_min: 6 mm}, expect: {status: fail}}

  - id: ec2.footing.cover
    clause: 4.4.1
    title: {en: Cover of the bottom bars, fr: Enrobage de la nappe inférieure}
    basis: single_source
    let:
      # A footing's underside is never formed, so blinding is the least that it stands on.
      c_needed: max(cover_needed(phi_l, false), c_blinding) -> mm
    check: c_needed <= c_bottom
    unit: mm
    given: {phi_l: 12 mm, exposure: XC2, c_bottom: 5 cm}
    examples:
      - {expect: {status: pass, demand: 40}}
      - {given: {cast_against: soil}, expect: {status: fail, demand: 75}}

not_checked:
  - {clause: "7.2, 7.3", en: Stresses and cracks of footings in service, fr: Contraintes et fissuration des semelles en service}
