# What the model declares, against what its figures show.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_system
    reason:
      en: "RPA 99 knows zones I, IIa, IIb, III and systems 1a, 1b, 2, 3, 4a, 4b, 5, 6"
      fr: "le RPA 99 connaît les zones I, IIa, IIb, III et les systèmes 1a, 1b, 2, 3, 4a, 4b, 5, 6"

tables:
  least_wave_speed:
    clause: "3.3"
    basis: single_source
    unit: m/s
    values: {S1: 800, S2: 400, S3: 200, S4: 0}
  most_levels:
    clause: "3.4"
    basis: unverified
    values:
      1a: {I: 5, IIa: 4, IIb: 3, III: 3}
      1b: {I: 5, IIa: 4, IIb: 3, III: 2}
      4b: {I: 10, IIa: 10, IIb: 10, III: 10}
  most_height:
    clause: "3.4"
    basis: unverified
    unit: m
    values:
      1a: {I: 17, IIa: 14, IIb: 11, III: 11}
      1b: {I: 17, IIa: 14, IIb: 11, III: 8}
      4b: {I: 33, IIa: 33, IIb: 33, III: 33}

parameters:
  least_wall_share:
    title:
      en: Share of the shear that counts as all of it, for the walls of systems 2, 3 and 4b
      fr: Part de l'effort tenue pour sa totalité, pour les voiles des systèmes 2, 3 et 4b
    default: 0.99
    min: 0.75
    max: 1
    clause: "3.4"
    basis: unverified

let:
  is_limited: system in ["1a", "1b", "4b"]
  wall_share_$d: either(analysis.wall_shear_share.$d, derived.lateral.rpa99.wall_shear_share.$d)

given: {zone: IIa, system: 1a}

