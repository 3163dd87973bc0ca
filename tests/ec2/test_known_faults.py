"""Faults that other checkers shipped, on one section: 300 x 500, d 450, C30, 1350 mm2 of B500."""

import json
import math
import random

import pytest

from tests.ec2.members import checked, ordinary, row, verdicts
from tests.support.checking import quantity, step

ALPHA_CC = [{"pack": "ec2", "parameters": {"alpha_cc": 0.85}}]


def close(value):
    return pytest.approx(value, rel=0.001)


def beam(*rows, links="none", **bars):
    return {
        "kind": "beam",
        "span": 5,
        "section": {"b": 0.3, "h": 0.5, "d": 0.45},
        "bars": bars or {"bottom": "4HA20.73"},
        "links": links,
        "forces": list(rows),
    }


def verdict_of(rule, member, codes=("ec2",)):
    return verdicts({"B": member}, codes)["B"][f"ec2.beam.{rule}"]


@pytest.mark.parametrize(("N", "capacity", "status"), [(0, 83.9, "pass"), (-300, 43.4, "fail")])
def test_axial_force_counts_in_the_shear_that_concrete_carries(N, capacity, status):
    found = verdict_of("shear", beam(row(V=60, N=N)))
    assert (found["capacity"], found["status"]) == (close(capacity), status)


def test_a_resistance_is_never_negative():
    found = verdict_of("shear", beam(row(V=0.001, N=-1000)))
    assert (found["capacity"], found["status"], found["utilisation"]) == (0, "fail", None)


def test_alpha_cc_is_not_alpha_cw():
    result = checked({"B": beam(row(V=500), links="4HA14 e=10")}, ALPHA_CC)
    trace = result.trace("B", "ec2.beam.shear")
    assert (step(trace, "cot_theta"), step(trace, "V_Rd")) == (1, close(545.3))


def test_the_strut_angle_is_bounded():
    links = {"legs": 2, "diameter": math.sqrt(200 / math.pi), "spacing": 0.2}
    trace = checked({"B": beam(row(V=200), links=links)}).trace("B", "ec2.beam.shear")
    assert (step(trace, "cot_theta"), step(trace, "V_Rd")) == (2.5, close(220.1))


def test_the_block_factor_is_applied_once():
    report = checked({"B": beam(row(M=200))}).report()
    assert quantity(report, "B", "ec2.section.steel_needed") == close(11.239)


@pytest.mark.parametrize(
    ("member", "status"),
    [
        (beam(row(M=50), top="2HA12"), "fail"),
        (beam(row(M=50, N=-5000)), "fail"),
        (beam(row(M=50, N=9000)), "fail"),
        (beam(row(N=-5000)), "out_of_scope"),
        (beam(row(M=None)), "incomplete"),
        (beam(row(M=50, N=None)), "incomplete"),
        (beam(row(M=50)) | {"bars": None}, "incomplete"),
        (beam(row(M=50)) | {"concrete": "C100"}, "out_of_scope"),
    ],
)
def test_no_capacity_or_an_unknown_one_is_never_a_pass(member, status):
    report = checked({"B": member}).report()
    (found,) = [one for one in report["verdicts"] if one["rule"] == "ec2.beam.bending"]
    assert (found["status"], found["utilisation"]) == (status, None)
    assert report["status"] != "pass"
    json.dumps(report, allow_nan=False)


def test_a_negative_shear_counts_by_its_size():
    found = verdict_of("shear", beam(row(V=10), row(V=-100)))
    assert (found["demand"], found["status"]) == (100, "fail")


def test_each_row_uses_its_own_face_in_tension():
    member = beam(row(M=200, V=70), row(M=-60, V=70), bottom="4HA20.73", top="2HA12")
    found = verdicts({"B": member})["B"]
    # 226 mm2 alone give 43.4 kN.m. The bottom bars, 50 mm from the compressed face, add a little.
    assert found["ec2.beam.bending"]["demand"] == 60
    assert 43.4 <= found["ec2.beam.bending"]["capacity"] < 55
    # v_min = 0.035 x 1.667^1.5 x 30^0.5 over 300 x 450.
    assert found["ec2.beam.shear"]["capacity"] == close(55.68)
    assert {found[f"ec2.beam.{rule}"]["status"] for rule in ("bending", "shear")} == {"fail"}


def test_results_do_not_depend_on_any_order():
    elements = {name: ordinary(name) for name in ("beam", "twisted beam", "strut")}
    names = list(elements)
    random.Random(1).shuffle(names)
    turned = {name: elements[name] | {"forces": elements[name]["forces"][::-1]} for name in names}

    def figures(found):
        return {
            (name, rule): (one["status"], one["utilisation"])
            for name, by_rule in found.items()
            for rule, one in by_rule.items()
        }

    first = verdicts(elements, ["ec2", "bael91"], cracking="low")
    assert figures(first) == figures(verdicts(turned, ["bael91", "ec2"], cracking="low"))
    assert verdicts({"strut": elements["strut"]})["strut"].items() <= first["strut"].items()
