applies_to: [beam, joist, hollow_floor, lintel]

define:
  h_m: min(b_w, h) -> cm
  b_eff:
    value: >-
      max(min(b, b_w + 2 * span / 10, spacing if given(spacing) else b), b_w) if h_f > 0 else b
    unit: cm
    note:
      en: Each overhang counts up to a tenth of the span and half the gap between ribs
      fr: Chaque débord compte jusqu'au dixième de la portée et la moitié du vide entre nervures
  b_c: b_eff if sagging and h_f > 0 else b_w -> cm
  phi_f: phi_l if N < 0 or sideways or twisted else bars.bottom.largest if sagging else bars.top_largest -> mm

  # A sideways moment's stresses are added to the others, at the corner.
  sideways: abs(My) > negligible_stress * h * b_w**2 / 6 if My != 0 else false
  c_side: c_nom + phi_t + phi_l / 2 -> cm
  corner_bar(diameter, count): pi * diameter**2 / 4 if count >= 2 else 0
  A_side: >-
    bars.skin.area + 2 * min(corner_bar(bars.bottom.smallest, bars.bottom.count),
    corner_bar(bars.top.smallest, bars.top.count)) -> cm2
  sigma_by: tee_concrete_stress(0, abs(My), 0, h, h, 0, b_w, A_side, b_w - c_side, A_side, c_side, n_eq) -> bar
  sigma_ay: tee_steel_stress(0, abs(My), 0, h, h, 0, b_w, A_side, b_w - c_side, A_side, c_side, n_eq) -> bar
  sigma_b: sigma_bM + sigma_by if sideways else sigma_bM -> bar
  sigma_aT: cracked_steel(N - N_T) if twisted else sigma_aM -> bar
  sigma_a: sigma_aT + sigma_ay if sideways else sigma_aT -> bar

given:
  {fck: 270 bar, fyk: 4200 bar, phi_l: 20 mm, b: 25 cm, b_w: 25 cm, h: 50 cm, h_f: 0 cm, span: 5 m,
   d_bottom: 45 cm, d_top: 45 cm, A_bottom: 9.425 cm2, A_top: 0 cm2, M: 86 kN.m}

