"""The note as a PDF. Typst gets the outline as data, so no name is ever read as markup."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from threading import Semaphore
from typing import Any
from xml.etree.ElementTree import Element

import msgspec

from etrier.reports.formats import Material
from etrier.reports.note.blocks import Block, Cell, Column, Note, Table, Worked
from etrier.reports.note.formulas import flattened, length, parsed
from etrier.reports.note.outline import outline
from etrier.reports.verdicts import printable

_TYPESETTING = (sys.executable, "-P", str(Path(__file__).with_name("typesetting.py")))
_AT_ONCE = Semaphore(2)  # so that many requests cannot use up the memory
_LETTER, _PADDING, _WIDEST, _ALL_WORDS = 4.3, 11, 105, 350  # points


def _tree(node: Element) -> list[Any]:
    """[tag, *children], in which a leaf's only child is its text."""
    if node.tag in ("math", "mrow"):
        tall = len(node) and node[0].get("stretchy") == "true"
        items: list[list[Any]] = []
        for item in map(_tree, flattened(node)):
            if item[0] == "mspace" and items[-1:] == [item]:
                items[-1] = ["gap"]
            else:
                items.append(item)
        return ["tall" if tall else "mrow", *items]
    if node.tag == "mo" and node.get("rspace", "0") != "0":
        return ["comma", node.text]
    if node.get("mathvariant") == "normal":
        return ["mtext", node.text or ""]
    return [node.tag, *(map(_tree, node) if len(node) else [node.text or ""])]


def _formula(mathml: Sequence[str]) -> list[Any]:
    return ["mrow", *(item for one in mathml for item in _tree(parsed(one))[1:])]


def _width(column: Column, cells: Sequence[Cell | str]) -> float:
    """Measuring every cell would take Typst longer than all the rest of the note."""
    if any(isinstance(one, Cell) and one.tone == "code" for one in cells):
        return 280
    texts = {column.title, *(one if isinstance(one, str) else one.text for one in cells)}
    longest = max(len(text) + 0.45 * sum(map(str.isupper, text)) for text in texts)
    return min(longest * _LETTER + _PADDING, _WIDEST)


def _widths(table: Table) -> list[float | None]:
    """None is for prose, which shares what the other columns leave."""
    columns = zip(table.columns, zip(*table.rows, strict=True), strict=True)
    widths = [None if head.sort == "prose" else _width(head, cells) for head, cells in columns]
    scale = min(1, _ALL_WORDS / (sum(filter(None, widths)) or 1))
    return [width and width * scale for width in widths]


def _plain(block: Block) -> dict[str, Any]:
    data: dict[str, Any] = msgspec.to_builtins(block)
    if isinstance(block, Table):
        data["widths"] = _widths(block)
    elif isinstance(block, Worked):
        for one in data["inputs"]:
            one["wide"] = sum(length(parsed(part)) for part in one["mathml"]) > 44
        lines = [line for part in data["parts"] for line in part["lines"]]
        for one in (*data["inputs"], *lines):
            one["formula"] = _formula(one.pop("mathml"))
        for line in lines:
            line["asides"] = [_formula([one]) for one in line["asides"]]
    return data


def lay_out(note: Note) -> bytes:
    data = msgspec.structs.asdict(note) | {"blocks": [_plain(block) for block in note.blocks]}
    text = printable(msgspec.json.encode(data).decode())
    with _AT_ONCE:
        done = subprocess.run(_TYPESETTING, input=text.encode(), capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst failed: {done.stderr.decode(errors='replace')[-500:]}")
    return done.stdout


def render(material: Material) -> bytes:
    return lay_out(outline(material))
