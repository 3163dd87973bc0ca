applies_to: hollow_floor

define:
  A_flange:
    value: topping.along.area_per_m * b if not sagging and given(topping.along.area_per_m) else 0
    unit: cm2
    note: {en: The topping's mesh along the rib, fr: Treillis de la table le long de la nervure}
