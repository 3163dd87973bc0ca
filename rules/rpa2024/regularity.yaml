# A building declared regular must be so in every figure that the model gives.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies

given: {zone: I, regular_plan: true, regular_elevation: true, levels: 3}

rules:
  - id: rpa2024.regularity.plan_ratio
    clause: "3.7"
    title: {en: "Regular plan: length over width", fr: "Régularité en plan : longueur sur largeur"}
    basis: single_source
    when: regular_plan and given(L_x)
    check: max(L_x, L_y) / min(L_x, L_y) <= 4
    examples:
      - {given: {L_x: 40 m, L_y: 10 m}, expect: {status: pass}}
      - {given: {L_x: 10 m, L_y: 41 m}, expect: {status: fail, demand: 4.1}}

  - id: rpa2024.regularity.reentrant
    clause: "3.7"
    title: {en: "Regular plan: recesses and projections", fr: "Régularité en plan : décrochements"}
    basis: single_source
    when: regular_plan and given(site.plan.reentrant)
    check: site.plan.reentrant <= 0.25
    examples:
      - {given: {site.plan.reentrant: 0.25}, expect: {status: pass}}
      - {given: {site.plan.reentrant: 0.26}, expect: {status: fail}}

  - id: rpa2024.regularity.openings
    clause: "3.7"
    title: {en: "Regular plan: openings in floors", fr: "Régularité en plan : ouvertures des planchers"}
    basis: single_source
    when: regular_plan and given(site.plan.openings)
    check: site.plan.openings < 0.15
    examples:
      - {given: {site.plan.openings: 0.149}, expect: {status: pass}}
      - {given: {site.plan.openings: 0.15}, expect: {status: fail}}

  - id: rpa2024.regularity.eccentricity.$d
    clause: "3.7"
    title:
      en: "Regular plan: from the centre of mass to that of torsion, along $d"
      fr: "Régularité en plan : du centre de masse au centre de torsion, selon $d"
    basis: single_source
    when: regular_plan and given(${d}_T)
    check: e_0_$d <= 0.3 * r_$d
    unit: m
    given: {"${d}_G": 10 m, r_$d: 10 m}
    examples:
      - {given: {"${d}_T": 7 m}, expect: {status: pass, capacity: 3}}
      - {given: {"${d}_T": 13.1 m}, expect: {status: fail, demand: 3.1}}

  - id: rpa2024.regularity.torsion_radius.$d
    clause: 3.7, table 3.18
    title:
      en: "A regular plan, or any system but a core, has a torsional radius along $d over its radius of gyration"
      fr: "Hors système à noyau, et en plan régulier, le rayon de torsion selon $d dépasse le rayon de giration"
    basis: single_source
    when: given(r_$d) and (regular_plan or system in ["1", "2", "3", "4", "5"])
    check: r_$d >= l_s
    unit: m
    given: {L_i_x: 24 m, L_i_y: 10 m}
    examples:
      - {given: {r_$d: 8 m}, expect: {status: pass, demand: 7.506}, working: 26 / sqrt(12)}
      - {given: {r_$d: 7.5 m}, expect: {status: fail}}

  - id: rpa2024.regularity.mass
    clause: "3.7"
    title:
      en: "Regular elevation: change of mass from floor to floor"
      fr: "Régularité en élévation : variation de masse d'un plancher au suivant"
    basis: single_source
    when: regular_elevation and levels > 1
    check: mass_step(W_i) <= 0.25
    examples:
      - {given: {W_i: [1000 kN, 750 kN, 100 kN]}, expect: {status: pass, demand: 0.25}}
      - {given: {W_i: [1000 kN, 1000 kN, 1260 kN]}, expect: {status: fail, demand: 0.26}}
      - {given: {levels: 1}, expect: {status: not_applicable}}

  - id: rpa2024.regularity.stiffness.$d
    clause: "3.7"
    title:
      en: "Regular elevation: change of stiffness along $d"
      fr: "Régularité en élévation : variation de raideur selon $d"
    basis: single_source
    let:
      k: derived.lateral.storeys.stiffness.$d
      J: derived.lateral.storeys.inertia.$d
    when: regular_elevation and (given(k) or given(J))
    check: max(change(k), change(J)) <= 0.25
    examples:
      - {given: {k: [4000 kN/m, 3000 kN/m]}, expect: {status: pass, demand: 0.25}}
      - {given: {k: [4000 kN/m, 5040 kN/m]}, expect: {status: fail, demand: 0.26}}
      - {given: {J: [20 m4, 14 m4]}, expect: {status: fail, demand: 0.3}}

  - id: rpa2024.regularity.setback.$d
    clause: "3.7"
    title:
      en: "Regular elevation: each storey steps in by at most 20 % along $d, and never out"
      fr: "Régularité en élévation : retrait d'au plus 20 % par niveau selon $d, sans débord"
    basis: single_source
    when: regular_elevation and given(L_i_$d)
    check: 0.8 <= L_i_$d / previous(L_i_$d, L_i_$d) <= 1
    examples:
      - {given: {L_i_$d: [20 m, 16 m]}, expect: {status: pass}}
      - {given: {L_i_$d: [20 m, 15.9 m]}, expect: {status: fail}}
      - {given: {L_i_$d: [20 m, 20.1 m]}, expect: {status: fail}}

  - id: rpa2024.regularity.taper.$d
    clause: "3.7"
    title:
      en: "Regular elevation: widest storey over narrowest, along $d"
      fr: "Régularité en élévation : plus grande largeur sur plus petite, selon $d"
    basis: single_source
    when: regular_elevation and given(largest(L_i_$d))
    check: largest(L_i_$d) / smallest(L_i_$d) <= 1.5
    examples:
      - {given: {L_i_$d: [18 m, 15 m, 12 m]}, expect: {status: pass}}
      - {given: {L_i_$d: [18 m, 15 m, 11.9 m]}, expect: {status: fail}}
