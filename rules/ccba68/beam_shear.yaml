applies_to: [beam, joist, hollow_floor, lintel]

define:
  sheared: true
  sigma_ent: yield_of(fyk_t, phi_t) -> bar
  tau_V: abs(V) / (b_w * z) if Vy == 0 else hypot(V, Vy) / (b_w * z) -> bar
  e_t: min(b_w, h) / 6 -> cm
  Omega: (b_w - e_t) * (h - e_t) -> cm2
  u_t: 2 * (b_w + h - 2 * e_t) -> cm

let:
  slope: sin(links.angle) + cos(links.angle) if given(links.angle) and links.angle < 90 * deg else 1
  a_V: abs(V) / (z * sigma_at * slope) -> cm2/m
  lateral_shear: Vy != 0 and abs(Vy) > negligible_stress * b_w * h
  # Only the closed outer link takes torsion and horizontal shear, so each leg needs that much.
  a_y: abs(Vy) / (7 / 8 * (b_w - c_side) * sigma_at) if lateral_shear else 0 -> cm2/m
  a_needed: >-
    max(a_V, a_y * max(links.legs, 2) / 2) + a_T * max(links.legs, 2) if twisted or lateral_shear
    else a_V -> cm2/m
  a_t: 0 if (twisted or lateral_shear) and links.legs < 2 else A_t / s_t -> cm2/m
  at_support: not given(forces.position) or forces.position != "span"
  at_end: >-
    given(end_support) and at_support
    and (not given(forces.position) or end_support.side == "both" or forces.position == end_support.side)

given:
  {fck: 275 kgf/cm2, fyk: 4200 kgf/cm2, fyk_t: 2400 kgf/cm2, phi_l: 14 mm, phi_t: 6 mm, b: 30 cm,
   b_w: 30 cm, h: 16 cm, h_f: 0 cm, d_bottom: 13 cm, d_top: 13 cm, A_bottom: 3.08 cm2,
   construction_joint: false, V: 1667 kgf, links.legs: 2, A_t: 0.565 cm2, s_t: 8 cm,
   cantilever: false, ribbed: true}

