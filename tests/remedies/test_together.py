"""A remedy must hold in the whole model."""

import pytest

from tests.support.checking import quantity
from tests.support.members import member, model_of
from tests.support.mending import Mended, with_office
from tests.support.packs import entry


def span(loads, **fields):
    section = {"b": 0.2, "h": 0.3}
    return member("beam", forces=None, section=section, cover=0.025, loads=loads, **fields)


def test_a_deeper_beam_carries_its_own_weight_even_when_the_model_gives_it():
    found = Mended(model_of({"B": span({"g": 30, "q": 10}, self_weight=False)}))
    added = 25 * (found.elements["B"].section.area - 0.2 * 0.3)
    assert added > 0
    g = quantity(found.checked.report(), "B/bael91", "loads.line.g")
    assert g == pytest.approx(30 + added, abs=0.011)
    assert found.unmet() == set()


def bay():
    """The footing bears (75 + 3.75 + 6.75 + 25) kN and 20.1 kN/m2: 192.8 kPa on 0.8 x 0.8 m."""
    footing = {
        "kind": "pad_footing",
        "length": 0.8,
        "width": 0.8,
        "thickness": 0.3,
        "cover": 0.05,
        "bars": {"x": "6HA10", "y": "6HA10", "hooked": True},
    }
    elements = {
        "B": span({"g": 30, "q": 10}, rests_on=["P", "outside"]),
        "P": member("column", forces=None, rests_on="S"),
        "S": footing,
        "C": member("beam", links="2HA6 e=30"),
    }
    return model_of(elements) | {
        "site": {"soil": {"allowable": 193.5, "unit_weight": 18, "depth": 1}}
    }


def test_a_footing_follows_the_beam_that_would_overload_it():
    assert Mended(bay(), "S").rows["S"]["before"]["status"] == "pass"
    found = Mended(bay(), "B")
    assert set(found.patch) == {"B", "S"}
    assert {element for element, _, _ in found.unmet()} == {"C"}


def test_a_remedy_that_harms_is_withheld_and_the_others_are_kept():
    plot = entry(
        "office.footing.plot", check="length * width * thickness <= 0.193 * m**3", unit="m3"
    )
    model = bay() | {"codes": ["bael91", "office"]}
    found = Mended(model, library=with_office(pad_footing=[plot]))
    assert set(found.patch) == {"C"}
    assert {element for element, _, _ in found.unmet()} == {"B"}
    harmed = {(one["element"], one["rule"]) for one in found.rows["B"]["obstacles"]}
    assert ("S", "foundation.bearing") in harmed
    assert found.proposal["status"] == "fail"
