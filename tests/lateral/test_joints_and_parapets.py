import math

import pytest
from pytest import approx

from tests.lateral.buildings import Run, derived_rows, model

BAR = math.pi * 0.016**2 / 4
BEAM = {"kind": "beam", "section": {"b": 0.3, "h": 0.5, "d": 0.45}}


def column(*forces, b=0.4):
    rows = [{"combination": f"E{N}", "situation": "accidental", "N": N} for N in forces]
    rows.append({"combination": "ELU", "situation": "uls", "N": -200})
    section = {"b": b, "h": 0.4, "d": 0.36}
    return {"kind": "column", "section": section, "bars": {"all": "4HA16"}, "forces": rows}


def joint(below, above, **fields):
    elements = {
        "C1": below,
        "C2": above,
        "B1": BEAM | {"bars": {"bottom": "2HA16", "right": "4HA16"}},
        "B2": BEAM | {"bars": {"bottom": "2HA16", "left": "2HA16"}},
        "J": {"kind": "joint", "storey": "S0", "below": "C1", "above": "C2", "side": "h"}
        | {"left": "B1", "right": "B2"}
        | fields,
    }
    return Run(model(elements=elements, system="1a")).verdict("rpa99.joint.strong_column", "J")


def yielding(bars, width, depth, N=0.0, h=0.0):
    """A section whose tension bars yield, with no help from the others."""
    push = bars * BAR * 400e3 + N
    return push * (depth - push / (2 * width * 0.85 * 25e3 / 1.15)) - N * (depth - h / 2)


def test_columns_are_taken_under_their_worst_seismic_force_and_beams_in_the_worst_sway():
    weak = joint(column(0, 900), column(0))
    beams = yielding(4, 0.3, 0.45) + yielding(2, 0.3, 0.45)
    assert weak["status"] == "fail"
    assert weak["demand"] == approx(1.25 * beams, rel=0.01)
    assert weak["capacity"] == approx(2 * yielding(2, 0.4, 0.36), rel=0.02)
    assert joint(column(900), column(900))["status"] == "pass"


def test_a_joint_bends_the_side_that_it_names():
    along_h, along_b = (joint(column(0, b=0.8), column(0, b=0.8), side=side) for side in "hb")
    assert along_b["capacity"] > 1.8 * along_h["capacity"]


def test_a_joint_whose_column_has_no_seismic_force_is_incomplete():
    assert joint(column(900), column())["status"] == "incomplete"


@pytest.mark.parametrize(
    ("pack", "needed"), [("rpa99", 15 + 3.5 * 12 + 30), ("rpa2024", math.hypot(3.75 * 12, 30))]
)
def test_a_seismic_joint_takes_its_storeys_displacement(pack, needed):
    gap = {"kind": "seismic_joint", "storey": "S1", "direction": "x", "width": "6 cm"}
    data = model([pack], elements={"G": gap | {"neighbour_displacement": "30 mm"}})
    assert Run(data).verdict(f"{pack}.seismic_joint.width", "G")["missing"] == ["displacement"]
    for storey, sway in zip(data["storeys"], (5, 12, 20), strict=True):
        storey["displacement"] = {"x": f"{sway} mm"}
    assert Run(data).verdict(f"{pack}.seismic_joint.width", "G")["demand"] == approx(needed)


def test_a_parapet_gets_its_seismic_row_or_is_incomplete():
    parapet = {"kind": "parapet", "height": 1.2, "thickness": 0.1}
    data = model(["bael91", "rpa99"], elements={"A": parapet | {"loads": []}})
    row = derived_rows(data)[0]("A", "G+Fp (rpa99)")
    assert approx((3, 4 * 0.15 * 0.8 * 3, 1.44 * 1.2)) == (row.N, row.V, row.M)
    data["elements"]["A"] = parapet
    assert Run(data).verdict("rpa99.parapet.force", "A")["missing"] == ["loads"]
