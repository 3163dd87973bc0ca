applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet, punching]

parameters:
  working_life:
    title: {en: Design working life in years, fr: Durée d'utilisation en années}
    clause: Table 4.3N
    choices: [50, 100]
    default: 50
  slab_class_reduction:
    title: {en: Structural classes taken off for a slab, fr: Classes structurales retranchées pour une dalle}
    clause: Table 4.3N
    default: 1
    max: 1
  dc_dev:
    title: {en: Allowance for deviation, fr: Tolérance d'exécution}
    clause: 4.4.1.3(1)
    basis: single_source
    default: 10 mm
    unit: mm
    max: 30
  c_blinding:
    title: {en: Least cover on prepared ground, fr: Enrobage minimal sur sol préparé}
    clause: 4.4.1.3(4)
    default: 40 mm
    unit: mm
  c_soil:
    title: {en: Least cover directly against soil, fr: Enrobage minimal au contact du sol}
    clause: 4.4.1.3(4)
    default: 75 mm
    unit: mm

tables:
  durability_cover:
    clause: Table 4.4N
    basis: single_source
    unit: mm
    interpolate: true
    values:
      X0: {1: 10, 2: 10, 3: 10, 4: 10, 5: 15, 6: 20}
      XC1: {1: 10, 2: 10, 3: 10, 4: 15, 5: 20, 6: 25}
      XC2: &humid {1: 10, 2: 15, 3: 20, 4: 25, 5: 30, 6: 35}
      XC3: *humid
      XC4: {1: 15, 2: 20, 3: 25, 4: 30, 5: 35, 6: 40}
      XD1: &airborne {1: 20, 2: 25, 3: 30, 4: 35, 5: 40, 6: 45}
      XS1: *airborne
      XD2: &immersed {1: 25, 2: 30, 3: 35, 4: 40, 5: 45, 6: 50}
      XS2: *immersed
      XD3: &splashed {1: 30, 2: 35, 3: 40, 4: 45, 5: 50, 6: 55}
      XS3: *splashed
  class_number:
    values: {S1: 1, S2: 2, S3: 3, S4: 4, S5: 5, S6: 6}
  class_lowering_fck:
    clause: Table 4.3N
    basis: unverified
    unit: MPa
    values: {X0: 30, XC1: 30, XC2: 35, XC3: 35, XC4: 40, XD1: 40, XD2: 40, XS1: 40, XD3: 45, XS2: 45, XS3: 45}
  least_fck:
    clause: Table E.1N
    basis: unverified
    unit: MPa
    values: {X0: 12, XC1: 20, XC2: 25, XC3: 30, XC4: 30, XD1: 30, XD2: 30, XD3: 35, XS1: 30, XS2: 35, XS3: 35,
             XF1: 30, XF2: 25, XF3: 30, XF4: 30, XA1: 30, XA2: 30, XA3: 35}

rules:
  - id: ec2.member.materials
    clause: 3.1.2(2), 3.2.2(3)
    title: {en: Materials within the code's range, fr: Matériaux dans le domaine du règlement}
    basis: single_source
    applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]
    valid:
      - test: fck <= 90 * MPa
        reason: {en: the code stops at C90/105, fr: le règlement s'arrête au C90/105}
      - test: 400 * MPa <= min(fyk, fyk_t) and max(fyk, fyk_t) <= 600 * MPa and ribbed
        reason:
          en: the code covers ribbed bars of 400 to 600 MPa
          fr: le règlement couvre les barres à haute adhérence de 400 à 600 MPa
    check: fck >= 12 * MPa
    unit: MPa
    given: {fck: 30 MPa, fyk: 500 MPa, ribbed: true}
    examples:
      - {given: {fck: 90 MPa, fyk: 600 MPa}, expect: {status: pass, demand: 12, capacity: 90}}
      - {given: {fck: 10 MPa, fyk: 400 MPa}, expect: {status: fail}}
      - {given: {fck: 91 MPa}, expect: {status: out_of_scope}}
      - {given: {fyk_t: 399 MPa}, expect: {status: out_of_scope}}
      - {given: {fyk: 601 MPa}, expect: {status: out_of_scope}}

  - id: ec2.member.strength_class
    clause: 4.2, E.1
    title: {en: Least concrete class for the exposure, fr: Classe minimale de béton pour l'exposition}
    basis: unverified
    applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet, punching, pad_footing, strip_footing]
    let:
      fck_min: max(least_fck(exposure), least_fck(attack) if given(attack) else 0) -> MPa
    check: fck >= fck_min
    unit: MPa
    examples:
      - {given: {exposure: XS1, fck: 30 MPa}, expect: {status: pass, demand: 30}}
      - {given: {exposure: XC2, attack: XA3, fck: 30 MPa}, expect: {status: fail, demand: 35}}
      - {given: {fck: 30 MPa}, expect: {status: incomplete}}
      - {kind: pad_footing, given: {exposure: XC2, attack: XA2, fck: 25 MPa}, expect: {status: fail, demand: 30}}

  - id: ec2.member.cover
    clause: 4.4.1
    title: {en: Nominal cover, fr: Enrobage nominal}
    basis: single_source
    applies_to: [beam, joist, hollow_floor, lintel, column, wall, slab, stair, parapet]
    let:
      S: class_for(slab_like)
      c_min_dur: durability_cover(exposure, S) -> mm
      c_min_b: (max(phi_t, phi_l - phi_t) if given(phi_t) else phi_l) + (5 * mm if c_g > 32 * mm else 0) -> mm
      c_needed: cover_for(c_min_b, c_min_dur) -> mm
    check: c_nom >= c_needed
    unit: mm
    given: {phi_l: 16 mm, phi_t: 8 mm, fck: 30 MPa, exposure: XS1, cover: 45 mm}
    examples:
      - {working: 35 + 10, expect: {status: pass, demand: 45}}
      - {given: {cover: 30 mm}, expect: {status: fail, demand: 45, capacity: 30}}
      - {given: {fck: 40 MPa}, working: class S3 gives 30 + 10, expect: {S: 3, demand: 40, status: pass}}
      - {given: {slab_like: true}, expect: {S: 3, demand: 40, status: pass}}
      - {given: {working_life: 100}, expect: {S: 6, demand: 55, status: fail}}
      - {given: {structural_class: S5, fck: 50 MPa}, expect: {demand: 50, status: fail}}
      - {given: {exposure: XC1, phi_l: 32 mm, c_g: 40 mm}, working: 32 - 8 + 5 + 10, expect: {demand: 39, status: pass}}
      - {given: {exposure: XC2, cast_against: blinding}, expect: {demand: 40, status: pass}}
      - {given: {exposure: XC2, cast_against: soil}, expect: {demand: 75, status: fail}}
      - {given: {exposure: XC1, phi_l: 32 mm, c_g: 32 mm}, expect: {demand: 34, status: pass}}
      - {given: {c_min_dur: 5 mm, phi_l: 8 mm}, expect: {demand: 20, status: pass}}
      - {given: {structural_class: S1}, expect: {demand: 30}}
      - {given: {structural_class: S2}, expect: {demand: 35}}
      - {given: {structural_class: S3}, expect: {demand: 40}}
      - {given: {structural_class: S4}, expect: {demand: 45}}
      - {given: {structural_class: S6}, expect: {demand: 55}}
