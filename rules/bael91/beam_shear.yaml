applies_to: [beam, joist, hollow_floor, lintel]

define:
  tau_u: abs(V) / (b_w * d) if Vy == 0 else hypot(V, Vy) / (b_w * d) -> MPa
  tau_lim: >-
    min(0.27 * fc28 / gamma_b, 7 * MPa) if given(links.angle) and links.angle <= 45 * deg
    else tau_straight -> MPa
  e_t: min(b_w, h) / 6 -> cm
  Omega: (b_w - e_t) * (h - e_t) -> cm2
  slope: >-
    sin(links.angle) + cos(links.angle) if given(links.angle) and links.angle < 90 * deg else 1
  a_needed: links_for(tau_u, b_w) / slope -> cm2/m
  a_t: A_t / s_t -> cm2/m

let:
  d_least: min(d_bottom, d_top) -> cm
  linked: links.legs > 0
  at_end: >-
    given(end_support) and (not given(forces.position) or forces.position == end_support.side
    or (end_support.side == "both" and forces.position != "span"))

given:
  {fck: 25 MPa, fe: 400 MPa, fyk_t: 400 MPa, b: 25 cm, b_w: 25 cm, h: 50 cm, h_f: 0 cm,
   d_bottom: 45 cm, d_top: 45 cm, cracking: low, construction_joint: false, V: 150 kN,
   links.legs: 2, A_t: 1.005 cm2, s_t: 15 cm, cantilever: false}

