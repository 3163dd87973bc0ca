"""The Eurocode 2 rows of the university's table."""

import json

import pytest

from tests.ec2.members import ORDINARY, checked, row
from tests.support.checking import example, quantity, step, verdict

KGF = 9.80665e-3
PANEL, COLUMN = "raft/panel as printed", "raft/column"


def close(value):
    return pytest.approx(value, rel=0.005)


@pytest.fixture(scope="module")
def report():
    return example("university").report()


def figures(report, element, rule):
    found = verdict(report, element, rule)
    return found["demand"], found["capacity"], found["status"]


def stepped(element, rule, name):
    return step(example("university").trace(element, rule), name)


def test_only_the_rafts_second_direction_is_left_undecided(report):
    undecided = [one for one in report["verdicts"] if one["status"] not in ("pass", "fail")]
    assert [(one["element"], one["rule"]) for one in undecided] == [(PANEL, "ec2.slab.both_ways")]
    assert report["status"] == "fail"


def test_the_drawn_cover_fails_by_the_sea(report):
    for element in ("PP1-1", "P1"):
        assert figures(report, element, "ec2.member.cover") == (45, 30, "fail")


def test_joist(report):
    assert verdict(report, "N0.5", "ec2.beam.bending")["demand"] == close(19.47)
    assert verdict(report, "N0.5", "ec2.beam.flange_width")["capacity"] == close(60)
    assert verdict(report, "N0.5", "ec2.section.reduced_moment")["demand"] == close(0.0589)
    assert quantity(report, "N0.5", "ec2.section.steel_needed") == close(3.21)


def test_the_main_beam_under_its_printed_moment(report):
    beam = "PP1-1 as printed"
    assert verdict(report, beam, "ec2.section.reduced_moment")["demand"] == close(0.1287)
    assert quantity(report, beam, "ec2.section.steel_needed") == close(24.33)
    assert verdict(report, beam, "ec2.section.min_steel")["demand"] == close(6.78)


def test_the_main_beam_fails_under_its_loads(report):
    demand, capacity, status = figures(report, "PP1-1", "ec2.beam.bending")
    assert (capacity, status) == (close(579.1), "fail")
    assert demand > 662.1  # load patterns give more than all spans loaded


def test_the_main_beam_with_all_spans_loaded():
    beam = {
        "kind": "beam",
        "steel": "B400",
        "section": {"b": 0.5, "h": 0.8, "d": 0.72},
        "bars": {"bottom": "6HA20+3HA16"},
        "forces": [row(M=662.1)],
    }
    found = checked({"B": beam}, [{"pack": "ec2", "parameters": {"alpha_cc": 0.85}}]).report()
    assert figures(found, "B", "ec2.beam.bending") == (662.1, close(579.1), "fail")
    assert quantity(found, "B", "ec2.section.steel_needed") == close(28.8)


COTANGENTS = (2, 1.8, 1.6, 1.4, 1.2, 1)
STRUT_LIMITS = {
    20: (2.94, 3.12, 3.31, 3.48, 3.62, 3.68),
    25: (3.60, 3.82, 4.04, 4.26, 4.43, 4.50),
    30: (4.22, 4.48, 4.75, 4.99, 5.19, 5.28),
    35: (4.82, 5.11, 5.41, 5.69, 5.92, 6.02),
    40: (5.38, 5.71, 6.04, 6.36, 6.61, 6.72),
    45: (5.90, 6.27, 6.63, 6.98, 7.26, 7.38),
    50: (6.40, 6.79, 7.19, 7.57, 7.87, 8.00),
}


@pytest.mark.parametrize("cotangent", COTANGENTS)
def test_strut_limits(cotangent):
    # Light links push the strut to its flattest, which the parameter sets.
    beam = ORDINARY["beam"][0] | {"section": {"b": 1, "h": 0.6, "d": 0.5}, "forces": [row(V=1)]}
    beams = {str(fck): beam | {"concrete": f"C{fck}"} for fck in STRUT_LIMITS}
    result = checked(beams, [{"pack": "ec2", "parameters": {"cot_theta_max": cotangent}}])
    for fck, limits in STRUT_LIMITS.items():
        stress = step(result.trace(str(fck), "ec2.beam.shear"), "V_Rdmax") / 450
        assert stress == close(limits[COTANGENTS.index(cotangent)])


def test_column(report):
    assert verdict(report, "P1", "ec2.column.axial")["demand"] == close(7018.6)
    assert stepped("P1", "ec2.column.bending", "slenderness") == close(22.5)
    assert figures(report, "P1", "ec2.column.min_steel") == (close(20.18), close(21.36), "pass")


def test_stair(report):
    assert figures(report, "stair", "common.stair.blondel") == (close(64), 66, "pass")


def test_lift_slab(report):
    demand, _, status = figures(report, "lift slab", "ec2.slab.punching")
    assert (demand / KGF, status) == (close(2358), "pass")


def test_no_singly_reinforced_raft_works(report):
    assert stepped(PANEL, "ec2.section.steel_needed", "K") == close(0.646)
    demand, capacity, status = figures(report, PANEL, "ec2.slab.bending")
    assert (demand, status) == (close(1186.81), "fail")
    assert 0 < capacity < 0.5 * 0.36**2 * 14_170  # what the whole depth of concrete would give
    json.dumps(report, allow_nan=False)


def test_punching_at_the_face(report):
    assert verdict(report, COLUMN, "ec2.punching.face")["demand"] == close(4.26)


def test_punching_at_two_depths(report):
    assert figures(report, COLUMN, "ec2.punching.shear") == (close(1.114), close(0.455), "fail")
    assert stepped(COLUMN, "ec2.punching.shear", "u_1") == close(6.124)


@pytest.mark.parametrize(
    ("element", "figure", "status"),
    [
        ("N0.5", "ec2.section.reduced_moment", "fail"),
        ("N0.5", "ec2.section.steel_needed", "fail"),
        ("PP1-1/G", "loads.moment.right", "fail"),
        ("PP1-1/ULS", "loads.moment.span", "fail"),
        (PANEL, "ec2.section.reduced_moment", "fail"),
        (COLUMN, "ec2.punching.shear.capacity", "fail"),
        ("building", "ec1.wind.peak_pressure", "fail"),
        ("N0.5/ULS", "loads.moment.span", "pass"),
        ("P1", "ec2.column.min_steel", "pass"),
        (COLUMN, "ec2.punching.face", "pass"),
    ],
)
def test_the_printed_figures_are_audited(report, element, figure, status):
    assert verdict(report, element, f"stated.{figure}")["status"] == status
