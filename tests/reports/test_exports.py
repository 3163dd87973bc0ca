from xml.etree.ElementTree import fromstring

import pytest

from etrier.reports import workbook
from tests.reports.samples import ARABIC, AWKWARD, material, member, records, render, sheets

ELEMENTS = {
    "good": member(),
    "bad": member(V=123.5),
    "bare": member(cover=None),
    "long": member(span=25),
}


def test_the_workbook_has_every_verdict_worst_first_as_numbers_under_a_filter():
    book = sheets(render("xlsx", material(ELEMENTS, "fr")))
    checks = book["Vérifications"]
    first, *_ = rows = records(checks)
    assert len(rows) == 16
    assert (first["Élément"], first["État"]) == ("bad", "NON VÉRIFIÉ")
    assert [first[k] for k in ("Sollicitation", "Capacité", "Taux")] == [123.5, 100, 1.235]
    assert (checks.auto_filter.ref, checks.freeze_panes) == ("A1:Q17", "B2")
    assert {one["Valeur"] for one in records(book["Grandeurs"]) if one["Nom"] == "t.beam.area"} == {
        0.25 * 0.5
    }
    assert ("t", "9.9", "Tenue au feu") in book["Non examiné"].values


def test_rows_past_the_limit_of_a_sheet_go_on_to_the_next(monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_A_SHEET", 10)
    book = sheets(render("xlsx", material(ELEMENTS)))
    assert [len(records(book[name])) for name in ("Checks", "Checks 2")] == [10, 6]


def test_names_stay_text_in_the_workbook_and_in_junit():
    names = {*AWKWARD, ARABIC, "0012"}
    source = material({name: member(V=120, combination=name) for name in names}, project="=A1")
    book = sheets(render("xlsx", source))
    assert {one["Element"] for one in records(book["Checks"])} == names
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "b"}
    assert {suite.get("name") for suite in fromstring(render("junit", source))} == names


def test_junit_never_shows_an_undecided_requirement_green_nor_fails_on_guidance():
    root = fromstring(render("junit", material(ELEMENTS)))
    marked = {
        (case.get("classname"), case.get("name")): case[0].tag
        for case in root.iter("testcase")
        if len(case)
    }
    assert marked == {
        ("bad", "t.beam.shear"): "failure",
        ("bare", "t.beam.cover"): "error",
        ("long", "t.beam.cover"): "error",
        ("long", "t.beam.depth"): "skipped",
    }
    counts = [root.get(name) for name in ("tests", "failures", "errors", "skipped")]
    assert counts == ["16", "1", "2", "1"]
    assert "123.5 / 100 kN = 1.235" in root.find(".//failure").get("message")


@pytest.mark.parametrize("elements", [{}, {"odd\uffff": member(cover=None)}])
def test_junit_of_an_incomplete_report_is_well_formed_and_not_green(elements):
    assert fromstring(render("junit", material(elements))).get("errors") == "1"
