"""Slabs, ribbed floors, stairs, balconies and parapets, and what they hand down."""

import pytest
import yaml
from pytest import approx

from tests.support.checking import ROOT
from tests.support.loading import beam, continuous, derive, moments, post, rows, shears

HELD = {"rests_on": ["outside", "outside"]}
RIB = {"b": 0.65, "b_w": 0.12, "h": 0.2, "h_f": 0.04}


def slab(span, loads, **fields):
    return {"kind": "slab", "span": span, "thickness": 0.16, "loads": loads} | fields


def test_a_one_way_slab_is_checked_by_the_metre():
    derived = derive({"D": slab(4, {"g": 2, "occupancy": "office"}, width=7)})["D"]
    assert moments(derived, direction="x")[1] == approx((1.35 * 6 + 1.5 * 2.5) * 2)


def test_a_build_up_that_holds_the_slab_is_not_weighed_twice():
    layers = [
        {"material": "reinforced_concrete", "thickness": 0.16, "stage": "structure"},
        {"g": 1},
    ]
    floor = {"kind": "buildup", "layers": layers, "q": 2}
    found = derive({"F": floor, "D": slab(4, {"buildup": "F"})})["D"].loads.moments
    assert [found.j, found.g, found.p] == approx([8, 10, 14])


def test_a_ribbed_floor_is_checked_by_the_rib_and_weighs_whole():
    floor = {"kind": "hollow_floor", "span": 4, "width": 5, "spacing": 0.65, "section": RIB}
    floor |= {"loads": {"g": 5, "q": 1.5}, "self_weight": False, "rests_on": ["B", "outside"]}
    derived = derive({"F": floor, "B": beam(5, [], **HELD)})
    assert moments(derived["F"], "ELS")[1] == approx(6.5 * 0.65 * 2)
    assert moments(derived["B"], "ELS")[1] == approx(6.5 * 2 * 25 / 8)


def test_a_wide_floor_runs_on_over_the_next_span():
    floor = slab(4, {"q": 0}, width=6, rests_on=[{"element": "B1", "at": 1}, "outside"])
    spans = continuous(beam(4, [], rests_on=["P0", "P1"]), beam(4, [], rests_on=["P1", "P2"]))
    derived = derive(spans | {"D": floor} | {f"P{n}": post() for n in range(3)})
    # 8 kN/m over 3 m of each span, next to the middle support.
    assert [derived[f"P{n}"].loads.G_static for n in range(3)] == approx([9, 30, 9])


def test_a_stair_weighs_its_slope_and_steps():
    stair = slab(3, {"occupancy": "stairs"}, kind="stair", going=0.28, rise=0.21)
    weight = 25 * (0.16 * 0.35 / 0.28 + 0.105)
    assert moments(derive({"E": stair})["E"], "ELS")[1] == approx((weight + 2.5) * 9 / 8)


def test_a_balcony_twists_the_beam_that_alone_holds_it():
    loads = [{"occupancy": "balcony"}, {"line_g": 2, "at": 1.5}]
    balcony = slab(1.5, loads, cantilever=True, width=4, rests_on="B")
    derived = derive({"D": balcony, "B": beam(4, [], **HELD)})
    root = 7.5 * 1.5**2 / 2 + 2 * 1.5
    assert moments(derived["D"], "ELS") == approx([-root, 0, 0])
    assert derived["D"].loads.moments.p == approx(root)
    assert approx(root * 2) == rows(derived["B"], "ELS", position="left")[0].T
    assert shears(derived["B"], "ELS")[0] == approx((7.5 * 1.5 + 2) * 2)


def test_a_bracket_bends_its_column():
    derived = derive({"C": beam(2, {"g": 10, "q": 4}, cantilever=True, rests_on="P"), "P": post()})
    found = [(row.N, row.M) for row in rows(derived["P"])]
    assert found == [approx((39, 39)), approx((20, 39))]


@pytest.mark.parametrize(("direction", "way"), [("x", "M"), ("y", "My")])
def test_a_bracket_s_moment_reaches_the_footing(direction, way):
    bracket = beam(2, {"g": 10, "q": 4}, cantilever=True, rests_on="P")
    footing = {"kind": "pad_footing", "direction": direction}
    derived = derive({"C": bracket, "P": post("F", direction="x"), "F": footing})
    found = [(row.N, getattr(row, way), row.M + row.My) for row in rows(derived["F"])]
    assert found == [approx((39, 39, 39)), approx((20, 39, 39))]


