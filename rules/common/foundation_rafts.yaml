applies_to: raft

define:
  rectangular: not given(area) and not given(inertia) and not given(edge)
  A: length * width if rectangular else area -> m2
  v_x: length / 2 if rectangular else edge.x -> m
  v_y: width / 2 if rectangular else edge.y -> m
  L_x:
    value: length if rectangular else 6 * inertia.x / (A * v_x)
    unit: m
    note: {en: Side of the rectangle with the same kern, fr: Côté du rectangle de même noyau central}
  L_y: width if rectangular else 6 * inertia.y / (A * v_y) -> m
  V_ribs: sum(ribs.count * ribs.length * ribs.section.web * max(ribs.section.h - h, 0)) -> m3
  W_own: gamma_concrete * (A * h + V_ribs) -> kN
  B_0: min(L_x, L_y) -> m
  r_0: B_0 / max(L_x, L_y)
  B_e: min(L_e_x, L_e_y) -> m
  r_e: B_e / max(L_e_x, L_e_y)

  has_ribs: count(ribs.count > 0) > 0
  on_walls: given(panels.supports) and panels.supports == "walls"
  L_max:
    value: >-
      max(largest(panels.span if on_walls else panels.long_span),
      largest(ribs.longest) if has_ribs else 0)
    unit: m
    note: {en: Longest span between supports, fr: Plus grande portée entre appuis}
  h_total: max(smallest(ribs.section.h), h) if has_ribs else h -> m
  # The depth at which that span is pi / 2 elastic lengths.
  rigid_depth(E): cbrt((2 * L_max / pi)**4 * 3 * K_soil / E)

rules:
  - id: foundation.raft.buoyancy
    clause: Practice
    title: {en: Uplift by ground water, fr: Soulèvement sous la pression de l'eau}
    basis: corroborated
    when: D > z_high
    let:
      z_high: min(z_flood, z_w) if given(z_flood) else z_w -> m
      U: gamma_w * A * (D - z_high) -> kN
      G: permanent if given(permanent) else derived.loads.G_static -> kN
    check: 1.5 * U <= G + W
    unit: kN
    given: {A: 363.9 m2, D: 1.5 m, z_w: 0 m, W: 4548.75 kN}
    examples:
      - {given: {G: 44563.9 kN}, expect: {status: pass, demand: 8187.75, capacity: 49112.65}}
      - {given: {G: 3600 kN}, expect: {status: fail}}
      - {given: {z_w: 4 m}, expect: {status: not_applicable}}
      - {given: {z_w: 4 m, z_flood: 1 m, G: 0 kN}, expect: {status: pass, demand: 2729}}

  - id: foundation.raft.choice
    clause: Practice
    title:
      en: Footings would cover over half the footprint
      fr: Des semelles couvriraient plus de la moitié de l'emprise
    level: guidance
    basis: single_source
    let:
      S_building: footprint if given(footprint) else A -> m2
      share: S_needed / S_building -> %
    check: 0.5 <= share
    unit: "%"
    examples:
      - {given: {S_needed: 371.4 m2, footprint: 281.1 m2}, expect: {status: pass, demand: 50, capacity: 132.1}}
      - {given: {S_needed: 100 m2, A: 300 m2}, expect: {status: fail}}

  - id: foundation.raft.thickness
    clause: Practice
    title: {en: Thickness of the slab against its span, fr: Épaisseur de la dalle selon sa portée}
    level: guidance
    basis: corroborated
    check: L_max / 20 <= h
    unit: cm
    examples:
      - {given: {L_max: 6 m, h: 50 cm}, expect: {status: pass, demand: 30}}
      - {given: {L_max: 6 m, h: 25 cm}, expect: {status: fail}}

quantities:
  - id: foundation.raft.columns
    clause: Geometry
    title: {en: Columns and walls checked for punching, fr: Poteaux et voiles vérifiés au poinçonnement}
    basis: corroborated
    required: true
    when: not has_ribs and given(panels) and not all(on_walls)
    value: derived.foundation.columns
    examples:
      - {given: {has_ribs: false, panels: true, on_walls: false, derived.foundation.columns: 4}, expect: {value: 4}}

not_checked:
  - en: >-
      A flexible raft, which needs an analysis on springs; the bending of a raft as a whole; the
      panels and ribs that the model does not list
    fr: >-
      Radier souple, qui demande un calcul sur ressorts ; flexion d'ensemble du radier ; panneaux et
      nervures que le modèle ne décrit pas
