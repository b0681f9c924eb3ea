"""A rule's table, from its rows in the rule or from a CSV file beside it."""

from __future__ import annotations

import csv
import math
import re
from functools import lru_cache
from pathlib import Path

from clausewise.documents import Place
from clausewise.errors import InputError, Rejected, suggest
from clausewise.language.name_patterns import check_patterns
from clausewise.language.tables import Table
from clausewise.rulebook.formats.rules import TableSpec
from clausewise.text_files import read_text
from clausewise.units import Unit, parse_quantity, parse_unit


def read_table(symbol: str, unit: Unit, spec: TableSpec, place: Place) -> Table:
    heads = spec.columns or spec.up_to
    if len(spec.by) != 1 + bool(heads) or (spec.columns and spec.up_to):
        fix = "Write `by: key` for one key, or `by: [row, column]` with either `columns` or `up_to`."
        raise (place / "by").error("The keys do not match the columns.", fix)
    with (place / "up_to").reading():
        band_unit = parse_unit(spec.up_to[0].lstrip("0123456789. *")) if spec.up_to else None
        band_limits = [parse_quantity(limit, band_unit) for limit in spec.up_to if band_unit]
        if band_limits != sorted(set(band_limits)):
            raise Rejected("The bands must rise.", "List their upper limits from the least.")
    rows: dict[str, list[float]] = {}
    width = max(1, len(heads))
    for name, entries in (_file_rows(spec, place) if spec.file else spec.rows).items():
        try:
            if len(entries) != width:
                raise Rejected(f"This row needs {width} entries.", "Write - where there is none.")
            rows[name] = [math.nan if entry == "-" else _entry(entry, unit) for entry in entries]
        except Rejected as rejected:
            raise InputError((place / "rows" / name).rejection(rejected)) from None
    try:
        check_patterns(spec.unlisted)
    except re.error as error:
        raise (place / "unlisted").error(f"{error}.", "Write a regular expression.") from None
    return Table(symbol, unit, rows, spec.columns, spec.up_to, band_limits, band_unit, spec.unlisted)


def _entry(text: str, unit: Unit) -> float:
    """A catalogue has thousands of plain numbers, which need not go the slow way."""
    return float(text) * unit.size if re.fullmatch(r"\d{1,9}(\.\d+)?", text, re.ASCII) else parse_quantity(text, unit)


def _file_rows(spec: TableSpec, place: Place) -> dict[str, list[str]]:
    head, *rows = _csv_rows(read_text((place.document.folder or Path()) / spec.file)) or [[]]
    if spec.column not in head:
        raise (place / "column").error(f"{spec.file} has no such column.", suggest(spec.column, head))
    column = head.index(spec.column)
    return {row[0]: row[column : column + 1] for row in rows}


@lru_cache(maxsize=8)
def _csv_rows(text: str) -> list[list[str]]:
    return list(csv.reader(line[:10_000] for line in text.splitlines() if line.strip() and not line.startswith("#")))
