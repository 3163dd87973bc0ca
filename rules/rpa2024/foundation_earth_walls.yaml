tables:
  # k_h and k_v are multiples of `earth_acceleration`, with no reduction for a wall that yields.
  earth_cases:
    title: {en: Earthquake on a wall that holds back earth, fr: Séisme sur un mur de soutènement}
    clause: "10.4"
    basis: unverified
    values:
      accidental:
        G+Q+E (2024), down: {earth: 1, weight: 1, surcharge: 1, on_heel: 1, k_h: 1, k_v: 0.5, overturning: 1.3, sliding: 1.25}
        G+Q+E (2024), up: {earth: 1, weight: 1, surcharge: 1, on_heel: 0, k_h: 1, k_v: -0.5, overturning: 1.3, sliding: 1.25}

define:
  earth_acceleration: A * I * S if applies else 0
