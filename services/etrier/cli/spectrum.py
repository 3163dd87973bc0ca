"""etrier spectrum"""

import math
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from etrier.cli.common import (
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

# Every corner of every spectrum is a whole number of hundredths.
_PERIODS = [step / 100 for step in range(501)]


class Component(StrEnum):
    x = "x"
    y = "y"
    z = "z"
    elastic = "elastic"


class Unit(StrEnum):
    g = "g"
    si = "m/s2"


def _accelerations(file: Path, rules: list[Path], pack: str | None, name: str) -> list[float]:
    from etrier.engine.library import Library
    from etrier.engine.spectrum import accelerations, has_spectrum
    from etrier.pipeline import open_project

    project = open_project(file, Library.load(rules))
    book = project.rulebook
    having = {key: code for key, code in book.codes.items() if has_spectrum(code, name)}
    chosen = [code for key, code in having.items() if pack in (None, key)]
    if len(chosen) != 1:
        listed = ", ".join(having)
        if not having:
            raise refuse(
                f"none of the model's codes has the spectrum '{name}'",
                f"aucun règlement du modèle n'a le spectre '{name}'",
                file=str(file),
            )
        raise refuse(f"choose with --code: {listed}", f"choisissez avec --code : {listed}")
    values: list[float] = accelerations(book, chosen[0], project.model, _PERIODS, name).tolist()
    if any(map(math.isnan, values[:400])):
        raise refuse(
            f"site.seismic lacks a value for {chosen[0].name}, or has one that it does not know",
            f"site.seismic : une valeur manque pour {chosen[0].name}, ou lui est inconnue",
            Text("`etrier check` says which", "`etrier check` indique laquelle"),
            file=str(file),
        )
    return values


def spectrum(
    file: ModelFile,
    code: Annotated[str | None, typer.Option(help="The pack, when the model has several.")] = None,
    component: Annotated[
        Component, typer.Option(help="z and elastic are those of RPA 2024.", case_sensitive=False)
    ] = Component.x,
    unit: Annotated[Unit, typer.Option(help="g for ETABS, m/s2 for Robot.")] = Unit.g,
    decimal_comma: Annotated[bool, typer.Option("--decimal-comma", help="Write 0,15.")] = False,
    output: OutputOption = None,
    lang: LangOption = Language.en,
    rules: RulesOption = None,
) -> None:
    """Write the design spectrum as two columns, period and acceleration, for ETABS or Robot."""
    from etrier.mechanics.storey_model import GRAVITY

    with reporting(lang):
        values = _accelerations(file, rules or [], code, component.value)
        scale = 1 if unit is Unit.g else GRAVITY
        text = "".join(
            f"{period:.2f}\t{scale * value:.6f}\r\n"
            for period, value in zip(_PERIODS, values, strict=True)
            if not math.isnan(value)
        )
        emit((text.replace(".", ",") if decimal_comma else text).encode(), output)
