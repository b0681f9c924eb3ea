"""A grid from a header to the next, in blocks of columns."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from clausewise import limits
from clausewise.errors import Rejected, quoted
from clausewise.language.arrays import Array
from clausewise.studies.tables.account import Account
from clausewise.studies.tables.cells import (
    Number,
    Row,
    figures_within,
    furniture,
    is_blank,
    is_error,
    is_figure,
    is_unit,
    loose_figures,
    row_text,
)
from clausewise.studies.tables.figures import FigureReader, assumed_point
from clausewise.studies.tables.grid import Block, Grid, Pattern
from clausewise.studies.tables.header import Fit, Head, Header, find_header, gives_load, opens_header, plain
from clausewise.studies.tables.stray_units import contradicting
from clausewise.units import Unit, split_quantity

# The first block has this many rows, which are read one by one to find the decimal mark.
_SAMPLED = 500
_STARTS_AS_FIGURE = re.compile(r" *[-+−]?\d")
_IN_ODD_UNIT = re.compile(r" *[-+−]?\d[\d.,]* ?[a-z]{1,5} *")
# A header's rows, a ruled line and a row of units.
_LONGEST_HEADER = 4
_BARE_NUMBER = re.compile(r"\s*[-+−]?\d[\d.]*\s*")
# The plain titles of columns that hold words.
PROSE = ("note", "notes", "comment", "comments", "remark", "remarks", "description")
IGNORED = "it is to be ignored"


class Table:
    def __init__(self, grid: Grid, header: Header, fit: Fit, decimal_mark: str, account: Account) -> None:
        self.grid, self.heads, self.account, self._fit = grid, header.heads, account, fit
        self.header_row, self.first_row = grid.position + header.start + 1, grid.position + header.stop + 1
        self._above = list(enumerate(grid.read(header.start), self.header_row - header.start))
        # A printed table repeats its header and its titles on every page.
        self._header, self._header_rows = header, set(map(_spelling, grid.read(header.stop - header.start)))
        self._titles: set[str] = set()
        # Where commas part the columns, a point is hardly ever anything but the decimal mark.
        self.figures = FigureReader(decimal_mark, usual="." if grid.delimiter == "," else "")
        self._unused = {index for index, head in enumerate(self.heads) if not head.title}
        self._untitled = sorted(self._unused)
        # Programs number their rows in an untitled column before the first title.
        self.label_column = min(set(range(len(self.heads))) - self._unused) - 1
        self._unused.discard(self.label_column)
        self._has_ended = self._has_owned_up = False
        self._prose: list[int] = []
        # By column: the unit that is taken for want of one in the header, and a header's that is not the usual one.
        self._assumed_units: dict[int, Unit] = {}
        self._unusual_units: dict[int, Unit] = {}
        for column, second in header.second_units.items():
            message = f"It has two units: {self.heads[column].unit} and {second}."
            raise grid.error(self.header_row, message, "Delete the one that is wrong.", self.heads[column].title)

    def pass_over_column(self, column: int, reason: str) -> None:
        self._unused.add(column)
        if plain(self.heads[column].title) in PROSE and reason != IGNORED:
            self._prose.append(column)
        self.account.pass_over_column(self.grid, self.heads[column].title, reason)

    def blocks(self, numeric: Collection[int], seldom_read: Collection[int]) -> Iterator[Block]:
        """The columns in `numeric` may come already read, and are then not there as text."""
        grid, numeric = self.grid, sorted(numeric)
        seldom_read = {*seldom_read, *self._unused} - {*self._untitled, *numeric}
        self._heed_units(0, grid.sheet)
        self._account_for_titles(numeric)
        taken: Block | list[Row] = grid.read(_SAMPLED)
        while taken:
            if grid.position >= limits.TABLE_ROWS:
                raise grid.error(0, f"The table has more than {limits.TABLE_ROWS} rows.", "Split it.")
            if isinstance(taken, Block):
                block: Block | None = taken
                taken.row_numbers = np.arange(grid.position - len(taken), grid.position) + 1
            elif block := self._block_of(taken, numeric):
                self.figures.learn([cell for column in numeric for cell in block.cells[column]])
            if block:
                self._account_for_untitled(block)
                self._account_for_prose(block, numeric)
                yield block
            pattern = Pattern(len(self.heads), numeric, self.figures.decimal_mark, seldom_read)
            taken = [] if self._has_ended else grid.take(pattern)

    def _account_for_titles(self, numeric: Sequence[int]) -> None:
        for number, row in self._above:
            loose = loose_figures(row) or [i for i in numeric if i < len(row) and _IN_ODD_UNIT.fullmatch(row[i])]
            loose = loose or [column for column, cell in enumerate(row) if gives_load(cell, self._fit)]
            filled = [cell for cell in row if cell.strip()]
            # A number that stands alone over a column of names, such as a year, is no load.
            if loose and (len(filled) > 1 or loose[0] in numeric or not filled[0].strip().isdigit()):
                message = f"This row stands above the header and holds {quoted(row[loose[0]])}, so it is not read."
                self.account.gap(self.grid.fault(number, message, "Move it below the header, or delete it."))
            elif filled:
                self._titles.add(_masked(row))
                self._heed_units(number, _as_remark(row))
                self.account.pass_over_row(self.grid, number, f"{quoted(row_text(row))} is taken as a title")

    def _account_for_untitled(self, block: Block) -> None:
        for column in self._untitled:
            if is_blank(cells := block.cells[column]):
                continue
            if column == self.label_column:
                cells = _without_counting(cells, block.row_numbers)
            label = str(column + 1)
            stray = next((index for index, cell in enumerate(cells) if cell and self._may_be_load(cell)), None)
            if stray is None:
                self._heed_column(block, cells)
                self.account.pass_over_column(self.grid, label, "it has no title")
            else:
                message = f"This column has no title, so {quoted(cells[stray])} is not read."
                self.account.gap(self.grid.fault(block.row_numbers[stray], message, "Name it, or delete it.", label))

    def _may_be_load(self, cell: str) -> bool:
        return is_figure(cell) or is_error(cell) or gives_load(cell, self._fit)

    def _account_for_prose(self, block: Block, numeric: Sequence[int]) -> None:
        """Between commas, `1,900` is two cells, and an empty column of remarks has room for the second."""
        for column in self._prose:
            cells = list(block.cells[column])
            self._heed_column(block, cells)
            follows_figures = self.grid.delimiter == "," and column > min(numeric, default=column)
            if follows_figures and (numbers := set(filter(_BARE_NUMBER.fullmatch, set(cells)))):
                title = self.heads[column].title
                fix = f"Put quotes round a cell that holds a comma. If this is a remark, give --ignore '{title}'."
                for index in (index for index, cell in enumerate(cells) if cell in numbers):
                    message = f"{quoted(cells[index])} may be a figure that a stray comma has pushed into the remarks."
                    self.reject(block, index, Rejected(message, fix), title)

    def _heed_column(self, block: Block, cells: Sequence[str]) -> None:
        """Of the words beside a row, only a unit that stands alone is likely to be that of its figures."""
        short = {cell for cell in set(cells) if len(cell) < 12} if self._assumed_units else ()
        for cell in sorted(filter(is_unit, short)):
            self._heed_units(block.row_numbers[cells.index(cell)], cell)

    def _heed_units(self, row: int, remark: str) -> None:
        """No unit is assumed against what the file says, wherever it says it."""
        for column, unit in list(self._assumed_units.items()):
            if other := contradicting(remark, unit):
                title = self.heads[column].title
                message = f"{quoted(remark)} speaks of {other}, but {title} has no unit and is read in {unit.text}."
                fix = f"Put its unit in the header, as in {title} [{unit.text}]."
                self.account.gap(self.grid.fault(row, message, fix))
                del self._assumed_units[column]

    def _block_of(self, rows: list[Row], numeric: Sequence[int]) -> Block | None:
        """The rows that belong to the table, each as wide as the header. It ends before another header."""
        width, first_number = len(self.heads), self.grid.position - len(rows) + 1
        block, kept, numbers = Block({}), list[Row](), list[int]()
        # Columns that are lined up cut a page's heading anywhere, so there a figure proves nothing.
        is_cut, first, last = self.grid.delimiter == " ", min(numeric, default=0), max(numeric, default=0)
        for index, row in enumerate(rows):
            is_even = len(row) == width and not is_cut
            if not (is_even and all(type(row[i]) is Number or _STARTS_AS_FIGURE.match(row[i]) for i in (first, last))):
                if is_blank(row):
                    continue
                figures = [cell for column in numeric if column < len(row) and is_figure(cell := row[column])]
                if not figures and self._starts_another(rows, index):
                    break
                if (is_cut or not figures) and (reason := self._why_no_row(row, len(numeric))):
                    self.account.pass_over_row(self.grid, first_number + index, reason)
                    if _spelling(row) not in self._header_rows:
                        self._heed_units(first_number + index, _as_remark(row))
                    continue
                if not is_blank(row[width:]):
                    fix = "Put quotes round a name or a number that holds the mark between columns."
                    message = "This row has more cells than the header."
                    block.faults[len(kept)] = self.grid.fault(first_number + index, message, fix)
                if len(kept) in block.faults or len(row) <= last or not (figures or _lacks_only_figures(row, numeric)):
                    block.misfits.append(len(kept))
                row = [*row, *[""] * width][:width]
            kept.append(row)
            numbers.append(first_number + index)
        block.cells, block.row_numbers = dict(enumerate(zip(*kept, strict=True))), np.array(numbers)
        return block if kept else None

    def _why_no_row(self, row: Row, figures_in_row: int) -> str:
        if reason := furniture(row, is_cut=self.grid.delimiter == " "):
            return reason
        if _spelling(row) in self._header_rows:
            return "the header again"
        if loose_figures(row):
            return ""
        if _masked(row) in self._titles:
            return "a page's heading"
        if figures_within(row_text(row)) >= max(3, figures_in_row):
            return ""
        has_only_remarks = is_blank([cell for column, cell in enumerate(row) if column not in self._unused])
        return "it holds only a remark" if has_only_remarks else ""

    def _starts_another(self, rows: list[Row], index: int) -> bool:
        """Whether a header with other titles or units starts at that row. If so, the rest go back to the grid."""
        # A lone title is more likely a load case called N that has no forces.
        if sum(bool(cell.strip()) and not is_error(cell) for cell in rows[index]) < 2:
            return False
        ahead = rows[index : index + _LONGEST_HEADER]
        further = self.grid.read(_LONGEST_HEADER - len(ahead))
        self.grid.put_back(further)
        ahead += [*further, []]
        header = find_header(ahead, self._fit) if opens_header(ahead[0], ahead[1], self._fit) else None
        if not header or header.start:
            return False
        is_repeat = all(
            plain(new.title) == plain(old.title) and new.unit in ("", old.unit)
            for new, old in itertools.zip_longest(header.heads, self._header.heads, fillvalue=Head(""))
        )
        self._has_ended = not is_repeat and not all(is_unit(head.title) for head in header.heads if head.title)
        bare = [column for column in self._unusual_units if is_repeat and not header.heads[column].unit]
        for column in bare[:1]:
            message = f"The header comes again with no unit. Above, it is {self._unusual_units[column].text}."
            number = self.grid.position - len(rows) + index + 1
            self.account.gap(self.grid.fault(number, message, "Give the unit here too.", self.heads[column].title))
        if self._has_ended:
            self.grid.put_back(rows[index:])
        return self._has_ended

    def unit(self, column: int, usual: Unit, given: Sequence[Unit], otherwise: Sequence[Unit] | None = None) -> Unit:
        """The `given` unit of that dimension, or else the header's.

        Failing both it is the usual one, unless `otherwise` lists the only units that may be assumed.
        """
        head = self.heads[column]
        candidates = given if head.unit else [*given, *([usual] if otherwise is None else otherwise)]
        if chosen := next((unit for unit in candidates if unit.dimension == usual.dimension), None):
            if chosen not in given:
                self._assumed_units[column] = chosen
            return chosen
        try:
            if not head.unit:
                raise Rejected("The file does not give its unit.", "Give the units, as in --units kN,kNm.")
            own = split_quantity(f"1 {head.unit}", usual)[1]
        except Rejected as rejected:
            message = rejected.message.replace("'1 ", "'")
            raise self.grid.error(self.header_row, message, rejected.fix, head.title) from None
        if otherwise is None and own.exact_size != usual.exact_size:
            self._unusual_units[column] = own
        return own

    def quantities(
        self, block: Block, column: int, unit: Unit, may_be_empty: bool = False, is_small: bool = False
    ) -> Array:
        """A column in N and mm. A cell that cannot be read is NaN, and its row gets a fault.

        `is_small`: its figures cannot run into thousands, so any mark in them is the decimal one.
        """
        figures = block.figures[column] if column in block.figures else self.figures.plain_column(block.cells[column])
        if figures is not None:
            return figures * unit.size
        values, known = np.full(len(block), np.nan), dict[tuple[str, type], float]()
        for index, cell in enumerate(block.cells[column]):
            try:
                if (key := (cell, type(cell))) not in known:
                    known[key] = (
                        np.nan if may_be_empty and not cell.strip() else self.figures.quantity(cell, unit, is_small)
                    )
                    self.own_up(block, index, column)
                values[index] = known[key]
            except Rejected as rejected:
                self.reject(block, index, rejected, self.heads[column].title)
        return values

    def own_up(self, block: Block, index: int, column: int) -> None:
        """Call after reading a cell: warns if it is the table's first whose decimal mark had to be assumed."""
        if self.figures.assumed and not self._has_owned_up:
            place = self.grid.place(block.row_numbers[index], self.heads[column].title)
            self.account.warn(assumed_point(place, self.figures.assumed[0]))
            self._has_owned_up = True

    def reject(self, block: Block, index: int, why: Rejected, column: str = "") -> None:
        """A row keeps the first fault that is found in it."""
        block.faults.setdefault(index, self.grid.fault(block.row_numbers[index], why.message, why.fix, column))


