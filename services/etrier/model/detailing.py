"""What reinforced members share: laps, anchorages, and helpers for their bars."""

import math
from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import Reinforcement
from etrier.model.element import Member
from etrier.model.fields import Measure, Part, Spacing
from etrier.text import Text

Area = Annotated[float, Measure("m2", shown="cm2")]
Count = Annotated[float, Measure("")]
BarLength = Annotated[float, Measure("m", 0.03, 5, shown="cm")]


def diameters(*bars: Reinforcement) -> list[float]:
    """Every counted bar's diameter, largest first."""
    sizes = [group.diameter for one in bars for group in one.groups for _ in range(group.number)]
    return sorted(sizes, reverse=True)


def closest(*meshes: Reinforcement) -> float:
    """The least mean spacing, with the groups of a mesh side by side; infinite with no bars."""
    densities = (sum(g.number / (g.spacing or math.inf) for g in one.groups) for one in meshes)
    return min((1 / density for density in densities if density), default=math.inf)


def require_below(part: Part, limit: str, *names: str) -> None:
    most = getattr(part, limit)
    for name in names:
        if most is not None and (getattr(part, name) or 0) >= most:
            raise BadValue(
                Text(f"{name} must be less than {limit}", f"{name} doit être inférieur à {limit}")
            )


class Anchorage(Part):
    length: BarLength  # from the face of the support to the end of the bar, or the back of its hook
    hooked: bool = False


class Detailed(Member):
    """Laps and anchorages are those of the largest main bars, and are checked when given."""

    punched: ClassVar[bool] = False

    lap: BarLength | None = None
    lap_gap: Spacing | None = None  # between the axes of lapped bars that do not touch
    anchorage: Anchorage | None = None

    @model_validator(mode="after")
    def _has_no_stray_force(self) -> Self:
        # Analysis programs call the axial force P; here it would be ignored.
        if not self.punched and any(row.P for row in self.forces):
            raise BadValue(
                Text("P is a point load on a slab", "P est une charge ponctuelle sur une dalle"),
                Text(
                    "the axial force is N, positive in compression",
                    "l'effort normal est N, positif en compression",
                ),
            )
        return self
