# Earth against a wall, in each of the cases that the packs list in their table `earth_cases`.
# Forces are on one metre of wall.
applies_to: [retaining_wall, basement_wall]

define:
  gamma_f: backfill.unit_weight if given(backfill.unit_weight) else gamma -> kN/m3
  phi_f: backfill.friction_angle if given(backfill.friction_angle) else phi_soil -> deg
  beta: backfill.slope
  q: backfill.surcharge
  f_e: derived.foundation.cases.earth
  f_g: derived.foundation.cases.weight
  f_q: derived.foundation.cases.surcharge
  k_h: derived.foundation.cases.k_h
  k_v: derived.foundation.cases.k_v
  shaken: k_h > 0

not_checked:
  - en: >-
      For walls that hold back earth: a slip through the ground around the wall, compaction
      pressure, shear keys, counterforts, and loads that bear on the top of the wall
    fr: >-
      Pour les murs de soutènement et de sous-sol : grand glissement, poussée de compactage, bêches,
      contreforts et charges appliquées en tête
