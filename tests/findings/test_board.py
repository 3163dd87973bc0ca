import random

import pytest

from etrier.aggregator.findings.facts import MAX_FACTS
from etrier.aggregator.findings.finder import Board, Finder
from etrier.aggregator.findings.format import read_rules
from etrier.engine.library import Library

pytest.importorskip("durable")

FINDER = Finder(read_rules(Library.load().files_of("findings")))


def failure(element, kind="column", rule="x.strength", level="requirement", **more):
    return {"element": element, "rule": rule, "kind": kind, "level": level, "status": "fail"} | more


def pairs(found):
    return [one["elements"] for one in found.findings if one["id"] == "failing_on_failing"]


def test_rows_that_come_and_go_give_the_findings_of_the_rows_that_remain():
    every = [failure(f"P{n}", refers_to=[f"S{n}"] * (n % 2)) for n in range(6)]
    every += [failure(f"S{n}", "pad_footing", refers_to=[f"P{n}"] * (1 - n % 2)) for n in range(6)]
    every += [failure(f"P{n}", rule="stated.x", level="guidance") for n in range(3)]
    dice, board, rows = random.Random(5), Board(FINDER), []
    for _ in range(25):
        flipped = dice.sample(every, 3)
        gone, come = ([row for row in flipped if (row in rows) == held] for held in (True, False))
        rows = [row for row in rows if row not in gone] + come
        board.move(gone, come)
        assert board.found() == FINDER.find(rows)
        failing = {row["element"] for row in rows if row["level"] == "requirement"}
        both = [[f"P{n}", f"S{n}"] for n in range(6) if {f"P{n}", f"S{n}"} <= failing]
        assert pairs(board.found()) == both


def test_a_pair_is_found_among_more_failures_than_rete_is_given():
    rows = [failure(f"P{n}") for n in range(MAX_FACTS + 5)]
    rows += [failure("Z", refers_to=["S"]), failure("S", "pad_footing")]
    assert pairs(FINDER.find(rows)) == [["Z", "S"]]
