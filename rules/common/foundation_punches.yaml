# A column or wall on a raft. The soil's push inside the perimeter is not taken off.
applies_to: raft_column

define:
  h: thickness
  u_inner: 2 * (a + b + 2 * h) -> m
  u_edge: min(a + b + min(a, b) + 2 * h + 2 * overhang, u_inner) -> m
  u_corner: min(a + b + h + 2 * overhang, u_inner) -> m
  reach:
    value: min(a, b) + 2 * h
    unit: m
    note:
      en: An edge further than this is beyond the cone, and does not shorten the perimeter
      fr: Un bord plus éloigné est hors du cône et ne raccourcit pas le contour
  to_edge_a: a + h / 2 + gap_a if gap_a <= reach else u_inner -> m
  to_edge_b: b + h / 2 + gap_b if gap_b <= reach else u_inner -> m
  u_placed: min(u_inner, a + h + 2 * to_edge_b, b + h + 2 * to_edge_a, to_edge_a + to_edge_b) -> m
  Q:
    value: abs(N) if line_support else abs(N) + 6 * abs(M) / (a + h) + 6 * abs(My) / (b + h)
    unit: kN
    note:
      en: The centred load that strains the perimeter as much, at worst
      fr: Charge centrée qui sollicite autant le contour, au pire
  # A column that holds at a corner holds anywhere, so its place is asked for only if it matters.
  perimeter(strength): >-
    u_placed if given(gap_a) and not given(location)
    else u_inner if u_corner >= u_inner
    else u_corner if not given(location) and Q <= strength * u_corner * h
    else u_inner if location == "inner" else u_edge if location == "edge" else u_corner
