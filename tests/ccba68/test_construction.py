"""The precast pieces and the crane of the shear-wall example, altered one field at a time."""

from functools import cache, partial

import pytest

from etrier.errors import InputError
from etrier.model.documents import read_file
from etrier.pipeline import check
from tests.support.allowable import KGF_CM2
from tests.support.checking import EXAMPLES, verdict

near = partial(pytest.approx, rel=0.005)
PIECES = ("flight piece", "plank", "crane")


@cache
def walls():
    return read_file(EXAMPLES / "walls/model.yaml").data


def report(elements, code="ccba68"):
    header = {key: walls()[key] for key in ("format", "project", "materials", "defaults")}
    return check(header | {"codes": [code], "elements": elements}).report()


def piece(name, **changes):
    fields = walls()["elements"][name] | {"stated": None} | changes
    return {key: value for key, value in fields.items() if value is not None}


def altered(name, **changes):
    return report({"E": piece(name, **changes)})


def failures(found):
    return {one["rule"] for one in found["verdicts"] if one["status"] == "fail"}


def demand(found, rule):
    return verdict(found, "E", f"ccba68.{rule}")["demand"] / KGF_CM2


@pytest.mark.parametrize("name", PIECES)
def test_a_whole_piece_passes_and_needs_each_of_its_figures(name):
    assert altered(name)["status"] == "pass"
    fields = set(piece(name)) - {"kind", "concrete", "continuous"}
    found = report({field: piece(name, **{field: None}) for field in fields})
    asked = {one["element"].partition("/")[0] for one in found["verdicts"] if one.get("missing")}
    assert asked == fields


def test_a_plank_cast_with_no_props_yields():
    """565 × 3² / 8 on 2.513 cm²; 50 y² + 37.7 y − 188.5 = 0, so the lever arm is 4.466 cm."""
    found = altered("plank", props=0)
    assert demand(found, "plank.casting_steel") == near(63_560 / (2.513 * 4.466))
    assert {"ccba68.plank.casting_steel", "ccba68.plank.span_steel"} <= failures(found)


def test_one_row_of_props_breaks_the_plank_over_it():
    assert failures(altered("plank", props=1)) == {
        "ccba68.plank.props_steel",
        "ccba68.plank.props_concrete",
    }


def test_the_finished_plank():
    """The study's 900 kgf.m; 50 y² + 37.7 y − 527.8 = 0, so the lever arm is 13.04 cm."""
    assert demand(altered("plank"), "plank.span_steel") == near(90_000 / (2.513 * 13.04))
    assert "ccba68.plank.span_steel" in failures(altered("plank", continuous=False))
    assert "ccba68.plank.support_steel" in failures(altered("plank", bars={"bottom": "5HA8"}))


def test_a_load_below_the_own_weight_does_not_count():
    light, bare = (altered("plank", g=g) for g in (0, "400 kgf/m2"))
    assert demand(light, "plank.span_steel") == near(demand(bare, "plank.span_steel"))


def test_hooks_near_the_middle_need_top_bars():
    hooks = piece("flight piece")["hooks"] | {"inset": 1.1}
    assert "ccba68.flight.overhang_steel" in failures(altered("flight piece", hooks=hooks))
    bars = {"bottom": "6HA8", "top": "6HA8"}
    assert altered("flight piece", hooks=hooks, bars=bars)["status"] == "pass"


def test_the_nib():
    """546 kgf.m on 4.021 cm²; 60 y² + 60.3 y − 361.9 = 0, so the lever arm is 5.332 cm."""
    assert demand(altered("flight piece"), "nib.root_steel") == near(54_600 / (4.021 * 5.332))


def test_each_lift_has_its_verdicts_under_any_code():
    lifts = [
        {"id": "form", "weight": "3 tf", "radius": 22.9},
        {"id": "skip", "weight": "3.2 tf", "radius": 10},
        {"id": "far", "weight": "1 tf", "radius": 26},
    ]
    found = report({"E": piece("crane", lifts=lifts)}, code="bael91")
    failed = {(one["element"], one["rule"]) for one in found["verdicts"] if one["status"] == "fail"}
    assert failed == {("E/skip", "common.crane.load"), ("E/far", "common.crane.reach")}


def test_a_precast_piece_is_not_passed_by_a_code_that_ignores_it():
    assert report({"E": piece("plank")}, code="bael91")["status"] == "incomplete"


@pytest.mark.parametrize(
    ("name", "changes", "cause"),
    [
        ("plank", {"d": 0.08}, "less than thickness"),
        ("plank", {"hooks": {"count": 4, "diameter": 8, "inset": 1.5}}, "half the span"),
        ("plank", {"hooks": {"count": 4, "diameter": 8, "steel": "B350"}}, "steel"),
        ("plank", {"props": 1.5}, "props"),
        ("crane", {"lifts": [{"id": "a"}, {"id": "a"}]}, "two lifts"),
    ],
)
def test_bad_input_is_refused(name, changes, cause):
    with pytest.raises(InputError, match=cause):
        altered(name, **changes)
