# An entry of `loads` that is given by a width, a height or an area.
applies_to: load_entry

define:
  p_g: case.p_g
  p_q: case.p_q
  on_line: given(case.width) or given(case.material)
  g: materials(case.material) * case.area if given(case.material) else p_g * case.width
  q: 0 if given(case.material) else p_q * case.width
  G: p_g * case.area
  Q: p_q * case.area

quantities:
  - &entry
    id: loads.entry.g
    clause: NF P 06-004
    title: {en: Permanent load of this entry, fr: Charge permanente de cette ligne}
    basis: corroborated
    when: on_line
    value: g
    unit: kN/m
    examples:
      - {given: {p_g: 5 kN/m2, case.width: 3.13 m}, expect: {value: 15.65}}
      - {given: {case.material: reinforced_concrete, case.area: 0.069 m2}, expect: {value: 1.725}}
  - <<: *entry
    id: loads.entry.G
    when: not on_line
    value: G
    unit: kN
    examples: [{given: {p_g: 5.88 kN/m2, case.area: 12.57 m2}, expect: {value: 73.91}}]
  - &imposed
    id: loads.entry.q
    clause: NF P 06-001, EN 1991-1-1 6.3
    title: {en: Imposed load of this entry, fr: Charge d'exploitation de cette ligne}
    basis: corroborated
    when: on_line and p_q > 0
    value: q
    unit: kN/m
    examples: [{given: {p_q: 1.5 kN/m2, case.width: 3.13 m}, expect: {value: 4.695}}]
  - <<: *imposed
    id: loads.entry.Q
    when: not on_line and p_q > 0
    value: Q
    unit: kN
    examples: [{given: {p_q: 1.5 kN/m2, case.area: 12.57 m2}, expect: {value: 18.855}}]
