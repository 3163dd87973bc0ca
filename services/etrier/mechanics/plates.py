"""Bending of a thin rectangular plate that is simply supported on its four edges.

The solution is a sine series across the short span. Along the long span, each term is the
response of an endless strip, with mirror images of the load to bring the short edges to rest.
"""

import numpy as np
from numpy.typing import NDArray

from etrier.mechanics.offered import rule_function

Array = NDArray[np.float64]

_ORDERS = np.arange(1, 200, 2, dtype=float)
_IMAGES = 5  # each is at least exp(pi) times weaker than the one before


def _band(wave: Array, reach: Array) -> tuple[Array, Array]:
    """Curvatures across and along an endless strip, under a band of load from 0 to `reach`."""
    t = wave * reach
    decay = np.exp(-t)
    return 2 - (2 + t) * decay, t * decay


def patch_moments(ratio: Array, u: Array, v: Array, poisson: Array) -> tuple[Array, Array]:
    """Moments per unit width at the centre, under a unit force spread over a centred patch.

    `ratio` is lx / ly, at most 1. The patch measures `u` lx by `v` ly. The first moment bends
    the short span. Outside these ranges the answer is NaN.
    """
    ratio, u, v = (np.where((a > 0) & (a <= 1), a, np.nan)[..., None] for a in (ratio, u, v))
    wave = np.pi * _ORDERS
    length = 1 / ratio
    half = v * length / 2
    across, along = _band(wave, half)
    for image in range(1, _IMAGES + 1):
        far, near = _band(wave, image * length + half), _band(wave, image * length - half)
        across = across + (-1) ** image * (far[0] - near[0])
        along = along + (-1) ** image * (far[1] - near[1])
    weight = np.sin(wave * u / 2) / (wave**3 * u * half)
    short, long = (weight * across).sum(axis=-1), (weight * along).sum(axis=-1)
    return short + poisson * long, long + poisson * short


def panel_coefficients(ratio: Array, poisson: Array) -> tuple[Array, Array]:
    """mu_x and mu_y under a uniform load p: Mx = mu_x p lx^2 and My = mu_y Mx, at the centre."""
    whole = np.ones_like(ratio)
    short, long = patch_moments(ratio, whole, whole, poisson)
    return short / ratio, long / short


@rule_function("", "", returns="")
def plate_mu_x(ratio: Array, poisson: Array) -> Array:
    return panel_coefficients(ratio, poisson)[0]


@rule_function("", "", returns="")
def plate_mu_y(ratio: Array, poisson: Array) -> Array:
    return panel_coefficients(ratio, poisson)[1]


@rule_function("", "", "", "", returns="")
def patch_x(ratio: Array, u: Array, v: Array, poisson: Array) -> Array:
    return patch_moments(ratio, u, v, poisson)[0]


@rule_function("", "", "", "", returns="")
def patch_y(ratio: Array, u: Array, v: Array, poisson: Array) -> Array:
    return patch_moments(ratio, u, v, poisson)[1]
