import copy

import pytest
import yaml

from etrier.errors import InputError
from tests.importers.samples import BEAM_FORCES, E2K, MEMBERS

MODEL = yaml.safe_load("""
format: 1
project: mine
codes: [bael91]
materials: {C25: {kind: concrete, fck: 25 MPa}, FeE400: {kind: steel, fyk: 400 MPa}}
defaults: {concrete: C25, steel: FeE400}
site: {seismic: {zone: IIa}}
storeys: [{id: rdc, height: 3.4 m, g: 2600 kN}]
elements:
  B1:
    kind: beam
    storey: rdc
    span: 4.7 m
    section: &shared {b: 25 cm, h: 50 cm, d: 45 cm}
    bars: {bottom: 3HA20}
    forces:
      - {combination: DCon1, situation: uls, M: 1}
      - {combination: Séisme, situation: accidental, M: 2}
  B9: {kind: beam, section: *shared}
  C1: {kind: column, storey: rdc, bars: {all: 4HA12}}
""")


def test_bars_and_site_are_kept_while_the_analysis_replaces_its_own_data(imported):
    before = copy.deepcopy(MODEL)
    model, account = imported(E2K, BEAM_FORCES, into=MODEL)
    beam = model["elements"]["B1"]
    assert (beam["bars"], beam["span"]) == ({"bottom": "3HA20"}, "4.7 m")
    assert model["elements"]["C1"]["bars"] == {"all": "4HA12"}
    assert model["site"] == MODEL["site"]
    assert model["storeys"][0] == {"id": "rdc", "height": 3.405, "g": "2600 kN"}
    assert beam["section"] == {"b": 0.7, "h": 0.2}  # the old d would be deeper than the beam
    assert "B1 h 50 cm -> 0.2" in account
    assert [row["M"] for row in beam["forces"]] == [2, -60.25, 75.5]
    assert model["elements"]["B9"] == before["elements"]["B9"]
    assert before == MODEL


def test_a_second_import_changes_nothing(imported):
    once, _ = imported(E2K, BEAM_FORCES, MEMBERS, into=MODEL)
    assert imported(E2K, BEAM_FORCES, MEMBERS, into=once)[0] == once


def test_former_forces_go_on_request(imported):
    model, _ = imported(BEAM_FORCES, into=MODEL, replace_forces=True)
    assert {row["combination"] for row in model["elements"]["B1"]["forces"]} == {"DCon1"}


def test_a_french_list_of_members(imported):
    model, _ = imported(MEMBERS)
    assert model["elements"]["B1"] == {
        "kind": "beam",
        "storey": "RDC",
        "span": "4.5 m",
        "section": {"b": "70 cm", "h": "20 cm"},
        "concrete": "C25",
        "steel": "FeE400",
        "bars": {"bottom": "5HA14", "left": "3T12", "right": "3T12"},
        "links": "HA8 e=15",
    }
    assert model["elements"]["C1"]["length"] == "3.1 m"
    assert model["materials"]["FeE400"] == {"kind": "steel", "fyk": 400}


def test_a_row_with_no_storey_gives_bars_to_every_storey(imported):
    model, _ = imported("Id,Bars,Links,Spacing (cm),Colour\nC1,6HA20,HA8,12,red\n", E2K)
    for name in ("C1@RDC", "C1@Étage 1"):
        assert model["elements"][name]["bars"] == {"all": "6HA20"}
        assert model["elements"][name]["links"] == {"legs": 2, "diameter": 8, "spacing": "12 cm"}


def test_a_wall_uses_the_same_columns(imported):
    model, _ = imported(
        "Repère;Type;Longueur;Hauteur;Épaisseur (cm);Aciers verticaux;bars.central\n"
        "V1;voile;5;2,8;15;HA10 e=20;oui\n"
    )
    assert model["elements"]["V1"] == {
        "kind": "wall",
        "length": 5,
        "height": 2.8,
        "thickness": "15 cm",
        "bars": {"vertical": "HA10 e=20", "central": True},
    }


def test_one_label_on_two_storeys_makes_two_elements(imported):
    model, _ = imported("Id;Storey;Kind;fck\nP1;RDC;column;30\nP1;E1;column;25\n")
    assert [(name, one["concrete"]) for name, one in model["elements"].items()] == [
        ("P1@RDC", "C30"),
        ("P1@E1", "C25"),
    ]
    assert [storey["id"] for storey in model["storeys"]] == ["RDC", "E1"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Id;Kind;b;h\nB1;beam;25;0.5", r"file1:2, b: .*did you mean 25 cm"),
        ("Id;Kind;Bottom\nB1;beam;3XX14", r"file1:2, Bottom: .*not bar notation"),
        ("Id;Kind;Span\nB1;beam;4\nB1;beam;5", "another value at file1:2"),
        ("Id;Bottom\nB7;3HA14", "file1:2: 'B7' is not in the model"),
        ("Id;Kind;Span\nB1;poutr;4", "unknown kind"),
        ("Id;Kind;b;Width\nB1;beam;0.3;0.4", "means the same as 'b'"),
        ("Id;Kind;Situation;M (kN.m)\nB1;beam;ELX;4", "'ELX' is not a situation"),
    ],
)
def test_faults_name_their_cell(imported, table, message):
    with pytest.raises(InputError, match=message):
        imported(table)
