applies_to: wall
service: wind_seismic

quantities:
  - id: rpa2024.wall.equivalent_inertia
    clause: analysis
    title:
      en: Inertia of the solid wall whose top sways as much as this line of bracing's
      fr: Inertie du voile plein de même flèche en tête que cette file de contreventement
    basis: single_source
    value: derived.lateral.rpa2024.equivalent_inertia
    unit: m4
    examples: [{given: {derived.lateral.rpa2024.equivalent_inertia: 16 m4}, expect: {value: 16}}]