rules:
  - id: bael91.beam.shear_stress
    clause: A.5.1,21
    title: {en: Shear stress in the web, fr: Contrainte tangente de l'âme}
    basis: corroborated
    situations: [uls, accidental]
    check: tau_u <= tau_lim
    unit: MPa
    examples:
      - {expect: {status: pass, demand: 1.333, capacity: 3.333}}
      - {given: {V: -300 kN, cracking: harmful}, expect: {status: fail, demand: 2.667, capacity: 2.5}}
      - {given: {fck: 45 MPa}, expect: {status: pass, capacity: 5}}
      - {given: {fck: 45 MPa, cracking: harmful}, expect: {status: pass, capacity: 4}}
      - {given: {situation: accidental}, expect: {status: pass, capacity: 4.348}}
      - {given: {links.angle: 45 deg}, expect: {status: pass, capacity: 4.5}}
      - {given: {links.angle: 45 deg, fck: 45 MPa}, expect: {status: pass, capacity: 7}}

  - id: bael91.beam.links
    clause: A.5.1,23
    title: {en: Links for shear, fr: Armatures d'âme}
    basis: single_source
    situations: [uls, accidental]
    check: a_needed <= a_t
    unit: cm2/m
    examples:
      - expect: {status: pass, demand: 5.617, capacity: 6.70}
        working: 1.15 × 0.25 × (1.333 − 0.63) / (0.9 × 400)
      - {given: {construction_joint: true}, expect: {status: fail, demand: 10.65}}
      - {given: {cracking: very_harmful}, expect: {status: fail, demand: 10.65}}
      - {given: {N: -250 kN}, expect: {status: fail, k: 0.2, demand: 9.642}}
      - {given: {N: 250 kN}, expect: {status: pass, k: 1.24, demand: 4.409}}
      - {given: {links.angle: 45 deg}, expect: {status: pass, demand: 3.972}}
      - {given: {fck: 60 MPa}, expect: {status: pass, tau_0: 0.99 MPa}}
      - {given: {links.angle: 88 deg}, expect: {slope: 1.0343}}

  - id: bael91.beam.lateral_links
    clause: A.5.1,23
    title: {en: Links for horizontal shear, fr: Armatures d'âme sous l'effort tranchant horizontal}
    basis: single_source
    situations: [uls, accidental]
    when: abs(Vy) > negligible_stress * b_w * h
    let:
      tau_y: abs(Vy) / (h * (b_w - c_side)) -> MPa
      a_y: 2 * a_t / links.legs if links.legs >= 2 else 0 -> cm2/m
    check: links_for(tau_y, h) <= a_y
    unit: cm2/m
    given: {c_side: 5 cm}
    examples:
      - {given: {Vy: 100 kN}, expect: {status: pass, demand: 5.910}}
      - {given: {Vy: -110 kN}, expect: {status: fail, demand: 7.507}}
      - {given: {Vy: 50 kN, links.legs: 4}, expect: {capacity: 3.35}}

  - id: bael91.beam.minimum_links
    clause: A.5.1,22
    title: {en: Least links, fr: Pourcentage minimal d'armatures d'âme}
    basis: corroborated
    check: 0.4 * MPa * b_w / fyk_t <= a_t
    unit: cm2/m
    examples:
      - {expect: {status: pass, demand: 2.5}}
      - {given: {fyk_t: 215 MPa, s_t: 25 cm}, expect: {status: fail, demand: 4.651}}

  - id: bael91.beam.link_spacing
    clause: A.5.1,22
    title: {en: Spacing of the links, fr: Espacement des armatures d'âme}
    basis: corroborated
    when: linked
    check: s_t <= min(0.9 * d_least, 40 * cm)
    unit: cm
    examples:
      - {expect: {status: pass, capacity: 40}}
      - {given: {d_top: 22.5 cm, s_t: 25 cm}, expect: {status: fail, capacity: 20.25}}

  - id: bael91.beam.link_diameter
    clause: A.7.2,2
    title: {en: Diameter of the links, fr: Diamètre des armatures d'âme}
    basis: corroborated
    when: linked and phi_l > 0
    let:
      phi_h:
        value: mm * floor(h / (35 * mm) + 0.5) if ribbed_floor else h / 35
        unit: mm
        note:
          en: In a joist it is rounded to the millimetre, as in practice, so 20 cm allows 6 mm
          fr: Dans une poutrelle, il est arrondi au millimètre selon l'usage ; 20 cm permet 6 mm
    check: phi_t <= min(phi_h, b_w / 10, phi_min)
    unit: mm
    given: {phi_t: 8 mm, phi_l: 20 mm, phi_min: 16 mm, ribbed_floor: false}
    examples:
      - {expect: {status: pass, capacity: 14.29}}
      - {given: {b_w: 7 cm}, expect: {status: fail, capacity: 7}}
      - {given: {h: 20 cm, phi_t: 6 mm}, expect: {status: fail, capacity: 5.714}}
      - {given: {h: 20 cm, phi_t: 6 mm, ribbed_floor: true}, expect: {status: pass, capacity: 6}}
      - {given: {h: 19.2 cm, phi_t: 6 mm, ribbed_floor: true}, expect: {status: fail, capacity: 5}}

  - id: bael91.beam.end_strut
    clause: A.5.1,313
    title: {en: Concrete strut at an end support, fr: Bielle d'about}
    basis: corroborated
    situations: [uls, accidental]
    when: at_end
    let:
      a: max(min(end_support.width - c_nom - 2 * cm, 0.9 * d), 0) -> cm
      VR_strut: 0.8 * fc28 / gamma_b * a * b_w / 2 -> kN
    check: abs(V) <= VR_strut
    unit: kN
    given: {end_support: true, c_nom: 3 cm}
    examples:
      - given: {end_support.width: 22 cm}
        expect: {status: pass, a: 17 cm, capacity: 283.3}
        working: 0.267 × 0.17 × 0.25 × 25
      - {given: {end_support.width: 12 cm}, expect: {status: fail, capacity: 116.7}}
      - {given: {end_support.width: 60 cm}, expect: {status: pass, a: 40.5 cm}}

  - id: bael91.beam.end_steel
    clause: A.5.1,312
    title: {en: Bottom steel anchored at an end support, fr: Armatures ancrées sur l'appui de rive}
    basis: corroborated
    situations: [uls, accidental]
    when: at_end
    let:
      A_end: end_support.bars.area if given(end_support.bars.area) else A_bottom -> cm2
    check: abs(V) / fsu <= A_end
    unit: cm2
    given: {end_support: true, A_bottom: 9.425 cm2}
    examples:
      - {expect: {status: pass, demand: 4.3125}}
      - {given: {end_support.bars.area: 3.39 cm2}, expect: {status: fail}}

  - id: bael91.beam.support_steel
    clause: A.5.1,321
    title: {en: Bottom steel carried over a support, fr: Armatures inférieures sur appui}
    basis: unverified
    situations: [uls, accidental]
    when: >-
      not cantilever and M <= 0 and F_tie > 0
      and (not given(forces.position) or forces.position != "span")
    let:
      F_tie: abs(V) - abs(M) / (0.9 * d) -> kN
    check: F_tie / fsu <= A_bottom
    unit: cm2
    given: {A_bottom: 2.26 cm2}
    examples:
      - {given: {M: -40.5 kN.m}, expect: {status: pass, demand: 1.4375}}
      - {expect: {status: fail, demand: 4.3125}}
      - {given: {M: -70 kN.m}, expect: {status: not_applicable}}

quantities:
  # Only its absence matters: with no row at the support, the rules on it would have no verdict.
  - id: bael91.beam.end_shear
    clause: A.5.1,31
    title: {en: Shear at the end support, fr: Effort tranchant sur l'appui de rive}
    basis: corroborated
    required: true
    when: given(end_support)
    value: largest(abs(V), at_end and situation == "uls")
    unit: kN
    given: {end_support: true, end_support.side: left, situation: uls, V: 90 kN}
    examples:
      - {given: {forces.position: left}, expect: {value: 90}}
      - {given: {forces.position: span}, expect: {status: incomplete}}

  - id: bael91.beam.unchecked_bearing
    clause: A.5.1,313
    title:
      en: End strut not checked, as no support is given; bearing length needed
      fr: Bielle d'about non vérifiée, faute d'appui décrit ; longueur d'appui nécessaire
    basis: corroborated
    situations: [uls, accidental]
    when: not given(end_support) and not cantilever
    value: 2 * abs(V) * gamma_b / (0.8 * fc28 * b_w)
    unit: cm
    examples:
      - {expect: {value: 9}, working: 3.75 × 0.150 / (0.25 × 25)}

  - id: bael91.beam.unchecked_end_steel
    clause: A.5.1,312
    title:
      en: Steel at an end support not checked, as none is given; area to anchor
      fr: Aciers sur appui de rive non vérifiés, faute d'appui décrit ; section à ancrer
    basis: corroborated
    situations: [uls, accidental]
    when: not given(end_support) and not cantilever
    value: abs(V) / fsu
    unit: cm2
    examples:
      - {expect: {value: 4.3125}, working: 150 / 34.78}
