"""Periods, earthquake and wind of the building on shear walls, in its own units."""

import math
from functools import cache, partial

import pytest
import yaml

from tests.lateral.buildings import Run
from tests.support.checking import EXAMPLES, example, quantity, step, verdict

near = partial(pytest.approx, rel=0.005)
TF = 9.80665  # kN
KGF = 0.980665  # daN


@cache
def report():
    return example("walls").report()


def value(name, element="building"):
    return quantity(report(), element, name)


def header():
    text = (EXAMPLES / "walls/model.yaml").read_text(encoding="utf-8")
    data = yaml.safe_load(text.partition("\nelements:")[0])
    return data | {"codes": ["rpa81"], "stated": None, "analysis": {"modulus": "3.78e6 tf/m2"}}


def test_periods_of_the_cantilever():
    data = header()
    for storey in data["storeys"]:
        storey["inertia"] = {"x": 19.88, "y": 174.082}
    run = Run(data)
    assert run.value("rpa81.weight_sway.x") == near(0.1372)
    assert [run.value(f"rpa81.rayleigh_period.{d}") for d in "xy"] == near([0.610, 0.206])
    assert run.value("rpa81.first_period.x") == near(0.613)
    assert run.value("rpa81.second_period.x") == pytest.approx(0.098, abs=0.0005)


def test_base_shears_and_storey_forces():
    assert [value(f"rpa81.base_shear.{d}") / TF for d in "xy"] == near([196.4, 276.6])
    assert value("rpa81.storey_force.y", "building/E8") / TF == near(46.15)
    assert value("rpa81.storey_force.y", "building/RDC") / TF == near(10.77)
    assert value("rpa81.base_moment.y") / TF == near(5482)
    assert value("rpa81.storey_force.x", "building/E8") / TF == near(32.77)


def test_the_printed_slips_are_reported_and_the_right_figures_confirmed():
    def status(element, name):
        return verdict(report(), element, f"stated.rpa81.{name}")["status"]

    assert status("building", "base_moment.y") == status("building/E8", "storey_force.x") == "fail"
    assert status("building/E8", "torsion_centre.x") == "fail"
    assert status("building", "base_shear.x") == status("building/E8", "storey_force.y") == "pass"


def test_wall_with_openings():
    assert value("rpa81.lintel.equivalent_inertia", "LT5-RDC") == near(15.887)
    trace = example("walls").trace("LT5-RDC", "rpa81.lintel.equivalent_inertia")
    assert [step(trace, name) for name in ("I_w", "m_static")] == near([16.632, 2.465])
    # Nine lintels and a tall ground floor are a little softer than the continuous medium.
    assert value("rpa81.wall.equivalent_inertia", "VT5a-RDC") == pytest.approx(15.887, rel=0.02)


def test_torsion():
    assert value("rpa81.torsion_centre.x", "building/E8") == near(13.76)
    assert value("rpa81.eccentricity.y", "building/E8") == near(1.29)


def test_nv65():
    trace = example("walls").trace("building", "nv65.pressure")
    pressures = [step(trace, "q_H"), step(trace, "q_site"), value("nv65.pressure")]
    assert [q / KGF for q in pressures] == near([92.0, 119.6, 92.7])
    # The study takes 25.5 m of façade; the building is 25.8 m long.
    drags = [value(f"nv65.{name}.y") / KGF * 25.5 / 25.8 for name in ("drag", "extreme_drag")]
    assert drags == near([3074, 5379])


def test_the_earthquake_governs():
    # The study's 121 tf takes the profile as a straight line, which it bulges above.
    integral = 2.5 * (28.58 - 42 * math.log(88.58 / 60))
    wind = 1.75 * 1.3 * 25.8 * 0.070 * 1.3 * 0.775 * integral
    assert value("nv65.extreme_force.y") / TF == near(wind) == pytest.approx(121, rel=0.05)
    pytest.importorskip("durable_rules_engine")
    found = {one["id"] for one in report()["findings"]}
    assert {"earthquake_governs_x", "earthquake_governs_y"} <= found


def test_drift_limit():
    found = verdict(report(), "building/E8", "rpa81.drift.x")
    assert (found["status"], found["capacity"]) == ("pass", near(2.26))


def test_lintel():
    lintel = {
        "kind": "lintel",
        "span": 0.84,
        "section": {"b": 0.2, "h": 0.79, "d": 0.76},
        "bars": {"top": "3HA14", "bottom": "3HA14"},
        "forces": [{"combination": "E", "situation": "second_kind", "V": "18.23 tf"}],
    }
    run = Run(header() | {"elements": {"L": lintel}})
    assert run.verdict("rpa81.lintel.shear_stress", "L")["demand"] == near(19.2)
    assert run.step("rpa81.lintel.bending", "M_bar", "L") == near(10.7)


def test_overturning():
    """The study's 7.70 and 2.09, which the rule's own examples hold, rest on its wrong moments."""
    safety = [verdict(report(), "building", f"rpa81.overturning.{d}")["capacity"] for d in "xy"]
    lever = 5482 / 276.6 + 2
    assert safety == near(
        [0.8 * 3405 * 12.85 / (196.4 * lever), 0.8 * 3405 * 4.82 / (276.6 * lever)]
    )


def test_parapet():
    assert value("rpa81.parapet.force", "parapet") / TF == near(0.2544)


def test_forces_reach_every_wall_and_lintel():
    shears = [one for one in report()["verdicts"] if one["rule"].startswith("rpa81.")]
    shears = {one["element"]: one for one in shears if one["rule"].endswith(".shear_stress")}
    assert len(shears) == 9 * (22 + 3)
    assert all(one["status"] == "pass" and one["demand"] > 0 for one in shears.values())
    # Sharing by inertia gives VT9 16.67 of 139.45 m4, at 11.94 m from the centre of torsion.
    # Near the ground lintels couple less, and a solid wall takes up to 139.45 / 113.7 of that.
    inertias = [11.307, 11.307, 15.9, 18.3, 15.886, 15.886, 18.3, 15.9, 16.667]
    polar = sum(i * (0.1 + 3.2 * k - 13.76) ** 2 for k, i in enumerate(inertias)) + 223
    shear = 276.6 * 16.667 * (1 / 139.45 + 1.68 * 11.94 / polar)
    stress = 1.4 * shear * 1000 / (20 * 7 / 8 * 900)
    assert stress < shears["VT9-RDC"]["demand"] < stress * 139.45 / 113.7
