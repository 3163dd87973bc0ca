# What beams and strips give to the checks that all members share, and their least and most steel.
applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]

parameters:
  min_steel_factor:
    title: {en: Factor on fctm / fyk in the least steel, fr: Facteur de fctm / fyk dans la section minimale}
    clause: 9.2.1.1(1)
    basis: single_source
    default: 0.26
    max: 1
  min_steel_ratio:
    title: {en: Least ratio of tension steel, fr: Pourcentage minimal d'armatures tendues}
    clause: 9.2.1.1(1)
    default: 0.0013
    max: 0.01
  max_steel_ratio:
    title: {en: Greatest ratio of steel, fr: Pourcentage maximal d'armatures}
    clause: 9.2.1.1(3), 9.5.2(3), 9.6.2(1)
    basis: single_source
    default: 0.04
    max: 0.09

define:
  depth: h
  length_0: span
  l_0: 2 * span if cantilever else span -> m
  i: h / sqrt(12) -> cm
  d_r: d
  flat: given(span_kind) and span_kind == "flat_slab"
  rho_min: max(min_steel_factor * fctm / fyk, min_steel_ratio)

  # Under tension, a slab's other layer takes its share.
  A_2: A_o if N < 0 else A_sc -> cm2
  concrete_stress(ratio): tee_concrete_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, A_2, d_c, ratio)
  steel_stress(ratio): tee_steel_stress(N, abs(M), v_c, b_c, b_w, h_c, h, A_s, d, A_2, d_c, ratio)
  stressed: M != 0 or N != 0
  stretched: N < 0 and abs(M) < -N * (d - v_c)
  sigma_c: concrete_stress(alpha_long) -> MPa
  x_sls: 0 if stretched else d * sigma_c / (sigma_c + sigma_s / alpha_long) -> cm
  h_c_eff: min(2.5 * (h - d), h / 2 if stretched else (h - x_sls) / 3) -> cm
  rho_eff: (min(A_s, A_o) if stretched else A_s) / (b_w * h_c_eff)
  h_cracked: h - x_sls -> cm

  bond_poor: h > 250 * mm and phi_top > 0.7 * phi_bottom
  phi_bond: phi_top if bond_poor else phi_l -> mm
  in_tension: true

let:
  h_t: h - v_c -> cm
  A_wings: (b_o - b_w) * h_o -> cm2

given: {h: 50 cm, b: 30 cm, b_w: 30 cm, h_f: 0 cm, d: 45 cm, A_s: 13.5 cm2, fck: 30 MPa, fyk: 500 MPa, M: 100 kN.m}

rules:
  - id: ec2.section.min_steel
    clause: 9.2.1.1(1), 9.3.1.1(1)
    title: {en: Least tension steel, fr: Section minimale d'armatures tendues}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and M != 0
    let:
      b_t:
        value: b_w + (b_o - b_w) * min(h_o / h_t, 1)
        unit: cm
        note: {en: Mean width of the zone in tension, fr: Largeur moyenne de la zone tendue}
      A_min: rho_min * b_t * d -> cm2
    check: A_s + A_flange >= A_min
    unit: cm2
    examples:
      - {working: 0.26 x 2.896 / 500 x 30 x 45, expect: {status: pass, demand: 2.033}}
      - {given: {fck: 20 MPa, A_s: 1.7 cm2}, working: 0.0013 x 30 x 45, expect: {status: fail, demand: 1.755}}
      - {given: {M: -50 kN.m, b: 80 cm, h_f: 10 cm}, working: 30 + 50 x 10 / 20, expect: {status: pass, b_t: 55 cm}}
      - {given: {fck: 52 MPa}, working: 2.12 x ln 7, expect: {status: pass, fctm: 4.1253 MPa}, tolerance: 0.0005}
      - {given: {M: -50 kN.m, b: 80 cm, h_f: 30 cm}, expect: {status: pass, b_t: 80 cm}}

  - id: ec2.section.max_steel
    clause: 9.2.1.1(3)
    title: {en: Greatest steel on a face, fr: Section maximale d'armatures d'une face}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces
    check: max(A_s, A_o) <= max_steel_ratio * B
    unit: cm2
    given: {A_o: 2 cm2}
    examples:
      - {expect: {status: pass, capacity: 60}}
      - {given: {A_o: 61 cm2}, expect: {status: fail}}

  - id: ec2.section.crack_steel
    clause: 7.3.2
    title: {en: Least steel to control cracking, fr: Section minimale de maîtrise de la fissuration}
    basis: single_source
    situations: [sls, frequent, quasi_permanent]
    when: has_forces and (M != 0 or N < 0)
    let:
      pull: max(-N, 0) / (B * fctm) # a compression would help, and is left out
      k_c: 0.4 * (1 + 1.5 * pull)
      k_size(size): clamp(1 - 0.35 * (size - 300 * mm) / (500 * mm), 0.65, 1)
      # Each face takes at most its own side of the centroid, as under pure tension.
      A_web: k_size(h) * b_w * h_t * (min(k_c / (1 - pull), 1) if pull < 1 else 1) -> cm2
      A_flanges: k_size(b_o) * A_wings * clamp(0.9 * (1 - h_o / (2 * h_t)) + pull, 0.5, 1) -> cm2
      A_min: (A_web + A_flanges) * fctm / fyk -> cm2
    check: A_s + A_flange >= A_min
    unit: cm2
    examples:
      - {working: 0.4 x 0.86 x 750 x 2.896 / 500, expect: {status: pass, demand: 1.495}}
      - {given: {N: -500 kN, A_s: 3 cm2}, working: 0.86 x 750 x 2.896 / 500, expect: {status: fail, demand: 3.736}}
      - {given: {N: -86.9 kN}, working: kc 0.52 over a depth of 31.25 cm, expect: {status: pass, demand: 2.429}}
      - given: {M: -50 kN.m, b: 80 cm, h_f: 10 cm}
        working: (0.4 x 0.86 x 600 + 0.65 x 0.675 x 500) x 2.896 / 500
        expect: {status: pass, demand: 2.466}
      - {given: {N: -1000 kN, h: 25 cm}, working: 30 x 12.5, expect: {status: pass, A_web: 375 cm2}}
      - {given: {N: -425 kN}, working: 0.86 x 750, expect: {status: pass, A_web: 645 cm2}}
      - {given: {M: -50 kN.m, b: 80 cm, h_f: 30 cm}, working: 0.65 x 1500 x 0.5, expect: {status: pass, A_flanges: 487.5 cm2}}
      - {given: {M: -50 kN.m, N: -500 kN, b: 80 cm, h_f: 10 cm}, working: 0.65 x 500, expect: {status: pass, A_flanges: 325 cm2}}

  - id: ec2.slab.spacing
    clause: 9.3.1.1(3)
    title: {en: Spacing of the main bars, fr: Espacement des barres principales}
    basis: unverified
    applies_to: [slab, stair, parapet]
    situations: [uls, accidental]
    when: has_forces and M != 0 and A_s > 0
    check: pitch <= min(2 * h, slab_spacing_max)
    unit: cm
    examples:
      - {given: {pitch: 25 cm}, expect: {status: pass, capacity: 25}}
      - {given: {pitch: 25 cm, h: 12 cm}, expect: {status: fail, capacity: 24}}

  - id: ec2.slab.secondary_steel
    clause: 9.3.1.1(2)
    title: {en: Secondary bars, fr: Armatures de répartition}
    basis: unverified
    applies_to: [slab, stair, parapet]
    situations: [uls, accidental]
    when: has_forces and (M > 0 or cantilever and M != 0) and A_s > 0
    check: A_cross >= 0.2 * A_s
    unit: cm2
    examples:
      - {given: {A_cross: 2.8 cm2}, expect: {status: pass, demand: 2.7}}
      - {given: {A_cross: 2.5 cm2}, expect: {status: fail}}

  - id: ec2.slab.secondary_spacing
    clause: 9.3.1.1(3)
    title: {en: Spacing of the secondary bars, fr: Espacement des armatures de répartition}
    basis: unverified
    applies_to: [slab, stair, parapet]
    situations: [uls, accidental]
    when: has_forces and M != 0 and A_cross > 0
    check: pitch_cross <= min(3 * h, slab_secondary_spacing_max)
    unit: cm
    given: {A_cross: 2 cm2, pitch_cross: 40 cm}
    examples:
      - {expect: {status: pass, capacity: 40}}
      - {given: {h: 12 cm}, expect: {status: fail, capacity: 36}}
