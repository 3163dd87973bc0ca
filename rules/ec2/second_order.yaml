# Imperfections and nominal curvature, in the plane of h and, with `_y`, in the plane of b.
# Each family gives its depth, l_0, i (radius of gyration), d_r, length_0 and A_total.
variants: [{y: ""}, {y: _y}]

parameters:
  theta_0:
    title: {en: Basic inclination, fr: Inclinaison de base}
    clause: 5.2(5)
    default: 0.005
    min: 0.002
    max: 0.02
  slenderness_factor:
    title: {en: Factor of the slenderness limit, fr: Facteur de l'élancement limite}
    clause: 5.8.3.1(1)
    default: 20
    max: 30
  curvature_shape:
    title: {en: "Factor c of the curvature: 8 under a constant moment", fr: "Facteur c de la courbure : 8 sous moment constant"}
    clause: 5.8.8.2(4)
    default: 10
    min: 8
    max: 12
  lasting_share:
    title: {en: Quasi-permanent share of the design moment, fr: Part quasi permanente du moment de calcul}
    clause: 5.8.4(2)
    default: 0.74 # 1 / 1.35, as if every load were permanent
    max: 1

define:
  N_c: max(N, 0) -> kN
  n_Ed: N_c / (B * fcd)
  omega: A_total * fyd / (B * fcd)
  phi_ef: lasting_share * phi_inf
  # A row holds one section's forces, so the end moments are taken as equal: C is 0.7.
  slenderness_limit: >-
    slenderness_factor * (1 / (1 + 0.2 * phi_ef) if given(phi_ef) else 0.7)
    * sqrt(1 + 2 * omega) * 0.7 / sqrt(n_peak)
  n_peak: n_Ed
  alpha_h: clamp(2 / sqrt(length_0 / m), 2/3, 1) if given(length_0) else 1
  K_r: clamp((1 + omega - n_Ed) / (1 + omega - 0.4), 0, 1)

  slenderness$y: l_0$y / i$y
  e_0$y: max(depth$y / 30, 20 * mm) -> mm
  e_i$y: theta_0 * alpha_h * l_0$y / 2 -> mm
  beta_creep$y: 0.35 + f_ck / 200 - slenderness$y / 150
  K_phi$y: 1 + beta_creep$y * phi_ef if beta_creep$y > 0 else 1
  e_2$y:
    value: >-
      0 if N <= 0 or slenderness$y <= slenderness_limit or K_r == 0
      else K_r * K_phi$y * fyd / (Es * 0.45 * d_r$y) * l_0$y**2 / curvature_shape
    unit: mm
    note: {en: Second-order deflection, fr: Excentricité du second ordre}
