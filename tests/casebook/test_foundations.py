"""The casebook's rows on foundations and their cost."""

from functools import cache, partial

import pytest

from etrier.reports.quantities import bill, bill_change
from tests.foundations.bases import SOIL, mesh, raft, run
from tests.support.checking import example, quantity, step, verdict
from tests.support.members import row

close = partial(pytest.approx, rel=0.005)
TF = 9.80665


@cache
def raft_report():
    return example("raft").report()


def outcome(rule, element="R", report=None):
    found = verdict(report or raft_report(), element, rule)
    return found["status"], found["demand"], found["capacity"]


def test_raft_foundation_type():
    base = raft(footprint=281.1, forces=[row("sls", N=44_563.9)])
    report = run({"R": base}, soil={"allowable": "0.12 MPa"}).report()
    assert quantity(report, "R", "foundation.area_needed") == close(371.4)
    assert outcome("foundation.raft.choice", report=report) == ("pass", 50, close(132))


def test_raft_rigidity():
    assert outcome("bael91.raft.rigidity") == ("fail", close(1.33), 1.2)
    assert verdict(raft_report(), "R", "stated.bael91.raft.rigidity")["status"] == "fail"


def test_raft_slab_shear():
    assert outcome("bael91.slab.shear", "R/longest panel") == ("fail", close(1.19), close(1.17))


def test_raft_uplift():
    assert outcome("foundation.raft.buoyancy") == ("pass", close(8188), close(49_113))


def test_raft_soil_in_service():
    assert outcome("foundation.bearing") == ("fail", close(158), 120)
    assert step(example("raft").trace("R", "foundation.bearing"), "q_max") == close(164)


def test_raft_soil_under_the_earthquake():
    assert outcome("foundation.bearing_accidental") == ("fail", close(230), close(1.33 * 120))
    trace = example("raft").trace("R", "foundation.bearing_accidental")
    assert step(trace, "q_max") == close(307)
    assert step(trace, "q_linear") == pytest.approx(-1, abs=0.5)


def test_raft_eccentricity():
    assert outcome("rpa99.foundation.eccentricity.y") == ("pass", close(3.18), close(3.44))
    lift = verdict(raft_report(), "R", "foundation.lift_off")
    assert (lift["status"], lift["combination"]) == ("fail", "0.8G+Ey")


def test_raft_panel():
    trace = partial(example("raft").trace, "R/panel")
    assert step(trace("bael91.raft.span_moment_x"), "mu_short") == close(0.0578)
    assert step(trace("bael91.raft.span_moment_y"), "mu_long") == close(0.571)
    in_service = abs(step(trace("bael91.slab.concrete_stress"), "M"))
    assert in_service == close(0.85 * 0.0644 * 151 * 3.75**2)
    along = step(trace("bael91.slab.steel_stress"), "M")
    assert along == close(0.692 * in_service)


def test_raft_panel_steel_and_stresses():
    part = "R/panel as printed"
    assert quantity(raft_report(), part, "bael91.section.bottom_steel_needed") == close(7.59)
    assert outcome("bael91.slab.steel_stress", "R/longest panel") == (
        "pass",
        close(138.5),
        close(164.97),
    )
    assert outcome("bael91.slab.steel_stress", part)[0] == "pass"


def test_raft_rib_lacks_links():
    assert outcome("bael91.beam.shear_stress", "R/rib") == ("pass", close(1.69), 2.5)
    assert outcome("bael91.beam.links", "R/rib") == ("fail", close(32.5), close(20.1))


def test_raft_overhang():
    assert outcome("bael91.slab.bending", "R/overhang")[:2] == ("pass", 80)
    assert quantity(raft_report(), "R/overhang", "foundation.overhang.shear") == 160


def test_the_raft_example_leaves_nothing_undecided():
    assert {one["status"] for one in raft_report()["verdicts"]} == {"pass", "fail"}


