# Webs of beams, columns and walls. Each gives tau_V, sigma_b, the links' yield stress sigma_ent,
# and the tube of torsion: e_t, Omega and its perimeter u_t.
applies_to: [beam, joist, hollow_floor, lintel, column, wall]

define:
  tau_T: abs(T) / (2 * Omega * e_t) -> bar
  twisted: tau_T > negligible_stress if T != 0 else false
  N_T:
    value: abs(T) * u_t / (2 * Omega) if twisted else 0
    unit: kgf
    note:
      en: The pull that torsion puts on the longitudinal bars, as in a truss
      fr: Traction que la torsion impose aux barres longitudinales, par analogie du treillis
  tau_b: tau_V + tau_T if twisted else tau_V -> bar
  # Tension lowers sigma_b, but must not raise the limit.
  tau_lim: k_s * sigma_bt * max(min(4.5 - sigma_b / (k_s * sigma_b0), 3.5) if N >= 0 else 0, 2.5) -> bar
  rho_a:
    value: >-
      1 if situation == "second_kind"
      else 2 / 3 if construction_joint or N < 0 or twisted else max(2 / 3, 1 - tau_b / (9 * sigma_bt))
    note:
      en: The links' share of their yield stress; the least at a joint, in tension or in torsion
      fr: Taux de travail des cadres ; le plus faible sur une reprise, en traction ou en torsion
  sigma_at: rho_a * sigma_ent -> bar
  a_T: abs(T) / (2 * Omega * sigma_at) if twisted else 0 -> cm2/m

given: {fck: 270 bar, h_m: 25 cm, V: 100 kN, tau_V: 17 bar}

rules:
  - id: ccba68.member.shear_stress
    clause: art. 25
    title: {en: Shear stress, fr: Contrainte tangente}
    basis: unverified
    situations: [first_kind, second_kind]
    when: sheared
    check: tau_b <= tau_lim
    unit: bar
    examples:
      - {given: {sigma_b: 60 bar}, expect: {status: pass, capacity: 20.3}}
      - {given: {sigma_b: 121.5 bar}, expect: {status: fail, capacity: 15.66}, working: (4.5 − 1.8) × 5.8}
      - {given: {sigma_b: 100 bar, situation: second_kind}, expect: {status: pass, capacity: 30.45}}
      - given: {sigma_b: 60 bar, T: 4 kN.m, Omega: 1000 cm2, e_t: 5 cm}
        expect: {status: fail, demand: 21}
      - {given: {sigma_b: 150 bar}, expect: {capacity: 14.5}}
      - {given: {sigma_b: 60 bar, N: -10 kN}, expect: {status: fail, capacity: 14.5}}
