"""Whole members under CCBA 68. Concrete is 270 bar, so it allows 67.5, 135 and 5.8 bar."""

import math
from functools import partial

import pytest

from tests.support.allowable import FORCES, Verdicts, checked, first, ordinary
from tests.support.checking import step
from tests.support.members import row

near = partial(pytest.approx, rel=0.005)


@pytest.mark.parametrize("kind", FORCES)
def test_an_ordinary_member_passes(kind):
    found = Verdicts(ordinary(kind))
    assert found.status == "pass", found.having("fail") | found.having("incomplete")


@pytest.mark.parametrize("kind", FORCES)
@pytest.mark.parametrize("situation", ["uls", "second_kind"])
def test_no_member_passes_without_loads_of_the_first_kind(kind, situation):
    rows = [one | {"situation": situation} for one in FORCES[kind]]
    assert Verdicts(ordinary(kind, forces=rows)).status == "incomplete"


@pytest.mark.parametrize(
    ("kind", "name"),
    [(kind, name) for kind in FORCES for name in ("N", "M", "V", "T", "My", "Vy")],
)
def test_no_force_is_ignored(kind, name):
    elements = {
        str(value): ordinary(kind, forces=[*FORCES[kind], first(**{name: value})])
        for value in (2e4, -2e4, None)
    }
    verdicts = checked(elements).report()["verdicts"]
    required = (one for one in verdicts if one["level"] == "requirement")
    assert {one["element"] for one in required if one["status"] != "pass"} == set(elements)


@pytest.mark.parametrize(("situation", "limit"), [("first_kind", 266.7), ("second_kind", 400)])
def test_the_steel_stress_needs_only_a_section_its_bars_and_one_row(situation, limit):
    """12.5 y² + 141.4 y − 6362 = 0 gives y = 17.60 cm, and a lever arm of 39.13 cm."""
    beam = ordinary("beam", links=None, forces=[row(situation, M=86)])
    found = Verdicts(beam)["beam.steel_stress"]
    assert (found["status"], found["unit"]) == ("pass", "MPa")
    assert (found["demand"], found["capacity"]) == near((86e3 / (9.425 * 39.13), limit))


def test_traces_read_in_kgf_cm_and_bar():
    trace = Verdicts(ordinary("beam")).checked.trace("E", "ccba68.beam.concrete_stress")
    units = {one["name"]: one["unit"] for one in trace["inputs"] + trace["steps"]}
    assert [units[name] for name in ("N", "M", "y", "sigma_b")] == ["kgf", "kgf.m", "cm", "bar"]


def test_strict_control_raises_the_concrete_by_a_fifth():
    code = {"pack": "ccba68", "parameters": {"control": "strict"}}
    assert Verdicts(ordinary("beam"), code=code)["beam.concrete_stress"]["capacity"] == near(162)


def test_a_beam_with_no_links_fails_in_shear():
    assert "beam.links" in Verdicts(ordinary("beam", links="none")).having("fail")


def test_an_uncracked_column_in_biaxial_bending():
    """Three bars of 2.011 cm² lie on each face, their centres 10.9 cm from the axis."""
    column = Verdicts(ordinary("column", forces=[first(N=500, M=6, My=-4)]))
    inertia = 30**4 / 12 + 15 * 6 * 2.011 * 10.9**2
    stress = 50_000 / (900 + 15 * 16.085) + 100_000 * 15 / inertia
    found = column["column.concrete_stress"]
    assert (found["demand"], found["capacity"]) == near((stress, 67.5 * (1 + 2 / (3 * 5))))
    assert column.status == "pass"


def test_a_slender_column_has_its_moment_amplified():
    column = Verdicts(ordinary("column", buckling_length=4, forces=[first(N=400, M=8)]))
    euler = math.pi**2 * 126_000 * 30**4 / 12 / 400**2
    moment = 80_000 / (1 - 40_000 / (0.3 * euler))
    inertia = 30**4 / 12 + 15 * 6 * 2.011 * 10.9**2
    stress = 40_000 / (900 + 15 * 16.085) + moment * 15 / inertia
    assert column["column.concrete_stress"]["demand"] == near(stress)


def test_a_column_that_is_too_slender_is_never_passed():
    column = Verdicts(ordinary("column", buckling_length=6.5, forces=[first(N=100)]))
    assert column["column.concrete_stress"]["status"] == "out_of_scope"


def test_a_round_column_passes():
    section, rows = {"diameter": 0.4}, [first(N=500, M=15, V=10)]
    assert Verdicts(ordinary("column", section=section, forces=rows)).status == "pass"


def test_a_plain_wall_takes_compression_alone():
    """A triangle of 3 × 50 cm carries 400 kN: 2 × 40000 / (20 × 150)."""
    wall = partial(ordinary, "wall", bars={})
    assert Verdicts(wall(forces=[first(N=1000, M=200)])).status == "pass"
    cracked = Verdicts(wall(forces=[first(N=400, M=400)]))
    assert cracked["wall.concrete_stress"]["demand"] == near(26.67)
    assert Verdicts(wall(forces=[first(N=400, M=650)])).status == "fail"
    assert Verdicts(wall(forces=[first(N=-10)])).status == "fail"


def test_loads_become_forces_of_both_kinds():
    loaded = {"loads": {"g": 15, "q": 10}, "self_weight": False, "end_restraint": 0}
    found = Verdicts(ordinary("beam", forces=None, **loaded))
    moment = (15 + 1.2 * 10) * 5**2 / 8
    assert found["beam.steel_stress"]["demand"] == near(moment * 1e3 / (9.425 * 39.13))
    assert found.status == "pass"


def test_a_round_column_s_kern_is_an_eighth_of_its_diameter():
    column = ordinary("column", section={"diameter": 0.4}, forces=[first(N=600, M=30)])
    # e = 5 cm is the kern's radius, so the limit rises by a third.
    trace = checked({"E": column}).trace("E", "ccba68.column.concrete_stress")
    assert step(trace, "delta") == near(0.4)
