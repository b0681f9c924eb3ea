"""What a quantity could be mistaken for: another of the design's, or its own value under another annex."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from clausewise.engine.design import design_for
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.errors import InputError
from clausewise.language.arrays import Array
from clausewise.rulebook.annexes import annex_codes, shipped_annex
from clausewise.rulebook.assembly import model_of_symbols
from clausewise.rulebook.model import Node
from clausewise.units import NUMBER

# Linking a type under every annex takes longer than the search itself.
_under_annex = lru_cache(maxsize=256)(model_of_symbols)


class Lookalike(NamedTuple):
    id: str
    likeness: float
    text: str


@dataclass(eq=False)
class Surroundings:
    """What the search for slips needs to know about a design. It is worked out once for all claims."""

    evaluation: Evaluation
    _alike: dict[Any, list[Node]] = field(default_factory=dict)

    @cached_property
    def national(self) -> Mapping[str, list[tuple[list[str], Array]]]:
        """By id, each other value that an annex gives it, with the codes of those that do."""
        model, design = self.evaluation.model, self.evaluation.design
        annexes = [shipped_annex(code) for code in annex_codes()]
        symbols = {symbol for annex in (*annexes, *model.annex.chain) for symbol in annex.rules}
        names = [name for name, node in model.nodes.items() if node.symbol in symbols and node.role == "quantity"]
        found: dict[str, dict[bytes, tuple[list[str], Array]]] = {name: {} for name in names}
        for annex in annexes:
            try:
                part = _under_annex(model, annex, (*model.axes, *names))
            except InputError:
                continue
            other = Evaluation(design_for(part, design.document, parameters=False))
            for name in filter(part.nodes.__contains__, names):
                value = np.asarray(other.get(name))
                found[name].setdefault(value.tobytes(), ([], value))[0].append(annex.code)
        return {name: list(values.values()) for name, values in found.items()}

    def _same_dimension(self, node: Node) -> list[Node]:
        key = node.kind.dimension
        if key not in self._alike:
            nodes = (
                one for one in self.evaluation.model.nodes.values() if one.role == "quantity" and not one.is_private
            )
            self._alike[key] = [one for one in nodes if one.kind.sort == "number" and one.kind.dimension == key]
        return [one for one in self._alike[key] if one is not node]

    def _is_at_hand(self, other: Node, node: Node) -> bool:
        """A result that is worked out for some other check is not taken by mistake. A tabled value may be."""
        model = self.evaluation.model
        shared = model.downstream([other.id]) & model.downstream([node.id])
        is_worked_out = not other.fields and sum(model.nodes[name].kind.sort == "number" for name in other.needs) > 1
        return not is_worked_out or any(one.id in shared for one in model.checks if one.check_kind == "strength")

    def lookalikes(self, evaluation: Evaluation, node: Node, element: Element) -> Iterator[Lookalike]:
        """One for each other value. A symbol with the same letter is the easiest to take by mistake."""
        letter, ranked = node.symbol.split("_")[0], []
        for other in self._same_dimension(node):
            if other.symbol.split("_")[0] == letter:
                is_familiar = (other.fields or other.rule.clause) and other.id.count(".") <= node.id.count(".")
                ranked.append((other, 2.0 if is_familiar and self._is_at_hand(other, node) else 0.3))
            elif other.fields and node.kind.dimension != NUMBER:
                ranked.append((other, 0.2))
        seen, ours = {evaluation.at(evaluation.get(node.id), element)}, evaluation.shown(node.id, element)
        for other, likeness in sorted(ranked, key=lambda pair: (-pair[1], not pair[0].fields, len(pair[0].id))):
            value = evaluation.at(evaluation.get(other.id), element)
            if value not in seen and 0 < abs(value) < np.inf:
                seen.add(value)
                text = f"{other.id} ({evaluation.shown(other.id, element)}) is used for {node.id} ({ours})"
                yield Lookalike(other.id, likeness, text)
