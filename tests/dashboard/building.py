"""A small building with one member for each figure."""

import yaml

MODEL = """\
project: block
codes: [bael91, rpa99]
materials:
  C25: {kind: concrete, fck: 25 MPa}
  FeE400: {kind: steel, fyk: 400 MPa}
defaults:
  {concrete: C25, steel: FeE400, cracking: low, construction_joint: false, early_loading: none,
   environment: indoor, cover: 2.5 cm}
prices: {concrete: 100, steel: 2, formwork: 10, currency: EUR}
site:
  soil: {allowable: 250 kPa, unit_weight: 18 kN/m3, depth: 1.5 m}
  seismic:
    {zone: IIa, group: "2", soil: S3, system: 1a, damping: 5 %, quality: 1.2,
     imposed_fraction: 0.2, regular: {plan: true, elevation: true}}
storeys:
  - {id: RDC, height: 3 m, g: 2600 kN, q: 450 kN, displacement: {x: 4 mm, y: 2 mm}}
  - {id: E1, height: 3 m, g: 2300 kN, q: 300 kN, displacement: {x: 11 mm, y: 5 mm}}
elements:
  B1:
    kind: beam
    storey: RDC
    span: 5 m
    section: {b: 25 cm, h: 50 cm, d: 45 cm}
    bars: {bottom: 3HA14, top: 3HA12}
    links: {legs: 2, diameter: 8 mm, spacing: 10 cm}
    loads: {g: 14 kN/m, q: 4 kN/m}
  P1:
    kind: column
    storey: E1
    length: 3 m
    buckling_length: 2.1 m
    section: {b: 30 cm, h: 30 cm, d: 26 cm}
    bars: {all: 8HA16}
    links: {legs: 2, diameter: 8 mm, spacing: 10 cm}
    forces:
      - {combination: ELU, situation: uls, N: 500 kN, M: 50 kN.m}
      - {combination: ELU2, situation: uls, N: 900 kN, M: -110 kN.m}
      - {combination: G+Q+E, situation: accidental, N: 300 kN, M: 70 kN.m}
  V1:
    kind: wall
    storey: RDC
    thickness: 20 cm
    length: 4 m
    height: 3 m
    buckling_length: 2.4 m
    bars: {vertical: HA10 e=20, horizontal: HA8 e=20, ends: 8HA14, end_length: 40 cm}
    forces: [{combination: G+E, situation: accidental, N: 900 kN, M: 1500 kN.m, V: 200 kN}]
  S1:
    kind: pad_footing
    length: 2 m
    width: 2 m
    thickness: 50 cm
    weight: 100 kN
    forces: [{combination: ELS, situation: sls, N: 200 kN, M: 150 kN.m}]
"""


def model():
    return yaml.safe_load(MODEL)
