"""An analysis program's export, as members' forces in one sign convention."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.errors import InputError, listed
from clausewise.language.arrays import Array
from clausewise.studies.batch.columns import Block, Codes, Columns, Head, plain
from clausewise.studies.batch.grids import Grid
from clausewise.studies.batch.layout import SHEET, UNITS, Layout, Options, recognised, shipped_layouts
from clausewise.studies.batch.ledger import Ledger
from clausewise.units import NO_UNIT


@dataclass
class Export:
    """Tension and a sagging moment are positive, and a shear is the rise of its moment along the member."""

    layout: Layout
    ledger: Ledger
    # The names by which each member can be picked, the full one first. Each case's name.
    members: list[list[str]]
    cases: list[str]
    # For each row.
    member: Array
    case: Array
    at_start: Array
    at_end: Array
    unfactored: Array
    envelope: Array
    broken: Array
    # A row whose member or place along it cannot be read might be any joint's.
    unplaced: Array
    forces: Mapping[str, Array]
    taken: dict[str, str]
    warnings: list[str]


class _Reader:
    def __init__(self, options: Options) -> None:
        self.options, self.layout = options, options.layout
        self.ledger, self.members, self.cases, self.nodes = Ledger(), Codes(), Codes(), Codes()
        self.parts: dict[str, list[Array]] = {}
        self.units: dict[str, str] = {}
        self.last: dict[str, str] = {}

    def _is_header(self, heads: list[Head]) -> bool:
        return self.layout.fits(heads) if self.layout else recognised(heads) is not None

    def read(self, grid: Grid) -> bool:
        """False if the grid holds no table in the layout."""
        columns = Columns(grid, self._is_header, self.options.decimal)
        layout = self.layout = self.layout or recognised(columns.heads)
        if not columns.heads or layout is None:
            return False
        at, self.last = layout.columns(columns.heads), {}
        needed = [*(title.lstrip("-") for title in layout.forces.values()), *filter(None, [layout.position])]
        if missing := [title for title in needed if plain(title) not in at]:
            raise InputError(
                grid.fault(columns.header_row, f"The table has no column {listed(missing)}.", "Export every force.")
            )
        forces = {name: at[plain(title)] for name, title in layout.forces.items()}
        units = {
            name: columns.unit(index, UNITS[name], self.options.units, required=True) for name, index in forces.items()
        }
        self.units |= {name: unit.text for name, unit in units.items()}
        for block in columns.blocks():
            columns.settle_decimal(block, list(forces.values()))
            found = self._keys(layout, block, self._texts(layout, block, at, grid.sheet), grid)
            if layout.position:
                # Only the order of positions matters, so they need no unit.
                found["position"] = columns.numbers(block, at[plain(layout.position)], NO_UNIT)
            found |= {name: columns.numbers(block, index, units[name]) for name, index in forces.items()}
            for name, values in found.items():
                self.parts.setdefault(name, []).append(values)
            self.ledger.enter(block, grid.sheet)
        return True

    def _texts(self, layout: Layout, block: Block, at: dict[str, int], sheet: str) -> dict[str, Sequence[str]]:
        count = len(block.numbers)
        texts: dict[str, Sequence[str]] = {title: block.columns[index] for title, index in at.items()}
        named = re.search(layout.case_in_sheet_name, sheet) if layout.case_in_sheet_name else None
        texts[SHEET] = [named[named.lastindex or 0] if named else sheet] * count
        for title, names in layout.split.items():
            pieces = [
                [*cell.split("/", len(names) - 1), *[""] * len(names)] for cell in texts.get(plain(title), [""] * count)
            ]
            texts |= {plain(name): [row[index].strip() for row in pieces] for index, name in enumerate(names)}
        for title in filter(texts.__contains__, map(plain, layout.fill_down)):
            filled = []
            for cell in texts[title]:
                self.last[title] = cell.strip() or self.last.get(title, "")
                filled.append(self.last[title])
            texts[title] = filled
        return texts

    def _keys(self, layout: Layout, block: Block, texts: dict[str, Sequence[str]], grid: Grid) -> dict[str, Array]:
        count = len(block.numbers)

        def cells(titles: Iterable[str]) -> list[Sequence[str]]:
            return [texts.get(plain(title), [""] * count) for title in titles]

        def matching(patterns: Mapping[str, str]) -> Array:
            found = np.zeros(count, bool)
            for column, pattern in zip(cells(patterns), patterns.values(), strict=True):
                verdicts = {cell: bool(re.search(pattern, cell.strip(), re.IGNORECASE)) for cell in set(column)}
                found |= np.fromiter(map(verdicts.__getitem__, column), bool, count)
            return found

        member = self.members.encode(cells(layout.member), count)
        nameless = np.isin(member, [code for key, code in self.members.index.items() if not any(key)])
        for index in np.flatnonzero(nameless).tolist():
            block.faults[index] = grid.fault(
                block.numbers[index], "This row names no member.", "Fill it in, or delete the row."
            )
        return {
            "member": member,
            "nameless": nameless,
            "node": self.nodes.encode(cells(filter(None, [layout.node])), count),
            "case": self.cases.encode(cells([SHEET] if layout.case_in_sheet_name else layout.case), count),
            "unfactored": matching(layout.unfactored),
            "envelope": matching(layout.envelope),
        }

    def export(self, warnings: list[str]) -> Export:
        layout = self.layout
        assert layout is not None
        rows = {name: np.concatenate(self.parts.pop(name)) for name in list(self.parts)}
        at_start, at_end = _ends(layout, rows, len(self.members.index))
        signs = {
            name: -1 if title.startswith("-") != (name in self.options.flip) else 1
            for name, title in layout.forces.items()
        }
        turned = np.where(at_start, 1, -1) if layout.turns_at_end else 1
        said = ", ".join(
            f"{name} = {'-' * (sign < 0)}{layout.forces[name].lstrip('-')}" for name, sign in signs.items()
        )
        said += ", all turned at the far end" * layout.turns_at_end
        ends = "; a member starts at its first node in the table" if layout.node and not layout.position else ""
        return Export(
            layout,
            self.ledger,
            [_names(layout, key) for key in self.members.index],
            [" ".join(filter(None, key)) for key in self.cases.index],
            *(
                rows["member"],
                rows["case"],
                at_start,
                at_end,
                rows["unfactored"],
                rows["envelope"],
                self.ledger.close(),
            ),
            rows["nameless"] | np.isnan(rows.get("position", 0.0)),
            {name: rows.pop(name) * (sign * turned) for name, sign in signs.items()},
            {
                "layout": layout.name,
                "units": ", ".join(dict.fromkeys(self.units.values())),
                "signs": f"tension and sagging positive: {said}{ends}",
            },
            warnings,
        )


def _names(layout: Layout, key: tuple[str, ...]) -> list[str]:
    short = [
        cell
        for title, cell in zip(layout.member, key, strict=True)
        if cell and title in (layout.known_as or layout.member)
    ]
    return list(dict.fromkeys(["/".join(filter(None, key)), *short]))


def _ends(layout: Layout, rows: dict[str, Array], members: int) -> tuple[Array, Array]:
    member = rows["member"]
    if layout.position:
        least, greatest = np.full(members, np.inf), np.full(members, -np.inf)
        np.fmin.at(least, member, rows["position"])
        np.fmax.at(greatest, member, rows["position"])
        return rows["position"] == least[member], rows["position"] == greatest[member]
    at_start = rows["node"] == rows["node"][np.unique(member, return_index=True)[1]][member]
    return at_start, ~at_start if layout.node else at_start


def read_export(grids: Iterable[Grid], options: Options) -> Export:
    reader, warnings, file = _Reader(options), [], ""
    for grid in grids:
        file = grid.file
        if not reader.read(grid) and grid.sheet:
            warnings.append(f"The sheet {grid.sheet} was passed over: it has no table of member forces.")
    if not reader.ledger.read:
        layouts = [reader.layout] if reader.layout else shipped_layouts().values()
        headers = "; ".join(f"{layout.name}: {', '.join(layout.recognise)}" for layout in layouts)
        fix = f"It needs rows under one of these headers. {headers}. For another program, give --layout FILE."
        raise InputError(Grid(file, "", iter(())).fault(0, "No member forces were found.", fix))
    return reader.export(warnings)
