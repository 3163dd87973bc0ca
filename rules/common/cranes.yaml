# No design code is involved: the limits are the maker's.
applies_to: crane

given: {jib: 25 m, max_load: 4 tf, load_moment: 75 tf.m, lifts.weight: 3 tf, lifts.radius: 22.9 m}

rules:
  - id: common.crane.reach
    clause: Maker's chart
    title: {en: The jib reaches the load, fr: La flèche atteint la charge}
    basis: single_source
    each: true
    check: lifts.radius <= jib
    unit: m
    examples:
      - {expect: {status: pass, demand: 22.9, capacity: 25}}
      - {given: {lifts.radius: 26 m}, expect: {status: fail}}

  - id: common.crane.load
    clause: Maker's chart
    title: {en: The crane lifts the load at its radius, fr: La grue lève la charge à sa portée}
    basis: single_source
    each: true
    valid:
      test: lifts.radius <= jib
      reason: {en: The load is beyond the jib, fr: La charge est au-delà de la flèche}
    check: lifts.weight <= min(max_load, load_moment / lifts.radius)
    unit: kN
    examples:
      - {expect: {status: pass, capacity: 3.275 tf}, working: 75 / 22.9}
      - {given: {lifts.weight: 3.3 tf}, expect: {status: fail}}
      - {given: {lifts.weight: 5 tf, lifts.radius: 10 m}, expect: {status: fail, capacity: 4 tf}}
      - {given: {lifts.weight: 1 tf, lifts.radius: 26 m}, expect: {status: out_of_scope}}

not_checked:
  - en: A crane's own stability, its base, wind on it, and the height under its hook
    fr: Stabilité propre d'une grue, son massif, le vent sur elle et la hauteur sous crochet
