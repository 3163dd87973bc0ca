"""Whole members through the engine: what must pass, and what must never."""

from functools import partial
from itertools import product

import pytest

from etrier.errors import InputError
from etrier.pipeline import check
from tests.support.members import MEMBERS, Alone, member, model_of, row

near = partial(pytest.approx, rel=0.002)
SERVICE = row("sls", M=10)


@pytest.mark.parametrize("code", ["bael91", "cba93"])
@pytest.mark.parametrize("kind", MEMBERS)
def test_an_ordinary_member_passes(kind, code):
    alone = Alone(member(kind), code=code)
    assert (alone.unmet(), alone.status) == ({}, "pass")


def shortfalls(elements):
    """For each element, the statuses of the requirements that it does not pass."""
    found = {name: set() for name in elements}
    for one in check(model_of(elements)).report()["verdicts"]:
        if one["level"] == "requirement" and one["status"] != "pass":
            found[one["element"]].add(one["status"])
    return found


@pytest.mark.parametrize("kind", MEMBERS)
def test_no_member_passes_without_fundamental_forces(kind):
    elements = {"no forces": member(kind, forces=[])}
    for situation in ("accidental", "sls", "unmapped"):
        forces = [
            one | {"situation": situation} if one["situation"] == "uls" else one
            for one in MEMBERS[kind]["forces"]
        ]
        elements[situation] = member(kind, forces=forces)
    for name, statuses in shortfalls(elements).items():
        assert "incomplete" in statuses, name


@pytest.mark.parametrize("kind", MEMBERS)
def test_missing_data_is_incomplete(kind):
    needed = {"bars", "section", "thickness", "links", "span", "height", "buckling_length"}
    elements = {field: member(kind, **{field: None}) for field in needed & MEMBERS[kind].keys()}
    for name, statuses in shortfalls(elements | {"bare": {"kind": kind}}).items():
        assert statuses == {"incomplete"}, name


@pytest.mark.parametrize("kind", MEMBERS)
def test_concrete_beyond_the_code_is_out_of_scope(kind):
    alone = Alone(member(kind), fck=65)
    assert alone.status == "incomplete"
    assert "out_of_scope" in alone.unmet().values()


@pytest.mark.parametrize("kind", MEMBERS)
def test_no_force_is_ignored(kind):
    every = ("N", "V", "M", "T", "Vy", "My")
    extra = [
        *product(("uls", "accidental"), every, (30_000, -30_000, None)),
        *product(["sls"], ("N", "M", "My"), (30_000, None)),
    ]
    elements = {
        f"{situation} {force} {size}": member(
            kind, forces=[*MEMBERS[kind]["forces"], row(situation, **{force: size})]
        )
        for situation, force, size in extra
    }
    assert [name for name, statuses in shortfalls(elements).items() if not statuses] == []


@pytest.mark.parametrize("kind", MEMBERS)
def test_the_noise_of_an_analysis_does_no_harm(kind):
    noise = {"T": 1e-4, "Vy": -1e-3, "My": 1e-4}
    forces = [noise | one | {"N": one.get("N", 0.01) * 0.7} for one in MEMBERS[kind]["forces"]]
    forces += [row("sls", N=700)] * (kind == "column")
    assert Alone(member(kind, forces=forces)).unmet() == {}


def test_the_contract_values():
    beam, column = Alone(member("beam")), Alone(member("column"))
    assert beam.sides("beam.bending") == near((120, 132.35))
    assert beam.sides("beam.shear_stress") == near((1.333, 3.333))
    assert beam.sides("beam.links") == near((5.617, 6.702))
    assert beam.sides("beam.concrete_stress") == near((9.988, 15))
    assert beam["beam.steel_stress"] is None
    assert column.sides("column.compression") == near((1500, 1559.9))


def test_each_row_uses_its_face_in_tension():
    bars = {"bottom": "3HA20", "top": "2HA12"}
    beam = Alone(member("beam", bars=bars, forces=[row(M=120), row(M=-60, V=-400), SERVICE]))
    assert beam["beam.bending"]["demand"] == 60
    assert beam["beam.bending"]["status"] == beam["beam.shear_stress"]["status"] == "fail"


def test_a_face_with_no_bars_fails_in_service_too():
    beam = Alone(member("beam", cracking="harmful", forces=[row(M=-20), row("sls", M=-15)]))
    assert beam["beam.bending"]["capacity"] == 0
    assert beam["beam.steel_stress"]["status"] == "fail"


