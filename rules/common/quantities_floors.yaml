applies_to: [slab, stair]

define:
  S_plan: span * (width if given(width) else long_span) -> m2
