# All that reaches a column, a wall or a foundation. Rows with an index i are the arriving loads.
applies_to: load_takedown

define:
  G_i: case.arrivals.G
  Q_i: case.arrivals.Q
  G: sum(G_i)
  Q: sum(Q_i)
  floors: case.floors
  Q_floors:
    value: case.Q_floors
    note: {en: The part that may be reduced, fr: Part soumise à la dégression}
  # The code's own factor. `degression` is the law of NF P 06-001, for the packs that follow it.
  reduction: "1"
  degression: 1 - 0.05 * max(floors - 1, 0) if floors <= 4 else (3 + floors) / (2 * floors)
  c:
    value: max(case.factor, case.Q_floor / Q_floors) if floors > 1 else 1
    note:
      en: The heaviest floor always counts in full
      fr: Le plancher le plus chargé compte toujours en entier
  G_d: sum(case.arrivals.G_raised)
  Q_d: sum(case.arrivals.Q_raised) - (1 - c) * case.Q_floors_raised

given:
  G_i: [100.25 kN, 104.26 kN]
  Q_i: [12.57 kN, 131.985 kN]
  floors: 7
  case.factor: 0.7143
  Q_floors: 131.985 kN
  case.Q_floor: 18.855 kN

quantities:
  - id: loads.takedown.G
    clause: BAEL 91 B.8.1,1
    title: {en: Permanent load taken down, fr: Charge permanente cumulée}
    basis: corroborated
    required: true
    value: G
    unit: kN
    examples: [{expect: {value: 204.51}}]

  - id: loads.takedown.Q
    clause: NF P 06-001, EN 1991-1-1 6.3.1.2
    title: {en: "Imposed load taken down, reduced", fr: Charge d'exploitation cumulée après dégression}
    basis: corroborated
    required: true
    value: Q - (1 - c) * Q_floors
    unit: kN
    examples:
      - {expect: {value: 106.85}, working: 12.57 + 131.985 x 10 / 14}
      - {given: {case.Q_floor: 120 kN}, expect: {value: 132.57}}
      - {given: {floors: 1}, expect: {value: 144.555}}

  - id: loads.takedown.G_raised
    clause: BAEL 91 B.8.1,1
    title: {en: Permanent load raised for continuity, fr: Charge permanente majorée pour continuité}
    basis: single_source
    when: abs(G_d - G) > 1e-6 * kN
    value: G_d
    unit: kN
    examples: [{given: {case.arrivals.G_raised: [110 kN, 115 kN]}, expect: {value: 225}}]

  - id: loads.takedown.Q_raised
    clause: BAEL 91 B.8.1,1
    title: {en: Imposed load raised for continuity, fr: Charge d'exploitation majorée pour continuité}
    basis: single_source
    when: abs(sum(case.arrivals.Q_raised) - Q) > 1e-6 * kN
    value: Q_d
    unit: kN
    examples:
      - given: {case.arrivals.Q_raised: [13.83 kN, 145.18 kN], case.Q_floors_raised: 145.18 kN}
        expect: {value: 117.53}
