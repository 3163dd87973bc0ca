"""What a service is started with."""

from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    nats: str = field(repr=False)  # one URL, or several with commas between
    data: Path
    database: str | None = field(default=None, repr=False)
    rules: tuple[Path, ...] = ()
