"""The symbol under which a calculation prints each value, with no more subscripts than it takes to tell two apart."""

from __future__ import annotations

from collections import defaultdict

from clausewise.engine.evaluation import Element
from clausewise.engine.folding import Spot
from clausewise.engine.places import place_of, printed_symbol, subscript_axes
from clausewise.language.kinds import CASE
from clausewise.report.outline import Outline


class Notation:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.evaluation, self.model = outline, outline.result.evaluation, outline.result.model
        self._values: dict[str, set[str]] = defaultdict(set)
        # By id: the numbered steps in which it stands.
        self._sections: dict[str, set[int]] = defaultdict(set)
        for number, section in enumerate(outline.sections):
            for spot in section.spots:
                self._values[spot[0]].add(outline.steps[spot].result)
                if outline.first_alike[spot] == spot:
                    for name, _ in (outline.first_alike.get(one, one) for one in (spot, *outline.reads(spot))):
                        self._sections[name].add(number)
        self._sharing: dict[str, list[str]] = defaultdict(list)
        for name in self._sections:
            self._sharing[printed_symbol(self.model, self.model.nodes[name])].append(name)
        self._untitled = {one.name for one in self.model.joint.scope.walk() if one.is_situation and not one.title}

    def element_of(self, spot: Spot) -> dict[str, int]:
        """Its bolt, row or ply: the axes that are neither the load case nor part of the symbol."""
        in_symbol = subscript_axes(self.model, self.model.nodes[spot[0]])
        told = ((axis, index) for axis, index in spot[1] if axis != CASE and axis not in in_symbol)
        return {axis: index for axis, index in told if self.evaluation.size(axis) > 1}

    def _prefixes(self, name: str) -> list[str]:
        return [one for one in name.split(".")[:-1] if one not in self._untitled]

    def of_id(self, name: str, element: Element | None = None) -> str:
        """In the form of an id, such as web.F_b_ver_Rd. One that is used only in its own step needs no prefix."""
        node, sections = self.model.nodes[name], self._sections
        symbol, mine = printed_symbol(self.model, node, element), sections.get(name, set())
        others = [one for one in self._sharing.get(printed_symbol(self.model, node), ()) if one != name]
        rivals = [one for one in others if sections[one] & mine or len(sections[one]) > 1 or self._is_data(one)]
        if not mine or not (others if len(mine) > 1 or self._is_data(name) else rivals):
            return symbol
        prefixes = self._prefixes(name)
        if any(self._prefixes(one) == prefixes and sections[one] & mine for one in others):
            return name
        return ".".join((*prefixes, symbol))

    def _is_data(self, name: str) -> bool:
        node = self.model.nodes[name]
        return bool(node.fields) or node.is_national

    def of(self, spot: Spot, reader: Spot | None = None) -> tuple[str, str]:
        """The symbol, and its bolt or row if that is not the one in hand."""
        symbol = self.of_id(self.outline.first_alike.get(spot, spot)[0], dict(spot[1]))
        element = self.element_of(spot)
        if reader is None or len(self._values[spot[0]]) < 2 or element.items() <= dict(reader[1]).items():
            return symbol, ""
        return symbol, place_of(self.evaluation, element, bare=True)
