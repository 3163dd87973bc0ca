applies_to: tie_beam

tables:
  tie_factor:
    clause: 10.1.1
    basis: single_source
    values: {S1: 0, S2: 0.3, S3: 0.4, S4: 0.6}

let:
  share: tie_factor(soil) * A * I * S

when: applies and share > 0 and not (soil == "S2" and zone == "I")
given: {zone: III, soil: S3, group: "2"}

rules:
  - id: rpa2024.tie_beam.tension
    clause: 10.1.1
    title: {en: Pull in a tie beam, fr: Traction dans la longrine}
    basis: single_source
    check: max(share * N_tied, 20 * kN) <= A_tie * fyk
    unit: kN
    given: {A_tie: 4.52 cm2, fyk: 400 MPa}
    examples:
      - {given: {N_tied: 1800 kN}, working: 0.4 x 0.15 x 1.55, expect: {status: pass, demand: 167.4}}
      - {given: {N_tied: 1800 kN, zone: VI, soil: S4}, working: 0.6 x 0.30 x 1.35, expect: {status: fail, demand: 437.4}}
      - {given: {N_tied: 1800 kN, zone: V, soil: S2}, working: 0.3 x 0.25 x 1.2, expect: {status: pass, demand: 162}}
      - {given: {N_tied: 1800 kN, soil: S1}, expect: {status: not_applicable}}
      - {given: {N_tied: 100 kN}, expect: {status: pass, demand: 20}}

  - id: rpa2024.tie_beam.section
    clause: 10.1.1
    title: {en: Least section of a tie beam, fr: Section minimale de la longrine}
    basis: single_source
    let:
      b_min: 30 * cm if soil == "S4" else 25 * cm -> cm
    check: max(b_min / min(section.web, section.h), 30 * cm / max(section.web, section.h)) <= 1
    examples:
      - {given: {section.web: 25 cm, section.h: 30 cm}, expect: {status: pass, demand: 1}}
      - {given: {section.web: 25 cm, section.h: 30 cm, soil: S4}, expect: {status: fail, demand: 1.2}}

  - id: rpa2024.tie_beam.least_steel
    clause: 10.1.1, from the 2003 edition
    title: {en: Least steel of a tie beam, fr: Ferraillage minimal de la longrine}
    basis: unverified
    check: 0.006 * section.area <= A_s
    unit: cm2
    given: {section.area: 750 cm2}
    examples:
      - {given: {A_s: 4.52 cm2}, expect: {status: pass, demand: 4.5}}
      - {given: {A_s: 3.14 cm2}, expect: {status: fail}}

  - id: rpa2024.tie_beam.link_spacing
    clause: 10.1.1, from the 2003 edition
    title: {en: Spacing of a tie beam's links, fr: Espacement des cadres de la longrine}
    basis: unverified
    check: links.spacing <= min(20 * cm, 15 * bars.smallest)
    unit: cm
    examples:
      - {given: {links.spacing: 20 cm, bars.smallest: 14 mm}, expect: {status: pass, capacity: 20}}
      - {given: {links.spacing: 20 cm, bars.smallest: 12 mm}, expect: {status: fail, capacity: 18}}
