applies_to: [slab, stair, parapet]

define:
  slab_like: true
  h_0: h -> mm
  A_sl: A_s -> cm2
  c_face: h - d - phi_face / 2 -> mm
