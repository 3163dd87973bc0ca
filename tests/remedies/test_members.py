"""One member at a time, of each kind."""

import math

import pytest

from etrier.pipeline import check
from tests.support.members import MEMBERS, member, model_of, row
from tests.support.mending import Mended, with_office
from tests.support.packs import entry

SOIL = {"site": {"soil": {"allowable": 200, "unit_weight": 18, "depth": 1.2}}}
FOOTING = {"thickness": 0.3, "cover": 0.05, "forces": [row(N=560), row("sls", N=400)]}
BARE = {kind: member(kind, bars=None, links=None, topping=None) for kind in MEMBERS}
BARE |= {kind: BARE["beam"] | {"kind": kind} for kind in ("joist", "lintel")}
BARE["pad"] = FOOTING | {"kind": "pad_footing", "length": 1.6, "width": 1.6}
BARE["pad"] |= {"column": {"b": 0.3, "h": 0.3}}
BARE["strip"] = FOOTING | {"kind": "strip_footing", "length": 3, "width": 1, "wall_thickness": 0.2}
BARE["round"] = BARE["column"] | {"section": {"diameter": 0.35}}


def alone(element, **options):
    return Mended(model_of({"X": element}) | SOIL, **options)


@pytest.mark.parametrize("name", BARE)
def test_a_member_with_no_bars_gets_some_that_pass(name):
    found = alone(BARE[name])
    assert found.rows["X"]["before"]["status"] != "pass"
    assert "bars" in found.patch["X"]
    assert (found.proposal["status"], found.unmet()) == ("pass", set())


@pytest.mark.parametrize(
    ("code", "situations"),
    [("ec2", ("uls", "sls", "frequent", "quasi_permanent")), ("ccba68", ("first_kind",))],
)
def test_other_codes(code, situations):
    forces = [row(one, M=150 if one == "uls" else 85, V=60) for one in situations]
    model = model_of({"X": member("beam", bars={"bottom": "2HA14"}, forces=forces)}, code)
    model["defaults"]["exposure"] = "XC1"
    found = Mended(model)
    assert (found.rows["X"]["before"]["status"], found.unmet()) == ("fail", set())


def test_no_lighter_row_of_equal_bars_passes():
    weak = member("beam", bars={"bottom": "2HA14"}, section={"b": 0.25, "h": 0.5}, cover=0.03)
    found = alone(weak)
    assert (set(found.patch["X"]), found.unmet()) == ({"bars"}, set())
    chosen = found.elements["X"].bars.bottom.area
    lighter = {
        f"{count}HA{size}": weak | {"bars": {"bottom": f"{count}HA{size}"}}
        for count in range(2, 6)
        for size in (10, 12, 14, 16, 20, 25)
        if count * math.pi * size**2 / 4e6 < chosen - 1e-9
    }
    report = check(model_of(lighter)).report()
    failing = {
        one["element"]
        for one in report["verdicts"]
        if one["rule"].endswith("beam.bending") and one["status"] == "fail"
    }
    assert len(lighter) > 10
    assert failing == set(lighter)


def test_weak_links_change_alone():
    found = alone(member("beam", links="2HA6 e=30"))
    assert (set(found.patch["X"]), found.unmet()) == ({"links"}, set())


def test_the_section_grows_last_and_its_given_forces_are_flagged():
    # 400 kN on 25 x 45 cm is 3.56 MPa, past the 3.33 MPa that any links allow.
    found = alone(member("beam", forces=[row(M=120, V=400), row("sls", M=86)]))
    section = found.elements["X"].section
    assert 0.4 / (section.b * section.d) <= 3.334
    assert found.unmet() == set()
    assert "run your analysis again" in found.rows["X"]["notes"][0]


@pytest.mark.parametrize("cover", [None, 0.036])
def test_the_stated_depth_gives_way_to_larger_bars(cover):
    # 50 - 45 - 0.8 - 0.6 leaves 3.6 cm, whether the model says so or not.
    found = alone(member("beam", bars={"bottom": "2HA12"}, cover=cover))
    beam = found.elements["X"]
    assert beam.bars.bottom.largest > 12 or beam.bars.bottom_layers == 2
    inset = (beam.links.diameter + beam.bars.bottom.largest / 2) / 1000
    inset += 0.0125 if beam.bars.bottom_layers == 2 else 0
    assert beam.section.d <= 0.5 - 0.036 - inset + 1e-9
    assert found.unmet() == set()


def test_a_given_lap_follows_the_bars():
    found = alone(member("beam", bars={"bottom": "3HA10"}, lap=0.36))
    assert found.elements["X"].lap > 0.36
    assert found.unmet() == set()


def test_a_firms_own_rule_is_obeyed():
    thin = entry("office.beam.thin", check="bars.largest <= 14 * mm", unit="mm")
    model = model_of({"X": member("beam")}) | {"codes": ["bael91", "office"]}
    found = Mended(model, library=with_office(beam=[thin]))
    assert found.elements["X"].bars.largest <= 14
    assert found.unmet() == set()


def test_when_nothing_passes_it_says_what_remains():
    found = alone(member("column", forces=[row(N=200_000)]))
    assert (found.patch, found.proposal["status"]) == ({}, "fail")
    assert "bael91.column.compression" in {one["rule"] for one in found.rows["X"]["obstacles"]}


def test_no_bars_are_guessed_without_forces():
    found = alone(member("beam", bars=None, links=None, forces=None))
    assert (found.patch, found.proposal["status"]) == ({}, "incomplete")
    missing = {name for one in found.rows["X"]["obstacles"] for name in one["missing"]}
    assert "uls" in " ".join(missing)
    assert not {"bars", "links"} & missing


def test_a_mended_failure_beside_missing_data_is_no_pass_and_loses_no_steel():
    found = alone(member("beam", links="2HA10 e=60", forces=None))
    links = found.elements["X"].links
    assert links.area / links.spacing >= 2 * math.pi * 0.01**2 / 4 / 0.6
    assert {status for _, _, status in found.unmet()} == {"incomplete"}
    assert found.rows["X"]["status"] == found.proposal["status"] == "incomplete"


def test_the_time_allowed_is_kept():
    found = alone(member("beam", links="2HA6 e=30"), seconds=-1)
    assert (found.patch, found.proposal["status"]) == ({}, "fail")
    assert "time ran out" in found.rows["X"]["summary"]
