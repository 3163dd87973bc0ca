"""`etrier init`: a starter model and a template workbook."""

import json
from pathlib import Path
from typing import Annotated

import typer

from etrier.errors import InputError, refuse
from etrier.text import Lang, Text


def init(
    folder: Annotated[Path, typer.Argument(help="Where to write the two files.")] = Path(),
    lang: Annotated[Lang, typer.Option(help="The language of headers and comments.")] = "en",
) -> None:
    """Write a starter model and a template workbook of members and bars."""
    from etrier.importers import starter, writing

    model, workbook = folder / "model.yaml", folder / "members.xlsx"
    name = "".join(filter(str.isprintable, folder.resolve().name)).strip()[:120] or "project"
    try:
        if taken := [str(path) for path in (model, workbook) if path.exists()]:
            raise refuse(
                "already there, so nothing was written; name another folder",
                "existe déjà, rien n'a donc été écrit ; indiquez un autre dossier",
                file=", ".join(taken),
            )
        writing.save(model, starter.model(json.dumps(name, ensure_ascii=False), lang).encode())
        writing.save(workbook, starter.workbook(lang))
    except InputError as error:
        typer.echo(error.describe(lang), err=True)
        raise typer.Exit(2) from None
    steps = f"\n  etrier import {workbook} --into {model}\n  etrier check {model}"
    done = Text(
        f"Wrote {model} and {workbook}. List your members in the workbook, then:{steps}",
        f"{model} et {workbook} sont écrits. Listez vos éléments dans le classeur, puis :{steps}",
    )
    typer.echo(done.of(lang))
