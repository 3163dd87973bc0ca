"""etrier rules impact"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from etrier.cli.common import BAD_INPUT, LangOption, Language, RulesOption, emit, reporting
from etrier.errors import InputError
from etrier.text import Lang, Text

Format = StrEnum("Format", "table json")

_HEADINGS = Text("element rule before after", "élément règle avant après")
_UNCONCERNED = Text("does not use these rules", "n'utilise pas ces règles")
_COUNTS = Text(
    "{} verdict(s) flip; {} more change in their figures only",
    "{} verdict(s) basculent ; {} autre(s) ne changent que de valeurs",
)


def _lines(found: dict[str, Any], lang: Lang) -> list[str]:
    from etrier.reports.terminal import aligned
    from etrier.reports.words import ratio

    def state(row: dict[str, Any] | None) -> str:
        if row is None:
            return "-"
        level = "" if row["level"] == "requirement" else f" ({row['level']})"
        return f"{row['status']} {ratio(row['utilisation'], lang)}".strip() + level

    if not found["concerned"]:
        return [f"{found['model']}: {_UNCONCERNED.of(lang)}"]
    flipped = found["flipped"]
    counts = _COUNTS.of(lang).format(len(flipped), found["moved"])
    rows = [[f["element"], f["rule"], state(f["before"]), state(f["after"])] for f in flipped]
    table = aligned([_HEADINGS.of(lang).split(), *rows]) if rows else []
    return [f"{found['model']}: {found['before']} -> {found['after']}; {counts}", *table]


def impact(
    new_pack: Annotated[Path, typer.Argument(help="The folder of the new or edited pack.")],
    models: Annotated[list[Path], typer.Argument(help="Models, in YAML or JSON.")],
    format: Annotated[Format, typer.Option(case_sensitive=False)] = Format.table,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
) -> None:
    """List the verdicts that a change of rules would flip."""
    from etrier.audit import impact as audit
    from etrier.reports.formats import as_json

    with reporting(lang):
        proposal = audit.propose(new_pack, rules or ())
    found = []
    for model in models:
        try:
            found.append(audit.impact(proposal, model, lang.lang))
        except InputError as error:
            typer.echo(f"{model}:\n{error.describe(lang.lang)}", err=True)
        else:
            if format is Format.table:
                typer.echo("\n".join(_lines(found[-1], lang.lang)))
    if format is Format.json:
        emit(as_json({"models": found}), None)
    if len(found) < len(models):
        raise typer.Exit(BAD_INPUT)
