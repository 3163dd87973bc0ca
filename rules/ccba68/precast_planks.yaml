applies_to: precast_plank

parameters:
  site_load:
    title: {en: Site load on a plank while casting, fr: Surcharge de chantier sur une prédalle}
    default: 100
    unit: kgf/m2
    min: 100
    basis: single_source

define:
  h_end: thickness + topping -> cm
  d_end: d + topping -> cm
  A_low: bars.bottom.area_per_m * width -> cm2
  A_high: 0 cm2
  A_topping: bars.top.area_per_m * width -> cm2
  phi_l: max(bars.bottom.largest, bars.top.largest) -> mm
  g_0: concrete_weight * thickness -> kgf/m2
  g_least: concrete_weight * h_end -> kgf/m2

  # First phase: the plank alone. The free moment of a bay bounds both its span and its props.
  p_casting: g_0 + 1.2 * (concrete_weight * topping + site_load) -> kgf/m2
  M_casting: p_casting * width * (span / (props + 1))**2 / 8 -> kgf.m
  M_props: M_casting if props > 0 else 0 -> kgf.m

  # Second phase: the whole slab. With no props, its own weight stays on the plank's lever arm.
  M_whole: p_end * width * span**2 / (10 if continuous else 8) -> kgf.m
  M_locked:
    value: g_least * width * span**2 * (d_end / d / 8 - 1 / (10 if continuous else 8)) if props == 0 else 0
    unit: kgf.m
    note:
      en: The added stress that casting with no props leaves in the bars, as a moment
      fr: Supplément de contrainte laissé dans les barres par un coulage sans étais, en moment
  M_end: M_whole + M_locked -> kgf.m
  M_support: p_end * width * span**2 / 20 if continuous else 0 -> kgf.m
  T_end: p_end * width * span / 2 * (1.1 if continuous else 1) -> kgf
