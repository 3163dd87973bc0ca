"""The tables that the service reads itself, which no rule's example can reach."""

import pytest
from pytest import approx

from tests.support.loading import beam, derive, moments, post, rows

USES = {
    1.0: ["roof"],
    1.5: ["terrace", "dwelling"],
    2.5: ["stairs", "office", "classroom", "restaurant", "parking"],
    3.5: ["balcony"],
    4.0: ["public_stairs", "seated_assembly", "hall"],
    5.0: ["shop"],
    6.0: ["standing_assembly"],
    10.0: ["storage"],
}


def test_each_occupancy_has_its_imposed_load():
    expected = {use: q for q, uses in USES.items() for use in uses}
    derived = derive({use: post(loads={"occupancy": use, "area": 1}) for use in expected})
    assert {use: derived[use].loads.Q for use in expected} == approx(expected)


@pytest.mark.parametrize(
    ("code", "combination", "G", "Q", "poisson"),
    [
        ("bael91", "ELU", 1.35, 1.5, 0),
        ("bael91", "ELS", 1, 1, 0.2),
        ("ccba68", "G+1.2P", 1, 1.2, 0.15),
        ("ccba68", "G+1.5P", 1, 1.5, 0.15),
    ],
)
def test_each_combination_has_its_factors(code, combination, G, Q, poisson):
    panel = {"kind": "slab", "span": 4, "long_span": 4, "thickness": 0.2, "loads": {"q": 3}}
    bracket = beam(2, {"g": 10, "q": 4}, cantilever=True, rests_on="P")
    derived = derive({"D": panel, "C": bracket, "P": post()}, code)
    assert [row.N for row in rows(derived["P"], combination)] == approx([G * 20 + Q * 8, 20])
    # At the centre of a square plate, M = 0.036836 (1 + poisson) p L^2.
    free = 0.036836 * (1 + poisson) * (G * 5 + Q * 3) * 16
    assert moments(derived["D"], combination, direction="x")[1] == approx(free, rel=0.002)
