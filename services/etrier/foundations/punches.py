"""The columns and walls that punch a raft."""

import math
from collections.abc import Iterator, Sequence

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.library import COMMON
from etrier.engine.rulebook import Rulebook
from etrier.foundations.carried import Pair, at_foot, edge_gaps, section_sides, sides, uprights
from etrier.foundations.parts import as_member, finite, made_of
from etrier.model.building import Model
from etrier.model.derived import Derived
from etrier.model.forces import DerivedForce
from etrier.model.punching import Punching, TensionBars
from etrier.model.raft import Punch, Raft, RaftColumn
from etrier.model.slab import SlabBars
from etrier.model.wall import Wall

_UNSAID = RaftColumn.model_construct()


def _rows(name: str, column: RaftColumn, member: Subject | None) -> tuple[DerivedForce, ...]:
    given = [(row, f"columns.{name}.forces") for row in column.forces]
    given += [(row, f"elements.{name}.forces") for row in at_foot(member)] if member else []
    rows = tuple(DerivedForce.model_construct(**dict(row), source=source) for row, source in given)
    return rows + (member.derived.forces if member else ())


def _mean_depth(raft: Raft, bars: SlabBars | None, cover: float | None) -> float | None:
    if raft.d is not None or raft.thickness is None or cover is None or bars is None:
        return raft.d
    return raft.thickness - cover - (0.75 * bars.bottom_x.largest + bars.bottom_y.largest / 4) / 1e3


def _location(gaps: Pair, side: float | None, thickness: float | None) -> str | None:
    """An edge counts when a perimeter that runs out to it could be shorter than a closed one."""
    if side is None or thickness is None or None in gaps:
        return None
    near = sum((gap or 0) < side / 2 + math.pi * thickness for gap in gaps)
    return ("inner", "edge", "corner")[near]


def _through(
    punch: Subject, inner: bool, model: Model, rulebook: Rulebook
) -> Iterator[DerivedForce]:
    """The rows as forces through the slab. At an edge a moment may point either way."""
    (centred,) = Calculator(rulebook, rulebook.codes[COMMON], model, [punch]).rows("Q")
    for row, force in zip(punch.derived.forces, centred, strict=True):
        moved = {"V": row.N} if inner else {"V": finite(force), "M": 0.0, "My": 0.0}
        yield row.model_copy(update={"N": 0.0, "Vy": 0.0, "T": 0.0, **moved})


def punches(
    base: Subject, raft: Raft, carried: Sequence[Subject], model: Model, rulebook: Rulebook
) -> Iterator[Subject]:
    members = {one.owner: one for one in uprights(carried)}
    rib_depth = min((rib.section.h for rib in raft.ribs.values()), default=None)
    on_walls = {one.supports for one in (raft.panels or {}).values()} == {"walls"}
    taken = {*(raft.panels or ()), *raft.ribs, "overhang"}
    for name in sorted({*members, *raft.columns}):
        column, member = raft.columns.get(name, _UNSAID), members.get(name)
        upright = member.element if member else None
        section = column.section or getattr(upright, "section", None)
        a, b = sides(upright) if isinstance(upright, Wall) else section_sides(section)
        gaps = edge_gaps(raft, upright) if upright and raft.area is None else (None, None)
        on_rib = rib_depth is not None and column.on_rib is not False
        punch = made_of(
            raft,
            Punch,
            "raft_column",
            a=a,
            b=b,
            line_support=isinstance(upright, Wall) and (on_rib or on_walls),
            gap_a=gaps[0],
            gap_b=gaps[1],
            location=column.location,
            thickness=rib_depth if on_rib else raft.thickness,
            overhang=raft.overhang.span if raft.overhang else 0.0,
        )
        part = f"{name} (N)" if name in taken else name
        rows = Derived.model_construct(forces=_rows(name, column, member))
        subject = Subject(base.owner, punch, rows, part)
        yield subject
        # Under a rib or a wall the slab fails along a line, which the check of shear covers.
        if on_rib or isinstance(upright, Wall):
            continue
        bars = column.bars or raft.bars
        location = column.location or _location(gaps, a and b and max(a, b), raft.thickness)
        if location == "edge" and section and section.depth > section.width:
            # Either side may face the edge, and the longer one takes more from the perimeter.
            section = section.model_copy(update={"b": section.h, "h": section.b})
        joint = made_of(
            raft,
            Punching,
            "punching",
            location=location,
            column=section,
            d=_mean_depth(raft, bars, model.setting(raft, "cover")),
            bars=bars and TensionBars.model_construct(x=bars.bottom_x, y=bars.bottom_y),
            studs=column.studs,
            beta=column.beta,
        )
        yield as_member(base, part, joint, _through(subject, location == "inner", model, rulebook))
