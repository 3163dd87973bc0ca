applies_to: [beam, joist, hollow_floor, lintel]

define:
  b_eff:
    value: >-
      max(min(b, b_w + 2 * span / 10, spacing if given(spacing) else b), b_w) if h_f > 0 else b
    unit: cm
    note:
      en: Each overhang counts up to a tenth of the span and half the gap between ribs
      fr: Chaque débord compte jusqu'au dixième de la portée et la moitié du vide entre nervures
  b_c: b_eff if sagging and h_f > 0 else b_w -> cm
  c_side: c_nom + phi_t + phi_l / 2 -> cm

let:
  used: abs(M) / MRu if M != 0 else 0
  lateral: My != 0 and abs(My) > negligible_stress * h * b_w**2 / 6
  corner(diameter, count): pi * diameter**2 / 4 if count >= 2 else 0
  A_side: >-
    bars.skin.area + 2 * min(corner(bars.bottom.smallest, bars.bottom.count),
    corner(bars.top.smallest, bars.top.count)) -> cm2
  # A sideways moment's stresses are added to the others, at the corner.
  sideways_bc: >-
    tee_concrete_stress(0, abs(My), 0, h, h, 0, b_w, A_side, b_w - c_side, A_side, c_side, n) -> MPa
  sideways_s: >-
    tee_steel_stress(0, abs(My), 0, h, h, 0, b_w, A_side, b_w - c_side, A_side, c_side, n) -> MPa

given:
  {fck: 25 MPa, fe: 400 MPa, b: 25 cm, b_w: 25 cm, h: 50 cm, h_f: 0 cm, span: 5 m,
   d_bottom: 45 cm, d_top: 45 cm, A_bottom: 9.425 cm2, A_top: 0 cm2}

