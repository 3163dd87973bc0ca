"""Small models, and ways to read a document back."""

import io
import shutil
import subprocess
from html.parser import HTMLParser

import openpyxl
import pytest

from etrier.pipeline import check
from etrier.reports.formats import FORMATS, Material
from tests.support.packs import beam, entry, library, model, row

ARABIC = "عارضة"
AWKWARD = [
    "<script>alert(1)</script>",
    "=1+1",
    '#include "x.typ"',
    "$x$",
    "]",
    "*a*_b_`c`\\",
    "<r><t>x</t></r>",
    "{{ 7*7 }} {0}",
    "@SUM(A1)&amp;",
    "http://x//y",
]

_ULS = {"situations": ["uls"]}
RULES = library(
    t={
        "parameters": {
            "limit": {
                "title": {"en": "Limit", "fr": "Plafond"},
                "default": "100 kN",
                "unit": "kN",
            },
            "factor": {"title": {"en": "Factor", "fr": "Facteur"}, "default": 1.5},
        },
        "not_checked": [{"clause": "9.9", "en": "Fire resistance", "fr": "Tenue au feu"}],
        "define": {"V_d": "abs(forces.V) * factor / 1.5", "stocky": "span / 12"},
        "rules": [
            entry("t.beam.shear", check="V_d <= limit", unit="kN", **_ULS),
            entry("t.beam.twice", check="V_d / 4 <= limit", unit="kN", **_ULS),
            entry("t.beam.cover", check="1 * cm <= cover", unit="cm", valid=["span <= 20 * m"]),
            entry("t.beam.depth", check="stocky <= section.h", unit="m", level="guidance"),
        ],
        "quantities": [entry("t.beam.area", value="section.b * section.h", unit="m2")],
    }
)


def member(V=50, combination="C", **fields):
    return beam(row(V=V, combination=combination), **{"cover": 0.03} | fields)


def material(elements, lang="en", codes=("t",), **header):
    checked = check(model(codes, header, **elements), RULES)
    return Material(checked.report(lang), checked.model, checked.rulebook, checked.trace, lang)


def render(name, source):
    return FORMATS[name].render(source)


def poppler(tool, pdf, *options):
    if not shutil.which(tool):
        pytest.skip("poppler-utils is not installed")
    command = [tool, *options, "-", *["-"] * (tool == "pdftotext")]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


class _Words(HTMLParser):
    def __init__(self):
        super().__init__()
        self.words = []

    def handle_data(self, data):
        if self.lasttag != "style":
            self.words.append(data)


def text_of(name, document):
    """The words of an HTML page or a PDF, with single spaces."""
    if name == "pdf":
        return " ".join(poppler("pdftotext", document, "-raw").split())
    parser = _Words()
    parser.feed(document.decode())
    return " ".join(" ".join(parser.words).split())


def sheets(document):
    return openpyxl.load_workbook(io.BytesIO(document))


def records(sheet):
    head, *rows = sheet.values
    return [dict(zip(head, one, strict=True)) for one in rows]
