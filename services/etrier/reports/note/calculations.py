"""The last chapter: calculations worked out line by line, with their figures."""

import re
from collections import defaultdict
from collections.abc import Iterator

from etrier.engine.report import Row
from etrier.model.element import BUILDING
from etrier.reports.mathml import Typesetter
from etrier.reports.note.abridged import likeness, shown
from etrier.reports.note.assumptions import data, joined, measured
from etrier.reports.note.blocks import (
    Block,
    Cell,
    Given,
    Heading,
    Line,
    Paragraph,
    Part,
    Picture,
    Pictures,
    Worked,
    isolated,
    listed,
    say,
)
from etrier.reports.note.cells import clause, ratio_text, title, tone, verdict_table
from etrier.reports.note.labels import kind_name
from etrier.reports.note.selection import Calculation, Selection
from etrier.reports.verdicts import is_stated, owner, remark
from etrier.reports.words import BASIS, LEVEL, status
from etrier.text import Lang, Text

_LISTED = 400  # a report with no more verdicts than this lists them all, member by member
_SIZES = ("span", "long_span", "length", "width", "height", "thickness")
_DESCRIBED = ("section", *_SIZES, "bars", "links")
_EQUALS = "<math><mrow><mo>=</mo></mrow></math>"

_SCOPE = Text(
    "Worked out below: {} of the {} failures, {} of the {} governing checks, and {} of the {} "
    "checks in all. Failures and governing checks come first; then, as room allows, each rule "
    "where it is most critical. Members with identical figures share one calculation.",
    "Dépassements détaillés ci-après : {} sur {}. Vérifications déterminantes : {} sur {}. Au "
    "total : {} sur {}. Les dépassements et les vérifications déterminantes passent d'abord ; "
    "puis, selon la place, chaque règle dans son cas le plus défavorable. Les éléments aux valeurs "
    "identiques partagent un même calcul.",
)
_ELSEWHERE = Text(
    "The others were calculated in the same way, unless data was missing. The workbook (--format "
    "xlsx) has every result; etrier explain and the dashboard work out any of them.",
    "Les autres ont été calculées de même, sauf donnée manquante. Le classeur (--format xlsx) "
    "donne tous les résultats ; etrier explain et le tableau de bord détaillent chacun d'eux.",
)
_READING = Text(
    "Each check is shown under its worst combination. Figures are rounded for print only. Beside "
    "each input stands its place in the model, or the calculation that gave it; "
    "a question mark is a value that is not given. Conditions of use are printed only when they "
    "do not hold.",
    "Chaque vérification est donnée sous sa combinaison la plus défavorable. Les valeurs ne sont "
    "arrondies qu'à l'impression. Chaque donnée est suivie de sa place dans le modèle, ou du "
    "calcul dont elle provient ; un point d'interrogation marque une valeur non fournie. Les "
    "conditions d'emploi ne figurent que si elles ne sont pas remplies.",
)
_TRUTHS = {
    True: Text("satisfied", "satisfait"),
    False: Text("not satisfied", "non satisfait"),
    None: Text("unknown", "indéterminé"),
}
_SLIP = Text("Stated figure not confirmed", "Valeur annoncée non confirmée")
_SAME = Text("The same figures hold for {}.", "Mêmes valeurs pour {}.")


def _origin(line: Row, element: str, lang: Lang) -> str:
    origin = line["origin"].removeprefix(f"elements.{element}.")
    origin = re.sub(r"^\w+: (derived\.)?", "", origin)
    if origin == line["name"]:
        return ""
    return isolated(origin.replace("default of ", "défaut de ") if lang == "fr" else origin)


def _step(step: Row, typeset: Typesetter, lang: Lang) -> Line:
    reasons = [typeset.statement(one) for one in shown(step.get("because", []))]
    since = Text("since", "car").of(lang) if reasons else ""
    if isinstance(step["value"], bool):
        # The values of a test are all on the lines above it.
        name, *forms = typeset.equation(step)
        return Line([name, *dict.fromkeys((forms[0], forms[-1]))], step.get("note", ""))
    return Line(typeset.equation(step), step.get("note", ""), since, reasons)


