tables:
  load_factors:
    title: {en: Combinations of gravity loads, fr: Sollicitations totales pondérées}
    clause: art. 7
    basis: unverified
    values:
      first_kind: {G+1.2P: {G: 1, G_min: 1, Q: 1.2, poisson: 0.15}}
      second_kind: {G+1.5P: {G: 1, G_min: 1, Q: 1.5, poisson: 0.15}}

define:
  staged_deflection: true
