from itertools import product

import pytest

from etrier.errors import InputError
from etrier.importers.units import system
from tests.importers.samples import BEAM_FORCES, COLUMN_FORCES, LATERAL, SECTIONS

HEAD = "Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
UNITS = ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"


def test_signs_and_axes_are_converted_and_only_combinations_kept(imported):
    model, account = imported(COLUMN_FORCES, mapping=(("DCon1", "uls"),))
    forces = {"N": 1250.5, "V": 12.5, "M": -45.125, "T": 0.5, "Vy": -3.25, "My": 7.75}
    assert model["elements"]["C1@Étage 1"] == {
        "kind": "column",
        "storey": "Étage 1",
        "forces": [{"combination": "DCon1", "situation": "uls", "station": 0, **forces}],
    }
    assert [storey["id"] for storey in model["storeys"]] == ["RDC", "Étage 1"]
    assert "mode shapes, which are not design forces: Modal" in account
    assert "single load cases, which are not design forces: Dead" in account


def test_a_section_wider_than_deep_keeps_its_axes(imported):
    model, _ = imported(COLUMN_FORCES, BEAM_FORCES, SECTIONS)
    column, beam = model["elements"]["C1@RDC"], model["elements"]["B1@RDC"]
    assert column["section"] == {"b": 0.6, "h": 0.25}
    assert (column["forces"][0]["M"], column["forces"][0]["My"]) == (30, 4)  # M3 bends Depth
    assert beam["section"] == {"b": 0.7, "h": 0.2}
    assert [row["M"] for row in beam["forces"]] == [-60.25, 75.5]
    assert model["materials"] == {"Béton25": {"kind": "concrete", "fck": 25}}


def test_the_order_of_files_changes_no_element(imported):
    one, _ = imported(COLUMN_FORCES, BEAM_FORCES, SECTIONS)
    other, _ = imported(SECTIONS, BEAM_FORCES, COLUMN_FORCES)
    assert one["elements"] == other["elements"]
    assert one["storeys"] == other["storeys"]


def test_max_and_min_rows_become_every_pairing(imported):
    rows = (
        "S,C1,ELA,Combination,Max,0,50,9,1,0,5,80\nS,C1,ELA,Combination,Min,0,-700,-20,0,0,-6,-60"
    )
    forces = imported(HEAD + UNITS + rows)[0]["elements"]["C1@S"]["forces"]
    assert {(row["N"], row["M"], row["My"]) for row in forces} == set(
        product((-50, 700), (80, -60), (5, -6))
    )
    assert {row["V"] for row in forces} == {-20}


def test_half_an_envelope_leaves_the_other_half_unknown(imported):
    model, account = imported(HEAD + UNITS + "S,C1,ELA,Combination,Max,0,-50,9,1,0,5,80")
    assert [row["N"] for row in model["elements"]["C1@S"]["forces"]] == [50, None]
    assert "no Min row" in account


def test_a_missing_column_or_cell_is_unknown_and_not_zero(imported):
    table = "Story,Column,Output Case,P,M2,M3\n,,,kN,kN-m,kN-m\nS,C1,ELU,-10,,4"
    model, account = imported(table)
    row = model["elements"]["C1@S"]["forces"][0]
    assert [row[name] for name in ("N", "M", "V", "T", "Vy", "My")] == [10, 4, *[None] * 4]
    assert "--zero (3): V, T, Vy" in account
    row = imported(table, zero=frozenset({"T"}))[0]["elements"]["C1@S"]["forces"][0]
    assert "T" not in row and row["V"] is None


def test_the_2016_layout_has_its_bounds_in_the_name(imported):
    model, _ = imported(
        "Story,Beam,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n"
        ",,,mm,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n"
        "S,B1,Dead,500,0,1,0,0,0,1\nS,B1,Modal 2,500,0,1,0,0,0,99\n"
        "S,B1,G+Q+EX Max,500,0,1,0,0,0,10\nS,B1,G+Q+EX Min,500,0,1,0,0,0,-20\n"
    )
    forces = model["elements"]["B1@S"]["forces"]
    assert {(row["combination"], row["situation"], row["station"]) for row in forces} == {
        ("G+Q+EX", "accidental", 0.5)
    }
    assert [row["M"] for row in forces] == pytest.approx([98.0665, -196.133])


