applies_to: tie_beam

tables:
  tie_divisor:
    title: {en: The load over the pull in a tie; 0 where none is needed, fr: Coefficient alpha ; 0 si la liaison n'est pas exigée}
    clause: table 10.1
    basis: unverified
    values:
      S1: {I: 0, IIa: 0, IIb: 0, III: 0}
      S2: {I: 0, IIa: 15, IIb: 15, III: 12}
      S3: {I: 15, IIa: 12, IIb: 12, III: 10}
      S4: {I: 12, IIa: 10, IIb: 10, III: 8}

let:
  alpha: tie_divisor(soil, zone)
  share: 1 / alpha

when: applies and alpha > 0
given: {zone: IIa, soil: S3}

rules:
  - id: rpa99.tie_beam.tension
    clause: 10.1.1
    title: {en: Pull in a tie beam, fr: Traction dans la longrine}
    basis: unverified
    check: max(share * N_tied, 20 * kN) <= A_tie * fyk
    unit: kN
    given: {A_tie: 4.52 cm2, fyk: 400 MPa}
    examples:
      - {given: {N_tied: 1800 kN}, expect: {status: pass, demand: 150, capacity: 180.8}}
      - {given: {N_tied: 1800 kN, zone: III, soil: S4}, expect: {status: fail, demand: 225}}
      - {given: {N_tied: 1800 kN, zone: I, soil: S2}, expect: {status: not_applicable}}
      - {given: {N_tied: 100 kN}, expect: {status: pass, demand: 20}}

  - id: rpa99.tie_beam.section
    clause: 10.1.1
    title: {en: Least section of a tie beam, fr: Section minimale de la longrine}
    basis: unverified
    let:
      b_min: 30 * cm if soil == "S4" else 25 * cm -> cm
    check: max(b_min / min(section.web, section.h), 30 * cm / max(section.web, section.h)) <= 1
    examples:
      - {given: {section.web: 25 cm, section.h: 30 cm}, expect: {status: pass, demand: 1}}
      - {given: {section.web: 25 cm, section.h: 30 cm, soil: S4}, expect: {status: fail, demand: 1.2}}

  - id: rpa99.tie_beam.least_steel
    clause: 10.1.1
    title: {en: Least steel of a tie beam, fr: Ferraillage minimal de la longrine}
    basis: corroborated
    check: 0.006 * section.area <= A_s
    unit: cm2
    given: {section.area: 750 cm2}
    examples:
      - {given: {A_s: 4.52 cm2}, expect: {status: pass, demand: 4.5}}
      - {given: {A_s: 3.14 cm2}, expect: {status: fail}}

  - id: rpa99.tie_beam.link_spacing
    clause: 10.1.1
    title: {en: Spacing of a tie beam's links, fr: Espacement des cadres de la longrine}
    basis: corroborated
    check: links.spacing <= min(20 * cm, 15 * bars.smallest)
    unit: cm
    examples:
      - {given: {links.spacing: 20 cm, bars.smallest: 14 mm}, expect: {status: pass, capacity: 20}}
      - {given: {links.spacing: 20 cm, bars.smallest: 12 mm}, expect: {status: fail, capacity: 18}}