rules:
  - id: ccba68.beam.steel_stress
    clause: art. 10
    title: {en: Stress of the steel in tension, fr: Contrainte de l'acier tendu}
    basis: single_source
    situations: [first_kind, second_kind]
    valid:
      test: deep_share == 1 or sigma_a <= deep_share * sigma_a_lim or sigma_a > sigma_a_lim
      reason:
        en: It is a deep beam, shorter than twice its depth, and needs a calculation of its own
        fr: C'est une poutre-cloison, de portée inférieure à deux hauteurs ; elle demande un calcul propre
    check: sigma_a <= sigma_a_lim
    unit: MPa
    examples:
      - expect: {status: pass, y: 17.60 cm, I: 151572 cm4, demand: 233.2, capacity: 280}
        working: 12.5 y² + 141.4 y − 6362 = 0; 15 × 86 × 0.274 / 1.5157e-3
      - {given: {M: 120 kN.m}, expect: {status: fail, demand: 325.4}}
      - {given: {M: 120 kN.m, situation: second_kind}, expect: {status: pass, capacity: 420}}
      - {given: {phi_l: 25 mm}, expect: {status: pass, capacity: 266.7}}
      - {given: {phi_l: 25 mm, fyk: 500 MPa}, expect: {status: pass, capacity: 333.3}}
      - {given: {M: -5 kN.m}, expect: {status: fail}}
      - given: {M: 0 kN.m, N: -600 kN, A_top: 9.425 cm2}
        expect: {status: fail, demand: 318.3}
      - given: {M: 0 kN.m, T: 20 kN.m, A_top: 9.425 cm2}
        expect: {status: pass, N_T: 139.6 kN, demand: 74.08}
        working: 20 × 1.333 / (2 × 0.2083 × 0.4583), on 18.85 cm²
      - {given: {M: 100 kN.m, span: 97 cm, cantilever: false, kind: beam}, expect: {status: out_of_scope}}

  - id: ccba68.beam.concrete_stress
    clause: art. 9
    title: {en: Compression of the concrete, fr: Compression du béton}
    basis: single_source
    situations: [first_kind, second_kind]
    valid:
      test: stocky or sigma_b > sigma_b_lim
      reason:
        en: It is slender and in compression; describe it as a column
        fr: L'élément est élancé et comprimé ; décrivez-le comme un poteau
    check: sigma_b <= sigma_b_lim
    unit: bar
    examples:
      - {expect: {status: pass, sigma_b0: 67.5 bar, demand: 99.88, capacity: 135}}
      - {given: {M: 120 kN.m}, expect: {status: fail, demand: 139.4}}
      - {given: {situation: second_kind}, expect: {status: pass, capacity: 202.5}}
      - {given: {control: strict, cement_factor: 0.9}, expect: {status: pass, capacity: 145.8}}
      - {given: {c_g: 63 mm, b: 20 cm, b_w: 20 cm}, expect: {status: fail, capacity: 107.1}}
      - given: {b: 60 cm, h_f: 6 cm}
        expect: {status: pass, demand: 62.59, capacity: 111.3}
        working: y = 13.43 cm; the mean is (167.9 + 163.1) / 545.8 = 0.6065 of the peak
      - given: {N: 600 kN, M: 50 kN.m}
        expect: {delta: 0.4, capacity: 90}
      - {given: {N: 300 kN, M: 20 kN.m, span: 2.5 m, cantilever: true}, expect: {status: pass, lambda_: 34.64}}
      - {given: {N: 300 kN, M: 20 kN.m, span: 5.1 m, cantilever: false}, expect: {status: out_of_scope}}
      - given: {N: 48 kN, M: 20 kN.m, span: 10 m, cantilever: false}
        expect: {status: pass}
        working: 0.015 × π² × 12600 / 69.28² = 0.3886 MPa, which is 48.6 kN
      - {given: {N: 49 kN, M: 20 kN.m, span: 10 m, cantilever: false}, expect: {status: out_of_scope}}
      - given: {My: 20 kN.m, A_side: 5 cm2, c_side: 5 cm}
        expect: {status: fail, sigma_by: 67.15 bar}
        working: 25 y² + 150 y − 1875 = 0, so y = 6.165 cm and I = 18362 cm4
      - given:
          {My: 20 kN.m, c_nom: 3 cm, phi_t: 8 mm, phi_l: 20 mm, bars.skin.area: 1 cm2,
           bars.bottom.smallest: 20 mm, bars.bottom.count: 2, bars.top.smallest: 16 mm, bars.top.count: 2}
        expect: {c_side: 4.8 cm, A_side: 5.021 cm2}
      - {given: {b: 2 m, h_f: 20 cm}, expect: {b_eff: 125 cm, capacity: 135}}
      - {given: {My: 0.258 kN.m}, expect: {sideways: false}}
      - {given: {My: 0.263 kN.m}, expect: {sideways: true}}
      - {given: {fck: 59 MPa}, expect: {status: pass}}

  - id: ccba68.beam.compression_steel
    clause: art. 10
    title: {en: Stress of the steel in compression, fr: Contrainte de l'acier comprimé}
    basis: unverified
    situations: [first_kind, second_kind]
    when: A_sc > 0
    let:
      # With N, the slope of the uncracked section is the least that the stress can have.
      fall: sigma_bM / y if simple_bending else max(sigma_bM - max(N, 0) / B, 0) / h
      sigma_ac: n_eq * max(sigma_b - fall * d_c, 0) -> bar
    check: sigma_ac <= sigma_a_lim
    unit: bar
    given: {A_top: 9.425 cm2}
    examples:
      - expect: {status: pass, y: 15.02 cm, demand: 762.6}
        working: 12.5 y² + 282.7 y − 7069 = 0, y = 15.02; 15 × 860000 × 10.02 / 169500
      - {given: {M: 200 kN.m, fyk: 2400 bar}, expect: {status: fail}}

  - id: ccba68.beam.minimum_steel
    clause: art. 52
    title: {en: Least steel of the face in tension, fr: Condition de non-fragilité}
    basis: single_source
    situations: [first_kind, second_kind]
    when: M != 0
    check: A_fragile <= A_s
    unit: cm2
    examples:
      - {expect: {status: pass, demand: 1.072}, working: 0.69 × 25 × 45 × 5.8 / 4200}
      - {given: {M: -20 kN.m, A_top: 1 cm2}, expect: {status: fail}}
      - given: {b: 60 cm, h_f: 6 cm}
        expect: {status: pass, b_cracking: 29.66 cm}
        working: 6 × 348067 / (50² × 28.16)
      - {given: {b: 100 cm, h_f: 20 cm}, expect: {I_gross: 463826 cm4}}

  - id: ccba68.beam.tie_steel
    clause: art. 19
    title: {en: Least steel of a beam wholly in tension, fr: Non-fragilité d'une poutre entièrement tendue}
    basis: unverified
    situations: [first_kind]
    when: -N > negligible_stress * B and abs(M) < -N * (d - v_c)
    check: 3 * B * sigma_bt / sigma_en <= A_bottom + A_top
    unit: cm2
    given: {N: -50 kN, M: 0 kN.m, A_top: 2.26 cm2}
    examples:
      - {expect: {status: pass, demand: 5.179}}
      - {given: {A_bottom: 2.26 cm2}, expect: {status: fail}}
      - {given: {M: 11 kN.m}, expect: {status: not_applicable}}