rules:
  - id: rpa99.group
    clause: "3.2"
    title:
      en: Over 48 m or 300 occupants, the group is 1A or 1B
      fr: Au-delà de 48 m ou de 300 occupants, le groupe est 1A ou 1B
    basis: unverified
    when: either(h_N, 0) > 48 * m or either(site.seismic.occupants, 0) > 300
    check: group in ["1A", "1B"]
    examples:
      - {given: {h_N: 48.1 m, group: 1B}, expect: {status: pass}}
      - {given: {site.seismic.occupants: 301, group: "2"}, expect: {status: fail}}
      - {given: {h_N: 48 m, site.seismic.occupants: 300}, expect: {status: not_applicable}}

  - id: rpa99.site_class
    clause: "3.3"
    title: {en: Shear wave speed of the site class, fr: Vitesse des ondes de cisaillement du site}
    basis: single_source
    when: given(site.seismic.shear_wave_speed)
    check: site.seismic.shear_wave_speed >= least_wave_speed(soil)
    unit: m/s
    examples:
      - {given: {soil: S2, site.seismic.shear_wave_speed: 400 m/s}, expect: {status: pass}}
      - {given: {soil: S3, site.seismic.shear_wave_speed: 199 m/s}, expect: {status: fail}}

  - id: rpa99.system_levels
    clause: "3.4"
    title: {en: Number of storeys for the bracing system, fr: Nombre de niveaux du système de contreventement}
    basis: unverified
    when: is_limited
    check: levels <= most_levels(system, zone)
    examples:
      - {given: {levels: 4}, expect: {status: pass}}
      - {given: {levels: 5}, expect: {status: fail, capacity: 4}}

  - id: rpa99.system_height
    clause: "3.4"
    title: {en: Height for the bracing system, fr: Hauteur du système de contreventement}
    basis: unverified
    when: is_limited
    check: h_N <= most_height(system, zone)
    unit: m
    examples:
      - {given: {h_N: 14 m}, expect: {status: pass}}
      - {given: {h_N: 14.1 m}, expect: {status: fail, capacity: 14}}

  - id: rpa99.wall_gravity_share
    clause: "3.4"
    title:
      en: In a dual system, walls carry at most 20 % of the weight
      fr: En système mixte, les voiles portent au plus 20 % des charges verticales
    basis: unverified
    when: system in ["4a", "4b"]
    check: either(analysis.wall_gravity_share, derived.lateral.wall_gravity_share) <= 0.20
    given: {system: 4a}
    examples:
      - {given: {analysis.wall_gravity_share: 0.20}, expect: {status: pass}}
      - {given: {analysis.wall_gravity_share: 0.21}, expect: {status: fail}}

  - id: rpa99.frame_shear_share.$d
    clause: "3.4"
    title:
      en: "In system 4a, frames take at least 25 % of the shear along $d"
      fr: "En système 4a, les portiques reprennent au moins 25 % de l'effort selon $d"
    basis: unverified
    when: system == "4a"
    check: wall_share_$d <= 0.75
    given: {system: 4a}
    examples:
      - {given: {wall_share_$d: 0.75}, expect: {status: pass}}
      - {given: {wall_share_$d: 0.76}, expect: {status: fail}}

  - id: rpa99.system_bracing.$d
    clause: "3.4"
    title:
      en: "Along $d, walls take none of the shear in systems 1a and 1b, some in 4a, and all in 2, 3 and 4b"
      fr: "Selon $d, les voiles ne reprennent rien en systèmes 1a et 1b, une part en 4a, et tout en 2, 3 et 4b"
    basis: unverified
    when: given(wall_share_$d) and not system in ["5", "6"]
    check: >-
      wall_share_$d <= 0 if is_pure_frame else wall_share_$d > 0 if system == "4a"
      else wall_share_$d >= least_wall_share
    examples:
      - {given: {wall_share_$d: 0}, expect: {status: pass}}
      - {given: {wall_share_$d: 0.3}, expect: {status: fail}}
      - {given: {wall_share_$d: 0, system: 4a}, expect: {status: fail}}
      - {given: {wall_share_$d: 0.99, system: "2"}, expect: {status: pass}}
      - {given: {wall_share_$d: 0.98, system: 4b}, expect: {status: fail}}

  - id: rpa99.backup_frames.$d
    clause: "3.4"
    title:
      en: "In system 4b and zone III, the frames' forces hold 25 % of each storey's shear along $d"
      fr: "En système 4b et zone III, les efforts des portiques comptent 25 % de l'effort d'étage selon $d"
    basis: unverified
    when: system == "4b" and zone == "III"
    check: analysis.frame_design_share.$d >= 0.25
    given: {system: 4b, zone: III}
    examples:
      - {given: {analysis.frame_design_share.$d: 0.25}, expect: {status: pass}}
      - {given: {analysis.frame_design_share.$d: 0.24}, expect: {status: fail}}
      - {expect: {status: incomplete}}
      - {given: {zone: IIb}, expect: {status: not_applicable}}

  - id: rpa99.damping
    clause: table 4.2
    title: {en: Damping for the bracing system, fr: Amortissement du système de contreventement}
    basis: single_source
    when: given(xi)
    check: xi <= (7 * percent if system in ["1a", "1b"] else 10 * percent)
    unit: "%"
    examples:
      - {given: {xi: 10 %, system: "2"}, expect: {status: pass, capacity: 10}}
      - {given: {xi: 10 %}, expect: {status: fail, capacity: 7}}

  - id: rpa99.imposed_fraction
    clause: table 4.5
    title:
      en: Least share of the imposed load in the seismic weight
      fr: Part minimale des charges d'exploitation dans le poids sismique
    basis: single_source
    when: given(beta_i)
    check: beta_i >= 0.20
    given: {own_share: [null, null]}
    examples:
      - {given: {beta: 0.2}, expect: {status: pass}}
      - {given: {beta: 0.19}, expect: {status: fail}}
      - {given: {beta: 0.2, own_share: [null, 0.1]}, expect: {status: fail, capacity: 0.1}}

  - id: rpa99.least_quality.$d
    clause: table 4.4
    title:
      en: "The quality factor along $d covers the criteria not observed"
      fr: "Le facteur de qualité selon $d couvre les critères non observés"
    basis: single_source
    when: given(Q_given_$d)
    check: Q_given_$d >= Q_least
    given: {regular_plan: false, regular_elevation: false}
    examples:
      - {given: {Q_given_$d: 1.1}, expect: {status: pass, demand: 1.1}}
      - given:
          Q_given_$d: 1.3
          bracing_lines: false
          redundancy: false
          material_control: false
          site_control: false
        expect: {status: fail, demand: 1.35}
        tolerance: 0.0001
