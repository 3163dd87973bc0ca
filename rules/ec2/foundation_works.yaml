tables:
  earth_cases:
    title: {en: Combinations on a wall that holds back earth, fr: Combinaisons sur un mur de soutènement}
    clause: EN 1990 A1.3; EN 1997-1, design approach 2
    basis: unverified
    values:
      uls:
        STR: {earth: 1.35, weight: 1.35, surcharge: 1.5, on_heel: 1.5, overturning: 1, sliding: 1.1}
        GEO: {earth: 1.35, weight: 1, surcharge: 1.5, on_heel: 0, overturning: 1.1, sliding: 1.1}
      sls:
        SLS: {earth: 1, weight: 1, surcharge: 1, on_heel: 1, overturning: 1, sliding: 1}
        SLS, heel unloaded: {earth: 1, weight: 1, surcharge: 1, on_heel: 0, overturning: 1, sliding: 1}
      # The surcharge's use is not known, so all of it is taken to last.
      quasi_permanent:
        quasi-permanent: {earth: 1, weight: 1, surcharge: 1, on_heel: 1, overturning: 1, sliding: 1}

rules:
  - id: ec2.raft.rigidity
    applies_to: raft
    clause: Elastic length
    title: {en: Depth for the raft to be rigid, fr: Hauteur pour que le radier soit rigide}
    basis: single_source
    let:
      E_eff: Ecm / (1 + (creep if given(creep) else 2)) -> MPa
    check: rigid_depth(E_eff) <= h_total
    unit: m
    given: {L_max: 6 m, K_soil: 40 MN/m3, fck: 25 MPa}
    examples:
      - {given: {h_total: 1.2 m}, working: E = 31476 / 3, expect: {status: fail, demand: 1.345}}
      - {given: {h_total: 1.2 m, creep: 1}, expect: {status: pass, demand: 1.175}}

  - id: ec2.tie_beam.bar_diameter
    applies_to: tie_beam
    clause: 9.8.3(1)
    title: {en: Least diameter of a tie beam's bars, fr: Diamètre minimal des barres de longrine}
    basis: unverified
    check: 8 * mm <= bars.smallest
    unit: mm
    examples:
      - {given: {bars.smallest: 12 mm}, expect: {status: pass, demand: 8}}
      - {given: {bars.smallest: 6 mm}, expect: {status: fail}}

not_checked:
  - clause: EN 1997-1
    en: >-
      The partial factors of Eurocode 7 on the ground. Soil pressure is compared with an allowable
      pressure, and the load of compaction machinery on tie beams (9.8.3) is not added
    fr: >-
      Les coefficients partiels de l'Eurocode 7 sur le sol. La contrainte est comparée à un taux de
      travail, et la charge des engins de compactage sur les longrines (9.8.3) n'est pas ajoutée
