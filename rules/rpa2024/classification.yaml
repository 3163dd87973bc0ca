# What the model declares, against what its figures show.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_system
    reason:
      en: "RPA 2024 knows zones I to VI and systems 1 to 9"
      fr: "le RPA 2024 connaît les zones I à VI et les systèmes 1 à 9"

tables:
  least_wave_speed:
    clause: table 3.2
    basis: corroborated
    unit: m/s
    values: {S1: 800, S2: 360, S3: 180, S4: 0}
  most_levels:
    clause: "3.5"
    basis: single_source
    values:
      1: {I: 5, II: 5, III: 4, IV: 3, V: 3, VI: 3}
      2: {I: 7, II: 7, III: 6, IV: 5, V: 5, VI: 5}
      3: {I: 5, II: 5, III: 4, IV: 3, V: 2, VI: 2}
  most_height:
    clause: "3.5"
    basis: single_source
    unit: m
    values:
      1: {I: 17, II: 17, III: 14, IV: 11, V: 11, VI: 11}
      2: {I: 23, II: 23, III: 20, IV: 17, V: 17, VI: 17}
      3: {I: 17, II: 17, III: 14, IV: 11, V: 8, VI: 8}

parameters:
  least_psi:
    title:
      en: "Least psi, that of housing: sources give 0.20 or 0.30"
      fr: "Plus petit psi, celui des habitations : les sources donnent 0,20 ou 0,30"
    default: 0.30
    min: 0.2
    max: 1
    clause: table 4.2

let:
  is_limited: system in ["1", "2", "3"]
  wall_share_$d: either(analysis.wall_shear_share.$d, derived.lateral.rpa2024.wall_shear_share.$d)

given: {zone: III, system: "1"}

