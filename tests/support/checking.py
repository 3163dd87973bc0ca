"""Shorthand for reading reports in tests."""

from functools import cache
from pathlib import Path

from etrier.pipeline import check

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"


@cache
def example(name):
    """The checked model of examples/<name>, shared by every test that reads it."""
    return check(EXAMPLES / name / "model.yaml")


def verdict(report, element, rule):
    """The one verdict of a rule on an element, or None if the rule did not apply."""
    found = [one for one in report["verdicts"] if (one["element"], one["rule"]) == (element, rule)]
    assert len(found) <= 1
    return found[0] if found else None


def quantity(report, element, name):
    (found,) = [q for q in report["quantities"] if (q["element"], q["name"]) == (element, name)]
    return found["value"]


def step(trace, name):
    """The value of a named input or step, in the unit that the trace shows."""
    return [one for one in trace["inputs"] + trace["steps"] if one["name"] == name][-1]["value"]
