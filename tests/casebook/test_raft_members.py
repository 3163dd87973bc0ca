"""The raft's panel, rib and overhang as plain members, turned upside down."""

from functools import partial

import pytest

from tests.support.members import Alone, row

near = partial(pytest.approx, rel=0.005)


def panel(*forces, code="bael91"):
    element = {
        "kind": "slab",
        "span": 3.75,
        "long_span": 4.775,
        "thickness": 0.5,
        "d": 0.45,
        "cracking": "very_harmful",
        "bars": {"bottom_x": "7HA20", "bottom_y": "7HA16", "top_x": "6HA16", "top_y": "6HA16"},
        "forces": list(forces),
    }
    return Alone(element, code=code)


@pytest.mark.parametrize(
    ("parameters", "limit", "status"),
    [({}, 1.17, "fail"), ({"slab_shear": "bael83"}, 1.25, "pass")],
)
def test_slab_shear(parameters, limit, status):
    slab = panel(row(V=535.2), code={"pack": "bael91", "parameters": parameters})
    assert slab.sides("slab.shear") == near((1.19, limit))
    assert slab["slab.shear"]["status"] == status


def test_panel_steel():
    assert panel(row(M=116.28)).quantity("section.bottom_steel_needed") == near(7.59)


@pytest.mark.parametrize(
    ("code", "limit"),
    [
        ({"pack": "bael91", "edition": 1991}, 164.97),
        ({"pack": "bael91", "edition": 1999}, 161.3),
        ("cba93", 164.97),
    ],
)
@pytest.mark.parametrize(("moment", "stress"), [(117.3, 132.5), (-69, 138.5)])
def test_panel_stresses(code, limit, moment, stress):
    slab = panel(row("sls", M=moment), code=code)
    assert slab.sides("slab.steel_stress") == near((stress, limit))
    assert slab["slab.steel_stress"]["status"] == "pass"


def test_rib_lacks_links():
    rib = Alone(
        {
            "kind": "beam",
            "span": 5,
            "section": {"b": 0.6, "h": 1.2, "d": 1.15},
            "cracking": "very_harmful",
            "links": "6HA8 e=15",
            "forces": [row(V=1168.75)],
        }
    )
    assert rib.sides("beam.shear_stress") == near((1.69, 2.5))
    assert rib.sides("beam.links") == near((32.5, 20.1))
    assert (rib["beam.links"]["status"], rib["beam.minimum_links"]["status"]) == ("fail", "pass")


def test_overhang():
    overhang = Alone(
        {
            "kind": "slab",
            "span": 1,
            "cantilever": True,
            "thickness": 0.5,
            "d": 0.45,
            "forces": [row(M=-80, V=160)],
        }
    )
    # mu = 0.0279 and z = 0.4436 m
    assert overhang.quantity("section.top_steel_needed") == near(80 / (0.4436 * 34.78))
    assert overhang["slab.shear"]["demand"] == near(0.355)
