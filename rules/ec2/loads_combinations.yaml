tables:
  load_factors:
    title: {en: Combinations of gravity loads, fr: Combinaisons des charges verticales}
    clause: EN 1990 (6.10), (6.14b), (6.15b), (6.16b)
    basis: corroborated
    # In the last two, Q already holds psi_1 or psi_2.
    values:
      uls: {ULS: {G: 1.35, G_min: 1, Q: 1.5, poisson: 0}}
      sls: {SLS: {G: 1, G_min: 1, Q: 1, poisson: 0.2}}
      frequent: {frequent: {G: 1, G_min: 1, Q: 1, poisson: 0.2}}
      quasi_permanent: {quasi-permanent: {G: 1, G_min: 1, Q: 1, poisson: 0.2}}

define:
  simplified_beam_methods: false

not_checked:
  - clause: EN 1991-1-1 6.3.1.2
    en: The concentrated imposed load Qk is counted only where the model gives it.
    fr: La charge d'exploitation concentrée Qk n'est comptée que si le modèle la donne.
  - clause: "5.1"
    en: Derived gravity forces put no frame moment into columns and walls, and hold no snow.
    fr: Les sollicitations déduites des charges ignorent la neige et les moments de portique.
