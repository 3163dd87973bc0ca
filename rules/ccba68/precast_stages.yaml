# Each stage of a precast piece is a cracked rectangle, under loads of the first kind.
applies_to: [precast_flight, precast_plank]

variants:
  - {stage: flight.lifting, kind: precast_flight, M: M_lifting, A: A_low, d: d, worked: 440.2,
     h: thickness, strength: sigma_lifting, en: between the hooks while lifting, fr: entre crochets au levage}
  - {stage: flight.overhang, kind: precast_flight, M: M_overhang, A: A_back, d: d_back, worked: 57.58,
     h: thickness, strength: sigma_lifting, en: at the hooks while lifting, fr: au droit des crochets au levage}
  - {stage: flight.span, kind: precast_flight, M: M_end, A: A_low, d: d_end, worked: 1350,
     h: h_end, strength: sigma_28, en: in the finished flight, fr: de la volée en service}
  - {stage: nib.root, kind: precast_flight, M: M_nib, A: nib.bars.area, d: nib.d, worked: 756,
     h: nib.thickness, strength: sigma_28, en: at the root of the nib, fr: à la naissance du becquet}
  - {stage: plank.lifting, kind: precast_plank, M: M_lifting, A: A_low, d: d, worked: 220.2,
     h: thickness, strength: sigma_lifting, en: between the hooks while lifting, fr: entre crochets au levage}
  - {stage: plank.overhang, kind: precast_plank, M: M_overhang, A: A_back, d: d_back, worked: 28.8,
     h: thickness, strength: sigma_lifting, en: at the hooks while lifting, fr: au droit des crochets au levage}
  - {stage: plank.casting, kind: precast_plank, M: M_casting, A: A_low, d: d, worked: 205.9,
     h: thickness, strength: sigma_lifting, en: in the span while casting, fr: en travée au coulage}
  - {stage: plank.props, kind: precast_plank, M: M_props, A: A_back, d: d_back, worked: 205.9,
     h: thickness, strength: sigma_lifting, en: over the props while casting, fr: sur étais au coulage}
  - {stage: plank.span, kind: precast_plank, M: M_end, A: A_low, d: d_end, worked: 1080,
     h: h_end, strength: sigma_28, en: in the finished span, fr: en travée en phase finale}
  - {stage: plank.support, kind: precast_plank, M: M_support, A: A_topping, d: d_end, worked: 540,
     h: h_end, strength: sigma_28, en: over the finished supports, fr: sur appuis en phase finale}

# `worked` is each stage's moment in kgf.m for this piece. It weighs 499.9 kgf/m2 as a flight and
# 250 as a plank, carries 610 while casting, and 1000 once finished.
given:
  {fyk: 4200 kgf/cm2, phi_l: 8 mm, width: 1.2 m, span: 3 m, thickness: 10 cm, topping: 8 cm,
   going: 30 cm, rise: 17 cm, g: 700 kgf/m2, q: 250 kgf/m2, props: 1, continuous: true,
   nib.length: 15 cm, hooks.inset: 40 cm, hooks.sling_angle: 60 deg}

rules:
  - id: ccba68.${stage}_steel
    clause: art. 10
    title: {en: Steel stress $en, fr: Contrainte de l'acier $fr}
    basis: single_source
    applies_to: $kind
    when: $M > 0
    let:
      y: neutral_axis($A, $d) -> cm
      sigma_a: $M / (some($A) * ($d - y / 3)) -> bar
    check: sigma_a <= sigma_a_lim
    unit: bar
    given: {$A: 3.016 cm2, $d: 11 cm}
    examples:
      - {expect: {$M: $worked kgf.m}}
      - given: {$M: 780 kgf.m}
        expect: {status: pass, y: 2.527 cm, demand: 2546 kgf/cm2, capacity: 2800 kgf/cm2}
        tolerance: 0.001
        working: 60 y² + 45.24 y − 497.6 = 0; 78000 / (3.016 × 10.158)
      - {given: {$A: 0 cm2}, expect: {status: fail}}
      - given: {$A: 60 cm2}
        expect: {y: 7.374 cm}
        working: 60 y² + 900 y − 9900 = 0

  - id: ccba68.${stage}_concrete
    clause: art. 9
    title: {en: Concrete stress $en, fr: Compression du béton $fr}
    basis: single_source
    applies_to: $kind
    when: $M > 0
    let:
      y: neutral_axis($A, $d) -> cm
      sigma_b: 2 * $M / (width * y * ($d - y / 3)) -> bar
      sigma_b_lim: 2 * allowed_compression($strength, thin_factor($h, c_g)) -> bar
    check: sigma_b <= sigma_b_lim
    unit: bar
    given: {$M: 780 kgf.m, $A: 3.016 cm2, $d: 11 cm, $h: 13 cm, $strength: 270 bar}
    examples:
      - {expect: {status: pass, demand: 50.6 kgf/cm2, capacity: 135}}
      - {given: {$strength: 90 bar}, expect: {status: fail, capacity: 45}}