def _without_counting(cells: Sequence[str], row_numbers: Array) -> list[str]:
    """Blank for each whole number that only counts the rows: one within their count, or one of a run."""
    numbers = [int(cell) if cell.strip().isdecimal() and len(cell) < 12 else None for cell in cells]
    present, last = set(numbers), int(row_numbers[-1])
    counts = (one is not None and (one <= last or one - 1 in present or one + 1 in present) for one in numbers)
    return ["" if is_count else cell for cell, is_count in zip(cells, counts, strict=True)]


def _spelling(row: Row) -> tuple[str, ...]:
    """A row's cells, whatever their case and spacing, up to the last that holds anything."""
    return tuple("\0".join(map(plain, row)).rstrip("\0").split("\0"))


def _as_remark(row: Row) -> str:
    """A row's words. Where all are units, brackets show that `N` and `m` are such."""
    cells = [cell.strip() for cell in row if cell.strip()]
    return " ".join(f"[{cell.strip('[]()')}]" for cell in cells) if all(map(is_unit, cells)) else row_text(row)


def _masked(row: Row) -> str:
    """A row's words, whatever page number or time they hold."""
    return re.sub(r"\d+", "0", plain(row_text(row)))


def _lacks_only_figures(row: Row, numeric: Sequence[int]) -> bool:
    """Whether it has names, and nothing but blanks and error values where its figures belong."""
    names = [cell for column, cell in enumerate(row) if column not in numeric and cell.strip()]
    return len(names) > 1 and all(not row[column].strip() or is_error(row[column]) for column in numeric)
