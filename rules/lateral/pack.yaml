# No rules: only the names that the seismic and wind packs share, through `uses`.
title:
  en: Names shared by the seismic and wind codes
  fr: Notations communes aux règlements de séisme et de vent

define:
  either(first, second): first if given(first) else second
  # Said in two places, a thing is true only if both say so.
  agreed(first, second): first and second if given(first) and given(second) else either(first, second)
  penalty(observed, P_q): 0 if observed else P_q
  known_penalty(observed, P_q): P_q if given(observed) and not observed else 0
  # The instantaneous modulus of BAEL and CBA 93.
  modulus_of(f): 11000 * cbrt(f / MPa) * MPa
