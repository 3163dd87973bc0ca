applies_to: [beam, joist, hollow_floor, lintel]

parameters:
  min_links_factor:
    title: {en: Factor of the least ratio of links, fr: Facteur du pourcentage minimal de cadres}
    clause: 9.2.2(5)
    default: 0.08
    max: 0.3
  link_spacing_factor:
    title: {en: Greatest spacing of links over d, fr: Espacement maximal des cadres rapporté à d}
    clause: 9.2.2(6), 9.2.2(8)
    default: 0.75
    max: 1
  end_fixity_share:
    title: {en: Share of the span moment to allow for at a support, fr: Part du moment en travée à reprendre sur appui}
    clause: 9.2.1.2(1)
    default: 0.15
    max: 1
  end_bars_share:
    title: {en: Share of the span's bars that reach a support, fr: Part des barres de travée prolongées sur appui}
    clause: 9.2.1.4(1)
    default: 0.25
    max: 1

tables:
  zero_moment_span:
    clause: Figure 5.2
    basis: single_source
    values: {simple: 1.0, end_span: 0.85, interior_span: 0.7, flat_slab: 0.7}

define:
  s_l_max: link_spacing_factor * d_least * (1 + cot_alpha) -> cm

let:
  ultimate: situation in ["uls", "accidental"]
  # 6.2.1(4): ribs that share their load need links only for strength.
  needs_links: not shares_load or any(ultimate and abs(V) > V_Rdc)
  has_links: links.legs > 0
  A_end: end_support.bars.area if given(end_support.bars.area) else A_bottom -> cm2

given: {h: 50 cm, b: 30 cm, b_w: 30 cm, d_bottom: 45 cm, d_top: 45 cm, fck: 30 MPa, fyk: 500 MPa, span: 5 m,
        cantilever: false, links.legs: 2, links.angle: 90 deg, phi_t: 8 mm, cover: 3 cm}

quantities:
  - id: ec2.beam.span_over_height
    clause: 5.3.1(3)
    title: {en: A beam rather than a deep beam, fr: Une poutre plutôt qu'une poutre-cloison}
    basis: unverified
    required: true
    valid:
      test: l_0 >= 3 * h
      reason:
        en: a span under three times the depth makes a deep beam, which needs struts and ties
        fr: une portée de moins de trois fois la hauteur fait une poutre-cloison, à traiter par bielles et tirants
    value: l_0 / h
    examples:
      - {given: {span: 75 cm, cantilever: true}, expect: {value: 3}}
      - {given: {span: 1.45 m}, expect: {status: out_of_scope}}

rules:
  - id: ec2.beam.biaxial
    clause: 5.8.9(4), 6.1
    title: {en: Bending about both axes, fr: Flexion déviée}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and My != 0
    check: (abs(M) / M_Rd if M != 0 else 0) + across_moment <= 1
    given: {M_Rd: 200 kN.m, M: 100 kN.m}
    examples:
      - {given: {My: -10 kN.m, M_Rd_y: 40 kN.m}, expect: {status: pass, demand: 0.75}}
      - {given: {My: 30 kN.m, M_Rd_y: 40 kN.m}, expect: {status: fail, demand: 1.25}}
      - given: {My: 10 kN.m, N: 300 kN, bars.bottom.count: 2, bars.bottom.smallest: 20 mm, bars.top.count: 2,
                bars.top.smallest: 12 mm, bars.skin.area: 0 cm2, phi_l: 20 mm}
        working: one corner bar of each face; 30 - 3.8 - 1; by strain compatibility
        expect: {status: pass, A_sl_y: 4.2726 cm2, d_y: 25.2 cm, M_Rd_y: 79.954 kN.m, capacity: 1}
        tolerance: 0.0005

  # A flange holds the web sideways. Nothing in the model says that a bare web is held.
  - id: ec2.beam.sideways_buckling
    clause: 5.8.8, 5.8.9(4)
    title: {en: Buckling of a compressed beam across its width, fr: Flambement d'une poutre comprimée selon sa largeur}
    basis: unverified
    situations: [uls, accidental]
    when: has_forces and slender
    let:
      slender: N > 0 and b <= b_w and slenderness_y > slenderness_limit
      M_Ed: abs(M) + N * e_2 -> kN.m
      M_Ed_y: abs(My) + N * (e_i_y + e_2_y) -> kN.m
      M_Rd_y: sideways_under(N if slender else undefined) -> kN.m
    check: (M_Ed / M_Rd if M_Ed > 0 else 0) + M_Ed_y / M_Rd_y <= 1
    given: {N: 600 kN, M_Rd: 200 kN.m, e_2: 0 mm, A_total: 16 cm2, A_sl_y: 4 cm2, d_y: 25 cm, h_f: 0 cm, creep: 2}
    examples:
      - {given: {N: 100 kN}, expect: {status: not_applicable}}
      - {given: {b: 80 cm}, expect: {status: not_applicable}}
      - given: {M: 100 kN.m}
        working: slenderness 57.7; Kphi 1.170; 0.5 + 600 x (0.0112 + 0.0565) / 106.0
        expect: {status: pass, e_i_y: 11.18 mm, e_2_y: 56.54 mm, demand: 0.8835, capacity: 1}
      - {given: {M: 100 kN.m, My: 30 kN.m}, expect: {status: fail, demand: 1.167}}

  - id: ec2.beam.flange_width
    clause: 5.3.2.1
    title: {en: Effective width of the flange, fr: Largeur participante de la table}
    basis: single_source
    when: b > b_w and not cantilever
    let:
      l_0: (zero_moment_span(span_kind) if given(span_kind) else 0.7) * span -> m
      # A narrow flange is effective however far the next rib is.
      b_i: (spacing - b_w) / 2 if given(spacing) or b - b_w > l_0 / 4 else l_0 / 8 -> cm
      b_eff: b_w + 2 * min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i) -> cm
    check: b <= b_eff
    unit: cm
    examples:
      - {given: {b: 60 cm, b_w: 10 cm, spacing: 60 cm, span: 4.6 m}, expect: {status: pass, l_0: 3.22 m, capacity: 60}}
      - {given: {b: 200 cm, spacing: 4 m}, working: 30 + 2 x 0.2 x 350, expect: {status: fail, capacity: 170}}
      - {given: {b: 150 cm, spacing: 2 m, span_kind: end_span}, working: 30 + 2 x (17 + 42.5), expect: {status: fail, capacity: 149}}
      - {given: {b: 100 cm}, expect: {status: pass, capacity: 117.5}}
      - {given: {b: 150 cm}, expect: {status: incomplete}}
      - {given: {b: 60 cm, span_kind: simple}, expect: {status: pass, l_0: 5 m}}
      - {given: {b: 60 cm, span_kind: interior_span}, expect: {status: pass, l_0: 3.5 m}}
      - {given: {b: 60 cm, span_kind: flat_slab}, expect: {status: pass, l_0: 3.5 m}}
      - {given: {b: 119 cm}, expect: {status: incomplete}}

  - id: ec2.beam.min_links
    clause: 9.2.2(5)
    title: {en: Least links, fr: Pourcentage minimal de cadres}
    basis: single_source
    when: needs_links
    let:
      a_min: min_links_factor * sqrt(f_ck) * MPa / fyk_t * b_w * sin_alpha -> cm2/m
    check: a_sw >= a_min
    unit: cm2/m
    examples:
      - {given: {a_sw: 5 cm2/m}, working: 0.08 x 5.477 / 500 x 3000, expect: {status: pass, demand: 2.629}}
      - {given: {a_sw: 0 cm2/m}, expect: {status: fail}}

  - id: ec2.beam.link_spacing
    clause: 9.2.2(6)
    title: {en: Spacing of links along the beam, fr: Espacement longitudinal des cadres}
    basis: single_source
    when: needs_links and has_links
    check: s_t <= s_l_max
    unit: cm
    examples:
      - {given: {s_t: 30 cm}, expect: {status: pass, capacity: 33.75}}
      - {given: {s_t: 35 cm}, expect: {status: fail}}
      - {given: {s_t: 35 cm, links.angle: 45 deg}, expect: {status: pass, capacity: 67.5}}
      - {given: {s_t: 30 cm, links.angle: 88 deg}, working: 33.75 x (1 + cot 88°), expect: {status: pass, capacity: 34.93}}

  - id: ec2.beam.leg_spacing
    clause: 9.2.2(8)
    title: {en: Spacing of legs across the beam, fr: Espacement transversal des brins}
    basis: single_source
    when: needs_links and has_links
    let:
      s_legs: (b_w - 2 * c_nom - phi_t) / max(links.legs - 1, 1) -> cm
    check: s_legs <= min(link_spacing_factor * d_least, 600 * mm)
    unit: cm
    examples:
      - {expect: {status: pass, demand: 23.2, capacity: 33.75}}
      - {given: {b_w: 80 cm, d_bottom: 1 m, d_top: 1 m}, expect: {status: fail, demand: 73.2, capacity: 60}}

  - id: ec2.beam.compression_bars
    clause: 9.2.1.2(3)
    title: {en: Links hold the compression bars, fr: Maintien des armatures comprimées}
    basis: unverified
    situations: [uls, accidental]
    when: has_forces and A_sc > 0 and K > K_lim
    let:
      phi_c: (bars.top.smallest if sagging else bars.bottom.smallest) -> mm
    check: s_t <= 15 * phi_c
    unit: cm
    given: {A_sc: 4 cm2, M: 400 kN.m, h_f: 0 cm, bars.top.smallest: 12 mm}
    examples:
      - {given: {s_t: 15 cm}, expect: {status: pass, capacity: 18}}
      - {given: {s_t: 20 cm}, expect: {status: fail}}
      - {given: {s_t: 20 cm, M: 200 kN.m}, expect: {status: not_applicable}}

  - id: ec2.beam.skin_steel
    clause: 7.3.3(3)
    title: {en: Skin steel of a deep web, fr: Armatures de peau d'une âme haute}
    basis: unverified
    when: h >= 1 * m
    let:
      A_min: 0.4 * 0.5 * fctm * b_w * h / 2 / fyk -> cm2
    check: bars.skin.area >= A_min # half of each face's bars lie in the tension zone
    unit: cm2
    given: {h: 1 m}
    examples:
      - {given: {bars.skin.area: 2.26 cm2}, working: 0.2 x 2.896 x 1500 / 500, expect: {status: pass, demand: 1.738}}
      - {given: {bars.skin.area: 0 cm2}, expect: {status: fail}}
      - {given: {h: 99 cm}, expect: {status: not_applicable}}

  - id: ec2.beam.end_fixity
    clause: 9.2.1.2(1)
    title: {en: Top bars for a fixity that the analysis left out, fr: Chapeaux pour un encastrement partiel}
    level: guidance
    basis: unverified
    situations: [uls]
    when: has_forces and M > 0 and not cantilever
    let:
      A_ends: bars.top.area + min(bars.left.area, bars.right.area) -> cm2
    check: A_ends >= end_fixity_share * A_req
    unit: cm2
    given: {M: 200 kN.m, h_f: 0 cm}
    examples:
      - {given: {A_ends: 2.26 cm2}, working: 0.15 x 11.24, expect: {status: pass, demand: 1.686}}
      - {given: {A_ends: 0 cm2}, expect: {status: fail}}

  - id: ec2.beam.end_bars
    clause: 9.2.1.4(1)
    title: {en: Bottom bars that reach an end support, fr: Barres inférieures prolongées sur l'appui de rive}
    basis: unverified
    when: given(end_support.bars.area)
    check: A_end >= end_bars_share * A_bottom
    unit: cm2
    given: {A_bottom: 12 cm2}
    examples:
      - {given: {end_support.bars.area: 3 cm2}, expect: {status: pass, demand: 3}}
      - {given: {end_support.bars.area: 2 cm2}, expect: {status: fail}}

  - id: ec2.beam.end_anchorage
    clause: 9.2.1.4(2), 8.4.4
    title: {en: Anchorage of the bottom bars at an end support, fr: Ancrage des barres inférieures sur l'appui de rive}
    basis: single_source
    situations: [uls, accidental]
    when: has_forces and on_end_support and (at_end or not any(ultimate and at_end))
    let:
      at_end: >-
        not given(forces.position) or forces.position == end_support.side
        or end_support.side == "both" and forces.position != "span"
      # With no row at the support, its shear is missing.
      V_Ed: abs(V) if at_end else largest(abs(V), ultimate and at_end) -> kN
      cot_end:
        value: clamp(V_Ed / F_links - cot_alpha, 1, cot_theta) if T == 0 and Vy == 0 else cot_max
        note: {en: The steepest strut that the links allow, fr: La bielle la plus raide que permettent les cadres}
      a_l: z * max(cot_end - cot_alpha, 0) / 2 if a_sw > 0 and V_Rd > V_Rdc else d -> cm
      F_Ed: V_Ed * a_l / z + max(-N, 0) -> kN
      l_b: anchorage.length if given(anchorage.length) else end_support.width - c_nom -> cm
      f_bd: bond_strength(1, phi_bottom) -> MPa
      sigma_sd: 4 * f_bd * l_b / (phi_bottom * alpha_12(phi_bottom)) -> MPa
      F_Rd: A_end * min(sigma_sd, fyd) if l_b >= max(10 * phi_bottom, 100 * mm) and A_end > 0 else 0 -> kN
    check: F_Ed <= F_Rd
    unit: kN
    given: {end_support.width: 25 cm, A_bottom: 13.5 cm2, A_s: 13.5 cm2, B: 1500 cm2, phi_bottom: 20 mm, c_d: 20 mm,
            a_sw: 5 cm2/m}
    examples:
      - given: {V: 140 kN}
        working: 140 x (140 / 88.04) / 2; 1350 x 4 x 3.041 x 220 / 20
        expect: {status: pass, demand: 111.3, capacity: 180.7}
      - {given: {V: 60 kN}, expect: {status: pass, demand: 30}}
      - {given: {V: 140 kN, N: -20 kN, T: 5 kN.m}, working: 140 x 2.5 / 2 + 20, expect: {status: fail, demand: 195}}
      - {given: {V: 0 kN, forces.position: span, end_support.side: both}, expect: {status: incomplete}}
      - {given: {V: 10 kN, phi_bottom: 8 mm, anchorage.length: 9.8 cm}, expect: {status: fail, capacity: 0}}
      - {given: {V: 45 kN, a_sw: 0 cm2/m, end_support.width: 22 cm}, expect: {status: fail, demand: 50, capacity: 0}}
