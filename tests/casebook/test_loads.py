"""Loads and forces of the five buildings, to 0.5 % unless the row says otherwise."""

from functools import cache

import numpy as np
import pytest

from etrier.mechanics.plates import panel_coefficients
from etrier.pipeline import check
from tests.support.checking import example, quantity, step, verdict
from tests.support.loading import beam, continuous, derive, model, moments, post, rows, shears

KGF = 9.80665e-3


def close(expected, tolerance=0.005):
    return pytest.approx(expected, rel=tolerance)


@cache
def report(name):
    return example(name).report()


FIGURES = [
    ("villa", "floor", "loads.buildup.g", 4.90),
    ("villa", "N4/bael91", "loads.line.g", 2.20),
    ("villa", "N4/ELU", "loads.moment.span", 10.96),
    ("villa", "N4/ELS", "loads.moment.span", 8.00),
    ("villa", "N4/ELU", "loads.shear.left", 8.71),
    ("villa", "A3.2/bael91", "loads.line.g", 22.9),
    ("villa", "A3.2/bael91", "loads.line.q", 5.2),
    ("villa", "A3.1/ELU", "loads.moment.right", -28.8),
    ("villa", "A3.1/ELU", "loads.moment.span", 17.09),
    ("villa", "A3.2/ELU", "loads.moment.span", 39.61),
    ("villa", "A3.1/ELU", "loads.shear.right", 58.2),
    ("villa", "A3.2/ELU", "loads.shear.left", 72.3),
    ("villa", "A3.2/ELS", "loads.moment.left", -20.75),
    ("villa", "A3.1/ELS", "loads.moment.span", 12.33),
    ("villa", "A3.2/ELS", "loads.moment.span", 28.76),
    ("frame", "roof", "loads.buildup.g", 5.88),
    ("frame", "solid", "loads.buildup.g", 5.27),
    ("frame", "floor", "loads.buildup.g", 5.34),
    ("frame", "outer_wall", "loads.buildup.g", 2.81),
    ("frame", "inner_wall", "loads.buildup.g", 1.44),
    ("frame", "P.7/bael91", "loads.takedown.G", 100.25),
    ("frame", "P.S/bael91", "loads.takedown.G", 934.3),
    ("frame", "P.0/bael91", "loads.takedown.Q", 106.8),
    ("frame", "P.S/bael91", "loads.takedown.Q", 150.5),
    ("frame", "P.S/ELU", "loads.axial", 1635.8),
    ("frame", "parapet/bael91", "loads.takedown.G", 2.278),
    ("frame", "parapet/ELS", "loads.moment.foot", 1 * 0.6),
]


@pytest.mark.parametrize(("building", "element", "name", "expected"), FIGURES)
def test_the_examples_give_the_right_figures(building, element, name, expected):
    assert quantity(report(building), element, name) == close(expected)


def test_the_villa_s_spans_rule_out_the_forfaitaire_method():
    trace = example("villa").trace("A3.2/ELU", "loads.moment.span")
    assert step(trace, "span_ratio") == close(2.38 / 3.28)
    assert (step(trace, "similar_spans"), step(trace, "method")) == (False, "reduced_caquot")
    loads = {"g": 22.9, "q": 5.2}
    forced = model(continuous(beam(2.38, loads, method="forfaitaire"), beam(3.28, loads)))
    found = verdict(check(forced).report(), "B1/bael91", "loads.method.forfaitaire")
    assert found["status"] == "out_of_scope"


def test_the_villa_fails_only_in_the_span_that_its_study_accepted():
    required = [one for one in report("villa")["verdicts"] if one["level"] == "requirement"]
    (found,) = [one for one in required if one["status"] != "pass"]
    assert (found["element"], found["rule"]) == ("A3.2", "bael91.beam.bending")
    assert (found["demand"], found["capacity"]) == close((39.61, 38.87))


def test_the_villa_s_deflection_follows_from_its_loads():
    # The study scales Mp by j / p and g / p, rounded; here each load is analysed by itself.
    trace = example("villa").trace("A3.2", "bael91.section.deflection")
    assert [step(trace, name) for name in ("M_j", "M_g", "M_p")] == close(
        [15.55, 23.33, 28.8], 0.02
    )
    assert (trace["status"], trace["demand"]) == ("pass", close(5.14, 0.02))


