"""Sections cut into fibres: impose a strain plane, add its forces, and ask for the plane back."""

import numpy as np
import pytest

from etrier.mechanics.sections import beams, columns
from etrier.mechanics.sections.for_rules import interaction_curve
from etrier.mechanics.sections.laws import Laws

FC, FY, ES = 14_167.0, 347_826.0, 2e8


def rows(*values):
    return [np.array(column, dtype=float) for column in np.broadcast_arrays(*values, [0.0])[:-1]]


def laws(like, eps_su=0.01):
    return Laws.of(*rows(FC + 0 * like, 0.002, 0.0035, FY, ES, eps_su))


def grid(b, h, across=120):
    x, y = np.meshgrid(*(((np.arange(n) + 0.5) / n - 0.5) * s for n, s in ((across, b), (240, h))))
    return x.ravel(), y.ravel(), np.full(x.size, b * h / x.size)


def random_section(random, form):
    """Our geometry, its concrete fibres, its bars, and its half sizes."""
    b, h, c = random.uniform(0.2, 0.7), random.uniform(0.2, 0.9), random.uniform(0.03, 0.05)
    if form == "wall":
        h, end, web = 6 * h, random.uniform(0, 3e-3), random.uniform(2e-4, 2e-3)
        at = (np.arange(100) + 0.5) / 100
        y = np.concatenate([h / 2 - at * h / 10, at * h / 10 - h / 2, (at - 0.5) * 0.8 * h])
        bars = 0 * y, y, np.repeat([end, end, web], 100) / 100
        return columns.walled(*rows(b, h, end, h / 10, web)), grid(b, h, 1), bars, (b / 2, h / 2)
    n_b, n_h = random.integers(0, 4, 2)
    corner, side = random.uniform(1e-4, 5e-4, 2)
    x, y = b / 2 - c, h / 2 - c
    bars = [(i * x, j * y, corner) for i in (-1, 1) for j in (-1, 1)]
    for sign in (-1, 1):
        bars += [(-x + 2 * x * k / (n_b + 1), sign * y, side) for k in range(1, n_b + 1)]
        bars += [(sign * x, -y + 2 * y * k / (n_h + 1), side) for k in range(1, n_h + 1)]
    geometry = columns.rectangular(*rows(b, h, c, corner, n_b, n_b * side, n_h, n_h * side))
    return geometry, grid(b, h), np.array(bars).T, (b / 2, h / 2)


def resultants(*parts):
    return sum(np.array([f.sum(), (f * y).sum(), (f * x).sum()]) for x, y, f in parts)


def parabola(strain):
    return FC * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)


@pytest.mark.parametrize("form", ["rectangle", "wall"])
def test_a_failing_strain_plane_lies_on_the_resistance(form):
    random = np.random.default_rng(7)
    for _ in range(60):
        geometry, (x, y, area), (bx, by, bars), half = random_section(random, form)
        angle = random.uniform(0, np.pi / 2) if form == "rectangle" else 0.0
        sine, cosine = np.sin(angle), np.cos(angle)
        height = 2 * (half[0] * sine + half[1] * cosine)
        depth, bar_depth = height / 2 - x * sine - y * cosine, height / 2 - bx * sine - by * cosine
        neutral = random.uniform(0.08, 1.6) * height
        # The three pivots: the steel at 1 %, the face at 0.35 %, 3/7 of the depth at 0.2 %.
        slope = min(
            0.01 / max(bar_depth.max() - neutral, 1e-9),
            0.0035 / neutral,
            0.002 / max(neutral - 3 * height / 7, 1e-9),
        )
        strain = slope * (neutral - bar_depth)
        N, M, My = resultants(
            (x, y, area * parabola(slope * (neutral - depth))),
            (bx, by, bars * (np.clip(ES * strain, -FY, FY) - parabola(strain))),
        )
        found = geometry.moment(*rows(N, -M, My, 2), laws(np.zeros(1)))
        assert found[0] == pytest.approx(np.hypot(M, My), rel=0.005)


