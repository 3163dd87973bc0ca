findings:
  - id: failing_on_failing
    title: {en: A failing member on a failing foundation, fr: Élément et fondation non vérifiés}
    match:
      member: {verdict: "*", kind: [column, wall]}
      foundation: {verdict: "*", kind: [pad_footing, strip_footing, raft], linked_to: member}
    message:
      en: >-
        {member.element} fails ({member.rules}) and stands on {foundation.element}, which fails too
        ({foundation.rules}). Check the load that comes down before enlarging either.
      fr: >-
        {member.element} n'est pas vérifié ({member.rules}) et repose sur {foundation.element}, qui
        ne l'est pas non plus ({foundation.rules}). Contrôlez la descente de charges avant de
        renforcer l'un ou l'autre.

  - id: slip_behind_failure
    title: {en: A failing element with a slip in its note, fr: Erreur de note sur un élément non vérifié}
    match:
      failure: {verdict: "*"}
      slip: {verdict: "stated.*", level: guidance, same_element_as: failure}
    message:
      en: >-
        {failure.element} fails ({failure.rules}), and its note disagrees with the calculation
        ({slip.rules}). Go over that note again.
      fr: >-
        {failure.element} n'est pas vérifié ({failure.rules}) et sa note s'écarte du calcul
        ({slip.rules}). Reprenez cette note.

  - id: common_cause
    title: {en: One rule explains many failures, fr: Une même règle explique plusieurs échecs}
    match:
      failures: {verdict: "*", per: rule, above: {times: 4}}
    message:
      en: >-
        {failures.count} elements fail {failures.rule} ({failures.elements}). Look first for one
        cause that they share: a default, a typical detail or a load.
      fr: >-
        {failures.count} éléments ne vérifient pas {failures.rule} ({failures.elements}). Cherchez
        d'abord une cause commune : une valeur par défaut, un détail type ou une charge.
