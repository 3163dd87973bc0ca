# The recommended values, by category of use.
tables:
  occupancies:
    title: {en: Imposed loads, fr: Charges d'exploitation}
    clause: EN 1991-1-1 tables 6.2, 6.4, 6.8, 6.10
    basis: unverified
    unit: kN/m2
    values:
      roof: 0.4 # H
      terrace: 2.0 # I, over dwellings
      dwelling: 2.0 # A
      balcony: 2.5 # A
      stairs: 2.0 # A
      public_stairs: 5.0 # C3
      office: 3.0 # B
      classroom: 3.0 # C1
      restaurant: 3.0 # C1
      seated_assembly: 4.0 # C2
      hall: 5.0 # C3
      standing_assembly: 5.0 # C5
      shop: 5.0 # D2
      parking: 2.5 # F
      storage: 7.5 # E1
  imposed_psi:
    title: {en: Factors psi 0 to psi 2, fr: Coefficients psi 0 à psi 2}
    clause: EN 1990 table A1.1
    basis: single_source
    values:
      roof: {combination: 0, frequent: 0, quasi_permanent: 0}
      terrace: &homes {combination: 0.7, frequent: 0.5, quasi_permanent: 0.3}
      dwelling: *homes
      balcony: *homes
      stairs: *homes
      office: *homes
      public_stairs: &crowds {combination: 0.7, frequent: 0.7, quasi_permanent: 0.6}
      classroom: *crowds
      restaurant: *crowds
      seated_assembly: *crowds
      hall: *crowds
      standing_assembly: *crowds
      shop: *crowds
      parking: *crowds
      storage: {combination: 1, frequent: 0.9, quasi_permanent: 0.8}
  reducible_occupancies:
    title: {en: Loads reduced with the number of storeys, fr: Charges soumises à la dégression}
    clause: EN 1991-1-1 6.3.1.2(11)
    basis: unverified
    values: {dwelling: 1, office: 1, classroom: 1, shop: 1}
