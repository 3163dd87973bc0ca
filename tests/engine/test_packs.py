import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from etrier.engine.library import COMMON, Library
from etrier.engine.lint import failed_examples, lint, rules_of
from etrier.engine.rulebook import Rulebook
from etrier.errors import InputError
from etrier.model.building import Code
from etrier.pipeline import check
from tests.support.checking import verdict
from tests.support.packs import TITLE, beam, entry, library, model

PARENT = {
    "parameters": {"factor": {"title": TITLE, "default": 1, "max": 2}},
    "define": {"limit": "6 * m"},
    "rules": [
        entry(check="span <= factor * limit", unit="m"),
        entry("t.beam.other", check="span <= 9 * m", unit="m"),
    ],
}
CHILD = {"extends": "t", "define": {"limit": "limit / 2"}, "without": ["t.beam.other"]}


def run(codes):
    return check(model(codes, B=beam()), library(t=PARENT, u=CHILD, v={"extends": "t"}))


@pytest.mark.parametrize("pack", [COMMON, *Library.load().names])
def test_shipped_pack_is_sound_and_its_examples_hold(pack):
    assert [one.describe() for one in lint(Library.load(), pack)] == []
    rules = rules_of(Library.load(), pack)
    assert [one.describe() for rule in rules for one in failed_examples(Library.load(), rule)] == []


@pytest.mark.parametrize("codes", [["u"], ["t", "u"]])
def test_a_child_pack_changes_a_definition_under_an_inherited_rule(codes):
    report = run(codes).report()
    found = verdict(report, "B", "t.beam.rule")
    assert (found["status"], found["capacity"], found["pack"]) == ("fail", 3, "u")
    assert verdict(report, "B", "t.beam.other") is None


def test_two_children_of_one_pack_cannot_both_run():
    with pytest.raises(InputError, match="both extend t"):
        run(["u", "v"])


@pytest.mark.parametrize(
    ("parameters", "capacity", "origin"),
    [({}, 6, "default of t"), ({"factor": "0,5"}, 3, "codes.t.parameters.factor")],
)
def test_the_trace_says_whether_a_parameter_was_the_default(parameters, capacity, origin):
    trace = run([{"pack": "t", "parameters": parameters}]).trace("B", "t.beam.rule")
    assert trace["capacity"] == capacity
    assert [one["origin"] for one in trace["inputs"] if one["name"] == "factor"] == [origin]


def test_a_pack_sets_anothers_default_and_the_project_overrides_both():
    rules = library(t=PARENT, u=CHILD, w={"sets": {"t": {"factor": 0.5}}})

    def capacity(*codes):
        return check(model(codes, B=beam()), rules).trace("B", "t.beam.rule")["capacity"]

    assert capacity("u", "w") == 0.5 * 3
    assert capacity({"pack": "t", "parameters": {"factor": 2}}, "w") == 2 * 6


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("tt", r"codes\[0\]: unknown pack 'tt'"),
        ({"pack": "t", "parameters": {"factr": 1}}, "did you mean 'factor'"),
        ({"pack": "t", "parameters": {"factor": 3}}, "outside the plausible range"),
        ({"pack": "t", "edition": 1999}, r"codes\[0\].edition: t has no such choice"),
    ],
)
def test_a_wrong_choice_of_code_is_refused(code, message):
    with pytest.raises(InputError, match=message):
        run([code])


def test_a_rulebook_is_rebuilt_from_its_files_alone():
    book = run(["u"]).rulebook
    again = Rulebook.of(Library(book.files), book.listed)
    assert (again.digest, again.all_sheets()) == (book.digest, book.all_sheets())


def test_a_wrong_example_is_reported_with_its_line():
    examples = [{"given": {"span": "7 m"}, "expect": {"status": "pass", "demand": 7}}]
    rules = library(t={"rules": [entry(check="span <= 6 * m", unit="m", examples=examples)]})
    (problem,) = failed_examples(rules, rules_of(rules, "t")[0])
    assert "status is fail, not pass" in problem.describe()
    assert problem.line
    assert "one that fails" in lint(rules, "t")[0].describe()


def test_a_folder_cannot_take_the_name_of_a_shipped_pack(tmp_path):
    (tmp_path / COMMON).mkdir()
    (tmp_path / COMMON / "pack.yaml").write_text("title: {en: a, fr: a}")
    with pytest.raises(InputError, match="already named"):
        Library.load([tmp_path])


def test_threads_may_compile_one_rulebook_at_once():
    book = Rulebook(Library(Library.load().files), [Code(pack="bael91")])
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            compiled = list(pool.map(book.rules, ["beam"] * 4))
    finally:
        sys.setswitchinterval(usual)
    assert compiled[0]
    assert all(rules == compiled[0] for rules in compiled)
