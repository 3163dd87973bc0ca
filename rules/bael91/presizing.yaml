# Rules of thumb that need no bars. They come from design offices' practice, not from the code.
rules:
  - id: bael91.beam.usual_depth
    clause: Practice
    title: {en: Depth of at least L / 16, fr: Hauteur d'au moins L / 16}
    level: guidance
    basis: single_source
    applies_to: beam
    when: not cantilever
    check: span / 16 <= h
    unit: cm
    given: {cantilever: false, span: 5.4 m}
    examples:
      - {given: {h: 45 cm}, expect: {status: pass, demand: 33.75}}
      - {given: {h: 30 cm}, expect: {status: fail}}

  - id: bael91.beam.economic_depth
    clause: Practice
    title: {en: Depth of at most L / 10, fr: Hauteur d'au plus L / 10}
    level: guidance
    basis: single_source
    applies_to: beam
    when: not cantilever and not given(bars)
    check: h <= span / 10
    unit: cm
    given: {cantilever: false, span: 5.4 m}
    examples:
      - {given: {h: 45 cm}, expect: {status: pass, capacity: 54}}
      - {given: {h: 60 cm}, expect: {status: fail}}

  - id: bael91.beam.usual_width
    clause: Practice
    title: {en: Width between 0.3 h and 0.6 h, fr: "Largeur entre 0,3 h et 0,6 h"}
    level: guidance
    basis: single_source
    applies_to: beam
    check: max(0.3 * h / b_w, b_w / (0.6 * h)) <= 1
    given: {h: 45 cm}
    examples:
      - {given: {b_w: 15 cm}, expect: {status: pass, demand: 0.9}}
      - {given: {b_w: 35 cm}, expect: {status: fail, demand: 1.296}}
      - {given: {b_w: 26.5 cm}, expect: {status: pass}}

  - id: bael91.joist.usual_depth
    clause: B.6.8,424
    title: {en: Depth of at least L / 22.5, fr: "Hauteur d'au moins L / 22,5"}
    level: guidance
    basis: corroborated
    applies_to: [joist, hollow_floor]
    when: not cantilever
    check: span / 22.5 <= h
    unit: cm
    given: {cantilever: false, span: 5.4 m}
    examples:
      - {given: {h: 25 cm}, expect: {status: pass, demand: 24}}
      - {given: {h: 20 cm}, expect: {status: fail}}

  - id: bael91.slab.usual_depth
    clause: Practice
    title:
      en: Thickness of at least L / 35 on four sides, L / 30 on two
      fr: Épaisseur d'au moins L / 35 sur quatre appuis, L / 30 sur deux
    level: guidance
    basis: single_source
    applies_to: [slab, stair]
    when: not cantilever
    check: span / (35 if two_way else 30) <= h
    unit: cm
    given: {cantilever: false, span: 3.1 m, h: 10 cm}
    examples:
      - {given: {two_way: true}, expect: {status: pass, demand: 8.857}}
      - {given: {two_way: false}, expect: {status: fail, demand: 10.33}}

  - id: bael91.slab.fire_depth
    clause: Practice
    title: {en: Thickness for fire resistance, fr: Épaisseur pour la résistance au feu}
    level: guidance
    basis: single_source
    applies_to: slab
    when: given(fire_hours)
    valid:
      test: fire_hours <= 2
      reason: {en: The rule stops at two hours, fr: La règle s'arrête à deux heures}
    check: (7 if fire_hours <= 1 else 11) * cm <= h
    unit: cm
    given: {h: 10 cm}
    examples:
      - {given: {fire_hours: 1}, expect: {status: pass, demand: 7}}
      - {given: {fire_hours: 2}, expect: {status: fail, demand: 11}}

  - id: bael91.slab.acoustic_depth
    clause: Practice
    title: {en: Thickness for sound insulation, fr: Épaisseur pour l'isolation acoustique}
    level: guidance
    basis: single_source
    applies_to: slab
    when: not cantilever
    check: 15 * cm <= h
    unit: cm
    given: {cantilever: false}
    examples:
      - {given: {h: 15 cm}, expect: {status: pass, demand: 15}}
      - {given: {h: 14 cm}, expect: {status: fail}}

  - id: bael91.slab.elastic_deflection
    clause: Practice
    title:
      en: Long-term deflection of an uncracked, simply supported strip
      fr: Flèche différée d'une bande isostatique non fissurée
    level: guidance
    basis: single_source
    applies_to: slab
    when: not cantilever and given(M_0)
    let:
      I_strip: b * h**3 / 12 -> cm4
      f_i: 5 * M_0 * span**2 / (48 * E_i * I_strip) -> mm
      f_v: f_i * E_i / E_v -> mm
    check: f_v <= f_span
    unit: mm
    given: {cantilever: false, fck: 25 MPa, span: 5.4 m, M_0: 28.32 kN.m}
    examples:
      - {given: {h: 15 cm}, expect: {status: fail, f_i: 9.51 mm, demand: 28.3, capacity: 10.4}}
      - {given: {h: 21 cm}, expect: {status: pass}}

  - id: bael91.column.usual_slenderness
    clause: Practice
    title: {en: Slenderness of at most 50, fr: Élancement d'au plus 50}
    level: guidance
    basis: single_source
    applies_to: column
    check: lambda_ <= 50
    given: {section.round: false, buckling_length: 2.38 m, h: 50 cm}
    examples:
      - {given: {b: 50 cm}, expect: {status: pass, demand: 16.49, capacity: 50}}
      - {given: {b: 16 cm}, expect: {status: fail}}

  - id: bael91.column.usual_section
    clause: B.8.4
    title:
      en: The section carries its axial force with the least steel
      fr: La section reprend son effort normal avec le ferraillage minimal
    level: guidance
    basis: corroborated
    applies_to: column
    situations: [uls, accidental]
    when: not given(bars) and N > 0
    valid:
      - test: lambda_ <= 70
        reason: {en: The slenderness is above 70, fr: L'élancement dépasse 70}
    check: N <= alpha * (B_r * fc28 / (0.9 * gamma_b) + A_least * fsu)
    unit: kN
    given:
      {fck: 25 MPa, fe: 400 MPa, section.round: false, b: 30 cm, h: 30 cm, B: 900 cm2,
       buckling_length: 2.1 m, early_loading: none}
    examples:
      - {given: {N: 1200 kN}, expect: {status: pass, capacity: 1255.5}}
      - {given: {N: 1300 kN}, expect: {status: fail}}
      - {given: {N: 100 kN, buckling_length: 6 m}, expect: {status: pass}}

quantities:
  - id: bael91.slab.ample_depth
    clause: Practice
    title:
      en: Upper end of the usual thicknesses, L / 30 on four sides and L / 25 on two
      fr: Haut de la plage d'épaisseurs usuelles, L / 30 sur quatre appuis et L / 25 sur deux
    basis: single_source
    applies_to: [slab, stair]
    when: not cantilever and not given(bars)
    value: span / (30 if two_way else 25)
    unit: cm
    given: {cantilever: false, span: 3.1 m}
    examples:
      - {given: {two_way: true}, expect: {value: 10.33}}
      - {given: {two_way: false}, expect: {value: 12.4}}