def test_service_stresses_are_those_of_the_plane_that_gave_the_forces():
    random = np.random.default_rng(8)
    for _ in range(60):
        geometry, (x, y, area), (bx, by, bars), half = random_section(random, "rectangle")
        mean, kx, ky = random.uniform(-9e3, 9e3), *(random.uniform(0, 8e3, 2) / half)
        steel = 15 * (mean + kx * bx + ky * by)
        forces = resultants(
            (x, y, area * np.maximum(mean + kx * x + ky * y, 0)), (bx, by, bars * steel)
        )
        concrete, tension = geometry.stresses(*rows(*forces, 15))
        assert concrete[0] == pytest.approx(max(mean + kx * half[0] + ky * half[1], 0), abs=25)
        assert tension[0] == pytest.approx(max(-steel.min(), 0), abs=400)


def test_centred_service_forces():
    square = columns.rectangular(*rows(0.3, 0.3, 0.04, [2e-4] * 3, 0, 0, 0, 0))
    concrete, steel = square.stresses(*rows([1020, -160, 0], 0, 0, 15))
    assert concrete == pytest.approx([1020 / (0.09 + 15 * 8e-4), 0, 0], rel=1e-3)
    assert steel == pytest.approx([0, 160 / 8e-4, 0], rel=1e-3)


def test_an_uncracked_round_section():
    area, inertia = np.pi * 0.2**2 + 15 * 16e-4, np.pi * 0.2**4 / 4 + 15 * 16e-4 * 0.16**2 / 2
    concrete, _ = columns.circular(*rows(0.4, 0.04, 8, 16e-4)).stresses(*rows(900, 12, 16, 15))
    assert concrete[0] == pytest.approx(900 / area + 20 * 0.2 / inertia, rel=1e-3)


def test_axial_force_beyond_the_section_leaves_no_moment_and_unknowns_stay_unknown():
    squash = FC * (0.09 - 8e-4) + 8e-4 * FY
    N = np.array([squash * 1.001, -8e-4 * FY * 1.001, np.nan, 100, 100, squash * 0.999])
    square = columns.rectangular(
        *rows(0.3, 0.3, [0.04, 0.04, 0.04, np.nan, 0.2, 0.04], 2e-4, *[0] * 4)
    )
    found = square.moment(*rows(N, 1, 0, 2), laws(np.zeros(6)))
    assert list(found[:2]) == [0, 0]
    assert np.isnan(found[2:5]).all()
    assert 0 < found[5] < 1


def test_the_diagram_runs_from_pure_tension_to_pure_compression():
    square = columns.rectangular(*rows(0.3, 0.3, 0.04, 2e-4, 0, 0, 0, 0))
    section = (0.3, 0.3, 0.04, 2e-4, 0, 0, 0, 0)
    N, M = interaction_curve(
        "column_moment", (0, 1, 0, *section, FC, 2, 0.002, 0.0035, FY, ES, 0.01)
    )
    assert (N[0], N[-1]) == pytest.approx((-8e-4 * FY, FC * (0.09 - 8e-4) + 8e-4 * FY))
    assert (M[0], M[-1]) == pytest.approx((0, 0), abs=1e-3)
    assert M[20] == pytest.approx(square.moment(*rows(N[20], 1, 0, 2), laws(np.zeros(1)))[0])


def test_a_row_does_not_depend_on_its_batch():
    random = np.random.default_rng(9)
    b, h = random.uniform(0.25, 0.7, (2, 300))
    n_b, n_h = random.integers(0, 4, (2, 300))
    section = rows(b, h, 0.04, 3e-4, n_b, n_b * 2e-4, n_h, n_h * 2e-4)
    My = random.normal(0, 50, 300) * random.integers(0, 2, 300)
    forces = rows(random.uniform(-400, 3000, 300), random.normal(0, 80, 300), My, 2)

    def answers(at):
        geometry = columns.rectangular(*(column[at] for column in section))
        part = [column[at] for column in forces]
        return [geometry.moment(*part, laws(0 * b[at])), *geometry.stresses(*part)]

    together = np.array(answers(slice(None)))
    for row in range(0, 300, 20):
        assert (np.array(answers([row]))[:, 0] == together[:, row]).all()


