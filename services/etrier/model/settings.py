"""What `defaults` may hold, and any element may override."""

from typing import Annotated, Literal

from etrier.model.durability import EurocodeSettings
from etrier.model.fields import Choice, Cover, Name, Ref

_Steel = Annotated[Name, Ref(("steel",), to="materials")]


class Settings(EurocodeSettings):
    """Every field defaults to None: not said here."""

    concrete: Annotated[Name, Ref(("concrete",), to="materials")] | None = None
    steel: _Steel | None = None
    link_steel: _Steel | None = None
    cracking: Annotated[Literal["low", "harmful", "very_harmful"], Choice()] | None = None
    construction_joint: bool | None = None
    early_loading: (
        Annotated[Literal["none", "before_90_days", "before_28_days"], Choice()] | None
    ) = None
    cover: Cover | None = None
