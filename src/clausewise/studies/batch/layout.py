"""How an analysis program lays out its forces. Each layout is a YAML file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Literal, get_args

from clausewise.documents import read_document
from clausewise.errors import bad_input, quoted, suggest
from clausewise.rulebook.schema import Spec, Words
from clausewise.rulebook.validation import validated
from clausewise.studies.batch.tables.header import Head, plain
from clausewise.units import Unit, parse_unit

Component = Literal["axial", "shear_major", "shear_minor", "torsion", "moment_major", "moment_minor"]
COMPONENTS: tuple[Component, ...] = get_args(Component)
UNITS: dict[str, Unit] = {
    **dict.fromkeys(("axial", "shear_major", "shear_minor"), parse_unit("kN")),
    **dict.fromkeys(("torsion", "moment_major", "moment_minor"), parse_unit("kNm")),
}
# Stands for the sheet's name where a layout names a column.
SHEET = "sheet"


class Layout(Spec):
    """Columns are named by their headers. A force with a leading minus has its sign turned."""

    format: Literal["1"] = "1"
    name: str
    note: str = ""
    recognise: Words
    also_called: dict[str, str] = {}
    split: dict[str, list[str]] = {}
    member: Words
    known_as: Words = []
    case: Words = []
    case_in_sheet_name: str = ""
    position: str = ""
    node: str = ""
    fill_down: Words = []
    forces: dict[Component, str]
    turns_at_end: bool = False
    unfactored: dict[str, str] = {}
    envelope: dict[str, str] = {}

    def columns(self, heads: Sequence[Head]) -> dict[str, int]:
        """The index of each column, by its plain title."""
        renamed = {plain(other): plain(name) for other, name in self.also_called.items()}
        titles = [renamed.get(plain(head.title), plain(head.title)) for head in heads]
        return {title: titles.index(title) for title in titles}

    @property
    def text_titles(self) -> set[str]:
        """The plain titles of the columns that are read as text."""
        keys = (*self.split, *self.member, *self.case, self.node, *self.fill_down)
        return set(map(plain, (*keys, *self.unfactored, *self.envelope)))

    def fits(self, heads: Sequence[Head]) -> bool:
        return set(map(plain, self.recognise)) <= set(self.columns(heads))


def _read(path: Path) -> Layout:
    document = read_document(path)
    layout = validated(Layout, document)
    try:
        for pattern in (layout.case_in_sheet_name, *layout.unfactored.values(), *layout.envelope.values()):
            re.compile(pattern)
    except re.error as error:
        raise document.at().error(f"A pattern cannot be read: {error}.", "Write a regular expression.") from None
    if layout.turns_at_end and not (layout.node or layout.position):
        raise document.at("turns_at_end").error("The ends cannot be told apart.", "Add `node` or `position`.")
    return layout


@cache
def shipped_layouts() -> dict[str, Layout]:
    return {path.stem: _read(path) for path in sorted((Path(__file__).parent / "layouts").glob("*.yaml"))}


def recognised(heads: Sequence[Head]) -> Layout | None:
    return next((layout for layout in shipped_layouts().values() if layout.fits(heads)), None)


def load_layout(name: str, folder: Path = Path()) -> Layout:
    if name.casefold() in shipped_layouts():
        return shipped_layouts()[name.casefold()]
    if not name.lower().endswith((".yaml", ".yml")):
        raise bad_input(
            f"There is no layout {quoted(name)}.", suggest(name, shipped_layouts(), "Or give a .yaml file.")
        )
    return _read(folder / name)
