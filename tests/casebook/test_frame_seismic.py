"""What RPA 99 asks of the frame's members, in zone I."""

from functools import cache

import pytest

from tests.lateral.buildings import Run, model

ELEMENTS = {
    "main": {"kind": "beam", "section": {"b": 0.35, "h": 0.45}},
    "cross": {"kind": "beam", "section": {"b": 0.35, "h": 0.40}},
    "column": {"kind": "column", "section": {"b": 0.5, "h": 0.5}, "bars": {"all": "4HA20+4HA14"}},
    "wall": {"kind": "wall", "thickness": 0.2, "height": 2.95, "stiffened_ends": 1},
    "parapet": {
        "kind": "parapet",
        "height": 0.6,
        "loads": {"g": 25 * 0.069 + 20 * 0.02 * 1.382},
        "self_weight": False,
        "handrail": 1,
    },
}


@cache
def run():
    return Run(model(["bael91", "rpa99"], elements=ELEMENTS, zone="I", system="4a"))


def sides(rule, element):
    found = run().verdict(f"rpa99.{rule}", element)
    assert found["status"] == "pass"
    return pytest.approx((found["demand"], found["capacity"]), rel=0.006)


@pytest.mark.parametrize(("name", "depth"), [("main", 45), ("cross", 40)])
def test_beams(name, depth):
    assert sides("beam.width", name) == (20, 35)
    assert sides("beam.depth", name) == (30, depth)
    assert sides("beam.aspect", name) == (depth / 35, 4)


def test_column_steel():
    assert sides("column.minimum_steel", "column") == (0.7, 0.75)


def test_wall_thickness():
    assert sides("wall.thickness", "wall") == (15, 20)
    assert run().step("rpa99.wall.thickness", "a_height", "wall") == pytest.approx(13.4, rel=0.005)


def test_the_handrail_governs_the_parapet():
    assert run().value("rpa99.parapet.force", "parapet") == pytest.approx(0.729, rel=0.005)
    assert run().value("rpa99.parapet.governing_force", "parapet") == 1