@cache
def university():
    """The study's panel and column, with 0.41 % of steel under the column."""
    panel = {"span": 4.15, "long_span": 4.7, "forces": [row(M=1186.81, direction="x")]}
    punch = {
        "section": {"b": 0.4, "h": 0.4},
        "location": "inner",
        "beta": 1.5,
        "bars": mesh("HA20 e=21.28"),
        "forces": [row(N=1637.13)],
    }
    base = raft(thickness=0.4, d=0.36, panels={"P": panel}, columns={"C": punch})
    base["bars"] |= {"top_x": "24HA16+24HA14+12HA12"}
    return run({"R": base}, [{"pack": "ec2", "parameters": {"alpha_cc": 0.85}}])


def test_university_raft_bending():
    status, demand, capacity = outcome("ec2.slab.bending", "R/P", university().report())
    assert (status, demand) == ("fail", 1186.81)
    assert 0 < capacity < 0.5 * 0.36**2 * 14_167
    assert demand / (0.36**2 * 14_167) == close(0.646)


def test_university_punching():
    report = university().report()
    assert outcome("ec2.punching.face", "R/C", report)[1] == close(4.26)
    assert outcome("ec2.punching.shear", "R/C", report) == ("fail", close(1.114), close(0.455))
    assert step(university().trace("R/C", "ec2.punching.shear"), "u_1") == close(6.124)


# Table 3-6: the price, then the quantity and the printed amount of each design.
COSTS = {
    "blinding": (43_875, 46.72, 2_049_840, 49.88, 2_188_485),
    "steps": (56_205, 9.51, 534_510, 9.51, 534_510),
    "raft": (220_231, 702.74, 154_765_133, 601.46, 132_459_477),
    "pads": (220_231, 2.63, 578_106, 11.45, 2_521_204),
    "strips": (104_248, 5.28, 550_429, 8.35, 870_054),
    "ground slab": (84_803, 122.48, 10_386_671, 122.48, 10_386_671),
    "columns": (228_218, 58.41, 13_329_114, 47.85, 10_919_266),
    "ties": (136_063, 14.74, 2_005_392, 2.75, 373_697),
    "walls": (140_000, 14.15, 1_980_720, 14.15, 1_980_720),
}


def test_university_foundation_cost():
    reports = []
    for design in (1, 3):
        lines = {name: {"price": one[0], "quantity": one[design]} for name, one in COSTS.items()}
        reports.append(run({}, "ec2", prices={"lines": lines}).report())
        costs = {one["line"]: one["cost"] for one in bill(reports[-1])["lines"]}
        assert costs == close({name: one[design + 1] for name, one in COSTS.items()})
    change = bill_change(*reports)
    assert change["before"]["cost"] == close(186_179_915)
    assert change["total"]["cost"] == close(-23_945_831)


def test_walls_bearing_capacity():
    soil = {"unit_weight": "1.6 tf/m3", "cohesion": 0, "friction_angle": 27, "N_gamma": 13.9}
    strip = {"kind": "strip_footing", "width": 2, "depth": 1.5}
    report = run({"S": strip}, "ccba68", soil=soil | {"N_q": 13.2, "water_depth": 10}).report()
    assert quantity(report, "S", "foundation.allowable_pressure") == close(19.6 * TF)


def test_walls_raft_pressure():
    base = raft(
        area=289.9,
        inertia={"x": 16_207.78, "y": 2902.76},
        edge={"x": 13.15, "y": 5.51},
        weight=0,
        forces=[row("second_kind", N="4071.5 tf", My="6280.48 tf.m")],
    )
    checked = run({"R": base}, "ccba68", soil=SOIL | {"allowable": "1.9 kgf/cm2"})
    trace = checked.trace("R", "foundation.bearing_accidental")
    assert [step(trace, name) / TF for name in ("q_max", "q_min")] == close([25.97, 2.12])
    found = outcome("foundation.bearing_accidental", report=checked.report())
    assert found == ("pass", close(20 * TF), close(25.27 * TF))
