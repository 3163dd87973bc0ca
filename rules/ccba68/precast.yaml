# What flights and planks share: their materials, their lifting and their hooks.
# Each gives g_0, its own weight in plan; h_end and d_end once finished; its bars, A_low and A_high;
# and T_end, the shear at a support.
applies_to: [precast_flight, precast_plank]

parameters:
  lifting_factor:
    title: {en: Increase of a lifted weight for shocks, fr: Majoration du poids levé pour les chocs}
    default: 1.2
    min: 1.2
    max: 3
    basis: single_source

define:
  concrete_weight: 2500 kgf/m3
  c_g: concrete.aggregate if given(concrete.aggregate) else 25 * mm -> mm
  gamma_0: thin_factor(thickness, c_g)
  sigma_bt: reference_tension(sigma_28, thin_factor(h_end, c_g)) -> bar
  tau_slab: 1.15 * sigma_bt -> bar
  sigma_en: yield_of(fyk, phi_l) -> bar
  sigma_a_lim: 2 / 3 * sigma_en -> bar
  p_end: max(g, g_least) + 1.2 * q -> kgf/m2
  # A trace of steel stands for none, so that a bare face fails instead of having no value.
  some(A): max(A, 0.01 * mm2)
  neutral_axis(A, depth): >-
    n_eq * some(A) / width * (sqrt(1 + 2 * width * depth / (n_eq * some(A))) - 1)

  sigma_lifting: min(lifting_strength, sigma_28) -> bar
  W_lifted: lifting_factor * g_0 * width * span -> kgf
  # Slanted slings squeeze the piece. They pull from about its top face, and that moment adds.
  M_slings: W_lifted / 2 / tan(hooks.sling_angle) * thickness -> kgf.m
  M_lifting: max(W_lifted * (span - 4 * hooks.inset) / 8, 0) + M_slings -> kgf.m
  M_overhang: W_lifted * hooks.inset**2 / (2 * span) -> kgf.m
  # With no top bars, the bottom ones work on what little depth lies beneath them.
  A_back: A_high if A_high > 0 else A_low -> cm2
  d_back: d if A_high > 0 else thickness - d -> cm

let:
  carrying:
    value: hooks.count if hooks.balanced else 2
    note:
      en: Unless the slings are balanced, a stiff piece may hang on two hooks
      fr: Sans palonnier équilibré, une pièce rigide peut ne porter que sur deux crochets
  F_hook: W_lifted / (carrying * sin(hooks.sling_angle)) -> kgf
  sigma_hook_lim: 2 / 3 * hooks.steel.fyk -> bar

given:
  {fck: 275 kgf/cm2, fyk: 4200 kgf/cm2, phi_l: 8 mm, span: 2.4 m, width: 1.2 m, thickness: 13 cm,
   h_end: 13 cm, d_end: 11 cm, g_0: 602.46 kgf/m2, lifting_strength: 275 kgf/cm2, hooks.count: 4,
   hooks.balanced: true, hooks.diameter: 8 mm, hooks.sling_angle: 90 deg,
   hooks.steel.fyk: 2400 kgf/cm2}

