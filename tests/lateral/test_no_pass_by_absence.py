"""What a model leaves out or mislabels must not spare it a check."""

import pytest
from pytest import approx

from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.pipeline import open_project, run_job
from tests.foundations.test_earth_walls import SITE
from tests.foundations.test_earth_walls import wall as earth_wall
from tests.lateral.buildings import Run, analysis, box, column, derived_rows, model, spans, wall

PACKS = ["rpa99", "rpa2024"]
FRAMES = {"system": "1a", "rpa2024": {"zone": "VI", "system": 1, "imposed_fraction": 0.3}}
COLUMN = {"kind": "column", "storey": "S0", "section": {"b": 0.4, "h": 0.4}}
JOINT = {"kind": "joint", "storey": "S0", "below": "C", "left": "B"}
MEMBERS = {"C": COLUMN, "B": {"kind": "beam"}}


@pytest.mark.parametrize("pack", PACKS)
def test_a_frames_column_asks_for_its_joints_as_they_come_and_go(pack):
    project = open_project(model([pack], elements=MEMBERS, **FRAMES), Library.load())

    def missing(change):
        results = (one for job in change.jobs for one in run_job(job, project.rulebook))
        verdicts = (verdict for one in results for verdict in one.verdicts)
        (found,) = (one for one in verdicts if one.rule == f"{pack}.column.joints")
        assert found.status == ("incomplete" if found.missing else "pass")
        return found.missing

    def after(**elements):
        return missing(project.patch({"elements": elements}))

    assert missing(project.everything()) == ("joint (side: b)", "joint (side: h)")
    assert after(Jh=JOINT | {"side": "h"}) == ("joint (side: b)",)
    assert after(Jb=JOINT | {"side": "b"}) == ()
    assert after(Jh=None) == ("joint (side: h)",)
    assert after(C={"framed_along": "b"}) == ()


def test_a_joint_leaves_the_loads_on_its_column_as_they_were():
    elements = column("C", 3, 2, 2) | column("D", 3, 8, 2) | spans("B", 3, "C", "D", 6)
    joint = JOINT | {"below": "C0", "above": "C1", "right": "B0", "left": None, "side": "h"}
    bare, jointed = (
        derived_rows(model(["bael91", "rpa99"], elements=one, **FRAMES))[1]
        for one in (elements, elements | {"J": joint})
    )
    assert bare["C0"]
    assert bare == {name: jointed[name] for name in bare}


def test_a_joint_on_the_wrong_storey_is_refused():
    elements = MEMBERS | {"J": JOINT | {"side": "h", "storey": "S2"}}
    with pytest.raises(InputError, match=r"elements\.J\.storey: not the storey of the column"):
        Run(model(elements=elements, **FRAMES))


def test_a_building_on_walls_cannot_take_the_behaviour_factor_of_frames():
    run = Run(model(PACKS, elements=box(), analysis=analysis("walls"), **FRAMES))
    assert run.verdict("rpa99.system_bracing.x")["status"] == "fail"
    assert run.verdict("rpa2024.frame_shear_share.x")["status"] == "fail"


def test_walls_take_all_the_shear_even_when_one_is_founded_higher():
    uphill = {"U": wall("U", 2, 5, 5, "y", 4)["U1"] | {"rests_on": "F"}}
    elements = box() | uphill | {"F": {"kind": "raft"}}
    run = Run(model(PACKS, elements=elements, analysis=analysis("walls")))
    assert run.verdict("rpa99.system_bracing.y")["status"] == "pass"
    assert run.verdict("rpa2024.wall_shear_share.y")["capacity"] == approx(1)


def test_the_two_editions_do_not_share_a_zone_unless_told():
    shared = Run(model(PACKS, zone="III", rpa2024=None)).verdict("rpa2024.own_classification")
    assert shared["missing"] == ["site.seismic.rpa2024"]
    assert Run(model(PACKS)).verdict("rpa2024.own_classification")["status"] == "pass"
    assert Run(model(["rpa2024"])).verdict("rpa2024.own_classification") is None


def test_a_storey_of_archives_reaches_the_members_with_its_own_psi():
    data = model(["bael91", "rpa2024"], elements=box(), analysis=analysis("walls"))
    data["storeys"][1]["imposed_fraction"] = 1
    row, _ = derived_rows(data)
    found = [row("W0", f"G+{share}Q+0.3Ex+Ey (rpa2024)").N for share in ("0.3", "")]
    assert found == approx([300 + 0.3 * 60, 300 + 60])


def test_a_beam_under_a_column_needs_the_vertical_component():
    beam = spans("B", 1, "C", "D", 6)["B0"]
    beam["forces"] = [{"combination": "E", "situation": "accidental", "M": 50}]
    elements = column("C", 1, 2, 2) | column("D", 1, 8, 2) | {"B": beam}
    rule = "rpa2024.span.vertical_component"
    assert Run(model(["rpa2024"], elements=elements, **FRAMES)).verdict(rule, "B") is None
    elements["P"] = column("P", 2, 5, 2)["P1"] | {"rests_on": {"element": "B", "at": 3}}
    found = Run(model(["rpa2024"], elements=elements, **FRAMES)).verdict(rule, "B")
    assert found["missing"] == ["vertical_earthquake"]


def test_the_stem_of_a_retaining_wall_is_no_long_cantilever():
    report = earth_wall("retaining_wall", ["cba93", "rpa2024"], seismic=SITE | {"zone": "VI"})
    rules = {one["rule"] for one in report["verdicts"] if one["element"] == "W/stem"}
    assert "bael91.slab.bending" in rules
    assert "rpa2024.span.vertical_component" not in rules
