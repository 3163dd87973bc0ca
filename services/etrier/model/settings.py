"""What `defaults` may hold, and any element may override."""

from typing import Annotated, Literal

from etrier.model.durability import EurocodeSettings
from etrier.model.fields import Choice, Cover, Measure, Name, Ref

SteelName = Annotated[Name, Ref(("steel",), to="materials")]


class Settings(EurocodeSettings):
    """Every field defaults to None: not said here."""

    concrete: Annotated[Name, Ref(("concrete",), to="materials")] | None = None
    steel: SteelName | None = None
    link_steel: SteelName | None = None
    cracking: Annotated[Literal["low", "harmful", "very_harmful"], Choice()] | None = None
    construction_joint: bool | None = None
    early_loading: (
        Annotated[Literal["none", "before_90_days", "before_28_days"], Choice()] | None
    ) = None
    loading_age: Annotated[float, Measure("", 1, 28)] | None = None  # days, when before 28
    load_duration: (
        Annotated[Literal["over_24_hours", "1_to_24_hours", "under_1_hour"], Choice()] | None
    ) = None
    cover: Cover | None = None  # to the outermost bar, which is the link where there is one
    environment: Annotated[Literal["indoor", "exposed", "marine"], Choice()] | None = None
