# A wall with one row of openings, its lintels smeared over its height, under a triangular load.
applies_to: lintel

define:
  A_1: derived.lateral.piers.A_1
  A_2: derived.lateral.piers.A_2
  I_1: derived.lateral.piers.I_1
  I_2: derived.lateral.piers.I_2
  pier_arm: derived.lateral.piers.arm
  Z: derived.lateral.piers.height
  h_storey: derived.lateral.piers.storey_height
  m_static: pier_arm / (1 / A_1 + 1 / A_2) -> m3
  I_w: I_1 + I_2 + m_static * pier_arm -> m4
  alpha_w:
    value: Z * sqrt(b_w * h**3 * pier_arm * I_w / ((I_1 + I_2) * m_static * span**3 * h_storey))
    note: {en: Degree of coupling, fr: Coefficient de monolithisme}
  psi_0: 2 / 3 - 2 / (alpha_w**2 * cosh(alpha_w)) - (1 - 2 / alpha_w**2) * tanh(alpha_w) / alpha_w
  I_e: I_w / (1 + 60 / 11 * m_static * pier_arm / (I_1 + I_2) * psi_0 / alpha_w**2) -> m4
