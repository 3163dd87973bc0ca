# What holds for every kind of member. Each family gives h_m, its least thickness; e_ratio, the
# eccentricity over the radius of the kern; and omega_f and phi_f, for cracking.
applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]

tables:
  least_cover:
    clause: art. 43
    basis: unverified
    unit: cm
    values: {indoor: 1, exposed: 2, marine: 4}

define:
  gamma: thin_factor(h_m, c_g)
  sigma_b0:
    value: allowed_compression(sigma_28, gamma)
    unit: bar
    note: {en: Allowable stress in simple compression, fr: Contrainte admissible en compression simple}
  sigma_bt:
    value: reference_tension(sigma_28, gamma)
    unit: bar
    note: {en: Reference stress in tension, fr: Contrainte de traction de référence}
  delta: min(0.3 * (1 + e_ratio / 3), 0.6) if N > 0 else 0.6
  sigma_en: yield_of(fyk, phi_l) -> bar
  sigma_a_lim: k_s * 2 / 3 * sigma_en -> bar
  tau_slab: 1.15 * k_s * sigma_bt -> bar

  ribbed:
    value: not bars.plain and (steel.ribbed if given(steel.ribbed) else fyk >= 3900 * bar)
    note:
      en: Unless the model says, steel below grade FeE40 is taken as plain
      fr: Sauf indication, un acier de nuance inférieure à FeE40 est supposé lisse
  eta: 1 if not ribbed else 1.3 if phi_min < 6 * mm and phi_min > 0 else 1.6
  K_f: crack_factor(cracking) -> bar
  sigma_1: crack_steel(K_f, eta, phi_f, omega_f) -> bar
  sigma_2: crack_concrete(K_f, eta, phi_f, sigma_bt) -> bar

  psi_d: 1.5 if ribbed else 1
  tau_d: 1.25 * psi_d**2 * sigma_bt -> bar
  l_d:
    value: phi_l * 2 / 3 * sigma_en / (4 * tau_d)
    unit: cm
    note: {en: Straight anchorage length, fr: Longueur de scellement droit}

let:
  l_hooked: (0.4 if ribbed else 0.6) * l_d -> cm
  l_gap: lap_gap if given(lap_gap) and lap_gap > 5 * phi_l else 0 -> cm
  l_r: 0.6 * l_d if only_compressed and l_gap == 0 else l_d + l_gap -> cm

given: {fck: 270 bar, fyk: 4200 bar, h_m: 25 cm, bars.plain: false, phi_l: 16 mm, phi_t: 8 mm}

