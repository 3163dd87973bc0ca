applies_to: [beam, joist, hollow_floor, lintel]

variants:
  - {face: bottom, width: b_w, largest: bars.bottom.largest, en: bottom, fr: inférieures}
  - {face: top, width: b, largest: bars.top_largest, en: top, fr: supérieures}

rules:
  - id: bael91.beam.${face}_bar_gap
    clause: A.7.2,5
    title: {en: Clear gap between the $en bars, fr: Distance libre entre barres $fr}
    basis: single_source
    # Bars that do not fit side by side may lie in layers, so the verdict asks how many.
    when: bars.${face}_layer.count > 1 and (gap_min <= gap or bars.${face}_layers >= 1)
    let:
      gap_min: max($largest, 1.5 * c_g) -> mm
      gap: >-
        ($width - 2 * (c_nom + phi_t) - bars.${face}_layer.width) / (bars.${face}_layer.count - 1)
        -> mm
    check: gap_min <= gap
    unit: mm
    given:
      {b: 25 cm, b_w: 25 cm, c_nom: 3 cm, phi_t: 8 mm, bars.bottom.largest: 20 mm,
       bars.top_largest: 20 mm, "bars.${face}_layer.count": 4, "bars.${face}_layer.width": 80 mm}
    examples:
      - {given: {c_g: 20 mm}, expect: {status: pass, demand: 30, capacity: 31.33}}
      - {given: {"bars.${face}_layers": 1}, expect: {status: fail, demand: 37.5}}
      - {expect: {status: incomplete}}
      - {given: {"bars.${face}_layer.count": 1, "bars.${face}_layers": 1}, expect: {status: not_applicable}}

  - id: bael91.beam.skin_steel
    clause: A.8.3
    title: {en: Skin steel of a deep beam, fr: Armatures de peau}
    basis: single_source
    when: h > h_deep
    let:
      h_deep:
        value: 2 * (80 - fe / (10 * MPa)) * cm
        unit: cm
        note:
          en: The depth from which a beam is deep; this threshold is unverified
          fr: Hauteur à partir de laquelle une poutre est haute ; seuil non vérifié
      a_skin: (5 if cracking == "very_harmful" else 3) * cm2 / m -> cm2/m
    check: a_skin <= bars.skin.area / (h - h_f)
    unit: cm2/m
    given: {h: 120 cm, h_f: 0 cm, fe: 400 MPa, bars.skin.area: 4.62 cm2}
    examples:
      - {given: {cracking: low}, expect: {status: pass, demand: 3, h_deep: 80 cm}}
      - {given: {cracking: very_harmful}, expect: {status: fail, demand: 5, capacity: 3.85}}

  - id: bael91.beam.top_bar_length
    clause: E.1.3
    title: {en: Length of the top bars over supports, fr: Longueur des chapeaux}
    basis: corroborated
    when: given(top_bar_length) and not cantilever
    valid:
      test: not inner or top_bar_length < L / 5 or top_bar_length >= L / 4
      reason:
        en: L / 5 suffices only if neither neighbour is an end span; otherwise L / 4 is needed
        fr: L / 5 ne suffit que si aucune voisine n'est une travée de rive ; sinon il faut L / 4
    let:
      inner: given(continues) and not given(end_support) and bars.right.count > 0
      L: max(span, continues.span) if given(continues) else span -> m
    check: (L / 5 if inner and top_bar_length < L / 5 else L / 4) <= top_bar_length
    unit: m
    given: {span: 5 m, top_bar_length: 1.1 m, cantilever: false}
    examples:
      - {given: {inner: true, top_bar_length: 1.25 m}, expect: {status: pass, demand: 1.25}}
      - {given: {inner: true, top_bar_length: 1.24 m}, expect: {status: out_of_scope}}
      - {given: {inner: true, top_bar_length: 1 m}, expect: {status: out_of_scope}}
      - {given: {inner: true, top_bar_length: 0.99 m}, expect: {status: fail, demand: 1}}
      - {expect: {status: fail, demand: 1.25}}
