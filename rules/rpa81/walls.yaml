applies_to: wall
when: bracing

let:
  tau_b: 1.4 * abs(V) / (a * 7 / 8 * 0.9 * l_w) -> kgf/cm2

given: {bracing: true, a: 20 cm, l_w: 4 m, fc28: 275 kgf/cm2, fe: 4200 kgf/cm2}

rules:
  - id: rpa81.wall.thickness
    clause: 4.3.1.2
    title: {en: Least thickness, fr: Épaisseur minimale}
    basis: single_source
    let: {ends: "either(stiffened_ends, 0)"}
    check: a >= max(15 * cm, h_e / (25 if ends >= 2 else 22 if ends >= 1 else 20))
    unit: cm
    examples:
      - {given: {h_e: 2.8 m}, expect: {status: pass, demand: 15}}
      - {given: {h_e: 4.4 m}, expect: {status: fail, demand: 22}}
      - {given: {h_e: 4.4 m, stiffened_ends: 1}, expect: {status: pass, demand: 20}}
      - {given: {h_e: 4.4 m, stiffened_ends: 2}, expect: {status: pass, demand: 17.6}}

  - id: rpa81.wall.shear_stress
    clause: "4.3"
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: single_source
    situations: [accidental, second_kind]
    check: tau_b <= 0.12 * fc28
    unit: kgf/cm2
    examples:
      - {given: {V: 90 tf}, expect: {status: pass, demand: 20, capacity: 33}, working: 126000 / (20 x 315)}
      - {given: {V: -150 tf}, expect: {status: fail}}

  - id: rpa81.wall.shear_steel
    clause: "4.3"
    title: {en: Horizontal bars for the seismic shear, fr: Armatures horizontales sous l'effort tranchant sismique}
    basis: single_source
    situations: [accidental, second_kind]
    check: a_h / a >= max(tau_b - 8 * kgf / cm2, 0) / fe
    unit: "%"
    given: {a_h: 5 cm2/m}
    examples:
      - {given: {tau_b: 16.4 kgf/cm2}, expect: {status: pass, demand: 0.2, capacity: 0.25}}
      - {given: {tau_b: 20.6 kgf/cm2}, expect: {status: fail, demand: 0.3}}

  - id: rpa81.wall.minimum_steel
    clause: "4.3"
    title: {en: Least steel each way in the web, fr: Pourcentage minimal en partie courante}
    basis: single_source
    situations: [accidental, second_kind]
    check: min(a_v, a_h) / a >= (0.25 if tau_b > 0.025 * fc28 else 0.15) * percent
    unit: "%"
    given: {a_v: 4 cm2/m, a_h: 6 cm2/m}
    examples:
      - {given: {tau_b: 6.875 kgf/cm2}, expect: {status: pass, demand: 0.15, capacity: 0.2}}
      - {given: {tau_b: 6.9 kgf/cm2}, expect: {status: fail, demand: 0.25}}

  - id: rpa81.wall.tension_zone
    clause: "4.3"
    title: {en: Least steel in the zone in tension, fr: Pourcentage minimal en zone tendue}
    basis: single_source
    situations: [accidental, second_kind]
    when: l_t > 0
    check: A_tension / (a * l_t) >= 0.5 * percent
    unit: "%"
    given: {l_end: 40 cm, a_v: 7.5 cm2/m, M: 80 tf.m}
    examples:
      - {given: {A_end: 8 cm2}, expect: {status: pass, capacity: 0.5}, working: 8 + 1.6 x 7.5 on 2 m}
      - {given: {A_end: 6 cm2}, expect: {status: fail, capacity: 0.45}}

  - id: rpa81.wall.bar_spacing
    clause: "4.3"
    title: {en: Spacing of the web's bars, fr: Espacement des barres d'âme}
    basis: single_source
    check: s_web <= min(1.5 * a, 30 * cm)
    unit: cm
    given: {s_web: 25 cm}
    examples:
      - {given: {a: 25 cm}, expect: {status: pass, capacity: 30}}
      - {given: {a: 16 cm}, expect: {status: fail, capacity: 24}}

  - id: rpa81.wall.end_spacing
    clause: "4.3"
    title: {en: Spacing of the bars at the ends, fr: Espacement des barres aux extrémités}
    basis: single_source
    check: end_pitch <= min(1.5 * a, 30 * cm) / 2
    unit: cm
    examples:
      - {given: {end_pitch: 15 cm, a: 25 cm}, expect: {status: pass, capacity: 15}}
      - {given: {end_pitch: 15 cm, a: 16 cm}, expect: {status: fail, capacity: 12}}

  - id: rpa81.wall.pins
    clause: "4.3"
    title: {en: "Two layers, tied by four pins a square metre", fr: Deux nappes reliées par quatre épingles au mètre carré}
    basis: single_source
    check: (0 if bars.central else pins) >= 4
    examples:
      - {given: {bars.central: false, pins: 4}, expect: {status: pass, demand: 4}}
      - {given: {bars.central: true}, expect: {status: fail}}

  - id: rpa81.wall.lap
    clause: "4.3"
    title: {en: Length of laps, fr: Longueur de recouvrement}
    basis: single_source
    when: given(lap)
    check: lap >= (20 if always_compressed else 50) * phi_l
    unit: cm
    given: {lap: 40 cm, phi_l: 12 mm, situation: accidental}
    examples:
      - {given: {N: 10 tf, situation: uls}, expect: {status: fail}}
      - {given: {N: 10 tf}, expect: {status: pass, demand: 24}}
      - {given: {M: 10 tf.m}, expect: {status: fail, demand: 60}}
