"""Rafts: the soil's pressure carried to panels, ribs, overhang and columns."""

import pytest
from pytest import approx

from etrier.errors import InputError
from tests.foundations.bases import SOIL, column, gravity, mesh, raft, run, unmet
from tests.support.checking import quantity, step, verdict
from tests.support.members import row

SECTION = {"b": 0.5, "h": 0.5}
ON_COLUMNS = {"P": {"span": 4, "long_span": 5, "supports": "columns", "continuous": True}}


def rib(**changes):
    bars = {"top": "6HA20", "bottom": "6HA25", "skin": "5HA12"}
    fields = {"spans": [5, 5], "width": 3, "section": {"b": 0.6, "h": 1.2}, "bars": bars}
    return {**fields, "links": "6HA10 e=15", **changes}


@pytest.mark.parametrize("code", ["cba93", "ec2", "ccba68"])
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"ribs": {"N": rib()}, "panels": {"P": {"span": 3, "long_span": 5}}},
        {
            "panels": ON_COLUMNS,
            "columns": {"C": {"section": SECTION, "location": "inner", "forces": gravity(1200)}},
            "forces": gravity(9000),
            "thickness": 0.9,
        },
    ],
    ids=["on walls", "ribbed", "on columns"],
)
def test_an_ordinary_raft_passes(code, changes):
    light = raft(**{"forces": gravity(12_000), **changes})
    assert unmet(run({"R": light}, code).report(), "R") == {}


def test_parts_that_no_code_judges_are_no_pass():
    report = run({"R": raft()}, "rpa81").report()
    assert unmet(report, "R")["R/P", "etrier.element.checked"] == ("incomplete", "codes")


def test_ccba68_finds_a_panels_moments():
    moment = quantity(run({"R": raft()}, "ccba68").report(), "R/P", "ccba68.raft.span_moment_x")
    assert moment == approx(0.85 * (0.0561 + 0.15 * 0.0334) * 84 * 16, 0.005)


def test_parts_carry_the_peak_pressure_less_the_rafts_weight():
    report = run({"R": raft(forces=gravity(16_000, My=-8000), ribs={"N": rib()})}).report()
    p = 1.4 * (16_000 / 200 + 8000 / (20 * 10**2 / 6))
    assert quantity(report, "R/P", "bael91.raft.span_moment_x") == approx(
        0.85 * 0.0561 * p * 16, 0.005
    )
    assert verdict(report, "R/overhang", "bael91.slab.bending")["demand"] == approx(p * 0.5**2 / 2)
    assert verdict(report, "R/N", "bael91.beam.bending")["demand"] == approx(3 * p * 25 / 8)
    shear = verdict(report, "R/N", "bael91.beam.shear_stress")["demand"]
    assert shear == approx(0.625 * 3 * p * 5 / (0.6 * 1.1275) / 1000, 0.005)


def test_a_panel_in_service_takes_poisson_s_ratio():
    trace = run({"R": raft()}).trace("R/P", "bael91.slab.concrete_stress")
    # Annex E.3 gives 0.0628 at 0.80, under 80 kPa.
    assert step(trace, "M") == approx(0.85 * 0.0628 * 80 * 16, 0.003)


@pytest.mark.parametrize(("face", "part"), [("top", "R/P"), ("bottom", "R/overhang")])
def test_a_span_needs_top_bars_and_an_overhang_bottom_ones(face, part):
    bars = mesh("HA20 e=15") | {f"{face}_x": "none", f"{face}_y": "none"}
    report = run({"R": raft(bars=bars)}).report()
    assert verdict(report, part, "bael91.slab.bending")["status"] == "fail"
    if face == "top":
        assert verdict(report, "R/overhang", "bael91.slab.bending")["status"] == "pass"


