applies_to: [slab, stair, parapet]

define:
  rho_0: 0.0006 if fe >= 500 * MPa else 0.0008 if fe >= 400 * MPa else 0.0012

let:
  s_close: min(2 * h, 25 * cm) if cracking == "harmful" else min(1.5 * h, 20 * cm) -> cm

given: {fck: 25 MPa, fe: 400 MPa, h: 15 cm, cracking: low, cantilever: false}

rules:
  - id: bael91.slab.minimum_steel
    clause: B.7.4
    title: {en: Least steel of the face in tension, fr: Condition de non-fragilité}
    basis: corroborated
    situations: [uls, accidental]
    when: M != 0
    let:
      A_min: rho_panel * b * h if two_way else max(rho_panel * b * h, A_fragile) -> cm2
    check: A_min <= A_s
    unit: cm2
    given: {M: 5 kN.m, A_s: 1.41 cm2, d: 13 cm, span: 4 m}
    examples:
      - {given: {long_span: 5 m}, expect: {status: pass, demand: 1.32}, working: 1.2 × 2.2 / 2}
      - {given: {long_span: 5 m, forces.direction: y}, expect: {status: pass, demand: 1.2}}
      - {given: {long_span: 4 m, fe: 500 MPa}, expect: {status: pass, demand: 0.9}}
      - {given: {long_span: 4 m, fe: 235 MPa}, expect: {status: fail, demand: 1.8}}
      - {given: {long_span: 10.1 m}, expect: {status: fail, demand: 1.570}}
      - {given: {long_span: 9.9 m}, expect: {status: fail, two_way: true, demand: 1.558}}

  - id: bael91.slab.distribution_steel
    clause: A.8.2,41
    title: {en: Steel across the main bars, fr: Armatures de répartition}
    basis: corroborated
    check: max(a_main / (3 if point_loaded else 4), rho_0 * h) <= a_cross
    unit: cm2/m
    given: {a_main: 7.54 cm2/m, a_cross: 2.01 cm2/m}
    examples:
      - {expect: {status: pass, demand: 1.885}}
      - {given: {point_loaded: true}, expect: {status: fail, demand: 2.513}}
      - {given: {a_main: 3 cm2/m}, expect: {status: pass, demand: 1.2}}

  - id: bael91.slab.bar_diameter
    clause: A.7.2,1
    title: {en: Greatest bar diameter, fr: Diamètre maximal des barres}
    basis: corroborated
    check: phi_l <= h / 10
    unit: mm
    examples:
      - {given: {phi_l: 14 mm}, expect: {status: pass, capacity: 15}}
      - {given: {phi_l: 16 mm}, expect: {status: fail}}

  - id: bael91.slab.main_spacing
    clause: A.8.2,42
    title: {en: Spacing of the main bars, fr: Espacement des barres principales}
    basis: corroborated
    let:
      s_max: >-
        s_close if cracking != "low"
        else min(2 * h, 25 * cm) if point_loaded else min(3 * h, 33 * cm) -> cm
    check: s_main <= s_max
    unit: cm
    given: {bars.bottom_x.spacing: 25 cm, bars.top_x.spacing: inf}
    examples:
      - {expect: {status: pass, capacity: 33}}
      - {given: {h: 10 cm}, expect: {status: pass, capacity: 30}}
      - {given: {point_loaded: true}, expect: {status: pass, capacity: 25}}
      - {given: {point_loaded: true, h: 10 cm}, expect: {status: fail, capacity: 20}}
      - {given: {cracking: harmful}, expect: {status: pass, capacity: 25}}
      - {given: {cracking: harmful, h: 10 cm}, expect: {status: fail, capacity: 20}}
      - {given: {cracking: very_harmful}, expect: {status: fail, capacity: 20}}
      - {given: {cracking: very_harmful, h: 10 cm}, expect: {status: fail, capacity: 15}}
      - {given: {bars.bottom_x.spacing: 1 m}, expect: {status: fail, demand: 100}}
      - {given: {bars.top_x.spacing: 1 m}, expect: {status: fail, demand: 100}}

  - id: bael91.slab.cross_spacing
    clause: A.8.2,42
    title: {en: Spacing of the bars across, fr: Espacement des barres de l'autre direction}
    basis: corroborated
    let:
      s_max: >-
        s_close if cracking != "low"
        else min(3 * h, 33 * cm) if point_loaded else min(4 * h, 45 * cm) -> cm
    check: s_cross <= s_max
    unit: cm
    given: {s_cross: 35 cm}
    examples:
      - {expect: {status: pass, capacity: 45}}
      - {given: {h: 10 cm}, expect: {status: pass, capacity: 40}}
      - {given: {point_loaded: true}, expect: {status: fail, capacity: 33}}
      - {given: {point_loaded: true, h: 10 cm}, expect: {status: fail, capacity: 30}}
