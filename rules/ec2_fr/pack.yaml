# Only what differs from the recommended values. None of it was read in the annex itself.
title: {en: Eurocode 2 with the French annex, fr: Eurocode 2 et son annexe nationale française}
edition: NF EN 1992-1-1/NA
extends: ec2

parameters:
  slab_class_reduction:
    title: {en: Structural classes taken off for a slab, fr: Classes structurales retranchées pour une dalle}
    clause: Tableau 4.3NF
    basis: unverified
    default: 0
    max: 1
  c_blinding:
    title: {en: Least cover on prepared ground, fr: Enrobage minimal sur sol préparé}
    clause: 4.4.1.3(4) NA
    basis: unverified
    default: 30 mm
    unit: mm
  c_soil:
    title: {en: Least cover directly against soil, fr: Enrobage minimal au contact du sol}
    clause: 4.4.1.3(4) NA
    basis: unverified
    default: 65 mm
    unit: mm

tables:
  class_lowering_fck:
    clause: Tableau 4.3NF
    basis: unverified
    unit: MPa
    values: {X0: 30, XC1: 30, XC2: 30, XC3: 30, XC4: 35, XD1: 40, XD2: 40, XS1: 40, XS2: 40, XD3: 45, XS3: 45}
  least_fck:
    clause: Tableau E.1.1NF
    basis: unverified
    unit: MPa
    values: {X0: 12, XC1: 20, XC2: 20, XC3: 25, XC4: 25, XD1: 25, XD2: 30, XD3: 35, XS1: 30, XS2: 30, XS3: 35,
             XF1: 25, XF2: 25, XF3: 30, XF4: 30, XA1: 30, XA2: 35, XA3: 40}
  crack_limit:
    clause: Tableau 7.1NF
    basis: unverified
    unit: mm
    values: {X0: 0.4, XC1: 0.4, XC2: 0.3, XC3: 0.3, XC4: 0.3, XD1: 0.2, XD2: 0.2, XD3: 0.2, XS1: 0.2, XS2: 0.2, XS3: 0.2}

define:
  e_i:
    value: max(e_i, 20 * mm)
    unit: mm
    note: &least_imperfection {en: "At least 2 cm in French practice, unverified", fr: "Au moins 2 cm dans la pratique française, non vérifié"}
  e_i_y: {value: "max(e_i_y, 20 * mm)", unit: mm, note: *least_imperfection}
  k_3:
    value: k3_crack * min(25 * mm / c_face, 1)**(2/3)
    note: {en: "French annex, unverified", fr: "Annexe française, non vérifié"}
  v_min:
    value: 0.053 / gamma_C * k**1.5 * sqrt(f_ck) * MPa
    unit: MPa
    note: {en: "French annex, from a single source", fr: "Annexe française, d'après une seule source"}
  v_min_y: 0.053 / gamma_C * k_y**1.5 * sqrt(f_ck) * MPa -> MPa
  # 6.2.3: a tension weakens the struts, and steepens them.
  tension_left:
    value: clamp(1 + N / (B * fctm), 0, 1)
    note: {en: "French annex, unverified", fr: "Annexe française, non vérifié"}
  f_strut: alpha_cw * tension_left * nu * fcd -> MPa
  cot_max: max(cot_theta_max * sqrt(tension_left), 1)

not_checked:
  - clause: NF EN 1992-1-1/NA
    en: "The annex's own rules for walls, its second step of class reduction, and its waivers of crack control: the recommended rules apply"
    fr: "Les règles de l'annexe propres aux voiles, sa seconde minoration de classe et ses dispenses de maîtrise de la fissuration : les règles recommandées s'appliquent"
