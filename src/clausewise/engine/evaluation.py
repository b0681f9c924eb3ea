"""Working out the values of a design, each at most once, in the order of the graph."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np

from clausewise import limits
from clausewise.engine.design import Design
from clausewise.engine.order import Order, order_of
from clausewise.language import arrays
from clausewise.language.arrays import UNKNOWN, Array
from clausewise.language.compiler import Compiled, compile_term, placed
from clausewise.language.kinds import CASE
from clausewise.language.terms import Call, Term
from clausewise.rulebook.definitions import PLACEHOLDER
from clausewise.rulebook.formats.rules import Search
from clausewise.rulebook.model import Node
from clausewise.units import with_unit

# An element: its index along each of some axes.
Element: TypeAlias = Mapping[str, int]

# The value of a check is its utilisation; this where it does not apply, and NaN where it is incomplete.
NOT_APPLICABLE = np.float64("-inf")
# Binary floating point makes 2.2 * 22 a hair more than 48.4. This allows for that, and for nothing coarser.
LIMIT = 1 + 1e-12
_HALVINGS = 30
# How many rules may wait half done for what their branches read. Past this they are begun again later.
_MOST_WAITING = 4


class _Postponed(Exception):
    """Unwinds the rules that are waiting, so that the value which they need is worked out first."""

    def __init__(self, evaluation: Evaluation, name: str) -> None:
        self.evaluation, self.name = evaluation, name


class Evaluation:
    """The values of one design. A child takes from its parent every value that it does not change."""

    def __init__(self, design: Design, parent: Evaluation | None = None, changed: frozenset[str] = frozenset()) -> None:
        self.design, self.model, self.parent, self.changed = design, design.model, parent, changed
        self.dimensions: Mapping[str, int] = design.dimensions
        self.inputs: Mapping[str, Array] = parent.inputs if parent else design.values
        self.stated: Mapping[str, Array] = parent.stated if parent else design.stated
        self.sizes: dict[str, int] = parent.sizes if parent else dict(design.sizes)
        # By id: values, and rules, that stand in place of the model's.
        self.fixed: dict[str, Array] = dict(parent.fixed if parent else design.parameters)
        self.rules: dict[str, Node] = dict(parent.rules) if parent else {}
        # By id: values to put in place of some elements of a rule, and NaN at the others.
        self.patches: dict[str, Array] = dict(parent.patches) if parent else {}
        self.values: dict[str, Array] = {}
        self.parts: dict[Compiled, Array] = {}
        # A quicker way to some values. It gives None for the others.
        self.shortcut: Callable[[Evaluation, str], Array | None] | None = None
        self.solutions: dict[Any, dict[str, Array]] = {}
        # The nodes that were worked out only inside a recurrence or a search.
        self.used_by_children: set[str] = set()
        self.order: Order = parent.order if parent else order_of(self.model, frozenset(design.parameters))
        # Chunks of load cases share one parent between their threads.
        self._lock, self._waiting = threading.RLock(), 0

    def with_values(self, values: Mapping[str, Array]) -> Evaluation:
        """The same design with some values put in place of their rules."""
        child = Evaluation(self.design, self, self.model.affected(values))
        child.fixed |= values
        return child

    def with_patches(self, patches: Mapping[str, Array]) -> Evaluation:
        """The same design with some elements put in place. Where a patch is NaN, its rule still gives the value."""
        child = Evaluation(self.design, self, self.model.affected(patches))
        child.patches |= patches
        return child

    def with_rules(self, *nodes: Node) -> Evaluation:
        """The same design with some rules changed."""
        child = Evaluation(self.design, self, self.model.affected(node.id for node in nodes))
        child.rules |= {node.id: node for node in nodes}
        return child

    def with_loads(self, loads: Mapping[str, Array], count: int) -> Evaluation:
        """The same design under `count` other load cases. `loads` has a row of values by id; the rest default.

        In a stack, each load has a row for each case and a column for each design.
        """
        child = Evaluation(self.design, self, self.model.by_case)
        shaped = {
            name: row.reshape((1,) * (len(self.dimensions) - row.ndim) + row.shape) for name, row in loads.items()
        }
        defaults = self.model.load_defaults
        child.inputs = {**self.inputs, **defaults, **shaped}
        stated = {name: ~np.isnan(row) for name, row in shaped.items()}
        child.stated = {**self.stated, **dict.fromkeys(defaults, np.False_), **stated}
        child.sizes = self.sizes | {CASE: count}
        return child

    def get(self, name: str) -> Array:
        value = self.values.get(name)
        if value is not None:
            return value
        if self.parent is not None and name not in self.changed:
            value = self.values[name] = self.parent.get(name)
            return value
        with self._lock:
            if self._waiting >= _MOST_WAITING:
                raise _Postponed(self, name)
            if self._waiting:
                self._work_up_to(name)
            else:
                self._work_out(name)
        return self.values[name]

    def _work_out(self, name: str) -> None:
        asked = [name]
        with np.errstate(all="ignore"):
            while asked:
                try:
                    self._work_up_to(asked[-1])
                    asked.pop()
                except _Postponed as postponed:
                    if postponed.evaluation is not self:
                        raise
                    asked.append(postponed.name)

    def _work_up_to(self, name: str) -> None:
        values, is_root, changed = self.values, self.parent is None, self.changed
        self._waiting += 1
        try:
            for step in (name,) if name in self.fixed else self.order.steps_to(name):
                if step not in values and (is_root or step in changed):
                    values[step] = self.fixed[step] if step in self.fixed else self._patched(step)
        finally:
            self._waiting -= 1

    def _patched(self, name: str) -> Array:
        value = self._compute(self.node(name))
        return np.where(np.isnan(self.patches[name]), value, self.patches[name]) if name in self.patches else value

    def shared(self, names: frozenset[str], part: Compiled) -> Array:
        """A part of a formula. If it reads nothing that a child changes, the parent works it out once for all."""
        parent = self.parent
        if parent is None or not names.isdisjoint(self.changed):
            return part(self)
        if part not in parent.parts:
            parent.parts[part] = parent.shared(names, part)
        return parent.parts[part]

    def forget(self, names: Iterable[str]) -> None:
        """Free some values. One that is needed after all is worked out again."""
        for name in names:
            self.values.pop(name, None)

    def node(self, name: str) -> Node:
        return self.rules.get(name) or self.model.nodes[name]

    def given(self, name: str) -> Array:
        """Whether the design states an input, or whether a rule has a value."""
        if given_as := self.model.nodes[name].given_as:
            return self.stated.get(given_as, np.False_)
        return ~arrays.is_unknown(self.get(name))

    def is_stated(self, name: str, element: Element) -> bool:
        """Whether the design or an override gives this element, so that no formula does."""
        return name in self.fixed or bool(self.model.nodes[name].fields and self.at(self.given(name), element))

    def of(self, term: Term) -> Array:
        with np.errstate(all="ignore"):
            return compile_term(term)(self)

    def size(self, axis: str) -> int:
        if axis not in self.sizes:
            self.sizes[axis] = self.parent.size(axis) if self.parent else self._count(self.model.nodes[axis])
        return self.sizes[axis]

    def _count(self, axis: Node) -> int:
        if axis.term is None:
            return len(axis.labels) or 1
        count = self._length(axis)
        if count > limits.AXIS_LENGTH:
            inputs = (one for name in self.model.upstream(axis.id) for one in self.model.nodes[name].fields)
            place = self.design.document.at(*next((one.path for one in inputs if one.key in self.design.keys), ()))
            message = f"This gives {count:.0f} of {axis.title}, and the limit is {limits.AXIS_LENGTH}."
            raise place.error(message, "Check the counts, or split the joint.")
        # With no count there is one unknown element, so that a check over it is incomplete and not empty.
        return int(count) if count >= 1 else 1

    def _length(self, axis: Node) -> float:
        """The designs of a stack are of one shape, so the first speaks for all."""
        assert axis.term is not None
        return float(self.of(axis.term).item(0))

    def labels(self, axis: str) -> list[Any]:
        """The names of an axis's elements, or their numbers from 1."""
        named = self.design.labels.get(axis) or self.model.axes[axis].labels
        return list(named if len(named) == self.size(axis) else range(1, self.size(axis) + 1))

    def at(self, value: Array, element: Element) -> Any:
        """One element as a Python value. Along an axis that `element` leaves out, it is the first."""
        if value.ndim == 0:
            return value.item()
        sizes = zip(self.dimensions, value.shape, strict=True)
        return value.item(*(element.get(axis, 0) if size > 1 else 0 for axis, size in sizes))

    def spread(self, value: Array, axes: Collection[str]) -> Array:
        """The value with one full dimension for each of `axes`, in that order."""
        full = np.broadcast_to(value, [self.size(axis) if axis in axes else 1 for axis in self.dimensions])
        moved = np.moveaxis(full, [self.dimensions[axis] for axis in axes], range(len(axes)))
        return moved.reshape([self.size(axis) for axis in axes])

    def element_at(self, mask: Array, axes: Collection[str]) -> Element:
        """The first element at which `mask` is true."""
        if mask.size == 1:
            return dict.fromkeys(axes, 0)
        spread = self.spread(mask, axes)
        return dict(zip(axes, map(int, np.unravel_index(spread.argmax(), spread.shape)), strict=True))

    def place_text(self, element: Element) -> str:
        """`case ULS 1, bolt 2`, without the axes that have only one element."""
        told = ((axis, label) for axis, label in self.named(element).items() if self.size(axis) > 1)
        return ", ".join(self.model.axes[axis].axis.wording.get(str(label), f"{axis} {label}") for axis, label in told)

    def named(self, element: Element) -> dict[str, Any]:
        return {axis: self.labels(axis)[index] for axis, index in element.items()}

    def shown(self, name: str, element: Element, digits: int = 4) -> str:
        """One element of a value, with its unit."""
        node, value = self.model.nodes[name], self.at(self.get(name), element)
        if is_blank(value):
            return "not known"
        if node.kind.sort == "number":
            words = (word for one in node.fields for word in one.spec.words if one.read(word) == value)
            return next(words, "") or with_unit(value, node.unit, digits)
        if node.kind.sort == "condition":
            return "yes" if value else "no"
        return str(value)

    def filled(self, text: str, element: Element) -> str:
        """A message with values in place of its {symbols}."""
        return PLACEHOLDER.sub(lambda found: self.shown(found[1], element), text).strip()

    def _compute(self, node: Node) -> Array:
        if node.role == "check":
            return self._utilisation(node)
        if node.role == "axis":
            labels = self.labels(node.id) if node.kind.sort == "word" else np.arange(1.0, self.size(node.id) + 1)
            if node.term is not None and not self._length(node) >= 1 and node.id not in self.design.sizes:
                return UNKNOWN
            return placed(np.array(labels), (node.id,), self.dimensions)
        if self.shortcut and (found := self.shortcut(self, node.id)) is not None:
            return found
        if node.follows:
            return self._searched(node) if isinstance(node.rule, Search) else self._settled(node)
        stated = self.inputs.get(node.given_as) if node.given_as else None
        if stated is not None and (node.term is None or not arrays.has_unknown(stated)):
            return stated
        default = UNKNOWN if node.term is None else self._by_rule(node)
        return default if stated is None else arrays.choose(arrays.is_unknown(stated), default, stated)

    def _by_rule(self, node: Node) -> Array:
        if node.where is None:
            return self._in_range(node, node.body(self))
        applies = node.where(self)
        if arrays.never(applies):
            return UNKNOWN
        return _only_where(applies, self._in_range(node, node.body(self)), UNKNOWN)

    def _in_range(self, node: Node, value: Array) -> Array:
        return _only_where(node.in_range(self), value, UNKNOWN) if node.in_range else value

    def _utilisation(self, node: Node) -> Array:
        applies = node.where(self) if node.where else np.True_
        if arrays.never(applies):
            return NOT_APPLICABLE
        value = node.body(self)
        if node.sides is None:
            value = arrays.choose(value, np.float64(0), np.float64("inf"))
        elif np.fmin.reduce(value, axis=None) < 0:
            # A negative demand uses nothing, but an infinite one must not read as "not applicable".
            value = np.where(value == -np.inf, UNKNOWN, np.maximum(value, 0))
        if node.sides and isinstance(node.term, Call) and "=" not in node.term.operation:
            # A strict inequality fails on its limit.
            value = np.where(abs(value - 1) <= LIMIT - 1, np.nextafter(LIMIT, 2), value)
        return _only_where(applies, self._in_range(node, value), NOT_APPLICABLE)

    def _followed(self, node: Node, value: Array) -> Array:
        child = self.with_values({node.id: value})
        followed = child.get(node.follows)
        self.used_by_children.update(child.values)
        return followed

    def _searched(self, node: Node) -> Array:
        """Bisection. The lower end always holds, so the answer errs towards it."""
        assert node.definition is not None
        low, high = np.array(node.definition.bounds())
        possible = self._followed(node, low)
        low = np.where(arrays.holds(self._followed(node, high)), high, low)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            holds = arrays.holds(self._followed(node, middle))
            low, high = np.where(holds, middle, low), np.where(holds, high, middle)
        return arrays.choose(possible, low, UNKNOWN)

    def _settled(self, node: Node) -> Array:
        """Start from zero and repeat. Each pass settles one more element, and a last one confirms it."""
        value: Array = np.float64(0)
        for _ in range(self.size(node.along) + 1):
            before, value = value, self._followed(node, value)
            if np.all(before == value):
                return value
        return np.where(np.isclose(before, value, rtol=1e-12, atol=1e-9), value, UNKNOWN)


def is_blank(value: float | bool | str) -> bool:
    """Whether one element, as `Evaluation.at` gives it, is unknown."""
    return not value if isinstance(value, str) else math.isnan(value)


def _only_where(condition: Array, value: Array, otherwise: Array) -> Array:
    return value if arrays.always(condition) else arrays.choose(condition, value, otherwise)
