"""What a reader calls an element, such as `ULS 1, rows 1–2`, and the symbol that a calculation prints for a value."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name
from clausewise.rulebook.formats.rules import Quantity
from clausewise.rulebook.model import Model, Node


def _phrases(evaluation: Evaluation, element: Element) -> Iterator[tuple[str, str]]:
    """For each axis that has something to say: what it counts, and which one."""
    axes, labels = evaluation.model.axes, evaluation.named(element)
    starts = {
        axis.rpartition(".")[0] + "." * ("." in axis) + axes[axis].axis.runs_to: axis
        for axis in element
        if axes[axis].axis.runs_to
    }
    for axis, label in labels.items():
        spec, noun = axes[axis].axis, axes[axis].axis.title or axes[axis].symbol
        if spec.runs_to:
            if any(end in element for end, start in starts.items() if start == axis):
                continue
            noun = spec.runs_to
        if axis in starts and labels[starts[axis]] != label:
            yield f"{noun}s", f"{labels[starts[axis]]}–{label}"
        elif str(label) in spec.wording:
            yield "", spec.wording[str(label)]
        elif axis == CASE:
            yield "case" if str(label).isdigit() else "", str(label)
        else:
            yield ("", str(label).replace("_", " ")) if axis.endswith("ply") else (noun, str(label).replace("_", " "))


def place_of(evaluation: Evaluation, element: Element, always_case: bool = False, bare: bool = False) -> str:
    """Axes with one element go unsaid. `bare` leaves out the nouns too, as a subscript does."""
    told = {
        axis: index for axis, index in element.items() if evaluation.size(axis) > 1 or (always_case and axis == CASE)
    }
    return ", ".join(which if bare else f"{noun} {which}".strip() for noun, which in _phrases(evaluation, told))


@lru_cache(maxsize=64)
def clause_symbols(model: Model) -> Mapping[str, str]:
    """By id: what the clauses call a value of one of the joint's parts, such as t_wc for column.t_w."""
    found: dict[str, str] = {}
    for symbol, binding in model.joint.scope.supplied.items():
        if isinstance(binding.term, Name) and "." in binding.term.name and binding.term.name in model.nodes:
            found.setdefault(binding.term.name, symbol)
    return found


def subscript_axes(model: Model, node: Node) -> list[str]:
    """The axes whose labels are part of a symbol, as in Fb,ver,Rd."""
    return [axis for axis in model.over(node) if model.axes[axis].axis.subscripts]


def printed_symbol(model: Model, node: Node, element: Element | None = None) -> str:
    """With underscores for its commas, and without the prefix of its part."""
    symbol = clause_symbols(model).get(node.id, node.symbol)
    declared = model.library.rules.get(symbol)
    rule = node.rule if node.definition and symbol == node.symbol else declared.rule if declared else None
    words = ((rule.printed if isinstance(rule, Quantity) else "") or symbol).split("_")
    for axis in subscript_axes(model, node) if element else ():
        if element and axis in element:
            spec = model.axes[axis].axis
            words.insert(len(words) - (words[-1] in ("Rd", "Ed")), spec.subscripts[spec.labels[element[axis]]])
    return "_".join(words)
