# Which method a continuous beam is analysed by, and why.
applies_to: load_span

define:
  span_ratio:
    value: case.line.span_ratio
    note: {en: Least ratio of neighbouring spans, fr: Plus petit rapport de deux portées voisines}
  q_over_g: case.line.imposed_ratio
  q_area: case.line.q_area
  light_floor: q_area <= 5 * kPa
  moderate_load: >-
    (q_over_g <= 2 and light_floor if case.line.both_limits
    else q_over_g <= 2 or q_area > 0 and light_floor)
    and case.line.Q_point <= max(2 * kN, 0.25 * case.line.Q_span)
  equal_inertias: case.line.inertia_ratio >= 1
  similar_spans: span_ratio >= 0.8 and case.line.overhangs == 0
  low_cracking: case.line.low_cracking
  forfaitaire_holds: moderate_load and equal_inertias and similar_spans and low_cracking
  continuous: case.line.spans > 1 and not case.cantilever
  method: >-
    "statics" if not continuous
    else "elastic" if not case.line.simplified
    else case.line.asked if given(case.line.asked)
    else "forfaitaire" if forfaitaire_holds
    else "reduced_caquot" if moderate_load
    else "caquot"
  allowed: >-
    forfaitaire_holds if method == "forfaitaire"
    else moderate_load if method == "reduced_caquot"
    else true

when: case.shows == "loads" and continuous
given:
  case.shows: loads
  case.line.spans: 2
  case.cantilever: false
  case.line.simplified: true
  case.line.both_limits: true
  q_over_g: 0.23
  q_area: 1.5 kN/m2
  case.line.Q_point: 0
  case.line.Q_span: 17 kN
  case.line.inertia_ratio: 1
  case.line.overhangs: 0
  low_cracking: true
  span_ratio: 0.8

quantities:
  - id: loads.method.span_ratio
    clause: BAEL 91 B.6.2,210
    title: {en: Least ratio of neighbouring spans, fr: Plus petit rapport de deux portées voisines}
    basis: corroborated
    value: span_ratio
    examples:
      - {given: {span_ratio: 0.73}, expect: {value: 0.73}}
      - {given: {case.line.spans: 1}, expect: {status: not_applicable}}

  - id: loads.method.forfaitaire
    clause: BAEL 91 B.6.2,210
    title: {en: Scope of the forfaitaire method, fr: Domaine de la méthode forfaitaire}
    basis: corroborated
    when: method == "forfaitaire"
    required: true
    valid:
      - &moderate
        test: moderate_load
        reason:
          en: "the imposed load is not moderate: use caquot or elastic"
          fr: "la charge d'exploitation n'est pas modérée : utilisez caquot ou elastic"
      - test: equal_inertias
        reason: {en: the spans differ in inertia, fr: les travées n'ont pas la même inertie}
      - test: similar_spans
        reason:
          en: neighbouring spans must be within 0.8 to 1.25 of each other, with no overhang
          fr: le rapport des portées voisines doit être de 0,8 à 1,25, sans console
      - test: low_cracking
        reason: {en: cracking must be low, fr: la fissuration doit être peu préjudiciable}
    value: span_ratio
    given: {case.line.asked: forfaitaire}
    examples:
      - {given: {case.line.asked: null}, expect: {value: 0.8}}
      - {given: {case.line.asked: null, span_ratio: 0.79}, expect: {status: not_applicable}}
      - {given: {span_ratio: 0.79}, expect: {status: out_of_scope}}
      - {given: {q_over_g: 2.01}, expect: {status: out_of_scope}}
      - {given: {q_area: 5.05 kN/m2}, expect: {status: out_of_scope}}
      - {given: {q_area: 5 kN/m2, q_over_g: 2, case.line.Q_point: 4.25 kN}, expect: {value: 0.8}}
      - {given: {q_area: 6 kN/m2, case.line.both_limits: false}, expect: {value: 0.8}}
      - {given: {case.line.Q_point: 4.3 kN}, expect: {status: out_of_scope}}
      - {given: {case.line.inertia_ratio: 0.99}, expect: {status: out_of_scope}}
      - {given: {low_cracking: false}, expect: {status: out_of_scope}}
      - {given: {q_area: 6 kN/m2, q_over_g: 2, case.line.both_limits: false}, expect: {value: 0.8}}
      - {given: {case.line.Q_point: 2 kN, case.line.Q_span: 2 kN}, expect: {value: 0.8}}

  - id: loads.method.reduced_caquot
    clause: BAEL 91 B.6.2,210
    title: {en: Scope of the reduced Caquot method, fr: Domaine de la méthode de Caquot minorée}
    basis: corroborated
    when: method == "reduced_caquot"
    required: true
    valid: [*moderate]
    value: q_over_g
    examples:
      - {given: {span_ratio: 0.73}, expect: {value: 0.23}}
      - {given: {q_over_g: 2.5}, expect: {status: not_applicable}}
      - {given: {q_over_g: 2.5, case.line.asked: reduced_caquot}, expect: {status: out_of_scope}}
