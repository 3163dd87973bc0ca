# The bars that the model lists, each over the whole length or area of its element.
let:
  rho: 7850 kgf/m3
  c: cover if given(cover) else 0 -> cm
  # Links, as a volume for each metre: the legs, and the two runs that close them.
  hoops(legs, area, pitch, depth, breadth): >-
    area / pitch * (depth - 2 * c + 2 * (breadth - 2 * c) / legs) if legs > 0 else 0
  l_top: top_bar_length if given(top_bar_length) else span / 4 -> m
  A_through: bars.bottom.area + bars.top.area + 2 * bars.skin.area -> cm2
  A_links: hoops(links.legs, links.area, links.spacing, section.h, section.web) -> cm2
  V_span: (A_through + A_links) * span + (bars.left.area + bars.right.area) * l_top -> m3
  a_slab: >-
    bars.bottom_x.area_per_m + bars.bottom_y.area_per_m + bars.top_x.area_per_m
    + bars.top_y.area_per_m -> cm2/m
  a_stem: >-
    bars.earth.vertical.area_per_m + bars.earth.horizontal.area_per_m
    + bars.free.vertical.area_per_m + bars.free.horizontal.area_per_m -> cm2/m
  V_footing: >-
    (A_x + bars.top_x.area + bars.top_x.area_per_m * L_y) * (L_x - 2 * c)
    + (A_y + bars.top_y.area + bars.top_y.area_per_m * L_x) * (L_y - 2 * c) -> m3

