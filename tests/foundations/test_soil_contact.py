"""The pressure under a rigid base, against closed forms and a grid of springs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from etrier.mechanics.soil_contact import punching_distance, soil_force, soil_moment, soil_peak


def one(function, *arguments):
    return float(function(*(np.array([float(a)]) for a in arguments))[0])


@pytest.mark.parametrize(
    ("M_x", "M_y", "peak"),
    [
        (0, 0, 100),
        (-150, 50, 100 + 150 / 3 + 50 / 2),  # in the kern
        (600, 0, 2 * 600 / (3 * 0.5 * 2)),  # a wedge 1.5 m long
        (0, -594, 2 * 600 / (3 * 0.01 * 3)),
        (600, 450, 6 * 600 / (2 * 1)),  # a corner, 4 x 0.5 m by 4 x 0.25 m
    ],
)
def test_closed_forms(M_x, M_y, peak):
    assert one(soil_peak, 600, M_x, M_y, 3, 2) == pytest.approx(peak)


@pytest.mark.parametrize("load", [(0, 0, 0), (-1, 0, 0), (10, 15, 0), (10, 0, -10), (10, 99, 99)])
def test_nothing_holds_a_pull_or_a_resultant_outside(load):
    assert one(soil_peak, *load, 3, 2) == np.inf
    assert one(soil_force, *load, 3, 2, 1) == one(soil_moment, *load, 3, 2, 1) == np.inf


def springs(e_x, e_y, cells=200):
    """A unit force on a unit square of springs; those that pull are taken out until none does."""
    x, y = (a.ravel() for a in np.meshgrid(*[(np.arange(cells) + 0.5) / cells - 0.5] * 2))
    shape, active = np.column_stack([np.ones_like(x), x, y]), np.ones(len(x), bool)
    while True:
        plane = np.linalg.solve(shape[active].T @ shape[active] / len(x), [1, e_x, e_y])
        pressure = shape @ plane
        if (pressure[active] >= 0).all():
            return x, np.maximum(pressure, 0) / len(x), plane[0] + np.abs(plane[1:]).sum() / 2
        active &= pressure > 0


@settings(max_examples=20)
@given(st.floats(-0.44, 0.44), st.floats(-0.44, 0.44), st.floats(0.05, 0.95))
def test_against_springs(e_x, e_y, reach):
    x, forces, peak = springs(e_x, e_y)
    arms = x - (0.5 - reach)
    covered = np.clip(arms * 200 + 0.5, 0, 1)
    base = 1, e_x, e_y, 1, 1
    assert one(soil_peak, *base) == pytest.approx(peak, rel=0.003)
    assert one(soil_force, *base, reach) == pytest.approx(forces @ covered, abs=0.002)
    assert one(soil_moment, *base, reach) == pytest.approx(forces @ np.maximum(arms, 0), abs=5e-4)


def test_more_moment_never_lowers_the_peak_and_rows_are_independent():
    e_x, e_y = (a.ravel() for a in np.meshgrid(*[np.linspace(0, 0.4999, 60)] * 2))
    ones = np.ones_like(e_x)
    peaks = soil_peak(ones, e_x, e_y, ones, ones)
    grid = peaks.reshape(60, 60)
    assert (np.diff(grid, axis=0) > 0).all() and (np.diff(grid, axis=1) > 0).all()
    assert grid == pytest.approx(grid.T)
    assert one(soil_peak, 1, e_x[2000], e_y[2000], 1, 1) == peaks[2000]


def test_punching_distance():
    # (3.84 - 1.6 r - pi r2) r / (1.6 + 2 pi r) is 0.2640, 0.2667 and 0.2622 at 0.30, 0.35 and 0.40.
    assert one(punching_distance, 0.4, 0.4, 4, 0.8) == pytest.approx(0.343, abs=0.01)
    assert one(punching_distance, 0.4, 0.4, 4, 0.2) == pytest.approx(0.2)
