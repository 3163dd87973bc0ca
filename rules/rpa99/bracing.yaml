applies_to: wall
service: wind_seismic

quantities:
  - id: rpa99.wall.equivalent_inertia
    clause: analysis
    title:
      en: Inertia of the solid wall whose top sways as much as this line of bracing's
      fr: Inertie du voile plein de même flèche en tête que cette file de contreventement
    basis: single_source
    value: derived.lateral.rpa99.equivalent_inertia
    unit: m4
    examples: [{given: {derived.lateral.rpa99.equivalent_inertia: 16 m4}, expect: {value: 16}}]

  - id: rpa99.lintel.equivalent_inertia
    applies_to: lintel
    clause: analysis
    title:
      en: Equivalent inertia of the wall by the continuous medium, as a check by hand
      fr: Inertie équivalente du voile par le milieu continu, à titre de contrôle
    basis: single_source
    when: given(I_1)
    value: I_e
    unit: m4
    given: {I_1: 1.764 m4, I_2: 1.261 m4, A_1: 0.946 m2, A_2: 0.846 m2, pier_arm: 5.52 m}
    examples:
      - {given: {alpha_w: 18.15, psi_0: 0.63}, expect: {value: 15.887}, tolerance: 0.0005}
      - given: {Z: 28.58 m, h_storey: 3.01 m, span: 1 m, b_w: 20 cm, h: 79 cm}
        expect: {alpha_w: 18.17, psi_0: 0.612, value: 15.91}
      - given: {Z: 9 m, h_storey: 3 m, span: 2 m, b_w: 20 cm, h: 50 cm}
        expect: {alpha_w: 1.0192, psi_0: 0.1358}
        tolerance: 0.001
        working: psi_0 by finite differences on the coupled walls' equation
