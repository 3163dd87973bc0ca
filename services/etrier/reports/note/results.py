"""The chapters that give the results, worst news first."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from etrier.engine.report import STATUSES, Row
from etrier.model.element import BUILDING
from etrier.reports.note.assumptions import measured
from etrier.reports.note.blocks import Block, Cell, Heading, Paragraph, isolated, listed, say, table
from etrier.reports.note.cells import (
    clause,
    cut,
    figures,
    name_list,
    ratio_text,
    reference,
    status_cell,
    title,
    verdict_table,
)
from etrier.reports.note.labels import clause_name, kind_name
from etrier.reports.note.selection import Selection
from etrier.reports.packs import gaps
from etrier.reports.verdicts import is_stated, remark
from etrier.reports.words import BASIS, why
from etrier.text import Text

FAILURE_ROWS = 500  # the rest are named under their rule
MEMBER_ROWS = 500  # and the rest under their governing check
_ROWS = 150

_NONE = Text("None.", "Néant.")
_RATIO = Text(
    "The ratio is the demand over the capacity; above 1, the check fails. Guidance is a rule of "
    "thumb, and never decides the outcome.",
    "Le taux est le rapport de la sollicitation à la capacité ; au-delà de 1, la condition n'est "
    "pas vérifiée. Un conseil est une règle d'usage, sans effet sur la conclusion.",
)
_UNVERIFIED = Text(
    "Rules applied as requirements: {}. Of these, unverified against a source: {}. They are marked "
    "under “Rules applied”.",
    "Règles appliquées comme exigences : {}, dont {} sans confirmation par une source. Elles sont "
    "signalées au chapitre «\u00a0Règles appliquées\u00a0».",
)
_OTHER_FAILURES = Text(
    "The table gives the {} worst failures. The other {} are named below, by check; the workbook "
    "(--format xlsx) has their figures.",
    "Le tableau donne les {} dépassements les plus forts. Les {} autres sont nommés ci-dessous, "
    "par vérification ; le classeur (--format xlsx) en donne les valeurs.",
)
_UNDECIDED = Text(
    "These requirements are neither met nor failed: data is missing, or the case lies outside the "
    "method. Each must be settled before the structure can be said to comply.",
    "Ces exigences restent sans conclusion : une donnée manque, ou le cas sort du domaine de la "
    "méthode. Chacune doit être levée avant de conclure à la conformité.",
)
_WAIVERS = Text(
    "An auditor has accepted these results. A waiver changes no status.",
    "Un contrôleur a accepté ces résultats. Une dérogation ne change aucun état.",
)
_STATED = Text(
    "The model quotes figures from an earlier note, to be compared with the calculation. "
    "Compared: {}. Not confirmed: {}.",
    "Le modèle cite des valeurs d'une note antérieure, à confronter au calcul. Comparées : {}. "
    "Non confirmées : {}.",
)
_GAPS = Text(
    "This note covers only the elements of the model, and only the rules that it lists. A clause "
    "that it does not list was not checked. The packs declare these gaps in particular.",
    "Cette note ne porte que sur les éléments du modèle et sur les règles qu'elle énumère. Un "
    "article qui n'y figure pas n'a pas été examiné. Les règlements signalent en particulier :",
)
_BASES = {
    "corroborated": Text("Found in two sources or more", "Relevée dans deux sources au moins"),
    "single_source": Text("Found in one source only", "Relevée dans une seule source"),
    "unverified": Text(
        "Not confirmed by a source: compare it with the code before relying on it",
        "Confirmée par aucune source : à confronter au règlement avant de s'y fier",
    ),
}
_RULES = Text(
    "The basis of a rule says how well its wording is established. Each rule is given with the "
    "element for which it is most critical.",
    "Le fondement d'une règle dit à quel point son énoncé est établi. Chaque règle est donnée "
    "avec l'élément pour lequel elle est la plus défavorable.",
)
_GOVERNING = Text(
    "The governing check of a member is its worst requirement: a failure, else an undecided "
    "check, else the highest ratio. As that is often a detailing rule, the worst check under a "
    "load combination stands beside it.",
    "La vérification déterminante d'un élément est son exigence la plus défavorable : un "
    "dépassement, sinon une exigence sans conclusion, sinon le taux le plus fort. Comme c'est "
    "souvent une disposition constructive, la plus défavorable sous une combinaison de charges "
    "figure à côté.",
)
_WORST_MEMBERS = Text(
    "Of {} members, the tables give {}: the worst of each kind. The others follow by governing "
    "check, each with its ratio. The workbook (--format xlsx) has all their figures.",
    "Sur {} éléments, les tableaux en donnent {} : les plus défavorables de chaque nature. Les "
    "autres suivent par vérification déterminante, chacun avec son taux. Le classeur (--format "
    "xlsx) donne toutes leurs valeurs.",
)


def summary(selection: Selection) -> Iterator[Block]:
    report, lang = selection.material.report, selection.material.lang
    yield Heading(1, Text("Summary", "Synthèse").of(lang))
    names = {"requirement": Text("Requirements", "Exigences")}
    names["guidance"] = Text("Guidance and stated figures", "Conseils et valeurs annoncées")
    counts = (
        (names[level].of(lang), *(str(found[one]) for one in STATUSES), str(sum(found.values())))
        for level, found in report["summary"].items()
    )
    columns = Text(
        "*Checks|#Met|#Not met|#Incomplete|#Out of scope|#Total",
        "*Vérifications|#Satisfaites|#Non satisfaites|#Incomplètes|#Hors domaine|#Total",
    )
    yield from table(columns, counts, lang)
    kinds = defaultdict(list)
    for one in selection.governing.values():
        kinds[one["kind"]].append(one)
    rows = [
        (
            kind_name(kind, lang),
            str(len(worst)),
            str(sum(one["status"] == "fail" for one in worst)),
            str(sum(one["status"] not in ("pass", "fail") for one in worst)),
            Cell(worst[0]["element"], below=worst[0]["title"]),
            ratio_text(worst[0], lang),
            status_cell(worst[0], lang),
        )
        for kind, worst in kinds.items()
    ]
    columns = Text(
        "Kind|#Members|#Failing|#Undecided|*Worst case|#Ratio|Status",
        "Nature|#Nombre|#En défaut|#Indécis|*Cas le plus défavorable|#Taux|État",
    )
    yield from table(columns, rows, lang)
    yield say(_RATIO, lang, tone="quiet")
    applied = [one["basis"] for one in selection.worst.values() if one["level"] == "requirement"]
    if unverified := applied.count("unverified"):
        yield say(_UNVERIFIED, lang, len(applied), unverified)


def failures(selection: Selection) -> Iterator[Block]:
    lang, failed = selection.material.lang, selection.failures
    yield Heading(1, Text("Failures", "Exigences non vérifiées").of(lang))
    yield from verdict_table(failed[:FAILURE_ROWS], selection, FAILURE_ROWS)
    if not failed:
        yield say(_NONE, lang)
    if rest := failed[FAILURE_ROWS:]:
        yield say(_OTHER_FAILURES, lang, FAILURE_ROWS, len(rest), tone="strong")
        yield from name_list(rest, lang)


def undecided(selection: Selection) -> Iterator[Block]:
    """Grouped by cause, since one missing field leaves many rules undecided."""
    lang = selection.material.lang
    yield Heading(1, Text("Undecided checks", "Exigences sans conclusion").of(lang))
    causes: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for one in selection.required:
        if one["status"] not in ("pass", "fail"):
            causes[one["status"], why(one, lang)].append(one)
    yield say(_UNDECIDED if causes else _NONE, lang)
    rows = [
        (
            status_cell(some[0], lang),
            Cell(cause, below=listed((one["title"] for one in some), 12)),
            listed((one["element"] for one in some), 40),
            str(len(some)),
        )
        for (_, cause), some in sorted(causes.items(), key=lambda item: -len(item[1]))[:_ROWS]
    ]
    columns = Text(
        "Status|*Cause and checks|*Elements|#Count", "État|*Cause et exigences|*Éléments|#Nombre"
    )
    yield from table(columns, rows, lang)
    yield from cut(len(causes), _ROWS, lang)


def waivers(selection: Selection) -> Iterator[Block]:
    lang = selection.material.lang
    if waived := [one for one in selection.verdicts if one.get("waiver")]:
        yield Heading(1, Text("Waivers", "Dérogations").of(lang))
        yield say(_WAIVERS, lang)
        yield from verdict_table(waived, selection, FAILURE_ROWS)


def slips(selection: Selection) -> Iterator[Block]:
    lang, found = selection.material.lang, selection.slips
    if stated := sum(map(is_stated, selection.verdicts)):
        yield Heading(1, Text("Stated figures", "Valeurs annoncées").of(lang))
        yield say(_STATED, lang, stated, len(found))
        rows = (
            (one["element"], title(one), remark(one, lang), reference(one, selection))
            for one in found[:_ROWS]
        )
        columns = Text("Element|*Figure|*Disagreement|Calc.", "Élément|*Valeur|*Écart|Calcul")
        yield from table(columns, rows, lang)
        yield from cut(len(found), _ROWS, lang)


def findings(selection: Selection) -> Iterator[Block]:
    report, lang = selection.material.report, selection.material.lang
    yield Heading(1, Text("Findings", "Constats").of(lang))
    rows = ((one["title"], one["message"]) for one in report["findings"][:_ROWS])
    yield from table(Text("*Finding|*Detail", "*Constat|*Détail"), rows, lang)
    yield from cut(len(report["findings"]), _ROWS, lang)
    if unavailable := report.get("findings_unavailable"):
        yield Paragraph(unavailable, "open")
    elif not report["findings"]:
        yield say(_NONE, lang)


def not_checked(selection: Selection) -> Iterator[Block]:
    lang = selection.material.lang
    yield Heading(1, Text("What was not checked", "Ce qui n'a pas été examiné").of(lang))
    yield say(_GAPS, lang)
    columns = Text("Pack|Clause|*Not checked", "Règlement|Article|*Non examiné")
    found = gaps(selection.material.rulebook, lang)
    rows = ((pack, clause_name(at, lang), what.replace("`", "")) for pack, at, what in found)
    yield from table(columns, rows, lang)


def rules(selection: Selection) -> Iterator[Block]:
    lang, worst = selection.material.lang, selection.worst
    yield Heading(1, Text("Rules applied", "Règles appliquées").of(lang))
    yield say(_RULES if worst else _NONE, lang)
    uses = Counter(one["rule"] for one in selection.checks)
    unmet = Counter(one["rule"] for one in selection.checks if one["status"] == "fail")
    bases = Counter(one["basis"] for one in worst.values())
    legend = ((BASIS[b].of(lang), text.of(lang), str(bases[b])) for b, text in _BASES.items())
    yield from table(Text("Basis|*Meaning|#Rules", "Fondement|*Sens|#Règles"), legend, lang)
    columns = Text(
        "*Rule|Basis|#Cases|#Not met|Worst|#Ratio|Status|Calc.",
        "*Règle|Fondement|#Cas|#Écarts|Pire cas|#Taux|État|Calcul",
    )
    titles = Text("Requirements", "Exigences"), Text("Guidance", "Conseils")
    for level, heading in zip(("requirement", "guidance"), titles, strict=True):
        rows = [
            (
                Cell(one["title"], below=f"{clause(one, lang)} · {rule}"),
                Cell(BASIS[one["basis"]].of(lang), "open" if one["basis"] == "unverified" else ""),
                *(str(uses[rule]), str(unmet[rule] or ""), one["element"], ratio_text(one, lang)),
                *(status_cell(one, lang), reference(one, selection)),
            )
            for rule, one in sorted(worst.items())
            if one["level"] == level
        ]
        if rows:
            yield Heading(2, heading.of(lang))
            yield from table(columns, rows, lang)


def _brief(verdict: Row | None, selection: Selection) -> tuple[Cell | str, ...]:
    if verdict is None:
        return "", "", ""
    lang = selection.material.lang
    below = figures(verdict, lang), isolated(verdict["combination"] or ""), remark(verdict, lang)
    check = Cell(verdict["title"], below=" · ".join(filter(None, below)))
    return check, ratio_text(verdict, lang), reference(verdict, selection)


def _member(name: str, selection: Selection) -> tuple[Cell | str, ...]:
    worst, loaded = selection.governing[name], selection.most_loaded.get(name)
    beside = _brief(None if loaded is worst else loaded, selection)
    return name, status_cell(worst, selection.material.lang), *_brief(worst, selection), *beside


def members(selection: Selection) -> Iterator[Block]:
    material, lang = selection.material, selection.material.lang
    yield Heading(1, Text("Results by member", "Résultats par élément").of(lang))
    yield say(_GOVERNING if selection.governing else _NONE, lang)
    if len(selection.governing) > MEMBER_ROWS:
        yield say(_WORST_MEMBERS, lang, len(selection.governing), MEMBER_ROWS, tone="strong")
    whole = [
        (
            *(one["title"], clause_name(one["clause"], lang)),
            *(measured(one["value"], one["unit"], lang), reference(one, selection)),
        )
        for one in material.report["quantities"]
        if one["element"] == BUILDING
    ]
    if whole:
        yield Heading(2, Text("Figures of the whole building", "Grandeurs d'ensemble").of(lang))
        columns = Text("*Quantity|Clause|#Value|Calc.", "*Grandeur|Article|#Valeur|Calcul")
        yield from table(columns, whole, lang)
    kept, kinds = set(list(selection.governing)[:MEMBER_ROWS]), defaultdict(list)
    for name in filter(kept.__contains__, (BUILDING, *material.model.elements)):
        kinds[selection.governing[name]["kind"]].append(_member(name, selection))
    columns = Text(
        "Element|Status|*Governing check|#Ratio|Calc.|*Under load|#Ratio|Calc.",
        "Élément|État|*Vérification déterminante|#Taux|Calcul|*Sous charges|#Taux|Calcul",
    )
    for kind, rows in kinds.items():
        yield Heading(2, kind_name(kind, lang))
        yield from table(columns, rows, lang)
    if rest := list(selection.governing.values())[MEMBER_ROWS:]:
        yield Heading(2, Text("Other members", "Autres éléments").of(lang))
        yield from name_list(rest, lang)
