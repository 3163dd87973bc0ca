"""The report as a workbook: every verdict and quantity, to filter and to calculate with."""

from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from itertools import chain, islice
from typing import Any

from xlsxwriter import Workbook

from etrier.engine.report import STATUSES, Row
from etrier.reports.formats import Material
from etrier.reports.note.labels import kind_name
from etrier.reports.packs import gaps, parameters
from etrier.reports.verdicts import gravity, printable, waiver_text
from etrier.reports.words import BASIS, LEVEL, NOT_MET, STATUS, status, why
from etrier.text import Lang, Text

ROWS_A_SHEET = 1_048_575  # Excel's limit, less the heading

_CHECKS = Text(
    "Element|Kind|Storey|Status|Utilisation|Check|Demand|Capacity|Unit|Combination|Level|Pack|"
    "Clause|Rule|Basis|Remark|Waiver",
    "Élément|Nature|Niveau|État|Taux|Vérification|Sollicitation|Capacité|Unité|Combinaison|Portée|"
    "Règlement|Article|Règle|Fondement|Remarque|Dérogation",
)
_QUANTITIES = Text(
    "Element|Kind|Storey|Quantity|Value|Unit|Clause|Name",
    "Élément|Nature|Niveau|Grandeur|Valeur|Unité|Article|Nom",
)
_FINDINGS = Text("Finding|Message|Elements", "Constat|Message|Éléments")
_PARAMETERS = Text(
    "Pack|Name|Parameter|Clause|Value|Unit|Origin",
    "Règlement|Nom|Paramètre|Article|Valeur|Unité|Origine",
)
_GAPS = Text("Pack|Clause|What is not checked", "Règlement|Article|Ce qui n'est pas examiné")
_SUMMARY = Text("Item|Value|Detail", "Rubrique|Valeur|Détail")
_FACTS = Text("Project|Revision|Status|Étrier", "Projet|Révision|État|Étrier")
_WARNING = {"font_color": "#7a4700", "bg_color": "#fdf0d5"}
_TONES = {
    STATUS["fail"]: {"font_color": "#9c1c14", "bg_color": "#fbe0dd", "bold": True},
    STATUS["incomplete"]: _WARNING,
    STATUS["out_of_scope"]: _WARNING,
    NOT_MET: {"font_color": "#7a4700"},
}


class _Book:
    def __init__(self, target: BytesIO, lang: Lang) -> None:
        self.lang, self.book = lang, Workbook(target, {"constant_memory": True})
        style = self.book.add_format
        self.heading = style({"bold": True, "font_color": "white", "bg_color": "#1d3f66"})
        self.ratio, self.quoted = style({"num_format": "0.000"}), style({"quote_prefix": True})
        self.tones = {word.of(lang): style(tone) for word, tone in _TONES.items()}

    def _text(self, sheet: Any, at: tuple[int, int], text: str, toned: bool) -> None:
        text = printable(text)[:32_000]
        if text.startswith("<r>"):
            # XlsxWriter takes such a string for its own markup, unless it comes in pieces.
            sheet.write_rich_string(*at, "<", "r", text[2:])
        elif text[0] in "=+-@":
            # The mark keeps it text even when someone edits the cell.
            sheet.write_string(*at, text, self.quoted)
        else:
            sheet.write_string(*at, text, self.tones.get(text) if toned else None)

    def _fill(self, sheet: Any, rows: Iterable[Sequence[Any]], status_at: int | None) -> int:
        index = 0
        for index, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if isinstance(value, bool):
                    sheet.write_boolean(index, column, value)
                elif isinstance(value, int | float):
                    style = self.ratio if column - 1 == status_at else None
                    sheet.write_number(index, column, value, style)
                elif value:
                    self._text(sheet, (index, column), value, column == status_at)
        return index

    def add(
        self, name: Text, columns: Text, rows: Iterable[Sequence[Any]], status_at: int | None = None
    ) -> None:
        """The utilisation follows the status. Rows past Excel's limit go on to another sheet."""
        headings, rest, number = columns.of(self.lang).split("|"), iter(rows), 1
        while (first := list(islice(rest, min(500, ROWS_A_SHEET)))) or number == 1:
            sheet = self.book.add_worksheet(name.of(self.lang) + f" {number}" * (number > 1))
            for index, column in enumerate(zip(headings, *first, strict=True)):
                longest = max(len(one) + 2 if isinstance(one, str) else 10 for one in column)
                sheet.set_column(index, index, min(max(longest, len(column[0]) + 4), 70))
            sheet.write_row(0, 0, headings, self.heading)
            more = islice(rest, ROWS_A_SHEET - len(first))
            count = self._fill(sheet, chain(first, more), status_at)
            sheet.autofilter(0, 0, count, len(headings) - 1)
            sheet.freeze_panes(1, 1)
            sheet.set_landscape()
            sheet.set_paper(9)
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
            number += 1


def _summary(report: Row, lang: Lang) -> Iterator[Sequence[Any]]:
    facts = report["project"], report["revision"], STATUS[report["status"]].of(lang)
    for label, value in zip(_FACTS.of(lang).split("|"), (*facts, report["engine"]), strict=True):
        yield label, value, ""
    for level, counts in report["summary"].items():
        for one in STATUSES:
            word = status({"status": one, "level": level}, lang).lower()
            yield f"{LEVEL[level].of(lang).capitalize()}, {word}", counts[one], ""
    for pack in report["packs"]:
        yield pack["title"][lang], pack["pack"], pack["hash"]


def _place(row: Row, lang: Lang) -> tuple[str, str, str | None]:
    return row["element"], kind_name(row["kind"], lang), row["storey"]


def _check(row: Row, lang: Lang) -> Sequence[Any]:
    return (
        *_place(row, lang),
        status(row, lang),
        *(row[key] for key in ("utilisation", "title", "demand", "capacity", "unit")),
        *(row["combination"], LEVEL[row["level"]].of(lang), row["pack"], row["clause"]),
        *(row["rule"], BASIS[row["basis"]].of(lang), why(row, lang), waiver_text(row, lang)),
    )


def render(material: Material) -> bytes:
    report, lang, target = material.report, material.lang, BytesIO()
    book = _Book(target, lang)
    book.add(Text("Summary", "Synthèse"), _SUMMARY, _summary(report, lang), status_at=1)
    checks = (_check(one, lang) for one in sorted(report["verdicts"], key=gravity))
    book.add(Text("Checks", "Vérifications"), _CHECKS, checks, status_at=3)
    keys = ("title", "value", "unit", "clause", "name")
    quantities = ((*_place(one, lang), *map(one.get, keys)) for one in report["quantities"])
    book.add(Text("Quantities", "Grandeurs"), _QUANTITIES, quantities)
    findings = [(f["title"], f["message"], ", ".join(f["elements"])) for f in report["findings"]]
    if unavailable := report.get("findings_unavailable"):
        findings.append(("", unavailable, ""))
    book.add(Text("Findings", "Constats"), _FINDINGS, findings)
    assumed = (one[:-1] for one in parameters(material.rulebook, lang))
    book.add(Text("Parameters", "Paramètres"), _PARAMETERS, assumed)
    book.add(Text("Not checked", "Non examiné"), _GAPS, gaps(material.rulebook, lang))
    book.book.close()
    return target.getvalue()
