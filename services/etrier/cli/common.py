"""Options and error handling that the commands share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from etrier.errors import InputError, refuse
from etrier.text import Lang

BAD_INPUT = 2
EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


class Language(StrEnum):
    en = "en"
    fr = "fr"

    @property
    def lang(self) -> Lang:
        return "fr" if self is Language.fr else "en"


ModelFile = Annotated[Path, typer.Argument(metavar="FILE", help="A model, in YAML or JSON.")]
LangOption = Annotated[
    Language, typer.Option("--lang", envvar="ETRIER_LANG", case_sensitive=False, help="Language.")
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="A firm's own pack, or a folder of packs."),
]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]


@contextmanager
def reporting(language: Language = Language.en) -> Iterator[None]:
    """Print bad input as a list of its faults, and exit with 2."""
    try:
        yield
    except InputError as error:
        typer.echo(error.describe(language.lang), err=True)
        raise typer.Exit(BAD_INPUT) from None


def emit(content: bytes, output: Path | None) -> None:
    if output is None:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
        return
    try:
        output.parent.mkdir(parents=True, exist_ok=True)
        output.write_bytes(content)
    except OSError as error:
        why = error.strerror
        raise refuse(
            f"cannot be written ({why})", f"écriture impossible ({why})", file=str(output)
        ) from None
