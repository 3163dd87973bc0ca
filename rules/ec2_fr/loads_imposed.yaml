# The values of the French annex, by category of use.
tables:
  occupancies:
    title: {en: Imposed loads, fr: Charges d'exploitation}
    clause: NF EN 1991-1-1/NA
    basis: unverified
    unit: kN/m2
    values:
      roof: 0.8 # H
      terrace: 1.5 # I, over dwellings
      dwelling: 1.5 # A
      balcony: 3.5 # A
      stairs: 2.5 # A
      public_stairs: 4.0 # C3
      office: 2.5 # B
      classroom: 2.5 # C1
      restaurant: 2.5 # C1
      seated_assembly: 4.0 # C2
      hall: 4.0 # C3
      standing_assembly: 5.0 # C5
      shop: 5.0 # D2
      parking: 2.3 # F
      storage: 7.5 # E1
  reducible_occupancies:
    title: {en: Loads reduced with the number of storeys, fr: Charges soumises à la dégression}
    clause: NF EN 1991-1-1/NA 6.3.1.2(11)
    basis: unverified
    values: {dwelling: 1, office: 1}
