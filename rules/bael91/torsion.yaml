# A solid section resists torsion as a thin tube. Its steel adds to that for bending and shear.
applies_to: [beam, joist, hollow_floor, lintel, column]

when: twisted

given:
  {fck: 25 MPa, fe: 400 MPa, fyk_t: 400 MPa, b: 30 cm, b_w: 30 cm, h: 40 cm, h_f: 0 cm,
   d_bottom: 36 cm, d_top: 36 cm, cracking: low, construction_joint: false, V: 108 kN, T: 14 kN.m}

rules:
  - id: bael91.section.torsion_stress
    clause: A.5.4,3
    title: {en: Shear stress with torsion, fr: Contrainte tangente avec torsion}
    basis: corroborated
    situations: [uls, accidental]
    check: hypot(tau_T, tau_u) <= tau_straight
    unit: MPa
    examples:
      - expect: {status: pass, Omega: 875 cm2, tau_T: 1.6 MPa, demand: 1.887}
        working: 14 / (2 × 0.25 × 0.35 × 0.05); √(1.6² + 1²)
      - {given: {T: -28 kN.m}, expect: {status: fail, demand: 3.353}}

  - id: bael91.section.torsion_links
    clause: A.5.4,4
    title: {en: Closed links for torsion and shear, fr: Cadres de torsion et d'effort tranchant}
    basis: corroborated
    situations: [uls, accidental]
    let:
      a_leg: a_needed / max(links.legs, 2) + a_T -> cm2/m
      a_outer: A_t / (links.legs * s_t) if links.legs >= 2 else 0 -> cm2/m
    check: a_leg <= a_outer
    unit: cm2/m
    given: {links.legs: 2, A_t: 1.005 cm2}
    examples:
      - given: {s_t: 10 cm}
        expect: {status: pass, a_T: 2.3 cm2/m, demand: 4.073}
        working: 14 / (2 × 0.0875 × 347.8) for torsion, half of 3.546 for shear
      - {given: {s_t: 15 cm}, expect: {status: fail, capacity: 3.35}}

  - id: bael91.beam.torsion_bars
    clause: A.5.4,4
    title: {en: Longitudinal bars for torsion, fr: Armatures longitudinales de torsion}
    basis: corroborated
    applies_to: [beam, joist, hollow_floor, lintel]
    situations: [uls, accidental]
    let:
      u: 2 * (b_w + h - 2 * e_t) -> cm
      A_l: abs(T) * u / (2 * Omega * fsu) -> cm2
      A_bent: A_s * min(abs(M) / MR_0, 1) if M != 0 else 0 -> cm2
      A_spare:
        value: 2 * max(min(A_s - A_bent, A_sc) + bars.skin.area + min(N, 0) / (2 * fsu), 0)
        unit: cm2
        note:
          en: What bending and tension leave, shared equally between top and bottom
          fr: Ce que laissent la flexion et la traction, à parts égales en haut et en bas
    check: A_l <= A_spare
    unit: cm2
    given: {A_bottom: 4.62 cm2, A_top: 2.36 cm2, bars.skin.area: 0 cm2, MR_0: 54 kN.m}
    examples:
      - {given: {M: 27 kN.m}, expect: {status: pass, demand: 2.76, capacity: 4.62}}
      - {given: {M: 45 kN.m}, expect: {status: fail, capacity: 1.54}}
      - {given: {M: 60 kN.m}, expect: {A_bent: 4.62 cm2}}
      - given: {M: 27 kN.m, N: -50 kN}
        expect: {capacity: 3.1825}
        working: 4.62 − 50 / 34.78