def test_an_overhang_that_lifts_off_hangs_on_its_top_bars():
    rows = [*gravity(16_000), row("accidental", N=16_000, My=45_000)]
    bars = mesh("HA20 e=15") | {"top_x": "none", "top_y": "none"}
    found = verdict(
        run({"R": raft(forces=rows, bars=bars)}).report(), "R/overhang", "bael91.slab.bending"
    )
    assert (found["status"], found["demand"]) == ("fail", approx(25 * 0.7 * 0.5**2 / 2))


def test_no_part_passes_in_bending_when_the_raft_overturns():
    report = run({"R": raft(forces=[*gravity(16_000), row(N=1000, My=90_000)])}).report()
    assert verdict(report, "R", "foundation.overturning")["status"] == "fail"
    for part in ("R/P", "R/overhang"):
        assert verdict(report, part, "bael91.slab.bending")["status"] == "incomplete"


def test_two_codes_each_use_their_own_moments():
    report = run({"R": raft()}, ["bael91", "ec2"]).report()
    assert verdict(report, "R/P", "bael91.slab.bending")["demand"] == approx(
        0.85 * 0.0561 * 112 * 16, 0.005
    )
    held = 112 * 16 / 8 / (1 + 0.4 * 0.8**4)
    assert verdict(report, "R/P", "ec2.slab.bending")["demand"] == approx(held)
    assert not any("deflection" in one["rule"] for one in report["verdicts"])


@pytest.mark.parametrize(
    ("changes", "soil", "missing"),
    [
        ({"panels": None}, SOIL, "panels"),
        ({"panels": ON_COLUMNS}, SOIL, "columns"),
        ({"panels": {"P": {"span": 4, "long_span": 5}}}, SOIL, "supports"),
        ({"area": 180}, SOIL, "inertia"),
        ({}, SOIL | {"water_depth": None}, "site.soil.water_depth"),
        ({}, SOIL | {"water_depth": 0.5}, "loads"),
    ],
)
def test_what_is_missing_is_named(changes, soil, missing):
    found = unmet(run({"R": raft(**changes)}, soil=soil).report(), "R").values()
    assert any(one[0] == "incomplete" and missing in one for one in found)


@pytest.mark.parametrize("code", ["bael91", "ec2"])
def test_columns_that_rest_on_it_punch_it_where_they_stand(code):
    places = {"A": (0, 0), "B": (9.7, 0), "C": (-9.7, 4.7)}
    columns = {
        name: column("R", section=SECTION, at={"x": x, "y": y}, direction="x", forces=gravity(900))
        for name, (x, y) in places.items()
    }
    checked = run({**columns, "R": raft(at={"x": 0, "y": 0}, panels=ON_COLUMNS)}, code)
    if code == "bael91":
        found = [step(checked.trace(f"R/{name}", "bael91.raft.punching"), "u_c") for name in places]
        assert found == approx([4 * 1.2, 1.2 + 2 * 0.9, 2 * 0.9])
    else:
        found = [
            step(checked.trace(f"R/{name}", "ec2.punching.shear"), "location") for name in places
        ]
        assert found == ["inner", "edge", "corner"]


def test_buoyancy_counts_the_permanent_load_alone():
    loaded = raft(forces=[], loads={"g": 2000, "q": 9000})
    report = run({"R": loaded}, soil=SOIL | {"flood_depth": -0.5}).report()
    found = verdict(report, "R", "foundation.raft.buoyancy")
    assert (found["status"], found["demand"], found["capacity"]) == ("fail", 6000, 5500)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"ribs": {"P": rib()}}, "same name"),
        ({"panels": {"P": {"span": 5, "long_span": 4}}}, "short side"),
        ({"panels": {"P": {"span": 4, "long_span": 5, "supports": "ribs"}}}, "ribs"),
        ({"d": 0.8}, "less than thickness"),
        ({"soil": {"allowable": 2}}, "2 MPa|2 bar"),
    ],
)
def test_bad_input_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        run({"R": raft(**changes)})
