"""The site: its earthquake, its wind and its soil."""

from typing import Annotated, Any, Literal

from pydantic import GetJsonSchemaHandler, ValidationInfo, field_validator, model_validator

from etrier.model.fields import Choice, Fraction, Load, Measure, Name, Part
from etrier.model.plan import Plan, Ratios, Sides
from etrier.model.soil import Soil

_QualityFactor = Annotated[float, Measure("", 1, 1.7)]
_Factor = Annotated[float, Measure("", 0.5, 2)]


class Regularity(Part):
    plan: bool | None = None
    elevation: bool | None = None


class Quality(Part):
    """The quality factor in each direction, or the criteria that set it: true when observed."""

    x: _QualityFactor | None = None
    y: _QualityFactor | None = None
    bracing_lines: bool | None = None
    redundancy: bool | None = None
    plan_regularity: bool | None = None
    elevation_regularity: bool | None = None
    material_control: bool | None = None
    site_control: bool | None = None
    three_bays: bool | None = None  # RPA 2024, frames
    two_wall_lines: bool | None = None  # RPA 2024, walls

    @model_validator(mode="before")
    @classmethod
    def _from_number(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Quality) else {"x": value, "y": value}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": ["number", "string"]}]}


class Classification(Part):
    """What the editions of the RPA each name or count in their own way."""

    zone: Name | None = None
    group: Name | None = None
    soil: Name | None = None
    system: Name | None = None
    quality: Quality | None = None
    imposed_fraction: Fraction | None = None

    @field_validator("zone", "group", "soil", "system")
    @classmethod
    def _as_the_code_writes_it(cls, name: str | None, field: ValidationInfo) -> str | None:
        if name is None:
            return None
        capitals = "".join(name.upper().split())
        if field.field_name == "zone":
            return capitals.replace("IA", "Ia").replace("IB", "Ib")
        return capitals.lower() if field.field_name == "system" else capitals


class Coefficients1981(Part):
    """Read by the engineer from the tables and charts of RPA 81."""

    A: Annotated[float, Measure("", 0.01, 0.5)] | None = None
    B: Annotated[float, Measure("", 0.1, 1)] | None = None
    D: Ratios | None = None
    ZI: Annotated[float, Measure("", 0.05, 2)] | None = None
    quality: Quality | None = None


class Seismic(Classification):
    damping: Annotated[float, Measure("", 0.005, 0.3, shown="%")] | None = None
    regular: Regularity | None = None
    shear_wave_speed: Annotated[float, Measure("m/s", 30, 4000)] | None = None
    occupants: Annotated[float, Measure("", 0, 1e5)] | None = None
    ductile_fittings: bool | None = None  # partitions and façades that follow the sway
    # For a model that runs under several editions: these override the fields above.
    rpa99: Classification | None = None
    rpa2024: Classification | None = None
    rpa81: Coefficients1981 | None = None


class Wind(Part):
    # EN 1991-1-4
    speed: Annotated[float, Measure("m/s", 10, 70)] | None = None
    terrain: Annotated[Literal["0", "I", "II", "III", "IV"], Choice()] | None = None
    orography: Annotated[float, Measure("", 1, 2)] | None = None
    structural_factor: Ratios | None = None
    force_coefficient: Ratios | None = None
    # NV 65
    pressure: Annotated[float, Measure("kN/m2", 0.3, 3)] | None = None  # normal, at 10 m
    site_factor: _Factor | None = None
    mask_factor: Annotated[float, Measure("", 0.5, 1)] | None = None
    size_factor: Annotated[float, Measure("", 0.5, 1)] | None = None
    drag: Ratios | None = None
    response: Ratios | None = None
    pulsation: Annotated[float, Measure("", 0.1, 0.5)] | None = None
    uplift: Annotated[float, Measure("", 0, 3)] | None = None


class Base(Part):
    """What the building stands on, for overturning and sliding as a whole."""

    depth: Annotated[float, Measure("m", 0, 30)] | None = None  # below the lowest storey
    weight: Load | None = None
    arm: Sides | None = None  # from the weight to the nearer edge


class Site(Part):
    seismic: Seismic | None = None
    wind: Wind | None = None
    soil: Soil | None = None
    plan: Plan | None = None
    base: Base | None = None
