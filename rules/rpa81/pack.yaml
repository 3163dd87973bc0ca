# For existing buildings. A, B, D and ZI are inputs: the code's tables and charts are not built in.
title:
  en: RPA 81, Algerian seismic rules
  fr: RPA 81, règles parasismiques algériennes
edition: 1981, version 1983
family: seismic
uses: lateral
units: [tf, tf.m, kgf/cm2]

tables:
  # By concrete code and situation. Each is taken along x and along y, with both signs.
  combinations:
    clause: "3.3"
    basis: single_source
    values:
      any:
        accidental: &seismic
          heavy: {G: 1, Q: 1, E: 1}
          light: {G: 0.8, E: 1}
      ccba68:
        second_kind: *seismic

define:
  applies: true

not_checked:
  - clause: 3.3.1
    en: The tables and charts for A, B, D and ZI, the quality criteria, and the limits of the static method.
    fr: Les tableaux et abaques de A, B, D et ZI, les critères de qualité, les limites de la méthode statique.
  - clause: "4"
    en: Columns, beams and their joints; the ends' hoops and the anchorages of walls and lintels.
    fr: Poteaux, poutres et nœuds ; cadres d'about et ancrages des voiles et des linteaux.
  - clause: "3.3"
    en: Second-order effects, sliding, and the width of seismic joints.
    fr: Effets du second ordre, glissement, largeur des joints sismiques.
