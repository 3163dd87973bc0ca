"""What the foundations service works out for rules to read. None is unknown."""

from typing import Annotated

from etrier.model.fields import Length, Load, Measure, Part, Supply
from etrier.model.forces import Situation

_Factor = Annotated[float, Measure("")] | None
_Offset = Annotated[Annotated[float, Measure("m")] | None, Supply("offset")]


class EarthCase(Part):
    """One combination on a wall that holds back earth, with the factors that a pack gives it."""

    id: str
    situation: Situation
    codes: tuple[str, ...]
    earth: _Factor
    weight: _Factor
    surcharge: _Factor
    on_heel: _Factor  # of the surcharge that rests on the heel
    overturning: _Factor  # the safety asked for
    sliding: _Factor
    k_h: _Factor = 0.0
    k_v: _Factor = 0.0


class FoundationOutput(Part):
    members: int = 0  # how many columns and walls rest on it
    seismic_given: bool = False  # some seismic rows come from the model, not from a service
    columns: Annotated[int | None, Supply("columns")] = None  # on a raft, when any is known
    # The sides of what stands on it, along its length and along its width.
    stem_x: Annotated[Length | None, Supply("column")] = None
    stem_y: Annotated[Length | None, Supply("column")] = None
    wall_length: Annotated[Length | None, Supply("length")] = None
    wall_thickness: Annotated[Length | None, Supply("wall_thickness")] = None
    offset_x: _Offset = None
    offset_y: _Offset = None
    tied_load: Annotated[Load | None, Supply("ties")] = None
    cases: Annotated[tuple[EarthCase, ...] | None, Supply("codes")] = None