def block(N, *section, eps_su=0.01):
    N, axis, fraction, *tee = rows(N, section[3] / 2, 0.8, *section)
    return beams.block_failure(N, axis, beams.Tee(*tee), fraction, laws(0 * N, eps_su))


def test_block_with_yielding_steel():
    pull = 9.425e-4 * FY
    depth = pull / (0.25 * FC)
    neutral, moment = block(0, 0.25, 0.25, 0, 0.5, 9.425e-4, 0.45, 0, 0.05)
    assert (neutral[0], moment[0]) == pytest.approx((depth / 0.8, pull * (0.45 - depth / 2)))


def test_block_with_steel_that_does_not_yield():
    # 0.8 b fc y = A Es 0.0035 (d - y) / y
    stiff, push = 50e-4 * ES * 0.0035, 0.8 * 0.25 * FC
    y = np.roots([push, stiff, -stiff * 0.45]).max()
    _, moment = block(0, 0.25, 0.25, 0, 0.5, 50e-4, 0.45, 0, 0.05)
    assert moment[0] == pytest.approx(push * y * (0.45 - 0.4 * y))


def test_block_below_the_flange_with_compression_steel_and_axial_force():
    # With y = 0.25 m both layers yield.
    wings, web, near, far = 0.4 * 0.05 * FC, 0.2 * 0.2 * FC, 4e-4 * FY, 20e-4 * FY
    N = wings + web + near - far
    neutral, moment = block(N, 0.6, 0.2, 0.05, 0.6, 20e-4, 0.55, 4e-4, 0.04)
    assert neutral[0] == pytest.approx(0.25)
    assert moment[0] == pytest.approx(wings * 0.275 + web * 0.2 + near * 0.26 + far * 0.25)


def test_block_gives_no_moment_beyond_the_axial_limits():
    _, moment = block([-1000, 5000], 0.3, 0.3, 0, 0.5, 13.5e-4, 0.45, 0, 0.05)
    assert list(moment) == [-np.inf, -np.inf]


def test_elastic_faces_are_those_of_the_plane_that_gave_the_forces():
    random = np.random.default_rng(10)
    top, bottom = random.uniform(-2e4, 1.5e4, (2, 300))
    b_w, h = random.uniform(0.1, 0.5, 300), random.uniform(0.2, 0.9, 300)
    A, A2 = random.uniform(1e-4, 3e-3, (2, 300))
    tee = beams.Tee(*rows(3 * b_w, b_w, h / 5, h, A, 0.9 * h, A2, 0.1 * h))
    at = (np.arange(4000)[:, None] + 0.5) / 4000
    fibres = np.maximum(top + (bottom - top) * at, 0) * np.where(at < 0.2, 3, 1) * b_w * h / 4000
    far, near = 15 * A * (0.1 * top + 0.9 * bottom), 15 * A2 * (0.9 * top + 0.1 * bottom)
    N = fibres.sum(axis=0) + far + near
    M = ((fibres * (0.5 - at)).sum(axis=0) + 0.4 * (near - far)) * h
    found = beams.elastic_faces(N, M, h / 2, tee, 15 + 0 * h)
    assert np.array(found) == pytest.approx(np.array([top, bottom]), abs=2)


def test_a_section_with_no_bars_is_overstressed_by_any_moment():
    N, M, axis, ratio, *tee = rows(0, 1, 0.25, 15, 0.25, 0.25, 0, 0.5, 0, 0.45, 0, 0.05)
    top, bottom = beams.elastic_faces(N, M, axis, beams.Tee(*tee), ratio)
    assert top[0] > 1e5
    assert bottom[0] < -1e6
