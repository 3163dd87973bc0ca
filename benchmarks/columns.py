"""Biaxial N-M resistance of seeded columns, against concreteproperties."""

import time

import numpy as np
from sectionproperties.pre.library import rectangular_section

from benchmarks.figures import Figure, best_of
from etrier.mechanics.sections import columns
from etrier.mechanics.sections.laws import Laws
from tests.mechanics.test_sections_reference import ORDINARY, theirs

SECTIONS, LOADS = 6, 5
_BAR, _COVER = 314.0, 45.0


def measure():
    dice, cases, spent = np.random.default_rng(1), [], 0.0
    for b, h in dice.uniform(300, 700, (SECTIONS, 2)):
        across, down = (_COVER, b / 2, b - _COVER), (_COVER, h / 2, h - _COVER)
        bars = [(_BAR, x, y) for x in across for y in down if (x, y) != (b / 2, h / 2)]
        section = theirs(lambda one, b=b, h=h: rectangular_section(h, b, one), bars, ORDINARY)
        for share, turn in zip(
            dice.uniform(0, 0.7, LOADS), dice.uniform(0.1, 1.4, LOADS), strict=True
        ):
            force, start = share * b * h * ORDINARY["fc"], time.perf_counter()
            result = section.ultimate_bending_capacity(turn, force)
            spent += time.perf_counter() - start
            cases.append((b, h, force, result.m_x, result.m_y, result.m_xy))
    # Ours runs on as many rows as a batch of a thousand columns holds.
    b, h, force, about_x, about_y, expected = np.tile(np.array(cases).T, 1000)
    each = np.ones_like(b)

    def ours():
        law = (ORDINARY[name] * each for name in ("fc", "eps_c2", "eps_cu", "fy"))
        laws = Laws.of(*law, 2e5 * each, np.inf * each)
        bar = _BAR * each
        geometry = columns.rectangular(b, h, _COVER * each, bar, each, bar, each, bar)
        return geometry.moment(force, about_x, about_y, ORDINARY["n"] * each, laws)

    gap = 100 * np.abs(ours() / expected - 1).max()
    (took,) = best_of(3, ours)
    row, theirs_row = took / len(b), spent / len(cases)
    baseline = f"concreteproperties, {theirs_row * 1e3:.0f} ms"
    yield Figure("column N-M, a row", f"{row * 1e6:.1f} µs", baseline, theirs_row / row, 100, True)
    yield Figure("column N-M, greatest difference in %", f"{gap:.2f} %", "the same", gap, 1)