@pytest.mark.parametrize(
    ("place", "status"),
    [
        ({"position": "left"}, "pass"),
        ({"station": 0.2}, "pass"),
        ({"position": "right"}, "fail"),
        ({"station": 2.5}, "fail"),
        ({}, "incomplete"),
    ],
)
def test_extra_top_bars_count_at_their_support_alone(place, status):
    bars = {"bottom": "3HA20", "top": "2HA12", "left": "2HA16"}
    beam = Alone(member("beam", bars=bars, forces=[row(M=-80, **place)]))
    assert beam["beam.bending"]["status"] == status


def test_no_links_fail_and_unknown_links_are_asked_for():
    assert Alone(member("beam", links="none")).unmet() == {
        "beam.links": "fail",
        "beam.minimum_links": "fail",
    }
    assert Alone(member("beam", links=None))["beam.links"]["missing"] == ["links"]


def test_depth_follows_from_the_cover_and_the_layers():
    bars = {"bottom": "6HA20", "bottom_layers": 2}
    beam = Alone(member("beam", section={"b": 0.25, "h": 0.5}, cover=0.03, bars=bars))
    assert beam.steps("beam.bending", "d_bottom") == near([50 - 3 - 0.8 - 2 - 2.5 / 2])


def test_the_y_bars_of_a_slab_lie_inside_the_x_bars():
    slab = Alone(member("slab", forces=[row(M=6, direction="y")]))
    assert slab.steps("slab.bending", "d") == near([16 - 2 - 1 - 0.4])


def test_plain_bars_are_known_by_their_notation_or_their_grade():
    def anchorage(**changes):
        return Alone(member("beam", **changes)).quantity("member.anchorage_length")

    assert anchorage() == near(2 * 400 / (4 * 2.835))
    assert anchorage(bars={"bottom": "3RL20"}) == near(2 * 400 / (4 * 1.26))
    assert anchorage(steel="RL") == near(2 * 215 / (4 * 1.26))


def test_a_sideways_moment_works_on_the_corner_bars():
    bars = {"bottom": "3HA20", "top": "2HA16"}
    beam = Alone(member("beam", bars=bars, forces=[row(My=5)]))
    assert beam.steps("beam.lateral_bending", "A_side", "c_side") == near([4.021, 5])


def test_service_stresses_across_a_wall():
    bars = {"vertical": "HA10 e=20", "central": True}
    wall = Alone(member("wall", bars=bars, cracking="harmful", forces=[row("sls", My=15)]))
    # 11.78 cm2 at mid-thickness: 150 y² + 176.7 y − 1767 = 0, so y = 2.893 and z = 9.036 cm.
    assert wall["wall.steel_stress"]["demand"] == near(15 / (0.09036 * 1.178))
    assert wall["wall.concrete_stress"]["demand"] == near(2 * 0.015 / (3 * 0.02893 * 0.09036))


def test_a_depth_that_the_cover_does_not_allow_fails():
    assert Alone(member("beam", cover=0.04)).unmet() == {"member.effective_depth": "fail"}


def test_a_cover_deeper_than_the_slab_passes_no_strength_check():
    slab = Alone(member("slab", thickness=0.08, cover=0.1))
    assert "pass" not in (slab["slab.shear"]["status"], slab["slab.bending"]["status"])


def test_a_wide_flange_counts_up_to_a_tenth_of_the_span():
    section = {"b": 3, "b_w": 0.25, "h_f": 0.1, "h": 0.5, "d": 0.45}
    assert Alone(member("beam", section=section)).steps("beam.bending", "b_c") == near([125])


def test_missing_the_exemption_is_no_failure_when_the_deflection_is_small():
    beam = Alone(member("beam", span=6, forces=[row(M=56), row("sls", M=40)]))
    assert beam["section.deflection_exemption"]["status"] == "fail"
    assert (beam["section.deflection"]["status"], beam.status) == ("pass", "pass")


def test_a_deflection_that_the_bound_cannot_settle_asks_for_the_moments():
    assert Alone(member("beam", span=7))["section.deflection"]["missing"] == ["moments"]


@pytest.mark.parametrize(
    ("long_span", "share", "depth", "ratio"),
    [(5, 0.9, 18, 0.5), (5, 0.5, 15, 0.5), (None, 0.9, 36, 1.05), (None, 0.5, 25, 1.05)],
)
def test_the_exemption_of_a_slab(long_span, share, depth, ratio):
    moments = {"p": 10 * share, "isostatic": 10}
    slab = Alone(member("slab", long_span=long_span, thickness=0.4, moments=moments))
    assert slab.steps("section.deflection_exemption", "h_exempt", "rho_exempt") == near(
        [depth, ratio]
    )


