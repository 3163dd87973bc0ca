applies_to: load_takedown

define:
  reduction: degression

quantities:
  - id: ccba68.takedown.reduction
    clause: NF P 06-001
    title: {en: Reduction of imposed loads with the storeys, fr: Dégression des charges d'exploitation}
    basis: corroborated
    when: case.code == "ccba68" and floors > 1
    value: reduction
    given: {case.code: ccba68}
    examples:
      - {given: {floors: 7}, expect: {value: 0.7143}}
      - {given: {floors: 1}, expect: {status: not_applicable}}