rules:
  - id: ccba68.beam.links
    clause: art. 25
    title: {en: Links for shear and torsion, fr: Armatures transversales}
    basis: single_source
    situations: [first_kind, second_kind]
    check: a_needed <= a_t
    unit: cm2/m
    examples:
      - expect: {status: pass, tau_b: 4.885 kgf/cm2, sigma_at: 2180 kgf/cm2, demand: 6.723}
        working: 1667 / (11.375 × 0.908 × 2400)
      - {given: {construction_joint: true}, expect: {status: fail, demand: 9.159}}
      - {given: {N: -100 kgf}, expect: {status: fail, demand: 9.159}}
      - {given: {situation: second_kind}, expect: {status: pass, demand: 6.106}}
      - {given: {links.angle: 45 deg}, expect: {status: pass, demand: 4.754}}
      - given: {T: 100 kgf.m}
        expect: {status: fail, demand: 10.87}
        working: 9.159 + 2 × 10000 / (2 × 364.4 × 1600) × 100
      - {given: {V: 0 kgf, Vy: 3000 kgf, c_side: 3 cm, construction_joint: true}, expect: {status: fail, demand: 7.937}}
      - {given: {T: 100 kgf.m}, expect: {capacity: 7.0625}}
      - {given: {links.angle: 88 deg}, expect: {slope: 1.0343}}
      - {given: {V: 6000 kgf}, expect: {sigma_at: 1600 kgf/cm2}}

  - id: ccba68.beam.link_spacing
    clause: art. 25
    title: {en: Spacing of the links, fr: Espacement des armatures transversales}
    basis: single_source
    situations: [first_kind, second_kind]
    when: links.legs > 0
    check: s_t <= d * max(0.2, 1 - 0.3 * tau_b / (k_s * sigma_bt))
    unit: cm
    examples:
      - {expect: {status: pass, capacity: 9.776}}
      - {given: {V: 6000 kgf}, expect: {status: fail, capacity: 2.6}}

  - id: ccba68.beam.support_steel
    clause: art. 35
    title: {en: Bottom steel anchored at a support, fr: Armatures inférieures ancrées sur appui}
    basis: single_source
    situations: [first_kind, second_kind]
    when: not cantilever and F_tie > 0 and (at_end or (at_support and M <= 0))
    let:
      F_tie: abs(V) + min(M, 0) / z - min(N, 0) / 2 -> kgf
      A_end: end_support.bars.area if at_end and given(end_support.bars.area) else A_bottom -> cm2
    check: F_tie / sigma_a_lim <= A_end
    unit: cm2
    examples:
      - {expect: {status: pass, demand: 0.5954}}
      - {given: {M: -422 kgf.m}, expect: {status: not_applicable}}
      - {given: {end_support: true, end_support.bars.area: 0.5 cm2}, expect: {status: fail}}
      - {given: {N: -1000 kgf}, expect: {F_tie: 2167 kgf}}

  - id: ccba68.beam.end_strut
    clause: art. 35
    title: {en: Concrete strut at an end support, fr: Bielle d'about}
    basis: unverified
    situations: [first_kind, second_kind]
    when: at_end
    let:
      c_bearing: max(min(end_support.width - c_nom - 2 * cm, z), 0) -> cm
    check: abs(V) <= k_s * sigma_b0 * b_w * c_bearing / 2
    unit: kgf
    given: {end_support: true, c_nom: 2 cm}
    examples:
      - {given: {end_support.width: 10 cm}, expect: {status: pass, capacity: 6188}, working: 68.75 × 30 × 6 / 2}
      - {given: {end_support.width: 5 cm}, expect: {status: fail}}

  - id: ccba68.beam.bond
    clause: art. 29
    title: {en: Bond stress of the bars in tension, fr: Entraînement des armatures tendues}
    level: guidance
    basis: unverified
    situations: [first_kind, second_kind]
    when: V != 0 and A_s > 0
    let:
      p_bars: 4 * A_s / phi_f -> cm
    check: abs(V) / (p_bars * z) <= 2 * psi_d * k_s * sigma_bt
    unit: bar
    given: {phi_f: 14 mm}
    examples:
      - {expect: {status: pass, demand: 16.65 kgf/cm2, capacity: 17.73 kgf/cm2}}
      - {given: {ribbed: false}, expect: {status: fail}}

quantities:
  # Only its absence matters: with no row at the support, the rules on it would have no verdict.
  - id: ccba68.beam.end_shear
    clause: art. 35
    title: {en: Shear at the end support, fr: Effort tranchant sur l'appui de rive}
    basis: unverified
    required: true
    when: given(end_support)
    value: largest(abs(V), at_end and situation == "first_kind")
    unit: kgf
    given: {end_support: true, end_support.side: left, situation: first_kind, V: 90 kgf}
    examples:
      - {given: {forces.position: left}, expect: {value: 90}}
      - {given: {forces.position: span}, expect: {status: incomplete}}

  - id: ccba68.beam.unchecked_bearing
    clause: art. 35
    title:
      en: End strut not checked, as no support is given; bearing length needed
      fr: Bielle d'about non vérifiée, faute d'appui décrit ; longueur d'appui nécessaire
    basis: unverified
    situations: [first_kind, second_kind]
    when: not given(end_support) and not cantilever
    value: 2 * abs(V) / (k_s * sigma_b0 * b_w)
    unit: cm
    examples:
      - {expect: {value: 1.616}, working: 2 × 1667 / (68.75 × 30)}

not_checked:
  - clause: art. 35
    en: The strut at an end support, unless the beam gives `end_support`; bearing at inner supports
    fr: Bielle d'about, si la poutre ne donne pas `end_support` ; pression sur les appuis intermédiaires
  - clause: art. 44
    en: The clear gaps between bars
    fr: Distances libres entre barres
