import re
import shutil

import pytest

from etrier import pipeline
from etrier.reports.formats import Material
from etrier.reports.note import page, pdf, results, selection
from etrier.reports.note.blocks import Heading, Paragraph, Table, Worked
from etrier.reports.note.outline import outline
from etrier.resources import shipped
from tests.reports.samples import ARABIC, AWKWARD, material, member, poppler, render, text_of

MARGIN = (210 - 15) * 72 / 25.4  # points
BOTH = pytest.mark.parametrize("name", ["html", "pdf"])


def mixed(lang="en"):
    elements = {
        "good": member(stated={"t.beam.area": "0.2 m2"}),
        "bad": member(V=123.5),
        "bare": member(cover=None),
        "long": member(span=25),
    }
    return material(elements, lang, [{"pack": "t", "parameters": {"limit": "95 kN"}}])


def chapter(note, title):
    found, inside = [], False
    for block in note.blocks:
        if isinstance(block, Heading) and block.level == 1:
            inside = block.text == title
        elif inside:
            found.append(block)
    return found


def rows(blocks):
    tables = (block for block in blocks if isinstance(block, Table))
    return [[getattr(cell, "text", cell) for cell in row] for one in tables for row in one.rows]


def prose(blocks):
    return " ".join(block.text for block in blocks if isinstance(block, Paragraph))


def right_edge(document):
    return max(map(float, re.findall(r'xMax="([\d.]+)"', poppler("pdftotext", document, "-bbox"))))


def worked(note):
    return [block for block in note.blocks if isinstance(block, Worked)]


@BOTH
def test_the_note_says_it_all_in_order(name):
    source = mixed()
    text = text_of(name, render(name, source))
    expected = [
        *("Some requirements are not met", "met: 9. Not met: 1. Undecided: 2", "Signature"),
        *("fck = 25 MPa", source.report["packs"][-1]["hash"], "95 kN set by the project"),
        *("1.5 default of t", "bad Title .{0,12} 123.5 95 kN 1.300 FAIL", "missing: .*?cover"),
        *("0.2 m2.*?0.125 m2", "Findings", "9.9 Fire resistance", "unverified", "FAIL, ratio 1.3"),
    ]
    for pattern in expected:
        found = re.search(pattern, text)
        assert found, pattern
        text = text[found.end() :]


@BOTH
def test_french_has_decimal_commas(name):
    text = text_of(name, render(name, mixed("fr")))
    assert "123,5 95 kN 1,300 NON VÉRIFIÉ" in text
    assert "Tenue au feu" in text
    assert not re.search(r"123\.5|1\.300|0\.125", text)


@pytest.mark.parametrize("elements", [{}, {"bare": member(cover=None)}])
@BOTH
def test_an_undecided_model_is_not_said_to_comply(name, elements):
    text = text_of(name, render(name, material(elements)))
    assert "no conclusion can be drawn" in text
    assert "Every requirement checked is met" not in text


def test_a_failure_by_a_hair_does_not_print_as_one():
    note = outline(material({"B": member(V=100.02)}))
    assert rows(chapter(note, "Failures"))[0][-3:-1] == ["1.001", "FAIL"]


def awkward():
    names = [*AWKWARD, ARABIC, "W" * 120, "odd\uffff"]
    elements = {
        name: member(V=101 + at, combination=name, storey=name, note=f"{name}\x01")
        for at, name in enumerate(names)
    }
    storeys = [{"id": name, "height": 3} for name in names]
    return material(elements, project=AWKWARD[0], storeys=storeys)


def test_names_stay_text_in_the_pdf_and_arabic_has_its_font():
    document = render("pdf", awkward())
    text = text_of("pdf", document).replace(" ", "")
    assert [name for name in AWKWARD if f"Beam{name.replace(' ', '')},storey" not in text] == []
    assert right_edge(document) < MARGIN
    assert set(ARABIC) <= set(text)
    assert re.search(r"NotoNaskhArabic.* yes +yes", poppler("pdffonts", document))


def test_names_stay_text_in_a_browser_which_fetches_nothing(tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    (file := tmp_path / "note.html").write_bytes(render("html", awkward()))
    with playwright.sync_playwright() as driver:
        tab, fetched = driver.chromium.launch(executable_path=chromium).new_page(), []
        tab.on("request", lambda request: fetched.append(request.url))
        tab.goto(file.as_uri())
        headings = tab.locator("h4").all_text_contents()
        assert [name for name in AWKWARD if f"Beam {name}, storey {name}" not in headings] == []
        assert tab.locator("script").count() == 0
        assert [url for url in fetched if not url.startswith("data:")] == [file.as_uri()]
        assert tab.evaluate("document.fonts.ready.then(all => [...all][0].status)") == "loaded"
        assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")
        tab.locator("td a").first.click()
        assert "FAIL" in tab.locator(".worked:target .outcome").inner_text()


def test_identical_members_share_a_calculation_and_others_do_not():
    note = outline(material({"A": member(V=120), "B": member(V=120), "C": member(V=120.001)}))
    numbers = {row[0]: row[-1] for row in rows(chapter(note, "Failures"))}
    assert numbers["A"] == numbers["B"] != numbers["C"]
    assert next(one for one in worked(note) if one.number == numbers["A"]).same.endswith("for B.")


def test_a_step_is_worked_once_and_then_cited():
    shear, _, twice, *_ = worked(outline(material({"B": member()})))
    assert twice.source.endswith("t.beam.twice")
    assert shear.number in [one.origin for one in twice.inputs]
    assert "factor" in str(shear.parts)
    assert "factor" not in str(twice.parts)


def test_a_large_model_is_cut_short_but_names_every_failure_and_member(monkeypatch):
    monkeypatch.setattr(selection, "ROOM", 100)
    monkeypatch.setattr(results, "FAILURE_ROWS", 10)
    monkeypatch.setattr(results, "MEMBER_ROWS", 10)
    note = outline(material({f"B{force}": member(V=force) for force in range(71, 131)}))
    failures, members = chapter(note, "Failures"), chapter(note, "Results by member")
    assert [row[0] for row in rows(failures)] == [f"B{force}" for force in range(130, 120, -1)]
    assert re.findall(r"B(\d+)", prose(failures)) == [str(at) for at in range(120, 100, -1)]
    assert len(rows(members)) + len(re.findall(r"B\d+", prose(members))) == 60
    assert {one.outcome.tone for one in worked(note)} == {"fail"}
    said = prose(chapter(note, "Worked checks"))
    assert f"{len(worked(note))} of the 30 failures" in said
    assert len(worked(note)) < 30
    assert "--format xlsx" in said


def test_a_whole_building_has_figures_and_stays_inside_the_margins():
    checked = pipeline.check(shipped("examples") / "university" / "model.yaml")
    note = outline(
        Material(checked.report("fr"), checked.model, checked.rulebook, checked.trace, "fr")
    )
    html, document = page.lay_out(note).decode(), pdf.lay_out(note)
    assert "<svg" in html
    assert "<mfrac>" in html
    assert set(re.findall(r'href="#(.*?)"', html)) <= set(re.findall(r'id="(.*?)"', html))
    assert right_edge(document) < MARGIN
