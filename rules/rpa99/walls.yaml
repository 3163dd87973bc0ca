applies_to: wall
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 99 knows zones I, IIa, IIb and III"
      fr: "le RPA 99 connaît les zones I, IIa, IIb et III"

let:
  V_bar: 1.4 * abs(V) -> kN

given: {zone: I, bracing: true, a: 20 cm, l_w: 4 m, h_e: 3 m, fc28: 25 MPa, fe: 400 MPa}

rules:
  - id: rpa99.wall.length
    clause: 7.7.1
    title:
      en: Long enough to be a wall; a shorter member is a column
      fr: Assez long pour être un voile ; un élément plus court est un poteau
    basis: single_source
    check: l_w >= 4 * a
    unit: cm
    examples:
      - {expect: {status: pass, demand: 80}}
      - {given: {a: 30 cm, l_w: 119 cm}, expect: {status: fail, demand: 120}}

  - id: rpa99.wall.thickness
    clause: 7.7.1
    title: {en: Least thickness, fr: Épaisseur minimale}
    basis: single_source
    let:
      ends: either(stiffened_ends, 0)
      a_height: h_e / (25 if ends >= 2 else 22 if ends >= 1 else 20) -> cm
    check: a >= max(15 * cm, a_height)
    unit: cm
    examples:
      - {given: {h_e: 2.8 m}, expect: {status: pass, demand: 15}}
      - {given: {h_e: 4.4 m}, expect: {status: fail, demand: 22}}
      - {given: {h_e: 4.4 m, stiffened_ends: 1}, expect: {status: pass, demand: 20}}
      - {given: {h_e: 4.4 m, stiffened_ends: 2}, expect: {status: pass, demand: 17.6}}

  - id: rpa99.wall.shear_stress
    clause: 7.7.2
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: unverified
    situations: [accidental]
    let: {tau_b: V_bar / (a * 0.9 * l_w) -> MPa}
    check: tau_b <= 0.2 * fc28
    unit: MPa
    examples:
      - {given: {V: 1800 kN}, expect: {status: pass, demand: 3.5, capacity: 5}}
      - {given: {V: -2700 kN}, expect: {status: fail, demand: 5.25}}

  - id: rpa99.wall.shear_steel
    clause: 7.7.3
    title: {en: Horizontal bars for the seismic shear, fr: Armatures horizontales sous l'effort tranchant sismique}
    basis: unverified
    situations: [accidental]
    let:
      lever: 0.9 * 0.9 * l_w -> m
    check: a_h >= V_bar / (lever * fe)
    unit: cm2/m
    given: {a_h: 10 cm2/m, l_end: 0 m}
    examples:
      - {given: {V: 900 kN}, expect: {status: pass, demand: 9.722}, working: 1260 / (3.24 x 400000)}
      - {given: {V: -1000 kN}, expect: {status: fail}}

  - id: rpa99.wall.cold_joint
    clause: 7.7.4
    title:
      en: Bars across a cold joint, on top of those in tension
      fr: Aciers de couture à la reprise de bétonnage, en plus des aciers tendus
    basis: unverified
    situations: [accidental]
    let: {A_vj: 1.1 * V_bar / fe -> cm2}
    check: A_s >= A_vj + F_tension / fe
    unit: cm2
    given: {A_s: 40 cm2}
    examples:
      - {given: {V: 1000 kN, N: 500 kN}, expect: {status: pass, demand: 38.5}}
      - given: {V: 1000 kN, M: 800 kN.m}
        expect: {status: fail, demand: 46}
        working: 1.5 MPa at the edge, over 2 m x 0.2 m, is 300 kN or 7.5 cm2

  - id: rpa99.wall.minimum_steel
    clause: 7.7.4
    title: {en: Least steel each way, fr: Pourcentage minimal dans chaque direction}
    basis: unverified
    check: min(A_s / l_w, a_h) / a >= 0.15 * percent
    unit: "%"
    examples:
      - {given: {A_s: 12 cm2, a_h: 4 cm2/m}, expect: {status: pass, capacity: 0.15}}
      - {given: {A_s: 20 cm2, a_h: 2.9 cm2/m}, expect: {status: fail, capacity: 0.145}}

  - id: rpa99.wall.minimum_web_steel
    clause: 7.7.4
    title: {en: Least vertical steel in the web, fr: Pourcentage vertical minimal en zone courante}
    basis: unverified
    check: a_v / a >= 0.10 * percent
    unit: "%"
    examples:
      - {given: {a_v: 2 cm2/m}, expect: {status: pass}}
      - {given: {a_v: 1.9 cm2/m}, expect: {status: fail}}

  - id: rpa99.wall.bar_spacing
    clause: 7.7.4
    title: {en: Spacing of the web's bars, fr: Espacement des barres d'âme}
    basis: unverified
    check: s_web <= min(1.5 * a, 30 * cm)
    unit: cm
    given: {s_web: 25 cm}
    examples:
      - {given: {a: 25 cm}, expect: {status: pass, capacity: 30}}
      - {given: {a: 16 cm}, expect: {status: fail, capacity: 24}}

  - id: rpa99.wall.bar_diameter
    clause: 7.7.4
    title: {en: Largest bar in the web, fr: Diamètre maximal des barres d'âme}
    basis: unverified
    check: bars.largest <= a / 10
    unit: mm
    examples:
      - {given: {bars.largest: 20 mm}, expect: {status: pass, capacity: 20}}
      - {given: {bars.largest: 32 mm}, expect: {status: fail}}

  - id: rpa99.wall.pins
    clause: 7.7.4
    title: {en: "Two layers, tied by four pins a square metre", fr: Deux nappes reliées par quatre épingles au mètre carré}
    basis: unverified
    check: (0 if bars.central else pins) >= 4
    examples:
      - {given: {bars.central: false, pins: 4}, expect: {status: pass, demand: 4}}
      - {given: {bars.central: true}, expect: {status: fail}}

  - id: rpa99.wall.tension_zone
    clause: 7.7.4
    title: {en: Least steel in the zone in tension, fr: Pourcentage minimal en zone tendue}
    basis: unverified
    situations: [accidental]
    when: l_t > 0
    check: A_tension / (a * l_t) >= 0.20 * percent
    unit: "%"
    given: {l_end: 40 cm, A_end: 4 cm2, a_v: 2.5 cm2/m}
    examples:
      - {given: {M: 800 kN.m}, expect: {status: pass, l_t: 2 m, capacity: 0.20}, working: 4 + 1.6 x 2.5 on 2 m}
      - {given: {N: -100 kN, A_end: 3 cm2}, expect: {status: fail, capacity: 0.175}}
      - {given: {N: 1300 kN, M: 800 kN.m}, expect: {status: not_applicable}}

  - id: rpa99.wall.end_spacing
    clause: 7.7.4
    title: {en: Spacing of the bars at the ends, fr: Espacement des barres aux extrémités}
    basis: unverified
    check: end_pitch <= min(bars.vertical.spacing / 2, 15 * cm)
    unit: cm
    given: {bars.vertical.spacing: 20 cm, bars.layers: 2, bars.ends.count: 8}
    examples:
      - {given: {l_end: 40 cm}, expect: {status: pass, demand: 10, capacity: 10}}
      - {given: {l_end: 39 cm}, expect: {status: fail, demand: 20}}
      - {given: {l_end: 64 cm, bars.vertical.spacing: 40 cm}, expect: {status: fail, capacity: 15}}

  - id: rpa99.wall.lap
    clause: 7.7.4
    title: {en: Length of laps, fr: Longueur de recouvrement}
    basis: unverified
    when: given(lap)
    check: lap >= (20 if always_compressed else 40) * phi_l
    unit: cm
    given: {lap: 40 cm, phi_l: 12 mm, situation: accidental}
    examples:
      - {given: {N: 100 kN, situation: uls}, expect: {status: fail}}
      - {given: {N: 100 kN}, expect: {status: pass, demand: 24}}
      - {given: {M: 100 kN.m}, expect: {status: fail, demand: 48}}
