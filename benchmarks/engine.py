"""The shipped EC2 shear rule on beams with no links: 5 000 beams of 30 rows.

Every contender starts from numbers already in memory, and gives each beam's worst ratio. The
engine also decides each verdict and records its trace.
"""

import json

import numpy as np
import zen
from structuralcodes.codes.ec2_2004 import VRdc

from benchmarks.figures import Figure, best_of, seconds
from etrier.engine.batch import Batch, Subject
from etrier.engine.frames import Frame
from etrier.engine.judge import judge
from etrier.engine.library import Library
from etrier.pipeline import open_project

BEAMS, ROWS, FCK = 5000, 30, 30.0
_ZEN_ROWS = 3000  # it is too slow to wait for them all, so its time is scaled up


def _numbers():
    """Newtons and millimetres, one value a row."""
    dice = np.random.default_rng(1)
    b, h = dice.choice([250.0, 300, 350], BEAMS), dice.choice([400.0, 500, 600], BEAMS)
    bars = dice.integers(2, 7, BEAMS)
    of_beams = {"b": b, "h": h, "d": h - 50, "bars": bars, "A": bars * np.pi * 16**2 / 4}
    forces = {
        "N": dice.uniform(-1e5, 4e5, BEAMS * ROWS),
        "V": dice.uniform(-9e4, 9e4, BEAMS * ROWS),
    }
    return {name: np.repeat(values, ROWS) for name, values in of_beams.items()} | forces


def _engine(x):
    def beam(first):
        row = {"combination": "ELU", "situation": "uls", "M": 50}
        rows = range(first, first + ROWS)
        return {
            "kind": "beam",
            "section": {name: float(x[name][first]) / 1000 for name in "bhd"},
            "bars": {"bottom": f"{x['bars'][first]}HA16"},
            "links": "none",
            "forces": [row | {"N": x["N"][n] / 1000, "V": x["V"][n] / 1000} for n in rows],
        }

    model = {
        "project": "shear",
        "codes": ["ec2"],
        "materials": {"C": {"kind": "concrete", "fck": FCK}, "S": {"kind": "steel", "fyk": 500}},
        "defaults": {"concrete": "C", "steel": "S"},
        "elements": {f"B{first}": beam(first) for first in range(0, BEAMS * ROWS, ROWS)},
    }
    project = open_project(model, Library.load())
    rule = next(one for one in project.rulebook.rules("beam") if one.entry.id == "ec2.beam.shear")
    subjects = [Subject(name, one) for name, one in project.model.elements.items()]
    batches = [Batch(project.model, subjects[n : n + 1000]) for n in range(0, BEAMS, 1000)]
    demand, capacity = rule.plan.index[rule.demand], rule.plan.index[rule.capacity]

    def run():
        ratios = []
        for batch in batches:
            recording = judge(rule, Frame(batch)).recording
            recording.packed()
            ratios.append(recording.values[demand] / recording.values[capacity])
        return np.concatenate(ratios)

    return run


def _by_hand(x):
    k = np.minimum(1 + np.sqrt(200 / x["d"]), 2)
    rho = np.minimum(x["A"] / (x["b"] * x["d"]), 0.02)
    sigma = np.minimum(x["N"] / (x["b"] * x["h"]), 0.2 * FCK / 1.5)
    v = np.maximum(0.12 * k * np.cbrt(100 * rho * FCK), 0.035 * k**1.5 * np.sqrt(FCK))
    ratios = (np.abs(x["V"]) / (np.maximum(v + 0.15 * sigma, 0) * x["b"] * x["d"])).reshape(
        -1, ROWS
    )
    return ratios[np.arange(BEAMS), ratios.argmax(axis=1)]


def _library(rows):
    ratios = [abs(V) / VRdc(FCK, d, A, b, N, b * h, FCK / 1.5) for b, h, d, A, N, V in rows]
    return [max(ratios[first : first + ROWS]) for first in range(0, len(ratios), ROWS)]


def _zen(rows):
    least = f"0.035 * $.k ^ 1.5 * {FCK} ^ 0.5"
    steps = {
        "k": "min([1 + (200 / d) ^ 0.5, 2])",
        "rho": "min([A / (b * d), 0.02])",
        "sigma": f"min([N / (b * h), {0.2 * FCK / 1.5}])",
        "v": f"max([0.12 * $.k * (100 * $.rho * {FCK}) ^ (1 / 3), {least}])",
        "ratio": "abs(V) / (max([$.v + 0.15 * $.sigma, 0]) * b * d)",
    }
    content = {"expressions": [{"id": k, "key": k, "value": v} for k, v in steps.items()]}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rule", "name": "rule", "type": "expressionNode", "content": content},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "rule"), ("rule", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    inputs = [dict(zip("bhdANV", row, strict=True)) for row in rows[:_ZEN_ROWS]]

    def run():
        ratios = [decision.evaluate(one)["result"]["ratio"] for one in inputs]
        return [max(ratios[first : first + ROWS]) for first in range(0, len(ratios), ROWS)]

    return run


def measure():
    x = _numbers()
    rows = list(zip(*(x[name].tolist() for name in "bhdANV"), strict=True))
    engine, rival = _engine(x), _zen(rows)
    ratios = engine()
    for others in (_by_hand(x), _library(rows), rival()):
        np.testing.assert_allclose(ratios[: len(others)], others, rtol=1e-6)
    ours, hand = best_of(15, engine, lambda: _by_hand(x))
    library, rules = best_of(3, lambda: _library(rows), rival)
    rules *= len(rows) / _ZEN_ROWS
    what, took = "EC2 VRd,c on 150 000 rows", seconds(ours)
    yield Figure(what, took, f"structuralcodes loop, {seconds(library)}", library / ours, 20, True)
    yield Figure(what, took, f"zen-engine, {seconds(rules)}", rules / ours, 300, True)
    yield Figure(what, took, f"hand-written NumPy, {seconds(hand)}", ours / hand, 3)
