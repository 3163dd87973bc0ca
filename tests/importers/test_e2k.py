import pytest

from etrier.errors import InputError
from tests.importers.samples import COLUMN_FORCES, E2K


def test_storeys_materials_and_members(imported):
    model, account = imported(E2K)
    assert model["storeys"] == [{"id": "RDC", "height": 3.405}, {"id": "Étage 1", "height": 3.06}]
    assert model["materials"] == {
        "Béton25": {"kind": "concrete", "fck": 25},
        "HA": {"kind": "steel", "fyk": 400},
        "RL": {"kind": "steel", "fyk": 235},
    }
    assert model["elements"]["C1@RDC"] == {
        "kind": "column",
        "storey": "RDC",
        "length": 3.405,
        "section": {"b": 0.6, "h": 0.25},  # turned by 90 degrees, and so are its forces
        "concrete": "Béton25",
        "steel": "HA",
        "link_steel": "RL",
        "bars": {"all": "8HA16"},
    }
    beam = model["elements"]["B1@RDC"]
    assert (beam["span"], beam["section"]) == (5, {"b": 0.7, "h": 0.2})
    assert "B2@RDC" not in model["elements"]
    assert "not of concrete: B2@RDC" in account


def test_bars_left_to_the_program_are_not_taken(imported):
    model, _ = imported(E2K.replace('"CHECK"', '"DESIGN"'))
    assert "bars" not in model["elements"]["C1@RDC"]


def test_only_a_straight_pier_gets_a_length(imported):
    model, account = imported(E2K)
    straight, bent = model["elements"]["V1@RDC"], model["elements"]["V1@Étage 1"]
    assert (straight["length"], straight["thickness"], straight["height"]) == (10, 0.2, 3.405)
    assert "length" not in bent
    assert "circle or T: V1@Étage 1" in account


def test_combinations_are_mapped_by_definition_and_never_against_it(imported):
    model, _ = imported(COLUMN_FORCES, E2K)
    assert {name: entry["situation"] for name, entry in model["combinations"].items()} == {
        "DCon1": "uls",
        "DCon2": "sls",
        "DCon3": "accidental",
        **dict.fromkeys(("ELU", "Tout", "Boucle", "Boucle2"), "unmapped"),
    }
    assert model["elements"]["C1@RDC"]["forces"][0]["situation"] == "uls"


def test_one_implausible_value_does_not_stop_the_import(imported):
    model, account = imported(E2K.replace("D 20 B 70", "D 1 B 70"))
    assert "section" not in model["elements"]["B1@RDC"]
    assert "0.01 m is outside the plausible range" in account


def test_faults_name_their_line(imported):
    with pytest.raises(InputError, match=r"file1:7: '3x0' is not a number"):
        imported(E2K.replace("340.5", "3x0"))
    with pytest.raises(InputError, match="'9' is not defined"):
        imported(E2K.replace('BEAM  "1"', 'BEAM  "9"'))
    assert "no end mark" in imported(E2K[: E2K.index("$ AREA ASSIGNS")])[1]
