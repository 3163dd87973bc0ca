applies_to: [pad_footing, strip_footing, raft]
when: applies
given: {zone: III}

rules:
  - id: rpa2024.foundation.amplified
    clause: "5.7"
    title:
      en: The seismic forces given hold the increase for foundations (R/QF, or 1.4 when shared)
      fr: Les efforts sismiques donnés sont majorés pour les fondations (R/QF, ou 1,4 si commune)
    basis: corroborated
    when: derived.foundation.seismic_given
    check: amplified
    given: {derived.foundation.seismic_given: true}
    examples:
      - {given: {amplified: true}, expect: {status: pass}}
      - {given: {amplified: false}, expect: {status: fail}}
      - {expect: {status: incomplete}}

  - id: rpa2024.foundation.bearing
    clause: 10.1.4
    title: {en: Soil pressure against half the ultimate, fr: Contrainte du sol et moitié de la rupture}
    basis: single_source
    situations: [accidental, second_kind]
    check: q_ref <= (q_ultimate if given(q_u) or by_strength else q_accidental)
    unit: kPa
    examples:
      - {given: {q_ref: 290 kPa, q_u: 600 kPa}, expect: {status: pass, capacity: 300}}
      - {given: {q_ref: 290 kPa, q_a: 200 kPa}, expect: {status: fail, capacity: 266}}
      - {given: {q_a: 200 kPa, situation: sls}, expect: {status: incomplete}}

not_checked:
  - clause: "10"
    en: >-
      Whether every footing is tied in both directions; any limit on a footing's eccentricity; the
      detailing of peripheral walls; deep foundations, liquefaction and slopes.
    fr: >-
      La liaison de chaque semelle dans les deux sens ; une limite d'excentricité des semelles ; les
      dispositions du voile périphérique ; fondations profondes, liquéfaction et pentes.
