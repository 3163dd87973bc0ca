"""Runs a service's rules over its subjects, and keys each result by all that it read."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter

import msgspec
import numpy as np

from etrier.engine.batch import Batch, Subject
from etrier.engine.frames import Frame
from etrier.engine.judge import judge
from etrier.engine.nodes import Type
from etrier.engine.records import Result, Verdict
from etrier.engine.rule import Rule
from etrier.engine.rulebook import Rulebook
from etrier.engine.sheets import UNCHECKED
from etrier.engine.stated import compare_stated
from etrier.engine.verdicts import records_of
from etrier.model.building import Model
from etrier.model.element import Service
from etrier.model.shapes import references
from etrier.text import Text
from etrier.version import VERSION

# Small enough for a batch's columns to stay in the processor's cache.
_BATCH = 1000
_VERDICT_WORDS = attrgetter("element", "rule", "status", "combination", "row", "missing", "reason")
_QUANTITY_WORDS = attrgetter("element", "combination", "row")


def evaluate(
    rulebook: Rulebook, service: Service, model: Model, subjects: Iterable[Subject]
) -> list[Result]:
    """Call it once for a job, with every subject and part: it also judges what is absent."""
    groups: dict[tuple[str, Service], list[Subject]] = defaultdict(list)
    results: dict[str, Result] = {}
    for subject in subjects:
        groups[subject.element.kind, subject.rules_of or service].append(subject)
        if subject.owner not in results:
            owner = model.element(subject.owner)
            results[subject.owner] = Result(
                subject.owner, service, "", owner.kind, owner.storey, {}, [], []
            )
    start = f"{VERSION} {rulebook.digest} {service}".encode()
    hashers = {owner: hashlib.sha256(start) for owner in results}
    required: set[str] = set()
    for (kind, rules_of), group in sorted(groups.items()):
        rules = rulebook.rules(kind, rules_of)
        for first in range(0, len(group) if rules else 0, _BATCH):
            batch = Batch(model, group[first : first + _BATCH])
            required |= _run(rulebook, rules, batch, results)
            for subject, read in zip(batch.subjects, _inputs_read(rules, batch), strict=True):
                hashers[subject.owner].update(read)
    for name, result in results.items():
        owner = model.element(name)
        # With no code listed, the few checks that belong to none must not make a pass.
        met = name in required and rulebook.listed
        if owner.checked and owner.service == service and not met:
            result.verdicts.append(_unchecked(name, owner.kind))
        result.verdicts += compare_stated(rulebook, owner, result)
        result.refers_to = tuple(to for _, ref, to in references(owner) if ref.to == "elements")
        hashers[name].update(_wording(result) + repr(owner.stated).encode())
        result.key = hashers[name].hexdigest()
    return [result for result in results.values() if result.verdicts or result.quantities]


def _run(
    rulebook: Rulebook, rules: list[Rule], batch: Batch, results: dict[str, Result]
) -> set[str]:
    """Add the batch's records to its results, and return the owners that met a requirement."""
    frames: dict[frozenset[str], Frame] = {}
    owed = [results[subject.owner] for subject in batch.subjects]
    required = np.zeros(batch.size, bool)
    rivals_of = {name: rulebook.rivals(code) for name, code in rulebook.codes.items()}
    for rule in rules:
        rivals = rivals_of[rule.pack]
        if rivals not in frames:
            frames[rivals] = Frame(batch, rivals)
        if not (outcome := judge(rule, frames[rivals])):
            continue
        if getattr(rule.entry, "level", None) == "requirement":
            required[outcome.subjects] = True
        records = records_of(rule, batch, outcome)
        for index, record in zip(outcome.subjects.tolist(), records, strict=True):
            if isinstance(record, Verdict):
                owed[index].verdicts.append(record)
            elif record:
                owed[index].quantities.append(record)
    _note_sources(rules, batch, owed)
    return {owed[index].owner for index in np.flatnonzero(required)}


def _note_sources(rules: list[Rule], batch: Batch, owed: list[Result]) -> None:
    """What a trace needs beside its record: where settings came from, and free text."""
    fields = {field for rule in rules for field in rule.plan.inputs}
    free = [one for one in fields if one.type == Type("text") and not one.rows]
    for result, *words in zip(owed, *(batch.objects(one.links) for one in free), strict=True):
        result.words = tuple(sorted({*result.words, *filter(None, words)}))
    firsts = {field.links[0] for field in fields}
    links = sorted((link for link in firsts if link.setting or link.follow), key=repr)
    for subject, result in zip(batch.subjects, owed, strict=True):
        if subject.part is None or not result.origins:
            result.origins = batch.origins(links, subject)


def _inputs_read(rules: list[Rule], batch: Batch) -> list[bytes]:
    """For each subject, every number that its rules can read."""
    fields = {field.path: field for rule in rules for field in rule.plan.inputs}
    by_list = defaultdict(list)
    for path in sorted(fields):
        by_list[fields[path].rows].append(batch.column(fields[path]))
    if any(rule.entry.situations for rule in rules):
        by_list["forces"].append(batch.situations())
    read = [b""] * batch.size
    for rows, columns in by_list.items():
        content = np.column_stack(columns).tobytes()
        counts = batch.layout(rows).counts if rows else np.ones(batch.size, np.intp)
        ends = (np.cumsum(counts) * 8 * len(columns)).tolist()
        read = [
            b"%b|%d|%b" % (before, end - begin, content[begin:end])
            for before, begin, end in zip(read, [0, *ends], ends, strict=False)
        ]
    return read


def _wording(result: Result) -> bytes:
    """What a result took from the model that is not a number in a column."""
    verdicts = list(map(_VERDICT_WORDS, result.verdicts))
    quantities = list(map(_QUANTITY_WORDS, result.quantities))
    return msgspec.msgpack.encode(
        (result.kind, result.storey, result.origins, result.refers_to, verdicts, quantities)
    )


def _unchecked(name: str, kind: str) -> Verdict:
    reason = Text(
        f"no requirement of the listed codes applies to this {kind}",
        f"aucune exigence des règlements choisis ne s'applique à cet élément ({kind})",
    )
    return Verdict(
        name, UNCHECKED.id, UNCHECKED.key, "incomplete", missing=("codes",), reason=reason
    )
