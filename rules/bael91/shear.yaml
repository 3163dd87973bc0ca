# What beams, columns and walls share in shear and torsion. Each gives tau_u, e_t and Omega.
applies_to: [beam, joist, hollow_floor, lintel, column, wall]

define:
  tau_straight: >-
    min(0.20 * fc28 / gamma_b, 5 * MPa) if cracking == "low"
    else min(0.15 * fc28 / gamma_b, 4 * MPa) -> MPa
  k_N:
    value: 1 if N == 0 else 1 + (3 if N > 0 else 10) * N / (B * fc28)
    note:
      en: 1 in simple bending; the effect of an axial force is unverified
      fr: 1 en flexion simple ; l'effet d'un effort normal est non vérifié
  k:
    value: min(k_N, 0) if construction_joint or cracking == "very_harmful" else k_N
    note:
      en: The concrete's share; none at an untreated joint or when cracking is very harmful
      fr: Part du béton ; nulle sur une reprise non traitée ou en fissuration très préjudiciable
  tau_0: 0.3 * k * min(ft28, 3.3 * MPa) -> MPa
  links_for(tau, width): gamma_s * width * max(tau - tau_0, 0) / (0.9 * fyk_t)
  tau_T: abs(T) / (2 * Omega * e_t) -> MPa
  twisted: T != 0 and tau_T > negligible_stress
  a_T: gamma_s * abs(T) / (2 * Omega * fyk_t) -> cm2/m
