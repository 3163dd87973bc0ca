"""The wind on the university by the sea."""

from functools import cache, partial

import pytest

from tests.lateral.buildings import Run

near = partial(pytest.approx, rel=0.005)


@cache
def run():
    site = {"wind": {"speed": "108 km/h", "terrain": 0}, "plan": {"x": 48, "y": 25.3}}
    storeys = [{"id": f"S{i}", "height": 3.75, "g": 16450} for i in range(6)]
    return Run({"project": "university", "codes": ["ec1"], "site": site, "storeys": storeys})


def test_peak_pressure():
    assert run().value("ec1.wind.peak_pressure") == near(1.946)
    steps = [run().step("ec1.wind.peak_pressure", name) for name in ("k_r", "c_r", "I_v", "c_e")]
    assert steps == near([0.156, 1.392, 0.112, 3.46])
    assert run().step("ec1.wind.peak_pressure", "v_m") == near(41.77)


def test_background_factor():
    steps = [run().step("ec1.wind.structural_factor.y", name) for name in ("z_s", "L_s", "B2_y")]
    assert steps == near([13.5, 107.8, 0.592])


def test_force_and_overturning():
    slender = (22.5 / 25.3 - 0.25) / 0.75
    net = 0.85 * (0.7 + 0.1 * slender + 0.3 + 0.2 * slender)
    force = run().value("ec1.wind.structural_factor.y") * net * 1.946 * 48 * 22.5
    assert run().value("ec1.wind.force.y") == near(force)
    found = run().verdict("ec1.wind.overturning.y")
    assert (found["demand"], found["capacity"]) == near((1.5 * force * 11.25, 0.9 * 98700 * 12.65))
