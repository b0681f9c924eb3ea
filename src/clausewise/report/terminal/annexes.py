"""The annexes' national values as text."""

from __future__ import annotations

from typing import Any

from clausewise.language.symbols import GREEK
from clausewise.report.terminal.screen import Screen, text

EVIDENCE_MARKS = {"weak": "w", "recalled": "r", "assumed": "?"}
EVIDENCE_KEY = (
    "No mark: confirmed in a secondary source. w: weakly sourced. r: recalled. ?: unknown, so assumed as recommended."
)
_ANNEXES_ABREAST = 8
_LONGEST_CELL = 16


def matrix_cell(symbol: str, annex: dict[str, Any]) -> str:
    """A value in short: without its own symbol as a prefix, and with a Greek factor as its letter."""
    value = annex["values"][symbol]
    shown = value["value"].removeprefix(f"{symbol}_")
    for name, letter in GREEK.items():
        shown = shown.replace(f" * {name}_", f" {letter}")
    return f"{shown if len(shown) <= _LONGEST_CELL else 'own'} {EVIDENCE_MARKS.get(value['evidence'], '')}".strip()


def show_annexes_in_full(screen: Screen, matrix: dict[str, Any]) -> None:
    for annex in matrix["annexes"]:
        screen.title(annex["annex"], annex["title"])
        rows = []
        for symbol, one in annex["values"].items():
            backing = ". ".join(filter(None, (one["source"], one["note"])))
            rows.append((symbol, one["value"], one["evidence"], one["clause"], backing))
        screen.table(("symbol", "value", "evidence", "clause", "source and note"), rows)
        screen.line(annex["note"])


def show_annexes(screen: Screen, matrix: dict[str, Any]) -> None:
    annexes, parameters = matrix["annexes"], matrix["parameters"]
    screen.title("National values")
    for start in range(0, len(annexes), _ANNEXES_ABREAST):
        some = annexes[start : start + _ANNEXES_ABREAST]
        rows = ([symbol, *(matrix_cell(symbol, annex) for annex in some)] for symbol in parameters)
        screen.table(["", *(annex["annex"] for annex in some)], rows)
    screen.line(text(f"\n{EVIDENCE_KEY}", "dim"))
    others = {annex["annex"]: [symbol for symbol in annex["values"] if symbol not in parameters] for annex in annexes}
    screen.bullets(
        "Also changed or added", (f"{code}: {', '.join(symbols)}" for code, symbols in others.items() if symbols)
    )
    screen.bullets("Notes", (f"{annex['annex']}: {annex['note']}" for annex in annexes[1:] if annex["note"]))
    screen.line("\n`clausewise annexes DE` gives the clause and source of each value.")
