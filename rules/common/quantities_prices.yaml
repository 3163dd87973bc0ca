# The price list goes into the report, so that two reports are enough to compare their costs.
applies_to: building
service: foundations
variants:
  - {item: concrete, en: a cubic metre of concrete, fr: du mètre cube de béton}
  - {item: formwork, en: a square metre of formwork, fr: du mètre carré de coffrage}
  - {item: steel, en: a kilogram of steel, fr: du kilogramme d'acier}

quantities:
  - id: quantities.price.$item
    clause: Price list
    title: {en: Price of $en, fr: Prix $fr}
    basis: corroborated
    value: prices.$item
    examples: [{given: {prices.$item: 120}, expect: {value: 120}}]

  - id: quantities.kind_price.$item
    clause: Price list
    title: {en: "Price of $en, for one kind", fr: "Prix $fr, pour un type d'élément"}
    basis: corroborated
    each: true
    value: prices.kinds.$item
    examples: [{given: {prices.kinds.$item: 150}, expect: {value: 150}}]

  - id: quantities.line_cost
    clause: Price list
    title: {en: Cost of a line of the bill, fr: Montant d'une ligne du devis}
    basis: corroborated
    each: true
    value: prices.lines.quantity * prices.lines.price
    examples:
      - {given: {prices.lines.quantity: 46.72, prices.lines.price: 43875}, expect: {value: 2049840}}

  - id: foundation.footprint
    clause: Geometry
    title: {en: Footprint of the building, fr: Emprise du bâtiment}
    basis: corroborated
    value: site.plan.x * site.plan.y
    unit: m2
    examples: [{given: {site.plan.x: 24.55 m, site.plan.y: 11.45 m}, expect: {value: 281.1}}]
