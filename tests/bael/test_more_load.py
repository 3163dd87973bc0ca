"""Seeded members under forces that grow: what has failed must stay failed."""

from collections import defaultdict

import numpy as np
import pytest

from etrier.pipeline import check
from tests.support.members import member, model_of, row

SCALES = (0.2, 0.5, 1, 1.5, 3, 10)
TYPICAL = {
    "beam": {"N": 150, "M": 120, "V": 150, "T": 10, "My": 15, "Vy": 30},
    "column": {"N": 900, "M": 50, "V": 60, "T": 8, "My": 40, "Vy": 50},
    "wall": {"N": 2500, "M": 1500, "V": 500, "My": 60, "Vy": 150},
    "slab": {"N": 60, "M": 15, "V": 80},
    "parapet": {"N": 30, "M": 3, "V": 30},
}


def varied(kind, random):
    if kind == "beam":
        faces = {face: f"{random.integers(2, 4)}HA{random.choice([12, 16, 25])}" for face in "ab"}
        return {"bars": {"bottom": faces["a"], "top": random.choice([faces["b"], "none"])}}
    if kind == "column":
        shape = {"diameter": 0.35} if random.random() < 0.3 else {"b": 0.25, "h": 0.4}
        return {"section": shape, "buckling_length": random.uniform(2, 5)}
    return {}


@pytest.mark.parametrize("kind", TYPICAL)
def test_more_load_never_turns_a_failure_into_a_pass(kind):
    random, elements = np.random.default_rng(4), {}
    for case in range(40):
        changes = varied(kind, random) | {"cracking": random.choice(["low", "harmful"])}
        forces = {
            name: random.normal(0, size)
            for name, size in TYPICAL[kind].items()
            if random.random() < 0.55
        }
        for level, scale in enumerate(SCALES):
            rows = [
                row(situation, **{name: value * scale * share for name, value in forces.items()})
                for situation, share in (("uls", 1), ("sls", 0.7))
            ]
            elements[f"{case}-{level}"] = member(kind, forces=rows, **changes)

    history = defaultdict(dict)
    for one in check(model_of(elements)).report()["verdicts"]:
        case, level = one["element"].split("-")
        history[case, one["rule"]][int(level)] = one["status"]
    flips = 0
    for key, levels in history.items():
        statuses = [levels[level] for level in sorted(levels)]
        if "fail" in statuses:
            flips += statuses[0] == "pass"
            assert "pass" not in statuses[statuses.index("fail") :], key
    assert flips > 20
