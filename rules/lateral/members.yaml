applies_to: [beam, lintel, column, wall]

define:
  fc28: concrete.fck
  fe: steel.fyk
