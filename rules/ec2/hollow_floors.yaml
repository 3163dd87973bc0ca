applies_to: [hollow_floor, joist]

define:
  shares_load: true

not_checked:
  - {clause: "6.1", en: Bending of the topping between ribs, fr: Flexion de la table entre les nervures}

given: {b_w: 12 cm, h: 25 cm, h_f: 5 cm, spacing: 60 cm, fck: 25 MPa, fyk: 500 MPa}

rules:
  - id: ec2.hollow_floor.proportions
    clause: 5.3.1(6)
    title: {en: Ribs and topping act as one slab, fr: Nervures et table forment une dalle}
    basis: unverified
    applies_to: hollow_floor
    let:
      h_f_min: max((spacing - b_w) / 10, 40 * mm) -> cm
      used: max(spacing / (1500 * mm), (h - h_f) / (4 * b_w), h_f_min / h_f)
    check: used <= 1
    examples:
      - {working: 4.8 / 5, expect: {status: pass, demand: 0.96}}
      - {given: {h_f: 3.5 cm, spacing: 40 cm}, expect: {status: fail, demand: 1.143}}
      - {given: {h: 65 cm}, expect: {status: fail, demand: 1.25}}
      - {given: {spacing: 180 cm, h_f: 18 cm}, expect: {status: fail, demand: 1.2}}

  - id: ec2.hollow_floor.topping
    clause: 9.3.1.1(1)
    title: {en: Least mesh in the topping, fr: Treillis minimal de la table}
    basis: unverified
    applies_to: hollow_floor
    let:
      fyk_mesh: topping.steel.fyk if given(topping.steel.fyk) else fyk -> MPa
      a_min: max(min_steel_factor * fctm / fyk_mesh, min_steel_ratio) * h_f / 2 -> cm2/m
    check: min(topping.across.area_per_m, topping.along.area_per_m / 0.2) >= a_min
    unit: cm2/m
    given: {topping.across.area_per_m: 0.98 cm2/m}
    examples:
      - {given: {topping.along.area_per_m: 0.5 cm2/m}, working: 0.001334 x 250, expect: {status: pass, demand: 0.3334}}
      - {given: {topping.along.area_per_m: 0.05 cm2/m}, expect: {status: fail, capacity: 0.25}}
