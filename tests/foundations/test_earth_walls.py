"""Basement and cantilever walls: the packs' cases, and their stems, toes and heels as slabs."""

import pytest
from pytest import approx

from etrier.engine.library import Library
from etrier.foundations.earth import earth_cases
from etrier.pipeline import open_project
from tests.foundations.bases import SOIL, mesh, model, run, unmet
from tests.support.checking import verdict

FACE = {"vertical": "HA14 e=15", "horizontal": "HA12 e=15"}
FILL = {"unit_weight": 18, "friction_angle": 30, "surcharge": 10}
STEM = {"height": 3, "thickness": 0.3, "backfill": FILL, "bars": {"earth": FACE, "free": FACE}}
BASE = {"toe": 0.6, "heel": 1.5, "thickness": 0.4, "bars": mesh("HA14 e=15")}
ROUGH = SOIL | {"base_friction": 0.6}
SITE = {"zone": "IIb", "group": "2", "soil": "S2"}  # A = 0.20


def wall(kind, codes="bael91", soil=ROUGH, seismic=None, **changes):
    element = {"kind": kind, **STEM, **({"base": BASE} if kind == "retaining_wall" else {})}
    return run({"W": element | changes}, codes, soil, seismic).report()


def bending(report, part):
    return verdict(report, f"W/{part}", "bael91.slab.bending")


@pytest.mark.parametrize("code", ["bael91", "ec2", "ccba68"])
@pytest.mark.parametrize("kind", ["basement_wall", "retaining_wall"])
def test_an_ordinary_wall_passes(kind, code):
    assert unmet(wall(kind, code), "W") == {}


def test_a_cantilever_under_static_earth():
    report = wall("retaining_wall")
    assert bending(report, "stem")["demand"] == approx(1.35 * 27 + 1.5 * 15)
    sliding = verdict(report, "W", "foundation.retaining_wall.sliding")
    assert (sliding["demand"], sliding["capacity"]) == approx((1.5 * 46.013, 0.6 * 127.5), 1e-4)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (
            "bael91",
            [
                (1.35, 1.35, 1.5, 1.5, 1, 1),
                (1.35, 1, 1.5, 0, 1, 1),
                (1, 1, 1, 1, 1.5, 1.5),
                (1, 1, 1, 0, 1.5, 1.5),
            ],
        ),
        (
            "ec2",
            [
                (1.35, 1.35, 1.5, 1.5, 1, 1.1),
                (1.35, 1, 1.5, 0, 1.1, 1.1),
                (1, 1, 1, 1, 1, 1),
                (1, 1, 1, 0, 1, 1),
                (1, 1, 1, 1, 1, 1),
            ],
        ),
        ("ccba68", [(1, 1, 1.2, 1.2, 1.5, 1.5), (1, 1, 1.2, 0, 1.5, 1.5)]),
    ],
)
def test_each_code_loads_the_heel_and_leaves_it_bare(code, expected):
    project = open_project(model({}, code), Library.load())
    names = ("earth", "weight", "surcharge", "on_heel", "overturning", "sliding")
    cases = earth_cases(project.model, project.rulebook).cases
    assert [tuple(getattr(case, name) for name in names) for case in cases] == expected


def test_the_earthquake_adds_its_thrust_and_the_stems_inertia():
    report = wall("retaining_wall", ["cba93", "rpa99"], seismic=SITE)
    # kv = 0.06: theta = 10.685 degrees and K = 0.4636. Everything acts at half the height.
    assert bending(report, "stem")["demand"] == approx((0.4636 * 1.06 * 111 + 4.5) * 1.5, 1e-3)
    assert verdict(report, "W", "foundation.retaining_wall.sliding")["status"] == "fail"


def test_a_basement_wall_under_the_earthquake():
    report = wall(
        "basement_wall", ["cba93", "rpa99"], seismic=SITE | {"zone": "III", "group": "1A"}
    )
    uniform = 5 + 0.4 * (27 + 7.5)
    moment = next(
        one["value"] for one in report["quantities"] if one["name"].endswith("wall.foot_moment")
    )
    assert moment == approx(27 * 9 / 15 + uniform * 9 / 8)
    assert unmet(report, "W") == {}


@pytest.mark.parametrize("kind", ["basement_wall", "retaining_wall"])
def test_an_unknown_earthquake_or_surcharge_is_no_pass(kind):
    assert bending(wall(kind, ["cba93", "rpa99"]), "stem")["status"] == "incomplete"
    found = unmet(wall(kind, backfill={"friction_angle": 30}), "W").values()
    assert ("incomplete", "backfill.surcharge") in found
    assert (
        bending(wall(kind, ["cba93", "rpa99"], seismic={"zone": "0"}), "stem")["status"] == "pass"
    )


@pytest.mark.parametrize(
    ("kind", "changes", "part"),
    [
        ("retaining_wall", {"bars": {"free": FACE}}, "stem"),
        ("retaining_wall", {"base": BASE | {"bars": {"top_x": "HA14 e=15"}}}, "toe"),
        ("retaining_wall", {"base": BASE | {"bars": {"bottom_x": "HA14 e=15"}}}, "heel"),
        ("basement_wall", {"bars": {"earth": FACE}}, "stem"),
        ("basement_wall", {"bars": {"free": FACE}}, "stem"),
    ],
)
def test_bars_on_the_wrong_face_fail(kind, changes, part):
    assert bending(wall(kind, **changes), part)["status"] == "fail"


def test_a_wall_that_tips_or_holds_water_does_not_pass():
    tipping = wall("retaining_wall", base=BASE | {"toe": 0, "heel": 0.2})
    for rule in ("overturning", "bearing", "contact"):
        assert verdict(tipping, "W", f"foundation.retaining_wall.{rule}")["status"] == "fail"
    wet = wall("retaining_wall", soil=ROUGH | {"water_depth": 2})
    assert verdict(wet, "W", "foundation.retaining_wall.sliding")["status"] == "out_of_scope"
