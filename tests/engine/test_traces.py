import msgspec
import pytest

from etrier.engine.records import Result
from etrier.engine.sheets import Sheet
from etrier.engine.trace import fingerprint, trace
from etrier.errors import InputError
from etrier.pipeline import check
from tests.support.checking import verdict
from tests.support.packs import beam, entry, library, model, row

SHEAR = entry(
    situations=["uls"],
    let={
        "tau": "abs(V) / (section.b * section.d)",
        "limit": "0.1 * fck if cracking == 'low' else 0.01 * fyk",
    },
    check="tau <= limit",
    unit="MPa",
)


def checked(shear=-90, **fields):
    return check(model(B=beam(row(V=10), row(V=shear), **fields)), library(t={"rules": [SHEAR]}))


def test_a_trace_gives_origins_symbols_and_values_of_the_branch_taken():
    found = checked().trace("B", "t.beam.rule", "fr")
    assert {one["name"]: one["origin"] for one in found["inputs"]} == {
        "V": "elements.B.forces[1].V",
        "section.b": "elements.B.section.b",
        "section.d": "elements.B.section.d",
        "cracking": "defaults.cracking",
        "fck": "materials.C.fck",
    }
    tau, limit = found["steps"]
    assert tau["symbols"] == "|V| / (section.b × section.d)"
    assert tau["values"] == "|-90 kN| / (25 cm × 45 cm)"
    assert tau["value"] == pytest.approx(0.090 / (0.25 * 0.45))
    assert (limit["symbols"], limit["because"][0]["holds"]) == ("0,1 × fck", True)
    assert found["check"]["values"] == "0,8 MPa ≤ 2,5 MPa"


def test_a_stored_sheet_and_record_give_the_same_trace_with_no_pack():
    run = checked()
    result = next(one for one in run.results if one.verdicts)
    stored = msgspec.msgpack.encode((result, run.rulebook.sheets[result.verdicts[0].sheet]))
    result, sheet = msgspec.msgpack.decode(stored, type=tuple[Result, Sheet])
    assert trace(sheet, result.verdicts[0], result) == run.trace("B", "t.beam.rule")


def test_the_fingerprint_changes_with_the_inputs_of_that_verdict_alone():
    def taken(run):
        found = next(one for one in run.results if one.verdicts).verdicts[0]
        return fingerprint(run.rulebook.sheets[found.sheet], found)

    assert taken(checked()) == taken(checked(span=6))
    assert taken(checked()) != taken(checked(shear=-91))


@pytest.mark.parametrize(
    ("name", "figure", "status", "computed"),
    [
        ("t.beam.rule", 0.805, "pass", 0.8),
        ("t.beam.rule", "0,81 MPa", "fail", 0.8),
        ("t.beam.rule", {"value": 0.81, "tolerance": "2 %"}, "pass", 0.8),
        ("t.beam.rule.capacity", "25 bar", "pass", 25),
        ("t.beam.rule.section.d", "40 cm", "fail", 45),
        ("t.beam.rule.fyk", "400 MPa", "out_of_scope", None),
    ],
)
def test_a_stated_figure_is_compared_and_never_decides_the_report(name, figure, status, computed):
    run = checked(stated={name: figure})
    found = verdict(run.report(), "B", f"stated.{name}")
    assert (found["status"], found["capacity"], found["level"]) == (status, computed, "guidance")
    assert run.report()["status"] == "pass"
    assert run.trace("B", f"stated.{name}")["steps"][0]["name"] == "tau"


@pytest.mark.parametrize(
    ("name", "figure", "message"),
    [
        ("t.beam.rul", 1, "did you mean 't.beam.rule'"),
        ("t.beam.rule.tua", 1, "has no step 'tua'"),
        ("t.beam.rule", "3 kN", "does not fit"),
    ],
)
def test_a_stated_figure_that_cannot_be_compared_is_refused(name, figure, message):
    with pytest.raises(InputError, match=message):
        checked(stated={name: figure})
