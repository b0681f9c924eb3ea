"""A design: its type under its annex, and the values that its file gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from clausewise.documents import Document
from clausewise.errors import Fault
from clausewise.language.arrays import Array
from clausewise.rulebook.model import Model


@dataclass(eq=False)
class Design:
    model: Model
    document: Document
    # By node id, in N and mm: the inputs, and where each was stated rather than defaulted.
    values: dict[str, Array] = field(default_factory=dict)
    stated: dict[str, Array] = field(default_factory=dict)
    parameters: dict[str, Array] = field(default_factory=dict)
    # The axes whose length the inputs set, and the names of their elements where they have any.
    sizes: dict[str, int] = field(default_factory=dict)
    labels: dict[str, list[str]] = field(default_factory=dict)
    # The keys that the file gives, groups included.
    keys: set[str] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    # The ids of the inputs that those faults leave without a value.
    faulty: set[str] = field(default_factory=set)

    def text(self, key: str) -> str:
        """A top-level text such as `name` or `job`."""
        value = self.document.data.get(key)
        return value if isinstance(value, str) else ""

    @property
    def name(self) -> str:
        return self.text("name") or Path(self.document.name).stem or self.model.connection.name
