"""Writing to a terminal: colour where there is one, plain text where there is not."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Mapping, Sequence

from rich.console import Console, JustifyMethod
from rich.table import Table
from rich.text import Text

from clausewise.report.encoding import without_controls

STYLES = {
    **dict.fromkeys(("pass", "agrees"), "green"),
    **dict.fromkeys(("fail", "differs"), "bold red"),
    **dict.fromkeys(("incomplete", "follows", "advice"), "yellow"),
}
_PIPED_WIDTH = 120


def text(content: object, style: str = "") -> Text:
    """Users' text is never markup."""
    return content if isinstance(content, Text) else Text(without_controls(str(content)), style)


def status(word: str) -> Text:
    return text(word.replace("_", " "), STYLES.get(word, "dim"))


class Screen:
    def __init__(self) -> None:
        width = None if sys.stdout.isatty() else _PIPED_WIDTH
        self.console = Console(width=width, highlight=False, emoji=False, markup=False)

    def show(self, renderable: object) -> None:
        with self.console.capture() as captured:
            self.console.print(renderable)
        sys.stdout.write(re.sub(r" +$", "", captured.get(), flags=re.MULTILINE))

    def line(self, *parts: object) -> None:
        self.show(Text.assemble(*map(text, parts)))

    def title(self, name: str, *details: str) -> None:
        self.line(text(name, "bold"), "".join(f" · {detail}" for detail in details))

    def verdict(self, word: str, sentence: str) -> None:
        self.line(text(word.upper(), f"bold {STYLES[word]}"), f"  {sentence}")

    def table(self, heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """A head that ends in > is of a column of numbers. A column with nothing in it is left out."""
        rows = list(rows)
        kept = [index for index in range(len(heads)) if any(str(row[index]) for row in rows)]
        table = Table(box=None, pad_edge=False, header_style="bold dim")
        for index in kept:
            is_number = heads[index].endswith(">")
            justify: JustifyMethod = "right" if is_number else "left"
            head = text(heads[index].rstrip(">"))
            table.add_column(head, justify=justify, overflow="fold", no_wrap=is_number or not index)
        for row in rows:
            table.add_row(*(text(row[index]) for index in kept))
        self.line()
        self.show(table)

    def bullets(self, heading: str, items: Iterable[object], style: str = "bold") -> None:
        self._grid([("-", item) for item in items], text(f"\n{heading}", style))

    def facts(self, facts: Mapping[str, object], heading: str = "") -> None:
        self._grid([(text(f"  {label} ", "dim"), fact) for label, fact in facts.items()], text(heading, "bold"))

    def _grid(self, rows: Sequence[tuple[object, object]], heading: Text) -> None:
        if not rows:
            return
        grid = Table.grid(padding=(0, 1))
        grid.add_column()
        grid.add_column(overflow="fold")
        for row in rows:
            grid.add_row(*map(text, row))
        if heading:
            self.show(heading)
        self.show(grid)

    def caveats(self, warnings: Iterable[str], not_checked: Iterable[str]) -> None:
        self.bullets("Warnings", warnings, "bold yellow")
        self.bullets("Not checked", not_checked)
