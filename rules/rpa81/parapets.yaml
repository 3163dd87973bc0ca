applies_to: parapet
service: wind_seismic

define:
  W_p: derived.loads.G / m -> kgf/m
  F_p: site.seismic.rpa81.ZI * 0.8 * W_p -> kgf/m

quantities:
  - id: rpa81.parapet.force
    clause: 3.3.9, table 4
    title: {en: Seismic force on the parapet, fr: Force sismique sur l'acrotère}
    basis: single_source
    when: given(W_p) or not any(situation == "accidental")
    required: true
    value: F_p
    unit: kN/m
    examples: [{given: {W_p: 5 kN/m, site.seismic.rpa81.ZI: 0.6}, expect: {value: 2.4}}]
