applies_to: punching

parameters:
  punching_face_factor:
    title: {en: "Stress at a column's face over nu fcd: 0.5 in the 2004 printing", fr: "Contrainte au nu rapportée à nu fcd : 0,5 dans le tirage de 2004"}
    clause: 6.4.5(3)
    basis: unverified
    default: 0.4
    max: 0.5
  punching_gain_max:
    title: {en: Most that studs may multiply the resistance by, fr: Gain maximal dû aux armatures de poinçonnement}
    clause: 6.4.5(1)
    basis: unverified
    default: 1.5
    min: 1
    max: 2.5
  outer_ring_factor:
    title: {en: Distance from the last ring to the outer perimeter over d, fr: Distance du dernier cours au contour extérieur rapportée à d}
    clause: 6.4.5(4)
    default: 1.5
    max: 2

tables:
  usual_beta: {clause: Figure 6.21N, basis: single_source, values: {inner: 1.15, edge: 1.4, corner: 1.5}}
  moment_share:
    clause: Table 6.1
    basis: unverified
    interpolate: true
    outside: clamp
    values: {0.5: 0.45, 1: 0.60, 2: 0.70, 3: 0.80}
  perimeter_turn: {values: {inner: 2, edge: 1, corner: 0.5}}

not_checked:
  - {clause: "6.4.2", en: "Punching near openings, with column heads, or with forces in the slab's plane", fr: "Poinçonnement près d'une trémie, avec chapiteau ou avec efforts dans le plan de la dalle"}
  - {clause: "9.3.2(1)", en: The least depth of 200 mm of a slab with studs, fr: L'épaisseur minimale de 200 mm d'une dalle armée au poinçonnement}

valid:
  - test: N == 0 and T == 0 and Vy == 0 and forces.P == 0
    reason:
      en: give the force through the slab as V, with M and My; no other force is covered
      fr: donnez l'effort qui traverse la dalle dans V, avec M et My ; aucun autre effort n'est couvert
  - test: not given(fyk) or 400 * MPa <= fyk <= 600 * MPa
    reason:
      en: the code covers ribbed bars of 400 to 600 MPa
      fr: le règlement couvre les barres à haute adhérence de 400 à 600 MPa
  - test: location == "inner" or M >= 0 and (location == "edge" or My >= 0)
    reason:
      en: the eccentricity points out of the slab, which 6.4.3(4) does not cover
      fr: l'excentricité est dirigée vers l'extérieur de la dalle, ce que 6.4.3(4) ne couvre pas

