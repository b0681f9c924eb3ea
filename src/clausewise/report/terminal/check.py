"""A result, and the derivation of one of its values, as text."""

from __future__ import annotations

from rich.text import Text
from rich.tree import Tree

from clausewise.engine.places import place_of
from clausewise.engine.result import Result
from clausewise.engine.steps import Derivation
from clausewise.engine.verdicts import CheckResult
from clausewise.language.printing import GOVERNS, working_text
from clausewise.report import words
from clausewise.report.failures import Failures
from clausewise.report.terminal.screen import Screen, status, text

_ROWS_ON_A_SCREEN = 18
_ROOM_FOR_PLACE = 100


def show_result(screen: Screen, result: Result, in_full: bool = False) -> None:
    screen.title(result.name, result.type, f"annex {result.annex}")
    screen.verdict(result.status, words.headline(result))
    checks = words.failures_first(result.checks if in_full else result.applying)
    crowded = len(checks) > _ROWS_ON_A_SCREEN and not in_full
    folded = [one for one in checks if crowded and one.kind != "strength" and one.status == "pass"]
    has_room = screen.console.width >= _ROOM_FOR_PLACE
    screen.table(
        ("check", "clause", "demand>", "resistance>", "util.>", "result", "where"),
        (_row(one, has_room) for one in checks if one not in folded),
    )
    if folded:
        screen.line(text(f"{len(folded)} detailing checks pass. --all lists them.", "dim"))
    screen.bullets("Results", (f"{node.title}, {node.id}: {words.all_values(result, node)}" for node in result.shown))
    reasons: dict[str, list[str]] = {}
    failures = Failures(result)
    for one in result.problems:
        reasons.setdefault(failures.reason(one), []).append(one.id)
    screen.bullets("Why", (f"{', '.join(ids)}: {message}" for message, ids in reasons.items() if message), "bold red")
    if result.status == "fail":
        screen.line(text("`clausewise mend FILE` shows the least changes that pass.", "dim"))
    screen.caveats(result.warnings, result.not_checked)
    if assumed := ", ".join(f"{key}={value}" for key, value in result.assumed.items()):
        screen.line(text(f"\nAssumed, as the design does not say: {assumed}.", "dim"))


def _row(check: CheckResult, has_room: bool) -> tuple[object, ...]:
    clause = words.short_clause(check.clause)
    return (
        check.id,
        clause if has_room else clause.removeprefix("EN 1993-"),
        *words.sides(check),
        words.finite_text(check.utilisation),
        status(words.outcome(check)),
        words.check_place(check) if has_room else "",
    )


def show_derivation(screen: Screen, result: Result, derivation: Derivation) -> None:
    screen.title(result.name, result.type, f"annex {result.annex}")
    screen.line()
    tree = Tree(_label(result, derivation), guide_style="dim")
    waiting = [(tree, derivation)]
    for branch, parent in waiting:
        waiting += [(branch.add(_label(result, child)), child) for child in parent.children]
    screen.show(tree)
    if any(one.step.governing for _, one in waiting):
        screen.line(text(f"\n{GOVERNS.strip()} marks the term that governs.", "dim"))
    screen.caveats(result.warnings, ())


def _label(result: Result, derivation: Derivation) -> Text:
    step = derivation.step
    place = place_of(result.evaluation, {axis: step.element.get(axis, 0) for axis in step.at})
    where = f" ({place})" if place else ""
    label = Text.assemble(text(step.node.id, "bold"), text(where))
    if derivation.repeated:
        return Text.assemble(label, text(f" = {step.result}"), text("  as above", "dim"))
    working = [working_text(term, step.governing) for term in (step.formula, step.numbers) if term is not None]
    if step.formula is not None and not step.formula.names() and not step.formula.parts:
        working = []
    label.append(text("".join(f" = {part}" for part in dict.fromkeys(working) if part != step.result)))
    label.append(text(f" = {step.result}", "bold"))
    about = " · ".join(filter(None, (step.node.title, words.basis_of(step), _because(derivation))))
    label.append(text(("\n" if working else "  ") + about, "dim"))
    return Text.assemble(label, text(f"\n{step.remark}", "yellow")) if step.remark else label


def _because(derivation: Derivation) -> str:
    reasons = dict.fromkeys(working_text(term) for term in derivation.step.because)
    return f"as {', '.join(reasons)}" if reasons else ""
