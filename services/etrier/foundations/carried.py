"""What stands on a foundation: its size, its place, and the forces given for it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from etrier.engine.batch import Subject
from etrier.engine.job import Job
from etrier.foundations.parts import finite
from etrier.model.column import Column, ColumnSection
from etrier.model.derived_foundation import FoundationOutput
from etrier.model.footing import Foundation, TieBeam
from etrier.model.forces import UNMAPPED, DerivedForce, Force, Situation
from etrier.model.wall import Wall

Pair = tuple[float | None, float | None]
_UNKNOWN: Pair = (None, None)
_SEISMIC = ("accidental", "second_kind")


def standing_on(job: Job) -> dict[str, list[Subject]]:
    """For each foundation, the elements that rest on it, in an order that no change disturbs."""
    elements = job.model.elements
    found: dict[str, list[Subject]] = {
        name: [] for name, element in elements.items() if isinstance(element, Foundation)
    }
    for name in sorted(elements) if found else ():
        for below in {one.element for one in getattr(elements[name], "rests_on", ())}:
            if below in found:
                found[below].append(job.subject(name))
    return found


def uprights(carried: Sequence[Subject]) -> list[Subject]:
    return [one for one in carried if isinstance(one.element, Column | Wall)]


def section_sides(section: ColumnSection | None) -> Pair:
    """In the plane of M, then of My. A circle gives the square of the same perimeter."""
    if section is None:
        return _UNKNOWN
    scale = math.pi / 4 if section.round else 1
    return section.depth * scale, section.width * scale


def sides(member: Any) -> Pair:
    if isinstance(member, Wall):
        return member.length, member.thickness
    return section_sides(member.section)


def _given(member: Subject) -> Sequence[Force]:
    return getattr(member.element, "forces", ())


def at_foot(member: Subject) -> list[Force]:
    """Of the stations given for a combination, the foot is the one that carries the most."""
    given = _given(member)
    most: dict[tuple[str, float | None], float] = defaultdict(lambda: -math.inf)
    for row in given:
        key = row.combination, row.station
        most[key] = max(most[key], -math.inf if row.N is None else row.N)
    top: dict[str, float] = defaultdict(lambda: -math.inf)
    for (combination, _), force in most.items():
        top[combination] = max(top[combination], force)
    return [
        row
        for row in given
        if None in (row.N, row.station)
        or (row.N or 0) < 0
        or most[row.combination, row.station] == top[row.combination]
    ]


def _copied(base: Foundation, member: Subject) -> Iterator[DerivedForce]:
    turned = base.is_across(member.element, alone=True)
    for row in at_foot(member):
        fields: dict[str, Any] = dict(row) | {"station": None, "position": None}
        if turned:
            fields |= {"M": row.My, "V": row.Vy, "My": row.M, "Vy": row.V}
        yield DerivedForce.model_construct(**fields, source=f"elements.{member.owner}.forces")


def _place(base: Foundation, member: Any) -> Pair:
    if base.at is None or getattr(member, "at", None) is None:
        return _UNKNOWN
    x, y = member.at.x - base.at.x, member.at.y - base.at.y
    return (y, x) if base.direction == "y" else (x, y)


def edge_gaps(base: Foundation, member: Any) -> Pair:
    """From a member's faces to the nearest edges of a rectangular base, in the member's axes."""
    (x, y), (a, b) = _place(base, member), sides(member)
    if x is None or y is None or a is None or b is None or not (base.length and base.width):
        return _UNKNOWN
    reach = base.length / 2 - abs(x), base.width / 2 - abs(y)
    if member.direction is None:
        a = b = max(a, b)
    along_a, along_b = reach[::-1] if base.is_across(member, alone=False) else reach
    return max(along_a - a / 2, 0.0), max(along_b - b / 2, 0.0)


def _gravity(member: Subject) -> float | None:
    loads = member.derived.loads
    if loads and loads.G_static is not None and loads.Q_static is not None:
        return loads.G_static + loads.Q_static
    service = (row.N for row in at_foot(member) if row.situation in ("sls", "first_kind"))
    return max((force for force in service if force is not None), default=None)


def _offset(base: Foundation, carried: Sequence[Subject]) -> Pair:
    """Where the gravity load bears. One member is taken as centred; several never are."""
    members = uprights(carried)
    if base.offset:
        return base.offset.x, base.offset.y
    places = [_place(base, one.element) for one in members]
    if len(members) < 2:
        if not members or places[0] == _UNKNOWN:
            return 0.0, 0.0
        # With no direction of its own, the base turns with its member.
        across = base.direction is None and getattr(members[0].element, "direction", None) == "y"
        return places[0][::-1] if across else places[0]
    loads = [_gravity(one) for one in members]
    if _UNKNOWN in places or None in loads or (total := math.fsum(n or 0 for n in loads)) <= 0:
        return _UNKNOWN
    x, y = (
        math.fsum(
            (load or 0) * (place[axis] or 0) for load, place in zip(loads, places, strict=True)
        )
        / total
        for axis in (0, 1)
    )
    return x, y


def _bounds(rows: Sequence[Force], field: str) -> tuple[float, float]:
    values = [getattr(row, field) for row in rows]
    return (min(values), max(values)) if values and None not in values else (math.nan, math.nan)


def _summed(base: Foundation, carried: Sequence[Subject], offset: Pair) -> Iterator[DerivedForce]:
    """The members' rows added by combination. Their moments add as if all had the same sign."""
    members = uprights(carried)
    by_member: list[dict[tuple[str, Situation], list[Force]]] = [defaultdict(list) for _ in members]
    for rows, member in zip(by_member, members, strict=True):
        for row in at_foot(member):
            rows[row.combination, row.situation].append(row)
    # A ground beam's given forces do not say what it hands down.
    whole = all(one in members or not _given(one) for one in carried)
    for key in sorted({key for rows in by_member for key in rows}):
        low = high = 0.0 if whole else math.nan
        sums = dict.fromkeys(("M", "V", "My", "Vy"), 0.0)
        lever = [0.0, 0.0]
        for rows, member in zip(by_member, members, strict=True):
            least, most = _bounds(rows[key], "N")
            low, high = low + least, high + most
            turned = base.is_across(member.element, alone=False)
            for field, source in zip(sums, ("My", "Vy", "M", "V") if turned else sums, strict=True):
                sums[field] += max(map(abs, _bounds(rows[key], source)))
            for axis, at in enumerate(_place(base, member.element)):
                centre = offset[axis]
                arm = math.nan if at is None or centre is None else at - centre
                # Without positions, a given offset places the gravity load and nothing else.
                placed = at is None and base.offset and key[1] not in _SEISMIC
                arm = 0.0 if placed or len(members) == 1 else arm
                lever[axis] += (least + most) / 2 * arm
                sums["My" if axis else "M"] += (most - least) / 2 * abs(arm)
        sums["M"], sums["My"] = sums["M"] + abs(lever[0]), sums["My"] + abs(lever[1])
        for force in dict.fromkeys(map(finite, (high, low))):
            fields: dict[str, Any] = {name: finite(value) for name, value in sums.items()}
            yield DerivedForce.model_construct(
                combination=key[0],
                situation=key[1],
                N=force,
                source="the sum of the members that rest on it",
                **fields,
            )