quantities:
  - &steel
    id: quantities.steel
    applies_to: [beam, joist, lintel, tie_beam]
    clause: Geometry
    title:
      en: Steel, without laps, hooks, starters or waste
      fr: Acier, hors recouvrements, crochets, attentes et chutes
    basis: corroborated
    unit: kg
    value: rho * V_span
    examples:
      - given:
          {A_through: 10 cm2, span: 4 m, bars.left.area: 2 cm2, bars.right.area: 0 cm2, cover: 3 cm,
           links.legs: 2, links.area: 1 cm2, links.spacing: 20 cm, section.h: 46 cm, section.web: 26 cm}
        working: 0.785 x ((10 + 5 x 0.60) x 4 + 2 x 1)
        expect: {value: 42.39}
      - given:
          {bars.bottom.area: 3 cm2, bars.top.area: 2 cm2, bars.skin.area: 1 cm2, span: 4 m,
           bars.left.area: 8 cm2, bars.right.area: 0 cm2, cover: 5 cm, links.legs: 2, links.area: 1 cm2,
           links.spacing: 20 cm, section.h: 30 cm, section.web: 30 cm}
        expect: {A_through: 7 cm2, A_links: 2 cm2, l_top: 1 m}

  - <<: *steel
    applies_to: hollow_floor
    let:
      a_topping: topping.across.area_per_m + topping.along.area_per_m if given(topping) else 0 -> cm2/m
    value: rho * (V_span / (spacing if given(spacing) else b) + a_topping * span) * width
    examples:
      - given: {V_span: 0.0012 m3, spacing: 60 cm, a_topping: 2 cm2/m, span: 4 m, width: 5 m}
        expect: {value: 109.9}

  - <<: *steel
    applies_to: column
    let:
      A_ties: >-
        (pi * (b - 2 * c) * links.area / (links.legs * links.spacing) if links.legs > 0 else 0)
        if section.round else links.area / links.spacing * (b + h - 4 * c) -> cm2
    value: rho * (A_s + A_ties) * length
    examples:
      - given:
          {A_s: 16 cm2, length: 3 m, section.round: false, b: 30 cm, h: 30 cm, cover: 2.5 cm,
           links.area: 1 cm2, links.spacing: 10 cm}
        expect: {value: 49.46}
      - given:
          {A_s: 16 cm2, length: 3 m, section.round: true, b: 30 cm, h: 30 cm, cover: 5 cm, links.legs: 2,
           links.area: 1 cm2, links.spacing: 10 cm}
        expect: {A_ties: 3.142 cm2}
      - given:
          {A_s: 16 cm2, length: 3 m, section.round: false, b: 30 cm, h: 30 cm, cover: 5 cm, links.legs: 2,
           links.area: 1 cm2, links.spacing: 10 cm}
        expect: {A_ties: 4 cm2}

  - <<: *steel
    applies_to: wall
    value: rho * (A_s + a_h * length) * height
    examples: [{given: {A_s: 20 cm2, a_h: 5 cm2/m, length: 4 m, height: 3 m}, expect: {value: 94.2}}]

  - <<: *steel
    applies_to: parapet
    value: rho * (a_v + a_h) * length * height
    examples: [{given: {a_v: 3 cm2/m, a_h: 2 cm2/m, length: 10 m, height: 60 cm}, expect: {value: 23.55}}]

  - <<: *steel
    applies_to: slab
    value: rho * a_slab * S_plan
    examples: [{given: {a_slab: 10 cm2/m, S_plan: 20 m2}, expect: {value: 157}}]

  - <<: *steel
    applies_to: stair
    value: rho * a_slab * S_plan * hypot(1, rise / going)
    examples: [{given: {a_slab: 10 cm2/m, S_plan: 4 m2, rise: 18 cm, going: 24 cm}, expect: {value: 39.25}}]

  - <<: *steel
    applies_to: pad_footing
    value: rho * V_footing
    examples:
      - given:
          {A_x: 10 cm2, A_y: 8 cm2, L_x: 2.1 m, L_y: 1.6 m, cover: 5 cm, bars.top_x.area: 2 cm2,
           bars.top_x.area_per_m: 0, bars.top_y.area: 0, bars.top_y.area_per_m: 0}
        expect: {value: 28.26}
      - given:
          {A_x: 10 cm2, A_y: 10 cm2, L_x: 50 cm, L_y: 50 cm, cover: 10 cm, bars.top_x.area: 0,
           bars.top_x.area_per_m: 0, bars.top_y.area: 0, bars.top_y.area_per_m: 0}
        expect: {value: 4.71}

  - <<: *steel
    applies_to: strip_footing
    let:
      A_rib: >-
        rib.bars.bottom.area + rib.bars.top.area + 2 * rib.bars.skin.area
        + (rib.bars.left.area + rib.bars.right.area) / 4
        + hoops(rib.links.legs, rib.links.area, rib.links.spacing, rib.section.h, rib.section.web)
        if given(rib) else 0 -> cm2
    value: rho * (V_footing + A_rib * L_x)
    examples:
      - {given: {V_footing: 0.01 m3, A_rib: 20 cm2, L_x: 10 m}, expect: {value: 235.5}}
      - given:
          {V_footing: 0, L_x: 10 m, rib: true, rib.bars.bottom.area: 4 cm2, rib.bars.top.area: 4 cm2,
           rib.bars.skin.area: 2 cm2, rib.bars.left.area: 8 cm2, rib.bars.right.area: 8 cm2,
           rib.links.legs: 0}
        expect: {value: 125.6}
        working: 0.785 x (4 + 4 + 2 x 2 + 16 / 4) x 10

  - <<: *steel
    applies_to: raft
    let:
      A_rib: >-
        ribs.bars.bottom.area + ribs.bars.top.area + 2 * ribs.bars.skin.area
        + (ribs.bars.left.area + ribs.bars.right.area) / 4
        + hoops(ribs.links.legs, ribs.links.area, ribs.links.spacing, ribs.section.h, ribs.section.web)
        -> cm2
    value: rho * (a_slab * A + sum(ribs.count * ribs.length * A_rib))
    examples:
      - {given: {a_slab: 40 cm2/m, A: 100 m2, ribs.count: 2, ribs.length: 10 m, A_rib: 50 cm2}, expect: {value: 3925}}
      - given:
          {a_slab: 0, A: 100 m2, ribs.count: 1, ribs.length: 10 m, ribs.bars.bottom.area: 4 cm2,
           ribs.bars.top.area: 4 cm2, ribs.bars.skin.area: 2 cm2, ribs.bars.left.area: 8 cm2,
           ribs.bars.right.area: 8 cm2, ribs.links.legs: 0}
        expect: {value: 125.6}

  - <<: *steel
    applies_to: basement_wall
    value: rho * a_stem * height * length
    examples: [{given: {a_stem: 20 cm2/m, height: 3 m, length: 10 m}, expect: {value: 471}}]

  - <<: *steel
    applies_to: retaining_wall
    let:
      a_base: >-
        base.bars.bottom_x.area_per_m + base.bars.bottom_y.area_per_m + base.bars.top_x.area_per_m
        + base.bars.top_y.area_per_m -> cm2/m
    value: rho * (a_stem * height + a_base * B_0) * length
    examples:
      - {given: {a_stem: 20 cm2/m, height: 3 m, a_base: 20 cm2/m, B_0: 2 m, length: 10 m}, expect: {value: 785}}
