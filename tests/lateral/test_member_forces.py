"""Lateral forces carried to walls, lintels, frames and foundations."""

import math
import random

import pytest
from pytest import approx

from etrier.engine.job import Job
from etrier.errors import InputError
from etrier.pipeline import open_project, run_job
from tests.lateral.buildings import (
    WIND,
    E,
    Run,
    analysis,
    box,
    column,
    derived_rows,
    library,
    model,
    spans,
    wall,
)

V = 0.15 * 2.5 * math.sqrt(7 / 9) * 1.2 * 6300 / 3.5
CODES = ["bael91", "rpa99"]
RAFT = {"R": {"kind": "raft", "length": 22, "width": 12, "thickness": 0.5}}
# Four equal walls at 10 m and 5 m from the centre: the share of a unit torque that W takes.
TWIST = 10 / (2 * 10**2 + 2 * 5**2)


def walls(codes=CODES, elements=None, **more):
    return model(codes, elements=elements or box(), analysis=analysis("walls"), **more)


def test_walls_take_their_share_and_the_accidental_torsion_in_both_signs():
    row, rows = derived_rows(walls())
    share = 0.5 + 0.05 * 20 * TWIST
    for name in ("W0", "E0"):
        for sign, word in ((1, "+"), (-1, "-")):
            heavy, light = (row(name, f"{g}{word}Ey (rpa99)") for g in ("G+Q", "0.8G"))
            assert approx((360, 240)) == (heavy.N, light.N)
            assert approx((sign * share * V, sign * share * V * 7)) == (heavy.V, heavy.M)
            assert heavy.situation == "accidental"
    assert abs(row("W0", "G+Q+Ex (rpa99)").V) == approx(V * TWIST)
    assert approx(share * V / 2 * 3) == row("W2", "G+Q+Ey (rpa99)").M
    assert sum("rpa99" in name for name, _ in rows["W0"]) == 8


def test_drift_is_that_of_the_wall_that_moves_most():
    run = Run(walls())
    forces = [(0.5 + TWIST) * V * part for part in (1 / 6, 2 / 6, 3 / 6)]
    sway = sum(f * 3**2 * (3 * z - 3) / 6 for f, z in zip(forces, (3, 6, 9), strict=True))
    expected = 3.5 * sway / (E * 0.2 * 4**3 / 12) * 1000
    assert run.verdict("rpa99.drift.y", "building/S0")["demand"] == approx(expected)


def test_each_edition_sees_only_its_own_forces_and_the_concrete_code_sees_both():
    def shear(codes, rule):
        return Run(walls(codes)).verdict(rule, "W0")

    both = ["rpa99", "rpa2024"]
    for pack in both:
        assert shear(both, f"{pack}.wall.shear_stress") == shear(
            [pack], f"{pack}.wall.shear_stress"
        )
    row, _ = derived_rows(walls(["bael91", *both]))
    V_2024 = 0.85 * 0.25 * 1.3 * 2.5 * 1.2 / 4.5 * 6450
    found = row("W0", "G+0.3Q+0.3Ex+Ey (rpa2024)"), row("W0", "G+0.3Q-0.3Ex+Ey (rpa2024)")
    assert max(one.V for one in found) == approx(V_2024 * (0.5 + TWIST + 0.3 * 0.5 * TWIST))
    assert approx(318) == found[0].N


@pytest.mark.parametrize("seed", range(6))
def test_the_raft_receives_the_whole_shear_and_moment_whatever_the_bracing(seed):
    pick = random.Random(seed).uniform
    elements = (
        wall("W", 3, pick(0, 3), 5, "y", pick(2, 6), "R")
        | wall("E", 2, pick(17, 20), 5, "y", pick(2, 6), "R")
        | wall("A", 3, 6, 0, "x", pick(2, 3), "R")
        | wall("B", 3, 10, 0, "x", pick(2, 3), "R")
        | spans("L", 3, *random.Random(seed).sample("AB", 2), 1.5, "lintel")
        | column("C", 3, 6, 9, "R", b=pick(0.3, 0.6), direction="y")
        | column("D", 3, 11, 9, "R")
        | column("F", 3, 11, 4, "R")
        | spans("CD", 3, "C", "D", 5)
        | spans("DF", 3, "D", "F", 5)
    )
    row, _ = derived_rows(model(CODES, elements=elements | RAFT, analysis=analysis("both")))
    along_x, along_y = row("R", "0.8G+Ex (rpa99)"), row("R", "0.8G-Ey (rpa99)")
    assert approx((V, 7 * V)) == (along_x.V, along_x.M)
    assert (along_y.Vy, along_y.My) == approx((-V, -7 * V))
    assert (along_x.Vy, along_x.My, along_y.V, along_y.M) == approx([0] * 4, abs=1e-6)
    assert approx(0.8 * (20 * 100 + 3 * 10 * (1.5 + 5 + 5))) == along_x.N


