applies_to: [beam, joist, hollow_floor, slab]
when: applies and not given(derived.foundation_part)

given: {zone: VI, group: "2", cantilever: false, span: 5 m, situation: accidental}

rules:
  - id: rpa2024.span.vertical_component
    clause: 5.2.2
    title:
      en: The seismic forces of a long span, a long cantilever or a span under a column hold the vertical component
      fr: Les efforts sismiques d'une grande portée, d'une grande console ou d'une poutre de reprise comptent la composante verticale
    basis: single_source
    situations: [accidental]
    let:
      sensitive: >-
        given(derived.lateral.carries_column) or (span > 2 * m if cantilever else span >= 15 * m)
    when: sensitive and A_v * I > 0.25
    check: vertical_earthquake and abs(M) >= 0
    examples:
      - {given: {span: 15 m, vertical_earthquake: true}, expect: {status: pass}}
      - {given: {span: 14.9 m}, expect: {status: not_applicable}}
      - {given: {span: 2.01 m, cantilever: true, vertical_earthquake: false}, expect: {status: fail}}
      - {given: {span: 2 m, cantilever: true}, expect: {status: not_applicable}}
      - {given: {span: 15 m, vertical_earthquake: true, situation: uls}, expect: {status: incomplete}}
      - given: {derived.lateral.carries_column: true, zone: IV, group: 1A}
        expect: {status: incomplete}
        working: 0.9 x 0.20 x 1.4 = 0.252
      - {given: {span: 15 m, zone: V}, expect: {status: not_applicable}}
