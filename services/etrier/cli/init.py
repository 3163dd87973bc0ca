"""`etrier init`: a starter model and a template workbook."""

import json
from pathlib import Path
from typing import Annotated

import typer

from etrier.cli.common import LangOption, Language, reporting
from etrier.errors import refuse
from etrier.text import Text


def init(
    folder: Annotated[Path, typer.Argument(help="Where to write the two files.")] = Path(),
    language: LangOption = Language.en,
) -> None:
    """Write a starter model and a template workbook of members and bars."""
    from etrier.importers import starter, writing

    model, workbook = folder / "model.yaml", folder / "members.xlsx"
    name = "".join(filter(str.isprintable, folder.resolve().name)).strip()[:120] or "project"
    lang = language.lang
    with reporting(language):
        if taken := [str(path) for path in (model, workbook) if path.exists()]:
            raise refuse(
                "already there, so nothing was written; name another folder",
                "existe déjà, rien n'a donc été écrit ; indiquez un autre dossier",
                file=", ".join(taken),
            )
        writing.save(model, starter.model(json.dumps(name, ensure_ascii=False), lang).encode())
        writing.save(workbook, starter.workbook(lang))
    steps = f"\n  etrier import {workbook} --into {model}\n  etrier check {model}"
    done = Text(
        f"Wrote {model} and {workbook}. List your members in the workbook, then:{steps}",
        f"{model} et {workbook} sont écrits. Listez vos éléments dans le classeur, puis :{steps}",
    )
    typer.echo(done.of(lang))
