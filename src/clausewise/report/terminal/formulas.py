"""A value as one formula, with what its symbols stand for."""

from __future__ import annotations

from clausewise.engine.formulas import Formula
from clausewise.engine.result import Result
from clausewise.language.algebra import symbol_text
from clausewise.report.terminal.screen import Screen, text


def show_formula(screen: Screen, result: Result, formula: Formula) -> None:
    screen.title(result.name, result.type, f"annex {result.annex}")
    screen.line()
    screen.line(text(symbol_text(formula.id), "bold"), f" = {formula} = ", text(formula.result, "bold"))
    leaves = formula.leaves.items()
    rows = (
        (symbol_text(one.name), leaf.shown, leaf.node.title, leaf.key.key if leaf.key else "") for one, leaf in leaves
    )
    screen.table(("where", "is>", "", "key"), rows)
    screen.line()
    screen.line(text("In N and mm. It holds only while the same branches, bolts and table entries govern.", "dim"))
    screen.caveats(result.warnings, ())
