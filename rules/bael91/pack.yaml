title:
  en: BAEL 91, reinforced concrete at limit states
  fr: BAEL 91, béton armé aux états limites
edition: 1991, revised in 1999
family: concrete

parameters:
  edition:
    title: {en: Edition of the code, fr: Édition du règlement}
    choices: [1991, 1999]
    default: 1999
    basis: single_source
  gamma_b_accidental:
    title:
      en: Partial factor of concrete in accidental situations
      fr: Coefficient partiel du béton en situation accidentelle
    default: 1.15
    min: 1.15
    max: 1.5
    clause: A.4.3,41
    basis: corroborated
  negligible_stress:
    title:
      en: Stress below which a secondary force is taken as noise of the analysis
      fr: Contrainte sous laquelle un effort secondaire est tenu pour un résidu du calcul
    default: 0.05
    unit: MPa
    max: 0.2

tables:
  duration_factor:
    clause: A.4.3,41
    basis: single_source
    values: {over_24_hours: 1, 1_to_24_hours: 0.9, under_1_hour: 0.85}

define:
  revised: edition == "1999"
  fc28: concrete.fck
  fe: steel.fyk
  ft28: 0.6 * MPa + 0.06 * fc28 -> MPa
  E_i: 11000 * cbrt(fc28 / MPa) * MPa -> MPa
  E_v: 3700 * cbrt(fc28 / MPa) * MPa -> MPa
  E_s: 200000 MPa
  n:
    value: "15"
    note: {en: Modular ratio, fr: Coefficient d'équivalence}
  eps_c2: "0.002"
  eps_bc: "0.0035"
  eps_su: "0.010"
  accidental: situation == "accidental"
  gamma_b: gamma_b_accidental if accidental else 1.5
  gamma_s: 1 if accidental else 1.15
  theta: duration_factor(load_duration) if given(load_duration) else 1
  fbu: 0.85 * fc28 / (theta * gamma_b) -> MPa
  fsu: fe / gamma_s -> MPa
  ordinary_concrete: fc28 <= 60 * MPa
