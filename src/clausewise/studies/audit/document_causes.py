"""Why a printed figure is wrong. Their own working is asked first, and only then are our formulas searched."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.language.symbols import split_symbol
from clausewise.rulebook.model import Node
from clausewise.studies.audit.claims import Claim
from clausewise.studies.audit.comparing import COARSEST_TELLING, Match, Operands
from clausewise.studies.audit.diagnosis import Explanation, diagnose
from clausewise.studies.audit.inputs import as_designed, is_national
from clausewise.studies.audit.quantities import Quantities, Spot
from clausewise.studies.audit.slips import Slip
from clausewise.studies.audit.surroundings import Surroundings
from clausewise.units import figure

# The right operand must give our value this closely, and be within this factor of the one that they used.
_FIT = 0.002
_FARTHEST = 3.0
# A document with more unexplained faults than this is of another joint, and a search would tell nothing.
_MOST_SEARCHES = 8
# The merit of a cause that fits exactly, and needed no search.
_STRONG = 100.0
_ID = re.compile(r"\b(?:[A-Za-z_]+\.)*[A-Za-z]+(?:_[A-Za-z0-9]+)+\b")


class WrongOperand(NamedTuple):
    node: Node
    # In N and mm.
    used: float
    slip: Slip


def _printed_symbol(name: str) -> str:
    """`fu` for `beam.f_u`, and `end bolt` for `end_bolt`."""
    symbol = name.rpartition(".")[2]
    return "".join(split_symbol(symbol) or symbol.replace("_", " "))


class Causes:
    def __init__(self, quantities: Quantities, operands: Operands, around: Surroundings) -> None:
        self._quantities, self._operands, self._around = quantities, operands, around
        self._evaluation, self._searches = quantities.evaluation, 0

    def wrong_operand(self, match: Match) -> WrongOperand | None:
        """The one operand that, with the design's value in its place, makes their working give our figure."""
        worked, element = match.worked, match.spot.element
        if not worked.working or worked.has_slip:
            return None
        others, known = (
            self._operands.unrounded(worked, match.quantity),
            self._quantities.known_values(match.quantity.node),
        )
        carried = {index for index, (source, _) in worked.sources.items() if source.faults}
        if len({one.value for one in match.option.spots}) > 1:
            # Where they do not say which ply, say, a figure that is right for one of them is no slip.
            carried |= {i for i, (one, _) in worked.sources.items() if one.finding and one.finding.place}
        suspects = {index: abs(one.value) for index, one in worked.significant.items() if index not in carried}
        behind = [node for node in self._quantities.read_by(match.quantity, element) if self._is_familiar(node)]
        for value in dict.fromkeys(suspects.values()):
            places = [index for index, other in suspects.items() if other == value]
            for node, right, used in self._replacements(behind, element, value):
                trials = (dict.fromkeys(some, right) for some in (places, *([index] for index in places)))
                if any(match.is_ours(worked.redone(others | trial), _FIT) for trial in trials):
                    twin = self._twin(node, element, used)
                    # A number that rightly stands in the formula is suspect only as a look-alike.
                    if twin or is_national(node) or not np.isclose(known, used).any():
                        return WrongOperand(node, used, self._operand_slip(node, element, used, twin))
        return None

    def _is_familiar(self, node: Node) -> bool:
        is_named = node.symbol in self._quantities.vocabulary.firm_names or len(node.symbol) == 1
        return node.kind.sort == "number" and (bool(node.fields) or is_named)

    def _at(self, node: Node, element: Element) -> float:
        return abs(float(self._evaluation.at(self._evaluation.get(node.id), element)))

    def _replacements(self, nodes: list[Node], element: Element, value: float) -> Iterator[tuple[Node, float, float]]:
        """Each node of about the operand's size, with its value in their units and the operand in ours."""
        for node in nodes:
            for scale in self._operands.scales if node.unit.text else (1.0,):
                right = self._at(node, element) / scale
                if 1 / _FARTHEST < right / value < _FARTHEST and not math.isclose(right, value, rel_tol=2 * _FIT):
                    yield node, right, value * scale

    def _twin(self, node: Node, element: Element, used: float) -> Node | None:
        """Another quantity with the same letter, whose value they used."""
        letter = node.symbol.partition("_")[0]
        others = (one.node for one in self._quantities.numbers if one.node.kind.dimension == node.kind.dimension)
        alike = (one for one in others if one.symbol.partition("_")[0] == letter and one.symbol != node.symbol)
        familiar = filter(self._is_familiar, alike)
        return next((one for one in familiar if math.isclose(self._at(one, element), used, rel_tol=_FIT)), None)

    def _operand_slip(self, node: Node, element: Element, used: float, twin: Node | None) -> Slip:
        theirs, ours = figure(used / node.unit.size), as_designed(self._quantities, node, element)
        if is_national(node):
            return Slip("other_annex", f"{theirs} is used; {ours}", 1.0)
        if twin:
            mistaken = f"{_printed_symbol(twin.id)} = {theirs} is used for {_printed_symbol(node.id)}"
            return Slip("other_quantity", f"{mistaken}; {ours}", 1.0)
        kind = "input" if node.fields or self._quantities.looked_up_by(node, element) else "other_quantity"
        return Slip(kind, f"{_printed_symbol(node.id)} = {theirs} is used; {ours}", 1.0)

    def likely(self, match: Match, claim: Claim, bases: list[Evaluation], pinned: Collection[str]) -> list[Explanation]:
        """What fits their figure too well for chance. `bases` are our rules with their earlier wrong values."""
        slip = self._other_element(match) or _transposition(match)
        if slip:
            return [Explanation((slip,), match.theirs, _STRONG, tentative=False)]
        self._searches += 1
        if self._searches > _MOST_SEARCHES:
            return []
        steps = " ".join(match.worked.figure.steps)
        found = diagnose(self._around, [*bases[:1], self._evaluation], self._sharpened(match, claim), pinned)
        # A wrong number or symbol would have shown in their working.
        seen = {"other_quantity", "other_annex"} if steps else set()
        found = [one for one in found if _is_credible(one, seen)]
        if re.search(r"\b(?:min|max)", steps, re.IGNORECASE):
            # Their working shows a choice of terms, which bears out a wrong choice, and little else.
            found = [replace(one, tentative=False) for one in found if _is_choice(one)][:1]
        found = [one for one in found if not one.tentative]
        return [replace(one, slips=tuple(self._as_printed(slip, claim) for slip in one.slips)) for one in found]

    def _as_printed(self, slip: Slip, claim: Claim) -> Slip:
        """In the symbols of a calculation. The rule that slipped is named only if they would know it."""
        is_known = slip.node != claim.id and slip.node.rpartition(".")[2] in self._quantities.vocabulary.firm_names
        text = slip.text if is_known else slip.text.removeprefix(f"in {slip.node}, ")
        return replace(slip, text=_ID.sub(lambda found: _printed_symbol(found[0]), text).replace(" * ", " × "))

    def _sharpened(self, match: Match, claim: Claim) -> Claim:
        """Their working gives more digits than their result, which leaves less to chance."""
        worked = match.worked
        value = self._operands.redone(worked, match.quantity)[0] * match.size
        if worked.faults or not match.prints_as(value):
            return claim
        return replace(claim, value=math.copysign(value, match.spot.value), rounding=min(claim.rounding, 2e-4 * value))

    def _other_element(self, match: Match) -> Slip | None:
        """The figure may be right for another bolt, row or ply. The one most like ours is named."""
        quantities, ours = self._quantities, match.spot
        alike = [one for one in quantities.spots(match.quantity) if match.prints_as(one.value)]
        if not alike or match.worked.rounding > COARSEST_TELLING * match.worked.value:
            return None
        parts = quantities.vocabulary.of_kind("part", ours.topics)

        def unlikeness(spot: Spot) -> tuple[bool, int]:
            return not parts <= spot.topics, sum(ours.element[axis] != index for axis, index in spot.element.items())

        def described(spot: Spot, rest: Spot) -> str:
            place = quantities.place_text(spot.element)
            positions = quantities.vocabulary.of_kind("position", spot.topics - rest.topics)
            return place + "".join(f" ({name})" for name in sorted(positions))

        other = min(alike, key=unlikeness)
        text = f"it is the value for {described(other, ours)}; the one that counts is {described(ours, other)}"
        return Slip("other_element", text, 1.0)


def _is_credible(explanation: Explanation, ruled_out: set[str]) -> bool:
    kinds = {slip.kind for slip in explanation.slips}
    if len(explanation.slips) > 1:
        return kinds == {"factor_omitted", "other_annex"}
    return not kinds & ruled_out and explanation.slips[0].element is None


def _is_choice(explanation: Explanation) -> bool:
    return [slip.kind for slip in explanation.slips] == ["other_branch"]


def _transposition(match: Match) -> Slip | None:
    """Their figure may be ours with two digits changed round."""
    number = abs(match.worked.figure.number)
    if not match.theirs or match.worked.working:
        return None
    ours = f"{match.ours / match.theirs * float(number):.{max(0, -int(number.as_tuple().exponent))}f}"
    digits, printed = ours.replace(".", ""), f"{number:f}".replace(".", "")
    swaps = {digits[:i] + digits[i + 1] + digits[i] + digits[i + 2 :] for i in range(len(digits) - 1)}
    is_swapped = len(digits.lstrip("0")) > 2 and printed in swaps - {digits}
    return Slip("arithmetic", f"two digits of {ours} are changed round", 1.0) if is_swapped else None