def test_a_balcony_rocks_a_strip_across_its_wall():
    balcony = slab(1, {"q": 2}, cantilever=True, width=3, rests_on="W")
    wall = {"kind": "wall", "length": 3, "self_weight": False, "rests_on": "F"}
    row = rows(derive({"D": balcony, "W": wall, "F": {"kind": "strip_footing"}})["F"], "ELS")[0]
    assert (row.N, row.M, row.My) == approx((18, 0, 9))


def test_a_parapet_takes_the_handrail_and_loads_its_balcony():
    parapet = {"kind": "parapet", "height": 1, "thickness": 0.1, "length": 3, "loads": []}
    parapet["rests_on"] = {"element": "D", "at": 1.2}
    balcony = slab(1.2, {"q": 0}, cantilever=True, width=3, rests_on="outside")
    derived = derive({"A": parapet, "D": balcony})
    found = [(row.N, row.M, row.V) for row in rows(derived["A"])]
    assert found == [approx((1.35 * 2.5, 1.5, 1.5)), approx((2.5, 1.5, 1.5))]
    assert moments(derived["D"], "ELS")[0] == approx(-4 * 0.72 - 2.5 * 1.2)


def test_a_panel_takes_its_edges_into_account():
    edges = ["continuous", "restrained", "continuous", "continuous"]
    derived = derive({"D": slab(4, {"g": 1, "q": 2}, long_span=5, edges=edges)})["D"]
    p = 1.35 * 5 + 1.5 * 2
    free = 0.0561 * p * 16  # annex E.3, at 0.80
    expected = [-0.5 * free, 0.85 * free, -0.3 * free]
    assert moments(derived, direction="x") == approx(expected, rel=0.003)
    assert moments(derived, direction="y")[1] == approx(0.75 * 0.5959 * free, rel=0.003)
    assert moments(derived, "ELS", direction="x")[1] == approx(0.85 * 0.0628 * 7 * 16, rel=0.003)
    assert shears(derived, direction="x")[0] == approx(p * 20 / 14)


def test_a_panel_loads_its_beams_by_trapezoids_and_triangles():
    panel = slab(4, {"q": 0}, long_span=6, rests_on=["L", "outside", "S", "outside"])
    derived = derive({"D": panel, "L": beam(6, [], **HELD), "S": beam(4, [], **HELD)})
    peak = 4 * 2
    assert moments(derived["L"], "ELS")[1] == approx(peak * (3 * 36 - 16) / 24)
    assert moments(derived["S"], "ELS")[1] == approx(peak * 16 / 12)
    assert shears(derived["L"], "ELS")[0] == approx(peak * 4 / 2)


@pytest.mark.parametrize("code", ["bael91", "ec2", "ccba68"])
def test_a_machine_gives_the_force_on_one_foot(code):
    lift = slab(2, {"G": 60, "Q": 8, "feet": 4}, long_span=2, patch={"a": 0.1, "b": 0.1})
    greatest = max(row.P for row in derive({"D": lift}, code)["D"].forces)
    assert greatest == approx(((1 if code == "ccba68" else 1.35) * 60 + 1.5 * 8) / 4)


def test_a_build_up_for_a_lighter_floor_does_not_hide_the_slab_s_weight():
    layers = [{"material": "hollow_floor_16_4", "stage": "structure"}, {"g": 1}]
    floor = {"kind": "buildup", "layers": layers, "q": 0}
    found = derive({"F": floor, "D": slab(4, {"buildup": "F"})})["D"].loads.moments
    assert found.g == approx((25 * 0.16 + 1) * 2)


def test_a_solid_balcony_hogs_the_ribs_that_it_continues():
    floor = {"kind": "hollow_floor", "span": 4, "spacing": 0.65, "section": RIB}
    floor |= {"loads": {"g": 5, "q": 0}, "self_weight": False}
    derived = derive(continuous(floor, slab(1.5, {"q": 4}, cantilever=True)))
    assert moments(derived["B2"], "ELS")[0] == approx(-9)
    assert moments(derived["B1"], "ELS")[2] == approx(-9 * 0.65)


def test_the_manual_s_model_reaches_its_footing():
    page = (ROOT / "docs" / "loads.md").read_text(encoding="utf-8")
    elements = yaml.safe_load(page.split("```yaml")[1].split("```")[0])["elements"]
    on_beams = (4 + 0.44 + 0.8) * 2 + 2.5
    assert derive(elements)["S2"].loads.G_static == approx(on_beams * 4.5 + 6.75)