def _parts(calculation: Calculation, typeset: Typesetter, lang: Lang) -> list[Part]:
    trace = calculation.trace
    steps = [_step(one, typeset, lang) for one in calculation.lines.steps]
    scope = [
        Line([typeset.symbols(one["formula"])], tail=_TRUTHS[one["holds"]].of(lang))
        for one in trace["conditions"]
        if one["holds"] is not True
    ]
    parts = [Part(Text("Calculation", "Calcul").of(lang), steps)]
    parts.append(Part(Text("Scope", "Domaine").of(lang), scope))
    if trace["check"] and not is_stated(trace):
        check, here = trace["check"], Text("here", "ici").of(lang)
        line = Line([typeset.criterion(check)], "", here, [typeset.outcome(check)])
        parts.append(Part(Text("Condition", "Condition").of(lang), [line]))
    return [part for part in parts if part.lines]


def _outcome(row: Row, lang: Lang) -> Cell:
    if "status" not in row:
        equals = Text("Result: ", "Résultat : ").of(lang)
        return Cell(equals + measured(row["value"], row["unit"], lang), "strong")
    text = _SLIP.of(lang) if is_stated(row) else status(row, lang)
    if used := ratio_text(row, lang):
        text += Text(", ratio ", ", taux ").of(lang) + used
    return Cell(text[0].upper() + text[1:], tone(row), below=remark(row, lang))


def _worked(calculation: Calculation, within: str, selection: Selection) -> Worked:
    row, trace, lines = calculation.row, calculation.trace, calculation.lines
    lang, earlier = selection.material.lang, selection.worked_in[within]
    typeset = Typesetter(trace, lang)
    origins = [(one, _origin(one, within, lang)) for one in lines.inputs]
    origins += [(one, earlier[likeness(one)].number) for one in lines.recalled]
    origins += [(one, "") for one in lines.constants]
    inputs = [Given([typeset.name(one), _EQUALS, typeset.value(one)], at) for one, at in origins]
    source = (
        isolated(row["element"]),
        clause(trace, lang),
        isolated(row.get("combination") or ""),
        LEVEL["guidance"].of(lang) if row.get("level") == "guidance" else "",
        Text("basis: ", "fondement : ").of(lang) + BASIS[trace["basis"]].of(lang),
        trace["rule"],
    )
    return Worked(
        calculation.number,
        calculation.anchor,
        title(row),
        " · ".join(filter(None, source)),
        Text("Inputs", "Données").of(lang),
        inputs,
        _parts(calculation, typeset, lang),
        _outcome(row, lang),
        _SAME.of(lang).format(listed(calculation.twins, 60)) if calculation.twins else "",
    )


def _introduced(name: str, selection: Selection) -> Iterator[Block]:
    model, lang = selection.material.model, selection.material.lang
    if element := model.elements.get(name):
        named = f"{kind_name(element.kind, lang)} {isolated(name)}"
        storey = Text(", storey ", ", niveau ").of(lang)
        yield Heading(3, named + (storey + isolated(element.storey) if element.storey else ""))
        described = joined(data(element, lang, only=_DESCRIBED, stated=True), lang)
        yield from (Paragraph(text, "quiet") for text in (described, element.note) if text)
    elif name != BUILDING or selection.fails(name):
        yield Heading(3, kind_name(name, lang))
    if figures := selection.figures.get(name):
        yield Pictures([Picture(one.title, one.caption, one.svg) for one in figures])


def calculations(selection: Selection) -> Iterator[Block]:
    lang = selection.material.lang
    yield Heading(1, Text("Worked checks", "Calculs détaillés").of(lang), new_page=True)
    groups = (selection.failures, list(selection.governing.values()), selection.checks)
    counts = [count for rows in groups for count in (selection.count(rows), len(rows))]
    yield say(_SCOPE, lang, *counts)
    if counts[-2] < counts[-1]:
        yield say(_ELSEWHERE, lang)
    yield say(_READING, lang, tone="quiet")
    own = defaultdict(list)
    for one in selection.checks if len(selection.checks) <= _LISTED else ():
        own[owner(one)].append(one)
    section, failing = "", Text("Members that fail", "Éléments en défaut").of(lang)
    for name, some in selection.by_owner.items():
        group = failing if selection.fails(name) else kind_name(some[0].row["kind"], lang)
        if group != section:
            yield Heading(2, section := group)
        yield from _introduced(name, selection)
        yield from verdict_table(own[name], selection, _LISTED, within=name)
        yield from (_worked(one, name, selection) for one in some)
