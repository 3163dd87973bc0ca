"""Checks whole packs: that they compile, that they carry examples, and that the examples hold."""

from collections.abc import Iterator

from etrier.engine.examples import run_example
from etrier.engine.library import COMMON, Library
from etrier.engine.packfile import Example
from etrier.engine.rule import Rule
from etrier.engine.rulebook import Rulebook
from etrier.engine.scope import Declared
from etrier.errors import InputError, Problem
from etrier.model.building import Code


def rulebook_of(library: Library, pack: str) -> Rulebook:
    """A pack on its own, with its defaults."""
    return Rulebook.of(library, [] if pack == COMMON else [Code(pack=pack)])


def rules_of(library: Library, pack: str, inherited: bool = False) -> list[Rule]:
    """Each rule once, compiled for the first kind that it applies to."""
    return [
        rule
        for rule in rulebook_of(library, pack).compile()
        if rule.pack == pack
        and rule.kind == rule.written.kinds[0]
        and (inherited or rule.written.source.name.startswith(f"{pack}/"))
    ]


def _lacking_examples(rule: Rule) -> str | None:
    statuses = [example.expect.get("status") for example in rule.entry.examples]
    expected = {one for some in statuses for one in (some if isinstance(some, list) else [some])}
    if rule.check and not {"pass", "fail"} <= expected:
        return f"{rule.entry.id} needs an example that passes and one that fails"
    return None if statuses else f"{rule.entry.id} needs an example"


def _unreadable_definitions(library: Library, pack: str) -> Iterator[Problem]:
    """A definition that no rule uses is never compiled, so a fault in it would lie in wait."""
    code = rulebook_of(library, pack).codes[pack]
    for source in library.pack(pack).sources:
        for kind in source.content.applies_to:
            scope = code.scope(kind)
            for name in source.content.define:
                try:
                    if isinstance(scope.layers[0].meanings.get(name), Declared):
                        scope.value(name)
                except InputError as error:
                    yield from error.problems


def lint(library: Library, pack: str) -> list[Problem]:
    try:
        rules = rules_of(library, pack)
    except InputError as error:
        return error.problems
    problems = list(_unreadable_definitions(library, pack))
    for rule in rules:
        if message := _lacking_examples(rule):
            problems.append(rule.written.source.problem(rule.written.place, message))
    return problems


def for_example(library: Library, rule: Rule, example: Example) -> Rule | None:
    """The rule as compiled for the example's kind."""
    code = rulebook_of(library, rule.pack).codes[rule.pack]
    kind = example.kind or rule.kind
    others = code.rules(kind) if kind in rule.written.kinds else ()
    return next((one for one in others if one.written is rule.written), None)


def failed_examples(library: Library, rule: Rule) -> Iterator[Problem]:
    for index, example in enumerate(rule.entry.examples):
        compiled = for_example(library, rule, example)
        found = run_example(compiled, example) if compiled else ["it does not apply to that kind"]
        if differences := "; ".join(found):
            place = (*rule.written.place, "examples", index)
            yield rule.written.source.problem(place, f"{rule.entry.id}: {differences}")
