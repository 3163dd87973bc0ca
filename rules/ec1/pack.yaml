title:
  en: Eurocode 1, actions on structures
  fr: Eurocode 1, actions sur les structures
edition: EN 1991-1-1:2002 and EN 1991-1-4:2005, recommended values
family: wind
uses: lateral

define:
  # Ecm, from table 3.1 of EN 1992-1-1.
  modulus_of(f): 22000 * ((f / MPa + 8) / 10)**0.3 * MPa
