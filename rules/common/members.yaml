# What every reinforced member defines. The files beside this one add each family's geometry.
applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]

define:
  fyk_t: link_steel.fyk if given(link_steel.fyk) else fyk -> MPa
  ribbed:
    value: not bars.plain and (steel.ribbed if given(steel.ribbed) else fyk >= 400 * MPa)
    note:
      en: Unless the model says, steel below 400 MPa is taken as plain
      fr: Sauf indication, un acier de moins de 400 MPa est supposé lisse
  c_g:
    value: concrete.aggregate if given(concrete.aggregate) else 25 * mm
    unit: mm
    note:
      en: Largest aggregate; 25 mm unless the concrete says
      fr: Plus gros granulat ; 25 mm si le béton ne le précise pas
