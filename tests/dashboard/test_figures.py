"""Figures against statics worked here."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest
import typst
from pytest import approx

from etrier.pipeline import check
from etrier.reports.figures import Figures
from etrier.reports.figures.facts import Facts
from etrier.reports.figures.interaction import diagram_of
from etrier.reports.formats import Material
from tests.dashboard.building import model

SVG = "{http://www.w3.org/2000/svg}"


def material_of(document, lang="en"):
    checked = check(document)
    return Material(checked.report(lang), checked.model, checked.rulebook, checked.trace, lang)


@pytest.fixture(scope="module")
def material():
    return material_of(model())


def drawn(material, element):
    return {one.kind: one for one in Figures(material).of(element)}


def shapes(figure, tag):
    return list(ET.fromstring(figure.svg).iter(SVG + tag))


def texts(figure):
    return ["".join(one.itertext()).replace("\xa0", " ") for one in shapes(figure, "text")]


def corners(shape):
    return np.array([pair.split(",") for pair in shape.get("points").split()], dtype=float)


def test_a_beam_is_drawn_to_scale_with_its_bars(material):
    figure = drawn(material, "B1")["section"]
    outline = corners(shapes(figure, "polygon")[0])
    (width, height), top = np.ptp(outline, axis=0), outline[:, 1].min()
    assert width / height == approx(25 / 50, abs=0.002)
    bars = [
        (
            round((float(one.get("cy")) - top) / height * 50),
            round(float(one.get("r")) / height * 1e3),
        )
        for one in shapes(figure, "circle")
    ]
    assert sorted(bars) == [(5, 12)] * 3 + [(45, 14)] * 3  # depth in cm, diameter in mm


def test_a_column_has_every_bar(material):
    assert len(shapes(drawn(material, "P1")["section"], "circle")) == 8


def test_envelopes_of_derived_forces(material):
    # p = 1.35 x (14 + 25 x 0.125) + 1.5 x 4 = 29.12; M = p x 25 / 8 and V = p x 2.5
    figures = drawn(material, "B1")
    assert "91" in texts(figures["moment"])
    assert {"72.8", "−72.8"} <= set(texts(figures["shear"]))
    # Sagging is drawn downwards, and here it crosses the line of the resistance.
    lines = shapes(figures["moment"], "polyline")
    envelope = next(corners(one) for one in lines if one.get("stroke-width") == "2")
    resistance = next(corners(one) for one in lines if one.get("stroke-dasharray") == "6 4")
    assert envelope[0, 1] < resistance[0, 1] < envelope[:, 1].max()


def test_envelopes_of_given_rows_keep_both_signs():
    document = model()
    moments = {"A": (-80, 30, 45), "B": (20, 55, -60)}
    document["elements"]["B1"] |= {
        "loads": None,
        "forces": [
            {"combination": name, "situation": "uls", "station": x, "M": M}
            for name, values in moments.items()
            for x, M in zip((0, 2.5, 5), values, strict=True)
        ],
    }
    figures = drawn(material_of(document), "B1")
    assert {"−80", "55", "−60", "45"} <= set(texts(figures["moment"]))
    assert len(shapes(figures["moment"], "circle")) == 6
    assert "shear" not in figures


def test_a_governing_row_with_no_place_on_the_span_is_named():
    document = model()
    quake = {"combination": "G+Q+E", "situation": "accidental", "M": -150, "V": 200}
    document["elements"]["B1"]["forces"] = [quake]
    figures = drawn(material_of(document), "B1")
    assert "not drawn: G+Q+E." in figures["shear"].caption
    assert "governed by G+Q+E, −150 kN·m" in figures["moment"].caption


def test_the_interaction_curve_is_the_one_that_was_checked(material):
    verdicts = [one for one in material.report["verdicts"] if one["element"] == "P1"]
    verdict = next(one for one in verdicts if one["rule"] == "bael91.column.bending")
    rule = next(r for r in material.rulebook.rules("column") if r.entry.id == verdict["rule"])
    facts = Facts(material, "P1", verdicts, [])
    curves, loads, governing = diagram_of(facts, facts.element, verdict, rule)
    M, N = np.array(curves["uls"]).T
    # 16.085 cm2 x 34.78 = 559.5 kN of steel, and 0.0884 m2 x 14 167 = 1 252 kN of concrete.
    assert (N[0], N[-1]) == approx((-559.5, 1811.7), rel=0.002)
    assert np.interp(900, N, M) == approx(verdict["capacity"], rel=0.005)
    assert curves["accidental"][0][1] == approx(-16.085 * 40, rel=0.002)
    # 110 + 900 x (0.02 + 0.01764), with imperfection and second order.
    assert governing == approx((143.9, 900), rel=0.001)
    assert sorted((N, bool(fails)) for (_, N), fails in loads) == [
        (300, False),
        (500, False),
        (900, True),
    ]


def test_no_diagram_stands_in_for_a_check_that_has_no_answer():
    document = model() | {"codes": ["ec2"]}
    document["elements"]["P1"]["buckling_length"] = "4 m"  # slender, and its creep is not given
    material = material_of(document)
    statuses = {v["rule"]: v["status"] for v in material.report["verdicts"] if v["element"] == "P1"}
    assert statuses["ec2.column.bending"] == "incomplete"
    assert statuses["ec2.column.least_eccentricity"] == "pass"
    assert "interaction" not in drawn(material, "P1")


def test_soil_pressure_with_uplift(material):
    # e = 150 / 300 = 0.5 m, so 1.5 m of the 2 bear, with 2 x 300 / (1.5 x 2) at the edge.
    figure = drawn(material, "S1")["soil"]
    assert {"200 kPa", "0 kPa", "limit 250 kPa", "Ntot = 300 kN"} <= set(texts(figure))
    base, _, pressure = (corners(one) for one in shapes(figure, "polygon")[:3])
    assert np.ptp(pressure[:, 0]) / np.ptp(base[:, 0]) == approx(0.75, abs=0.002)
    assert "lifts off" in figure.caption


def test_spectrum_and_drift(material):
    figures = drawn(material, "building")
    # T = 0.075 x 6^0.75 lies on the plateau, 1.25 x 0.15 x 2.5 x 1.2 / 5.
    assert "Tx = 0.2875 s  →  0.1125 g" in texts(figures["spectrum"])
    # R x (11 - 4) mm, against 30.
    assert "35" in texts(figures["drift"])
    assert "fails" in figures["drift"].caption


def test_figures_are_self_contained_and_typst_reads_them(material):
    figures = [
        one for name in ("B1", "P1", "V1", "S1", "building") for one in Figures(material).of(name)
    ]
    assert len({one.kind for one in figures}) == 7
    for figure in figures:
        for node in ET.fromstring(figure.svg).iter():
            assert not {"class", "style", "href", "id"} & set(node.attrib)
            assert not any(
                word in value for value in node.attrib.values() for word in ("nan", "inf")
            )
    inputs = {str(n): one.svg for n, one in enumerate(figures)}
    source = b'#for svg in sys.inputs.values() { image(bytes(svg), format: "svg") }'
    assert typst.compile(source, sys_inputs=inputs, ignore_system_fonts=True).startswith(b"%PDF")


def test_names_stay_text_and_french_has_commas():
    document = model()
    document["elements"]["P1"]["forces"][1]["combination"] = "<script>&زلزال"
    material = material_of(document, "fr")
    assert "<script>&زلزال" in texts(drawn(material, "P1")["interaction"])
    assert "72,8" in texts(drawn(material, "B1")["shear"])


def test_what_is_missing_is_not_drawn():
    document = model() | {"site": None, "codes": ["bael91", "rpa99"]}
    document["elements"] = {
        "bare": {"kind": "beam"},
        "plain": {"kind": "column", "section": {"diameter": "40 cm"}},
        "pad": {"kind": "pad_footing"},
    }
    material = material_of(document)
    assert [list(drawn(material, name)) for name in ("bare", "pad", "building", "?")] == [[]] * 4
    assert drawn(material, "plain")["section"].caption == "No bars are given."