@pytest.mark.parametrize(
    ("building", "element", "name", "status"),
    [
        ("villa", "floor", "loads.buildup.g", "fail"),
        ("villa", "A3.2", "bael91.section.deflection", "fail"),
        ("villa", "A3.2/ELU", "loads.moment.span", "pass"),
        ("frame", "P.S/bael91", "loads.takedown.G", "pass"),
        ("frame", "P.S/bael91", "loads.takedown.Q", "fail"),
        ("frame", "P.S/ELU", "loads.axial", "fail"),
        ("frame", "P.S", "bael91.column.compression.alpha", "fail"),
        ("frame", "N.6", "bael91.joist.usual_depth", "fail"),
        ("frame", "G1.6", "bael91.slab.usual_depth", "fail"),
    ],
)
def test_the_printed_slips_are_reported(building, element, name, status):
    assert verdict(report(building), element, f"stated.{name}")["status"] == status


def test_the_frame_leaves_no_requirement_undecided():
    required = [one for one in report("frame")["verdicts"] if one["level"] == "requirement"]
    assert [one for one in required if one["status"] not in ("pass", "fail")] == []


@pytest.mark.parametrize(("poisson", "expected"), [(0, (0.0578, 0.571)), (0.2, (0.0644, 0.692))])
def test_raft_panel(poisson, expected):
    found = panel_coefficients(np.array([3.75 / 4.775]), np.array([poisson]))
    assert tuple(np.ravel(found)) == close(expected, 0.01)


def test_raft_overhang():
    slab = {"kind": "slab", "span": 1, "cantilever": True, "self_weight": False}
    found = derive({"D": slab | {"loads": {"g": 160 / 1.35, "q": 0}}})["D"]
    assert (moments(found)[0], shears(found)[0]) == close((-80, 160))


def test_university_joist():
    found = derive({"N": beam(4.6, {"g": 3.12, "q": 2.1})}, "ec2")["N"]
    assert moments(found, "ULS")[1] == close(19.47)


def main_beam(loads):
    spans = beam(10.0165, loads), beam(6.25, loads), beam(2.93, loads, cantilever=True)
    return derive(continuous(*spans), "ec2")


def test_university_three_moments():
    dead = main_beam({"g": 37.144})
    assert moments(dead["B1"], "SLS")[1:] == close([317.1, -325.9])
    assert moments(dead["B2"], "SLS")[2] == close(-159.4)
    assert shears(dead["B1"], "SLS")[0] == close(153.5)
    # Given as permanent, the imposed load lies on every span at once.
    assert moments(main_beam({"g": 18.27})["B1"], "SLS")[1:] == close([156.0, -160.3])


def test_university_patterns_give_more_than_all_spans_loaded():
    everywhere = main_beam({"g": 1.35 * 37.144 + 1.5 * 18.27})
    assert moments(everywhere["B1"], "SLS")[1] == close(662.1)
    assert moments(main_beam({"g": 37.144, "q": 18.27})["B1"], "ULS")[1] > 662.1 * 1.005


def test_university_column():
    found = derive({"P": post(loads={"g": 3765.63, "q": 1290.03})}, "ec2")["P"]
    assert [row.N for row in rows(found, "ULS")] == close([7018.6])


def test_university_lift_slab():
    loads = {"G": "6236.8 kgf", "Q": "675 kgf", "feet": 4}
    slab = {"kind": "slab", "span": 2, "long_span": 2.2, "thickness": 0.2, "loads": loads}
    assert max(row.P for row in derive({"D": slab}, "ec2")["D"].forces) / KGF == close(2358)


def test_walls_first_kind_load_on_the_raft():
    raft = {"kind": "raft", "loads": {"g": "3405 tf", "q": "376.66 tf"}}
    found = rows(derive({"R": raft}, "ccba68")["R"], "G+1.2P")
    assert [row.N / KGF / 1000 for row in found] == close([3857])
