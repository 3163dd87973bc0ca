"""etrier fix"""

import gc
import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from etrier.cli.common import (
    EXIT_CODES,
    LangOption,
    Language,
    ModelFile,
    RulesOption,
    emit,
    reporting,
)
from etrier.errors import refuse

Format = StrEnum("Format", "table json")


def _json(value: object) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=2) + "\n").encode()


def fix(
    file: ModelFile,
    elements: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ELEMENT]...", help="By default, all that fail or have no bars."),
    ] = None,
    format: Annotated[
        Format, typer.Option(case_sensitive=False, help="JSON holds the patch and the reasons.")
    ] = Format.table,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the merge patch alone here.")
    ] = None,
    seconds: Annotated[int, typer.Option(min=1, max=86_400, help="The time allowed.")] = 120,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
) -> None:
    """Propose the lightest change that makes members pass. Exits as check would, once patched."""
    gc.set_threshold(100_000, 10, 10)
    from etrier.engine.library import Library
    from etrier.pipeline import open_project
    from etrier.remedies.proposal import propose
    from etrier.remedies.table import table

    with reporting(lang):
        if output and output.exists() and file.exists() and output.samefile(file):
            raise refuse("the patch would overwrite the model", "le correctif écraserait le modèle")
        project = open_project(file, Library.load(rules or ()))
        proposal = propose(project, elements or (), lang.lang, seconds)
        if output:
            emit(_json(proposal["patch"]), output)
        text = table(proposal, lang.lang, with_patch=not output)
        emit(_json(proposal) if format == Format.json else text.encode(), None)
    raise typer.Exit(EXIT_CODES[proposal["status"]])
