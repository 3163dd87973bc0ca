"""Loads and supports that make no sense are refused, at the field that is wrong."""

import pytest

from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.pipeline import open_project
from tests.support.loading import beam, continuous, derive, model, post

LOAD = {"g": 10}
SLAB = {"kind": "slab", "span": 4, "thickness": 0.15, "loads": {"q": 2}}
RIBBED = {"kind": "hollow_floor", "span": 4, "spacing": 0.65, "loads": {"g": 5, "q": 2}}
OUT = "outside"


def on(name, at):
    return {"element": name, "at": at}


def held(span=4, **fields):
    return beam(span, LOAD, rests_on=[OUT, OUT]) | fields


CASES = {
    "nowhere": ({"B": held(rests_on=["P", OUT]), "P": post([])}, "P.rests_on", "ends nowhere"),
    "half a beam": (continuous(held(), beam(4, LOAD)), "B2.rests_on", "ends nowhere"),
    "columns loop": ({"P": post("R", loads=LOAD), "R": post("P")}, "P.rests_on[0]", "loops"),
    "through a neighbour": (
        continuous(held(rests_on=["P", OUT]), held()) | {"P": post(on("B2", 1))},
        "B1.rests_on[0]",
        "loops",
    ),
    "spans loop": ({"A": held(continues="B"), "B": held(continues="A")}, "A.continues", "loop"),
    "fork": (continuous(held(), held()) | {"C": held(continues="B1")}, "C.continues", "two spans"),
    "gap": (
        continuous(held(rests_on=[OUT, "P"]), held(rests_on=["R", OUT]))
        | {"P": post(), "R": post()},
        "B2.continues",
        "must begin",
    ),
    "inner cantilever": (
        continuous(beam(4, LOAD), beam(1, LOAD, cantilever=True), beam(4, LOAD)),
        "B2.continues",
        "first or the last",
    ),
    "two methods": (
        continuous(held(method="caquot"), held(), held(method="elastic")),
        "B2.continues",
        "two methods",
    ),
    "beam and slab": ({"B": held(), "D": SLAB | {"continues": "B"}}, "D.continues", "another kind"),
    "one support": ({"B": held(rests_on=OUT)}, "B.rests_on", "2 support"),
    "no such support": ({"P": post("S9", loads=LOAD)}, "P.rests_on[0].element", "no element"),
    "on a slab": ({"P": post("D", loads=LOAD), "D": SLAB}, "P.rests_on[0]", "cannot rest"),
    "unplaced": ({"P": post("B", loads=LOAD), "B": held()}, "P.rests_on[0]", "not known"),
    "off the end": ({"P": post(on("B", 5), loads=LOAD), "B": held()}, "P.rests_on[0]", "beyond"),
    "too wide": (
        {"D": SLAB | {"width": 6, "rests_on": ["B", OUT]}, "B": held()},
        "D.rests_on[0]",
        "beyond",
    ),
    "no width": ({"D": SLAB | {"rests_on": ["B", OUT]}, "B": held()}, "D.width", "needed"),
    "no place": ({"B": beam(4, {"G": 10})}, "B.loads[0].at", "distance"),
    "past the span": ({"B": beam(4, {"G": 10, "at": 4.5})}, "B.loads[0].at", "beyond"),
    "no imposed load": ({"D": SLAB | {"loads": LOAD}}, "D.loads", "no imposed load"),
    "no blocks": ({"F": RIBBED}, "F.self_weight", "blocks"),
    "no spacing": ({"F": RIBBED | {"spacing": None}}, "F.spacing", "ribs"),
    "edges": ({"D": SLAB | {"edges": ["simple"] * 4}}, "D.edges", "four edges"),
    "use": ({"D": SLAB | {"loads": {"occupancy": "dweling"}}}, "D.loads[0].occupancy", "dwelling"),
    "g with width": ({"B": beam(4, {"g": 5, "width": 3})}, "B.loads[0]", "needs buildup"),
    "area load": ({"B": beam(4, {"g": "5 kN/m2"})}, "B.loads.g", "kN/m"),
    "upward": ({"B": beam(4, {"g": -5})}, "B.loads.g", "plausible"),
    "empty": ({"B": beam(4, {"name": "wall"})}, "B.loads[0]", "no load"),
}


@pytest.mark.parametrize(("elements", "path", "words"), CASES.values(), ids=CASES)
def test_it_is_refused_with_its_path(elements, path, words):
    with pytest.raises(InputError) as refusal:
        derive(elements)
    said = [one.describe() for one in refusal.value.problems if one.path == f"elements.{path}"]
    assert any(words in one for one in said), refusal.value


CHAIN = continuous(held(), held(), held()) | {
    "D": SLAB | {"width": 12, "rests_on": ["B1", OUT]},
    "P": post(OUT, loads=LOAD),
}


@pytest.mark.parametrize(
    "patch",
    [
        {"B3": {"span": 2}},
        {"B3": None},
        {"B3": {"continues": None}},
        {"B3": {"rests_on": [OUT, "P"]}, "P": {"rests_on": on("B1", 1)}},
    ],
)
def test_a_change_far_along_a_beam_is_checked_too(patch):
    project = open_project(model(CHAIN), Library.load())
    with pytest.raises(InputError):
        project.patch({"elements": patch})
