# The method of struts. N_eq and the pulls T_x and T_y are in common/foundation_footings.yaml.
applies_to: [pad_footing, strip_footing]
variants: [{dir: x}, {dir: y}]

tables:
  footing_cracking:
    title: {en: Increase of a footing's steel, fr: Majoration des armatures de semelle}
    clause: DTU 13.12
    basis: single_source
    values: {low: 1, harmful: 1.1, very_harmful: 1.5}

valid:
  test: one_stem and stem_fits
  reason:
    en: it needs one column, wall, pedestal (`column`) or `rib`, standing wholly on it
    fr: il faut un seul poteau, voile, fût (`column`) ou nervure (`rib`), qui n'en dépasse pas

given:
  {derived.foundation.members: 1, L_x: 2 m, L_y: 2 m, a_x: 40 cm, a_y: 40 cm, x_N: 0 m, y_N: 0 m,
   h: 50 cm, d: 45 cm, W: 100 kN, fe: 400 MPa, fc28: 25 MPa, cracking: low}

rules:
  - id: bael91.footing.depth
    clause: DTU 13.12
    title: {en: Depth for the struts to form, fr: Hauteur utile de la méthode des bielles}
    basis: corroborated
    check: d_rigid <= d
    unit: cm
    examples:
      - {expect: {status: pass, demand: 40}}
      - {given: {d: 35 cm}, expect: {status: fail}}
      - {given: {one_stem: false}, expect: {status: out_of_scope}}
      - {given: {x_N: 80.49 cm, y_N: 80.49 cm}, expect: {status: fail}}

  - id: bael91.footing.steel.$dir
    clause: DTU 13.12
    title: {en: Bottom bars along $dir, fr: Armatures inférieures selon $dir}
    basis: corroborated
    situations: [uls, accidental]
    when: c_$dir > 0
    let:
      A_needed: footing_cracking(cracking) * T_$dir / fsu -> cm2
    valid:
      - test: d_rigid <= d or A_needed > A_$dir
        reason: {en: it is too thin for the method of struts, fr: elle est trop mince pour la méthode des bielles}
    check: A_needed <= A_$dir
    unit: cm2
    given: {A_$dir: 14 cm2}
    examples:
      - {given: {N: 1000 kN}, working: 1000 x 1.6 / (8 x 0.45 x 347.8), expect: {status: pass, demand: 12.78}}
      - {given: {N: 1000 kN, M: -100 kN.m}, working: 1 + 3 x 0.1 / 2, expect: {status: fail, demand: 14.69}}
      - {given: {N: 1000 kN, cracking: harmful}, expect: {status: fail, demand: 14.06}}
      - {given: {N: 1000 kN, cracking: very_harmful, situation: accidental}, expect: {status: fail, demand: 16.67}}
      - given: {N: 500 kN, M: 300 kN.m, My: 300 kN.m}
        working: >-
          a corner triangle bears 900 kPa at its tip; N_eq = 0.75 x 900 x 4 - 100;
          2600 x 0.86^2 / 4 / 0.45 is less than 2600 x 1.6 / (8 x 0.45)
        expect: {status: fail, demand: 33.22}
      - {given: {N: 100 kN, M: 250 kN.m}, expect: {status: fail}}
      - {given: {N: 500 kN, d: 30 cm}, expect: {status: out_of_scope}}
      - {given: {N: 1000 kN, a_$dir: 1.6 m}, expect: {d_strut_$dir: 40 cm}}
      - given: {N: 1000 kN, W: 400 kN, L_$dir: 4 m, a_$dir: 2 m, "${dir}_N": 60 cm}
        expect: {T_$dir: 1619.5 kN}
        working: the net pressure on 1.9 m; (261.25 x 1.9^2 / 2 + 112.5 x 1.9^3 / 3) / 0.45

  - id: bael91.footing.anchorage
    clause: DTU 13.12
    title: {en: "Hooks, unless straight bars anchor", fr: "Crochets, sauf si des barres droites suffisent"}
    basis: corroborated
    let:
      tau_s: 0.6 * (1.5 if ribbed else 1)**2 * ft28 -> MPa
      l_s: phi_l * fe / (4 * tau_s) -> cm
      straight: (c_x == 0 or l_s <= L_x / 4) and (c_y == 0 or l_s <= L_y / 4)
    check: straight or bars.hooked
    given: {bars.plain: false}
    examples:
      - {given: {phi_l: 14 mm}, expect: {status: pass, l_s: 49.38 cm}}
      - {given: {phi_l: 16 mm, bars.hooked: false}, expect: {status: fail}}
      - {given: {phi_l: 16 mm, bars.hooked: true}, expect: {status: pass}}
      - {given: {phi_l: 10 mm, ribbed: false}, expect: {status: incomplete, l_s: 79.37 cm}}

  - id: bael91.footing.cover
    clause: A.7.1
    title: {en: Cover of the bottom bars, fr: Enrobage de la nappe inférieure}
    basis: single_source
    let:
      marine: given(environment) and environment == "marine"
    check: max(phi_l, 5 * cm if marine else 3 * cm) <= c_bottom
    unit: cm
    given: {phi_l: 20 mm}
    examples:
      - {expect: {status: pass, demand: 3, capacity: 4}}
      - {given: {environment: marine}, expect: {status: fail, demand: 5}}

  - id: bael91.footing.long_bars
    applies_to: strip_footing
    clause: DTU 13.12
    title: {en: Bars along a strip, fr: Armatures filantes de la semelle}
    basis: unverified
    when: not given(rib)
    check: 80 * kN / fe <= A_x
    unit: cm2
    examples:
      - {given: {A_x: 2.36 cm2}, expect: {status: pass, demand: 2}}
      - {given: {A_x: 1.51 cm2}, expect: {status: fail}}
