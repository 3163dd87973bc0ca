# Which method may be used, and what a modal analysis must show.
applies_to: building
variants: [{d: x}, {d: y}]
when: applies
valid:
  - test: known_zone and known_system
    reason:
      en: "RPA 2024 knows zones I to VI and systems 1 to 9"
      fr: "le RPA 2024 connaît les zones I à VI et les systèmes 1 à 9"

parameters:
  shear_tolerance:
    title:
      en: Rounding allowed between a firm's static base shear and the computed one
      fr: Arrondi admis entre l'effort statique à la base d'une analyse fournie et celui calculé
    default: 0.01
    max: 0.02

# For irregular buildings. 65 m and 200 storeys stand for "no further limit".
tables:
  static_height:
    clause: 4.1.2
    basis: single_source
    unit: m
    values:
      I: {1A: 65, 1B: 65, 2: 65, 3: 65}
      II: {1A: 65, 1B: 65, 2: 65, 3: 65}
      III: {1A: 11, 1B: 17, 2: 23, 3: 65}
      IV: {1A: 11, 1B: 17, 2: 23, 3: 65}
      V: {1A: 8, 1B: 11, 2: 17, 3: 17}
      VI: {1A: 8, 1B: 11, 2: 17, 3: 17}
  static_levels:
    clause: 4.1.2
    basis: single_source
    values:
      I: {1A: 200, 1B: 200, 2: 200, 3: 200}
      II: {1A: 200, 1B: 200, 2: 200, 3: 200}
      III: {1A: 3, 1B: 5, 2: 7, 3: 200}
      IV: {1A: 3, 1B: 5, 2: 7, 3: 200}
      V: {1A: 2, 1B: 3, 2: 5, 3: 5}
      VI: {1A: 2, 1B: 3, 2: 5, 3: 5}

define:
  static_allowed: >-
    h_N <= (32 * m if high_zone else 65 * m) and (regular_plan and regular_elevation
    or h_N <= static_height(zone, group) and levels <= static_levels(zone, group))
  is_modal: >-
    analysis.method == "modal" if given(analysis.method)
    else given(analysis.modes) or modelled and not static_allowed
  from_firm: analysed_under("rpa2024")
  V_least_$d: 0.8 * V_$d if is_modal else V_$d -> kN
  V_modal_$d: derived.lateral.rpa2024.modal_shear.$d
  modal_scale_$d: max(V_least_$d / V_modal_$d, 1)

given: {zone: VI, group: "2", system: "5", modelled: false}

rules:
  - id: rpa2024.method
    clause: "4.1"
    title:
      en: The static method is allowed, or the analysis is modal
      fr: La méthode statique est permise, ou l'analyse est modale
    basis: single_source
    check: static_allowed or is_modal
    given: {regular_plan: true, regular_elevation: true, levels: 5}
    examples:
      - {given: {h_N: 32 m}, expect: {status: pass}}
      - {given: {h_N: 32.1 m}, expect: {status: fail}}
      - {given: {h_N: 65 m, zone: III}, expect: {status: pass}}
      - {given: {h_N: 65.1 m, zone: I}, expect: {status: fail}}
      - {given: {h_N: 17 m, regular_plan: false}, expect: {status: pass}}
      - {given: {h_N: 17 m, regular_elevation: false, levels: 6}, expect: {status: fail}}
      - {given: {h_N: 80 m, analysis.method: modal}, expect: {status: pass}}

  - id: rpa2024.modal_mass.$d
    clause: "4.3"
    title:
      en: "The modes move 90 % of the mass along $d, or are many and short enough"
      fr: "Les modes mobilisent 90 % de la masse selon $d, ou sont assez nombreux et courts"
    basis: single_source
    # Étrier's own analysis keeps every mode.
    when: given(analysis.modes) and is_modal or not modelled and is_modal
    let:
      mass: sum(analysis.modes.mass_$d)
      K: count(analysis.modes.period > 0)
      enough_modes: K >= 3 * sqrt(levels) and smallest(analysis.modes.period) <= 0.20 * s
    valid:
      - test: mass <= 1.01
        reason:
          en: "the modes' masses add up to over 100 %: give each mode's own share, not the running sum"
          fr: "la somme des masses modales dépasse 100 % : donnez la part de chaque mode, non le cumul"
    check: mass >= 0.90 or enough_modes
    given: {analysis.method: modal, levels: 4, analysis.modes.period: [1 s, 0.5 s, 0.3 s]}
    examples:
      - {given: {analysis.modes.mass_$d: [0.7, 0.15, 0.05]}, expect: {status: pass}}
      - {given: {analysis.modes.mass_$d: [0.7, 0.15, 0.04]}, expect: {status: fail}}
      - {given: {analysis.modes.mass_$d: [0.7, 0.8, 0.85]}, expect: {status: out_of_scope}}
      - {given: {mass: 0.8, K: 6, analysis.modes.period: 0.2 s}, expect: {status: pass}}
      - {given: {mass: 0.8, K: 5, analysis.modes.period: 0.2 s}, expect: {status: fail}}
      - {given: {mass: 0.8, K: 6, analysis.modes.period: 0.21 s}, expect: {status: fail}}
      - {given: {mass: 1.01}, expect: {status: pass}}

  - id: rpa2024.modal_shear.$d
    clause: "4.3"
    title:
      en: "The modal base shear along $d reaches 80 % of the static one"
      fr: "L'effort modal à la base selon $d atteint 80 % de l'effort statique"
    basis: corroborated
    when: is_modal
    let:
      V_t: V_firm_$d if from_firm and given(V_firm_$d) else modal_scale_$d * V_modal_$d -> kN
    check: V_t >= V_least_$d
    unit: kN
    given: {analysis.method: modal, V_$d: 1000 kN}
    examples:
      - {given: {V_firm_$d: 800 kN}, expect: {status: pass, demand: 800}}
      - {given: {V_firm_$d: 799 kN}, expect: {status: fail}}
      - {given: {V_modal_$d: 640 kN}, expect: {status: pass, modal_scale_$d: 1.25}}
      - {given: {V_modal_$d: 900 kN}, expect: {status: pass, capacity: 900}}

  - id: rpa2024.static_shear.$d
    clause: 4.2.3
    title:
      en: "The firm's static analysis applies the whole base shear along $d"
      fr: "L'analyse statique fournie applique tout l'effort à la base selon $d"
    basis: corroborated
    when: from_firm and given(V_firm_$d) and not is_modal
    check: V_firm_$d >= (1 - shear_tolerance) * V_$d
    unit: kN
    given: {analysis.method: static, V_$d: 1000 kN}
    examples:
      - {given: {V_firm_$d: 990 kN}, expect: {status: pass}}
      - {given: {V_firm_$d: 989 kN}, expect: {status: fail}}

quantities:
  - id: rpa2024.modal_base_shear.$d
    clause: "4.3"
    title:
      en: "Base shear along $d from the storey model's modes, before scaling"
      fr: "Effort modal à la base selon $d du modèle à étages, avant majoration"
    basis: single_source
    when: given(V_modal_$d)
    value: V_modal_$d
    unit: kN
    examples: [{given: {V_modal_$d: 640 kN}, expect: {value: 640}}]