def test_a_balcony_works_on_its_top_bars():
    balcony = partial(member, "slab", span=1.4, long_span=None, cantilever=True)
    forces = [row(M=-13, V=18), row("sls", M=-9)]
    top = {"top_x": "HA10 e=15", "top_y": "HA8 e=25"}
    assert Alone(balcony(bars=top, forces=forces)).unmet() == {}
    bottom = {"bottom_x": "HA10 e=15", "bottom_y": "HA8 e=25"}
    assert Alone(balcony(bars=bottom, forces=forces))["slab.bending"]["status"] == "fail"


def test_a_two_way_panel_needs_forces_both_ways():
    slab = Alone(member("slab", forces=[row(M=11), row("sls", M=8)]))
    assert slab.unmet() == {"slab.long_span_moment": "incomplete"}


def test_a_point_load_needs_its_patch():
    forces = [*MEMBERS["slab"]["forces"], row(P=24)]
    assert Alone(member("slab", forces=forces))["slab.punching"]["missing"] == ["patch"]


def test_two_groups_of_a_mesh_share_its_width():
    bars = {"bottom_x": "HA12 e=10+HA10 e=10", "bottom_y": "HA10 e=15"}
    assert Alone(member("slab", bars=bars))["member.mesh_gap"]["capacity"] == near(50 - 12)


def test_blondel():
    verdicts = Alone(member("stair")).report["verdicts"]
    (stride,) = [one for one in verdicts if one["rule"] == "common.stair.blondel"]
    assert (stride["demand"], stride["status"]) == (64, "pass")


def test_a_column_is_not_passed_on_its_axial_force_alone():
    column = Alone(member("column", forces=[row(N=800, M=150), row("sls", N=500)]))
    assert column.unmet() == {"column.bending": "fail", "column.compression": "out_of_scope"}


def test_a_bent_column_needs_its_service_forces():
    column = Alone(member("column", forces=[row(N=800, M=20)]))
    assert column.unmet() == {"column.concrete_stress": "incomplete"}


def test_a_column_keeps_its_axes():
    def status(**moment):
        column = member("column", section={"b": 0.6, "h": 0.25}, forces=[row(N=500, **moment)])
        return Alone(column)["column.bending"]["status"]

    assert (status(M=120), status(My=120)) == ("fail", "pass")


def test_a_round_column_takes_the_resultant():
    def sides(**moments):
        forces = [row(N=700, **moments), row("sls", N=500, M=30)]
        column = Alone(member("column", section={"diameter": 0.4}, forces=forces))
        assert column.unmet() == {}
        return column.sides("column.bending")

    assert sides(M=30, My=-40) == near(sides(M=50))


def test_bars_placed_face_by_face():
    def resistance(**bars):
        column = member("column", bars={"corners": "4HA16"} | bars, forces=[row(N=100, M=20)])
        return Alone(column)["column.bending"]["capacity"]

    spread = Alone(member("column", forces=[row(N=100, M=20)]))["column.bending"]["capacity"]
    assert resistance(along_b="1HA16", along_h="1HA16") == near(spread)
    assert resistance(along_b="2HA16") > spread > resistance(along_h="2HA16")


@pytest.mark.parametrize(
    ("element", "cause"),
    [
        (member("column", forces=[row(P=1500)]), "axial force is N"),
        (member("column", section={"b": 0.3, "diameter": 0.3}), "b and h, or diameter"),
        (member("column", bars={"corners": "3HA16"}), "four bars"),
        (member("column", bars={"all": "4HA16", "along_b": "1HA12"}), "give all, or corners"),
        (member("beam", section={"b": 0.2, "h": 0.4, "b_w": 0.6, "h_f": 0.1}), "wider"),
        (member("beam", section={"b": 0.6, "h": 0.4, "b_w": 0.2}), "both b_w and h_f"),
        (member("beam", section={"b": 0.2, "h": 0.4, "d": 0.4}), "less than h"),
        (member("slab", long_span=3), "longer than long_span"),
        (member("wall", bars={"ends": "4HA12"}), "ends and end_length"),
        (member("wall", length=0.5), "half the length"),
    ],
)
def test_incoherent_members_are_refused(element, cause):
    with pytest.raises(InputError, match=cause):
        Alone(element)


def test_light_loads_do_not_hide_the_deflection_of_given_forces():
    forces = [row("uls", M=120), row("sls", M=86)]
    beam = Alone(member("beam", span=7, forces=forces, loads={"g": 1, "q": 1}))
    assert beam.unmet()["section.deflection"] == "incomplete"