rules:
  - id: ccba68.hooks.stress
    clause: art. 10
    title: {en: Stress in the lifting hooks, fr: Contrainte des crochets de levage}
    basis: single_source
    check: F_hook / (2 * pi * hooks.diameter**2 / 4) <= sigma_hook_lim
    unit: bar
    examples:
      - expect: {status: pass, W_lifted: 2082 kgf, demand: 517.8 kgf/cm2, capacity: 1600 kgf/cm2}
        working: 520.5 on two legs of 0.5027 cm²
      - {given: {hooks.balanced: false, hooks.sling_angle: 30 deg}, expect: {status: fail, demand: 2071 kgf/cm2}}

  - id: ccba68.hooks.mild_steel
    clause: Practice
    title: {en: "Hooks of mild steel, which bends without breaking", fr: "Crochets en acier doux, apte au pliage"}
    basis: unverified
    check: hooks.steel.fyk <= 240 * MPa
    unit: bar
    examples:
      - {expect: {status: pass}}
      - {given: {hooks.steel.fyk: 400 MPa}, expect: {status: fail}}

  - id: ccba68.hooks.anchorage
    clause: art. 30
    title: {en: Anchorage of the lifting hooks, fr: Ancrage des crochets de levage}
    basis: single_source
    let:
      tau_d: 1.25 * reference_tension(sigma_lifting, gamma_0) -> bar
      l_d: hooks.diameter * sigma_hook_lim / (4 * tau_d) -> cm
    check: (0.6 * l_d if hooks.anchorage.hooked else l_d) <= hooks.anchorage.length
    unit: cm
    given: {hooks.anchorage.length: 30 cm, hooks.anchorage.hooked: true}
    examples:
      - {expect: {status: pass, tau_d: 7.386 kgf/cm2, l_d: 43.3 cm, demand: 26}}
      - {given: {hooks.anchorage.hooked: false}, expect: {status: fail}}
      - {given: {lifting_strength: 150 bar}, expect: {status: fail, demand: 37.66}}

  - id: ccba68.precast.shear
    clause: art. 27
    title:
      en: Shear once finished, which for a plank also crosses its rough top face
      fr: Effort tranchant en phase finale, qui sollicite aussi la face rugueuse d'une prédalle
    basis: single_source
    check: T_end / (width * 7 / 8 * d_end) <= tau_slab
    unit: bar
    examples:
      - {given: {T_end: 1300 kgf}, expect: {status: pass, demand: 1.126 kgf/cm2, capacity: 6.795 kgf/cm2}}
      - {given: {T_end: 8000 kgf}, expect: {status: fail}}
      - given: {g: 700 kgf/m2, q: 250 kgf/m2}
        expect: {T_end: 1440 kgf}
        working: 1000 × 1.2 × 2.4 / 2
      - kind: precast_plank
        given: {g: 700 kgf/m2, q: 250 kgf/m2, continuous: false}
        expect: {T_end: 1440 kgf}
      - kind: precast_plank
        given: {g: 700 kgf/m2, q: 250 kgf/m2, continuous: true}
        expect: {T_end: 1584 kgf}

  - id: ccba68.precast.minimum_steel
    clause: art. 52
    title: {en: Least bottom steel, fr: Condition de non-fragilité}
    basis: single_source
    check: 0.69 * width * d_end * sigma_bt / sigma_en <= A_low
    unit: cm2
    examples:
      - {given: {A_low: 3.016 cm2}, expect: {status: pass, demand: 1.281}}
      - {given: {A_low: 1.13 cm2}, expect: {status: fail}}

  - id: ccba68.precast.cracking
    clause: art. 49
    title: {en: Cracking of the finished span, fr: Fissuration en travée en phase finale}
    basis: single_source
    when: A_low > 0
    let:
      K_f: crack_factor(cracking) -> bar
      ribbed: not bars.bottom.plain and (steel.ribbed if given(steel.ribbed) else fyk >= 3900 * bar)
      eta: 1 if not ribbed else 1.3 if bars.bottom.smallest < 6 * mm else 1.6
      omega_f: A_low / (2 * width * (thickness - d))
      sigma_1: crack_steel(K_f, eta, bars.bottom.largest, omega_f) -> bar
      sigma_2: crack_concrete(K_f, eta, bars.bottom.largest, sigma_bt) -> bar
      sigma_a: M_end / (A_low * (d_end - neutral_axis(A_low, d_end) / 3)) -> bar
    check: sigma_a <= max(sigma_1, sigma_2)
    unit: bar
    given:
      {A_low: 3.016 cm2, d: 11 cm, g: 902.8 kgf/m2, q: 0, bars.bottom.largest: 8 mm,
       bars.bottom.smallest: 8 mm, bars.bottom.plain: false}
    examples:
      - {given: {cracking: low}, expect: {status: pass, demand: 2546 kgf/cm2, capacity: 3193 kgf/cm2}}
      - {given: {cracking: very_harmful}, expect: {status: fail, capacity: 1843 kgf/cm2}}
      - given: {cracking: low, bars.bottom.plain: true}
        expect: {eta: 1, omega_f: 0.006283, sigma_a: 2545.9 kgf/cm2}
        tolerance: 0.001
      - {given: {cracking: low, bars.bottom.smallest: 5 mm}, expect: {eta: 1.3}}
      - {given: {cracking: low, bars.bottom.smallest: 6 mm, fyk: 3950 bar}, expect: {eta: 1.6}}
      - kind: precast_plank
        given: {d: 5 cm, props: 0, continuous: false}
        expect: {M_whole: 780 kgf.m, M_locked: 337.0 kgf.m}
        working: 325 × 1.2 × 2.4² × (11 / 5 − 1) / 8
      - kind: precast_plank
        given: {d: 5 cm, props: 0, continuous: true}
        expect: {M_whole: 624 kgf.m, M_locked: 393.1 kgf.m}

not_checked:
  - en: >-
      Of a precast piece: suction in the mould, stacking, transport, bending across its width, the
      props, the bars that hang a nib, and its ties to the structure. Its deflection, detailing and
      cracking over supports are checked when it is also described as a `stair` or a `slab`
    fr: >-
      D'une pièce préfabriquée : adhérence au moule, stockage, transport, flexion transversale,
      étais, suspentes du becquet et liaisons à la structure. Sa flèche, ses dispositions et sa
      fissuration sur appuis sont vérifiées si elle est aussi décrite comme `stair` ou `slab`
