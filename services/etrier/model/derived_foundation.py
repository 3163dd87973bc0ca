"""What the foundations service works out for rules to read. None is unknown."""

from typing import Annotated

from etrier.model.fields import Length, Load, Measure, Part, Supply, Thickness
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
    k_h: _Factor = 0.0
    k_v: _Factor = 0.0


class FoundationOutput(Part):
    columns: int = 0  # how many rest on it
    walls: int = 0
    # The sides of what stands on it, along its length and along its width.
    stem_x: Annotated[Thickness | None, Supply("column")] = None
    stem_y: Annotated[Thickness | None, Supply("column")] = None
    wall_length: Annotated[Length | None, Supply("length")] = None
    wall_thickness: Annotated[Thickness | None, Supply("wall_thickness")] = None
    offset_x: _Offset = None
    offset_y: _Offset = None
    tied_load: Annotated[Load | None, Supply("ties")] = None
    cases: tuple[EarthCase, ...] = ()
