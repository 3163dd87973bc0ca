# Rows are the storeys above the basement. In `_x`, x is the direction of the force or the length.
applies_to: building
variants: [{d: x}, {d: y}]

define:
  h: derived.lateral.storeys.height
  G_i: derived.lateral.storeys.g
  Q_i: derived.lateral.storeys.q
  own_share: derived.lateral.storeys.imposed_fraction
  z: {value: sum_to(h), unit: m, note: {en: Height of the floor, fr: Cote du plancher}}
  h_N: sum(h) -> m
  levels: count(given(derived.lateral.storeys.id))
  L_$d: site.plan.$d
  L_i_$d: derived.lateral.storeys.plan.$d
  ${d}_G: derived.lateral.storeys.centre.$d
  l_s:
    value: hypot(L_i_x, L_i_y) / sqrt(12)
    unit: m
    note: {en: Radius of gyration of the floor, fr: Rayon de giration du plancher}

  # What each pack tells the service, unless it says otherwise.
  is_pure_frame: false
  amplification_$d: h / h
  isolated_foundation_factor: "1"
  shared_foundation_factor: "1"

  modelled: derived.lateral.modelled
  placed: given(analysis.bracing)
  I_storey: derived.lateral.storeys.inertia.x
  k_storey: derived.lateral.storeys.stiffness.x
  storey_model_holds: >-
    derived.lateral.braced and all(abs(x_G) + abs(y_G) + l_s > 0) if placed else
    (all(I_storey > 0) and either(analysis.modulus, fck) > 0 if any(given(I_storey)) else true)
    and (all(k_storey > 0) if any(given(k_storey)) else true)

  # The firm's own analysis.
  analysed_under(code): analysis.code == code if given(analysis.code) else true
  T_firm_$d: >-
    either(analysis.period.$d, largest(analysis.modes.period,
    analysis.modes.mass_$d >= largest(analysis.modes.mass_$d) and analysis.modes.mass_$d > 0)) -> s
  V_k_firm_$d: derived.lateral.storeys.shear.$d
  V_firm_$d: either(analysis.base_shear.$d, largest(V_k_firm_$d)) -> kN
  delta_firm_$d: derived.lateral.storeys.displacement.$d
  Delta_firm_$d: >-
    either(derived.lateral.storeys.drift.$d * h,
    abs(delta_firm_$d - previous(delta_firm_$d, 0))) -> mm
  sway_firm_$d: either(abs(delta_firm_$d), sum_to(Delta_firm_$d)) -> mm

  # The building as a rigid block on its base.
  depth:
    value: >-
      building.ground + site.base.depth if given(site.base.depth)
      else max(building.ground, either(site.soil.depth, 0))
    unit: m
    note:
      en: Down to the underside of the foundations, as far as the model says
      fr: Jusqu'à la sous-face des fondations, pour autant que le modèle la donne
  G_total: sum(G_i) + derived.lateral.basement_weight + either(site.base.weight, 0) -> kN
  centre_$d:
    value: either(sum(G_i * ${d}_G) / sum(G_i), L_$d / 2)
    unit: m
    note:
      en: Centre of the weight; the middle of the plan unless the storeys say
      fr: Centre du poids ; le milieu du plan si les niveaux ne le précisent pas
  arm_$d: either(site.base.arm.$d, min(centre_$d, L_$d - centre_$d)) -> m
  friction: either(site.soil.base_friction, tan(2 / 3 * site.soil.friction_angle))
  base_moment(F): sum(F * z)
  overturning_moment(F): sum(F * (z + depth))
  # A floor takes half the wind on the storey below it and half that on the storey above.
  floor_share(strip): (strip + following(strip, 0)) / 2
  # The static method shares a shear by weight and height, with a further force at the top.
  floor_force(shear, top, weight): >-
    (shear - top) * weight * z / sum(weight * z) + following(0 * weight, top)
  # A light roof is no change of mass.
  mass_step(weight): >-
    0 if following(false and weight >= 0, true) and weight < previous(weight, weight)
    else abs(weight / previous(weight, weight) - 1)
  change(figure): abs(figure / previous(figure, figure) - 1) if given(figure) else 0
