"""A change re-evaluates only what it affects, and still leaves the report of a fresh check."""

import copy
import random

import pytest

from etrier.engine.library import Library
from etrier.errors import InputError
from etrier.intake.project import Project
from etrier.model.documents import read_file
from etrier.model.patch import merge_patch
from etrier.model.units import split_quantity
from etrier.pipeline import check, run_job
from tests.support.checking import EXAMPLES

NAMES = sorted(path.parent.name for path in EXAMPLES.glob("*/model.yaml"))


def source(name):
    return read_file(EXAMPLES / name / "model.yaml").data


class Ledger:
    """Keeps results as the aggregator does: a target's new results replace its old ones."""

    def __init__(self, document):
        self.project, self.results = Project(Library.load()), {}
        self.apply(self.project.replace(document))

    def apply(self, change):
        stale = change.targets | set(change.removed)
        self.results = {key: one for key, one in self.results.items() if key[0] not in stale}
        for job in change.jobs:
            for result in run_job(job, self.project.rulebook):
                assert result.owner in job.targets
                self.results[result.owner, result.service] = result
        return change


def leaves(node, path=()):
    """Each value that a patch can set: a list is set whole."""
    for key, value in node.items():
        if isinstance(value, dict):
            yield from leaves(value, (*path, key))
        elif "stated" not in path:
            yield (*path, key), value


def nudged(value, dice, ids):
    if isinstance(value, list) and value:
        items, at = list(value), dice.randrange(len(value))
        return [*items[:at], nudged(items[at], dice, ids), *items[at + 1 :]]
    if isinstance(value, dict) and value:
        key = dice.choice(sorted(value))
        return value | {key: nudged(value[key], dice, ids)}
    if isinstance(value, bool):
        return not value
    if value in ids:
        return dice.choice(ids)
    try:
        number, unit = split_quantity(str(value))
    except ValueError:
        return value
    return f"{number * dice.uniform(0.8, 1.3):.4g} {unit}".strip()


def random_patch(document, dice):
    elements = document["elements"]
    ids, roll = sorted(elements), dice.random()
    if roll < 0.12 and len(ids) > 1:
        return {"elements": {dice.choice(ids): None}}
    if roll < 0.24:
        return {"elements": {f"new{dice.randrange(99)}": elements[dice.choice(ids)]}}
    header = {key: value for key, value in document.items() if key != "elements"}
    path, value = dice.choice(list(leaves(header if roll < 0.4 else {"elements": elements})))
    patch = None if dice.random() < 0.2 else nudged(value, dice, ids)
    for key in reversed(path):
        patch = {key: patch}
    return patch


def run_patches(name, seed, count):
    dice, document = random.Random(seed), source(name)
    ledger, accepted = Ledger(document), 0
    for _ in range(count):
        patch = random_patch(document, dice)
        patched = merge_patch(copy.deepcopy(document), patch)
        try:
            ledger.apply(ledger.project.patch(patch))
        except InputError:
            with pytest.raises(InputError):
                Project(Library.load()).replace(patched)
        else:
            document, accepted = patched, accepted + 1
        assert ledger.project.document() == document
    fresh = {(one.owner, one.service): one for one in check(document).results}
    assert [
        key for key in fresh | ledger.results if fresh.get(key) != ledger.results.get(key)
    ] == []
    return accepted


@pytest.mark.parametrize("name", NAMES)
def test_any_patches_give_the_results_of_a_fresh_check(name):
    assert run_patches(name, seed=1, count=12) >= 3


def test_a_floor_load_reaches_its_footings_and_a_bar_goes_no_further_than_it_must():
    ledger = Ledger(source("villa"))
    elements = ledger.project.model.elements
    before = {key: one.key for key, one in ledger.results.items()}

    def rekeyed():
        return {key[0] for key, one in ledger.results.items() if one.key != before[key]}

    change = ledger.apply(
        ledger.project.patch({"elements": {"A3.2": {"bars": {"bottom": "3HA16"}}}})
    )
    assert len(change.targets) < len(elements) / 4
    assert rekeyed() == {"A3.2"}
    ledger.apply(
        ledger.project.patch(
            {"elements": {"floor": {"layers": [{"name": "all", "g": 6, "stage": "structure"}]}}}
        )
    )
    assert {"beam", "column", "pad_footing"} <= {
        elements[n].kind for n in rekeyed() if n in elements
    }
    assert "N4" not in rekeyed()  # a joist of the roof
