# Slabs, stairs and parapets: every force is for one metre of width.
applies_to: [slab, stair, parapet]

define:
  h_m: h -> cm
  N_T: 0 kgf
  sideways: false
  sigma_b: sigma_bM -> bar
  sigma_a: sigma_aM -> bar

valid:
  test: max(abs(My), abs(T)) <= negligible_stress * b * h**2 / 6 and abs(Vy) <= negligible_stress * B
  reason:
    en: A strip takes M, V and N; give one row for each `direction`, with the twisting moment added
    fr: Une bande reprend M, V et N ; donnez une ligne par `direction`, moment de torsion compris

given:
  {fck: 275 kgf/cm2, fyk: 4200 kgf/cm2, phi_l: 8 mm, h: 13 cm, d_bottom: 11 cm, d_top: 11 cm,
   A_bottom: 2.513 cm2, A_top: 0 cm2, construction_joint: false, cantilever: false, M: 650 kgf.m}

rules:
  - id: ccba68.slab.steel_stress
    clause: art. 10
    title: {en: Stress of the steel in tension, fr: Contrainte de l'acier tendu}
    basis: single_source
    situations: [first_kind, second_kind]
    check: sigma_a <= sigma_a_lim
    unit: bar
    examples:
      - expect: {status: pass, y: 2.527 cm, demand: 2546 kgf/cm2, capacity: 2800 kgf/cm2}
        working: 50 y² + 37.7 y − 414.7 = 0; 65000 / (2.513 × 10.158)
      - {given: {M: 750 kgf.m}, expect: {status: fail}}
      - {given: {My: 10 kN.m}, expect: {status: out_of_scope}}
      - {given: {My: 0.14 kN.m}, expect: {status: pass}}
      - {given: {My: 0.142 kN.m}, expect: {status: out_of_scope}}

  - id: ccba68.slab.concrete_stress
    clause: art. 9
    title: {en: Compression of the concrete, fr: Compression du béton}
    basis: single_source
    situations: [first_kind, second_kind]
    valid:
      test: stocky or sigma_b > sigma_b_lim
      reason:
        en: It is slender and in compression; describe it as a wall
        fr: L'élément est élancé et comprimé ; décrivez-le comme un mur
    check: sigma_b <= sigma_b_lim
    unit: bar
    examples:
      - {expect: {status: pass, demand: 50.6 kgf/cm2, capacity: 137.5 kgf/cm2}}
      - {given: {M: 1800 kgf.m}, expect: {status: fail}}

  - id: ccba68.slab.shear
    clause: art. 27
    title: {en: Shear with no links, fr: Effort tranchant sans armatures d'âme}
    basis: single_source
    situations: [first_kind, second_kind]
    let:
      tau_b: abs(V) / (b * z) -> bar
    valid:
      test: >-
        tau_b <= negligible_stress or tau_b > tau_slab
        or (not construction_joint and -N <= negligible_stress * B)
      reason:
        en: The limit holds for a slab cast with no joint through its depth, and not in tension
        fr: La limite vaut pour une dalle non tendue, coulée sans reprise dans son épaisseur
    check: tau_b <= tau_slab
    unit: bar
    examples:
      - {given: {V: 1083 kgf}, expect: {status: pass, demand: 1.125 kgf/cm2, capacity: 6.795 kgf/cm2}}
      - {given: {V: -7000 kgf}, expect: {status: fail}}
      - {given: {V: -7000 kgf, situation: second_kind}, expect: {status: pass}}
      - {given: {V: 1083 kgf, construction_joint: true}, expect: {status: out_of_scope}}

  - id: ccba68.slab.punching
    clause: art. 39
    title: {en: Punching under a concentrated load, fr: Poinçonnement sous une charge localisée}
    basis: single_source
    applies_to: [slab, stair]
    situations: [first_kind, second_kind]
    when: forces.P != 0
    let:
      p_c: 2 * (patch.a + patch.b + 2 * h) -> cm
    check: 1.5 * abs(forces.P) / (p_c * h) <= 1.2 * k_s * sigma_bt
    unit: bar
    given: {h: 15 cm, patch.a: 10 cm, patch.b: 10 cm}
    examples:
      - {given: {forces.P: 2 tf}, expect: {status: pass, demand: 2 kgf/cm2, capacity: 7.09 kgf/cm2}}
      - {given: {forces.P: 7.2 tf}, expect: {status: fail}}

  - id: ccba68.slab.minimum_steel
    clause: art. 52
    title: {en: Least steel of the face in tension, fr: Condition de non-fragilité}
    basis: single_source
    situations: [first_kind, second_kind]
    when: M != 0
    check: k_panel * A_fragile <= A_s
    unit: cm2
    examples:
      - {expect: {status: pass, demand: 1.068}, working: 0.69 × 100 × 11 × 5.909 / 4200}
      - {given: {M: -100 kgf.m}, expect: {status: fail}}
      - {given: {span: 4 m, long_span: 5 m}, expect: {status: pass, k_panel: 0.6}}
      - {given: {span: 4 m, long_span: 5 m, forces.direction: y}, expect: {status: pass, k_panel: 0.45}}
      - {given: {span: 4 m, long_span: 9.9 m}, expect: {k_panel: 0.798}}
      - {kind: parapet, expect: {k_panel: 1}}
