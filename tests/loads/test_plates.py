import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from etrier.mechanics.plates import panel_coefficients, patch_moments

# BAEL 91 annex E.3, x 10 000, for lx / ly from 0.40 to 1 in steps of 0.05.
RATIOS = np.linspace(0.4, 1, 13)
ANNEX = {
    0.0: (
        [1101, 1036, 966, 894, 822, 751, 684, 621, 561, 506, 456, 410, 368],
        [2500, 2500, 2500, 2500, 2948, 3613, 4320, 5105, 5959, 6864, 7834, 8875, 10000],
    ),
    0.2: (
        [1121, 1063, 1000, 936, 870, 805, 743, 684, 628, 576, 528, 483, 441],
        [2854, 3234, 3671, 4150, 4672, 5235, 5817, 6447, 7111, 7794, 8502, 9236, 10000],
    ),
}


@pytest.mark.parametrize("poisson", ANNEX)
def test_coefficients_match_the_annex(poisson):
    mu_x, mu_y = panel_coefficients(RATIOS, np.full(13, poisson))
    assert mu_x * 1e4 == pytest.approx(ANNEX[poisson][0], rel=0.005)
    assert np.maximum(mu_y, 0.25) * 1e4 == pytest.approx(ANNEX[poisson][1], rel=0.006)


def test_a_long_panel_bends_as_a_strip():
    mu_x, mu_y = panel_coefficients(np.array([0.05]), np.array([0.2]))
    assert (mu_x[0], mu_y[0]) == pytest.approx((1 / 8, 0.2), rel=1e-4)


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.floats(0.4, 1), st.floats(0.1, 1), st.floats(0.1, 1))
def test_a_patch_agrees_with_the_double_series(ratio, u, v):
    m, n = np.meshgrid(np.arange(1, 600, 2.0), np.arange(1, 600, 2.0))
    load = 16 * np.sin(m * np.pi * u / 2) * np.sin(n * np.pi * v / 2) * ratio / (u * v)
    shape = load / (np.pi**4 * m * n * (m**2 + (n * ratio) ** 2) ** 2)
    expected = (shape * m**2).sum(), (shape * (n * ratio) ** 2).sum()
    got = patch_moments(*(np.array([x]) for x in (ratio, u, v, 0.0)))
    assert np.ravel(got) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("ratio", [0.0, -1.0, 1.2, np.nan])
def test_a_ratio_out_of_range_is_unknown(ratio):
    assert np.isnan(panel_coefficients(np.array([ratio]), np.zeros(1))).all()
