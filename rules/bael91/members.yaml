# What holds for every kind of member.
applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]

tables:
  least_cover:
    clause: A.7.1
    basis: single_source
    unit: cm
    values: {indoor: 1, exposed: 3, marine: 5}

define:
  sigma_bc_lim: 0.6 * fc28 -> MPa
  eta: 1 if not ribbed else 1.3 if phi_min < 6 * mm and phi_min > 0 else 1.6
  f_crack: sqrt(eta * ft28 / MPa) * MPa -> MPa
  xi: min(2 * fe / 3, max(fe / 2, 110 * f_crack)) -> MPa
  sigma_s_lim: >-
    (xi if cracking == "harmful" else 0.8 * xi) if revised
    else min(2 * fe / 3, 110 * f_crack) if cracking == "harmful"
    else min(fe / 2, 90 * f_crack) -> MPa

  imperfection(length): max(2 * cm, length / 250)
  second_order(l_f, depth, share): 3 * l_f**2 * (2 + 2 * share) / (10000 * depth)
  simplified(l_f, depth, e_1): l_f / depth < max(15, 20 * e_1 / depth)
  eccentric(M, N, d): >-
    0 if abs(M) <= 0.455 * d * N else (abs(M) - 0.455 * d * N) / (abs(M) - 0.185 * d * N)

  l_s:
    value: phi_l * fe / (4 * tau_s)
    unit: cm
    note: {en: Straight anchorage length, fr: Longueur de scellement droit}
  tau_s: 0.6 * psi_s**2 * ft28 -> MPa
  psi_s: 1.5 if ribbed else 1
  l_gap: lap_gap if given(lap_gap) and lap_gap > 5 * phi_l else 0 -> cm

let:
  reinforced: phi_l > 0
  always_compressed: all(N >= 0 and M == 0 and My == 0)
  l_r: 0.6 * l_s if always_compressed and l_gap == 0 else l_s + l_gap -> cm
  l_hooked: (0.4 if ribbed else 0.6) * l_s -> cm

given: {fck: 25 MPa, fe: 400 MPa, bars.plain: false, phi_l: 16 mm, phi_t: 8 mm}

rules:
  - id: bael91.member.cover
    clause: A.7.1
    title: {en: Cover to the bars, fr: Enrobage des armatures}
    basis: single_source
    when: reinforced
    let:
      c_air:
        value: >-
          least_cover(environment)
          if given(environment) or (cracking == "very_harmful" and c_nom < least_cover("marine"))
          else least_cover("indoor" if cracking == "low" else "exposed" if cracking == "harmful"
          else "marine")
        unit: cm
        note:
          en: With no `environment`, the cracking class tells whether the member is sheltered
          fr: Sans `environment`, la classe de fissuration indique si l'élément est abrité
      c_min: max(c_air, phi_t, phi_l - phi_t) -> cm
    check: c_min <= c_nom
    unit: cm
    examples:
      - {given: {c_nom: 1 cm, cracking: low}, expect: {status: pass, demand: 1}}
      - {given: {c_nom: 2 cm, cracking: low, phi_l: 32 mm}, expect: {status: fail, demand: 2.4}}
      - {given: {c_nom: 2.5 cm, cracking: harmful}, expect: {status: fail, demand: 3}}
      - {given: {c_nom: 4 cm, environment: marine}, expect: {status: fail, demand: 5}}
      - {given: {c_nom: 4 cm, cracking: very_harmful}, expect: {status: incomplete}}

  - id: bael91.member.effective_depth
    clause: A.7.1
    title:
      en: The effective depth leaves room for the cover
      fr: La hauteur utile laisse la place de l'enrobage
    basis: single_source
    when: given(cover) and depth_given and reinforced
    check: cover <= c_room
    unit: cm
    given: {cover: 3 cm, depth_given: true}
    examples:
      - {given: {c_room: 3.2 cm}, expect: {status: pass}}
      - {given: {c_room: 1.7 cm}, expect: {status: fail}}
      - given: {h: 50 cm, bars.bottom.largest: 20 mm, bars.bottom_layers: 2}
        expect: {inset_bottom: 40.5 mm}
        working: 8 + 20 / 2 + (20 + 25) / 2
      - {kind: column, given: {h: 30 cm}, expect: {c_bar: 4.6 cm, c_room: 3 cm}}
      - kind: wall
        given:
          {thickness: 10 cm, bars.central: true, bars.horizontal.largest: 8 mm,
           bars.vertical.largest: 10 mm}
        expect: {d_v: 5 cm, inset_v: 1.3 cm}
      - kind: slab
        given:
          {h: 10 cm, bars.bottom_x.largest: 20 mm, bars.top_x.largest: 20 mm, bars.bottom_y.largest: 20 mm,
           bars.top_y.largest: 20 mm}
        expect: {d_bottom_x: 6 cm, d_bottom_y: 4 cm, c_room: 3 cm}
      - kind: slab
        given:
          {h: 10 cm, d_x: 5 cm, d_y: 8 cm, bars.bottom_x.largest: 8 mm, bars.top_x.largest: 8 mm,
           bars.bottom_y.largest: 20 mm, bars.top_y.largest: 8 mm}
        expect: {c_room: 1 cm}
      - kind: slab
        given:
          {h: 10 cm, d_x: 5 cm, d_y: 8 cm, bars.bottom_x.largest: 8 mm, bars.top_x.largest: 8 mm,
           bars.bottom_y.largest: 8 mm, bars.top_y.largest: 20 mm}
        expect: {c_room: 1 cm}

  - id: bael91.member.least_diameter
    clause: A.4.5,33-34
    title:
      en: Least bar diameter when cracking is harmful
      fr: Diamètre minimal en fissuration préjudiciable
    basis: single_source
    when: cracking != "low" and reinforced
    let:
      phi_least: 6 * mm if cracking == "harmful" else 8 * mm -> mm
      phi: min(phi_min, phi_t) if phi_t > 0 else phi_min -> mm
    check: phi_least <= phi
    unit: mm
    given: {phi_min: 10 mm, phi_t: 6 mm}
    examples:
      - {given: {cracking: harmful}, expect: {status: pass, demand: 6}}
      - {given: {cracking: very_harmful}, expect: {status: fail, demand: 8, capacity: 6}}

  - id: bael91.member.mesh_gap
    clause: A.7.2,5
    title: {en: Clear gap between the bars of a layer, fr: Distance libre entre barres d'une nappe}
    basis: single_source
    applies_to: [slab, stair, parapet, wall]
    when: bars.closest <= 1 * m
    check: max(phi_l, 1.5 * c_g) <= bars.closest - phi_l
    unit: mm
    examples:
      - {given: {bars.closest: 10 cm}, expect: {status: pass, demand: 37.5, capacity: 84}}
      - {given: {bars.closest: 5 cm}, expect: {status: fail}}
      - {given: {bars.closest: 1 m}, expect: {status: pass}}

  - id: bael91.member.anchorage
    clause: A.6.1,2
    title: {en: Anchorage of the main bars, fr: Ancrage des barres principales}
    basis: corroborated
    when: given(anchorage)
    let:
      l_a: l_hooked if anchorage.hooked else l_s -> cm
    check: l_a <= anchorage.length
    unit: cm
    given: {anchorage: true, anchorage.length: 25 cm, anchorage.hooked: true}
    examples:
      - {expect: {status: pass, demand: 22.57}, working: 0.4 × 1.6 × 400 / (4 × 2.835)}
      - {given: {anchorage.hooked: false}, expect: {status: fail, demand: 56.44}}
      - given: {ribbed: false, fe: 235 MPa}
        expect: {status: fail, demand: 44.76}
        working: 0.6 × 1.6 × 235 / (4 × 1.26)

  - id: bael91.member.lap
    clause: A.6.1,223
    title: {en: Lap of bars in tension, fr: Recouvrement des barres tendues}
    basis: single_source
    applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]
    when: given(lap)
    check: l_s + l_gap <= lap
    unit: cm
    given: {lap: 60 cm}
    examples:
      - {given: {lap_gap: 8 cm}, expect: {status: pass, demand: 56.44}}
      - {given: {lap_gap: 9 cm}, expect: {status: fail, demand: 65.44}}

  - id: bael91.member.vertical_lap
    clause: A.6.1,24
    title: {en: Lap of vertical bars, fr: Recouvrement des barres verticales}
    basis: single_source
    applies_to: [column, wall]
    when: given(lap)
    check: l_r <= lap
    unit: cm
    given: {lap: 40 cm}
    examples:
      - {given: {N: 900 kN}, expect: {status: pass, demand: 33.86}}
      - {given: {N: 900 kN, M: 30 kN.m}, expect: {status: fail, demand: 56.44}}

