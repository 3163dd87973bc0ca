"""Closed forms and equilibrium for the frames and the storey model."""

import numpy as np
import pytest
from pytest import approx

from etrier.mechanics.plane_frame import Coupling, PlaneFrame, Upright
from etrier.mechanics.storey_model import (
    Line,
    StoreyModel,
    UnbracedError,
    X,
    Y,
    combine_modes,
    modal_correlation,
    shear_building,
    storey_shears,
)

E = 3e7


def stacks(heights, positions, bending, axial, shear=np.inf):
    """Uprights storey by storey: number k of storey i has the index i * len(positions) + k."""
    count = len(positions)
    return [
        Upright(i, s, (i - 1) * count + k if i else None, bending[k], axial[k], shear)
        for i in range(len(heights))
        for k, s in enumerate(positions)
    ]


def cantilever(heights, bending, shear=np.inf):
    return PlaneFrame(heights, stacks(heights, [0], [bending], [1.0], shear))


def load(frame, forces):
    sways = np.linalg.solve(frame.stiffness, forces)
    return sways, frame.forces(sways[:, None])


def test_a_cantilever_bends_and_shears_as_the_textbook_says():
    frame = cantilever(np.array([4.0, 3, 3]), 2e6, shear=5e5)
    sways, forces = load(frame, np.array([0, 0, 100.0]))
    assert sways[-1] == approx(100 * 10**3 / (3 * 2e6) + 100 * 10 / 5e5)
    assert forces.shear[:, 0] == approx([100, 100, 100])
    assert forces.foot_moment[:, 0] == approx([1000, 600, 300])
    assert forces.head_moment[:, 0] == approx([600, 300, 0], abs=1e-6)


def test_a_solid_wall_is_its_own_equivalent():
    heights = np.array([4.5, 3, 3, 3])
    assert cantilever(heights, 7e7).equivalent_bending(heights) == approx(7e7)


def test_a_portal_matches_the_slope_deflection_solution():
    h, span, column, beam, push = 3.0, 5.0, 2e4, 6e4, 10.0
    frame = PlaneFrame(
        np.array([h]),
        stacks([h], [0, span], [column] * 2, [1e14] * 2),
        [Coupling(0, 1, 0, span, beam)],
    )
    k = beam / span / (column / h)
    sways, forces = load(frame, np.array([push]))
    knee = push * h / 2 * 3 * k / (6 * k + 1)
    assert sways[0] == approx(push * h**3 / (12 * column) * (3 * k + 2) / (6 * k + 1))
    assert forces.foot_moment[:, 0] == approx([push * h / 2 - knee] * 2)
    assert forces.left_moment[0, 0] == approx(knee)  # the windward end sags
    assert forces.right_moment[0, 0] == approx(-knee)
    assert forces.coupling_shear[0, 0] == approx(-2 * knee / span)
    assert forces.axial[:, 0] == approx([-2 * knee / span, 2 * knee / span])


@pytest.mark.parametrize("lintel", [2e-6, 5e-5, 2e-3])
def test_many_storeys_of_lintels_tend_to_the_continuous_medium(lintel):
    """Rosman's solution for two piers under a triangular load."""
    floors, h, lengths, opening = 200, 0.25, np.array([4.0, 3.0]), 1.5
    heights, total = np.full(floors, h), floors * h
    areas, inertias = 0.2 * lengths, 0.2 * lengths**3 / 12
    arm = lengths.sum() / 2 + opening
    frame = PlaneFrame(
        heights,
        stacks(heights, [0, arm], E * inertias, E * areas),
        [Coupling(2 * i, 2 * i + 1, 2.0, 3.5, E * lintel) for i in range(floors)],
    )
    m = arm / np.sum(1 / areas)
    whole = inertias.sum() + m * arm
    a = total * np.sqrt(12 * lintel * arm * whole / (inertias.sum() * m * opening**3 * h))
    psi = 2 / 3 - 2 / (a**2 * np.cosh(a)) - (1 - 2 / a**2) * np.tanh(a) / a
    equivalent = whole / (1 + 60 / 11 * m * arm / inertias.sum() * psi / a**2)
    assert frame.equivalent_bending(heights) / E == approx(equivalent, rel=0.005)
    levels = np.cumsum(heights)
    _, forces = load(frame, levels / levels.sum())
    assert forces.axial[1, 0] == approx(m * total / whole * psi, rel=0.01)


