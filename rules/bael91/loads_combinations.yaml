tables:
  load_factors:
    title: {en: Combinations of gravity loads, fr: Combinaisons des charges verticales}
    clause: A.3.3
    basis: single_source
    values:
      uls: {ELU: {G: 1.35, G_min: 1, Q: 1.5, poisson: 0}}
      sls: {ELS: {G: 1, G_min: 1, Q: 1, poisson: 0.2}}

parameters:
  moderate_imposed_load:
    title:
      en: Whether an imposed load is moderate within both limits (2 G and 5 kN/m2), or either
      fr: Charge d'exploitation modérée sous les deux limites (2 G et 5 kN/m2), ou sous l'une
    clause: B.6.2,210
    basis: single_source
    choices: [both, either]
    default: both

define:
  both_imposed_limits: moderate_imposed_load == "both"
  staged_deflection: true

not_checked:
  - clause: A.3.1
    en: Snow, temperature, shrinkage and settlement are not among the derived loads.
    fr: La neige, la température, le retrait et les tassements ne sont pas dans les charges déduites.
  - clause: A.3.1
    en: A parapet hands its weight to what carries it, but not the moment of its handrail load.
    fr: Un acrotère transmet son poids à son support, mais non le moment de la main courante.
  - clause: B.8.2
    en: Derived gravity forces put no frame moment into columns and walls.
    fr: Les sollicitations déduites des charges ne donnent pas de moment de portique aux poteaux ni aux voiles.
