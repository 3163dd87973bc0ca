"""The note as one HTML file, which needs no script and fetches nothing."""

import re
from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from etrier.reports.formats import Material
from etrier.reports.note.blocks import Note
from etrier.reports.note.formulas import pieces
from etrier.reports.note.outline import outline
from etrier.reports.verdicts import printable

_HERE = Path(__file__).parent
_ARABIC = re.compile("[\u0600-\u06ff\ufb50-\ufefc]")


def _math(formulas: list[str]) -> Markup:
    return Markup("".join(piece for formula in formulas for piece in pieces(formula)))


def _font_face() -> str:
    font = b64encode((_HERE / "fonts" / "NotoNaskhArabic-Regular.ttf").read_bytes()).decode()
    return (
        "@font-face{font-family:Naskh;unicode-range:U+600-6FF,U+750-77F,U+FB50-FEFC;"
        f"src:url(data:font/ttf;base64,{font})}}"
    )


def lay_out(note: Note) -> bytes:
    environment = Environment(
        loader=FileSystemLoader(_HERE),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"math": _math, "sort_of": lambda block: type(block).__name__}
    page = printable(environment.get_template("note.html").render(note=note))
    if _ARABIC.search(page):
        page = page.replace("<style>", f"<style>{_font_face()}", 1)
    return page.encode()


def render(material: Material) -> bytes:
    return lay_out(outline(material))
