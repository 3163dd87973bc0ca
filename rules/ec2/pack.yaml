title: {en: "Eurocode 2, concrete structures", fr: "Eurocode 2, structures en béton"}
edition: EN 1992-1-1:2004
family: concrete

# A nationally chosen value is a parameter, and its default is the recommended value.
parameters:
  gamma_c:
    title: {en: Partial factor for concrete, fr: Coefficient partiel du béton}
    clause: 2.4.2.4
    basis: corroborated
    default: 1.5
    min: 1
    max: 2
  gamma_s:
    title: {en: Partial factor for steel, fr: Coefficient partiel de l'acier}
    clause: 2.4.2.4
    basis: corroborated
    default: 1.15
    min: 1
    max: 1.5
  gamma_c_accidental:
    title: {en: "Partial factor for concrete, accidental", fr: "Coefficient partiel du béton, en accidentel"}
    clause: 2.4.2.4
    basis: unverified
    default: 1.2
    min: 1
    max: 2
  gamma_s_accidental:
    title: {en: "Partial factor for steel, accidental", fr: "Coefficient partiel de l'acier, en accidentel"}
    clause: 2.4.2.4
    basis: unverified
    default: 1.0
    min: 1
    max: 1.5
  alpha_cc:
    title: {en: Long-term factor in compression, fr: Effets à long terme en compression}
    clause: 3.1.6(1)
    basis: single_source
    default: 1.0
    min: 0.8
    max: 1
  alpha_ct:
    title: {en: Long-term factor in tension, fr: Effets à long terme en traction}
    clause: 3.1.6(2)
    basis: single_source
    default: 1.0
    min: 0.6
    max: 1

define:
  # Table 3.1.
  f_ck:
    value: fck / MPa if fck <= 90 * MPa else undefined
    note: {en: The formulas stop at C90/105, fr: Les formules s'arrêtent au C90/105}
  fcm: (f_ck + 8) * MPa -> MPa
  fctm: (0.30 * f_ck**(2/3) if f_ck <= 50 else 2.12 * ln(1 + fcm / (10 * MPa))) * MPa -> MPa
  fctk_005: 0.7 * fctm -> MPa
  Ecm: 22000 * (fcm / (10 * MPa))**0.3 * MPa -> MPa
  eps_c2: 0.002 if f_ck <= 50 else 0.002 + 0.000085 * (f_ck - 50)**0.53
  eps_cu: 0.0035 if f_ck <= 50 else 0.0026 + 0.035 * ((90 - f_ck) / 100)**4
  n_parabola: 2 if f_ck <= 50 else 1.4 + 23.4 * ((90 - f_ck) / 100)**4
  # 3.1.7(3): the depth and the strength of the rectangular block.
  lambda_block: 0.8 - max(f_ck - 50, 0) / 400
  eta_block: 1 - max(f_ck - 50, 0) / 200
  # 3.2.7: with a horizontal top branch, the strain of the steel has no limit.
  Es: 200000 MPa
  eps_ud: {value: 1, note: {en: No strain limit, fr: Allongement non limité}}

  # Design strengths in the situation of the force row.
  gamma_C: gamma_c_accidental if situation == "accidental" else gamma_c
  gamma_S: gamma_s_accidental if situation == "accidental" else gamma_s
  fcd: alpha_cc * (f_ck * MPa) / gamma_C -> MPa
  fctd: alpha_ct * fctk_005 / gamma_C -> MPa
  fyd: fyk / gamma_S -> MPa
  # The same in the persistent situation, for rules that read no forces.
  fcd_0: alpha_cc * f_ck * MPa / gamma_c -> MPa
  fctd_0: alpha_ct * fctk_005 / gamma_c -> MPa
  fyd_0: fyk / gamma_s -> MPa

  # A check that only some forces call for stays silent where bending already asks for the forces.
  has_forces: given(M)
  # What holds for most kinds. The others say otherwise in their own files.
  shares_load: false
  on_end_support: false
  A_flange: 0 cm2
  clamp(x, low, high): min(max(x, low), high)

not_checked:
  - {clause: "5.10, 10, 11, 12", en: "Prestressed, precast, lightweight and plain concrete", fr: "Béton précontraint, préfabriqué, léger ou non armé"}
  - {clause: "5.8.2, 5.8.3.3", en: "Second-order effects and imperfections of the whole structure", fr: "Second ordre et imperfections de la structure entière"}
  - {clause: "5.9", en: Lateral instability of slender beams, fr: Déversement des poutres élancées}
  - {clause: "6.2.4", en: Shear between a web and its flange, fr: Cisaillement entre l'âme et la table}
  - {clause: "6.2.5", en: Shear at construction joints, fr: Cisaillement des reprises de bétonnage}
  - {clause: "6.5, 6.7, 9.7", en: "Struts and ties, bearing areas and deep beams", fr: "Bielles et tirants, pressions localisées et poutres-cloisons"}
  - {clause: "6.8", en: Fatigue, fr: Fatigue}
  - {clause: "8.3, 8.5, 8.7.4, 8.8, 8.9", en: "Bends, closure of links, links at laps, large bars and bundles", fr: "Cintrage, fermeture des cadres, coutures des recouvrements, grosses barres et paquets"}
  - {clause: "9.2.1.3", en: Where bars stop along a span, fr: Épure d'arrêt des barres}
  - {clause: "9.3.1.2 to 9.3.1.4, 9.4.1", en: "Slab bars at supports, corners, free edges and through columns", fr: "Armatures des dalles aux appuis, angles, bords libres et au droit des poteaux"}
  - {clause: "9.10", en: Tying systems, fr: Chaînages}
  - {clause: EN 1992-1-2, en: Fire, fr: Incendie}
  - {clause: EN 1998, en: "Seismic design, with its own partial factors", fr: "Calcul sismique, avec ses propres coefficients partiels"}
