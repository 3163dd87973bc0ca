applies_to: wall

define:
  tau_u: abs(V) / (thickness * 0.9 * length) -> MPa
  e_t: thickness / 6 -> cm
  Omega: (thickness - e_t) * (length - e_t) -> cm2

let:
  rho_v: a_v / thickness -> %
  rho_h: a_h / thickness -> %
  t: 1 if given(outer) and not outer else 1.4
  rho_needed: max(0.001, 0.0015 * (400 * MPa * t / fe) * (3 * N / Nu_lim - 1)) -> %

given:
  {fck: 25 MPa, fe: 400 MPa, fyk_t: 400 MPa, thickness: 20 cm, length: 3 m, cracking: low,
   construction_joint: false, a_v: 3 cm2/m, a_h: 3 cm2/m, Nu_lim: 6000 kN}

rules:
  - id: bael91.wall.thickness
    clause: DTU 23.1, ch. 4
    title: {en: Least thickness, fr: Épaisseur minimale}
    basis: unverified
    check: 10 * cm <= thickness
    unit: cm
    examples:
      - {expect: {status: pass, demand: 10}}
      - {given: {thickness: 8 cm}, expect: {status: fail}}

  - id: bael91.wall.shear_stress
    clause: A.5.1,21
    title: {en: Shear stress in the wall's plane, fr: Contrainte tangente dans le plan du mur}
    basis: unverified
    situations: [uls, accidental]
    when: V != 0 or twisted
    check: hypot(tau_u, tau_T) <= tau_straight
    unit: MPa
    examples:
      - {given: {V: 540 kN}, expect: {status: pass, demand: 1}}
      - {given: {V: -1900 kN}, expect: {status: fail}}
      - {given: {T: 33 kN.m}, expect: {status: pass, demand: 1.001}}

  - id: bael91.wall.shear_steel
    clause: A.5.1,23
    title: {en: Horizontal steel for shear, fr: Armatures horizontales d'effort tranchant}
    basis: unverified
    situations: [uls, accidental]
    when: V != 0 or twisted
    let:
      a_V: gamma_s * thickness * max(tau_u - tau_0, 0) / (0.9 * fe) -> cm2/m
      a_needed: a_V + (gamma_s * abs(T) / (Omega * fe) if twisted else 0) -> cm2/m
    check: a_needed <= a_h
    unit: cm2/m
    examples:
      - {given: {V: 540 kN}, expect: {status: pass, demand: 2.364}}
      - {given: {V: 540 kN, construction_joint: true}, expect: {status: fail, demand: 6.389}}

  - id: bael91.wall.transverse_shear
    clause: A.5.2,2
    title: {en: Shear across the wall, fr: Effort tranchant perpendiculaire au mur}
    basis: unverified
    situations: [uls, accidental]
    when: abs(Vy) > negligible_stress * B
    check: abs(Vy) / (length * d_v) <= tau_slab
    unit: MPa
    given: {d_v: 17 cm}
    examples:
      - {given: {Vy: 510 kN}, expect: {status: pass, demand: 1, capacity: 1.167}}
      - {given: {Vy: -612 kN}, expect: {status: fail}}

  - id: bael91.wall.vertical_steel
    clause: DTU 23.1, ch. 4
    title: {en: Least vertical steel, fr: Pourcentage minimal d'armatures verticales}
    basis: unverified
    situations: [uls, accidental]
    when: reinforced
    check: rho_needed <= rho_v
    unit: "%"
    examples:
      - {given: {N: 1000 kN}, expect: {status: pass, demand: 0.1, capacity: 0.15}}
      - {given: {N: 3600 kN, outer: false}, expect: {status: pass, demand: 0.12}}
      - {given: {N: 3600 kN}, expect: {status: fail, demand: 0.168}}

  - id: bael91.wall.horizontal_steel
    clause: DTU 23.1, ch. 4
    title: {en: Least horizontal steel, fr: Pourcentage minimal d'armatures horizontales}
    basis: unverified
    situations: [uls, accidental]
    when: reinforced
    check: max(0.001, 2 * rho_needed / 3) <= rho_h
    unit: "%"
    examples:
      - {given: {N: 1000 kN}, expect: {status: pass, demand: 0.1}}
      - {given: {N: 5000 kN}, expect: {status: fail, demand: 0.21}}

  - id: bael91.wall.bar_spacing
    clause: DTU 23.1, ch. 4
    title: {en: Spacing of the vertical bars, fr: Espacement des barres verticales}
    basis: unverified
    when: reinforced
    check: bars.vertical.spacing <= min(2 * thickness, 33 * cm)
    unit: cm
    given: {bars.vertical.spacing: 32 cm}
    examples:
      - {expect: {status: pass, capacity: 33}}
      - {given: {thickness: 15 cm}, expect: {status: fail, capacity: 30}}

  - id: bael91.wall.floor_tie
    clause: DTU 23.1, ch. 4
    title: {en: Tie at the floor, fr: Chaînage de plancher}
    basis: single_source
    when: given(floor_tie)
    let:
      A_tie: >-
        (1.5 * cm2 if outer else 0.28 * cm2 / m * floor_tie.carried) * 400 * MPa / fe -> cm2
    check: A_tie <= floor_tie.bars.area
    unit: cm2
    given: {floor_tie: true, floor_tie.bars.area: 1.57 cm2}
    examples:
      - {given: {outer: true}, expect: {status: pass, demand: 1.5}}
      - {given: {outer: false, floor_tie.carried: 6 m}, expect: {status: fail, demand: 1.68}}

not_checked:
  - clause: DTU 23.1
    en: >-
      Flanges of walls, local bearing, steel around openings, skin steel of outer walls, and the
      floor tie unless the wall gives `floor_tie`
    fr: >-
      Retours de murs, pressions localisées, aciers autour des baies, aciers de peau des murs
      extérieurs, et chaînage si le mur ne donne pas `floor_tie`
