"""One rule as plain text: worked out with its values, or in symbols alone."""

from collections.abc import Iterator
from typing import Any

from etrier.engine.formulas import word, write
from etrier.engine.rule import Rule
from etrier.engine.rulebook import Rulebook
from etrier.reports.terminal import aligned
from etrier.reports.words import BASIS, LEVEL, amount, ratio, status, why
from etrier.text import Lang, Text

_WIDTH = 96
_INPUTS = Text("Inputs", "Données")
_SCOPE = Text("Scope", "Domaine d'emploi")
_STEPS = Text("Calculation", "Calcul")
_CHECK = Text("Check", "Vérification")
_SINCE = Text("since", "car")
_CLAUSE = Text("clause", "article")
_BASIS = Text("basis", "fondement")
_UTILISATION = Text("utilisation", "taux de travail")
_APPLIES = Text("Applies to", "S'applique à")


def _block(title: Text, lines: list[str], lang: Lang) -> list[str]:
    return ["", title.of(lang), *(f"  {line}" for line in lines)] if lines else []


def _value(line: dict[str, Any], lang: Lang) -> str:
    if "rows" not in line or line["value"] is not None:
        return str(line["text"])
    items = (
        amount(one, lang) if isinstance(one, float | None) else str(one) for one in line["rows"]
    )
    return f"[{('; ' if lang == 'fr' else ', ').join(items)}] {line['unit']}".strip()


def _test(test: dict[str, Any], lang: Lang) -> str:
    holds = "?" if test["holds"] is None else word(str(test["holds"]).lower(), lang)
    values = "" if test["values"] in (holds, test["symbols"]) else f"  [{test['values']}]"
    return f"{test['symbols']}{values}: {holds}"


def _step(line: dict[str, Any], lang: Lang) -> Iterator[str]:
    only_rows = "rows" in line and line["value"] is None
    bare = line["formula"][0] in ("number", "quantity")
    forms = (line["symbols"], *(() if only_rows else (line["values"],)), _value(line, lang))
    first, *rest = dict.fromkeys(forms[-1:] if bare else forms)
    reasons = [one["statement"] for one in line.get("because", ()) if not one["minor"]]
    since = f"    {_SINCE.of(lang)} {'; '.join(reasons)}" if reasons else ""
    if "note" in line:
        yield f"# {line['note']}"
    if len(whole := " = ".join((line["name"], first, *rest)) + since) <= _WIDTH:
        yield whole
    else:
        yield f"{line['name']} = {first}{since}"
        yield from (f"{' ' * len(line['name'])} = {form}" for form in rest)


def _heading(pack: str, clause: str, level: str | None, basis: str, lang: Lang) -> str:
    parts = [pack, f"{_CLAUSE.of(lang)} {clause}" if clause else ""]
    parts += [LEVEL[level].of(lang) if level else "", f"{_BASIS.of(lang)}: {BASIS[basis].of(lang)}"]
    return ", ".join(filter(None, parts))


def _conclusion(trace: dict[str, Any], lang: Lang) -> str:
    if "status" not in trace:
        return f"{trace['rule']} = {amount(trace['value'], lang, 6)} {trace['unit']}".strip()
    used = trace["utilisation"]
    parts = [status(trace, lang), why(trace, lang)]
    parts.append("" if used is None else f"{_UTILISATION.of(lang)} {ratio(used, lang)}")
    return ", ".join(filter(None, parts))


def worked(trace: dict[str, Any], lang: Lang) -> str:
    row = ", ".join(filter(None, (trace.get("combination"), trace["row"])))
    given, steps = ([one for one in trace[key] if not one["minor"]] for key in ("inputs", "steps"))
    inputs = [(one["name"], f"= {_value(one, lang)}", one["origin"]) for one in given]
    check = trace["check"]
    lines = [
        f"{trace['element']}: {trace['title']} ({trace['rule']})",
        _heading(trace["pack"], trace["clause"], trace.get("level"), trace["basis"], lang),
        *([row] if row else []),
        *_block(_INPUTS, aligned(inputs), lang),
        *_block(_STEPS, [text for one in steps for text in _step(one, lang)], lang),
        *_block(_SCOPE, [_test(one, lang) for one in trace["conditions"]], lang),
        *_block(_CHECK, [check["symbols"], check["values"]] if check else [], lang),
        "",
        _conclusion(trace, lang),
    ]
    return "\n".join(lines) + "\n"


def unworked(rule: Rule, rulebook: Rulebook, lang: Lang) -> str:
    sheet, entry = rulebook.sheets[rule.key], rule.entry

    def name(position: int) -> str:
        step = sheet.steps[position]
        return step.name or f"({write(step.formula or [], name, lang)})"

    named = [step for step in sheet.steps if step.name]
    inputs = [(one.name, one.field or one.origin or "") for one in named if not one.formula]
    steps = [f"{one.name} = {write(one.formula, name, lang)}" for one in named if one.formula]
    tests = [name(one) for one in (sheet.when, *sheet.valid) if one is not None]
    lines = [
        f"{entry.id}: {sheet.title.of(lang)}",
        _heading(sheet.pack, sheet.clause, getattr(entry, "level", None), sheet.basis, lang),
        f"{_APPLIES.of(lang)}: {', '.join((*rule.written.kinds, *entry.situations))}",
        rule.written.source.name,
        *_block(_INPUTS, aligned(inputs), lang),
        *_block(_STEPS, steps, lang),
        *_block(_SCOPE, tests, lang),
        *_block(_CHECK, [] if sheet.check is None else [name(sheet.check)], lang),
    ]
    return "\n".join(lines)
