"""Leaving out a "not checked" line wherever a check that `answers` it applies."""

from __future__ import annotations

from dataclasses import replace

from clausewise.errors import suggest
from clausewise.language.kinds import CASE
from clausewise.language.terms import Aggregate, Call, Term
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.formats.rules import Check, NotChecked
from clausewise.rulebook.library import Library
from clausewise.rulebook.model import Node


def retire_answered(nodes: dict[str, Node], listed: list[str], library: Library) -> None:
    """A `not_checked` line is left out wherever a check that answers it applies."""
    for check in (nodes[name] for name in listed if nodes[name].role == "check"):
        written = check.written_in[0]
        assert isinstance(written.rule, Check)
        if written.rule.answers and check.check_kind == "advice":
            fix = "Make it a strength or detailing check, or delete `answers`."
            raise (written.place / "answers").error("Advice fails nothing, so it cannot answer a line.", fix)
        for symbol in written.rule.answers:
            lines = {one.symbol for part in library.every_part for one in part.rules.values() if _is_line(one)}
            lines |= {one.symbol for one in library.rules.values() if _is_line(one)}
            if symbol not in lines:
                raise (written.place / "answers").error("There is no such `not_checked` line.", suggest(symbol, lines))
            prefix = check.id.removesuffix(check.symbol)
            same = [name for name in listed if nodes[name].role == "not_checked" and nodes[name].symbol == symbol]
            for name in [name for name in same if name.removesuffix(symbol) in (prefix, "")] or same[:1] * (not prefix):
                nodes[name] = _unless_checked(nodes[name], check)


def _is_line(rule: Definition) -> bool:
    return isinstance(rule.rule, NotChecked)


def _unless_checked(line: Node, check: Node) -> Node:
    applies: Term = Call("and", *check.conditions, Call("true"), Call("true"))
    if extra := sorted(check.kind.axes - line.kind.axes - {CASE}):
        applies = Aggregate("All", " ".join(extra), applies)
    presence = Call("and", *filter(None, [line.presence]), Call("not", applies), Call("true"))
    kind = replace(line.kind, axes=line.kind.axes | (check.kind.axes & {CASE}))
    return replace(
        line, presence=presence, kind=kind, needs=tuple(dict.fromkeys((*line.needs, *applies.names(), *extra)))
    )
