# Stresses and cracks of the cracked elastic section.
applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]

parameters:
  k1_stress:
    title: {en: "Concrete stress over fck, characteristic", fr: "Contrainte du béton rapportée à fck, en caractéristique"}
    clause: 7.2(2)
    default: 0.6
    max: 1
  k2_stress:
    title: {en: "Concrete stress over fck, quasi-permanent", fr: "Contrainte du béton rapportée à fck, en quasi permanent"}
    clause: 7.2(3)
    default: 0.45
    max: 1
  k3_stress:
    title: {en: "Steel stress over fyk, characteristic", fr: "Contrainte de l'acier rapportée à fyk, en caractéristique"}
    clause: 7.2(5)
    default: 0.8
    max: 1
  stress_before_creep:
    title: {en: Take the characteristic concrete stress before creep, fr: Contrainte caractéristique du béton prise avant fluage}
    clause: 7.2(2)
    default: true
  k3_crack:
    title: {en: Factor on the cover in the crack spacing, fr: Facteur de l'enrobage dans l'espacement des fissures}
    clause: 7.3.4(3)
    basis: single_source
    default: 3.4
    max: 7
  k4_crack:
    title: {en: Factor on the bars in the crack spacing, fr: Facteur des barres dans l'espacement des fissures}
    clause: 7.3.4(3)
    basis: single_source
    default: 0.425
    min: 0.2
    max: 1
  w_max:
    title: {en: "Crack width allowed, in place of the table's", fr: "Ouverture de fissure admise, au lieu de celle du tableau"}
    clause: 7.3.1(5)
    unit: mm
    min: 0.05
    max: 0.5

tables:
  crack_limit:
    clause: Table 7.1N
    basis: single_source
    unit: mm
    values: {X0: 0.4, XC1: 0.4, XC2: 0.3, XC3: 0.3, XC4: 0.3, XD1: 0.3, XD2: 0.3, XD3: 0.3, XS1: 0.3, XS2: 0.3, XS3: 0.3}

define:
  sigma_s: steel_stress(alpha_long) if stressed else 0 -> MPa
  k_3: k3_crack

given: {h: 50 cm, b: 30 cm, b_w: 30 cm, h_f: 0 cm, d: 45 cm, d_c: 5 cm, A_s: 13.5 cm2, A_sc: 0 cm2, A_o: 0 cm2,
        fck: 30 MPa, fyk: 500 MPa, exposure: XS1}

rules:
  - id: ec2.member.concrete_stress
    clause: 7.2(2)
    title: {en: Concrete stress under chlorides or frost, fr: Contrainte du béton exposé aux chlorures ou au gel}
    basis: single_source
    situations: [sls]
    when: >-
      exposure in ["XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]
      or frost
    let:
      frost: attack in ["XF1", "XF2", "XF3", "XF4"] if given(attack) else false
      ratio: alpha_e if stress_before_creep else alpha_long
      sigma_c: concrete_stress(ratio) if stressed else 0 -> MPa
    check: sigma_c <= k1_stress * fck
    unit: MPa
    examples:
      - {given: {M: 140 kN.m}, working: n 6.091; x 132.0 mm; 2 x 140 / (0.3 x 0.132 x 0.406), expect: {status: pass, demand: 17.42, capacity: 18}}
      - {given: {M: 150 kN.m, exposure: XC4, attack: XF1}, expect: {status: fail}}
      - {given: {M: 150 kN.m, stress_before_creep: false}, working: n 15; x 188.1 mm, expect: {status: pass, demand: 13.73}}
      - {given: {M: 150 kN.m, exposure: XC1}, expect: {status: not_applicable}}

  - id: ec2.member.creep_stress
    clause: 7.2(3)
    title: {en: Concrete stress within linear creep, fr: Contrainte du béton en fluage linéaire}
    basis: single_source
    situations: [quasi_permanent]
    let:
      sigma_c: concrete_stress(alpha_long) if stressed else 0 -> MPa
    check: sigma_c <= k2_stress * fck
    unit: MPa
    examples:
      - {given: {M: 100 kN.m}, working: 2 x 100 / (0.3 x 0.1881 x 0.3873), expect: {status: pass, demand: 9.153, capacity: 13.5}}
      - {given: {M: 150 kN.m}, expect: {status: fail}}

  - id: ec2.member.steel_stress
    clause: 7.2(5)
    title: {en: Steel stress in service, fr: Contrainte de l'acier en service}
    basis: single_source
    situations: [sls]
    check: sigma_s <= k3_stress * fyk
    unit: MPa
    examples:
      - {given: {M: 150 kN.m}, working: 150 / (1350 x 0.3873), expect: {status: pass, demand: 286.9, capacity: 400}}
      - {given: {M: 220 kN.m}, expect: {status: fail}}
      - {given: {M: 100 kN.m, creep: 2}, working: 3 x 200 000 / 32 837, expect: {status: pass, alpha_long: 18.27}}

  - id: ec2.member.crack_width
    clause: 7.3.4
    title: {en: Crack width, fr: Ouverture des fissures}
    basis: single_source
    situations: [quasi_permanent]
    let:
      strain: >-
        max(sigma_s - 0.4 * fctm / rho_eff * (1 + alpha_e * rho_eff), 0.6 * sigma_s) / Es
      k_2: 1 if stretched else 0.5
      s_close: k_3 * c_face + (0.8 if ribbed else 1.6) * k_2 * k4_crack * phi_face / rho_eff -> mm
      # Between bars far apart the second formula holds, and over the bars the first still does.
      s_r_max: >-
        max(s_close, 1.3 * h_cracked) if pitch > 5 * (c_face + phi_face / 2) else s_close -> mm
      w_k: 0 if sigma_s == 0 else s_r_max * strain if rho_eff > 0 else h_cracked * sigma_s / Es -> mm
      w_lim: w_max if given(w_max) else crack_limit(exposure) -> mm
    check: w_k <= w_lim
    unit: mm
    given: {phi_face: 20 mm, ribbed: true, M: 100 kN.m}
    examples:
      - given: &close {c_face: 40 mm, pitch: 7 cm}
        working: stress 191.2; h 104.0 mm; ratio 0.04328; spacing 136 + 78.6; strain 0.000787
        expect: {status: pass, demand: 0.1689, capacity: 0.3}
      - {given: {<<: *close, M: 180 kN.m}, expect: {status: fail, demand: 0.3331}}
      - {given: {<<: *close, pitch: 26 cm, exposure: XC1}, working: 1.3 x 311.9 x 0.000787, expect: {status: pass, demand: 0.3191, capacity: 0.4}}
      - given: {<<: *close, M: 0 kN.m, N: -540 kN, A_o: 13.5 cm2, w_max: 0.2 mm}
        working: stress 200; ratio 0.036; spacing 136 + 188.9; strain 0.0008038
        expect: {status: fail, demand: 0.2611}
      - given: {<<: *close, ribbed: false, sigma_s: 50 MPa, rho_eff: 0.04}
        working: 136 + 1.6 x 0.5 x 0.425 x 500; 0.6 x 50 / 200 000
        expect: {status: pass, s_r_max: 306 mm, strain: 0.00015}
      - {given: {<<: *close, pitch: 24.9 cm}, expect: {status: pass, demand: 0.1689}}
      - {given: {<<: *close, N: -540 kN, M: 0 kN.m, A_o: 13.5 cm2, h: 20 cm, d: 15 cm}, expect: {h_c_eff: 10 cm}}
      - given: {bars.bottom_layer.count: 3, b_o: 30 cm}
        working: 50 - 45 - 1; (30 - 8 - 2) / 2
        expect: {status: pass, c_face: 40 mm, pitch: 10 cm}
      - {given: {bars.bottom_layer.count: 2}, expect: {status: pass, pitch: 20 cm}}
      - {given: {bars.bottom_layer.count: 5}, working: 13.5 cm2 make 4.297 bars of 20 mm, expect: {status: pass, n_face: 4.297}}
      - {kind: slab, given: {pitch: 10 cm, h: 20 cm, d: 16 cm, M: 10 kN.m}, expect: {c_face: 30 mm}}
      - kind: column
        given: {sigma_s: 200 MPa, c_bar: 5 cm, phi_l: 20 mm, pitch: 10 cm, section.round: false,
                layout.A_corner: 3 cm2, layout.A_b: 2 cm2, layout.A_h: 10 cm2}
        working: 8 / (30 x 12.5)
        expect: {c_face: 40 mm, rho_eff: 0.02133, A_sl_y: 16 cm2}
      - kind: column
        given: {sigma_s: 200 MPa, c_bar: 7 cm, phi_l: 20 mm, pitch: 10 cm, section.round: true, h: 30 cm}
        expect: {h_c_eff: 15 cm}
      - kind: wall
        given: {thickness: 20 cm, a_v: 10 cm2/m, sigma_s: 200 MPa, pitch: 20 cm, d_v: 17 cm}
        working: 10 / (2 x 750)
        expect: {c_face: 20 mm, rho_eff: 0.006667}
      - kind: wall
        given: {thickness: 20 cm, a_v: 10 cm2/m, sigma_s: 200 MPa, pitch: 20 cm, d_v: 10 cm}
        expect: {h_c_eff: 10 cm}
