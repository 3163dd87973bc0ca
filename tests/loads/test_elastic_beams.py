"""The elastic envelope against PyCBA, which solves every pattern by the stiffness method."""

import itertools
import random

import numpy as np
import pycba
import pytest

from tests.support.loading import beam, continuous, derive, moments, post, rows, shears


def random_beam(seed):
    pick = random.Random(seed)
    overhangs = [pick.random() < 0.4, pick.random() < 0.4]
    count = pick.randint(1, 3 if any(overhangs) else 4)
    spans = []
    for cantilever in [True] * overhangs[0] + [False] * count + [True] * overhangs[1]:
        span = round(pick.uniform(0.8, 2) if cantilever else pick.uniform(1.5, 8), 2)
        loads = [{"g": pick.uniform(2, 30), "q": pick.uniform(0, 30)}]
        if pick.random() < 0.5:
            at = round(pick.uniform(0.1, 0.9) * span, 2)
            loads.append({"G": pick.uniform(0, 50), "Q": pick.uniform(0, 80), "at": at})
        if pick.random() < 0.4:
            loads.append({"q": pick.uniform(0, 40), "start": 0.2 * span, "end": 0.5 * span})
        section = {"b": 0.3, "h": pick.choice([0.4, 0.5, 0.7])}
        spans.append(beam(span, loads, cantilever=cantilever, section=section, method="elastic"))
    return spans


def solve(spans, gamma_g, gammas_q):
    matrix = []
    for number, (span, gamma_q) in enumerate(zip(spans, gammas_q, strict=True), 1):
        for item in span["loads"]:
            value = gamma_g * item.get("g", item.get("G", 0)) + gamma_q * item.get(
                "q", item.get("Q")
            )
            if "at" in item:
                matrix.append([number, 2, value, item["at"], 0])
            elif "start" in item:
                matrix.append([number, 3, value, item["start"], item["end"] - item["start"]])
            else:
                matrix.append([number, 1, value, 0, 0])
    held = [not spans[0]["cantilever"], *[True] * (len(spans) - 1), not spans[-1]["cantilever"]]
    analysis = pycba.BeamAnalysis(
        [span["span"] for span in spans],
        [span["section"]["h"] ** 3 for span in spans],
        [one for support in held for one in (-support, 0)],
        matrix,
    )
    analysis.analyze(npts=1000)
    return analysis.beam_results


@pytest.mark.parametrize("seed", range(16))
def test_the_envelope_is_that_of_every_pattern(seed):
    spans = random_beam(seed)
    patterns = itertools.product([0, 1.5], repeat=len(spans))
    solved = [solve(spans, g, pattern).vRes for pattern in patterns for g in (1, 1.35)]
    derived = derive(continuous(*spans))
    for index, span in enumerate(spans):
        # PyCBA pads each span with a point at either end.
        moment = np.array([one[index].M[1:-1] for one in solved])
        shear = np.array([one[index].V[1:-1] for one in solved])
        found = derived[f"B{index + 1}"]
        left, sagging, right = moments(found)
        assert [left, right] == pytest.approx(np.minimum(moment[:, [0, -1]].min(0), 0), abs=1e-6)
        assert sagging == pytest.approx(max(moment.max(), 0), rel=2e-3, abs=1e-6)
        if not span["cantilever"]:
            hogging = min(row.M for row in rows(found, position="span"))
            assert min(hogging, 0) == pytest.approx(min(moment[:, 500].min(), 0), abs=1e-6)
        if sum(not one["cantilever"] for one in spans) > 1:
            expected = [shear[:, 0].max(), shear[:, -1].min()]
            assert shears(found) == pytest.approx(expected, abs=1e-6)
        else:
            assert max(map(abs, shears(found))) >= np.abs(shear).max() - 1e-6


@pytest.mark.parametrize("seed", range(6))
def test_the_columns_take_the_elastic_reactions(seed):
    spans = random_beam(seed)
    support = 0
    for span in spans:
        ends = [support] if span["cantilever"] else [support, support := support + 1]
        span["rests_on"] = [f"P{end}" for end in ends]
    columns = {f"P{number}": post() for number in range(support + 1)}
    derived = derive(continuous(*spans) | columns)
    expected = solve(spans, 1, [0] * len(spans)).R
    assert [derived[name].loads.G for name in columns] == pytest.approx(expected, abs=1e-6)


def test_a_trapezoid_from_a_panel_is_taken_exactly():
    panel = {"kind": "slab", "span": 4, "long_span": 6, "loads": {"g": 5, "q": 0}}
    panel |= {"self_weight": False, "rests_on": ["B1", "outside", "B2", "outside"]}
    held = {"rests_on": ["outside", "outside"], "method": "elastic"}
    derived = derive(continuous(beam(6, [], **held), beam(4, [], **held)) | {"D": panel})
    # The load on each edge peaks at 5 x 2 = 10 kN/m; here it is cut into 10 mm steps.
    steps = [
        [number, 3, 5 * min(x + 0.005, span - x - 0.005, 2), x, 0.01]
        for number, span in ((1, 6), (2, 4))
        for x in np.arange(0, span - 0.001, 0.01)
    ]
    analysis = pycba.BeamAnalysis([6, 4], 1, [-1, 0] * 3, steps)
    analysis.analyze(npts=300)
    first = analysis.beam_results.vRes[0].M
    assert moments(derived["B1"], "ELS")[1:] == pytest.approx([first.max(), first[-2]], rel=1e-3)
