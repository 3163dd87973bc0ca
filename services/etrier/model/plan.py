"""Positions and sizes in plan, and values that are given for each direction."""

from typing import Annotated, Any, Literal

from pydantic import GetJsonSchemaHandler, model_validator

from etrier.model.fields import Choice, Fraction, Load, Measure, Part

Axis = Annotated[Literal["x", "y"], Choice()]
Coordinate = Annotated[float, Measure("m", -500, 500)]
Side = Annotated[float, Measure("m", 1, 500)]
Period = Annotated[float, Measure("s", 0, 20)]
Inertia = Annotated[float, Measure("m4", 1e-6, 1e6)]
Sway = Annotated[float, Measure("m", -2, 2, shown="mm")]
_Ratio = Annotated[float, Measure("", 0.01, 5)]
_Stiffness = Annotated[float, Measure("kN/m", 100, 1e11)]
_Drift = Annotated[float, Measure("", 0, 0.1, shown="%")]
_Shear = Annotated[float, Measure("kN", 0.01, 1e7)]


class Point(Part):
    """Measured from the corner of the rectangle that holds the plan."""

    x: Coordinate
    y: Coordinate


class Sides(Part):
    x: Side
    y: Side


class Plan(Sides):
    """The rectangle that holds the building."""

    centre: Point | None = None  # of mass, for storeys that give none
    reentrant: Fraction | None = None  # the deepest recess or projection, over that side
    openings: Fraction | None = None  # the area of a floor's openings, over the floor's


class Ratios(Part):
    """One number serves both directions."""

    x: _Ratio | None = None
    y: _Ratio | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_number(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Part) else {"x": value, "y": value}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": ["number", "string"]}]}


class Periods(Part):
    x: Annotated[float, Measure("s", 0.01, 20)] | None = None
    y: Annotated[float, Measure("s", 0.01, 20)] | None = None


class Shears(Part):
    x: _Shear | None = None
    y: _Shear | None = None


class Shares(Part):
    x: Fraction | None = None
    y: Fraction | None = None


class Sways(Part):
    x: Sway | None = None
    y: Sway | None = None


class Drifts(Part):
    x: _Drift | None = None
    y: _Drift | None = None


class Inertias(Part):
    """Against a force along x, and along y."""

    x: Inertia
    y: Inertia


class Stiffnesses(Part):
    x: _Stiffness
    y: _Stiffness


class Mass(Point):
    weight: Load