def hand_down(base: Foundation, carried: Sequence[Subject]) -> dict[str, Any]:
    """The derived fields of a foundation. Earlier services have handed down what they derived."""
    members, offset = uprights(carried), _offset(base, carried)
    rows: list[DerivedForce] = []
    others = [one for one in carried if one not in members and _given(one)]
    if len(members) == 1 and (base.forces or not others):
        rows += _copied(base, members[0])
    elif not base.forces:
        rows += _summed(base, carried, offset)
    stem, wall = _UNKNOWN, _UNKNOWN
    if len(members) == 1:
        member = members[0].element
        turned = base.is_across(member, alone=True)
        stem = sides(member)[::-1] if turned else sides(member)
        wall = stem if isinstance(member, Wall) and not turned else wall
    if column := getattr(base, "column", None):
        stem = section_sides(column)
    output = FoundationOutput.model_construct(
        members=len(members),
        seismic_given=any(row.situation in _SEISMIC for row in (*base.forces, *rows)),
        columns=len(members) + len(getattr(base, "columns", ())) or None,
        stem_x=stem[0],
        stem_y=stem[1],
        wall_length=wall[0],
        wall_thickness=stem[1],
        offset_x=offset[0],
        offset_y=offset[1],
    )
    return {"forces": rows, "foundation": output}


def tied_load(job: Job, beam: TieBeam) -> FoundationOutput:
    """The greatest load on the points that a beam ties, in any combination."""
    tied = [job.subject(name).forces for name in beam.ties]
    loads = [None if row.situation == UNMAPPED else row.N for rows in tied for row in rows]
    known = tied and all(tied) and None not in loads
    return FoundationOutput.model_construct(
        tied_load=max(abs(load or 0) for load in loads) if known else None
    )
