tables:
  # k_h and k_v are multiples of `earth_acceleration`.
  earth_cases:
    title: {en: Earthquake on a wall that holds back earth, fr: Séisme sur un mur de soutènement}
    clause: "10.4"
    basis: unverified
    values:
      accidental:
        G+Q+E, down: {earth: 1, weight: 1, surcharge: 1, on_heel: 1, k_h: 1, k_v: 0.3, overturning: 1.3, sliding: 1.2}
        G+Q+E, up: {earth: 1, weight: 1, surcharge: 1, on_heel: 0, k_h: 1, k_v: -0.3, overturning: 1.3, sliding: 1.2}

define:
  earth_acceleration: A if applies else 0

when: applies
given: {zone: I}

rules:
  - id: rpa99.basement_wall.thickness
    applies_to: basement_wall
    clause: 10.1.2
    title: {en: Thickness of the peripheral wall, fr: Épaisseur du voile périphérique}
    basis: unverified
    check: 15 * cm <= thickness
    unit: cm
    examples:
      - {given: {thickness: 15 cm}, expect: {status: pass, demand: 15}}
      - {given: {thickness: 14 cm}, expect: {status: fail}}

  - id: rpa99.basement_wall.least_steel
    applies_to: basement_wall
    clause: 10.1.2
    title: {en: Two layers of steel each way, fr: Deux nappes d'armatures dans chaque sens}
    basis: unverified
    let:
      both(one, other): one + other if min(one, other) > 0 else 0
      a_v: both(bars.earth.vertical.area_per_m, bars.free.vertical.area_per_m) -> cm2/m
      a_h: both(bars.earth.horizontal.area_per_m, bars.free.horizontal.area_per_m) -> cm2/m
    check: 0.001 * thickness <= min(a_v, a_h)
    unit: cm2/m
    given: {thickness: 20 cm, a_v: 8 cm2/m, bars.earth.horizontal.area_per_m: 2.5 cm2/m}
    examples:
      - {given: {bars.free.horizontal.area_per_m: 2.5 cm2/m}, expect: {status: pass, demand: 2, capacity: 5}}
      - {given: {bars.free.horizontal.area_per_m: 0}, expect: {status: fail}}
