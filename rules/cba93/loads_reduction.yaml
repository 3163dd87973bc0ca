applies_to: load_takedown

define:
  reduction:
    value: degression if building.storeys > 5 else 1
    note:
      en: DTR B.C. 2.2 reduces imposed loads only above five levels; this limit is unverified
      fr: Le DTR B.C. 2.2 n'admet la dégression qu'au-delà de cinq niveaux ; seuil non vérifié

quantities:
  - id: bael91.takedown.reduction
    clause: DTR B.C. 2.2
    title: {en: Reduction of imposed loads with the storeys, fr: Dégression des charges d'exploitation}
    basis: unverified
    when: case.code == "bael91" and floors > 1
    value: reduction
    given: {case.code: bael91, floors: 4}
    examples:
      - {given: {building.storeys: 6}, expect: {value: 0.85}}
      - {given: {building.storeys: 5}, expect: {value: 1}}
      - {given: {building.storeys: 6, floors: 1}, expect: {status: not_applicable}}
