applies_to: wall
when: applies and bracing
valid:
  - test: known_zone
    reason:
      en: "RPA 2024 knows zones I to VI"
      fr: "le RPA 2024 connaît les zones I à VI"

parameters:
  least_web_bar:
    title:
      en: "Least diameter of a wall's web bars: sources give 8 or 10 mm"
      fr: "Diamètre minimal des barres d'âme d'un voile : les sources donnent 8 ou 10 mm"
    default: 10
    unit: mm
    min: 8
    clause: 7.7.4

let:
  V_bar: 1.4 * abs(V) -> kN
  h_w: building.height - building.ground -> m
  h_cr: >-
    min(max(l_w, h_w / 6), 2 * l_w, 2 * h_e if building.storeys - building.basements > 6 else h_e)
    -> m
  # The basement continues the critical zone downwards.
  is_critical: storey.top - storey.height - building.ground < h_cr
  b_0: a - 2 * c_nom - end_links.diameter -> cm

given: {zone: I, bracing: true, a: 20 cm, l_w: 4 m, h_e: 3 m, fc28: 25 MPa, fe: 400 MPa}

rules:
  - id: rpa2024.wall.length
    clause: 7.7.1
    title:
      en: Long enough to be a wall; a shorter member is a column
      fr: Assez long pour être un voile ; un élément plus court est un poteau
    basis: corroborated
    check: l_w >= max(h_e / 3, 4 * a, 1 * m)
    unit: cm
    examples:
      - {given: {h_e: 2.7 m}, expect: {status: pass, demand: 100}}
      - {given: {a: 30 cm, l_w: 119 cm}, expect: {status: fail, demand: 120}}
      - {given: {h_e: 4.5 m}, expect: {status: pass, demand: 150}}

  - id: rpa2024.wall.thickness
    clause: 7.7.1
    title: {en: Least thickness, fr: Épaisseur minimale}
    basis: corroborated
    check: a >= max(15 * cm, h_e / 20)
    unit: cm
    examples:
      - {given: {h_e: 2.8 m}, expect: {status: pass, demand: 15}}
      - {given: {h_e: 4.4 m}, expect: {status: fail, demand: 22}}

  - id: rpa2024.wall.axial_ratio
    clause: 7.7.2
    title: {en: Reduced axial force, fr: Effort normal réduit}
    basis: single_source
    situations: [accidental]
    let: {nu: N / (a * l_w * fc28)}
    check: nu <= 0.40
    examples:
      - {given: {N: 8000 kN}, expect: {status: pass, demand: 0.40}}
      - {given: {N: 8010 kN}, expect: {status: fail}}

  - id: rpa2024.wall.shear_stress
    clause: 7.7.2
    title: {en: Seismic shear stress, fr: Contrainte tangente sismique}
    basis: single_source
    situations: [accidental]
    let: {tau_b: V_bar / (a * 0.9 * l_w) -> MPa}
    check: tau_b <= 0.2 * fc28
    unit: MPa
    examples:
      - {given: {V: 1800 kN}, expect: {status: pass, demand: 3.5, capacity: 5}}
      - {given: {V: -2700 kN}, expect: {status: fail, demand: 5.25}}

  - id: rpa2024.wall.shear_steel
    clause: 7.7.4
    title: {en: Horizontal bars for the seismic shear, fr: Armatures horizontales sous l'effort tranchant sismique}
    basis: corroborated
    situations: [accidental]
    let:
      lever: l_w - max(l_end, 0.15 * l_w) -> m
    check: a_h >= V_bar / (lever * fe)
    unit: cm2/m
    given: {a_h: 10 cm2/m, l_end: 0 m}
    examples:
      - {given: {V: 900 kN}, expect: {status: pass, demand: 9.265}, working: 1260 / (3.4 x 400000)}
      - {given: {V: -1000 kN}, expect: {status: fail}}

  - id: rpa2024.wall.cold_joint
    clause: 7.7.4
    title:
      en: Bars across a cold joint, on top of those in tension
      fr: Aciers de couture à la reprise de bétonnage, en plus des aciers tendus
    basis: single_source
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

  - id: rpa2024.wall.minimum_steel
    clause: 7.7.4, from the 2003 edition
    title: {en: Least steel each way, fr: Pourcentage minimal dans chaque direction}
    basis: unverified
    check: min(A_s / l_w, a_h) / a >= 0.15 * percent
    unit: "%"
    examples:
      - {given: {A_s: 12 cm2, a_h: 4 cm2/m}, expect: {status: pass, capacity: 0.15}}
      - {given: {A_s: 20 cm2, a_h: 2.9 cm2/m}, expect: {status: fail, capacity: 0.145}}

  - id: rpa2024.wall.minimum_web_steel
    clause: 7.7.4, from the 2003 edition
    title: {en: Least vertical steel in the web, fr: Pourcentage vertical minimal en zone courante}
    basis: unverified
    check: a_v / a >= 0.10 * percent
    unit: "%"
    examples:
      - {given: {a_v: 2 cm2/m}, expect: {status: pass}}
      - {given: {a_v: 1.9 cm2/m}, expect: {status: fail}}

  - id: rpa2024.wall.bar_spacing
    clause: 7.7.4
    title: {en: Spacing of the web's bars, fr: Espacement des barres d'âme}
    basis: corroborated
    check: s_web <= min(25 * cm, 25 * bars.smallest)
    unit: cm
    given: {s_web: 25 cm}
    examples:
      - {given: {bars.smallest: 12 mm}, expect: {status: pass, capacity: 25}}
      - {given: {bars.smallest: 8 mm}, expect: {status: fail, capacity: 20}}

  - id: rpa2024.wall.bar_diameter
    clause: 7.7.4
    title: {en: Largest bar in the web, fr: Diamètre maximal des barres d'âme}
    basis: corroborated
    check: bars.largest <= a / 8
    unit: mm
    examples:
      - {given: {bars.largest: 20 mm}, expect: {status: pass, capacity: 25}}
      - {given: {bars.largest: 32 mm}, expect: {status: fail}}

  - id: rpa2024.wall.pins
    clause: 7.7.4
    title: {en: "Two layers, tied by four pins a square metre", fr: Deux nappes reliées par quatre épingles au mètre carré}
    basis: unverified
    check: (0 if bars.central else pins) >= 4
    examples:
      - {given: {bars.central: false, pins: 4}, expect: {status: pass, demand: 4}}
      - {given: {bars.central: true}, expect: {status: fail}}

  - id: rpa2024.wall.least_bar
    clause: 7.7.4
    title: {en: Smallest bar in the web, fr: Diamètre minimal des barres d'âme}
    basis: single_source
    check: bars.smallest >= least_web_bar
    unit: mm
    examples:
      - {given: {bars.smallest: 10 mm}, expect: {status: pass}}
      - {given: {bars.smallest: 8 mm}, expect: {status: fail, demand: 10}}

  - id: rpa2024.wall.boundary_length
    clause: 7.7.4
    title: {en: Length of the boundary elements, fr: Longueur des éléments de rive}
    basis: corroborated
    when: is_critical
    check: l_end >= max(0.15 * l_w, 1.5 * a)
    unit: cm
    given:
      l_end: 50 cm
      building.height: 27 m
      building.ground: 3 m
      building.storeys: 8
      building.basements: 1
      storey.height: 3 m
      storey.top: 9 m
    examples:
      - {expect: {status: fail, demand: 60, h_cr: 4 m}}
      - {given: {l_w: 1.8 m}, expect: {status: pass, demand: 30, h_cr: 3.6 m}}
      - {given: {l_w: 3 m}, expect: {status: pass, h_cr: 4 m}}
      - {given: {l_w: 9 m}, expect: {status: fail, h_cr: 6 m}}
      - {given: {building.storeys: 7}, expect: {status: not_applicable}}

  - id: rpa2024.wall.boundary_steel
    clause: 7.7.4
    title: {en: Steel of the boundary elements, fr: Armatures des éléments de rive}
    basis: corroborated
    when: is_critical
    check: (A_end / (a * l_end) if l_end > 0 else 0) >= 0.5 * percent
    unit: "%"
    given: {is_critical: true, l_end: 60 cm}
    examples:
      - {given: {A_end: 6 cm2}, expect: {status: pass}}
      - {given: {A_end: 5.9 cm2}, expect: {status: fail}}

  - id: rpa2024.wall.boundary_bar
    clause: 7.7.4
    title: {en: Smallest bar of the boundary elements, fr: Diamètre minimal des barres de rive}
    basis: unverified
    when: is_critical
    check: bars.ends.smallest >= 12 * mm
    unit: mm
    given: {is_critical: true}
    examples:
      - {given: {bars.ends.smallest: 12 mm}, expect: {status: pass}}
      - {given: {bars.ends.smallest: 10 mm}, expect: {status: fail, demand: 12}}

  - id: rpa2024.wall.boundary_hoops
    clause: 7.7.4
    title: {en: Spacing of the boundary elements' hoops, fr: Espacement des cadres des éléments de rive}
    basis: corroborated
    when: is_critical
    check: end_links.spacing <= min(b_0 / 3, 12.5 * cm, 6 * bars.ends.smallest)
    unit: cm
    given: {is_critical: true, end_links.spacing: 10 cm, bars.ends.smallest: 25 mm}
    examples:
      - {given: {c_nom: 2 cm, end_links.diameter: 10 mm}, expect: {status: fail, capacity: 5}}
      - {given: {b_0: 40 cm}, expect: {status: pass, capacity: 12.5}}
      - {given: {b_0: 40 cm, bars.ends.smallest: 12 mm}, expect: {status: fail, capacity: 7.2}}

  - id: rpa2024.wall.confinement
    clause: 7.7.5
    title: {en: Least confinement of the boundary elements, fr: Confinement minimal des éléments de rive}
    basis: corroborated
    when: is_critical
    let:
      h_0: l_end - c_nom -> cm
      hoop_length: end_links.legs * b_0 + 2 * h_0 -> cm
      hoop_volume: hoop_length * pi * end_links.diameter**2 / 4
      omega_wd: >-
        hoop_volume / (end_links.spacing * b_0 * h_0) * fyk_t * gamma_b / fc28 if l_end > 0 else 0
    check: omega_wd >= 0.12
    given:
      is_critical: true
      l_end: 62 cm
      c_nom: 2 cm
      fyk_t: 400 MPa
      end_links.legs: 4
      end_links.diameter: 10 mm
    examples:
      - given: {end_links.spacing: 10 cm}
        expect: {status: pass, capacity: 0.3016}
        working: 180 x 0.7854 / (10 x 15 x 60) x 19.2
      - {given: {end_links.spacing: 26 cm}, expect: {status: fail, demand: 0.12}}

  - id: rpa2024.wall.floor_tie
    clause: "7.9"
    title: {en: Tie where the floor meets the wall, fr: Chaînage à la jonction du plancher}
    basis: single_source
    when: given(floor_tie)
    let: {least: "3 * cm2 if either(outer, true) else 1.5 * cm2 -> cm2"}
    check: floor_tie.bars.area >= max(least, 0.28 * cm2 / m * floor_tie.carried)
    unit: cm2
    given: {floor_tie: true, floor_tie.bars.area: 2 cm2, floor_tie.carried: 4 m}
    examples:
      - {given: {outer: false}, expect: {status: pass, demand: 1.5}}
      - {given: {outer: false, floor_tie.carried: 10 m}, expect: {status: fail, demand: 2.8}}
      - {expect: {status: fail, demand: 3}}