def test_lintels_shear_adds_up_to_their_piers_axial_force():
    elements = {name: one for name, one in box().items() if not name.startswith("South")}
    elements |= wall("A", 3, 6, 0, "x", 3) | wall("B", 3, 10, 0, "x", 3)
    row, _ = derived_rows(walls(elements=elements | spans("L", 3, "A", "B", 1, "lintel", g=0)))
    lintels = [row(f"L{i}", "0.8G+Ex (rpa99)", "left") for i in range(3)]
    lift = -sum(one.V for one in lintels)
    assert lift > 100
    assert approx(240 - lift) == row("A0", "0.8G+Ex (rpa99)").N
    assert approx(240 + lift) == row("B0", "0.8G+Ex (rpa99)").N
    assert approx(-lintels[0].V * 0.5) == lintels[0].M  # equal piers: no moment at mid-span


def frame(size=0.4, **seismic):
    corners = {"A": (7, 2), "B": (13, 2), "C": (7, 8), "D": (13, 8)}
    elements = {}
    for name, (x, y) in corners.items():
        elements |= column(name, 1, x, y, f"F{name}", size, size)
        elements[f"F{name}"] = {"kind": "pad_footing", "length": 2, "width": 2, "thickness": 0.5}
    for left, right in ("AB", "CD", "AC", "BD"):
        elements |= spans(left + right, 1, left, right, 6)
    return model(CODES, 1, elements, analysis("frames"), system="1a", **seismic)


def test_a_frames_columns_take_a_fifth_more_and_its_beams_and_footings_do_not():
    row, _ = derived_rows(frame())
    shear = 0.15 * 2.5 * math.sqrt(7 / 9) * 1.2 * 2100 / 5 * (1 / 4 + 1 * 3 / (8 * 3**2))
    assert approx(shear) == row("A0", "0.8G+Ex (rpa99)").V
    assert approx(1.2 * shear) == row("A0", "G+Q+1.2Ex (rpa99)").V
    footing = row("FA", "G+Q+Ex (rpa99)")
    assert approx(shear) == footing.V
    pushed, pulled = (row("AB0", f"0.8G{sign}Ex (rpa99)", "left") for sign in "+-")
    moment, beam_shear = (pushed.M - pulled.M) / 2, (pulled.V - pushed.V) / 2
    # At the joint: the column's head moment is the beam's, carried from the face to the axis.
    assert 3 * shear - footing.M == approx(moment + 0.2 * beam_shear)
    assert approx(0.8 * 10 * 3) == (pushed.V + pulled.V) / 2
    assert row("AB0", "0.8G+Ex (rpa99)", "span").M >= pushed.M


def test_p_delta_between_a_tenth_and_a_fifth_raises_the_members_forces():
    data = frame(0.3)
    theta = Run(data).verdict("rpa99.p_delta.x", "building/S0")
    assert 0.1 < theta["demand"] < theta["capacity"] == 0.2
    stiff, soft = (derived_rows(one)[0]("FA", "G+Q+Ex (rpa99)").V for one in (frame(), data))
    assert soft == approx(stiff / (1 - theta["demand"]), rel=1e-5)


def test_rpa2024_raises_the_earthquake_on_foundations():
    footings = {"F0": {"kind": "strip_footing"}}
    elements = box(foot="R") | wall("W", 3, 0, 5, "y", 4, "F0") | RAFT | footings
    row, rows = derived_rows(walls(["bael91", "rpa2024"], elements))
    own = row("W0", "G+0.3Q+0.3Ex+Ey (rpa2024)")
    assert approx(4.5 / 1.2 * own.M) == row("F0", "G+0.3Q+1.12Ex+3.75Ey (rpa2024)").M
    assert ("G+0.3Q+1.4Ex+0.42Ey (rpa2024)", None) in rows["R"]


def test_a_wall_founded_higher_up_a_slope_takes_its_share():
    uphill = {"U": wall("U", 2, 5, 5, "y", 4)["U1"] | {"rests_on": "F"}, "F": {"kind": "raft"}}
    row, _ = derived_rows(walls(elements=box() | uphill))
    assert approx(row("U", "G+Q+Ey (rpa99)").V) == row("F", "G+Q+Ey (rpa99)").V
    assert row("U", "G+Q+Ey (rpa99)").V > V / 3


def test_a_basement_passes_the_forces_down():
    data = walls(floors=4, elements=box(4, "R") | RAFT)
    data["storeys"][0]["basement"] = True
    row, _ = derived_rows(data)
    assert approx(row("W1", "G+Q+Ey (rpa99)").M) == row("W0", "G+Q+Ey (rpa99)").M
    assert row("R", "G+Q+Ey (rpa99)").My == approx(V * (7 + 3))


NV65 = {"pressure": 0.7, "site_factor": 1, "size_factor": 0.8, "drag": 1.3}
NV65 |= {"response": 0.3, "pulsation": 0.36}