quantities:
  - id: bael91.member.anchorage_length
    clause: A.6.1,221
    title: {en: Straight anchorage length, fr: Longueur de scellement droit}
    basis: corroborated
    when: reinforced
    value: l_s
    unit: cm
    examples:
      - {expect: {tau_s: 2.835 MPa, value: 56.44}}

  - id: bael91.member.unchecked_anchorage
    clause: A.6.1,253
    title:
      en: Anchorage not checked, as none is given; length needed with a hook
      fr: Ancrage non vérifié, faute de donnée ; longueur nécessaire avec crochet
    basis: corroborated
    when: reinforced and not given(anchorage)
    value: l_hooked
    unit: cm
    examples:
      - {expect: {value: 22.57}}
      - {given: {anchorage: true}, expect: {status: not_applicable}}

  - &lap
    id: bael91.member.unchecked_lap
    clause: A.6.1,223
    title:
      en: Laps not checked, as none is given; length needed
      fr: Recouvrements non vérifiés, faute de donnée ; longueur nécessaire
    basis: single_source
    applies_to: [beam, joist, hollow_floor, lintel, slab, stair, parapet]
    when: reinforced and not given(lap)
    value: l_s + l_gap
    unit: cm
    examples:
      - {expect: {value: 56.44}}
      - {given: {lap: 60 cm}, expect: {status: not_applicable}}
  - <<: *lap
    clause: A.6.1,24
    applies_to: [column, wall]
    value: l_r
    examples:
      - {given: {N: 900 kN}, expect: {value: 33.86}}
      - {given: {N: 900 kN, My: 5 kN.m}, expect: {value: 56.44}}

  # It never has a value: it only keeps a member with no fundamental combination from passing.
  - id: bael91.member.ultimate_forces
    clause: A.3.3,21
    title:
      en: Forces under the fundamental combinations
      fr: Sollicitations sous les combinaisons fondamentales
    basis: single_source
    situations: [uls]
    required: true
    when: not given(situation)
    value: N
    unit: kN
    examples:
      - {given: {situation: accidental}, expect: {status: incomplete}}
      - {given: {situation: uls}, expect: {status: not_applicable}}
