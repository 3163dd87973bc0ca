"""etrier quantities"""

import json
from collections.abc import Iterator, Mapping
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from etrier.cli.common import LangOption, Language, ModelFile, RulesOption, emit, reporting
from etrier.text import Lang, Text

Format = StrEnum("Format", "table json")
Group = StrEnum("Group", "storey kind element")

_WORDS = {
    "concrete": Text("concrete (m3)", "béton (m3)"),
    "formwork": Text("formwork (m2)", "coffrage (m2)"),
    "steel": Text("steel (kg)", "acier (kg)"),
    "cost": Text("cost", "coût"),
    "storey": Text("storey", "niveau"),
    "kind": Text("kind", "type"),
    "element": Text("element", "élément"),
    "before": Text("before", "avant"),
    "after": Text("after", "après"),
    "change": Text("change", "écart"),
    "none": Text("(no storey)", "(sans niveau)"),
    "unmeasured": Text("Not measured, for lack of data", "Non métré, faute de données"),
    "unpriced": Text("No price for", "Pas de prix pour"),
    "steel_note": Text(
        "Steel leaves out laps, hooks, starters and waste.",
        "L'acier ne comprend ni recouvrements, ni crochets, ni attentes, ni chutes.",
    ),
    "uneven": Text(
        "The two models are not measured and priced alike: part of the change is a gap.",
        "Les deux modèles ne sont pas métrés et chiffrés de même : l'écart en dépend.",
    ),
}
_DECIMALS = {"concrete": 2, "formwork": 1, "steel": 0, "cost": 0}
_NAMED = 8


def _cells(label: str, row: Mapping[str, Any], lang: Lang, sign: str = "") -> list[str]:
    figures = (
        "-" if row.get(name) is None else f"{row[name]:{sign},.{decimals}f}".replace(",", " ")
        for name, decimals in _DECIMALS.items()
    )
    return [label, *(one.replace(".", ",") if lang == "fr" else one for one in figures)]


def _table(found: Mapping[str, Any], by: str, currency: str | None, lang: Lang) -> Iterator[str]:
    words = {name: text.of(lang) for name, text in _WORDS.items()}
    sign = "+" if "before" in found else ""
    heads = [words[by], *(words[name] for name in _DECIMALS)]
    heads[-1] += f" ({currency})" if currency else ""
    rows = [heads]
    rows += [_cells(row[by] or words["none"], row, lang, sign) for row in found[f"{by}s"]]
    rows += [_cells(row["line"], {"cost": row["cost"]}, lang, sign) for row in found["lines"]]
    rows += [_cells(words[side], found[side], lang) for side in ("before", "after") if sign]
    rows.append(_cells(words["change"] if sign else "total", found["total"], lang, sign))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for label, *figures in rows:
        yield "  ".join([label.ljust(widths[0]), *map(str.rjust, figures, widths[1:])])
    yield ""
    yield words["steel_note"]
    for measure, names in found.get("unmeasured", {}).items():
        more = f" (+{len(names) - _NAMED})" if len(names) > _NAMED else ""
        if names:
            yield f"{words['unmeasured']}, {words[measure]}: {', '.join(names[:_NAMED])}{more}"
    if found.get("unpriced"):
        yield f"{words['unpriced']}: {', '.join(words[one] for one in found['unpriced'])}"
    if not found.get("comparable", True):
        yield words["uneven"]


def quantities(
    file: ModelFile,
    against: Annotated[
        Path | None, typer.Option(metavar="FILE", help="An earlier model: show the change from it.")
    ] = None,
    by: Annotated[
        Group, typer.Option(case_sensitive=False, help="The table's rows.")
    ] = Group.storey,
    format: Annotated[Format, typer.Option(case_sensitive=False)] = Format.table,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
) -> None:
    """Concrete, formwork and steel; with a price list, their cost."""
    from etrier import pipeline
    from etrier.errors import refuse
    from etrier.reports.quantities import bill, bill_change

    with reporting(lang):
        checked = [pipeline.check(path, rules or ()) for path in (against, file) if path]
        prices = [one.model.header.prices for one in checked]
        currencies = {one.currency for one in prices if one and one.currency}
        if len(currencies) > 1:
            raise refuse(
                "the two price lists are in different currencies",
                "les deux listes de prix ne sont pas dans la même monnaie",
            )
        currency, reports = next(iter(currencies), None), [one.report() for one in checked]
        found = bill_change(*reports) if against else bill(reports[0])
        if format is Format.json:
            text = json.dumps({"currency": currency, **found}, ensure_ascii=False, indent=2)
        else:
            text = "\n".join(_table(found, by.value, currency, lang.lang))
        emit(f"{text}\n".encode(), None)
