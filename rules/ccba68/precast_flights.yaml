applies_to: precast_flight

define:
  h_end: thickness -> cm
  d_end: d -> cm
  A_low: bars.bottom.area
  A_high: bars.top.area
  phi_l: max(bars.bottom.largest, bars.top.largest, nib.bars.largest if given(nib) else 0) -> mm
  g_0: concrete_weight * (thickness * hypot(going, rise) / going + rise / 2) -> kgf/m2
  g_least: g_0 -> kgf/m2
  P_end: p_end * width * span -> kgf
  T_end: P_end / 2 -> kgf
  M_end: P_end * span / 8 -> kgf.m
  M_nib:
    value: 1.4 * P_end * nib.length
    unit: kgf.m
    note:
      en: One nib is taken to carry the whole flight at its tip, with a factor of 1.4 from tests
      fr: Un seul becquet reprend toute la volée à son extrémité, avec un coefficient expérimental de 1,4

given: {fck: 275 kgf/cm2, width: 1.2 m, nib.thickness: 7 cm, nib.d: 6 cm, nib.length: 15 cm}

rules:
  - id: ccba68.nib.shear
    clause: art. 27
    title: {en: Shear in the nib, fr: Effort tranchant du becquet}
    basis: single_source
    check: >-
      P_end / (width * 7 / 8 * nib.d) <= 1.15 * reference_tension(sigma_28, thin_factor(nib.thickness, c_g))
    unit: bar
    examples:
      - {given: {P_end: 2600 kgf, c_g: 15 mm}, expect: {status: pass, demand: 4.127 kgf/cm2, capacity: 6.795 kgf/cm2}}
      - {given: {P_end: 3100 kgf}, expect: {status: fail, capacity: 4.757 kgf/cm2}}

  - id: ccba68.nib.size
    clause: CTC recommendations
    title:
      en: A nib at least 7 cm thick and 10 cm long
      fr: Becquet d'au moins 7 cm d'épaisseur et 10 cm de longueur
    level: guidance
    basis: single_source
    check: max(7 * cm / nib.thickness, 10 * cm / nib.length) <= 1
    examples:
      - {expect: {status: pass}}
      - {given: {nib.thickness: 6 cm}, expect: {status: fail}}
      - {given: {nib.length: 8 cm}, expect: {status: fail, demand: 1.25}}
