# What the code gives as charts is read by the engineer, and given under site.wind.
title:
  en: NV 65, wind on buildings
  fr: Règles NV 65, effets du vent sur les constructions
edition: DTU P 06-002
family: wind
uses: lateral

tables:
  # By concrete code and situation, on the normal wind. Each is taken both ways, with both signs.
  # At the ultimate limit state the wind is 1.2 times the normal one; the extreme is 1.75 times.
  combinations:
    clause: BAEL A.3.3; CCBA 68; EN 1990, table A1.2(B)
    basis: unverified
    values:
      bael91:
        uls:
          wind_leads: {G: 1.35, Q: 1, W: 1.8}
          imposed_leads: {G: 1.35, Q: 1.5, W: 1.2}
          light: {G: 1, W: 1.8}
        sls:
          wind_leads: {G: 1, Q: 0.77, W: 1}
          imposed_leads: {G: 1, Q: 1, W: 0.77}
      ccba68:
        first_kind:
          normal: {G: 1, Q: 1, W: 1}
        second_kind:
          normal: {G: 1, Q: 1.5, W: 1.5}
          extreme: {G: 1, Q: 1, W: 1.925}
          light: {G: 1, W: 1.925}
      ec2:
        uls:
          wind_leads: {G: 1.35, Q: 1.5, W: 1.8}
          light: {G: 1, W: 1.8}
        sls:
          wind_leads: {G: 1, Q: 1, W: 1.2}

not_checked:
  - clause: R-III-2 to R-III-6
    en: The charts for size, response, pulsation and shape; their readings are inputs.
    fr: Les abaques de dimension, de réponse, de pulsation et de forme ; leurs lectures sont des données.
  - clause: III, 1.5
    en: Forces at resonance, when the vortex check fails.
    fr: Les efforts à la résonance, quand la vérification des tourbillons échoue.
  - clause: III, 2
    en: Local pressures on walls, roofs and parapets, torsion, and coastal sites' constant pressure below 10 m.
    fr: Pressions locales sur parois, toitures et acrotères, torsion, pression constante sous 10 m en bord de mer.
  - clause: II
    en: Snow.
    fr: La neige.
