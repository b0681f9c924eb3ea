"""What the caller says about a table, in place of what it says itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from clausewise.errors import Rejected, bad_input, quoted, suggest
from clausewise.studies.batch.layout import COMPONENTS, Layout
from clausewise.studies.tables.figures import decimal_mark_called
from clausewise.units import FORCE, LENGTH, Unit, parse_unit


@dataclass(frozen=True)
class Options:
    layout: Layout | None
    units: Sequence[Unit]
    flip: Sequence[str]
    decimal_mark: str
    # The columns and sheets to pass over.
    ignore: Sequence[str]
    # For a load or a component, the title of the column that holds it. A leading minus turns its sign.
    columns: Mapping[str, str]


def read_options(
    layout: Layout | None,
    units: str | None,
    flip: Sequence[str],
    decimal: str | None,
    ignore: Sequence[str],
    columns: Mapping[str, str],
) -> Options:
    for name in flip:
        if name not in COMPONENTS:
            raise bad_input(f"{quoted(name)} is not one of the choices.", suggest(name, COMPONENTS), file="--flip")
    return Options(layout, _units(units or ""), flip, decimal_mark_called(decimal), ignore, columns)


def _units(typed: str) -> list[Unit]:
    """A force and a length give the moment's unit, unless that is given too."""
    try:
        units = [parse_unit(text) for text in typed.split(",") if text.strip()]
        force, length = (next((one.text for one in units if one.dimension == kind), "") for kind in (FORCE, LENGTH))
        return [*units, parse_unit(f"{force}*{length}")] if force and length else units
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix, file="--units") from None