@pytest.mark.parametrize(
    ("concrete", "pack", "expected"),
    [
        ("ec2", "ec1", "uls 1.35 1.5 1.5, uls 1.35 1.5 .9, uls 1 0 1.5, sls 1 1 1, sls 1 1 .6"),
        ("bael91", "ec1", "uls 1.35 1 1.5, uls 1.35 1.5 1, uls 1 0 1.5, sls 1 .77 1, sls 1 1 .77"),
        ("ccba68", "ec1", "first_kind 1 1 1, second_kind 1 1.5 1.5, second_kind 1 0 1.5"),
        ("ec2", "nv65", "uls 1.35 1.5 1.8, uls 1 0 1.8, sls 1 1 1.2"),
        (
            "cba93",
            "nv65",
            "uls 1.35 1 1.8, uls 1.35 1.5 1.2, uls 1 0 1.8, sls 1 .77 1, sls 1 1 .77",
        ),
        (
            "ccba68",
            "nv65",
            "first_kind 1 1 1, second_kind 1 1.5 1.5, second_kind 1 1 1.925, second_kind 1 0 1.925",
        ),
    ],
)
def test_wind_is_combined_as_each_concrete_code_says(concrete, pack, expected):
    data = walls([concrete, pack], site={"wind": WIND | NV65})
    run, name = Run(data), "ec1.wind.storey_force.y" if pack == "ec1" else "nv65.storey_force.y"
    half = sum(run.value(name, f"building/S{i}") for i in range(3)) / 2
    rows = [row for (label, _), row in derived_rows(data)[1]["W0"].items() if "Wy" in label]
    wanted = [
        (situation, approx(300 * float(g) + 60 * float(q)), approx(sign * float(w) * half, 1e-5))
        for situation, g, q, w in map(str.split, expected.split(","))
        for sign in (1, -1)
    ]
    assert [(row.situation, row.N, row.V) for row in rows] == wanted


def test_the_centre_of_mass_follows_the_loads_when_none_is_given():
    data = walls(elements=box() | column("C", 3, 20, 10))
    del data["site"]["plan"]["centre"]
    run = Run(data)
    assert [run.value(f"rpa99.mass_centre.{d}", "building/S1") for d in "xy"] == approx([12, 6])
    assert run.verdict("rpa99.column.axial_ratio", "C0")["demand"] == approx(360 / 0.16 / 25e3)


def unbraced(data):
    data["elements"] = {k: v for k, v in data["elements"].items() if k[0] in "WE"}


@pytest.mark.parametrize(
    ("spoil", "status"),
    [
        (unbraced, "fail"),
        (lambda data: data["site"].pop("plan"), "incomplete"),
        (lambda data: data["storeys"][1].pop("height"), "incomplete"),
        (lambda data: data["site"]["seismic"].update(zone="X"), "pass"),
        (lambda data: data["site"]["seismic"].pop("imposed_fraction"), "pass"),
    ],
)
def test_no_wall_passes_when_the_analysis_cannot_run(spoil, status):
    data = walls()
    spoil(data)
    run = Run(data)
    assert run.verdict("rpa99.storey_model")["status"] == status
    assert run.verdict("rpa99.wall.shear_stress", "E0")["status"] in ("incomplete", "out_of_scope")
    assert run.verdict("rpa99.drift.y", "building/S0")["status"] != "pass"


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("W1", {"at": None}, "elements.W1.at: `analysis.bracing` needs"),
        ("W1", {"direction": "x"}, "elements.W1.rests_on: bracing must stand on bracing"),
        ("W1", {"at": {"x": 1, "y": 5}}, "elements.W1.rests_on: bracing must stand"),
        ("W1", {"rests_on": "outside"}, "elements.W1.rests_on: bracing must stand"),
        ("W0", {"bracing": False}, "elements.W1.rests_on: bracing must stand"),
        ("W0", {"at": {"x": -3, "y": 5}}, "outside `site.plan`"),
        ("L", spans("L", 1, "W", "South", 1, "lintel")["L0"], "not in line"),
    ],
)
def test_a_layout_that_cannot_be_analysed_is_refused_with_its_place(name, change, message):
    data = walls()
    data["elements"][name] = data["elements"].get(name, {}) | change
    with pytest.raises(InputError) as error:
        Run(data)
    assert message in str(error.value)


def test_a_patch_to_one_wall_gives_what_a_fresh_check_gives_across_the_bus():
    def results(project, change):
        jobs = (Job.from_bytes(job.to_bytes()) for job in change.jobs)
        found = (result for job in jobs for result in run_job(job, project.rulebook))
        return {(result.owner, result.service): result.key for result in found}

    project = open_project(walls(elements=box(foot="R") | RAFT), library())
    kept = results(project, project.everything())
    before = dict(kept)
    for patch in ({"W0": {"thickness": 0.3}}, {"R": {"thickness": 0.6}}):
        kept |= results(project, project.patch({"elements": patch}))
    fresh = open_project(project.document(), library())
    assert kept == results(fresh, fresh.everything())
    assert kept["E2", "elements"] != before["E2", "elements"]
