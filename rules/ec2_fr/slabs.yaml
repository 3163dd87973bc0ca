applies_to: [slab, stair, parapet]

define:
  v_min:
    value: (0.34 if two_way else 0.053 * k**1.5) / gamma_C * sqrt(f_ck) * MPa
    unit: MPa
    note:
      en: "French annex, from a single source: a panel on four sides spreads its load"
      fr: "Annexe française, d'après une seule source : un panneau sur quatre appuis redistribue sa charge"
