applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]

parameters:
  aggregate_clearance:
    title: {en: Clearance beyond the largest aggregate, fr: Marge ajoutée au plus gros granulat}
    clause: 8.2(2)
    default: 5 mm
    unit: mm

define:
  gap_min: max(phi_l, c_g + aggregate_clearance, 20 * mm) -> mm
  # As if all of a mesh's bars were its smallest, which sets them closest.
  mesh_gap(area, phi): max(pi * phi**2 / (4 * area) - phi, 0) if area > 0 else 1 * m
  # 8.4.2(2): bond gains nothing above C60.
  bond_strength(eta_1, phi): >-
    2.25 * eta_1 * min((132 - phi / mm) / 100, 1) * alpha_ct * min(fctk_005, 3.05 * MPa) / gamma_c
  c_d: min(c_nom + phi_t, gap / 2) -> mm
  hooked: given(anchorage.hooked) and anchorage.hooked
  alpha_2(phi, free): clamp(1 - 0.15 * (c_d - free * phi) / phi, 0.7, 1) if in_tension else 1
  alpha_12(phi): (0.7 if in_tension and c_d > 3 * phi else 1) * alpha_2(phi, 3) if hooked else alpha_2(phi, 1)

let:
  eta_1: 0.7 if bond_poor else 1
  f_bd: bond_strength(eta_1, phi_bond) -> MPa
  l_b_rqd: phi_bond * fyd_0 / (4 * f_bd) -> cm

given: {fck: 30 MPa, fyk: 500 MPa, phi_l: 20 mm, phi_bottom: 20 mm, phi_top: 12 mm, h: 50 cm}

rules:
  - id: ec2.member.bar_gap
    clause: "8.2"
    title: {en: Clear distance between bars, fr: Distance libre entre les barres}
    basis: single_source
    check: gap >= gap_min
    unit: mm
    examples:
      - {given: {gap: 30 mm}, expect: {status: pass, demand: 30}}
      - {given: {gap: 30 mm, phi_l: 32 mm}, expect: {status: fail, demand: 32}}
      - {given: {gap: 19 mm, phi_l: 12 mm, c_g: 10 mm}, expect: {status: fail, demand: 20}}
      - given: {b: 30 cm, b_w: 30 cm, cover: 3 cm, phi_t: 8 mm, bars.bottom_layer.count: 3,
                bars.bottom_layer.width: 6 cm, bars.top_layer.count: 1, bars.top_layer.width: 12 mm}
        working: (300 - 76 - 60) / 2
        expect: {status: pass, capacity: 82, gap_top: 300 mm}
      - kind: parapet
        given: {bars.vertical.area_per_m: 7.854 cm2/m, bars.vertical.smallest: 10 mm}
        working: HA10 e=10
        expect: {status: pass, capacity: 90}

  - id: ec2.member.anchorage
    clause: "8.4"
    title: {en: Anchorage length, fr: Longueur d'ancrage}
    basis: single_source
    when: given(anchorage.length) and not on_end_support
    let:
      # The factors never fall under 0.49 in tension or 1 in compression, so 0.3 and 0.6 l_b_rqd never govern.
      l_bd: max(alpha_12(phi_bond) * l_b_rqd, 10 * phi_l, 100 * mm) -> cm
    check: anchorage.length >= l_bd
    unit: cm
    given: {anchorage.length: 75 cm, c_d: 20 mm}
    examples:
      - {working: 20 x 434.8 / (4 x 3.041), expect: {status: pass, demand: 71.48}}
      - {given: {phi_top: 20 mm}, working: 71.48 / 0.7, expect: {status: fail, demand: 102.1}}
      - {given: {phi_top: 20 mm, h: 25 cm, c_d: 40 mm}, working: 0.85 x 71.48, expect: {status: pass, demand: 60.76}}
      - {given: {anchorage.hooked: true, c_d: 70 mm}, working: 0.7 x 0.925 x 71.48, expect: {status: pass, demand: 46.28}}
      - {given: {phi_l: 40 mm, fck: 90 MPa}, working: 40 x 434.8 / (4 x 0.92 x 4.575), expect: {status: fail, demand: 103.3}}
      - {given: {anchorage.hooked: true, c_d: 59 mm}, expect: {status: pass, demand: 71.48}}
      - {given: {anchorage.hooked: true, c_d: 61 mm}, working: 0.7 x 0.9925 x 71.48, expect: {status: pass, demand: 49.66}}
      - {given: {c_d: 80 mm}, working: 0.7 x 71.48, expect: {status: pass, demand: 50.04}}
      - {kind: column, expect: {status: pass, demand: 71.48}}
      - {given: {l_b_rqd: 5 cm}, expect: {status: pass, demand: 20}}
      - {given: {l_b_rqd: 5 cm, phi_l: 8 mm}, expect: {status: pass, demand: 10}}
      - {given: {phi_top: 14.2 mm}, expect: {status: pass, bond_poor: true}}

  - id: ec2.member.lap
    clause: 8.7.2, 8.7.3
    title: {en: Lap length, fr: Longueur de recouvrement}
    basis: single_source
    when: given(lap)
    let:
      alpha_6: clamp(sqrt(lapped_share / 0.25), 1, 1.5) if given(lapped_share) else 1.5
      l_apart: >-
        lap_gap - phi_l if given(lap_gap) and lap_gap - phi_l > min(4 * phi_l, 50 * mm) else 0 -> cm
      l_lap: >-
        max(alpha_2(phi_bond, 1) * alpha_6 * l_b_rqd, 15 * phi_l, 200 * mm) + l_apart -> cm
    check: lap >= l_lap
    unit: cm
    given: {lap: 100 cm, cover: 3 cm, phi_t: 8 mm, gap: 40 mm}
    examples:
      - {working: 1.5 x 71.48, expect: {status: fail, demand: 107.2}}
      - {given: {lapped_share: 33 %}, working: 1.149 x 71.48, expect: {status: pass, demand: 82.12}}
      - {given: {lapped_share: 20 %, lap_gap: 8 cm}, expect: {status: pass, demand: 77.48}}
      - {given: {l_b_rqd: 10 cm}, expect: {status: pass, demand: 30}}
      - given: {gap: 60 mm, lapped_share: 100 %}
        working: 0.925 x 1.5 x 71.48
        expect: {status: pass, c_d: 30 mm, demand: 99.18}
      - {given: {phi_l: 10 mm, l_b_rqd: 5 cm, lap_gap: 5.1 cm}, working: 20 + 4.1, expect: {status: pass, demand: 24.1}}
      - {given: {l_b_rqd: 5 cm, lap_gap: 7.1 cm}, working: 30 + 5.1, expect: {status: pass, demand: 35.1}}
