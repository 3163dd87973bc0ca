"""Pads, strips and tie beams, from the member above down to the verdict."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from etrier.engine.job import Job
from etrier.engine.library import Library
from etrier.pipeline import open_project, run_job
from tests.foundations.bases import CODES, SOIL, column, gravity, model, pad, run, unmet
from tests.support.checking import step, verdict
from tests.support.members import row

SECTION = {"b": 0.4, "h": 0.4}
OWN_WEIGHT = 4 * (25 * 0.5 + 18 * 1.0)
ZONE_III = {"zone": "III", "group": "2", "soil": "S3"}
TAKEDOWN = {"loads": {"g": 500, "q": 100}, "self_weight": False, "length": 3}


def alone(forces, codes="bael91", seismic=None, **changes):
    footing = pad(**{"column": SECTION, "forces": forces, **changes})
    return run({"F": footing}, codes, seismic=seismic)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("above", [{"forces": gravity(600)}, TAKEDOWN], ids=["given", "takedown"])
def test_an_ordinary_pad_passes_under_its_column(code, above):
    report = run({"P": column("F", **above), "F": pad()}, code).report()
    assert unmet(report, "F") == {}
    assert any(v["element"] == "F" and ".footing.steel" in v["rule"] for v in report["verdicts"])


def test_the_takedown_reaches_the_soil_and_the_steel():
    report = run({"P": column("F", **TAKEDOWN), "F": pad()}).report()
    assert verdict(report, "F", "foundation.bearing")["demand"] == approx((600 + OWN_WEIGHT) / 4)
    pull = (1.35 * 500 + 1.5 * 100) * 1.6 / (8 * 0.43)
    assert verdict(report, "F", "bael91.footing.steel.x")["demand"] == approx(pull / 40 * 1.15)


def test_the_foot_of_the_column_is_taken_whichever_way_stations_run():
    for foot, head in ((0, 3), (3, 0)):
        rows = [row("sls", N=600, M=20, station=foot), row("sls", N=588, M=-90, station=head)]
        checked = run({"P": column("F", forces=rows), "F": pad()})
        assert step(checked.trace("F", "foundation.bearing"), "M_x") == approx(20)


def test_a_column_across_the_footing_turns_its_forces_and_sides():
    above = column("F", section={"b": 0.3, "h": 0.6}, direction="y", forces=[row(N=600, M=50)])
    trace = run({"P": above, "F": pad(direction="x")}).trace("F", "bael91.footing.steel.x")
    assert [step(trace, name) for name in ("M_x", "M_y", "a_x")] == approx([0, 50, 0.3])


@pytest.mark.parametrize("code", ["bael91", "ec2", "ccba68"])
@pytest.mark.parametrize(
    "forces",
    [{"N": -200}, {"N": 100, "M": 300}, {"N": 100, "My": -300}, {"N": 100, "V": -600}],
    ids=str,
)
def test_a_pull_or_a_resultant_outside_fails(code, forces):
    report = alone(gravity(**forces), code).report()
    for rule in ("bearing", "bearing_ultimate", "contact", "overturning"):
        assert verdict(report, "F", f"foundation.{rule}")["status"] == "fail"
    assert verdict(report, "F", f"{code}.footing.steel.x")["status"] == "fail"


def test_partial_uplift_takes_the_wedge_and_hangs_the_overhang():
    report = alone([*gravity(300), row("accidental", N=200, M=180)]).report()
    least = 200 + 0.8 * OWN_WEIGHT
    wedge = 2 * least / (3 * 2 * (1 - 180 / least))
    assert verdict(report, "F", "foundation.bearing_accidental")["demand"] == approx(0.75 * wedge)
    assert verdict(report, "F", "foundation.lift_off")["status"] == "fail"
    hanging = verdict(report, "F", "foundation.footing.top_face.x")
    assert hanging["demand"] == approx(OWN_WEIGHT / 2 * 0.8**2 / 2)


@settings(max_examples=8)
@given(st.floats(-100, 900), st.lists(st.floats(0, 300), min_size=4, max_size=4), st.data())
def test_signs_do_not_matter_and_more_moment_never_helps(N, sizes, data):
    signs = data.draw(st.lists(st.sampled_from([1, -1]), min_size=4, max_size=4))
    forces = dict(zip(("M", "My", "V", "Vy"), sizes, strict=True))
    cases = {
        "A": forces,
        "B": {name: sign * size for (name, size), sign in zip(forces.items(), signs, strict=True)},
        "C": {name: 1.3 * size for name, size in forces.items()},
    }
    pads = {name: pad(column=SECTION, forces=gravity(N, **one)) for name, one in cases.items()}
    report = run(pads, ["bael91", "ec2"]).report()
    base, signed, larger = (
        {v["rule"]: (v["status"], v["demand"]) for v in report["verdicts"] if v["element"] == name}
        for name in cases
    )
    assert base == signed
    assert all(larger[rule][0] == "fail" for rule, (status, _) in base.items() if status == "fail")


@pytest.mark.parametrize(
    ("elements", "soil", "missing"),
    [
        ({"F": pad(column=SECTION, forces=gravity(600))}, {}, "site.soil.allowable"),
        ({"F": pad(forces=gravity(600))}, SOIL, "column"),
        ({"F": pad(column=SECTION, forces=[row(N=600)])}, SOIL, "forces[sls or first_kind]"),
        ({"F": pad(), "P": column("F")}, SOIL, "forces[sls or first_kind]"),
        ({"F": pad(column=SECTION, forces=gravity(600), bars=None)}, SOIL, "bars"),
    ],
)
def test_what_is_missing_is_named(elements, soil, missing):
    found = unmet(run(elements, soil=soil).report(), "F").values()
    assert {one[0] for one in found} == {"incomplete"}
    assert any(missing in one for one in found)


def test_an_own_soil_replaces_the_whole_of_the_sites():
    weak = {"cohesion": 20, "friction_angle": 0, "unit_weight": 18, "water_depth": 9, "depth": 1.5}
    found = verdict(alone(gravity(600), soil=weak).report(), "F", "foundation.bearing")
    assert (found["status"], found["capacity"]) == (
        "fail",
        approx(27 + 1.2 * 20 * 5.1416 / 3, 1e-4),
    )


def twins(first, second, **changes):
    return {
        "A": column("F", forces=first, at={"x": 4, "y": 0}),
        "B": column("F", forces=second, at={"x": 6, "y": 0}),
        "F": pad(length=4, **changes),
    }


def test_several_columns_add_up_where_they_stand():
    checked = run(twins(gravity(300), gravity(500, M=-10), at={"x": 5, "y": 0}))
    trace = checked.trace("F", "foundation.bearing")
    assert (step(trace, "N"), step(trace, "M_x")) == approx((1.05 * 800, 1.05 * (10 + 500 - 300)))
    assert verdict(checked.report(), "F", "bael91.footing.steel.x")["missing"] == ["column"]


def test_several_columns_are_never_taken_as_centred_or_as_fewer():
    unplaced = run(twins(gravity(300), gravity(500))).report()
    assert "offset" in verdict(unplaced, "F", "foundation.bearing")["missing"]
    lacking = run(twins(gravity(300), [row(N=500)], offset={"x": 0})).report()
    assert verdict(lacking, "F", "foundation.bearing")["status"] == "incomplete"


def strip(**changes):
    bars = {"x": "5HA10", "y": "HA12 e=20", "hooked": True}
    return {"kind": "strip_footing", "width": 1.2, "thickness": 0.35, "bars": bars, **changes}


@pytest.mark.parametrize("code", CODES)
def test_a_strip_takes_its_length_and_load_from_the_wall(code):
    wall = {"kind": "wall", "length": 5, "thickness": 0.2, "rests_on": "F", "forces": gravity(1000)}
    report = run({"W": wall, "F": strip(d=0.29)}, code).report()
    assert unmet(report, "F") == {}
    if code == "bael91":
        steel = verdict(report, "F", "bael91.footing.steel.y")
        assert steel["demand"] == approx(1400 * 1.0 / (8 * 0.29) / 40 * 1.15)
        assert steel["capacity"] == approx(25 * 1.131, 1e-3)


def test_a_strip_under_columns_has_its_rib_checked_as_a_beam():
    bars = {"top": "4HA20", "bottom": "4HA16"}
    rib = {"spans": [4, 4], "section": {"b": 0.4, "h": 0.8}, "bars": bars, "links": "4HA8 e=15"}
    report = run({"F": strip(length=8, rib=rib, forces=gravity(1000))}).report()
    # 175 kN/m on two spans. Over the column it is the bottom bars, 4HA16, that pull.
    bending = verdict(report, "F/rib", "bael91.beam.bending")
    assert (bending["demand"], bending["status"]) == (approx(175 * 16 / 8), "fail")
    assert bending["capacity"] == approx(8.04 * 34.78 * (0.734 - 0.025), 0.02)


def test_a_strip_that_runs_past_its_columns_bends_as_a_cantilever():
    bars = {"top": "4HA20", "bottom": "4HA16"}
    rib = {"spans": [3], "section": {"b": 0.4, "h": 0.8}, "bars": bars, "links": "4HA8 e=15"}
    report = run({"F": strip(length=9, rib=rib, forces=gravity(900))}).report()
    # 140 kN/m on 3 m of overhang, where the span alone would give 158 kN.m and pass.
    bending = verdict(report, "F/rib", "bael91.beam.bending")
    assert (bending["demand"], bending["status"]) == (approx(140 * 9 / 2), "fail")


def tie(**changes):
    section, bars = {"b": 0.3, "h": 0.3}, {"top": "3HA12", "bottom": "3HA12"}
    fields = {"span": 4, "section": section, "bars": bars, "links": "HA8 e=15", "ties": ["F", "G"]}
    return {"kind": "tie_beam", **fields, **changes}


def tied(**changes):
    above = {"P": column("F", **TAKEDOWN), "Q": column("G", forces=[row("accidental", N=900)])}
    return {**above, "F": pad(), "G": pad(), "L": tie(**changes)}


@pytest.mark.parametrize(("code", "pull"), [("rpa99", 90), ("rpa2024", 0.4 * 0.15 * 1.55 * 900)])
def test_a_tie_beam_reads_the_heavier_of_its_footings(code, pull):
    report = run(tied(), ["cba93", code], seismic=ZONE_III).report()
    assert verdict(report, "L", f"{code}.tie_beam.tension")["demand"] == approx(pull)
    assert unmet(report, "L") == {}


def test_a_tie_beam_pulls_on_the_bars_that_are_centred():
    bars = {"top": "2HA12", "bottom": "4HA12", "skin": "1HA12"}
    report = run(tied(bars=bars), ["cba93", "rpa99"], seismic=ZONE_III).report()
    assert verdict(report, "L", "rpa99.tie_beam.tension")["capacity"] == approx(6 * 45.24, 1e-3)


def test_a_tie_beam_with_forces_is_also_a_beam():
    report = run(tied(forces=[row(M=60), row("sls", M=40)])).report()
    assert verdict(report, "L/beam", "bael91.beam.bending")["status"] == "fail"


def test_a_seismic_code_wants_seismic_forces():
    static = alone(gravity(600), ["cba93", "rpa99"], ZONE_III).report()
    assert verdict(static, "F", "rpa99.foundation.eccentricity.x")["status"] == "incomplete"
    rows = [*gravity(600), row("accidental", N=600, M=80)]
    unsaid = alone(rows, ["cba93", "rpa2024"], ZONE_III).report()
    assert unmet(unsaid, "F") == {
        ("F", "rpa2024.foundation.amplified"): ("incomplete", "amplified")
    }
    assert unmet(alone(rows, ["cba93", "rpa2024"], ZONE_III, amplified=True).report(), "F") == {}


def test_a_change_of_the_column_reaches_the_footing_and_the_tie_over_the_wire():
    project = open_project(model(tied(), ["cba93", "rpa99"], seismic=ZONE_III), Library.load())
    change = project.patch({"elements": {"Q": {"forces": [row("accidental", N=3000)]}}})
    jobs = [Job.from_bytes(job.to_bytes()) for job in change.jobs]
    found = {
        (one.element, one.rule): one
        for job in jobs
        for result in run_job(job, project.rulebook)
        for one in result.verdicts
    }
    assert found["G", "foundation.bearing_accidental"].status == "fail"
    assert found["L", "rpa99.tie_beam.tension"].demand == approx(300)
    assert not any(element == "F" for element, _ in found)