rules:
  - id: rpa2024.own_classification
    clause: table 3.3, table 3.18
    title:
      en: Beside RPA 99, each edition has its own zone and system, since the same names mean other things
      fr: À côté du RPA 99, chaque édition a sa zone et son système, car les mêmes noms changent de sens
    basis: corroborated
    when: given(derived.lateral.rpa99)
    check: >-
      (given(site.seismic.rpa99.zone) or site.seismic.rpa2024.zone == zone)
      and (given(site.seismic.rpa99.system) or site.seismic.rpa2024.system == system)
    given: {derived.lateral.rpa99: true, site.seismic.rpa2024.system: "1"}
    examples:
      - {expect: {status: incomplete}}
      - {given: {site.seismic.rpa2024.zone: III}, expect: {status: pass}}
      - {given: {site.seismic.rpa2024.zone: V}, expect: {status: fail}}

  - id: rpa2024.group
    clause: "3.4"
    title:
      en: Over 48 m or 300 occupants, the group is 1A or 1B
      fr: Au-delà de 48 m ou de 300 occupants, le groupe est 1A ou 1B
    basis: single_source
    when: either(h_N, 0) > 48 * m or either(site.seismic.occupants, 0) > 300
    check: group in ["1A", "1B"]
    examples:
      - {given: {h_N: 48.1 m, group: 1B}, expect: {status: pass}}
      - {given: {site.seismic.occupants: 301, group: "2"}, expect: {status: fail}}
      - {given: {h_N: 48 m, site.seismic.occupants: 300}, expect: {status: not_applicable}}

  - id: rpa2024.site_class
    clause: table 3.2
    title: {en: Shear wave speed of the site class, fr: Vitesse des ondes de cisaillement du site}
    basis: corroborated
    when: given(site.seismic.shear_wave_speed)
    check: site.seismic.shear_wave_speed >= least_wave_speed(soil)
    unit: m/s
    examples:
      - {given: {soil: S2, site.seismic.shear_wave_speed: 360 m/s}, expect: {status: pass}}
      - {given: {soil: S3, site.seismic.shear_wave_speed: 179 m/s}, expect: {status: fail}}

  - id: rpa2024.system_levels
    clause: "3.5"
    title: {en: Number of storeys for the bracing system, fr: Nombre de niveaux du système de contreventement}
    basis: single_source
    when: is_limited
    check: levels <= most_levels(system, zone)
    examples:
      - {given: {levels: 4}, expect: {status: pass}}
      - {given: {levels: 5}, expect: {status: fail, capacity: 4}}

  - id: rpa2024.system_height
    clause: "3.5"
    title: {en: Height for the bracing system, fr: Hauteur du système de contreventement}
    basis: single_source
    when: is_limited
    check: h_N <= most_height(system, zone)
    unit: m
    examples:
      - {given: {h_N: 14 m}, expect: {status: pass}}
      - {given: {h_N: 14.1 m}, expect: {status: fail, capacity: 14}}

  - id: rpa2024.frame_shear_share.$d
    clause: table 3.18
    title:
      en: "Walls leave the frames the share of the base shear along $d that the system needs"
      fr: "Les voiles laissent aux portiques la part d'effort selon $d que le système exige"
    basis: corroborated
    when: system == "2" or system in ["1", "3"] and given(wall_share_$d)
    check: wall_share_$d <= (0.35 if system == "1" else 0.50)
    examples:
      - {given: {wall_share_$d: 0.35}, expect: {status: pass, capacity: 0.35}}
      - {given: {system: "2", wall_share_$d: 0.51}, expect: {status: fail, capacity: 0.5}}
      - {given: {system: "3", wall_share_$d: 0.6}, expect: {status: fail}}

  - id: rpa2024.wall_shear_share.$d
    clause: table 3.18
    title:
      en: "Walls take the share of the base shear along $d that the system needs"
      fr: "Les voiles reprennent la part d'effort selon $d que le système exige"
    basis: corroborated
    # With less, system 2 is system 1, which may not be as tall.
    when: system in ["2", "4", "5"] and given(wall_share_$d)
    check: wall_share_$d >= (0.35 if system == "2" else 0.50 if system == "4" else 0.65)
    examples:
      - {given: {system: "4", wall_share_$d: 0.5}, expect: {status: pass, demand: 0.5}}
      - {given: {system: "5", wall_share_$d: 0.64}, expect: {status: fail, demand: 0.65}}
      - {given: {system: "2", wall_share_$d: 0.2}, expect: {status: fail, demand: 0.35}}

  - id: rpa2024.damping
    clause: table 3.6
    title: {en: Damping for the bracing system, fr: Amortissement du système de contreventement}
    basis: single_source
    when: given(xi)
    check: xi <= (7 * percent if system in ["1", "3"] else 10 * percent)
    unit: "%"
    examples:
      - {given: {xi: 10 %, system: "5"}, expect: {status: pass, capacity: 10}}
      - {given: {xi: 10 %}, expect: {status: fail, capacity: 7}}

  - id: rpa2024.imposed_fraction
    clause: table 4.2
    title:
      en: Least share of the imposed load in the seismic weight
      fr: Part minimale des charges d'exploitation dans le poids sismique
    basis: corroborated
    when: given(psi_i)
    check: psi_i >= least_psi
    given: {own_share: [null, null]}
    examples:
      - {given: {psi: 0.3}, expect: {status: pass}}
      - {given: {psi: 0.29}, expect: {status: fail}}
      - {given: {psi: 0.3, own_share: [null, 0.1]}, expect: {status: fail, capacity: 0.1}}

  - id: rpa2024.least_quality.$d
    clause: table 3.19
    title:
      en: "The quality factor along $d covers the criteria not observed"
      fr: "Le facteur de qualité selon $d couvre les critères non observés"
    basis: corroborated
    when: given(Q_given_$d)
    check: Q_given_$d >= Q_least
    given: {regular_plan: false, regular_elevation: false}
    examples:
      - {given: {Q_given_$d: 1.3, system: "5", two_wall_lines: false}, expect: {status: pass, demand: 1.3}}
      - {given: {Q_given_$d: 1.3, levels: 1, three_bays: false}, expect: {status: fail, demand: 1.55}, tolerance: 0.0001}
      - {given: {Q_given_$d: 1.25, levels: 2}, expect: {status: pass, demand: 1.25}}
      - {given: {Q_given_$d: 1, system: "8"}, expect: {status: pass, demand: 1}}
