# Earth at rest on a wall that spans from its foot to a floor. Water counts as a full-height triangle.
applies_to: basement_wall

define:
  K_0: (1 - sin(phi_f)) * (1 + sin(beta))
  p_water: (1 - K_0) * gamma_w * max(height - z_w, 0) -> kPa
  p_t:
    value: f_e * (K_0 * gamma_f * height + p_water)
    unit: kPa
    note: {en: At the foot of the triangle, fr: Au pied du diagramme triangulaire}
  p_u:
    value: f_q * K_0 * q + k_h * (gamma_f * height / 2 + gamma_concrete * thickness)
    unit: kPa
    note: {en: "Uniform: surcharge and earthquake", fr: "Uniforme : surcharge et séisme"}
  # The span is always taken as pinned, and the foot as fixed unless the model says otherwise.
  pinned: given(fixity) and fixity == "pinned"
  M_span: (p_t / (9 * sqrt(3)) + p_u / 8) * height**2 * m -> kN.m
  M_foot: (0 if pinned else 1) * (p_t / 15 + p_u / 8) * height**2 * m -> kN.m
  V_foot: (p_t / 3 + p_u / 2 if pinned else 2 * p_t / 5 + 5 * p_u / 8) * height * m -> kN
  V_top: (p_t / 6 + p_u / 2) * height * m -> kN

given:
  {height: 3 m, thickness: 20 cm, gamma_f: 18 kN/m3, phi_f: 30 deg, beta: 0 deg, q: 10 kPa, z_w: 9 m,
   f_e: 1.35, f_q: 1.5, k_h: 0}

quantities:
  - id: foundation.basement_wall.span_moment
    clause: Statics
    title: {en: "Moment in the span, on one metre", fr: "Moment en travée, sur un mètre"}
    basis: single_source
    required: true
    value: M_span
    unit: kN.m
    examples:
      - {expect: {value: 29.48, p_t: 36.45 kPa, p_u: 7.5 kPa}, working: 0.06415 x 36.45 x 9 + 7.5 x 9 / 8}
      - given: {f_e: 1, f_q: 1, k_h: 0.2, z_w: 1 m}
        working: 27 + 0.5 x 10 x 2; 5 + 0.2 x (27 + 5)
        expect: {p_t: 37 kPa, p_u: 11.4 kPa}
  - id: foundation.basement_wall.foot_moment
    clause: Statics
    title: {en: "Moment at the foot, on one metre", fr: "Moment en pied, sur un mètre"}
    basis: single_source
    value: M_foot
    unit: kN.m
    examples:
      - {expect: {value: 30.31}, working: 36.45 x 9 / 15 + 7.5 x 9 / 8}
      - {given: {fixity: pinned}, expect: {value: 0}}
  - id: foundation.basement_wall.foot_shear
    clause: Statics
    title: {en: "Shear at the foot, on one metre", fr: "Effort tranchant en pied, sur un mètre"}
    basis: single_source
    value: V_foot
    unit: kN
    examples:
      - {expect: {value: 57.80}, working: 0.4 x 36.45 x 3 + 0.625 x 7.5 x 3}
      - {given: {fixity: pinned}, expect: {value: 47.7}}
