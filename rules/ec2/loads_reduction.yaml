applies_to: load_takedown

define:
  psi_0: imposed_psi(case.occupancy, "combination")
  reduction: (2 + (floors - 2) * psi_0) / floors if floors > 2 else 1

quantities:
  - id: ec2.takedown.reduction
    clause: EN 1991-1-1 6.3.1.2(11)
    title: {en: Reduction of imposed loads with the storeys, fr: Dégression des charges d'exploitation}
    basis: unverified
    when: case.code == "ec2" and floors > 2
    value: reduction
    examples:
      - given: {case.code: ec2, case.occupancy: office, floors: 5}
        expect: {value: 0.82}
        working: (2 + 3 x 0.7) / 5
      - {given: {case.code: ec2, case.occupancy: office, floors: 2}, expect: {status: not_applicable}}
