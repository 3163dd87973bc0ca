title:
  en: CCBA 68, reinforced concrete by allowable stresses
  fr: CCBA 68, béton armé aux contraintes admissibles
edition: "1968"
family: concrete
