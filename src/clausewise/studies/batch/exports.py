"""An analysis program's export, as members' forces in one sign convention."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.errors import Rejected, bad_input, listed
from clausewise.language.arrays import Array
from clausewise.studies.batch.layout import SHEET, UNITS, Component, Layout, recognised, shipped_layouts
from clausewise.studies.batch.ledger import Ledger
from clausewise.studies.batch.options import Options
from clausewise.studies.batch.tables.columns import Columns, find_columns
from clausewise.studies.batch.tables.grid import Block, Grid
from clausewise.studies.batch.tables.header import Head, plain
from clausewise.studies.batch.tables.texts import Codes
from clausewise.units import NO_UNIT, Unit

# A block's columns of text, by their plain titles.
_Texts = dict[str, Sequence[str]]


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
    nameless: Array
    # A row whose member or place along it cannot be read might be any joint's.
    unplaced: Array
    forces: Mapping[str, Array]
    taken: dict[str, str]
    warnings: list[str]


class _Reader:
    def __init__(self, options: Options) -> None:
        self.options, self.layout = options, options.layout
        self.ledger, self.members, self.cases, self.nodes = Ledger(), Codes(), Codes(), Codes()
        # By what they say of each row, an array for each block.
        self.parts: dict[str, list[Array]] = {}
        self.units: dict[str, Unit] = {}
        # For each column that is filled down, its last cell that was not empty.
        self.above: dict[str, str] = {}

    def _is_header(self, heads: list[Head]) -> bool:
        return self.layout.fits(heads) if self.layout else recognised(heads) is not None

    def read(self, grid: Grid) -> bool:
        """False if the grid holds no table in the layout."""
        columns = find_columns(grid, self._is_header, self.options.decimal_mark)
        if columns is None:
            return False
        layout = self.layout = self.layout or recognised(columns.heads)
        assert layout is not None
        at, self.above = layout.columns(columns.heads), {}
        titles: dict[str, str] = {name: title.lstrip("-") for name, title in layout.forces.items()}
        titles |= {"position": layout.position} if layout.position else {}
        if missing := [title for title in titles.values() if plain(title) not in at]:
            raise grid.error(columns.header.row, f"The table has no column {listed(missing)}.", "Export every force.")
        numeric = {name: at[plain(title)] for name, title in titles.items()}
        for force in layout.forces:
            self.units[force] = columns.unit(numeric[force], UNITS[force], self.options.units, required=True)
        as_text = {index for title, index in at.items() if title in layout.text_titles}
        unused = set(range(len(columns.heads))) - as_text - set(numeric.values())
        for block in columns.blocks(set(numeric.values()) - as_text, unused):
            found = self._keys(layout, columns, block, self._texts(layout, block, at, grid.sheet))
            for name, index in numeric.items():
                # Only the order of positions matters, so they need no unit.
                found[name] = columns.quantities(block, index, self.units.get(name, NO_UNIT))
            for name, values in found.items():
                self.parts.setdefault(name, []).append(values)
            self.ledger.enter(block, grid.sheet)
        return True

    def _texts(self, layout: Layout, block: Block, at: dict[str, int], sheet: str) -> _Texts:
        """Split and filled down as the layout says."""
        texts = {title: block.cells[index] for title, index in at.items() if index in block.cells}
        named = re.search(layout.case_in_sheet_name, sheet) if layout.case_in_sheet_name else None
        texts[SHEET] = [named[named.lastindex or 0] if named else sheet] * len(block)
        for title, names in layout.split.items():
            cells = texts.get(plain(title), [""] * len(block))
            pieces = [[*cell.split("/", len(names) - 1), *[""] * len(names)] for cell in cells]
            texts |= {plain(name): [row[index].strip() for row in pieces] for index, name in enumerate(names)}
        for title in texts.keys() & set(map(plain, layout.fill_down)):
            filled = []
            for cell in texts[title]:
                self.above[title] = cell.strip() or self.above.get(title, "")
                filled.append(self.above[title])
            texts[title] = filled
        return texts

    def _keys(self, layout: Layout, columns: Columns, block: Block, texts: _Texts) -> dict[str, Array]:
        count = len(block)

        def cells(titles: Iterable[str]) -> list[Sequence[str]]:
            return [texts.get(plain(title), [""] * count) for title in titles]

        def matching(patterns: Mapping[str, str]) -> Array:
            found = np.zeros(count, bool)
            for column, pattern in zip(cells(patterns), patterns.values(), strict=True):
                verdicts = {cell: bool(re.search(pattern, cell.strip(), re.IGNORECASE)) for cell in set(column)}
                found |= np.fromiter(map(verdicts.__getitem__, column), bool, count)
            return found

        member = self.members.encode(cells(layout.member), count)
        nameless = member == self.members.index.get(("",) * len(layout.member), -1)
        for index in np.flatnonzero(nameless).tolist():
            columns.reject(block, index, Rejected("This row names no member.", "Fill it in, or delete the row."))
        return {
            "member": member,
            "nameless": nameless,
            "node": self.nodes.encode(cells([layout.node] if layout.node else []), count),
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
        units = ", ".join(dict.fromkeys(unit.text for unit in self.units.values()))
        return Export(
            layout,
            self.ledger,
            members=[_names(layout, key) for key in self.members.index],
            cases=[" ".join(filter(None, key)) for key in self.cases.index],
            member=rows["member"],
            case=rows["case"],
            at_start=at_start,
            at_end=at_end,
            unfactored=rows["unfactored"],
            envelope=rows["envelope"],
            broken=self.ledger.close(),
            nameless=rows["nameless"],
            unplaced=rows["nameless"] | np.isnan(rows.get("position", 0.0)),
            forces={name: rows.pop(name) * (sign * turned) for name, sign in signs.items()},
            taken={"layout": layout.name, "units": units, "signs": _signs_text(layout, signs)},
            warnings=warnings,
        )


def _signs_text(layout: Layout, signs: Mapping[Component, int]) -> str:
    each = [f"{name} = {'-' if sign < 0 else ''}{layout.forces[name].lstrip('-')}" for name, sign in signs.items()]
    if layout.turns_at_end:
        each.append("all turned at the far end")
    ends = "; a member starts at its first node in the table" if layout.node and not layout.position else ""
    return f"tension and sagging positive: {', '.join(each)}{ends}"


def _names(layout: Layout, key: tuple[str, ...]) -> list[str]:
    cells = dict(zip(layout.member, key, strict=True))
    short = [cell for title, cell in cells.items() if cell and title in (layout.known_as or layout.member)]
    return list(dict.fromkeys(["/".join(filter(None, key)), *short]))


def _ends(layout: Layout, rows: dict[str, Array], members: int) -> tuple[Array, Array]:
    """Which rows stand at the start of their member, and which at its end."""
    member = rows["member"]
    if layout.position:
        least, greatest = np.full(members, np.inf), np.full(members, -np.inf)
        np.fmin.at(least, member, rows["position"])
        np.fmax.at(greatest, member, rows["position"])
        return rows["position"] == least[member], rows["position"] == greatest[member]
    first_node = rows["node"][np.unique(member, return_index=True)[1]]
    at_start = rows["node"] == first_node[member]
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
        raise bad_input("No member forces were found.", fix, file=file)
    return reader.export(warnings)
