"""The figures of another calculation, as they were typed."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clausewise import limits
from clausewise.documents import Place
from clausewise.engine.evaluation import Element
from clausewise.engine.governing import governing_element, read_element
from clausewise.engine.lookup import match_node, split_element
from clausewise.engine.result import Result
from clausewise.errors import InputError, Rejected, quoted, suggest
from clausewise.rulebook.model import Node
from clausewise.studies.audit.claims_table import Line, read_lines
from clausewise.units import split_quantity

CLAIMS, GOVERNING, VERDICT = "claims", "governing", "verdict"
AGREEMENT = 0.005
_ENTRY_KEYS = ("value", "at", "ref", "unit")
_VERDICTS = {
    **dict.fromkeys(("pass", "passes", "ok", "adequate"), "pass"),
    **dict.fromkeys(("fail", "fails", "not ok", "ng"), "fail"),
    "incomplete": "incomplete",
}


@dataclass(frozen=True, eq=False)
class Claim:
    """A number, in N and mm, or a word. `node` is None for the governing check and the verdict."""

    id: str
    node: Node | None
    value: float | str
    typed: str
    ref: str = ""
    # Half a unit of the last printed digit.
    rounding: float = 0.0
    # The part of the element that the claim names, and the whole of it.
    named: Element = field(default_factory=dict)
    element: Element = field(default_factory=dict)

    def matches(self, value: Any) -> bool:
        if isinstance(self.value, str):
            return self.value.casefold() == str(value).casefold()
        allowed = max(AGREEMENT * abs(value), self.rounding * (1 + 1e-9))
        return math.isfinite(value) and bool(abs(value - self.value) <= allowed)


def read_claims(result: Result, table: str | Path | None = None) -> list[Claim]:
    """The claims of the design and of a CSV file, in dependency order."""
    document = result.design.document
    given = document.data.get(CLAIMS) or {}
    entries: list[tuple[str, Any, Place | Line]] = []
    if isinstance(given, str):
        entries += _csv_entries(result, (document.folder or Path()) / given)
    elif isinstance(given, dict):
        for name, entry in given.items():
            place = document.at(CLAIMS, name)
            if isinstance(entry, list):
                entries += [(name, one, place / index) for index, one in enumerate(entry)]
            else:
                entries.append((name, entry, place))
    if table is not None:
        entries += _csv_entries(result, Path(table))
    # A line of the template that was left empty claims nothing.
    entries = [entry for entry in entries if entry[1] not in (None, "")]
    if not 0 < len(entries) <= limits.CLAIMS:
        fix = "List figures under `claims`, as in F_v_Rd: 94.1. `clausewise audit --template` shows the symbols."
        raise document.at(CLAIMS).error(f"An audit needs from 1 to {limits.CLAIMS} claims.", fix)
    claims, faults = [], []
    for name, entry, where in entries:
        try:
            claims.append(_claim(result, name, entry))
        except Rejected as rejected:
            faults.append(where.fault(rejected.message, rejected.fix))
    if faults:
        raise InputError(*faults)
    order = {name: index for index, name in enumerate((*result.model.nodes, GOVERNING, VERDICT))}
    return sorted(claims, key=lambda claim: order[claim.id])


def _csv_entries(result: Result, path: Path) -> list[tuple[str, Any, Line]]:
    def is_symbol(name: str) -> bool:
        try:
            return name.casefold() in (GOVERNING, VERDICT) or bool(match_node(result.model, split_element(name)[0]))
        except Rejected:
            return False

    return [(line.name, {"value": line.value, "ref": line.ref}, line) for line in read_lines(path, is_symbol)]


def _claim(result: Result, name: str, entry: Any) -> Claim:
    entry = entry if isinstance(entry, dict) else {"value": entry}
    if unknown := [key for key in entry if key not in _ENTRY_KEYS and key != "reference"]:
        raise Rejected(f"A claim has no key {quoted(unknown[0])}.", suggest(unknown[0], _ENTRY_KEYS))
    if not isinstance(entry.get("value"), str) or not isinstance(entry.get("at") or {}, dict):
        raise Rejected("This is not a claim.", "Write a number, or {value: 119.2, at: {bolt: 1}, ref: page 3}.")
    typed = f"{entry['value']} {entry.get('unit') or ''}".strip()
    ref = str(entry.get("ref") or entry.get("reference") or "")
    if name.casefold() == VERDICT:
        return Claim(VERDICT, None, _verdict(typed), typed, ref)
    if name.casefold() == GOVERNING:
        if (check := match_node(result.model, typed)).role != "check":
            raise Rejected(f"{typed} is not a check.", suggest(typed, [one.id for one in result.checks]))
        return Claim(GOVERNING, None, check.id, typed, ref)
    symbol, at = split_element(name)
    node = match_node(result.model, symbol)
    named = read_element(result.evaluation, node, at | (entry.get("at") or {}))
    element = governing_element(result.evaluation, result.checks, node, named)
    if node.kind.sort != "number" or (node.role == "check" and (typed[:1].isalpha() or not node.sides)):
        word = _verdict(typed) if node.role == "check" else {"true": "yes", "false": "no"}.get(typed.lower(), typed)
        return Claim(node.id, node, word, typed, ref, 0, named, element)
    number, unit = split_quantity(typed.removesuffix("%") if not node.unit.text else typed, node.unit)
    size = unit.size / (100 if typed.endswith("%") else 1)
    rounding = 0.5 * 10.0 ** min(int(number.as_tuple().exponent), 20) * size
    return Claim(node.id, node, float(number) * size, typed, ref, rounding, named, element)


def _verdict(typed: str) -> str:
    if typed.casefold() not in _VERDICTS:
        raise Rejected(f"{quoted(typed)} is not a verdict.", "Write pass or fail.")
    return _VERDICTS[typed.casefold()]


def claimable(result: Result) -> list[Node]:
    """The rules that have a number in this design and that a calculation would show, in clause order."""

    def clause_order(node: Node) -> tuple[str, list[str]]:
        assert node.definition is not None
        return node.definition.document, [part.zfill(4) for part in re.findall(r"\d+", node.rule.clause)]

    evaluation = result.evaluation
    reported = {*result.used, *result.model.connection.spec.reports}
    nodes = (node for node in result.model.nodes.values() if node.id in reported and node.definition)
    figures = (node for node in nodes if node.sides or (node.role == "quantity" and node.kind.sort == "number"))
    return sorted((node for node in figures if (abs(evaluation.get(node.id)) < float("inf")).any()), key=clause_order)
