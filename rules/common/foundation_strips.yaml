# x runs along the wall or the rib, and y across it.
applies_to: strip_footing

define:
  L_x: length if given(length) else derived.foundation.wall_length -> m
  a_x: >-
    derived.foundation.stem_x if given(derived.foundation.stem_x) and not given(rib) else L_x -> m
  a_y: >-
    rib.section.web if given(rib)
    else wall_thickness if given(wall_thickness) else derived.foundation.wall_thickness -> cm
  one_stem: derived.foundation.members <= 1 or given(rib)
  B_0: L_y -> m
  r_0: "0"
  B_e: min(L_e_x, L_e_y) -> m
  r_e: "0"
