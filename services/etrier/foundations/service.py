"""The service as a pure function."""

from collections.abc import Iterator, Sequence

from etrier.engine.batch import Subject
from etrier.engine.evaluate import evaluate
from etrier.engine.job import Job, Output
from etrier.engine.rulebook import Rulebook
from etrier.foundations.carried import hand_down, standing_on, tied_load
from etrier.foundations.earth import earth_cases, wall_parts
from etrier.foundations.parts import as_member, drop_floor_rules, flag_unchecked, made_of
from etrier.foundations.punches import punches
from etrier.foundations.upturned import Floor
from etrier.model.beam import Beam, Rib
from etrier.model.building import Model
from etrier.model.earth_wall import EarthWall
from etrier.model.footing import Foundation, StripFooting, TieBeam
from etrier.model.raft import Raft


def _derive(job: Job, carried: dict[str, list[Subject]], rulebook: Rulebook) -> Job:
    elements = job.model.elements
    bases = {name: one for name, one in elements.items() if isinstance(one, Foundation)}
    job = job.deriving({name: hand_down(base, carried[name]) for name, base in bases.items()})
    ties = {name: tied_load(job, one) for name, one in elements.items() if isinstance(one, TieBeam)}
    walls = [name for name, one in elements.items() if isinstance(one, EarthWall)]
    cases = dict.fromkeys(walls, earth_cases(job.model, rulebook)) if walls else {}
    return job.deriving({name: {"foundation": one} for name, one in (ties | cases).items()})


def _parts(
    subject: Subject, carried: Sequence[Subject], model: Model, rulebook: Rulebook
) -> Iterator[Subject]:
    match subject.element:
        case Raft() as raft:
            floor = Floor(subject, model, rulebook)
            for name, panel in (raft.panels or {}).items():
                yield from floor.panel(name, panel, raft)
            for name, rib in raft.ribs.items():
                yield floor.rib(name, rib, rib.width)
            if raft.overhang:
                yield from floor.overhang(raft.overhang, raft)
            yield from punches(subject, raft, carried, model, rulebook)
        case StripFooting() as strip if strip.rib:
            yield Floor(subject, model, rulebook).strip_rib(strip.rib, strip)
        case EarthWall() as wall:
            yield from wall_parts(subject, wall, model, rulebook)
        case TieBeam() as tie if tie.forces:
            fields = {name: getattr(tie, name) for name in Rib.model_fields.keys() - {"kind"}}
            yield as_member(subject, "beam", made_of(tie, Beam, "beam", bracing=False, **fields))


def run(job: Job, rulebook: Rulebook) -> Output:
    if not job.subjects(rulebook, "foundations"):
        return Output(job, [])
    carried = standing_on(job)
    job = _derive(job, carried, rulebook)
    subjects = job.subjects(rulebook, "foundations")
    parts = [
        part
        for subject in subjects
        for part in _parts(subject, carried.get(subject.owner, ()), job.model, rulebook)
    ]
    results = evaluate(rulebook, "foundations", job.model, subjects + parts)
    borrowed: dict[str, list[str]] = {}
    for part in parts:
        if part.rules_of:
            borrowed.setdefault(part.owner, []).append(part.name)
    for result in results:
        if names := borrowed.get(result.owner):
            drop_floor_rules(result, names, rulebook)
            flag_unchecked(result, names, rulebook)
    return Output(job, results)
