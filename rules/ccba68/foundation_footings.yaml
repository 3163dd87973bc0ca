# The method of struts, with allowable stresses.
applies_to: [pad_footing, strip_footing]
variants: [{dir: x}, {dir: y}]

valid:
  test: one_stem and stem_fits
  reason:
    en: it needs one column, wall, pedestal (`column`) or `rib`, standing wholly on it
    fr: il faut un seul poteau, voile, fût (`column`) ou nervure (`rib`), qui n'en dépasse pas

given:
  {one_stem: true, L_x: 1.5 m, L_y: 1.5 m, a_x: 30 cm, a_y: 30 cm, x_N: 0 m, y_N: 0 m, h: 40 cm,
   d: 35 cm, W: 5 tf, fyk: 4200 kgf/cm2, fck: 270 bar, phi_l: 12 mm}

rules:
  - id: ccba68.footing.depth
    clause: Method of struts
    title: {en: Depth for the struts to form, fr: Hauteur utile de la méthode des bielles}
    basis: unverified
    check: d_rigid <= d
    unit: cm
    examples:
      - {expect: {status: pass, demand: 30}}
      - {given: {d: 25 cm}, expect: {status: fail}}

  - id: ccba68.footing.steel.$dir
    clause: Method of struts
    title: {en: Bottom bars along $dir, fr: Armatures inférieures selon $dir}
    basis: unverified
    situations: [first_kind, second_kind]
    when: c_$dir > 0
    let:
      sigma_footing: 3 / 5 * yield_of(fyk, phi_l) * k_s -> kgf/cm2
      A_needed: T_$dir / sigma_footing -> cm2
    valid:
      test: d_rigid <= d or A_needed > A_$dir
      reason: {en: it is too thin for the method of struts, fr: elle est trop mince pour la méthode des bielles}
    check: A_needed <= A_$dir
    unit: cm2
    given: {A_$dir: 9 cm2}
    examples:
      - {given: {N: 50 tf}, working: 50000 x 120 / (8 x 35 x 2520), expect: {status: pass, demand: 8.503}}
      - {given: {N: 90 tf, situation: second_kind}, expect: {status: fail, demand: 10.20}}

  - id: ccba68.footing.anchorage
    clause: art. 30
    title: {en: "Hooks, unless straight bars anchor", fr: "Crochets, sauf si des barres droites suffisent"}
    basis: unverified
    let:
      tau_bond: 1.25 * (1.5 if ribbed else 1)**2 * reference_tension(sigma_28, 1) -> kgf/cm2
      l_d: phi_l * 2 / 3 * fyk / (4 * tau_bond) -> cm
    check: (c_x == 0 or l_d <= L_x / 4) and (c_y == 0 or l_d <= L_y / 4) or bars.hooked
    given: {ribbed: true, bars.hooked: false}
    examples:
      - {given: {phi_l: 8 mm}, working: 0.8 x 2746 / (4 x 1.25 x 2.25 x 5.8), expect: {status: pass, l_d: 33.67 cm}}
      - {given: {phi_l: 12 mm}, expect: {status: fail}}
      - {given: {phi_l: 8 mm, L_x: 1.36 m, L_y: 1.36 m}, expect: {status: pass}}
      - {given: {phi_l: 8 mm, ribbed: false}, expect: {l_d: 75.76 cm}}

  - id: ccba68.footing.cover
    clause: art. 43
    title: {en: Cover of the bottom bars, fr: Enrobage de la nappe inférieure}
    basis: unverified
    let:
      marine: given(environment) and environment == "marine"
    check: max(phi_l, least_cover("marine" if marine else "exposed")) <= c_bottom
    unit: cm
    given: {c_bottom: 3 cm}
    examples:
      - {expect: {status: pass, demand: 2}}
      - {given: {environment: marine}, expect: {status: fail, demand: 4}}
