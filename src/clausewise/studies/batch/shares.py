"""A table's rows, shared out among the joints that are to be checked for them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from clausewise.engine.joint import Joint
from clausewise.language.arrays import Array
from clausewise.studies.batch.ledger import Ledger


@dataclass
class Share:
    """Some of a table's rows, as loads for one design."""

    joint: Joint
    rows: Array
    loads: Mapping[str, Array]


@dataclass
class Assignment:
    """All that one named joint is to be checked for."""

    name: str
    shares: list[Share]
    # Whether a row that it should take could not be read.
    has_gaps: bool = False
    warnings: list[str] = field(default_factory=list)


@dataclass
class Reading:
    """A table, shared out."""

    ledger: Ledger
    assignments: list[Assignment]
    case_of: Callable[[int], str]
    member_of: Callable[[int], str]
    # The layout, units and signs that were taken.
    taken: dict[str, str]
    warnings: list[str]
    # The design files that were read, which no output may replace.
    inputs: list[str] = field(default_factory=list)
