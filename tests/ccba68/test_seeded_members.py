"""Seeded members: stresses against a sum over fibres, and verdicts under forces that grow."""

import math
from collections import defaultdict

import numpy as np
import pytest

from tests.support.allowable import checked, first, ordinary

SIZES = {
    "beam": {"N": 100, "M": 60, "V": 80, "T": 5, "My": 6, "Vy": 20},
    "hollow_floor": {"N": 30, "M": 7, "V": 10},
    "column": {"N": 400, "M": 20, "V": 30, "T": 4, "My": 15, "Vy": 30},
    "wall": {"N": 1500, "M": 700, "V": 300, "T": 30, "My": 30, "Vy": 100},
    "slab": {"N": 60, "M": 10, "V": 60},
}


def fibre_stresses(N, M, b, h_f, bottom, top):
    """Newton's method on a 25 × 50 cm web with a flange, in MN and m. Stresses are in MPa."""
    depth = (np.arange(2000) + 0.5) / 4000
    area = np.where(depth < h_f, b, 0.25) / 4000
    centre = area @ depth / area.sum()
    depth, area = np.r_[depth, 0.45, 0.05], np.r_[area, 15 * bottom, 15 * top]
    shape, plane = np.array([np.ones(depth.size), centre - depth]), np.array([1.0, 0.0])
    for _ in range(60):
        working = (plane @ shape > 0) | (np.arange(depth.size) >= 2000)
        plane = np.linalg.solve(shape * (area * working) @ shape.T, [N, M])
    stress = plane @ shape
    return max(stress[:-2].max(), 0), max(-15 * stress[-2:].min(), 0)


def test_beam_stresses_agree_with_a_sum_over_fibres():
    random, elements, expected = np.random.default_rng(68), {}, {}
    for case in range(60):
        N, M = random.choice([0, 1]) * random.normal(0, 300), random.uniform(1, 150)
        b, h_f = (0.25, 0) if case % 2 else (0.8, random.choice([0.05, 0.15]))
        bottom, top = random.choice([12, 16, 20], 2)
        section = {"b": b, "h": 0.5, "d": 0.45} | ({"b_w": 0.25, "h_f": h_f} if h_f else {})
        bars = {"bottom": f"3HA{bottom}", "top": f"3HA{top}"}
        elements[f"B{case}"] = ordinary(
            "beam", span=3, section=section, bars=bars, forces=[first(N=N, M=M)]
        )
        areas = (3 * math.pi * (size / 2000) ** 2 for size in (bottom, top))
        expected[f"B{case}"] = fibre_stresses(N / 1000, M / 1000, b, h_f, *areas)
    report = checked(elements).report()
    found = {(one["element"], one["rule"]): one["demand"] for one in report["verdicts"]}
    for name, stresses in expected.items():
        concrete, steel = (
            found[name, f"ccba68.beam.{one}_stress"] for one in ("concrete", "steel")
        )
        assert (concrete / 10, steel) == pytest.approx(stresses, rel=0.005, abs=0.02), name


@pytest.mark.parametrize("kind", SIZES)
def test_what_has_failed_stays_failed(kind):
    """Either every force grows, or one grows alone. Only compression may help, and not alone."""
    random, elements = np.random.default_rng(1968), {}
    for case in range(40):
        forces = {one: random.normal(0, size) for one, size in SIZES[kind].items()}
        forces = {one: value for one, value in forces.items() if random.random() < 0.6}
        alone = random.choice([*(one for one in forces if one != "N" or forces[one] < 0), "all"])
        changes = {"buckling_length": random.uniform(2, 4.5)} if kind in ("column", "wall") else {}
        changes |= {"bars": {"bottom": "3HA20", "top": "3HA16"}} if kind == "beam" else {}
        for level, scale in enumerate((0.1, 0.5, 1, 2, 5, 20)):
            grown = {
                one: v * (scale if alone in (one, "all") else 0.5) for one, v in forces.items()
            }
            elements[f"{case}-{level}"] = ordinary(kind, forces=[first(**grown)], **changes)

    failed = defaultdict(set)
    for one in checked(elements).report()["verdicts"]:
        if one["status"] == "fail" and one["level"] == "requirement":
            case, level = one["element"].split("-")
            failed[case].add(int(level))
    assert all(levels == set(range(min(levels), 6)) for levels in failed.values()), failed
    assert sum(0 not in levels for levels in failed.values()) > 10