@pytest.mark.parametrize("seed", range(20))
def test_any_frame_is_in_equilibrium_at_every_storey(seed):
    random = np.random.default_rng(seed)
    floors, count = random.integers(1, 8), random.integers(1, 5)
    heights = random.uniform(2.5, 5, floors)
    uprights = [
        Upright(
            i,
            6 * k + random.uniform(-0.5, 0.5),
            (i - 1) * count + k if i else None,
            *random.uniform([1e4, 1e6, 1e6], [1e8, 1e7, 1e7]),
        )
        for i in range(floors)
        for k in range(count)
    ]
    couplings = [
        Coupling(i * count + k, i * count + k + 1, 6 * k + 1, 6 * k + 4, random.uniform(1e4, 1e6))
        for i in range(floors)
        for k in range(count - 1)
        if random.random() < 0.8
    ]
    pushes, levels = random.uniform(-50, 200, floors), np.cumsum(heights)
    _, forces = load(PlaneFrame(heights, uprights, couplings), pushes)
    positions = np.array([upright.position for upright in uprights])
    for i in range(floors):
        own = slice(i * count, (i + 1) * count)
        overturning = pushes[i:] @ (levels[i:] - levels[i] + heights[i])
        assert forces.shear[own].sum() == approx(pushes[i:].sum())
        assert forces.axial[own].sum() == approx(0, abs=1e-6)
        resisted = forces.foot_moment[own].sum() + forces.axial[own, 0] @ positions[own]
        assert resisted == approx(overturning)


def springs(k, floors=1):
    return shear_building(np.full(floors, float(k)))


def test_equal_storeys_have_the_periods_of_a_chain_of_springs():
    n, k, weight = 6, 2e5, 3000.0
    model = StoreyModel([Line(X, 0, springs(k, n)), Line(Y, 0, springs(k, n))])
    modes = model.modes(np.full(n, weight))
    omega = 2 * np.sqrt(k * 9.81 / weight) * np.sin((2 * np.arange(n) + 1) * np.pi / (4 * n + 2))
    assert modes.periods == approx(np.repeat(2 * np.pi / omega, 2))
    assert modes.mass_ratios.sum(axis=1) == approx([1, 1])
    assert modes.mass_ratios.min(axis=0) == approx(np.zeros(2 * n), abs=1e-9)  # x and y unmixed
    assert modes.forces[X].sum(axis=1) == approx(np.full(n, weight))
    period, top = model.rayleigh(X, np.full(n, weight))
    assert top == approx(weight * n * (n + 1) / 2 / k)
    assert 0.99 * modes.periods[0] < period <= modes.periods[0]


def test_walls_share_a_force_by_inertia_and_by_distance_from_the_torsion_centre():
    heights = np.full(5, 3.0)
    walls = [(Y, 0, 8.0), (Y, 12, 2.0), (Y, 20, 2.0), (X, 0, 3.0), (X, 10, 1.0)]
    lines = [Line(axis, at, cantilever(heights, E * i).stiffness) for axis, at, i in walls]
    model = StoreyModel(lines, np.array([[10.0] * 5, [5.0] * 5]))
    centre = {Y: (12 * 2 + 20 * 2) / 12, X: 10 / 4}
    polar = sum(i * (at - centre[axis]) ** 2 for axis, at, i in walls)
    centres, radii = model.torsion_centres()
    assert centres[:, 2] == approx([centre[Y], centre[X]])
    assert radii[:, 2] == approx([np.sqrt(polar / 12), np.sqrt(polar / 4)])
    pushes = np.arange(1.0, 6) * 10
    moves = model.move(Y, pushes, np.full(5, 11.0))
    torque = 150 * (11 - centre[Y])
    for line, (axis, at, i) in zip(lines, walls, strict=True):
        twist = torque * i * (at - centre[axis]) / polar
        expected = 150 * i / 12 + twist if axis == Y else -twist
        assert storey_shears(line.stiffness @ model.sway(line, moves))[0] == approx(expected)


def test_an_eccentric_floor_couples_sway_and_twist():
    k, mass, radius = 1e5, 200.0, 6.0
    lines = [Line(Y, -5, springs(2 * k)), Line(Y, 5, springs(k)), Line(X, 0, springs(50 * k))]
    modes = StoreyModel(lines, np.zeros((2, 1))).modes(np.array([mass * 9.81]), np.array([radius]))
    a, b, c = 3 * k / mass, 75 * k / (mass * radius**2), -5 * k / (mass * radius)
    squares = (a + b) / 2 + np.array([-1, 1]) * np.hypot((a - b) / 2, c)
    assert modes.periods[:2] == approx(2 * np.pi / np.sqrt(squares))


@pytest.mark.parametrize("walls", [[(Y, 0), (Y, 9)], [(Y, 3), (X, 4)]])
def test_floors_that_can_slide_or_turn_are_refused(walls):
    model = StoreyModel([Line(axis, at, springs(1e5)) for axis, at in walls], np.ones((2, 1)))
    with pytest.raises(UnbracedError):
        model.move(X, np.ones(1))


def test_close_modes_add_up_and_distant_ones_add_in_squares():
    responses = np.array([3.0, 4.0])
    assert combine_modes(responses, modal_correlation(np.array([1.0, 1.0]), 0.05)) == approx(7)
    far = modal_correlation(np.array([1.0, 0.05]), 0.05)
    assert combine_modes(responses, far) == approx(5, rel=1e-3)
    # 8 x 0.0025 x 1.9 x 0.9^1.5 / (0.19^2 + 0.01 x 0.9 x 1.9^2)
    assert modal_correlation(np.array([1.0, 0.9]), 0.05)[0, 1] == approx(0.4730, rel=1e-3)
