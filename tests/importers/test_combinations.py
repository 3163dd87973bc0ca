import pytest

from etrier.importers.combinations import by_name, classify
from tests.importers.samples import BEAM_FORCES, COLUMN_FORCES, E2K


def situations(model, name="B1@RDC"):
    return {row["situation"] for row in model["elements"][name].get("forces", ())}


@pytest.mark.parametrize(
    ("name", "situation"),
    [
        ("1,35 G + 1,5 Q", "uls"),
        ("ELU2", "uls"),
        ("ELU ACC", "accidental"),
        ("0.8G-EY", "accidental"),
        ("G+psiQ + EQX + 0.3EQY", "accidental"),
        ("G+Q", "sls"),
        ("ELS QP", "quasi_permanent"),
        *[(name, None) for name in ("G+0.2Q", "G+psiQ", "G+0.7E", "G+1.2P", "G", "EX+0.3EY")],
        *[(name, None) for name in ("ELU+ELS", "ENV ELU", "COMB1", "ignored", "(U1)-UD")],
    ],
)
def test_a_name_maps_only_when_it_spells_its_meaning(name, situation):
    assert by_name(name) == situation


def test_wind_against_reduced_weight_is_ultimate():
    assert classify([("dead", 0.9), ("variable", -1.6)]) == "uls"
    assert classify([("dead", 0.9), ("variable", 1)]) is None


def test_an_unknown_combination_stays_in_the_model_and_can_be_mapped_later(imported):
    model, account = imported(BEAM_FORCES)
    assert situations(model) == {"unmapped"}
    assert "gives one: DCon1" in account
    mapped, account = imported(into=model, mapping=(("dcon*", "uls"), ("typo", "sls")))
    assert situations(mapped) == {"uls"}
    assert "fit no combination: typo" in account
    assert situations(imported(BEAM_FORCES, into=mapped)[0]) == {"uls"}
    assert situations(imported(E2K, into=model)[0]) == {"uls"}
    assert situations(imported("Combinaison;Situation\nDCon1;ELS\n", into=model)[0]) == {"sls"}


def test_ignoring_is_the_users_act_and_is_reported(imported):
    model, account = imported(BEAM_FORCES, mapping=(("*", "uls"), ("DCon1", "ignored")))
    assert situations(model) == set()
    assert "set to ignored: DCon1" in account


def test_a_changed_definition_is_mapped_afresh(imported):
    model, _ = imported(E2K, BEAM_FORCES)
    changed = E2K.replace("SF 1.35", "SF 1").replace("SF 1.5", "SF 0.2")
    assert situations(imported(changed, into=model)[0]) == {"unmapped"}


def test_a_definition_outranks_a_name_read_earlier(imported):
    model, _ = imported(BEAM_FORCES.replace("DCon1", "ELU"))
    assert situations(model) == {"uls"}
    assert situations(imported(E2K, into=model)[0]) == {"unmapped"}


def test_a_load_case_is_kept_only_when_named_in_full(imported):
    for pattern, count in (("*", 1), ("Dead", 2), ("Modal", 1)):
        model, _ = imported(COLUMN_FORCES, mapping=((pattern, "uls"),))
        assert len(model["elements"]["C1@Étage 1"]["forces"]) == count


def test_a_nonlinear_case_may_be_a_combination_so_the_user_is_asked(imported):
    table = BEAM_FORCES.replace("Combination", "NonStatic")
    model, account = imported(table)
    assert situations(model) == set()
    assert "if one is a combination, --map NAME=SITUATION: DCon1" in account
    assert situations(imported(table.replace("DCon1", "1.35G+1.5Q"))[0]) == {"uls"}


def test_factors_say_nothing_under_allowable_stresses(imported):
    assert situations(imported(E2K, BEAM_FORCES, codes=("ccba68",))[0]) == {"unmapped"}