rules:
  - id: ccba68.member.cracking
    clause: art. 49
    title: {en: Steel stress that cracking allows, fr: Contrainte de l'acier compatible avec la fissuration}
    basis: single_source
    situations: [first_kind]
    when: stretched and phi_f > 0
    check: sigma_a <= max(sigma_1, sigma_2)
    unit: bar
    given:
      {stretched: true, sigma_a: 2500 bar, phi_f: 8 mm, phi_min: 8 mm, cracking: low, A_s: 3.01 cm2,
       b_w: 120 cm, h: 13 cm, d: 11 cm}
    examples:
      - expect: {status: pass, sigma_1: 1770 kgf/cm2, sigma_2: 3193 kgf/cm2}
        working: 300000 × 0.00627 / 1.0627; 2.4 √(300000 × 5.9)
      - {given: {cracking: very_harmful}, expect: {status: fail, capacity: 1843 kgf/cm2}}
      - {given: {cracking: harmful, omega_f: 0.03}, expect: {status: pass, capacity: 4615 kgf/cm2}}
      - {given: {ribbed: false}, expect: {status: fail, capacity: 2524 kgf/cm2}}
      - {given: {phi_min: 5 mm}, expect: {eta: 1.3}}
      - {given: {phi_min: 6 mm, fyk: 3950 bar}, expect: {eta: 1.6}}
      - kind: column
        given:
          {section.round: false, b: 30 cm, h: 30 cm, B: 900 cm2, c_bar: 4 cm, A_s: 16 cm2, h_m: 30 cm,
           T: 4 kN.m}
        expect: {omega_f: 0.02273, u_t: 100 cm}
        working: 16 / (900 − 14²)
      - kind: wall
        given: {thickness: 20 cm, length: 40 cm, d_v: 17 cm, a_v: 6 cm2/m, T: 4 kN.m}
        expect: {omega_f: 0.005, u_t: 106.67 cm}

  - id: ccba68.member.cover
    clause: art. 43
    title: {en: Cover to the bars, fr: Enrobage des armatures}
    basis: unverified
    when: phi_l > 0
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
    check: max(c_air, phi_l - phi_t) <= c_nom
    unit: cm
    examples:
      - {given: {c_nom: 2 cm, cracking: harmful}, expect: {status: pass, demand: 2}}
      - {given: {c_nom: 2 cm, cracking: low, phi_l: 32 mm}, expect: {status: fail, demand: 2.4}}
      - {given: {c_nom: 3 cm, environment: marine}, expect: {status: fail, demand: 4}}
      - {given: {c_nom: 3 cm, cracking: very_harmful}, expect: {status: incomplete}}
      - {given: {c_nom: 1 cm, cracking: low, phi_l: 12 mm}, expect: {status: pass, demand: 1}}

  - id: ccba68.member.effective_depth
    clause: art. 43
    title:
      en: The effective depth leaves room for the cover
      fr: La hauteur utile laisse la place de l'enrobage
    basis: unverified
    when: given(cover) and depth_given and phi_l > 0
    check: cover <= c_room
    unit: cm
    given: {cover: 2 cm, depth_given: true}
    examples:
      - {given: {c_room: 2.1 cm}, expect: {status: pass}}
      - {given: {c_room: 1.6 cm}, expect: {status: fail}}

  - id: ccba68.member.anchorage
    clause: art. 30
    title: {en: Anchorage of the main bars, fr: Ancrage des barres principales}
    basis: unverified
    when: given(anchorage)
    check: (l_hooked if anchorage.hooked else l_d) <= anchorage.length
    unit: cm
    given: {anchorage: true, anchorage.length: 30 cm, anchorage.hooked: true}
    examples:
      - {expect: {status: pass, demand: 27.46}, working: 0.4 × 1.6 × 2800 / (4 × 16.31)}
      - {given: {anchorage.hooked: false}, expect: {status: fail, demand: 68.66}}
      - given: {ribbed: false, fyk: 2400 bar}
        expect: {status: fail, demand: 52.97}
        working: 0.6 × 1.6 × 1600 / (4 × 7.25)

  - id: ccba68.member.lap
    clause: art. 30
    title: {en: Lap of the main bars, fr: Recouvrement des barres principales}
    basis: unverified
    when: given(lap)
    check: l_r <= lap
    unit: cm
    given: {lap: 70 cm}
    examples:
      - {expect: {status: pass, demand: 68.66}}
      - {given: {lap_gap: 9 cm}, expect: {status: fail, demand: 77.66}}
      - {given: {only_compressed: true}, expect: {status: pass, demand: 41.2}}
      - {given: {lap_gap: 7.9 cm}, expect: {demand: 68.66}}

quantities:
  - id: ccba68.member.anchorage_length
    clause: art. 30.2
    title: {en: Straight anchorage length, fr: Longueur de scellement droit}
    basis: single_source
    when: phi_l > 0
    value: l_d
    unit: cm
    examples:
      - {expect: {tau_d: 16.63 kgf/cm2, value: 68.66}}

  - id: ccba68.member.unchecked_anchorage
    clause: art. 30
    title:
      en: Anchorage not checked, as none is given; length needed with a hook
      fr: Ancrage non vérifié, faute de donnée ; longueur nécessaire avec crochet
    basis: unverified
    when: phi_l > 0 and not given(anchorage)
    value: l_hooked
    unit: cm
    examples: [{expect: {value: 27.46}}]

  - id: ccba68.member.unchecked_lap
    clause: art. 30
    title:
      en: Laps not checked, as none is given; length needed
      fr: Recouvrements non vérifiés, faute de donnée ; longueur nécessaire
    basis: unverified
    when: phi_l > 0 and not given(lap)
    value: l_r
    unit: cm
    examples: [{expect: {value: 68.66}}]

  # It never has a value: it only keeps a member with no loads of the first kind from passing.
  - id: ccba68.member.first_kind_forces
    clause: art. 7
    title: {en: Forces of the first kind, fr: Sollicitations du premier genre}
    basis: single_source
    situations: [first_kind]
    required: true
    when: not given(situation)
    value: N
    unit: kgf
    examples:
      - {given: {situation: second_kind}, expect: {status: incomplete}}
      - {given: {situation: first_kind}, expect: {status: not_applicable}}
