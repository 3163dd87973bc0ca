"""Members of the building on shear walls, under CCBA 68. Stresses are in kgf/cm2."""

from functools import cache, partial

import pytest

from tests.support.allowable import KGF_CM2
from tests.support.checking import example, step, verdict

near = partial(pytest.approx, rel=0.005)


@cache
def report():
    return example("walls").report()


def stresses(element, rule):
    found = verdict(report(), element, f"ccba68.{rule}")
    assert found["unit"] == "bar"
    return found["demand"] / KGF_CM2, found["capacity"] / KGF_CM2


def steps(element, rule, *names):
    trace = example("walls").trace(element, f"ccba68.{rule}")
    return [step(trace, name) for name in names]


def test_allowable_stresses():
    (compression,) = steps("flight", "slab.concrete_stress", "sigma_b0")
    (tension,) = steps("flight", "slab.shear", "sigma_bt")
    assert [compression / KGF_CM2, tension / KGF_CM2] == near([68.75, 5.9])
    assert stresses("VL4a-RDC", "wall.steel_stress")[1] == near(1.5 * 2800)


def test_stair_flight():
    assert stresses("flight", "slab.steel_stress") == near((2546, 2800))
    assert stresses("flight", "slab.concrete_stress") == near((50.6, 137.5))
    assert steps("flight piece", "flight.span_steel", "M_end") == near([780])
    assert stresses("flight piece", "flight.span_steel") == near((2546, 2800))
    least = verdict(report(), "flight piece", "ccba68.precast.minimum_steel")["demand"]
    strip = verdict(report(), "flight", "ccba68.slab.minimum_steel")["demand"]
    assert [least, 1.2 * strip] == near([1.28, 1.28])


def test_cracking():
    ratio, *limits = steps("flight", "member.cracking", "omega_f", "sigma_1", "sigma_2")
    assert ratio == near(0.00627)
    assert [limit / KGF_CM2 for limit in limits] == near([1770, 3193])


def test_landing_beam():
    assert stresses("landing beam", "member.shear_stress")[0] == near(4.88)
    assert verdict(report(), "landing beam", "ccba68.beam.link_spacing")["capacity"] == near(9.77)


def test_every_wall_and_lintel_has_its_stresses_and_nothing_is_undecided():
    verdicts = report()["verdicts"]
    for rule, count in (("wall.concrete_stress", 9 * 22), ("beam.steel_stress", 9 * 3 + 1)):
        assert sum(one["rule"] == f"ccba68.{rule}" for one in verdicts) == count
    assert "rpa81" in verdict(report(), "LL4-E1", "ccba68.beam.steel_stress")["combination"]
    assert {one["status"] for one in verdicts} == {"pass", "fail"}
