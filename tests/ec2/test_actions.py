"""Every cell of the tables of loads, which no rule's example reaches."""

import pytest
from pytest import approx

from tests.foundations.test_earth_walls import wall
from tests.support.checking import verdict
from tests.support.loading import derive, post

# By category of use: the load in kN/m2, recommended and French; then psi 0, 1 and 2.
HOMES, CROWDS = (0.7, 0.5, 0.3), (0.7, 0.7, 0.6)
CATEGORIES = {
    "dwelling terrace": (2, 1.5, HOMES),
    "stairs": (2, 2.5, HOMES),
    "balcony": (2.5, 3.5, HOMES),
    "office": (3, 2.5, HOMES),
    "classroom restaurant": (3, 2.5, CROWDS),
    "seated_assembly": (4, 4, CROWDS),
    "hall public_stairs": (5, 4, CROWDS),
    "standing_assembly shop": (5, 5, CROWDS),
    "storage": (7.5, 7.5, (1, 0.9, 0.8)),
    "parking": (2.5, 2.3, CROWDS),
    "roof": (0.4, 0.8, (0, 0, 0)),
}
USES = {use: values for uses, values in CATEGORIES.items() for use in uses.split()}


@pytest.mark.parametrize("pack", ["ec2", "ec2_fr"])
def test_each_use_in_each_combination(pack):
    derived = derive(
        {use: post(loads=[{"g": 100}, {"occupancy": use, "area": 10}]) for use in USES}, pack
    )
    for use, (recommended, french, psi) in USES.items():
        q = 10 * (french if pack == "ec2_fr" else recommended)
        assert {row.situation: row.N for row in derived[use].forces} == approx(
            {
                "uls": 135 + 1.5 * q,
                "sls": 100 + q,
                "frequent": 100 + psi[1] * q,
                "quasi_permanent": 100 + psi[2] * q,
            }
        ), use


@pytest.mark.parametrize(
    ("pack", "factors"),
    [
        ("ec2", dict.fromkeys(["dwelling", "office", "classroom", "shop"], (2 + 3 * 0.7) / 5)),
        ("ec2_fr", {"dwelling": 0.5 + 1.36 / 5, "office": 0.7 + 0.8 / 5}),
    ],
)
def test_which_uses_are_reduced_over_five_storeys(pack, factors):
    columns = {
        f"{use}{n}": post(f"{use}{n - 1}" if n else "outside", storey=f"N{n}")
        | {"loads": {"g": 100, "q": 10, "occupancy": use}}
        for use in USES
        for n in range(5)
    }
    derived = derive(columns, pack, storeys=[{"id": f"N{n}", "height": 3} for n in range(5)])
    found = {use: derived[f"{use}0"].loads.Q for use in USES}
    assert found == approx({use: 50 * factors.get(use, 1) for use in USES})
    assert approx(20) == derived["office3"].loads.Q


def test_the_factors_on_a_retaining_wall():
    report = wall("retaining_wall", "ec2")
    # Ka is 1/3. At the foot of the stem, earth gives 27 kN.m and the surcharge 15.
    stem = verdict(report, "W/stem", "ec2.slab.bending")
    assert stem["demand"] == approx(1.35 * 27 + 1.5 * 15)
    # Over 3.4 m they push 34.68 and 11.33 kN, against a weight of 127.5 kN.
    sliding = verdict(report, "W", "foundation.retaining_wall.sliding")
    assert sliding["demand"] == approx(1.1 * (1.35 * 34.68 + 1.5 * 34 / 3))
    assert sliding["capacity"] == approx(0.6 * 127.5)
