applies_to: column

let:
  a: min(b, h) -> cm

given:
  {fck: 25 MPa, fe: 400 MPa, section.round: false, b: 30 cm, h: 30 cm, B: 900 cm2, phi_l: 16 mm,
   phi_min: 16 mm}

variants:
  - {axis: h, moment: M, depth: h, width: b, side: layout.A_b}
  - {axis: b, moment: My, depth: b, width: h, side: layout.A_h}

rules:
  - id: bael91.column.minimum_steel
    clause: A.8.1,21
    title: {en: Least longitudinal steel, fr: Section minimale d'armatures longitudinales}
    basis: corroborated
    check: A_least <= A_s
    unit: cm2
    examples:
      - {given: {A_s: 6.16 cm2}, expect: {status: pass, demand: 4.8}}
      - given: {A_s: 18 cm2, b: 1 m, h: 1 m, B: 1 m2}
        expect: {status: fail, demand: 20}

  - id: bael91.column.maximum_steel
    clause: A.8.1,21
    title: {en: Greatest longitudinal steel, fr: Section maximale d'armatures longitudinales}
    basis: corroborated
    check: A_s <= 0.05 * B
    unit: cm2
    examples:
      - {given: {A_s: 39.3 cm2}, expect: {status: pass, capacity: 45}}
      - {given: {A_s: 49.1 cm2}, expect: {status: fail}}

  - id: bael91.column.tie_steel
    clause: A.4.2,1
    title: {en: Least steel of a column in tension, fr: Non-fragilité d'un poteau tendu}
    basis: corroborated
    situations: [uls]
    when: N < 0
    check: B * ft28 / fe <= A_s
    unit: cm2
    given: {N: -50 kN}
    examples:
      - {given: {A_s: 6.16 cm2}, expect: {status: pass, demand: 4.725}}
      - {given: {A_s: 4.52 cm2}, expect: {status: fail}}

  - id: bael91.column.face_steel_$axis
    clause: A.4.2,1
    title: {en: Least steel of a face under $moment, fr: Non-fragilité d'une face sous $moment}
    basis: single_source
    situations: [uls, accidental]
    when: not section.round and $moment != 0 and A_fragile > 0
    let:
      d: $depth - c_bar -> cm
      A_fragile: 0.23 * $width * d * ft28 / fe * eccentric($moment, N, d) -> cm2
    check: A_fragile <= 2 * layout.A_corner + $side
    unit: cm2
    given: {$moment: 30 kN.m, c_bar: 4 cm, $side: 0 cm2}
    examples:
      - {given: {layout.A_corner: 1.13 cm2}, expect: {status: pass, demand: 0.9419}}
      - {given: {layout.A_corner: 0.28 cm2}, expect: {status: fail}}
      - {given: {N: 900 kN}, expect: {status: not_applicable}}
      - given: {N: 100 kN, layout.A_corner: 1.13 cm2}
        expect: {status: pass, demand: 0.6794, capacity: 2.26}
        working: 0.9419 × (30 − 11.83) / (30 − 4.81)

  - id: bael91.column.bar_count
    clause: A.8.1,22
    title: {en: Least number of bars, fr: Nombre minimal de barres}
    basis: unverified
    check: (6 if section.round else 4) <= n_bars
    examples:
      - {given: {n_bars: 4}, expect: {status: pass, demand: 4}}
      - {given: {n_bars: 5, section.round: true}, expect: {status: fail, demand: 6}}

  - id: bael91.column.bar_spacing
    clause: A.8.1,22
    title: {en: Spacing of the bars along a face, fr: Espacement des barres sur une face}
    basis: corroborated
    check: pitch_max <= min(a + 10 * cm, 40 * cm)
    unit: cm
    given: {c_bar: 4 cm, layout.n_b: 0, layout.n_h: 0, b: 25 cm}
    examples:
      - {expect: {status: pass, demand: 22, capacity: 35}}
      - {given: {b: 50 cm, h: 50 cm}, expect: {status: fail, demand: 42, capacity: 40}}
      - {given: {section.round: true, h: 40 cm, n_bars: 8}, expect: {status: pass, demand: 12.25}}

  - id: bael91.column.bar_gap
    clause: A.7.2,5
    title: {en: Clear gap between the bars, fr: Distance libre entre barres}
    basis: single_source
    check: max(phi_l, 1.5 * c_g) <= pitch_min - phi_l
    unit: mm
    given: {c_bar: 4 cm, layout.n_h: 0}
    examples:
      - {given: {layout.n_b: 3}, expect: {status: pass, demand: 37.5, capacity: 39}}
      - {given: {layout.n_b: 4}, expect: {status: fail, capacity: 28}}

  - id: bael91.column.tie_diameter
    clause: A.8.1,3
    title: {en: Diameter of the ties, fr: Diamètre des cadres}
    basis: corroborated
    let:
      phi_needed:
        value: 2 * mm * floor(phi_l / (3 * 2 * mm) + 0.5)
        unit: mm
        note:
          en: The even size nearest to a third of the largest bar
          fr: Diamètre pair le plus proche du tiers de la plus grosse barre
    check: phi_needed <= phi_t
    unit: mm
    given: {phi_t: 6 mm}
    examples:
      - {given: {phi_l: 20 mm}, expect: {status: pass, demand: 6}}
      - {given: {phi_l: 25 mm}, expect: {status: fail, demand: 8}}
      - {given: {phi_l: 21.1 mm}, expect: {demand: 8}}

  - id: bael91.column.tie_spacing
    clause: A.8.1,3
    title: {en: Spacing of the ties, fr: Espacement des cadres}
    basis: corroborated
    check: s_t <= min(15 * phi_min, 40 * cm, a + 10 * cm)
    unit: cm
    given: {s_t: 25 cm}
    examples:
      - {expect: {status: fail, capacity: 24}}
      - {given: {phi_min: 25 mm, b: 20 cm}, expect: {status: pass, capacity: 30}}
      - {given: {phi_min: 32 mm, b: 50 cm, h: 50 cm}, expect: {status: pass, capacity: 40}}

  - id: bael91.column.lap_ties
    clause: A.8.1,3
    title: {en: Sets of ties along a lap, fr: Cours de cadres sur un recouvrement}
    basis: corroborated
    when: given(lap)
    let:
      sets: floor(lap / s_t) + 1 if links.legs > 0 else 0
    check: 3 <= sets
    given: {lap: 40 cm, links.legs: 2}
    examples:
      - {given: {s_t: 20 cm}, expect: {status: pass, demand: 3, capacity: 3}}
      - {given: {s_t: 24 cm}, expect: {status: fail, capacity: 2}}
