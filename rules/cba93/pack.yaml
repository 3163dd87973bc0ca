title:
  en: CBA 93, Algerian rules for reinforced concrete
  fr: CBA 93, règles algériennes du béton armé
edition: DTR BC 2-41, 1993
extends: bael91

define:
  revised:
    value: false
    note:
      en: CBA 93 keeps the steel stress limits that BAEL had before 1999
      fr: Le CBA 93 garde les contraintes limites de l'acier du BAEL d'avant 1999

not_checked:
  - en: >-
      Verdicts cite the clauses of BAEL 91. CBA 93 writes A.4.5,33 as A.4.5.3.3, and numbers some
      detailing clauses differently
    fr: >-
      Les verdicts citent les articles du BAEL 91. Le CBA 93 écrit A.4.5.3.3 pour A.4.5,33 et
      numérote autrement certaines dispositions constructives
