import pytest

from etrier.errors import InputError
from tests.importers.samples import ROBOT

ENGLISH = "Member/Point (m)/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"


def test_a_french_table_in_tonnes(imported):
    model, account = imported(ROBOT.encode("utf-16"))
    column, beam = model["elements"]["12"], model["elements"]["30"]
    assert (column["kind"], beam["kind"]) == ("column", "beam")
    assert "columns, judging by" in account
    first = column["forces"][0]
    assert (first["combination"], first["situation"]) == ("101: ELU", "uls")
    assert [first[name] / 9.80665 for name in ("N", "V", "M", "Vy", "My")] == pytest.approx(
        [100, 2, -4, 0.5, 1], abs=1e-4
    )
    assert len(column["forces"]) == 2
    assert "not design forces: 1: PERM" in account


def test_the_list_of_members_says_what_a_bar_is(imported):
    model, account = imported(ROBOT, "Id;Kind;Section (cm)\n12;beam;30x50\n30;beam;30x40\n")
    assert model["elements"]["12"]["kind"] == "beam"
    assert len(model["elements"]["12"]["forces"]) == 2
    assert "judging" not in account


def test_envelopes_and_points(imported):
    model, _ = imported(
        ENGLISH + "5/ 1,50/ ULS+;9;0;4;0;30,5>>;0\n5/ 1,50/ ULS-;1;0;-7;0;-10;0\n"
        "5/ 3,00/ ULS/2;2;0;1;0;6;0\n"
    )
    rows = model["elements"]["5"]["forces"]
    assert {(row["station"], row["N"], row["M"]) for row in rows} == {
        (1.5, 9, 30.5),
        (1.5, 9, -10),
        (1.5, 1, 30.5),
        (1.5, 1, -10),
        (3, 2, 6),
    }


def test_spectral_combinations_are_paired_across_their_signs(imported):
    model, _ = imported(
        ENGLISH + "5/ 0/ 7 (C) (CQC);900;0;1;0;60;0\n5/ 0/ 8 (C) (CQC);300;0;1;0;-80;0\n"
        "5/ 0/ 4 (CQC);5000;0;1;0;70;0\n",
        mapping=(("7", "accidental"), ("8", "accidental")),
    )
    pairs = {(row["N"], row["M"]) for row in model["elements"]["5"]["forces"]}
    assert pairs == {(900, 60), (900, -80), (300, 60), (300, -80)}


def test_reactions(imported):
    model, _ = imported("Noeud/Cas;FX [kN];FY [kN];FZ [kN]\n153/ELU+;0;0;800\n153/ELU-;0;0;500\n")
    assert {row["N"] for row in model["elements"]["F153"]["forces"]} == {800, 500}


def test_global_extremes_are_refused(imported):
    with pytest.raises(InputError, match="Values tab"):
        imported(ENGLISH + "MAX;9;0;4;0;30;0\n")
