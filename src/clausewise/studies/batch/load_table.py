"""A table for one design: each column is a key of a load case or of the design."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from clausewise import limits
from clausewise.engine.design import design_for
from clausewise.engine.design_files import changed
from clausewise.engine.load_cases import Joint
from clausewise.errors import Fault, InputError, Rejected, bad_input, listed, quoted, some_of, suggest
from clausewise.language.arrays import Array
from clausewise.studies.batch.layout import recognised
from clausewise.studies.batch.ledger import BROKEN, Ledger
from clausewise.studies.batch.load_titles import NAME, LoadTitles, Roles
from clausewise.studies.batch.options import Options
from clausewise.studies.batch.shares import UNREAD_ROWS, Assignment, Reading, Share, replaced_loads
from clausewise.studies.tables.account import Account
from clausewise.studies.tables.finding import find_tables, pass_over_rest, without_ignored
from clausewise.studies.tables.grid import Block, Grid
from clausewise.studies.tables.header import Head
from clausewise.studies.tables.table import Table
from clausewise.studies.tables.texts import Codes, Texts, rows_of_totals


class _Reader:
    def __init__(self, joint: Joint, options: Options) -> None:
        self.joint, self.options = joint, options
        self.titles = LoadTitles(joint.model, options.columns, options.ignore)
        self.ledger, self.names, self.account = Ledger(), Texts(), Account()
        # Those of the first table. Any other must have the same loads and keys.
        self.roles: Roles | None = None
        self.units: dict[str, None] = {}
        # One array per block: the loads by key, and each row's code among the designs that the table sets.
        self.loads: dict[str, list[Array]] = {}
        self.codes: list[Array] = []
        self.settings = Codes()
        self.totals: list[str] = []

    def fit(self, heads: list[Head]) -> int:
        return len(heads) if recognised(heads) and not self.titles.chosen else self.titles.fit(heads)

    def _roles(self, table: Table) -> Roles:
        if (layout := recognised(table.heads)) and not self.titles.chosen:
            fix = "Give a schedule in place of the design, to say which members and forces it takes."
            raise table.grid.error(0, f"This is an export from {layout.name}.", fix)
        table.heads = self.titles.titled(table.heads)
        roles = self.titles.roles(table.heads)
        if faults := list(self._header_faults(table, roles)):
            raise InputError(*faults)
        self.roles = self.roles or roles
        for column, reason in roles.passed_over.items():
            table.pass_over_column(column, reason)
        return roles

    def _header_faults(self, table: Table, roles: Roles) -> Iterator[Fault]:
        def fault(message: str, fix: str, title: str = "") -> Fault:
            return table.grid.fault(table.header_row, message, fix, title)

        for column in sorted([*roles.unknown, *roles.given_twice])[: limits.FAULTS]:
            title = table.heads[column].title
            fix = f"Say what it holds with --column 'KEY={title}', or pass it over with --ignore '{title}'."
            if column in roles.given_twice:
                yield fault("This column is given twice.", "Delete or rename one of the two.", title)
            else:
                message = "This is no key of a load case or of the design."
                yield fault(message, suggest(title, [NAME, *self.joint.keys], fix), title)
        for title in self.titles.chosen:
            if not any(head.is_called(title) for head in table.heads):
                titles = [head.title for head in table.heads if head.title]
                yield fault(f"There is no column {quoted(title)}, which --column names.", suggest(title, titles))
        if (first := self.roles) and {*roles.loads, *roles.design_keys} != {*first.loads, *first.design_keys}:
            fix = f"Give each table the same columns: {listed([*first.loads, *first.design_keys])}."
            yield fault("Its columns are not those of the first table.", fix)

    def read(self, table: Table) -> None:
        roles, keys = self._roles(table), self.joint.keys
        units = {key: table.unit(column, keys[key].unit, self.options.units) for key, column in roles.loads.items()}
        self.units |= {f"{key} in {unit.text}": None for key, unit in units.items() if unit.text}
        labels = [*roles.names, *([table.label_column] if table.label_column >= 0 else [])]
        for block in table.blocks(set(roles.loads.values()), roles.names):
            if roles.design_keys:
                self._read_settings(table, block, roles)
            for key, column in roles.loads.items():
                values = table.quantities(block, column, units[key], may_be_empty=keys[key].spec.optional)
                values = -values if key in roles.turned else values
                for index in np.flatnonzero(keys[key].out_of_range(values) & ~np.isnan(values)).tolist():
                    table.reject(block, index, Rejected("This is out of range.", "Check its sign."), key)
                self.loads.setdefault(key, []).append(values)
            if all(keys[key].spec.optional for key in roles.loads):
                for index in np.flatnonzero(
                    np.isnan([self.loads[key][-1] for key in roles.loads]).all(axis=0)
                ).tolist():
                    table.reject(block, index, Rejected("This row has no load.", "Fill it in, or delete it."))
            for column in labels:
                found = rows_of_totals(block.cells[column]).items()
                self.totals += [f"{name} ({table.grid.place(block.row_numbers[index])})" for index, name in found]
            self.names.extend([block.cells[column] for column in roles.names], len(block))
            self.ledger.enter(block, table.grid.sheet)

    def _read_settings(self, table: Table, block: Block, roles: Roles) -> None:
        assert self.roles is not None
        fields = self.joint.model.fields
        columns = {key: roles.design_keys[key] for key in self.roles.design_keys}
        numeric = {column for key, column in columns.items() if key not in fields or fields[key].kind.sort == "number"}
        table.figures.learn([cell for column in numeric for cell in block.cells[column]])
        typed = [
            [_setting(table, block, index, column, column in numeric) for index in range(len(block))]
            for column in columns.values()
        ]
        self.codes.append(self.settings.encode(typed, len(block)))
        if len(self.settings.index) > limits.VARIANTS:
            raise table.grid.error(0, f"It holds more than {limits.VARIANTS} different designs.", "Split it.")

    def _by_design(self, rows: Array) -> Iterator[tuple[dict[str, str], Array]]:
        """Each set of changes to the design, with the rows that make it."""
        assert self.roles is not None
        if not self.codes:
            yield {}, rows
            return
        codes = np.concatenate(self.codes)[rows]
        ends = np.cumsum(np.bincount(codes, minlength=len(self.settings.index)))[:-1]
        for cells, some in zip(self.settings.index, np.split(rows[codes.argsort(kind="stable")], ends), strict=True):
            yield dict(zip(self.roles.design_keys, cells, strict=True)), some

    def shares(self, file: str) -> Iterator[Share]:
        ledger, joint = self.ledger, self.joint
        broken = ledger.close()
        ledger.skip(broken, BROKEN)
        loads = {key: np.concatenate(self.loads.pop(key)) for key in list(self.loads)}
        for setting, rows in self._by_design(np.flatnonzero(~broken)):
            if not len(rows):
                continue
            try:
                document = changed(joint.document, setting, f"{file}: {ledger.place(rows[0])}")
                variant = Joint(design_for(joint.model, document)) if setting else joint
            except InputError as error:
                ledger.refuse(rows, error.faults[0])
                continue
            own = loads if len(rows) == ledger.read else {key: values[rows] for key, values in loads.items()}
            yield Share(variant, rows, own | joint.set_loads())

    def warnings(self, roles: Roles) -> Iterator[str]:
        if self.totals:
            yield f"Checked as a load case: {some_of(self.totals)}. Delete a row that only adds up the others."
        yield from replaced_loads(self.joint, dict.fromkeys(roles.loads, "its column"))
        for path, origin in self.joint.document.changed.items():
            if (key := ".".join(map(str, path))) in roles.design_keys:
                yield f"The column {key} gives each row its own value, so that of {origin} is not used."
        yield from self.joint.dropped_loads({*roles.loads, *self.joint.set_loads()})


def _setting(table: Table, block: Block, index: int, column: int, is_number: bool) -> str:
    """A cell under a key of the design, as a design file would have it."""
    cell, head = block.cells[column][index], table.heads[column]
    try:
        if not cell.strip():
            raise Rejected("The cell is empty.", "Give the value in every row, even where it is the design's own.")
        if not is_number and not cell.startswith("#"):
            return cell
        text = table.figures.settled(cell)
    except Rejected as rejected:
        table.reject(block, index, rejected, head.title)
        return ""
    table.own_up(block, index, column)
    return f"{text} {head.unit}" if re.search(r"^[^a-zA-Z]*(\d[eE][-+]?\d+)?$", text) else text


def read_load_table(joint: Joint, name: str, grids: Sequence[Grid], options: Options) -> Reading:
    reader, file = _Reader(joint, options), grids[0].file if grids else ""
    ledger, account = reader.ledger, reader.account
    header = f"a row with keys such as {listed(joint.keys, 'or')}"
    for grid in without_ignored(grids, options.ignore, account):
        for table in find_tables(grid, reader.fit, options.decimal_mark, account):
            reader.read(table)
        pass_over_rest(grid, reader.fit, account, header)
    if not ledger.read or not (roles := reader.roles):
        example = f"--column {next(iter(joint.keys), 'KEY')}=TITLE"
        fix = f"Give it a header, {header}, and a row for each load case. For other titles, give {example}."
        raise bad_input("The table has no load cases.", fix, file=file)
    shares = list(reader.shares(file))
    account.warnings += reader.warnings(roles)
    turned = f", but those of {listed(sorted(roles.turned))} are turned" if roles.turned else ""
    return Reading(
        ledger,
        [Assignment(name, shares, [UNREAD_ROWS] if ledger.skipped.any() else [])],
        case_of=lambda row: reader.names[row] or ledger.place(row),
        member_of=lambda row: "",
        taken={
            "layout": "a table of load cases",
            "units": ", ".join(reader.units),
            "signs": f"as in the design{turned}",
        },
        account=account,
        joints=[joint],
    )