let:
  # A round column counts as the square of the same perimeter.
  c_1: column.depth * (pi / 4 if column.round else 1) -> cm
  c_2: column.width * (pi / 4 if column.round else 1) -> cm
  u_column: 2 * (c_1 + c_2) if location == "inner" else c_2 + 2 * c_1 if location == "edge" else c_1 + c_2 -> m
  u_0: u_column if location == "inner" else min(u_column, 3 * d + (c_2 if location == "edge" else 0)) -> m
  perimeter(distance): u_column + perimeter_turn(location) * pi * distance
  u_1: perimeter(2 * d) -> m
  u_reduced: >-
    c_2 + min(3 * d, c_1) + 2 * pi * d if location == "edge"
    else min(1.5 * d, c_1 / 2) + min(1.5 * d, c_2 / 2) + pi * d -> m

  # What the moments add to V: (6.39), (6.42) and (6.43) inside, (6.44) at an edge.
  added(moment, along, across): >-
    moment_share(along / across) * abs(moment) * u_1 / perimeter_modulus(along, across, 2 * d)
  V_inner: >-
    0.6 * pi * hypot(M, My) / (column.depth + 4 * d) if column.round else
    max(added(M, c_1, c_2), added(My, c_2, c_1),
    1.8 * hypot(M / (min(c_1, c_2) + 4 * d), My / (min(c_1, c_2) + 4 * d)) if M != 0 and My != 0 else 0) -> kN
  V_edge: >-
    moment_share(c_1 / (2 * c_2)) * abs(My) * u_1
    / (c_2**2 / 4 + c_1 * c_2 + 4 * c_1 * d + 8 * d**2 + pi * d * c_2) -> kN
  V_eccentric: >-
    abs(V) + V_inner if location == "inner"
    else abs(V) * u_1 / u_reduced + (V_edge if location == "edge" else 0) -> kN
  V_usual: abs(V) * (beta if given(beta) else usual_beta(location)) -> kN
  V_beta:
    value: V_usual if M == 0 and My == 0 else max(V_usual, V_eccentric)
    unit: kN
    note: {en: The force times beta, fr: L'effort multiplié par beta}

  rho_l: sqrt(bars.x.area_per_m * bars.y.area_per_m) / d
  v_Rdc: v_concrete(d, rho_l) -> MPa
  v_Ed: V_beta / (u_1 * d) -> MPa
  has_studs: given(studs.spacing)
  fyk_t: link_steel.fyk if given(link_steel.fyk) else fyk -> MPa
  r_last: studs.first + (studs.rings - 1) * studs.spacing -> cm
  s_outer: perimeter(r_last) / studs.bars.count -> cm

given: {location: inner, column.depth: 40 cm, column.width: 40 cm, column.round: false, d: 20 cm,
        bars.x.area_per_m: 20 cm2/m, bars.y.area_per_m: 20 cm2/m, fck: 30 MPa, fyk: 500 MPa}

rules:
  - id: ec2.punching.face
    clause: 6.4.5(3)
    title: {en: Punching at the column's face, fr: Poinçonnement au nu du poteau}
    basis: single_source
    situations: [uls, accidental]
    let:
      v_Ed: V_beta / (u_0 * d) -> MPa
    check: v_Ed <= v_Rd_max
    unit: MPa
    examples:
      - {given: {V: 1000 kN}, working: 1150 / 0.32; 0.4 x 0.528 x 20, expect: {status: pass, demand: 3.594, capacity: 4.224}}
      - {given: {V: 700 kN, location: edge}, working: 980 / (1.0 x 0.2), expect: {status: fail, demand: 4.9}}
      - {given: {V: 300 kN, location: corner}, working: 450 / (0.6 x 0.2), expect: {status: pass, demand: 3.75}}
      - {given: {N: 1000 kN}, expect: {status: out_of_scope}}
      - {given: {V: 500 kN, fyk: 399 MPa}, expect: {status: out_of_scope}}
      - {given: {V: 500 kN, fyk: 601 MPa}, expect: {status: out_of_scope}}

  - id: ec2.punching.shear
    clause: 6.4.3, 6.4.4, 6.4.5
    title: {en: Punching at the basic perimeter, fr: Poinçonnement au contour de référence}
    basis: single_source
    situations: [uls, accidental]
    let:
      fywd_ef: min((250 + 0.25 * d / mm) * MPa, fyk_t / gamma_S) -> MPa
      v_Rdcs: >-
        0.75 * v_Rdc + 1.5 * studs.bars.area * fywd_ef * sin(studs.angle) / (studs.spacing * u_1) -> MPa
      v_Rd: clamp(v_Rdcs, v_Rdc, punching_gain_max * v_Rdc) if has_studs else v_Rdc -> MPa
    check: v_Ed <= v_Rd
    unit: MPa
    examples:
      - {given: {V: 500 kN}, working: 575 / (4.113 x 0.2); 0.24 x 30^(1/3), expect: {status: pass, demand: 0.699, capacity: 0.7457}}
      - {given: {V: 500 kN, M: -100 kN.m}, working: W1 1.703; 500 + 0.6 x 100 x 4.113 / 1.703, expect: {status: fail, V_beta: 644.9 kN}}
      - {given: {V: 500 kN, M: 60 kN.m, My: 80 kN.m}, working: 500 + 1.8 x 100 / 1.2, expect: {status: fail, V_beta: 650 kN}}
      - {given: {V: 400 kN, M: 100 kN.m, column.round: true}, working: 400 + 0.6 x 3.142 x 100 / 1.2, expect: {status: pass, u_1: 3.77 m, V_beta: 557.1 kN}}
      - given: {V: 200 kN, location: edge, M: 30 kN.m, My: 40 kN.m}
        working: 200 x 2.457 / 2.057 + 0.45 x 40 x 2.457 / 1.091
        expect: {status: pass, u_1: 2.457 m, V_eccentric: 279.4 kN}
      - {given: {V: 150 kN, location: corner, M: 10 kN.m, beta: 1}, working: 150 x 1.428 / 1.028, expect: {status: pass, V_beta: 208.3 kN}}
      - {given: {V: 150 kN, location: corner, My: -10 kN.m}, expect: {status: out_of_scope}}
      - given: {V: 700 kN, studs.spacing: 15 cm, studs.bars.area: 6 cm2, studs.angle: 90 deg}
        working: 0.5593 + 1.5 x 600 x 300 / (150 x 4113)
        expect: {status: pass, fywd_ef: 300 MPa, capacity: 0.9969}
      - {given: {V: 900 kN, studs.spacing: 15 cm, studs.bars.area: 20 cm2, studs.angle: 90 deg}, expect: {status: fail, capacity: 1.1186}}
      - given: {V: 100 kN, M: 100 kN.m, column.depth: 30 cm}
        working: k 0.525; W1 1.5020
        expect: {V_beta: 236.78 kN}
        tolerance: 0.0005
      - given: {V: 100 kN, M: 100 kN.m, column.depth: 60 cm}
        working: k 0.65; W1 2.1340
        expect: {V_beta: 237.47 kN}
        tolerance: 0.0005
      - given: {V: 100 kN, M: 100 kN.m, column.depth: 100 cm}
        working: k 0.75; W1 3.1166
        expect: {V_beta: 227.86 kN}
        tolerance: 0.0005
      - given: {V: 100 kN, M: 80 kN.m, My: 80 kN.m}
        working: 100 + 1.8 x 113.1 / 1.2
        expect: {V_beta: 269.71 kN}
        tolerance: 0.0005
      - given: {V: 100 kN, My: 100 kN.m, location: edge, column.depth: 80 cm}
        working: k 0.6; W1 1.5713 by (6.45)
        expect: {u_reduced: 2.2566 m, V_edge: 124.35 kN}
        tolerance: 0.0005
      - given: {V: 100 kN, M: 10 kN.m, location: corner, column.depth: 80 cm, column.width: 80 cm}
        working: 0.3 + 0.3 + 0.628
        expect: {u_reduced: 1.228 m}

  - id: ec2.punching.stud_extent
    clause: 6.4.5(4)
    title: {en: Punching beyond the last ring, fr: Poinçonnement au-delà du dernier cours}
    basis: single_source
    situations: [uls, accidental]
    when: has_studs and v_Ed > v_Rdc
    let:
      u_out: V_beta / (v_Rdc * d) -> m
    check: u_out <= perimeter(r_last + outer_ring_factor * d)
    unit: m
    given: &studs {V: 700 kN, studs.spacing: 15 cm, studs.first: 10 cm, studs.rings: 3, studs.bars.count: 16}
    examples:
      - {working: 805 / (745.7 x 0.2); 1.6 + 6.283 x 0.7, expect: {status: pass, demand: 5.397, capacity: 5.998}}
      - {given: {studs.rings: 2}, expect: {status: fail}}

  - id: ec2.punching.stud_layout
    clause: 9.4.3(1), 9.4.3(4)
    title: {en: Layout of the studs, fr: Disposition des armatures de poinçonnement}
    basis: unverified
    situations: [uls, accidental]
    when: has_studs and v_Ed > v_Rdc
    let:
      r_within: min(r_last, studs.first + floor((2 * d - studs.first) / studs.spacing) * studs.spacing) -> cm
      s_within: perimeter(r_within) / studs.bars.count -> cm
      radial: max(studs.spacing / (0.75 * d), studs.first / (0.5 * d), 0.3 * d / studs.first)
      around: max(s_within / (1.5 * d), s_outer / (2 * d))
    check: max(radial, around, 2 / studs.rings) <= 1
    given: *studs
    examples:
      - {working: 4.113 / 16 / 0.3, expect: {status: pass, radial: 1, around: 0.8569}}
      - {given: {studs.rings: 7}, working: 7.883 / 16 / 0.4, expect: {status: fail, demand: 1.232}}
      - {given: {studs.first: 5 cm}, expect: {status: fail, demand: 1.2}}
      - {given: {studs.first: 12 cm}, expect: {status: fail, demand: 1.2}}
      - {given: {studs.rings: 1}, expect: {status: fail, demand: 2}}

  - id: ec2.punching.stud_area
    clause: 9.4.3(2)
    title: {en: Least area of a stud, fr: Section minimale d'un brin}
    basis: single_source
    situations: [uls, accidental]
    when: has_studs and v_Ed > v_Rdc
    let:
      A_min: >-
        0.08 * sqrt(f_ck) * MPa / fyk_t * studs.spacing * s_outer
        / (1.5 * sin(studs.angle) + cos(studs.angle)) -> mm2
    check: pi * studs.bars.smallest**2 / 4 >= A_min
    unit: mm2
    given: {<<: *studs, studs.angle: 90 deg}
    examples:
      - {given: {studs.bars.smallest: 8 mm}, working: 0.000876 x 150 x 257.1 / 1.5, expect: {status: pass, demand: 22.53, capacity: 50.27}}
      - {given: {studs.bars.smallest: 5 mm}, expect: {status: fail}}
