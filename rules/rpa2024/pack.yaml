title:
  en: RPA 2024, Algerian seismic rules
  fr: RPA 2024, règles parasismiques algériennes
edition: DTR BC 2.48, 2024
family: seismic
uses: lateral
sets:
  bael91: {gamma_b_accidental: 1.2}

tables:
  acceleration:
    clause: table 3.3
    basis: corroborated
    values: {I: 0.07, II: 0.10, III: 0.15, IV: 0.20, V: 0.25, VI: 0.30}
  importance:
    clause: table 3.11
    basis: corroborated
    values: {1A: 1.4, 1B: 1.2, 2: 1.0, 3: 0.8}
  site_factor:
    clause: tables 3.4 and 3.5
    basis: corroborated
    values:
      type_1: {S1: 1, S2: 1.2, S3: 1.3, S4: 1.35}
      type_2: {S1: 1, S2: 1.3, S3: 1.55, S4: 1.8}
  behaviour:
    clause: table 3.18
    basis: single_source
    values: {1: 5.5, 2: 5.5, 3: 3.5, 4: 4.5, 5: 4.5, 6: 3, 7: 3, 8: 2, 9: 1.5}
  # By concrete code and situation. `cross` is the share of the action along the other axis.
  combinations:
    clause: "5.2"
    basis: corroborated
    values:
      any:
        accidental: &seismic
          both_ways: {G: 1, psi_Q: 1, E: 1, cross: 0.3}
      ccba68:
        second_kind: *seismic

define:
  zone: either(site.seismic.rpa2024.zone, site.seismic.zone)
  group: either(site.seismic.rpa2024.group, site.seismic.group)
  soil: either(site.seismic.rpa2024.soil, site.seismic.soil)
  system: either(site.seismic.rpa2024.system, site.seismic.system)
  applies: {value: zone != "0", note: {en: Zone 0 is exempt, fr: La zone 0 est dispensée}}
  known_zone: zone in ["I", "II", "III", "IV", "V", "VI"]
  known_group: group in ["1A", "1B", "2", "3"]
  known_soil: soil in ["S1", "S2", "S3", "S4"]
  known_system: system in ["1", "2", "3", "4", "5", "6", "7", "8", "9"]
  high_zone: zone in ["IV", "V", "VI"] if known_zone else undefined > 0
  spectrum_type: '"type_1" if high_zone else "type_2"'
  A: acceleration(zone)
  A_v: 0.9 * A if high_zone else 0.55 * A
  I: importance(group)
  S: site_factor(spectrum_type, soil)
  R: behaviour(system)
  gamma_b: "1.2"

not_checked:
  - clause: "3"
    en: The zone of each commune, and sites that need a special study.
    fr: Le zonage par commune, et les sites qui demandent une étude spécifique.
  - clause: "3.7"
    en: Symmetry and continuity of the bracing. Regularity is declared, then compared with the figures given.
    fr: Symétrie et continuité du contreventement. La régularité est déclarée, puis confrontée aux données.
  - clause: "4"
    en: Time histories, pushover analysis, base isolation and flexible floors.
    fr: Accélérogrammes, poussée progressive, isolation à la base, planchers souples.
  - clause: "5.2"
    en: The vertical component's forces (its spectrum is given, and the spans that need it are named), and the combinations of a firm's own analysis.
    fr: Les efforts de la composante verticale (son spectre est donné, et les travées concernées sont signalées), et les combinaisons d'une analyse fournie.
  - clause: "6"
    en: Floors as diaphragms.
    fr: Les diaphragmes.
  - clause: "7.7"
    en: The shifted envelopes of walls' moments and shears, the confinement that curvature ductility needs, and large lightly reinforced walls.
    fr: Les enveloppes décalées des voiles, le confinement dû à la ductilité en courbure, les grands murs faiblement armés.
  - clause: "7"
    en: Hooks, steel ratios within laps, ties along frames and façades, and laps, floor ties and wall systems' joints that the model does not give.
    fr: Crochets, taux d'acier aux recouvrements, chaînages des portiques et des façades, recouvrements, chaînages et nœuds des systèmes à voiles absents du modèle.
