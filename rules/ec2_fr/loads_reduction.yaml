applies_to: load_takedown

define:
  reduction: >-
    1 if floors <= 2 else 0.5 + 1.36 / floors if case.occupancy == "dwelling" else 0.7 + 0.8 / floors

quantities:
  - id: ec2.takedown.reduction
    clause: NF EN 1991-1-1/NA 6.3.1.2(11)
    title: {en: Reduction of imposed loads with the storeys, fr: Dégression des charges d'exploitation}
    basis: unverified
    when: case.code == "ec2" and floors > 2
    value: reduction
    given: {case.code: ec2, case.occupancy: office}
    examples:
      - {given: {floors: 5}, working: 0.7 + 0.8 / 5, expect: {value: 0.86}}
      - {given: {floors: 4, case.occupancy: dwelling}, working: 0.5 + 1.36 / 4, expect: {value: 0.84}}
      - {given: {floors: 2}, expect: {status: not_applicable}}
