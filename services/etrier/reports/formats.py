"""The forms that a report can take, by name."""

import importlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from etrier.engine.rulebook import Rulebook
from etrier.model.building import Model
from etrier.text import Lang


class Material(NamedTuple):
    """All that a writer may draw on. `trace` takes an element, a rule and a language."""

    report: dict[str, Any]
    model: Model
    rulebook: Rulebook
    trace: Callable[[str, str, Lang], dict[str, Any]]
    lang: Lang


class Format(NamedTuple):
    writer: str  # module:function, imported when first used
    media_type: str
    suffix: str
    binary: bool = False

    def render(self, material: Material) -> bytes:
        module, _, function = self.writer.partition(":")
        writer = getattr(importlib.import_module(f"etrier.reports.{module}"), function)
        content: bytes = writer(material)
        return content


FORMATS = {
    "table": Format("terminal:render", "text/plain; charset=utf-8", ".txt"),
    "json": Format("formats:render", "application/json", ".json"),
    "html": Format("note.page:render", "text/html; charset=utf-8", ".html"),
    "pdf": Format("note.pdf:render", "application/pdf", ".pdf", binary=True),
    "xlsx": Format(
        "workbook:render",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ".xlsx",
        binary=True,
    ),
    "junit": Format("junit:render", "application/xml", ".xml"),
}


def format_for(output: Path | None) -> str:
    suffix = output.suffix.lower() if output else ""
    return next((name for name, one in FORMATS.items() if one.suffix == suffix), "table")


def as_json(data: object) -> bytes:
    return msgspec.json.Encoder().encode_lines([data])


def render(material: Material) -> bytes:
    return as_json(material.report)
