"""The entries of a member's `loads`. `g` and `q` take the unit that suits the member."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from etrier.errors import BadValue
from etrier.model.buildup import Occupancy, Stage, Substance
from etrier.model.fields import AreaLoad, LineLoad, Load, Measure, Name, Part, Ref
from etrier.text import Text

Distance = Annotated[float, Measure("m", 0, 100)]
Increase = Annotated[float, Measure("", 0, 0.5, shown="%")]
_Breadth = Annotated[float, Measure("m", 0.01, 50)]


class Item(Part):
    """What all entries share. Capital G and Q are concentrated, in kN."""

    # Each field on the left means nothing without one of those on the right.
    needs: ClassVar[dict[str, tuple[str, ...]]] = {}
    # Fields that cannot stand in one entry, since it would be unclear what goes with what.
    rivals: ClassVar[tuple[tuple[str, ...], ...]] = ()

    name: Name | None = None
    buildup: Annotated[Name, Ref(("buildup",))] | None = None
    occupancy: Occupancy | None = None
    stage: Stage = "finish"
    continuity: Increase = 0.0

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        given = {name for name, value in self if value is not None}
        for name, wanted in self.needs.items():
            if name in given and given.isdisjoint(wanted):
                words = " / ".join(wanted)
                raise BadValue(Text(f"{name} needs {words}", f"{name} demande {words}"))
        met = [min(given & set(group)) for group in self.rivals if given & set(group)]
        if len(met) > 1:
            raise BadValue(
                Text(
                    f"{met[0]} and {met[1]} cannot share an entry",
                    f"{met[0]} et {met[1]} ne vont pas dans la même ligne",
                ),
                Text("write one entry for each", "écrivez une ligne pour chacun"),
            )
        if not met and "occupancy" not in given:
            raise BadValue(Text("this entry holds no load", "cette ligne ne porte aucune charge"))
        return self


class LineItem(Item):
    """On a beam, a joist, a wall or a parapet. A build-up acts over `width` or `height`."""

    needs = {  # noqa: RUF012
        "buildup": ("width", "height"),
        "occupancy": ("width", "q", "Q"),
        "width": ("buildup", "occupancy"),
        "height": ("buildup",),
        "material": ("area",),
        "area": ("material",),
        "at": ("G", "Q"),
        "start": ("end",),
        "end": ("start",),
    }
    rivals = (("g", "q"), ("G", "Q"), ("width",), ("height",), ("material",))

    g: LineLoad | None = None
    q: LineLoad | None = None
    width: _Breadth | None = None
    height: _Breadth | None = None
    material: Substance | None = None
    area: Annotated[float, Measure("m2", 0.0001, 10)] | None = None  # of the cross-section
    start: Distance | None = None
    end: Distance | None = None
    G: Load | None = None
    Q: Load | None = None
    at: Distance | None = None

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.start is None or self.end is None:
            return self
        if self.G is not None or self.Q is not None:
            raise BadValue(Text("G and Q are placed by `at`", "G et Q se placent par `at`"))
        if self.start >= self.end:
            raise BadValue(Text("start must come before end", "start doit précéder end"))
        return self


class AreaItem(Item):
    """On a floor. `line_g` and `line_q` run parallel to the supports, as a balcony's wall does."""

    needs = {  # noqa: RUF012
        "line_g": ("at",),
        "line_q": ("at",),
        "at": ("G", "Q", "line_g", "line_q"),
        "feet": ("G", "Q"),
    }
    rivals = (("g", "q"), ("buildup",), ("G", "Q"), ("line_g", "line_q"))

    g: AreaLoad | None = None
    q: AreaLoad | None = None
    line_g: LineLoad | None = None
    line_q: LineLoad | None = None
    G: Load | None = None
    Q: Load | None = None
    at: Distance | None = None
    feet: Annotated[int, Field(ge=1, le=100, strict=True)] | None = None  # that share G and Q


class AxialItem(Item):
    """On a column or a foundation. A build-up acts over `area`."""

    needs = {  # noqa: RUF012
        "buildup": ("area",),
        "occupancy": ("area", "q"),
        "area": ("buildup", "occupancy"),
    }
    rivals = (("g", "q"), ("area",))

    g: Load | None = None
    q: Load | None = None
    area: Annotated[float, Measure("m2", 0.01, 10_000)] | None = None