rules:
  - id: bael91.beam.bending
    clause: A.4.3
    title: {en: Resistance in bending, fr: Résistance en flexion}
    basis: corroborated
    situations: [uls, accidental]
    when: M != 0 or N == 0
    valid:
      test: deep_share == 1 or abs(M) <= deep_share * MRu or abs(M) > MRu
      reason:
        en: It is a deep beam, shorter than twice its depth, and needs a calculation of its own
        fr: C'est une poutre-cloison, de portée inférieure à deux hauteurs ; elle demande un calcul propre
    check: abs(M) <= MRu
    unit: kN.m
    examples:
      - given: {M: 120 kN.m}
        expect: {status: pass, fbu: 14.167 MPa, y_u: 11.57 cm, capacity: 132.35}
        working: 327.8 kN of steel on a block 9.256 cm deep; 327.8 × (0.45 − 0.0463)
      - {given: {M: -1 kN.m}, expect: {status: fail, capacity: 0}}
      - given: {M: 150 kN.m, situation: accidental}
        expect: {status: pass, fbu: 18.478 MPa, capacity: 154.27}
        working: 377 × (0.45 − 0.0408)
      - given: {M: 120 kN.m, load_duration: under_1_hour}
        expect: {status: pass, fbu: 16.667 MPa}
      - given: {M: 120 kN.m, load_duration: 1_to_24_hours}
        expect: {status: pass, fbu: 15.741 MPa}
      - given: {M: 400 kN.m, A_bottom: 50 cm2}
        expect: {status: fail, y_u: 35.06 cm, capacity: 307.7}
        working: the steel stays elastic, 2833 y² + 3500 y − 1575 = 0; 993.3 × (0.45 − 0.1402)
      - given: {M: 300 kN.m, A_bottom: 24 cm2, A_top: 6 cm2}
        expect: {status: pass, capacity: 309.9}
        working: both layers yield; 626.1 × (0.45 − 0.0884) + 208.7 × 0.40
      - given: {M: 300 kN.m, b: 60 cm, h_f: 6 cm, A_bottom: 24 cm2}
        expect: {status: pass, capacity: 326.0}
        working: 297.5 × 0.42 in the overhangs, 537.3 × (0.45 − 0.0759) in the web
      - given: {M: 120 kN.m, N: -100 kN}
        expect: {status: fail, capacity: 115.2}
        working: 227.8 × (0.25 − 0.0322) + 327.8 × 0.20
      - {given: {M: 120 kN.m, fck: 70 MPa}, expect: {status: out_of_scope}}
      - given: {M: 120 kN.m, A_top: 9.425 cm2}
        expect: {status: pass, y_u: 7.374 cm}
        working: the steel is at 1 %, so 2833 y + 1885 (y − 0.05) / (0.45 − y) = 327.8
      - given: {M: 120 kN.m, N: 1000 kN}
        expect: {status: pass, capacity: 124.6}
        working: y = 38.93 cm; 1102.9 × (0.25 − 0.1557) + 102.9 × 0.20
      - {given: {M: 120 kN.m, load_duration: over_24_hours}, expect: {fbu: 14.167 MPa}}
      - given: {M: 120 kN.m, b: 60 cm, h_f: 15 cm}
        expect: {h_block: 3.857 cm}
        working: 327.8 / (0.60 × 14167)
      - given: {M: 500 kN.m, b: 60 cm, h_f: 15 cm, A_bottom: 45 cm2}
        expect: {M_flange: 278.9 kN.m}
        working: 743.8 × 0.375
      - given: {M: 50 kN.m, N: 1500 kN, A_top: 9.425 cm2}
        expect: {M_min: -168.8 kN.m}
        working: y = 42.65 cm, and the far bars stay elastic
      - {given: {M: -1 kN.m, forces.station: 0.49 m}, expect: {at_left: true}}
      - {given: {M: -1 kN.m, forces.station: 4.51 m}, expect: {at_right: true}}
      - given: {M: 110 kN.m, span: 97 cm, cantilever: false, kind: beam}
        expect: {status: pass, z_deep: 39.4 cm}
      - {given: {M: 120 kN.m, span: 97 cm, cantilever: false, kind: beam}, expect: {status: out_of_scope}}
      - given: {M: 120 kN.m, span: 40 cm, cantilever: false, kind: beam}
        expect: {status: out_of_scope, z_deep: 24 cm}
      - given: {M: 130 kN.m, span: 1.01 m, cantilever: false, kind: beam}
        expect: {status: pass, deep_share: 1}
      - kind: lintel
        given: {M: 120 kN.m, span: 97 cm, cantilever: false, kind: lintel}
        expect: {status: pass}

  - id: bael91.beam.lateral_bending
    clause: A.4.3
    title: {en: Bending about the vertical axis, fr: Flexion déviée}
    basis: unverified
    situations: [uls, accidental]
    when: lateral
    let:
      MR_y: >-
        block_moment(N, b_w / 2, h, h, 0, b_w, A_side, b_w - c_side, A_side, c_side,
        fbu, 0.8, eps_c2, eps_bc, fsu, E_s, eps_su) -> kN.m
      MR_left:
        value: max(MR_y, 0) * max(1 - used, 0)
        unit: kN.m
        note:
          en: A straight line between the two resistances, which is on the safe side
          fr: Interaction linéaire entre les deux résistances, du côté de la sécurité
    check: abs(My) <= MR_left
    unit: kN.m
    given: {M: 66.18 kN.m, A_side: 4 cm2, c_side: 2 cm}
    examples:
      - given: {My: 10 kN.m}
        expect: {status: pass, capacity: 15.3}
        tolerance: 0.01
        working: half of 139.1 × (0.23 − 0.0098), as the near bars hardly work
      - {given: {My: -20 kN.m}, expect: {status: fail}}
      - {given: {My: 0.2 kN.m}, expect: {status: not_applicable}}
      - {given: {My: 0.258 kN.m}, expect: {status: not_applicable}}
      - given: {My: 0.263 kN.m}
        expect: {status: pass}
        working: above 50 × 0.50 × 0.25² / 6
      - given: {My: 10 kN.m, M: 0, N: 1400 kN}
        expect: {capacity: 60.39}
        working: y = 22.39 cm, and the far bars stay elastic

  - id: bael91.beam.concrete_stress
    clause: A.4.5,2
    title: {en: Concrete stress in service, fr: Compression du béton à l'ELS}
    basis: corroborated
    situations: [sls]
    check: (sigma_bc + sideways_bc if lateral else sigma_bc) <= sigma_bc_lim
    unit: MPa
    examples:
      - given: {M: 86 kN.m}
        expect: {status: pass, y: 17.60 cm, I: 151572 cm4, demand: 9.988, capacity: 15}
        working: 12.5 y² + 141.4 y − 6362 = 0
      - given: {M: 86 kN.m, My: 20 kN.m, A_side: 5 cm2, c_side: 5 cm}
        expect: {status: fail, sideways_bc: 6.715 MPa}
        working: 25 y² + 150 y − 1875 = 0, so y = 6.165 cm and I = 18362 cm4
      - {given: {M: 130 kN.m}, expect: {status: fail, demand: 15.10}}
      - given: {M: 86 kN.m, b: 60 cm, h_f: 6 cm}
        expect: {status: pass, y: 13.43 cm, I: 184554 cm4, demand: 6.259}
        working: 12.5 y² + 351.4 y − 6992 = 0
      - given:
          {My: 20 kN.m, c_nom: 3 cm, phi_t: 8 mm, phi_l: 20 mm, bars.skin.area: 1 cm2,
           bars.bottom.smallest: 20 mm, bars.bottom.count: 2, bars.top.smallest: 16 mm, bars.top.count: 2}
        expect: {c_side: 4.8 cm, A_side: 5.021 cm2}
      - given: {M: 86 kN.m, A_top: 9.425 cm2}
        expect: {y: 15.02 cm, I: 169500 cm4}
        working: 12.5 y² + 282.7 y − 7069 = 0

  - id: bael91.beam.steel_stress
    clause: A.4.5,33-34
    title: {en: Steel stress in service, fr: Contrainte de l'acier à l'ELS}
    basis: corroborated
    situations: [sls]
    when: cracking != "low"
    check: (sigma_s + sideways_s if lateral else sigma_s) <= sigma_s_lim
    unit: MPa
    given: {M: 86 kN.m, ribbed: true, phi_min: 20 mm, cracking: harmful}
    examples:
      - {expect: {status: fail, demand: 233.2, capacity: 201.6}, working: 110 × √(1.6 × 2.1)}
      - {given: {fe: 500 MPa}, expect: {status: pass, capacity: 250}}
      - {given: {fe: 500 MPa, cracking: very_harmful}, expect: {status: fail, capacity: 200}}
      - {given: {fe: 500 MPa, edition: 1991}, expect: {status: fail, capacity: 201.6}}
      - {given: {edition: 1991, cracking: very_harmful}, expect: {status: fail, capacity: 164.97}}
      - {given: {edition: 1991, phi_min: 5 mm}, expect: {status: fail, capacity: 181.7}}
      - {given: {fe: 235 MPa, ribbed: false}, expect: {status: fail, eta: 1, capacity: 156.7}}
      - given: {fe: 235 MPa, ribbed: false, edition: 1991}
        expect: {status: fail, capacity: 156.7}
      - given: {fe: 235 MPa, ribbed: false, edition: 1991, cracking: very_harmful}
        expect: {status: fail, capacity: 117.5}
      - {given: {edition: 1991, phi_min: 6 mm}, expect: {capacity: 201.6}}

  - id: bael91.beam.minimum_steel
    clause: A.4.2,1
    title: {en: Least steel of the face in tension, fr: Condition de non-fragilité}
    basis: corroborated
    situations: [uls, accidental]
    when: M != 0
    check: A_fragile <= A_s
    unit: cm2
    given: {M: 20 kN.m}
    examples:
      - {expect: {status: pass, demand: 1.358}, working: 0.23 × 25 × 45 × 2.1 / 400}
      - {given: {M: -20 kN.m, A_top: 1 cm2}, expect: {status: fail}}
      - given: {N: 50 kN}
        expect: {status: pass, demand: 0.8374}
        working: 1.358 × (40 − 20.48) / (40 − 8.325)
      - given: {b: 60 cm, h_f: 6 cm}
        expect: {status: pass, I_gross: 348067 cm4, demand: 1.602}
        working: 348067 × 2.1 / (0.81 × 50 × 28.16 × 400)
      - {given: {N: 100 kN}, expect: {demand: 0}}
      - {given: {b: 100 cm, h_f: 20 cm}, expect: {I_gross: 463826 cm4}}

  - id: bael91.beam.compression_ties
    clause: A.4.1,2
    title: {en: Links that hold the compression steel, fr: Maintien des armatures comprimées}
    basis: unverified
    situations: [uls, accidental]
    when: partly_compressed and mu > mu_l and A_sc > 0
    let:
      phi_c: bars.top.smallest if sagging else bars.bottom.smallest -> mm
    check: s_t <= 15 * phi_c
    unit: cm
    given: {M: 320 kN.m, A_top: 3.39 cm2, phi_c: 12 mm}
    examples:
      - {given: {s_t: 18 cm}, expect: {status: pass, capacity: 18}}
      - {given: {s_t: 20 cm}, expect: {status: fail}}

  - id: bael91.beam.flange_width
    clause: A.4.1,3
    title: {en: The whole flange counts, fr: Toute la largeur de la table est participante}
    level: guidance
    basis: corroborated
    when: h_f > 0
    check: b <= b_eff
    unit: cm
    given: {b: 65 cm, b_w: 12 cm, h_f: 4 cm, spacing: 65 cm}
    examples:
      - {expect: {status: pass, capacity: 65}}
      - {given: {span: 2 m}, expect: {status: fail, capacity: 52}}
