"""The villa's joist and continuous beam: fc28 23 MPa, FeE400 bars, FeE215 links."""

from functools import partial

import pytest

from tests.support.members import Alone, row

near = partial(pytest.approx, rel=0.005)


@pytest.fixture(scope="module")
def joist():
    element = {
        "kind": "joist",
        "span": 5.03,
        "spacing": 0.33,
        "section": {"b": 0.33, "b_w": 0.07, "h": 0.25, "h_f": 0.06, "d": 0.225},
        "bars": {"bottom": "1HA16"},
        "links": "2RL6 e=20",
        "link_steel": "RL",
        "forces": [row(M=10.96, V=8.71), row("sls", M=8)],
    }
    return Alone(element, fck=23)


def beam(bars, moment):
    element = {
        "kind": "beam",
        "span": 3.28,
        "section": {"b": 0.22, "h": 0.3, "d": 0.27},
        "bars": bars,
        "links": "4RL6 e=13",
        "link_steel": "RL",
        "moments": {"j": 15.55, "g": 23.33, "p": 28.8, "isostatic": 37.79},
        "forces": [row(M=moment, V=72.3), row("sls", M=28.8)],
    }
    return Alone(element, fck=23)


@pytest.fixture(scope="module")
def span():
    return beam({"bottom": "3HA14"}, 39.61)


def test_material_limits(joist):
    assert joist.steps("beam.bending", "fbu") == near([13.03])
    assert joist["beam.shear_stress"]["capacity"] == near(3.07)


def test_joist_is_a_rectangle_of_the_flange_width(joist):
    assert joist.steps("section.bottom_steel_needed", "M_t", "mu") == near([50.3, 0.0503])
    assert joist.quantity("section.bottom_steel_needed") == near(1.44)


def test_joist_with_one_bar(joist):
    assert joist["beam.bending"]["capacity"] == near(15.17)
    assert joist.steps("beam.concrete_stress", "y", "I") == near([5.56, 10_545])
    assert joist["beam.concrete_stress"]["demand"] == near(4.22)


def test_joist_needs_only_the_least_links(joist):
    assert joist["beam.links"]["demand"] == 0
    assert joist["beam.minimum_links"]["demand"] == near(100 / 76.8)
    assert joist.sides("beam.link_spacing") == near((20, 20.25))


@pytest.mark.parametrize(
    ("bars", "moment", "resistance", "status"),
    [
        ({"bottom": "3HA10"}, 17.09, 20.96, "pass"),
        ({"top": "3HA12"}, -28.8, 29.44, "pass"),
        ({"bottom": "3HA14"}, 39.61, 38.87, "fail"),
    ],
)
def test_beam_sections(bars, moment, resistance, status):
    bending = beam(bars, moment)["beam.bending"]
    assert (bending["capacity"], bending["status"]) == (near(resistance), status)


def test_steel_that_the_span_needs(span):
    assert span.quantity("section.bottom_steel_needed") == near(4.72)
    assert span.unmet() == {"beam.bending": "fail"}


def test_span_stresses(span):
    assert span.steps("beam.concrete_stress", "y", "I") == near([10.27, 27_332])
    assert span["beam.concrete_stress"]["demand"] == near(10.82)
    assert span.quantity("section.service_steel_stress") == near(264.5)


def test_span_deflection(span):
    steps = span.steps("section.deflection", "I_0", "lambda_i", "f_gv", "f_ji", "f_pi", "f_gi")
    assert steps == near([58_528, 2.547, 5.97, 1.80, 4.13, 3.15])
    assert span.sides("section.deflection") == near((5.14, 6.56))
    assert span["section.deflection"]["status"] == "pass"
