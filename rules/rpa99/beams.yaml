applies_to: beam
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

define:
  # Resisting moments, for the joints.
  M_R_sagging: sagging_moment(gamma_b) -> kN.m
  M_R_left: hogging_moment(bars.left.area, gamma_b) -> kN.m
  M_R_right: hogging_moment(bars.right.area, gamma_b) -> kN.m

given: {zone: IIa, system: 1a, bracing: true, b_w: 30 cm, h: 40 cm}

quantities:
  # The concrete code judges these forces. Without them, a beam would pass on gravity alone.
  - id: rpa99.beam.seismic_moment
    clause: "5.2"
    title: {en: Largest moment in the earthquake, fr: Plus grand moment sous séisme}
    basis: single_source
    situations: [accidental]
    required: true
    value: abs(M)
    unit: kN.m
    examples:
      - {given: {M: [10 kN.m, -30 kN.m]}, expect: {value: 30}}
      - {given: {situation: uls}, expect: {status: incomplete}}

rules:
  - id: rpa99.beam.width
    clause: 7.5.1
    title: {en: Least width, fr: Largeur minimale}
    basis: single_source
    check: b_w >= 20 * cm
    unit: cm
    examples:
      - {given: {b_w: 20 cm}, expect: {status: pass}}
      - {given: {b_w: 19 cm, zone: IIb}, expect: {status: fail, demand: 20}}

  - id: rpa99.beam.depth
    clause: 7.5.1
    title: {en: Least depth, fr: Hauteur minimale}
    basis: single_source
    let:
      wall_braced: given(system) and system in ["2", "3", "4b"]
    check: h >= (20 * cm if wall_braced else 30 * cm)
    unit: cm
    examples:
      - {given: {h: 25 cm, system: "2"}, expect: {status: pass, demand: 20}}
      - {given: {h: 25 cm}, expect: {status: fail, demand: 30}}

  - id: rpa99.beam.aspect
    clause: 7.5.1
    title: {en: Depth over width, fr: Rapport de la hauteur à la largeur}
    basis: single_source
    check: h / b_w <= 4
    examples:
      - {given: {h: 120 cm}, expect: {status: pass}}
      - {given: {h: 121 cm}, expect: {status: fail}}

  - id: rpa99.beam.minimum_steel
    clause: 7.5.2.1
    title: {en: Least steel over the whole span, fr: Pourcentage minimal sur toute la portée}
    basis: single_source
    check: A_through / (b_w * h) >= 0.5 * percent
    unit: "%"
    examples:
      - {given: {A_through: 6 cm2}, expect: {status: pass}}
      - {given: {A_through: 5.9 cm2}, expect: {status: fail, demand: 0.5}}

  - id: rpa99.beam.maximum_steel
    clause: 7.5.2.1
    title: {en: Most longitudinal steel, fr: Pourcentage maximal d'armatures longitudinales}
    basis: unverified
    check: A_most / (b_w * h) <= 4 * percent
    unit: "%"
    examples:
      - {given: {A_most: 48 cm2}, expect: {status: pass}}
      - {given: {A_most: 48.1 cm2}, expect: {status: fail}}

  - id: rpa99.beam.minimum_links
    clause: 7.5.2.2
    title: {en: Least transverse steel, fr: Armatures transversales minimales}
    basis: single_source
    check: A_t / s_t >= 0.003 * b_w
    unit: cm2/m
    examples:
      - {given: {A_t: 2.01 cm2, s_t: 20 cm}, expect: {status: pass, demand: 9}}
      - {given: {A_t: 1.01 cm2, s_t: 15 cm}, expect: {status: fail}}

  - id: rpa99.beam.link_spacing_ends
    clause: 7.5.2.2
    title: {en: Spacing of links in the end zones, fr: Espacement des cadres en zone nodale}
    basis: single_source
    check: s_end <= min(h / 4, 12 * phi_min)
    unit: cm
    given: {s_end: 12 cm, phi_min: 12 mm}
    examples:
      - {expect: {status: fail, capacity: 10}}
      - {given: {h: 80 cm}, expect: {status: pass, capacity: 14.4}}

  - id: rpa99.beam.link_spacing
    clause: 7.5.2.2
    title: {en: Spacing of links between the end zones, fr: Espacement des cadres en zone courante}
    basis: single_source
    check: s_t <= h / 2
    unit: cm
    examples:
      - {given: {s_t: 20 cm}, expect: {status: pass}}
      - {given: {s_t: 21 cm}, expect: {status: fail}}

  - id: rpa99.beam.end_zone
    clause: 7.4.2.1
    title: {en: Length of the end zones, fr: Longueur de la zone nodale}
    basis: unverified
    when: given(links.end_spacing) and s_end < s_t
    check: end_zone >= 2 * h
    unit: cm
    given: {links.end_spacing: 10 cm, s_t: 15 cm}
    examples:
      - {given: {end_zone: 80 cm}, expect: {status: pass}}
      - {given: {end_zone: 79 cm}, expect: {status: fail}}
