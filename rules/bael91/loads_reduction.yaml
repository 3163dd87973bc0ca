applies_to: load_takedown

define:
  reduction: degression

quantities:
  - id: bael91.takedown.reduction
    clause: NF P 06-001
    title: {en: Reduction of imposed loads with the storeys, fr: Dégression des charges d'exploitation}
    basis: corroborated
    when: case.code == "bael91" and floors > 1
    value: reduction
    given: {case.code: bael91}
    examples:
      - {given: {floors: 2}, expect: {value: 0.95}, tolerance: 0.001}
      - {given: {floors: 4}, expect: {value: 0.85}}
      - {given: {floors: 5}, expect: {value: 0.8}}
      - {given: {floors: 7}, expect: {value: 0.7143}}
      - {given: {floors: 1}, expect: {status: not_applicable}}
