# A section in bending, seen from the face that the row's moment compresses.
# Each family gives h, b, b_w, h_f, A_bottom, A_top, d_bottom and d_top; also A_o, the steel
# of the other face, and A_sc, the part of it that counts in bending.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

define:
  sagging: M >= 0
  A_s:
    value: A_bottom if sagging else A_top
    unit: cm2
    note: {en: Steel on the face in tension, fr: Armatures de la face tendue}
  d: d_bottom if sagging else d_top -> cm
  d_c: h - (d_top if sagging else d_bottom) -> cm
  b_c: b if sagging else b_w -> cm
  h_c: h_f if sagging else 0 -> cm
  B: b_w * h + (b - b_w) * h_f -> cm2
  # A flange holds a compressed beam sideways. With none, it keeps within a tenth of Euler's load.
  lambda_side: (2 * span if cantilever else span) * sqrt(12) / b_w
  holds_sideways(E): h_f > 0 or lambda_side <= 50 or N / B <= 0.1 * pi**2 * E / lambda_side**2
  v_top: (b_w * h**2 + (b - b_w) * h_f**2) / (2 * B) -> cm
  v_c:
    value: v_top if sagging else h - v_top
    unit: cm
    note: {en: Depth of the centroid, fr: Profondeur du centre de gravité}
