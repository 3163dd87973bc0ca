# For every kind, foundations included.
parameters:
  modular_ratio:
    title: {en: Long-term modular ratio when creep is not known, fr: Coefficient d'équivalence différé quand le fluage est inconnu}
    clause: 7.4.3(5)
    basis: unverified
    default: 15
    min: 5
    max: 30

tables:
  cement_age_exponent: {clause: B.9, basis: single_source, values: {S: -1, N: 0, R: 1}}
  alpha_ds1: {clause: B.11, basis: single_source, values: {S: 3, N: 4, R: 6}}
  alpha_ds2: {clause: B.11, basis: single_source, values: {S: 0.13, N: 0.12, R: 0.11}}
  drying_factor:
    clause: Table 3.3
    basis: single_source
    interpolate: mm
    outside: clamp
    values: {100: 1.0, 200: 0.85, 300: 0.75, 500: 0.70}

define:
  # 4.4.1: a structural class that the model gives is final; otherwise table 4.3N moves it from S4.
  class_for(slab): >-
    class_number(structural_class) if given(structural_class) else
    4 + (2 if working_life == "100" else 0) - (1 if fck >= class_lowering_fck(exposure) else 0)
    - (slab_class_reduction if slab else 0)
  c_ground: >-
    0 if not given(cast_against) or cast_against == "formwork"
    else c_blinding if cast_against == "blinding" else c_soil -> mm
  cover_for(bond, durability): max(max(bond, durability, 10 * mm) + dc_dev, c_ground)
  cover_needed(phi, slab): cover_for(phi, durability_cover(exposure, class_for(slab)))

  # Annex B, after a very long time.
  strong: min(35 * MPa / fcm, 1)
  phi_RH: (1 + (1 - humidity) / (0.1 * cbrt(h_0 / mm)) * strong**0.7) * strong**0.2
  t_0: max(creep_age * (9 / (2 + creep_age**1.2) + 1)**cement_age_exponent(cement), 0.5)
  phi_inf:
    value: creep if given(creep) else phi_RH * 16.8 / sqrt(fcm / MPa) / (0.1 + t_0**0.2)
    note: {en: Final creep coefficient, fr: Coefficient de fluage final}
  eps_cd0: >-
    0.85e-6 * (220 + 110 * alpha_ds1(cement)) * exp(-alpha_ds2(cement) * fcm / (10 * MPa))
    * 1.55 * (1 - humidity**3)
  eps_cs:
    value: shrinkage if given(shrinkage) else drying_factor(h_0) * eps_cd0 + 2.5e-6 * max(f_ck - 10, 0)
    note: {en: Final shrinkage, fr: Retrait final}
  alpha_e: Es / Ecm
  alpha_long: alpha_e * (1 + phi_inf) if given(phi_inf) else modular_ratio
