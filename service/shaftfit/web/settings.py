"""How the operator sets the service up."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    data: Path | None = None
    prices: Path | None = None
    allowed_origins: tuple[str, ...] = ()
    """The sites that may call the API from a browser, and embed or frame the widget."""
