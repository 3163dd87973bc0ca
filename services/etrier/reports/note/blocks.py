"""What a note is made of. Every string is plain text, but for those named as MathML or SVG."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec import Struct

from etrier.text import Lang, Text

# How a text is marked. A status is always spelled out too: it never rests on colour.
Tone = Literal["", "pass", "fail", "open", "quiet", "strong", "code"]

_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufefc]")


class Cell(Struct):
    text: str
    tone: Tone = ""
    link: str = ""  # an anchor
    below: str = ""  # in smaller type


class Heading(Struct, tag="heading"):
    level: int
    text: str
    number: str = ""
    anchor: str = ""
    new_page: bool = False


class Paragraph(Struct, tag="paragraph"):
    text: str
    tone: Tone = ""


class Column(Struct):
    title: str
    sort: Literal["word", "prose", "number"]


class Table(Struct, tag="table"):
    columns: list[Column]
    rows: list[Sequence[Cell | str]]


class Picture(Struct):
    title: str
    caption: str
    svg: str


class Pictures(Struct, tag="pictures"):
    items: list[Picture]


class Given(Struct):
    mathml: list[str]
    origin: str


class Line(Struct):
    """`lead` stands above the formula. After it come `tail`, then the formulas of `asides`."""

    mathml: list[str]
    lead: str = ""
    tail: str = ""
    asides: list[str] = []  # MathML


class Part(Struct):
    title: str
    lines: list[Line]


class Worked(Struct, tag="worked"):
    number: str
    anchor: str
    title: str
    source: str
    inputs_title: str
    inputs: list[Given]
    parts: list[Part]
    outcome: Cell
    same: str = ""


Block = Heading | Paragraph | Table | Pictures | Worked


class Cover(Struct):
    title: str
    subtitle: str
    project: str
    outcome: Cell
    facts: list[tuple[str, str]]
    blanks: list[str]  # labels of what the office fills in
    roles: list[str]
    signing: list[str]
    statement: str


class Note(Struct):
    lang: Lang
    cover: Cover
    footer: str
    contents: str
    blocks: list[Block]


_SORTS: dict[str, Literal["prose", "number"]] = {"*": "prose", "#": "number"}


def table(columns: Text, rows: Iterable[Sequence[Cell | str]], lang: Lang) -> list[Block]:
    """Titles are parted by `|`; `*` marks prose and `#` numbers. Empty columns are dropped."""
    body, titles = list(rows), columns.of(lang).split("|")
    kept = [index for index in range(len(titles)) if any(row[index] for row in body)]
    heads = [Column(titles[i].lstrip("*#"), _SORTS.get(titles[i][0], "word")) for i in kept]
    return [Table(heads, [[row[index] for index in kept] for row in body])] if body else []


def isolated(name: str) -> str:
    """An Arabic name must not reorder the figures that stand beside it."""
    return f"\u2068{name}\u2069" if _RIGHT_TO_LEFT.search(name) else name


def listed(names: Iterable[str], most: int) -> str:
    every = list(dict.fromkeys(names))
    more = f", … (+{len(every) - most})" if len(every) > most else ""
    return ", ".join(map(isolated, every[:most])) + more


def say(text: Text, lang: Lang, *values: object, tone: Tone = "") -> Paragraph:
    return Paragraph(text.of(lang).format(*values), tone)
