"""What the caller says about a table, in place of what it says itself."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from clausewise.errors import Rejected, bad_input, quoted, suggest
from clausewise.studies.batch.layout import COMPONENTS, Layout
from clausewise.units import FORCE, LENGTH, Unit, parse_unit

_DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Options:
    layout: Layout | None
    units: Sequence[Unit]
    flip: Sequence[str]
    decimal_mark: str
    ignore: Sequence[str]


def read_options(
    layout: Layout | None, units: str | None, flip: Sequence[str], decimal: str | None, ignore: Sequence[str]
) -> Options:
    for name in flip:
        _check_choice(name, COMPONENTS, "--flip")
    if decimal:
        _check_choice(decimal, _DECIMAL_MARKS, "--decimal")
    return Options(layout, _units(units or ""), flip, _DECIMAL_MARKS[decimal] if decimal else "", ignore)


def _check_choice(word: str, choices: Collection[str], option: str) -> None:
    if word not in choices:
        raise bad_input(f"{quoted(word)} is not one of the choices.", suggest(word, choices), file=option)


def _units(typed: str) -> list[Unit]:
    """A force and a length give the moment's unit, unless that is given too."""
    try:
        units = [parse_unit(text) for text in typed.split(",") if text.strip()]
        force, length = (next((one.text for one in units if one.dimension == kind), "") for kind in (FORCE, LENGTH))
        return [*units, parse_unit(f"{force}*{length}")] if force and length else units
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix, file="--units") from None
