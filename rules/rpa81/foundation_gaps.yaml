not_checked:
  - clause: "4"
    en: Tie beams, peripheral walls, and the earthquake's thrust on walls that hold back earth.
    fr: Longrines, voiles périphériques et poussée sismique sur les murs de soutènement.
