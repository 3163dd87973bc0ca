applies_to: tie_beam

define:
  B: section.area
  A_s: bars.bottom.area + bars.top.area + 2 * bars.skin.area -> cm2
  A_tie:
    value: 2 * min(bars.bottom.area, bars.top.area) + 2 * bars.skin.area
    unit: cm2
    note: {en: The bars that are centred on the pull, fr: Barres centrées sur la traction}
  N_tied: tied_load if given(tied_load) else derived.foundation.tied_load -> kN
