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
  slab_shear:
    title:
      en: Shear limit of a slab with no links, 0.07 fc28 / γb or the older 0.05 fc28
      fr: Limite de cisaillement d'une dalle sans armatures d'âme, 0,07 fc28 / γb ou l'ancien 0,05 fc28
    choices: [bael91, bael83]
    default: bael91
    clause: A.5.2,2
    basis: corroborated

tables:
  duration_factor:
    clause: A.4.3,41
    basis: single_source
    values: {over_24_hours: 1, 1_to_24_hours: 0.9, under_1_hour: 0.85}

define:
  revised: edition == "1999"
  fc28:
    value: fck if fck <= 60 * MPa else undefined
    unit: MPa
    note:
      en: The code's formulas hold for concrete up to 60 MPa
      fr: Les formules du règlement valent pour les bétons jusqu'à 60 MPa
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
  tau_slab: 0.07 * fc28 / gamma_b if slab_shear == "bael91" else 0.05 * fc28 -> MPa

not_checked:
  - clause: Annex F
    en: Concrete above 60 MPa. Its verdicts are out of scope
    fr: Bétons de plus de 60 MPa. Leurs verdicts sont hors domaine
  - clause: A.4.4
    en: Buckling by a full second-order analysis, for members too slender for A.4.3,5 and B.8.4
    fr: Stabilité de forme par un calcul complet, au-delà des domaines de A.4.3,5 et de B.8.4
  - clause: A.4.1,5
    en: Where bars stop along a span, and the shift of the moment diagram
    fr: Épure d'arrêt des barres et décalage de la courbe des moments
  - clause: A.4.5,3
    en: The greatest spacing of bars over 20 mm when cracking is harmful
    fr: Écartement maximal des barres de plus de 20 mm en fissuration préjudiciable
  - clause: A.5.1,31
    en: The end strut and its tie, unless the beam gives `end_support`
    fr: Bielle d'about et son tirant, si la poutre ne donne pas `end_support`
  - clause: A.5.1,32
    en: The bearing stress at inner supports
    fr: Contrainte du béton sur les appuis intermédiaires
  - clause: A.5.2
    en: Slabs with shear or punching reinforcement, and punching at edges, corners and openings
    fr: Dalles armées à l'effort tranchant, poinçonnement en rive, en angle et près des trémies
  - clause: A.5.3
    en: Shear between a web and its flange, hanger bars and bent-up bars
    fr: Couture entre l'âme et la table, suspentes et barres relevées
  - clause: A.6.1
    en: Laps and anchorages, unless the member gives `lap` or `anchorage`; bond stress; bend radii
    fr: >-
      Recouvrements et ancrages, si l'élément ne donne pas `lap` ou `anchorage` ; entraînement des
      barres ; rayons de cintrage
  - clause: A.8.1,3
    en: That each bar between a column's corners is held by a tie
    fr: Maintien par une épingle de chaque barre intermédiaire d'un poteau
  - clause: B.6.5
    en: The part of a cantilever's deflection that comes from the rotation of its support
    fr: Part de la flèche d'une console due à la rotation de son appui
  - clause: Annex E
    en: Deep beams, corbels, flat slabs, fatigue and lateral buckling of beams
    fr: Poutres-cloisons, corbeaux, planchers-dalles, fatigue et déversement
  - en: Fire, shrinkage, temperature and construction stages
    fr: Incendie, retrait, température et phases de construction
