"""A property that a type breaks, and whether a result has already told its reader."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any, Literal

from clausewise.engine.evaluation import Evaluation
from clausewise.engine.result import Result
from clausewise.engine.stacks import Change
from clausewise.engine.unused import unused_keys
from clausewise.language import arrays
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Node
from clausewise.studies.selftest.properties.specimen import Specimen
from clausewise.units import with_unit

Property = Literal["ignored", "unbreakable", "cliff", "gain"]


@dataclass(frozen=True)
class Finding:
    property: Property
    type: str
    key: str
    message: str
    fix: str
    # The data of a design file that shows it.
    design: dict[str, Any]
    # Of a cliff: the rule in which it arises, and whether that and the conditions that switch it all ship with us.
    rule: str = ""
    is_in_shipped_rule: bool = False

    def is_like(self, other: Finding) -> bool:
        """Whether one mend is likely to end both."""
        return (self.property, self.type, self.rule or self.key) == (
            other.property,
            other.type,
            other.rule or other.key,
        )


def amount(key: Field, value: float) -> str:
    """A value in N and mm, as in `12 kN`."""
    return f"{value:.8g} times as much" if key.spec.over else with_unit(value, key.unit, 8)


def _raised(evaluation: Evaluation) -> list[Node]:
    notices = (*evaluation.model.with_role("warn"), *evaluation.model.with_role("not_checked"))
    return [node for node in notices if not arrays.fails(evaluation.get(node.id)).all()]


def tells_of(evaluation: Evaluation, key: Field, otherwise: Evaluation | None) -> bool:
    """Whether a design gets a warning or a "not checked" line that is about a key.

    One is if it names the key or its value, or if it is not given `otherwise`, where only that key differs.
    With no such other design, it is enough that its condition reads the key.
    """
    names = {key.key, *key.ids, *([key.path[-1]] if key.is_load else [])}
    naming = re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, names))})(?!\.?\w)")
    raised = _raised(evaluation)
    given_anyway = _raised(otherwise) if otherwise else [one for one in raised if names.isdisjoint(one.needs)]
    return any(node not in given_anyway or naming.search(node.message) for node in raised)


def tells_of_load(specimen: Specimen, change: Change, load: Field) -> bool:
    """Whether a changed design gets a notice that is about one of its loads."""
    return tells_of(specimen.under(change), load, specimen.under({**change, load: 0.0}))


def is_called_unused(result: Result, key: Field) -> bool:
    """Whether the result lists a key among those that it was given and did not use."""
    return key in unused_keys(result.evaluation, result.used)
