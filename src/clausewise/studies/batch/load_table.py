"""A table for one design: each column is a key of a load case or of the design."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from clausewise import limits
from clausewise.engine.changes import changed
from clausewise.engine.design import design_for
from clausewise.engine.many import Joint, out_of_range
from clausewise.errors import InputError, listed, suggest
from clausewise.language.arrays import Array
from clausewise.rulebook.fields import LOADS
from clausewise.studies.batch.columns import Codes, Columns, Head, Texts, plain
from clausewise.studies.batch.grids import Grid
from clausewise.studies.batch.layout import Options, recognised
from clausewise.studies.batch.ledger import BROKEN, Assignment, Ledger, Reading, Share

_NAMES = ("name", "case", "loadcase", "combination", "loadcombination", "combo", "lc", "id", "label")
_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks")


@dataclass
class _Roles:
    """The columns by what they hold."""

    loads: dict[str, int] = field(default_factory=dict)
    keys: dict[str, int] = field(default_factory=dict)
    names: list[int] = field(default_factory=list)
    untitled: list[int] = field(default_factory=list)


class _Reader:
    def __init__(self, joint: Joint, options: Options) -> None:
        self.joint, self.options = joint, options
        fields = joint.model.fields
        self.known = {plain(key): key for key, one in fields.items() if not one.children and not one.spec.over}
        self.known |= {plain(key): f"{LOADS}.{key}" for key in joint.keys}
        self.known |= {
            plain(f"parameters.{n.id}"): f"parameters.{n.id}" for n in joint.model.nodes.values() if n.is_parameter
        }
        self.ledger, self.names, self.settings = Ledger(), Texts(), Codes()
        self.roles: _Roles | None = None
        self.loads: dict[str, list[Array]] = {}
        self.codes: list[Array] = []
        self.units: dict[str, str] = {}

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
                faults.append(columns.grid.fault(columns.header_row, message, fix, head.title))
        if self.roles and (set(roles.loads), list(roles.keys)) != (set(self.roles.loads), list(self.roles.keys)):
            faults.append(
                columns.grid.fault(
                    columns.header_row, "Its columns are not those of the first sheet.", "Make them alike."
                )
            )
        if faults:
            raise InputError(*faults)
        return roles

    def read(self, grid: Grid) -> bool:
        """False if the grid holds no table of loads."""
        columns = Columns(
            grid, lambda heads: bool(recognised(heads) or any(map(self._key, heads))), self.options.decimal
        )
        if layout := recognised(columns.heads):
            fix = "Give a schedule in place of the design, to say which members and forces it takes."
            raise InputError(grid.fault(0, f"This is an export from {layout.name}.", fix))
        if not columns.heads:
            return False
        roles = self.roles = self._roles(columns)
        keys = self.joint.keys
        units = {
            key: columns.unit(i, keys[key].unit, self.options.units, required=False) for key, i in roles.loads.items()
        }
        self.units |= {key: unit.text for key, unit in units.items()}
        for block in columns.blocks():
            columns.settle_decimal(block, list(roles.loads.values()))
            for key, index in roles.loads.items():
                values = columns.numbers(block, index, units[key], may_be_empty=keys[key].spec.optional)
                for row in np.flatnonzero(out_of_range(keys[key], values) & ~np.isnan(values)).tolist():
                    block.faults.setdefault(
                        row, grid.fault(block.numbers[row], "This is out of range.", "Check its sign.", key)
                    )
                self.loads.setdefault(key, []).append(values)
            for index in (index for index in roles.untitled if index and "".join(block.columns[index]).strip()):
                raise InputError(
                    grid.fault(
                        columns.header_row, "This column has no title.", "Name it, or delete it.", str(index + 1)
                    )
                )
            named = [block.columns[index] for index in roles.names]
            self.names.extend(
                named[0]
                if len(named) == 1
                else list(map(" ".join, zip(*named, strict=True))) or [""] * len(block.numbers)
            )
            if roles.keys:
                settings = [
                    [f"{cell} {columns.heads[i].unit}" if cell.strip() else "" for cell in block.columns[i]]
                    for i in roles.keys.values()
                ]
                self.codes.append(self.settings.encode(settings, len(block.numbers)))
                if len(self.settings.index) > limits.VARIANTS:
                    raise InputError(
                        grid.fault(0, f"It holds more than {limits.VARIANTS} different designs.", "Split it.")
                    )
            self.ledger.enter(block, grid.sheet)
        return True

    def shares(self, grid: Grid) -> Iterator[Share]:
        assert self.roles is not None
        ledger, joint = self.ledger, self.joint
        broken = ledger.close()
        ledger.skip(broken, BROKEN)
        loads = {key: np.concatenate(self.loads.pop(key)) for key in list(self.loads)}
        rows = np.flatnonzero(~broken)
        groups: list[tuple[tuple[str, ...], Array]] = [((), rows)]
        if self.codes:
            codes = np.concatenate(self.codes)[rows]
            ends = np.cumsum(np.bincount(codes, minlength=len(self.settings.index)))[:-1]
            groups = list(zip(self.settings.index, np.split(rows[codes.argsort(kind="stable")], ends), strict=True))
        for cells, some in (group for group in groups if len(group[1])):
            setting = {key: cell for key, cell in zip(self.roles.keys, cells, strict=False) if cell}
            try:
                origin = f"{grid.file}: row {ledger.numbers[some[0]]}"
                variant = Joint(design_for(joint.model, changed(joint.document, setting, origin))) if setting else joint
            except InputError as error:
                ledger.refuse(some, error.faults[0])
                continue
            whole = len(some) == ledger.read
            yield Share(
                variant, some, {key: row if whole else row[some] for key, row in loads.items()} | joint.set_loads()
            )


def read_load_table(joint: Joint, name: str, grids: Iterable[Grid], options: Options) -> Reading:
    reader, warnings, grid = _Reader(joint, options), [], Grid("", "", iter(()))
    for grid in grids:
        if not reader.read(grid) and grid.sheet:
            warnings.append(f"The sheet {grid.sheet} was passed over: it has no table of loads.")
    if not reader.ledger.read or not reader.roles or not reader.roles.loads:
        fix = f"Give a header row with keys such as {listed(joint.keys, 'or')}, and a row for each load case."
        raise InputError(Grid(grid.file, "", grid.rows).fault(0, "The table has no load cases.", fix))
    shares, ledger = list(reader.shares(grid)), reader.ledger
    warnings += joint.dropped_loads({*reader.roles.loads, *joint.set_loads()})
    taken = {
        "layout": "a table of load cases",
        "units": ", ".join(f"{key} in {unit}" for key, unit in reader.units.items() if unit),
    }
    return Reading(
        ledger,
        [Assignment(name, shares, has_gaps=bool(ledger.skipped.any()))],
        lambda row: reader.names[row] or f"row {ledger.numbers[row]}",
        lambda row: "",
        taken | {"signs": "as in the design"},
        warnings,
        [],
    )
