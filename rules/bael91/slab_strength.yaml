# Slabs, stairs and parapets: every force is for one metre of width.
applies_to: [slab, stair, parapet]

valid:
  test: max(abs(My), abs(T)) <= negligible_stress * b * h**2 / 6 and abs(Vy) <= negligible_stress * B
  reason:
    en: A strip takes M, V and N; give one row for each `direction`, with the twisting moment added
    fr: Une bande reprend M, V et N ; donnez une ligne par `direction`, moment de torsion compris

given:
  {fck: 25 MPa, fe: 400 MPa, h: 50 cm, d_bottom: 45 cm, d_top: 45 cm, A_bottom: 21.99 cm2,
   A_top: 12.06 cm2, construction_joint: false, ribbed: true, phi_min: 16 mm}

rules:
  - id: bael91.slab.bending
    clause: A.4.3
    title: {en: Resistance in bending of one metre, fr: Résistance en flexion par mètre}
    basis: corroborated
    situations: [uls, accidental]
    when: M != 0 or N == 0
    check: abs(M) <= MRu
    unit: kN.m
    examples:
      - {given: {M: 200 kN.m}, expect: {status: pass, capacity: 323.5}, working: 764.9 × 0.423}
      - {given: {M: -200 kN.m}, expect: {status: fail, capacity: 182.6}, working: 419.5 × 0.4352}
      - {given: {M: 10 kN.m, My: 10 kN.m}, expect: {status: out_of_scope}}
      - {given: {M: 10 kN.m, My: 2.07 kN.m}, expect: {status: pass}}
      - {given: {M: 10 kN.m, My: 2.1 kN.m}, expect: {status: out_of_scope}}

  - id: bael91.slab.shear
    clause: A.5.2,2
    title: {en: Shear with no links, fr: Effort tranchant sans armatures d'âme}
    basis: corroborated
    situations: [uls, accidental]
    valid:
      test: >-
        tau_u <= negligible_stress or tau_u > tau_slab
        or (not construction_joint and -N <= negligible_stress * B)
      reason:
        en: The limit holds for a slab cast with no joint through its depth, and not in tension
        fr: La limite vaut pour une dalle non tendue, coulée sans reprise dans son épaisseur
    let:
      tau_u: abs(V) / (b * d) -> MPa
    check: tau_u <= tau_slab
    unit: MPa
    given: {V: -535.2 kN}
    examples:
      - {expect: {status: fail, demand: 1.189, capacity: 1.167}}
      - {given: {slab_shear: bael83}, expect: {status: pass, capacity: 1.25}}
      - {given: {V: 200 kN, construction_joint: true}, expect: {status: out_of_scope}}

  - id: bael91.slab.punching
    clause: A.5.2,42
    title: {en: Punching under a concentrated load, fr: Poinçonnement sous une charge localisée}
    basis: corroborated
    applies_to: [slab, stair]
    situations: [uls, accidental]
    when: forces.P != 0
    let:
      u_c: 2 * (patch.a + patch.b + 2 * h) -> cm
      Q_lim: 0.045 * u_c * h * fc28 / gamma_b -> kN
    check: abs(forces.P) <= Q_lim
    unit: kN
    given: {h: 15 cm, patch.a: 10 cm, patch.b: 10 cm}
    examples:
      - {given: {forces.P: 23.1 kN}, expect: {status: pass, u_c: 100 cm, capacity: 112.5}}
      - {given: {forces.P: 120 kN}, expect: {status: fail}}

  - id: bael91.slab.concrete_stress
    clause: A.4.5,2
    title: {en: Concrete stress in service, fr: Compression du béton à l'ELS}
    basis: corroborated
    situations: [sls]
    check: sigma_bc <= sigma_bc_lim
    unit: MPa
    examples:
      - given: {M: 117.3 kN.m}
        expect: {status: pass, y: 14.24 cm, demand: 4.092}
        working: 50 y² + 329.9 y − 14843 = 0; 2 × 117.3 / (0.1424 × 0.4025)
      - {given: {M: 440 kN.m}, expect: {status: fail}}

  - id: bael91.slab.steel_stress
    clause: A.4.5,33-34
    title: {en: Steel stress in service, fr: Contrainte de l'acier à l'ELS}
    basis: corroborated
    situations: [sls]
    when: cracking != "low"
    check: sigma_s <= sigma_s_lim
    unit: MPa
    given: {cracking: very_harmful}
    examples:
      - {given: {M: 117.3 kN.m}, expect: {status: pass, demand: 132.5, capacity: 161.3}}
      - {given: {M: -117.3 kN.m}, expect: {status: fail}}
