applies_to: column

define:
  web(side): side / 1.4 if section.round else side
  tau_h: >-
    (hypot(V, Vy) if section.round else abs(V)) / (web(b) * (h - c_bar)) -> MPa
  tau_b: 0 if section.round or Vy == 0 else abs(Vy) / (h * (b - c_bar)) -> MPa
  tau_u: hypot(tau_h, tau_b) if V != 0 or Vy != 0 else 0 -> MPa
  e_t: min(b, h) / 6 -> cm
  Omega: pi * (h - e_t)**2 / 4 if section.round else (b - e_t) * (h - e_t) -> cm2
  a_h: links_for(tau_h, web(b)) -> cm2/m
  a_b: >-
    0 if tau_b == 0 else links_for(tau_b, h) * (links.legs / legs_y if given(legs_y) else 1)
    -> cm2/m
  a_needed:
    value: max(a_h, a_b)
    unit: cm2/m
    note:
      en: The greater need of the two directions, scaled to `links.legs`
      fr: Le plus grand besoin des deux directions, ramené à `links.legs`

when: V != 0 or Vy != 0

given:
  {fck: 25 MPa, fyk_t: 400 MPa, section.round: false, b: 30 cm, h: 40 cm, B: 1200 cm2,
   c_bar: 4 cm, cracking: low, construction_joint: true, links.legs: 2, A_t: 1.005 cm2, s_t: 15 cm}

rules:
  - id: bael91.column.shear_stress
    clause: A.5.1,21
    title: {en: Shear stress, fr: Contrainte tangente}
    basis: corroborated
    situations: [uls, accidental]
    check: tau_u <= tau_straight
    unit: MPa
    examples:
      - {given: {V: -108 kN, Vy: 104 kN}, expect: {status: pass, demand: 1.414}}
      - {given: {V: 400 kN}, expect: {status: fail, demand: 3.704}}
      - {given: {V: 144 kN, b: 40 cm, section.round: true}, expect: {status: pass, demand: 1.4}}

  - id: bael91.column.links
    clause: A.5.1,23
    title: {en: Ties for shear, fr: Cadres sous l'effort tranchant}
    basis: single_source
    situations: [uls, accidental]
    check: a_needed <= A_t / s_t
    unit: cm2/m
    examples:
      - {given: {V: 54 kN}, expect: {status: pass, demand: 4.792, capacity: 6.70}}
      - {given: {Vy: 104 kN}, expect: {status: fail, demand: 12.78}}
      - {given: {Vy: 104 kN, legs_y: 4}, expect: {status: pass, demand: 6.389}}
      - {given: {V: 144 kN, b: 40 cm, section.round: true}, expect: {status: fail, demand: 12.78}}
