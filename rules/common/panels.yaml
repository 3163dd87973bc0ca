# Walls and parapets, across their thickness. The horizontal bars are taken as the outer ones.
applies_to: [wall, parapet]

define:
  inset_v: bars.horizontal.largest + bars.vertical.largest / 2 -> cm
  d_v:
    value: >-
      thickness / 2 if bars.central
      else d_x if given(d_x) else max(thickness - cover - inset_v, 0)
    unit: cm
    note: {en: Effective depth of the vertical bars, fr: Hauteur utile des barres verticales}
  c_room: thickness - d_v - inset_v -> cm
  a_v:
    value: bars.layers * bars.vertical.area_per_m
    unit: cm2/m
    note: {en: Vertical steel of all layers, fr: Armatures verticales de toutes les nappes}
  a_h:
    value: bars.layers * bars.horizontal.area_per_m
    unit: cm2/m
    note: {en: Horizontal steel of all layers, fr: Armatures horizontales de toutes les nappes}
  depth_given: given(d_x)
