# The ground under a base or behind a wall. An element's own `soil` replaces the site's as a whole.
applies_to: [pad_footing, strip_footing, raft, retaining_wall, basement_wall]

define:
  own_soil: given(soil)
  gamma: soil.unit_weight if own_soil else site.soil.unit_weight -> kN/m3
  phi_soil: soil.friction_angle if own_soil else site.soil.friction_angle -> deg
  c_soil: soil.cohesion if own_soil else site.soil.cohesion -> kPa
  z_w: soil.water_depth if own_soil else site.soil.water_depth -> m
  z_flood: soil.flood_depth if own_soil else site.soil.flood_depth -> m
  K_soil: soil.stiffness if own_soil else site.soil.stiffness -> MN/m3
  q_a: soil.allowable if own_soil else site.soil.allowable -> kPa
  q_acc: soil.allowable_accidental if own_soil else site.soil.allowable_accidental -> kPa
  q_u: soil.ultimate if own_soil else site.soil.ultimate -> kPa
  N_q_report: soil.N_q if own_soil else site.soil.N_q
  N_c_report: soil.N_c if own_soil else site.soil.N_c
  N_gamma_report: soil.N_gamma if own_soil else site.soil.N_gamma
  mu_report: soil.base_friction if own_soil else site.soil.base_friction
  mu_base:
    value: mu_report if given(mu_report) else tan(2 * phi_soil / 3)
    note: {en: Friction of the base on the soil, fr: Frottement de la base sur le sol}
  gamma_w: 10 kN/m3
  gamma_concrete: 25 kN/m3
