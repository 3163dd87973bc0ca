"""etrier check"""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
from etrier.text import Lang, Text

if TYPE_CHECKING:
    from etrier.pipeline import Checked

Format = StrEnum("Format", "table json html pdf xlsx junit")


def _warn_of_idle_packs(checked: "Checked", lang: Lang) -> None:
    from etrier.engine.library import Library

    book = checked.rulebook
    for name in sorted(set(book.library.names) - set(Library.load().names)):
        if not book.code(name):
            note = Text(
                f"note: the pack {name} did not run; add it to the model's `codes`",
                f"note : le règlement {name} n'a pas été appliqué ; ajoutez-le à `codes`",
            )
            typer.echo(note.of(lang), err=True)


def _refuse_destination(file: Path, output: Path | None, binary: bool) -> None:
    if output and output.exists() and file.exists() and output.samefile(file):
        raise refuse("--output would overwrite the model", "--output écraserait le modèle")
    if binary and not output and sys.stdout.isatty():
        raise refuse("this format needs --output PATH", "ce format exige --output CHEMIN")


def check(
    file: ModelFile,
    format: Annotated[
        Format | None,
        typer.Option(case_sensitive=False, help="By default, a table, or as --output ends."),
    ] = None,
    output: OutputOption = None,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
    every: Annotated[
        bool, typer.Option("--all", help="List every verdict and quantity in the table.")
    ] = False,
) -> None:
    """Check a model. Exits with 0 for pass, 1 fail, 2 bad input, 3 incomplete."""
    from etrier import pipeline
    from etrier.reports.formats import FORMATS, Material, format_for

    name = format.value if format else format_for(output)
    with reporting(lang):
        _refuse_destination(file, output, FORMATS[name].binary)
        checked = pipeline.check(file, rules or ())
        _warn_of_idle_packs(checked, lang.lang)
        report = checked.report(lang.lang)
        if name == "table":
            from etrier.reports.terminal import live_width, table

            width = None if output else live_width()
            content = table(report, lang.lang, "all" if every else "usual", width).encode()
        else:
            material = Material(report, checked.model, checked.rulebook, checked.trace, lang.lang)
            content = FORMATS[name].render(material)
        emit(content, output)
    raise typer.Exit(EXIT_CODES[report["status"]])
