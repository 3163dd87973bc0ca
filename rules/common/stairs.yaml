applies_to: stair

let:
  stride: going + 2 * rise -> cm

given: {going: 30 cm}

rules:
  - id: common.stair.blondel
    clause: Blondel
    title:
      en: One going and two rises make at most 66 cm
      fr: Un giron et deux hauteurs font au plus 66 cm
    level: guidance
    basis: single_source
    check: stride <= 66 * cm
    unit: cm
    examples:
      - {given: {rise: 17 cm}, expect: {status: pass, demand: 64, capacity: 66}}
      - {given: {rise: 19 cm}, expect: {status: fail}}

  - id: common.stair.blondel_least
    clause: Blondel
    title:
      en: One going and two rises make at least 59 cm
      fr: Un giron et deux hauteurs font au moins 59 cm
    level: guidance
    basis: single_source
    check: 59 * cm <= stride
    unit: cm
    examples:
      - {given: {rise: 17 cm}, expect: {status: pass, demand: 59, capacity: 64}}
      - {given: {rise: 14 cm}, expect: {status: fail}}
