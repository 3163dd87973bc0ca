applies_to: [slab, stair, parapet]

given: {h: 14 cm, cantilever: false}

variants:
  - {way: main, depths: 3, most: 33, near: 2, nearest: 25, axis: x, en: main bars, fr: barres principales}
  - {way: cross, depths: 4, most: 45, near: 3, nearest: 33, axis: y, en: bars across, fr: barres de répartition}

rules:
  - id: ccba68.slab.distribution_steel
    clause: art. 39
    title: {en: Steel across the main bars, fr: Armatures de répartition}
    basis: single_source
    check: a_main / (3 if point_loaded else 4) <= a_cross
    unit: cm2/m
    given: {a_main: 5.03 cm2/m, a_cross: 1.41 cm2/m}
    examples:
      - {expect: {status: pass, demand: 1.2575}}
      - {given: {point_loaded: true}, expect: {status: fail, demand: 1.677}}

  - id: ccba68.slab.bar_diameter
    clause: art. 39
    title: {en: Greatest bar diameter, fr: Diamètre maximal des barres}
    basis: unverified
    check: phi_l <= h / 10
    unit: mm
    examples:
      - {given: {phi_l: 14 mm}, expect: {status: pass, capacity: 14}}
      - {given: {phi_l: 16 mm}, expect: {status: fail}}

  - id: ccba68.slab.${way}_spacing
    clause: art. 57
    title: {en: Spacing of the $en, fr: Espacement des $fr}
    basis: single_source
    check: >-
      s_$way <= (min($near * h, $nearest * cm) if point_loaded else min($depths * h, $most * cm))
    unit: cm
    given: {bars.bottom_$axis.spacing: $most cm, bars.top_$axis.spacing: inf}
    examples:
      - {expect: {status: pass, capacity: $most}}
      - {given: {h: 10 cm}, expect: {status: fail, capacity: "${depths}0"}}
      - {given: {point_loaded: true}, expect: {status: fail, capacity: $nearest}}
      - {given: {h: 10 cm, point_loaded: true}, expect: {capacity: "${near}0"}}
      - {given: {bars.bottom_$axis.spacing: 1 m}, expect: {demand: 100}}
      - {given: {bars.top_$axis.spacing: 1 m}, expect: {demand: 100}}
