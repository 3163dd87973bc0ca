"""Public ETABS files, kept outside the repository. Expected values were read from the files."""

from collections import Counter

import pytest

from tests.support.checking import SHARED

EXPORTS = SHARED / "exports"
pytestmark = pytest.mark.skipif(not EXPORTS.is_dir(), reason="the public exports are absent")


def kinds(model):
    return Counter(element["kind"] for element in model["elements"].values())


def test_column_forces(imported):
    model, _ = imported(EXPORTS / "etabs/column_forces.xlsx", mapping=(("OW", "sls"),))
    rows = model["elements"]["C1@GF"]["forces"]
    assert next(row["N"] for row in rows if row["combination"] == "OW") == 47.3491
    assert max(row.get("N", 0) for row in rows) < 488.8556  # that is a mode shape
    assert {row["situation"] for row in rows if row["combination"] != "OW"} == {"unmapped"}


def test_pier_forces(imported):
    model, _ = imported(EXPORTS / "etabs/pier_forces.xlsx")
    assert kinds(model) == {"wall": 48}
    pairs = {(row["N"], row["M"]) for row in model["elements"]["P01@ROOF"]["forces"]}
    assert {(332.7106, -718.0405), (332.7106, -764.3128)} <= pairs


def test_pier_design_output_gives_walls_but_no_forces(imported):
    model, account = imported(EXPORTS / "etabs/pier_design_summary.xlsx")
    assert model["elements"]["SW07@GFL"]["length"] == 1.25
    assert not any("forces" in element for element in model["elements"].values())
    assert "export Pier Forces" in account


def test_joint_reactions(imported):
    model, _ = imported(EXPORTS / "etabs/joint_reactions.xlsx", mapping=(("Dead", "sls"),))
    rows = [row for element in model["elements"].values() for row in element["forces"]]
    dead = [row["N"] for row in rows if row["combination"] == "Dead"]
    assert (len(dead), dead[0], sum(dead)) == pytest.approx((49, 574.2707, 47790.81), abs=0.01)
    assert model["combinations"]["1.2G + 1.5Q"]["situation"] == "uls"
    assert model["combinations"]["G+psiQ"]["situation"] == "unmapped"


def test_version_9_text_model(imported):
    model, _ = imported(EXPORTS / "e2k/v9_frame_wall.e2k")
    assert [storey["height"] for storey in model["storeys"]] == [6, *[4] * 11]
    assert kinds(model) == {"column": 192, "beam": 1076 - 192, "wall": 12 * 12}
    assert model["elements"]["C1@STORY1"]["section"] == {"b": 0.4572, "h": 0.4572}
    assert model["materials"]["CONC"]["fck"] == 27.58
    assert [entry["situation"] for entry in model["combinations"].values()] == ["uls"] * 14


def test_version_19_text_model(imported):
    model, _ = imported(EXPORTS / "e2k/v19_frame.e2k")
    assert (len(model["storeys"]), len(model["combinations"])) == (5, 52)
    assert len(model["elements"]) == 99 - 12  # twelve steel beams
    column = model["elements"]["C1@Story1"]  # its section is named C40X50_14@25
    assert (column["section"], column["bars"]) == ({"b": 0.4, "h": 0.5}, {"all": "14HA25"})
    assert model["materials"]["C30"]["fck"] == 30
