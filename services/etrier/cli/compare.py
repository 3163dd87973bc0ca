"""etrier compare"""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, Any

import typer

from etrier.cli.common import (
    EXIT_CODES,
    LangOption,
    Language,
    ModelFile,
    OutputOption,
    RulesOption,
    emit,
    reporting,
)
from etrier.errors import refuse
from etrier.text import Text

Format = StrEnum("Format", "table json")

_SHARED_ZONE = Text(
    "note: the RPA editions give different meanings to the same zone and system names; give each"
    " its own under site.seismic.rpa99 or site.seismic.rpa2024",
    "note : les éditions du RPA donnent un sens différent aux mêmes noms de zone et de système ;"
    " précisez-les sous site.seismic.rpa99 ou site.seismic.rpa2024",
)


def _without_stated(part: Any) -> Any:
    return {k: v for k, v in part.items() if k != "stated"} if isinstance(part, dict) else part


def compare(
    file: ModelFile,
    codes: Annotated[list[str], typer.Option(metavar="PACK PACK...", help="The packs to compare.")],
    more: Annotated[list[str] | None, typer.Argument(hidden=True, metavar="")] = None,
    format: Annotated[Format, typer.Option(case_sensitive=False)] = Format.table,
    output: OutputOption = None,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
    every: Annotated[bool, typer.Option("--all", help="List every row.")] = False,
) -> None:
    """Show one building under two codes. Each stands in for the model's pack of its family."""
    from etrier import pipeline
    from etrier.engine.library import Library
    from etrier.engine.lint import rulebook_of
    from etrier.model.documents import read_file
    from etrier.reports import comparison
    from etrier.reports.formats import as_json

    names = list(dict.fromkeys(one for word in (*codes, *(more or ())) for one in word.split(",")))
    with reporting(lang):
        if len(names) < 2:
            raise refuse(
                "--codes needs two packs or more", "--codes exige au moins deux règlements"
            )
        library = Library.load(rules or ())
        compared = {name: rulebook_of(library, name).codes[name] for name in names}
        document = read_file(file)
        project = pipeline.open_project(document, library)
        listed = {code.pack: dict(code) for code in project.rulebook.listed}
        families = {code.family for code in compared.values()} - {"other"}
        kept = [
            code
            for name, code in listed.items()
            if name not in names and rulebook_of(library, name).codes[name].family not in families
        ]
        # A note's figures belong to the code that it was written under.
        data = _without_stated(project.document())
        data["elements"] = {name: _without_stated(one) for name, one in data["elements"].items()}
        reports = {}
        for name in names:
            variant = replace(document, data=data | {"codes": [*kept, listed.get(name, name)]})
            reports[name] = pipeline.check(variant, library).report(lang.lang)
        site = project.model.header.site
        seismic = site and site.seismic
        if (
            {"rpa99", "rpa2024"} <= set(names)
            and seismic
            and not (seismic.rpa99 or seismic.rpa2024)
        ):
            typer.echo(_SHARED_ZONE.of(lang.lang), err=True)
        roots = {pack.name for code in compared.values() for pack in code.lineage}
        both = comparison.side_by_side(reports, roots)
        text = format is Format.table
        emit(comparison.table(both, lang.lang, every).encode() if text else as_json(both), output)
    worst = min(both["status"].values(), key=("fail", "incomplete", "pass").index)
    raise typer.Exit(EXIT_CODES[worst])
