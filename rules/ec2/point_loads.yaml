# A load on a patch away from the edges, such as one foot of a lift's motor.
applies_to: [slab, stair]
when: has_forces and forces.P != 0

let:
  P_Ed: abs(forces.P) -> kN
  d_mean: (d_bottom_x + d_bottom_y if forces.P > 0 else d_top_x + d_top_y) / 2 -> cm
  u_0: 2 * (patch.a + patch.b) -> m

given: {patch.a: 10 cm, patch.b: 10 cm, d_bottom_x: 13 cm, d_bottom_y: 12 cm, fck: 30 MPa, h: 16 cm,
        bars.bottom_x.area_per_m: 10 cm2/m, bars.bottom_y.area_per_m: 10 cm2/m}

rules:
  - id: ec2.slab.punching
    clause: 6.4.4
    title: {en: Punching under a point load, fr: Poinçonnement sous une charge ponctuelle}
    basis: single_source
    situations: [uls, accidental]
    let:
      rho_l: >-
        sqrt(bars.bottom_x.area_per_m * bars.bottom_y.area_per_m if forces.P > 0
        else bars.top_x.area_per_m * bars.top_y.area_per_m) / d_mean
      u_1: u_0 + 4 * pi * d_mean -> m
      v_Rdc: max(v_concrete(d_mean, rho_l) + 0.1 * min(N, 0) / B, 0) -> MPa
    check: P_Ed <= v_Rdc * u_1 * d_mean
    unit: kN
    examples:
      - {given: {forces.P: 100 kN}, working: 0.24 x 24^(1/3) x 1971 x 125, expect: {status: pass, capacity: 170.5}}
      - {given: {forces.P: 160 kN, N: -160 kN}, working: 0.5923 x 1971 x 125, expect: {status: fail, capacity: 145.9}}

  - id: ec2.slab.punching_face
    clause: 6.4.5(3)
    title: {en: Crushing around a point load, fr: Écrasement autour d'une charge ponctuelle}
    basis: single_source
    situations: [uls, accidental]
    check: P_Ed <= v_Rd_max * u_0 * d_mean
    unit: kN
    examples:
      - {given: {forces.P: 100 kN}, working: 4.224 x 400 x 125, expect: {status: pass, capacity: 211.2}}
      - {given: {forces.P: 220 kN}, expect: {status: fail}}
