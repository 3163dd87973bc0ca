"""The frame's members, most of them before any bars are chosen."""

from functools import partial

import pytest

from tests.support.members import Alone, member, row

near = partial(pytest.approx, rel=0.005)


def test_slab_depths():
    slab = Alone({"kind": "slab", "span": 3.1, "long_span": 5.4, "thickness": 0.1, "fire_hours": 2})
    assert slab["slab.usual_depth"]["demand"] == near(8.86)
    assert slab.quantity("slab.ample_depth") == near(10.33)
    assert slab["slab.fire_depth"]["demand"] == 11
    assert slab["slab.acoustic_depth"]["demand"] == 15
    assert slab.status == "incomplete"


def test_elastic_deflection_uses_the_long_term_modulus():
    free = 7.77 * 5.4**2 / 8
    slab = Alone({"kind": "slab", "span": 5.4, "thickness": 0.15, "moments": {"isostatic": free}})
    assert slab.steps("slab.elastic_deflection", "f_i") == near([9.51])
    assert slab.sides("slab.elastic_deflection") == near((28.3, 10.4))
    assert slab["slab.elastic_deflection"]["status"] == "fail"


def test_joist_floor_depth_and_flange():
    section = {"b": 0.65, "b_w": 0.12, "h": 0.2, "h_f": 0.04}
    floor = Alone({"kind": "hollow_floor", "span": 5.4, "spacing": 0.65, "section": section})
    assert floor.sides("joist.usual_depth") == near((24, 20))
    assert floor["joist.usual_depth"]["status"] == "fail"
    assert floor["beam.flange_width"]["capacity"] == near(65)
    assert floor.status == "incomplete"


@pytest.mark.parametrize(("span", "depth"), [(5.4, 0.45), (4.35, 0.40)])
def test_beams_are_wider_than_usual(span, depth):
    beam = Alone({"kind": "beam", "span": span, "section": {"b": 0.35, "h": depth}})
    assert beam["beam.usual_depth"]["status"] == beam["beam.economic_depth"]["status"] == "pass"
    width = beam["beam.usual_width"]
    assert (width["status"], width["level"]) == ("fail", "guidance")


def test_column():
    column = Alone(
        member(
            "column",
            length=3.4,
            buckling_length=None,
            fixity="fixed",
            section={"b": 0.5, "h": 0.5},
            bars={"all": "4HA20+4HA14"},
            forces=[row(N=1635.8)],
        )
    )
    steps = column.steps("column.compression", "l_f", "lambda_", "alpha")
    assert steps == near([2.38, 16.49, 0.814])
    assert column["column.compression"]["capacity"] == near(4003)
    assert column.status == "pass"
