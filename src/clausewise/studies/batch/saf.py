"""What the other sheets of a SAF workbook say about its member forces."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from clausewise.studies.tables.account import Account
from clausewise.studies.tables.cells import row_text, tidied
from clausewise.studies.tables.grid import Grid
from clausewise.studies.tables.header import find_header, plain
from clausewise.units import Unit, parse_unit

_OBJECTS = re.compile(
    r"structural(material|crosssection|point|curve|surface|edge|load|storey|proxy)|relconnects|compositeshape"
    r"|resultinternalforce2d"
)
_ABOUT, _RESULTS = ("project", "model"), "resultinternalforce1d"
_UNITS = {"metric": ("kN", "kNm"), "imperial": ("kip", "kip*ft")}


@dataclass
class SafModel:
    """Empty for a file that is not a SAF workbook."""

    # The sheets that describe the structure and hold no member forces.
    sheets: list[Grid] = field(default_factory=list)
    # For the columns whose header gives none.
    units: list[Unit] = field(default_factory=list)
    # By a combination's name in lower case: whether it is for service. One that does not say is left out.
    is_service: dict[str, bool] = field(default_factory=dict)


def read_model(grids: Sequence[Grid], account: Account) -> SafModel:
    model, names = SafModel(), [plain(grid.sheet) for grid in grids]
    if not any(_OBJECTS.match(name) or name == _RESULTS for name in names):
        return model
    for name, grid in zip(names, grids, strict=True):
        if _OBJECTS.match(name) or name in _ABOUT:
            model.sheets.append(grid)
        if name == "model":
            settings = {plain(row[0]): plain(row_text(row[1:2])) for _, row in grid.numbered() if row}
            system = settings.get("systemofunits", "").removesuffix("units")
            model.units = [parse_unit(text) for text in _UNITS.get(system, ())]
            if "y" in settings.get("lcsofcrosssection", "").removeprefix("minus")[:1]:
                account.warn("The model's sections do not stand upright on z, so major and minor may be exchanged.")
        elif name == "structuralloadcombination":
            model.is_service = dict(_limit_states(grid))
    if model.sheets:
        count = len(model.sheets)
        account.pass_over(f"{count} sheet{'s' * (count > 1)} of the SAF model: no member forces are kept there")
    return model


def _limit_states(grid: Grid) -> Iterator[tuple[str, bool]]:
    rows = [row for _, row in grid.numbered()]
    header = find_header(rows[:10], lambda heads: "name" in (plain(head.title) for head in heads))
    for row in rows[header.stop :] if header else ():
        assert header is not None
        cells = {plain(head.title): cell for head, cell in zip(header.heads, row, strict=False)}
        state = plain(cells.get("category", ""))
        if not state or "nationalstandard" in state:
            state = plain(cells.get("nationalstandard", ""))
        if found := re.search("(sls|servic)|uls|ultimate|accidental|seismic", state):
            yield tidied(cells["name"]).casefold(), bool(found[1])
