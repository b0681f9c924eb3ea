"""What every format is built from."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

FORMAT = "1"

# A list of words, or one word alone.
Words = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


def about(description: str, default: Any = None, **options: Any) -> Any:
    """An optional key, with the description that an editor shows."""
    return Field(default, description=description, **options)


class Spec(BaseModel):
    """A section of a file. An unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
