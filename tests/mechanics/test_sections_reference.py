"""Seeded sections against concreteproperties, which meshes them and shares no code with ours."""

import numpy as np
import pytest

from etrier.mechanics.sections import columns
from etrier.mechanics.sections.laws import Laws

pytest.importorskip("concreteproperties")

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import circular_section_by_area, rectangular_section

# Newtons and millimetres. The library has no limit on the steel's strain.
ORDINARY = {"fc": 14.17, "eps_c2": 0.002, "eps_cu": 0.0035, "n": 2.0, "fy": 347.8}
C70 = {"fc": 46.7, "eps_c2": 0.0024, "eps_cu": 0.0027, "n": 1.45, "fy": 434.8}


def rows(*values):
    return [np.array([float(value)]) for value in values]


def ours(geometry, law, N, M, My):
    laws = Laws.of(*rows(law["fc"], law["eps_c2"], law["eps_cu"], law["fy"], 2e5, np.inf))
    return geometry.moment(*rows(N, M, My, law["n"]), laws)[0]


def theirs(outline, bars, law):
    parabola = profiles.EurocodeParabolicUltimate(
        law["fc"], law["eps_c2"], law["eps_cu"], law["n"], n_points=8
    )
    concrete = Concrete("c", 0, profiles.ConcreteLinear(3e4), "grey", parabola, 0)
    steel = SteelBar("s", 0, profiles.SteelElasticPlastic(law["fy"], 2e5, 1.0), "grey")
    geometry = outline(concrete)
    for area, x, y in bars:
        geometry = add_bar(geometry, area, steel, x, y)
    return ConcreteSection(geometry)


@pytest.mark.parametrize("seed", range(4))
def test_rectangles_agree_within_one_percent(seed):
    random = np.random.default_rng(seed)
    law = C70 if seed == 3 else ORDINARY
    b, h, c = random.uniform(250, 600), random.uniform(250, 600), random.uniform(35, 55)
    corner, side, n_b, n_h = 314.0, 154.0, seed % 2, seed // 2
    bars = [(corner, x, y) for x in (c, b - c) for y in (c, h - c)]
    bars += [(side, b / 2, y) for y in (c, h - c)] * n_b
    bars += [(side, x, h / 2) for x in (c, b - c)] * n_h
    section = theirs(lambda material: rectangular_section(h, b, material), bars, law)
    N = random.uniform(-0.05, 0.7) * b * h * law["fc"]
    result = section.ultimate_bending_capacity(random.uniform(0.2, 1.3) if seed else 0.0, N)

    geometry = columns.rectangular(*rows(b, h, c, corner, n_b, n_b * side, n_h, n_h * side))
    assert ours(geometry, law, N, result.m_x, result.m_y) == pytest.approx(result.m_xy, rel=0.01)


def test_a_round_column_agrees_within_one_percent():
    diameter, ring, N = 450.0, 180.0, 9e5
    angles = 2 * np.pi * np.arange(8) / 8
    section = theirs(
        lambda material: circular_section_by_area(np.pi * diameter**2 / 4, 24, material),
        [(201.0, ring * np.sin(angle), ring * np.cos(angle)) for angle in angles],
        ORDINARY,
    )
    weaker = min(section.ultimate_bending_capacity(turn, N).m_xy for turn in (0, np.pi / 8))

    geometry = columns.circular(*rows(diameter, diameter / 2 - ring, 8, 8 * 201))
    assert ours(geometry, ORDINARY, N, 1, 0) == pytest.approx(weaker, rel=0.01)
