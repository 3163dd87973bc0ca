"""`etrier import`: ETABS, Robot and spreadsheet files into a model."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from etrier.cli.common import LangOption, Language, reporting
from etrier.errors import InputError, refuse
from etrier.text import Text, quote, suggest

if TYPE_CHECKING:
    from etrier.importers.units import Measure

_LONG_FILES = 300_000  # bytes


def import_(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="ETABS or Robot tables, an .e2k file, a spreadsheet of members."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The model to write, .yaml or .json."),
    ] = None,
    into: Annotated[
        Path | None, typer.Option(help="A model to merge into; its bars and site are kept.")
    ] = None,
    mapping: Annotated[
        list[str] | None,
        typer.Option(
            "--map",
            metavar="NAME=SITUATION",
            help="A combination's situation, or 'ignored'; * stands for any text. Repeatable.",
        ),
    ] = None,
    earthquake: Annotated[
        list[str] | None,
        typer.Option(metavar="CASE", help="A case to take drifts and base shear from. Repeatable."),
    ] = None,
    code: Annotated[
        list[str] | None, typer.Option(help="A rule pack, as rpa99 or bael91:1999. Repeatable.")
    ] = None,
    project: Annotated[str | None, typer.Option(help="The project's name.")] = None,
    units: Annotated[
        str | None, typer.Option(metavar="FORCE,LENGTH", help="For tables with no units: kN,m.")
    ] = None,
    decimal: Annotated[
        Literal["comma", "point"] | None, typer.Option(help="The decimal mark, if it is in doubt.")
    ] = None,
    zero: Annotated[
        str, typer.Option(metavar="FORCES", help="Forces that are nil where a table lacks them.")
    ] = "",
    replace_forces: Annotated[
        bool, typer.Option("--replace-forces", help="Drop the imported members' former forces.")
    ] = False,
    verbose: Annotated[bool, typer.Option("--verbose", help="List every name.")] = False,
    language: LangOption = Language.en,
) -> None:
    """Turn ETABS, Robot and spreadsheet files into a model, or merge them into one."""
    from etrier.importers import writing
    from etrier.importers.assembly import import_files
    from etrier.importers.options import Options

    files = _expanded(files or [])
    lang = language.lang
    with reporting(language):
        target = _target(files, output, into)
        with _progress(files) as progress:
            options = Options(
                project=project or (None if into else target.stem[:120]),
                codes=tuple(map(_code, code or ())),
                mapping=tuple(map(_pair, mapping or ())),
                units=_units(units) if units else None,
                decimal={"comma": ",", "point": "."}[decimal] if decimal else None,
                zero=_forces(zero),
                earthquakes=tuple(earthquake or ()),
                replace_forces=replace_forces,
                progress=progress,
            )
            model, account = import_files(files, _model(into) if into else None, options)
            progress(target.name, 0, 0)
            backup = writing.save(target, writing.encoded(model, target))
    typer.echo(account.render(lang, None if verbose else 12))
    if backup:
        kept = Text(f"The former file is kept as {backup}.", f"L'ancien fichier devient {backup}.")
        typer.echo(kept.of(lang))
    done = Text(
        f"Wrote {target}. `etrier check` names every input that each rule still lacks.",
        f"{target} est écrit. `etrier check` indique ce qui manque encore à chaque règle.",
    )
    typer.echo(done.of(lang))


def _expanded(files: list[Path]) -> list[Path]:
    """A folder stands for the exports in it."""
    suffixes = (".csv", ".xlsx", ".xls", ".e2k")
    found: list[Path] = []
    for path in files:
        inside = sorted(path.glob("[!~.]*")) if path.is_dir() else []
        found += [one for one in inside if one.suffix.lower() in suffixes] or [path]
    return found


def _target(files: list[Path], output: Path | None, into: Path | None) -> Path:
    target = output or into
    if target is None or not (files or into):
        raise refuse(
            "name the files and the model: etrier import FILE... --output MODEL",
            "indiquez les fichiers et le modèle : etrier import FICHIER... --output MODÈLE",
        )
    if target.resolve() in [path.resolve() for path in files]:
        raise refuse(
            "this file is being imported; write the model to another",
            "ce fichier est à importer ; écrivez le modèle dans un autre",
            file=str(target),
        )
    return target


def _model(path: Path) -> dict[str, Any]:
    from etrier.model import documents, validation

    document = documents.read_file(path)
    problems = list(document.problems)
    try:
        validation.read_model(document.data)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(document.locate(problems))
    return dict(document.data)


def _pair(text: str) -> tuple[str, str]:
    from etrier.importers.combinations import SITUATIONS, situation_named

    name, _, word = text.strip("'").rpartition("=")  # cmd.exe passes single quotes on
    if not name.strip() or not (situation := situation_named(word)):
        known = ", ".join(SITUATIONS)
        raise refuse(
            f"--map {quote(text)}: write NAME=SITUATION, with one of: {known}",
            f"--map {quote(text)} : écrivez NOM=SITUATION, parmi : ELU, ELS, {known}",
        )
    return name, situation


def _code(text: str) -> str | dict[str, str]:
    from etrier.engine.library import Library

    pack, _, edition = text.strip().lower().partition(":")
    if pack not in (known := Library.load().names):
        name = quote(pack)
        raise refuse(
            f"--code: no pack is named {name}",
            f"--code : aucun règlement ne s'appelle {name}",
            suggest(pack, known),
        )
    return {"pack": pack, "edition": edition} if edition else pack


def _units(text: str) -> "dict[Measure, float]":
    from etrier.importers.units import system

    force, _, length = text.replace(",", " ").strip().partition(" ")
    if found := system(force, length):
        return found
    raise refuse(
        f"--units {quote(text)}: give a force and a length, such as kN,m or tonf,cm",
        f"--units {quote(text)} : donnez une force et une longueur, comme kN,m ou tonf,cm",
    )


def _forces(text: str) -> frozenset[str]:
    from etrier.importers.survey import COMPONENTS

    names = frozenset(name.capitalize() for name in text.replace(",", " ").split())
    if not names <= set(COMPONENTS):
        known = ",".join(COMPONENTS)
        raise refuse(
            f"--zero {quote(text)}: choose among {known}",
            f"--zero {quote(text)} : choisissez parmi {known}",
        )
    return names


@contextmanager
def _progress(files: list[Path]) -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal; plain lines in a log, and only for long files."""
    if not sys.stderr.isatty():
        long = sum(path.stat().st_size for path in files if path.is_file()) > _LONG_FILES

        def line(place: str, done: int, total: int) -> None:
            if long:
                typer.echo(f"{place}: {done}/{total}" if total else f"{place}...", err=True)

        yield line
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda place, done, total: bar.update(
            task, description=escape(place), completed=done, total=total or None
        )
