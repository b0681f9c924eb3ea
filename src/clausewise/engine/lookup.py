"""Finding a rule, and an element of it, by what an engineer types."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from clausewise.engine.elements import governing_element, read_element
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.places import printed_symbol, subscript_axes
from clausewise.engine.verdicts import CheckResult
from clausewise.errors import Rejected, bad_input, listed, quoted, suggest
from clausewise.language.symbols import plain_letters, spelled_out
from clausewise.rulebook.model import Model, Node


def match_node(model: Model, typed: str) -> Node:
    """The node for `F_v_Rd`, `Fv,Rd`, `γM2` or a design key such as `plate.t`."""
    nodes = {name: node for name, node in model.nodes.items() if node.role in ("quantity", "check")}
    nodes |= {name: nodes[found] for name, found in model.other_names.items() if found in nodes}
    if typed in nodes:
        return nodes[typed]
    if typed in model.fields and model.fields[typed].ids:
        return nodes[model.fields[typed].ids[0]]
    letters = plain_letters(typed[:200])
    matches = [name for name in nodes if plain_letters(name) == letters]
    matches = matches or [name for name in nodes if plain_letters(name).casefold() == letters.casefold()]
    if len({nodes[name].id for name in matches}) == 1:
        return nodes[matches[0]]
    likely = matches or [name for name, node in nodes.items() if plain_letters(node.symbol) == letters]
    fix = f"Did you mean {listed(likely, 'or')}?" if likely else suggest(spelled_out(typed), nodes)
    fix = fix or f"`clausewise rules list --type {model.connection.name}` shows its symbols."
    raise Rejected(f"The type {model.connection.name} has no symbol {quoted(typed)}.", fix)


def split_element(typed: str) -> tuple[str, dict[str, str]]:
    """The symbol and the element of `F_b_Rd[bolt=1, direction=y]`. A word with no value maps to nothing."""
    symbol, _, inside = typed.strip().removesuffix("]").partition("[")
    pairs = (re.split("[=:]", f"{part}=")[:2] for part in re.split("[,;]", inside) if part.strip())
    return symbol.strip(), {axis.strip(): label.strip() for axis, label in pairs}


def find_node(model: Model, typed: str) -> Node:
    try:
        return match_node(model, typed)
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix) from None


def find_printed(model: Model, typed: str) -> tuple[Node, dict[str, str]]:
    """Also takes a symbol as a sheet prints it, as `Fb,ver,Rd` or `VRd,g`, and gives the labels that are in it.

    Where several parts print it, a word after it picks one (`Fb,ver,Rd,web`); without that, it is the main part's.
    """
    try:
        return match_node(model, typed), {}
    except Rejected:
        letters = plain_letters(typed[:200]).casefold()
    found = [
        (node, labels)
        for node in model.nodes.values()
        for spelling, labels in _spellings(model, node)
        if plain_letters(spelling).casefold() == letters
    ]
    return min(found, key=lambda one: one[0].id.count(".")) if found else (find_node(model, typed), {})


def _spellings(model: Model, node: Node) -> Iterator[tuple[str, dict[str, str]]]:
    if node.role != "quantity" or node.is_working:
        return
    prefixes = node.id.split(".")[:-1]
    elements = [{axis: index} for axis in subscript_axes(model, node) for index in range(len(model.axes[axis].labels))]
    for element in ({}, *elements):
        labels = {axis: model.axes[axis].labels[index] for axis, index in element.items()}
        for ending in ("", *prefixes, "".join(prefixes)):
            yield printed_symbol(model, node, element) + ending, labels


def find_element(evaluation: Evaluation, checks: list[CheckResult], node: Node, at: Mapping[str, Any]) -> Element:
    """The element that a user names in part or in whole; the rest of it is the governing one."""
    try:
        return governing_element(evaluation, checks, node, read_element(evaluation, node, at))
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix) from None
