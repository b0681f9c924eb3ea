"""A table for one design: each column is a key of a load case or of the design."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from clausewise import limits
from clausewise.engine.changes import changed
from clausewise.engine.design_reader import design_for
from clausewise.engine.joint import Joint
from clausewise.errors import InputError, Rejected, bad_input, listed, suggest
from clausewise.language.arrays import Array
from clausewise.rulebook.fields import LOADS
from clausewise.rulebook.model import Model
from clausewise.studies.batch.layout import recognised
from clausewise.studies.batch.ledger import BROKEN, Ledger
from clausewise.studies.batch.options import Options
from clausewise.studies.batch.shares import Assignment, Reading, Share
from clausewise.studies.batch.tables.columns import Columns, find_columns
from clausewise.studies.batch.tables.grid import Block, Grid
from clausewise.studies.batch.tables.header import Head, plain
from clausewise.studies.batch.tables.texts import Codes, Texts
from clausewise.units import Unit

_NAMES = ("name", "case", "loadcase", "combination", "loadcombination", "combo", "lc", "id", "label")
_TOTALS = ("total", "totals", "grandtotal", "sum")
_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks")


@dataclass
class _Roles:
    """The columns by what they hold."""

    loads: dict[str, int] = field(default_factory=dict)
    keys: dict[str, int] = field(default_factory=dict)
    names: list[int] = field(default_factory=list)
    untitled: list[int] = field(default_factory=list)


def _keys_by_title(model: Model) -> dict[str, str]:
    """Every key that a column can set, by its plain title. A load needs no prefix."""
    keys = [key for key, one in model.fields.items() if not one.children and not one.spec.over]
    parameters = [f"parameters.{node.id}" for node in model.nodes.values() if node.is_parameter]
    loads = {plain(key): f"{LOADS}.{key}" for key in model.loads.children}
    return {plain(key): key for key in (*keys, *parameters)} | loads


class _Reader:
    def __init__(self, joint: Joint, options: Options) -> None:
        self.joint, self.options, self.known = joint, options, _keys_by_title(joint.model)
        self.ledger, self.names = Ledger(), Texts()
        self.roles: _Roles | None = None
        self.units: dict[str, Unit] = {}
        # An array for each block: the loads by key, and each row's code among the designs that the table sets.
        self.loads: dict[str, list[Array]] = {}
        self.codes: list[Array] = []
        self.settings = Codes()

    def _key(self, head: Head) -> str:
        return f"{LOADS}.{head.title}" if head.title in self.joint.keys else self.known.get(plain(head.title), "")

    def _roles(self, columns: Columns) -> _Roles:
        roles, faults, ignored = _Roles(), [], {*_REMARKS, *map(plain, self.options.ignore)}
        for index, head in enumerate(columns.heads):
            key = self._key(head)
            group = roles.loads if key.startswith(f"{LOADS}.") else roles.keys
            key = key.removeprefix(f"{LOADS}.")
            if not head.title:
                roles.untitled.append(index)
            elif plain(head.title) in ignored:
                continue
            elif key and key not in group:
                group[key] = index
            elif plain(head.title) in _NAMES:
                roles.names.append(index)
            else:
                message = "This column is given twice." if key else "This is no key of a load case or of the design."
                fix = suggest(head.title, ["name", *self.joint.keys], f"To pass it over, give --ignore '{head.title}'.")
                faults.append(columns.grid.fault(columns.header.row, message, fix, head.title))
        if self.roles and (set(roles.loads), list(roles.keys)) != (set(self.roles.loads), list(self.roles.keys)):
            message = "Its columns are not those of the first sheet."
            faults.append(columns.grid.fault(columns.header.row, message, "Make them alike."))
        if faults:
            raise InputError(*faults)
        return roles

    def _is_header(self, heads: list[Head]) -> bool:
        return bool(recognised(heads) or any(map(self._key, heads)))

    def read(self, grid: Grid) -> bool:
        """False if the grid holds no table of loads."""
        columns = find_columns(grid, self._is_header, self.options.decimal_mark)
        if columns is None:
            return False
        if layout := recognised(columns.heads):
            fix = "Give a schedule in place of the design, to say which members and forces it takes."
            raise grid.error(0, f"This is an export from {layout.name}.", fix)
        roles = self.roles = self._roles(columns)
        for key, index in roles.loads.items():
            self.units[key] = columns.unit(index, self.joint.keys[key].unit, self.options.units, required=False)
        seldom_read = set(range(len(columns.heads))) - {*roles.loads.values(), *roles.keys.values(), *roles.untitled}
        for block in columns.blocks(set(roles.loads.values()), seldom_read):
            _check_untitled(columns, block, roles.untitled)
            for key, index in roles.loads.items():
                self._read_load(columns, block, key, index)
            self.names.extend([block.cells[index] for index in roles.names], len(block))
            if roles.keys:
                self._read_settings(columns, block, roles.keys.values())
            self.ledger.enter(block, grid.sheet)
        return True

    def _read_load(self, columns: Columns, block: Block, key: str, index: int) -> None:
        load = self.joint.keys[key]
        values = columns.quantities(block, index, self.units[key], may_be_empty=load.spec.optional)
        for row in np.flatnonzero(load.out_of_range(values) & ~np.isnan(values)).tolist():
            columns.reject(block, row, Rejected("This is out of range.", "Check its sign."), key)
        self.loads.setdefault(key, []).append(values)

    def _read_settings(self, columns: Columns, block: Block, indices: Iterable[int]) -> None:
        typed = [
            [f"{cell} {columns.heads[index].unit}" if cell.strip() else "" for cell in block.cells[index]]
            for index in indices
        ]
        self.codes.append(self.settings.encode(typed, len(block)))
        if len(self.settings.index) > limits.VARIANTS:
            raise columns.grid.error(0, f"It holds more than {limits.VARIANTS} different designs.", "Split it.")

    def _by_design(self, rows: Array) -> Iterator[tuple[dict[str, str], Array]]:
        """Each set of changes to the design, with the rows that make it."""
        assert self.roles is not None
        if not self.codes:
            yield {}, rows
            return
        codes = np.concatenate(self.codes)[rows]
        ends = np.cumsum(np.bincount(codes, minlength=len(self.settings.index)))[:-1]
        for cells, some in zip(self.settings.index, np.split(rows[codes.argsort(kind="stable")], ends), strict=True):
            yield {key: cell for key, cell in zip(self.roles.keys, cells, strict=True) if cell}, some

    def shares(self, file: str) -> Iterator[Share]:
        ledger, joint = self.ledger, self.joint
        broken = ledger.close()
        ledger.skip(broken, BROKEN)
        loads = {key: np.concatenate(self.loads.pop(key)) for key in list(self.loads)}
        for setting, rows in self._by_design(np.flatnonzero(~broken)):
            if not len(rows):
                continue
            try:
                document = changed(joint.document, setting, f"{file}: row {ledger.row_numbers[rows[0]]}")
                variant = Joint(design_for(joint.model, document)) if setting else joint
            except InputError as error:
                ledger.refuse(rows, error.faults[0])
                continue
            own = loads if len(rows) == ledger.read else {key: values[rows] for key, values in loads.items()}
            yield Share(variant, rows, own | joint.set_loads())


def _check_untitled(columns: Columns, block: Block, indices: list[int]) -> None:
    """The first column may go untitled, because programs number their rows there."""
    for index in indices:
        if index and "".join(block.cells[index]).strip():
            fix = "Name it, or delete it."
            raise columns.grid.error(columns.header.row, "This column has no title.", fix, str(index + 1))


def read_load_table(joint: Joint, name: str, grids: Iterable[Grid], options: Options) -> Reading:
    reader, warnings, file = _Reader(joint, options), [], ""
    for grid in grids:
        file = grid.file
        if not reader.read(grid) and grid.sheet:
            warnings.append(f"The sheet {grid.sheet} was passed over: it has no table of loads.")
    if not reader.ledger.read or not reader.roles or not reader.roles.loads:
        fix = f"Give a header row with keys such as {listed(joint.keys, 'or')}, and a row for each load case."
        raise bad_input("The table has no load cases.", fix, file=file)
    shares, ledger = list(reader.shares(file)), reader.ledger
    if plain(last := reader.names[ledger.read - 1]) in _TOTALS:
        warnings.append(f"The last row, {last}, is checked as a load case. Delete it if it only adds up the others.")
    units = ", ".join(f"{key} in {unit.text}" for key, unit in reader.units.items() if unit.text)
    return Reading(
        ledger,
        [Assignment(name, shares, has_gaps=bool(ledger.skipped.any()))],
        case_of=lambda row: reader.names[row] or f"row {ledger.row_numbers[row]}",
        member_of=lambda row: "",
        taken={"layout": "a table of load cases", "units": units, "signs": "as in the design"},
        warnings=warnings + joint.dropped_loads({*reader.roles.loads, *joint.set_loads()}),
    )
