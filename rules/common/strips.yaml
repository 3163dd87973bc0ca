# Slabs, stairs and parapets are checked on a strip one metre wide.
applies_to: [slab, stair, parapet]

define:
  h: thickness
  b: 1 m
  b_w: b
  h_f: 0 m
  phi_l: bars.largest
  phi_min: bars.smallest
  phi_t: 0 mm
  c_nom: cover if given(cover) else c_room -> cm
