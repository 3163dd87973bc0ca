applies_to: pad_footing

define:
  L_x: length
  a_x: derived.foundation.stem_x
  a_y: derived.foundation.stem_y
  one_stem: derived.foundation.members <= 1 or given(column)
  B_0: min(L_x, L_y) -> m
  r_0: B_0 / max(L_x, L_y)
  B_e: min(L_e_x, L_e_y) -> m
  r_e: B_e / max(L_e_x, L_e_y)
