applies_to: [pad_footing, strip_footing, raft]
variants: [{dir: x}, {dir: y}]
when: applies

given: {zone: IIa, W_inf: 80 kN, M_x: 0 kN.m, M_y: 0 kN.m, v_x: 1 m, v_y: 1 m}

rules:
  - id: rpa99.foundation.eccentricity.$dir
    clause: 10.1.5
    title:
      en: The seismic resultant stays in the middle half, along $dir
      fr: Résultante sismique dans la moitié centrale, selon $dir
    basis: unverified
    situations: [accidental, second_kind]
    let:
      # A base that is pulled up has no resultant on it at all.
      e: M_$dir / N_inf if N_inf > 0 else v_$dir / max(N_inf / kN, 0) -> m
    check: e <= v_$dir / 2
    unit: m
    examples:
      - given: {N: 39250 kN, M_$dir: 125050 kN.m, v_$dir: 6.875 m}
        expect: {status: pass, demand: 3.18, capacity: 3.44}
      - {given: {N: 120 kN, M_$dir: 110 kN.m}, expect: {status: fail, demand: 0.55}}
      - {given: {N: -100 kN}, expect: {status: fail}}
      - {given: {N: 100 kN, situation: uls}, expect: {status: incomplete}}

  - id: rpa99.foundation.bearing
    clause: 10.1.4.1
    title: {en: Soil pressure against half the ultimate, fr: Contrainte du sol et moitié de la rupture}
    basis: unverified
    situations: [accidental, second_kind]
    when: given(q_u) or by_strength
    check: q_ref <= q_ultimate
    unit: kPa
    examples:
      - {given: {q_ref: 280 kPa, q_u: 600 kPa}, expect: {status: pass, capacity: 300}}
      - {given: {q_ref: 310 kPa, q_u: 600 kPa}, expect: {status: fail}}

not_checked:
  - clause: 10.1, 10.2, 10.3
    en: Whether every footing is tied in both directions; deep foundations, liquefaction and slopes.
    fr: La liaison de chaque semelle dans les deux sens ; fondations profondes, liquéfaction et pentes.
