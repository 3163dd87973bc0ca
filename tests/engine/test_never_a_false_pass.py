"""Seeded members of every common kind, under each family of codes at once."""

import copy
import random
from collections import defaultdict

import pytest

from benchmarks.tower import tower
from etrier.pipeline import check

CODES = {
    "bael": ["bael91", "rpa99"],
    "cba": ["cba93", "rpa2024"],
    "ec2": ["ec2"],
    "ccba": ["ccba68"],
}
ALLOWABLE = {"uls": "second_kind", "accidental": "second_kind", "sls": "first_kind"}
BENDING_AND_SHEAR = ("M", "V", "T", "My", "Vy")


def scaled(member, factor, names=BENDING_AND_SHEAR):
    rows = [row | {k: row[k] * factor for k in names if k in row} for row in member["forces"]]
    return member | {"forces": rows}


def building(family, count):
    """The tower's members, with forces spread to either side of their strength."""
    model, dice = tower(count, seed=5), random.Random(5)
    model["codes"] = CODES[family]
    model["site"]["seismic"]["rpa2024"] = {"zone": "III", "system": "5"}
    model["defaults"] |= {"exposure": "XC1", "creep": 2, "cover": 0.03}
    for name, member in model["elements"].items():
        rows = member["forces"][:12]
        if family == "ccba":
            rows = [row | {"situation": ALLOWABLE[row["situation"]]} for row in rows]
        model["elements"][name] = scaled(member | {"forces": rows}, dice.uniform(0.5, 6))
    return model


def judged(model, elements):
    """For each member, its verdict on each requirement."""
    found = defaultdict(dict)
    for one in check(model | {"elements": elements}).report()["verdicts"]:
        if one["level"] == "requirement":
            found[one["element"]][one["rule"]] = one
    return found


def failing(verdicts):
    return {rule for rule, one in verdicts.items() if one["status"] == "fail"}


def pulled(member):
    return member | {"forces": [r | {"N": min(r.get("N", 0), 0) - 50} for r in member["forces"]]}


@pytest.mark.parametrize("family", CODES)
def test_more_moment_shear_or_tension_never_mends_a_failure(family):
    model = building(family, 120)
    members = model["elements"]
    in_tension = {name: pulled(one) for name, one in members.items()}
    tried = 0
    for before, after in [
        (members, {name: scaled(one, 1.02) for name, one in members.items()}),
        (members, {name: scaled(one, 3) for name, one in members.items()}),
        (in_tension, {name: scaled(one, 4, ["N"]) for name, one in in_tension.items()}),
    ]:
        first, second = judged(model, before), judged(model, after)
        for name in members:
            # Least steel under axial force is no strength check: it follows the eccentricity.
            strength = {rule for rule in failing(first[name]) if "minimum" not in rule}
            passed = {rule for rule, one in second[name].items() if one["status"] == "pass"}
            # Tension does relieve the compressed face, at the cost of the other.
            compressed = ("concrete_stress", "compression_steel")
            relieved = {r for r in strength if before is in_tension and r.endswith(compressed)}
            assert (name, strength & passed - relieved) == (name, set())
            assert not strength or passed != second[name].keys()
            tried += len(strength)
    assert tried > 100


def lacking_one_field(node):
    for key, value in node.items():
        if key not in ("kind", "forces"):
            yield key, {other: item for other, item in node.items() if other != key}
            if isinstance(value, dict) and key not in ("section", "links", "column"):
                for inner, less in lacking_one_field(value):
                    yield f"{key}.{inner}", node | {key: less}


@pytest.mark.parametrize("family", CODES)
def test_leaving_a_field_out_never_lets_a_failing_member_pass(family):
    model = building(family, 40)
    first = judged(model, model["elements"])
    variants = {
        f"{name} without {field}": copy.deepcopy(less)
        for name, member in model["elements"].items()
        if any(first[name][rule]["combination"] for rule in failing(first[name]))
        for field, less in lacking_one_field(member)
        if field not in ("bars.all", "bars.ends", "bars.end_length")  # refused alone
    }
    second = judged(model, variants)
    assert len(variants) > 50
    assert [n for n in variants if all(v["status"] == "pass" for v in second[n].values())] == []