def test_a_table_without_units_asks_for_them(imported):
    table = "Story\tColumn\tLoad\tLoc\tP\tV2\tV3\tT\tM2\tM3\nS\tC1\tELU\t0\t-100\t0\t0\t0\t0\t12"
    with pytest.raises(InputError, match="--units"):
        imported(table)
    row = imported(table, units=system("kip", "in"))[0]["elements"]["C1@S"]["forces"][0]
    assert (row["N"], row["M"]) == pytest.approx((444.822, 1.3558), abs=1e-3)


def test_piers_become_walls(imported):
    model, _ = imported(
        "Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
        "S,P1,ELU,Bottom,-900,120,3,0,4,1500\n",
        "Story,Pier,Width Bottom,Thickness Bottom,Width Top,Thickness Top\n,,m,mm,m,mm\n"
        "S,P1,3.2,200,3,200\n",
    )
    wall = model["elements"]["P1@S"]
    assert (wall["kind"], wall["length"], wall["thickness"]) == ("wall", 3, 0.2)
    assert [wall["forces"][0][name] for name in ("N", "V", "M", "My")] == [900, 120, 1500, 4]


def test_a_footing_receives_the_opposite_of_the_reaction(imported):
    # A 2 m post pushed at its top by 10 kN along X and 3 kN along Y, under 500 kN.
    table = (
        "Story,Label,Output Case,FX,FY,FZ,MX,MY,MZ\n,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
        "Base,4,ELU,-10,-3,500,6,-20,0\n"
    )
    model, _ = imported(table)
    row = model["elements"]["F4"]["forces"][0]
    assert [row[name] for name in ("N", "V", "M", "Vy", "My")] == [500, 10, 20, 3, 6]
    model["elements"]["F4"]["direction"] = "y"
    row = imported(table, into=model)[0]["elements"]["F4"]["forces"][0]
    assert [row[name] for name in ("N", "V", "M", "Vy", "My")] == [500, 3, 6, 10, 20]


def test_drifts_shears_and_modes_come_from_earthquakes_along_their_axis(imported):
    model, account = imported(LATERAL)
    assert model["storeys"] == [
        {"id": "RDC", "drift": {"x": 0.0018}, "shear": {"x": 490.5}},
        {"id": "Étage 1", "drift": {"x": 0.0021}},
    ]
    assert model["analysis"]["base_shear"] == {"x": pytest.approx(50 * 9.80665)}
    assert model["analysis"]["modes"][1] == {"period": 0.41, "mass_x": 0.02, "mass_y": 0.8}
    assert "drifts along y: name the design earthquake" in account


def test_a_larger_drift_of_unknown_nature_is_not_passed_over(imported):
    table = "Story,Load,DriftX,DriftY\nS,EX,0.001,\nS,SISX,1/250,\n"
    assert "drift" not in imported(table)[0]["storeys"][0]
    assert imported(table, earthquakes=("sisx",))[0]["storeys"][0]["drift"] == {"x": 0.004}


def test_old_modal_masses_are_percentages(imported):
    model, _ = imported("Mode,Period,UX,UY\n1,0.5,72.5,0.4\n2,0.3,0.5,70\n")
    assert model["analysis"]["modes"][0] == {"period": 0.5, "mass_x": 0.725, "mass_y": 0.004}


def test_combinations_are_mapped_by_their_tables(imported):
    model, _ = imported(
        BEAM_FORCES,
        "TABLE:  Load Pattern Definitions\nName,Type,Self Weight Multiplier\nA,Dead,1\nB,Live,0\n"
        "TABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n"
        "DCon1,Linear Add,A,1.35\n,,B,1.5\n",
    )
    assert model["combinations"] == {
        "DCon1": {"situation": "uls", "factors": {"A": 1.35, "B": 1.5}}
    }


def test_a_member_short_of_a_combination_is_named(imported):
    _, account = imported(COLUMN_FORCES + "RDC,C1,3,DCon2,Combination,,0,-2,1,2,0,4,3\n")
    assert "lack combinations which others of their kind have: C1@Étage 1" in account
