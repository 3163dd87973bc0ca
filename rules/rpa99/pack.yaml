title:
  en: RPA 99 version 2003, Algerian seismic rules
  fr: RPA 99 version 2003, règles parasismiques algériennes
edition: DTR BC 2.48, 2003
family: seismic
uses: lateral

tables:
  acceleration:
    clause: table 4.1
    basis: corroborated
    values:
      I: {1A: 0.15, 1B: 0.12, 2: 0.10, 3: 0.07}
      IIa: {1A: 0.25, 1B: 0.20, 2: 0.15, 3: 0.10}
      IIb: {1A: 0.30, 1B: 0.25, 2: 0.20, 3: 0.14}
      III: {1A: 0.40, 1B: 0.30, 2: 0.25, 3: 0.18}
  behaviour:
    clause: table 4.3
    basis: single_source
    values: {1a: 5, 1b: 3.5, 2: 3.5, 3: 3.5, 4a: 5, 4b: 4, 5: 2, 6: 2}
  # By concrete code and situation. Each is taken along x and along y, with both signs.
  combinations:
    clause: "5.2"
    basis: single_source
    values:
      any:
        accidental: &seismic
          heavy: {G: 1, Q: 1, E: 1, frame_column: 1.2}
          light: {G: 0.8, E: 1}
      ccba68:
        second_kind: *seismic

define:
  zone: either(site.seismic.rpa99.zone, site.seismic.zone)
  group: either(site.seismic.rpa99.group, site.seismic.group)
  soil: either(site.seismic.rpa99.soil, site.seismic.soil)
  system: either(site.seismic.rpa99.system, site.seismic.system)
  applies: {value: zone != "0", note: {en: Zone 0 is exempt, fr: La zone 0 est dispensée}}
  known_zone: zone in ["I", "IIa", "IIb", "III"]
  known_group: group in ["1A", "1B", "2", "3"]
  known_soil: soil in ["S1", "S2", "S3", "S4"]
  known_system: system in ["1a", "1b", "2", "3", "4a", "4b", "5", "6"]
  high_zone: zone in ["IIb", "III"] if known_zone else undefined > 0
  A: acceleration(zone, group)
  R: behaviour(system)
  gamma_b: "1.15"

not_checked:
  - clause: 3.1, annex 1
    en: The zone of each commune; the model states its zone.
    fr: Le zonage par commune ; le modèle indique sa zone.
  - clause: "3.5"
    en: Symmetry and continuity of the bracing. Regularity is declared, then compared with the figures given.
    fr: Symétrie et continuité du contreventement. La régularité est déclarée, puis confrontée aux données.
  - clause: "3.4"
    en: Thickness of infill; soft storeys.
    fr: Épaisseur des remplissages ; étages souples.
  - clause: "4"
    en: Time histories, the vertical component on long cantilevers, and flexible floors.
    fr: Accélérogrammes, composante verticale sur les grands porte-à-faux, planchers souples.
  - clause: "5.2"
    en: Whether the combinations in a firm's own analysis are those of the code.
    fr: La conformité des combinaisons d'une analyse fournie par le bureau.
  - clause: "6.1"
    en: The strength of floors as diaphragms; only their force is given.
    fr: La résistance des diaphragmes ; seule leur force est donnée.
  - clause: "7"
    en: Hooks, the first link's place, beams' steel ratios within laps, elongation of bars, and laps that the model does not give.
    fr: Crochets, position du premier cadre, taux d'acier des poutres aux recouvrements, allongement des aciers, recouvrements absents du modèle.
  - clause: 8, 9
    en: Steel and masonry structures.
    fr: Structures en acier et en maçonnerie.
