findings:
  # A rule of practice, not a clause.
  - id: raft_advised
    title: {en: Footings cover over half the footprint, fr: Les semelles couvrent plus de la moitié de l'emprise}
    match:
      footprint: {quantity: foundation.footprint}
      footings:
        quantity: foundation.area_needed
        kind: [pad_footing, strip_footing]
        per: all
        above: {of: footprint, times: 0.5}
    message:
      en: >-
        The footings need {footings.value} m2 under a building of {footprint.value} m2.
        Beyond a half, a raft is the usual choice.
      fr: >-
        Les semelles demandent {footings.value} m2 sous un bâtiment de {footprint.value} m2.
        Au-delà de la moitié, on choisit d'ordinaire un radier.
