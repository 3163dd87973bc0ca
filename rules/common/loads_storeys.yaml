# Rows are the members of one storey, each with the loads applied to it.
applies_to: load_storey

define:
  G: sum(case.members.G)
  Q: sum(case.members.Q)

quantities:
  - &storey
    id: loads.storey.G
    clause: RPA 99 4.2.3
    title: {en: Permanent load of the storey, fr: Charge permanente du niveau}
    basis: corroborated
    value: G
    unit: kN
    examples: [{given: {case.members.G: [900 kN, 60 kN]}, expect: {value: 960}}]
  - <<: *storey
    id: loads.storey.Q
    title: {en: Imposed load of the storey, fr: Charge d'exploitation du niveau}
    value: Q
    examples: [{given: {case.members.Q: [250 kN, 0]}, expect: {value: 250}}]
