title:
  en: CCBA 68, reinforced concrete by allowable stresses
  fr: CCBA 68, béton armé aux contraintes admissibles
edition: "1968"
family: concrete
units: [kgf, kgf.m, kgf/m, kgf/m2, cm, bar]

parameters:
  control:
    title:
      en: Control of the concrete on site; β is 1 when strict and 5/6 when reduced
      fr: Contrôle du béton ; β vaut 1 s'il est strict et 5/6 s'il est atténué
    choices: [reduced, strict]
    default: reduced
    clause: art. 9
    basis: single_source
  cement_factor:
    title:
      en: Factor α for the class of cement; 1 for class 325
      fr: Coefficient α de la classe du ciment ; 1 pour la classe 325
    default: 1
    min: 0.5
    max: 1
    clause: art. 9
    basis: single_source
  negligible_stress:
    title:
      en: Stress below which a secondary force is taken as noise of the analysis
      fr: Contrainte sous laquelle un effort secondaire est tenu pour un résidu du calcul
    default: 0.05
    unit: MPa
    max: 0.2

tables:
  crack_factor:
    title: {en: Factor K for cracking, fr: Coefficient K de fissuration}
    clause: art. 49
    basis: single_source
    unit: kgf/cm2
    values: {low: 1500000, harmful: 1000000, very_harmful: 500000}

define:
  sigma_28:
    value: fck if fck <= 60 * MPa else undefined
    unit: bar
    note:
      en: Strength at 28 days; the pack is not applied above 600 bar
      fr: Résistance à 28 jours ; ces règles ne sont pas appliquées au-delà de 600 bars
  beta_c: 1 if control == "strict" else 5 / 6
  n_eq:
    value: "15"
    note: {en: Modular ratio, fr: Coefficient d'équivalence}
  k_s:
    value: 1.5 if situation == "second_kind" else 1
    note:
      en: Allowable stresses are half as high again under loads of the second kind
      fr: Les contraintes admissibles sont majorées de moitié au second genre
  E_v: 7000 * sqrt(1.2 * sigma_28 / bar) * bar -> bar
  E_i: 3 * E_v -> bar

  thin_factor(thickness, aggregate): min(1, thickness / (4 * aggregate))
  allowed_compression(strength, gamma): cement_factor * beta_c * gamma * 0.3 * strength
  reference_tension(strength, gamma): cement_factor * beta_c * gamma * (0.018 * strength + 2.1 * bar)
  # Grade FeE40 is sold as 4200, but its bars over 20 mm yield at 4000.
  yield_of(grade, phi): >-
    grade * 4000 / 4200 if phi > 20 * mm and grade > 400 * MPa and grade <= 420 * MPa else grade
  crack_steel(K, eta, phi, omega): K * eta / (phi / mm) * omega / (1 + 10 * omega)
  crack_concrete(K, eta, phi, tension): 2.4 * sqrt(K * eta * tension / (phi / mm))

not_checked:
  - clause: art. 7
    en: Temperature and shrinkage, unless the given forces hold them; fire and fatigue
    fr: Température et retrait, sauf si les efforts donnés les comprennent ; incendie et fatigue
  - clause: art. 25
    en: Bent-up bars, and the higher shear limit that they allow; shear between web and flange
    fr: Barres relevées et limite de cisaillement majorée ; couture entre l'âme et la table
  - clause: art. 30
    en: >-
      Where bars stop along a span; bend radii; laps and anchorages, unless the member gives `lap`
      or `anchorage`
    fr: >-
      Épure d'arrêt des barres ; rayons de cintrage ; recouvrements et ancrages, si l'élément ne
      donne pas `lap` ou `anchorage`
  - clause: art. 33
    en: >-
      The code's own added eccentricity for slender members, which an elastic amplification
      replaces; buckling of slender beams and slabs, which are out of scope under compression;
      hooped columns
    fr: >-
      Excentricité complémentaire des pièces élancées, remplacée par une amplification élastique ;
      flambement des poutres et dalles élancées, hors domaine si elles sont comprimées ;
      poteaux frettés
  - clause: art. 39
    en: Slabs with shear or punching reinforcement, and punching at edges, corners and openings
    fr: Dalles armées à l'effort tranchant, poinçonnement en rive, en angle et près des trémies
  - clause: art. 61
    en: The part of a cantilever's deflection that comes from the rotation of its support
    fr: Part de la flèche d'une console due à la rotation de son appui
  - en: >-
      Deep beams, skin steel, corbels and flat slabs; flanges, least steel and floor ties of walls;
      corrosion and other damage in an existing structure
    fr: >-
      Poutres-cloisons, armatures de peau, corbeaux et planchers-dalles ; retours, ferraillage
      minimal et chaînages des murs ; corrosion et autres désordres d'un ouvrage existant
