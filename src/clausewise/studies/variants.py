"""A design with some of its keys varied, in every combination."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, TypeAlias

from clausewise import limits
from clausewise.engine.design import Design
from clausewise.engine.refusals import evaluation_of
from clausewise.engine.result import Result
from clausewise.errors import InputError, bad_input, suggest
from clausewise.rulebook.model import Model
from clausewise.studies.practice import plain
from clausewise.studies.trials import ORIGIN, Progress, design_with, quietly

# By key, the values to try. None stands for the key's stock values.
Varied: TypeAlias = Mapping[str, Sequence[Any] | None]
_NUMBER = r"(-?\d{1,15}(?:\.\d{1,6})?)"
_RANGE = re.compile(rf"{_NUMBER}\.\.{_NUMBER}(?::{_NUMBER})?")


@dataclass(frozen=True)
class Variant:
    """`result` is None where the type refuses these values together, and `refusal` then says why."""

    set: dict[str, Any]
    result: Result | None
    refusal: str = ""

    def summary(self) -> dict[str, Any]:
        if self.result:
            return {"set": self.set, **self.result.summary()}
        blank: dict[str, Any] = {"utilisation": None, "governing": None, "checks": {}, "not_met": []}
        return {"set": self.set, "status": "incomplete", **blank, "refused": self.refusal}


def range_values(item: str, key: str) -> list[str]:
    """The values of a range such as `2..6` or `0..300:50`, whose step is 1 unless given. Anything else is one value."""
    found = _RANGE.fullmatch(item)
    if not found:
        return [item]
    first, last, step = map(Decimal, found.groups("1"))
    if step <= 0 or not 0 <= last - first < step * limits.VARIANTS:
        message = f"The range {item} must rise, in at most {limits.VARIANTS} steps."
        raise bad_input(message, "Write it as first..last:step, as in 0..300:50.", key, ORIGIN)
    return [str(first + index * step) for index in range(int((last - first) // step) + 1)]


def _values(model: Model, key: str, given: Sequence[Any] | None) -> list[Any]:
    field = model.fields.get(key)
    if field is None and not key.startswith("parameters."):
        raise bad_input("The design has no such key.", suggest(key, model.fields), key, ORIGIN)
    values = [given] if isinstance(given, str) else list(field.spec.stock if given is None and field else given or ())
    if not values:
        raise bad_input("This key has no stock values.", f"Give some, as in {key}=10,12.", key, ORIGIN)
    return list(dict.fromkeys(str(value) if field and field.choices else plain(value) for value in values))


def settings_of(design: Design, varied: Varied) -> list[dict[str, Any]]:
    """Every combination of the values."""
    ways = [[{key: value} for value in _values(design.model, key, given)] for key, given in varied.items()]
    return combinations(design, ways)


def combinations(design: Design, ways: Sequence[Sequence[Mapping[str, Any]]]) -> list[dict[str, Any]]:
    """Every setting that takes one from each list of `ways`."""
    varied = {key for some in ways for way in some for key in way}
    if faults := [fault for fault in design.faults if fault.key not in varied and not fault.key.startswith("loads")]:
        raise InputError(*faults)
    if (count := math.prod(map(len, ways))) > limits.VARIANTS:
        message = f"This makes {count} variants, and the limit is {limits.VARIANTS}."
        raise bad_input(message, "Vary fewer keys or values.", file=ORIGIN)
    return [{key: value for way in chosen for key, value in way.items()} for chosen in itertools.product(*ways)]


def variants(design: Design, varied: Varied, progress: Progress = quietly) -> Iterator[Variant]:
    """A value that cannot be read is an error. Values that are refused only together give a variant that says so."""
    settings, refusals = settings_of(design, varied), list[InputError]()
    for setting in settings:
        variant = design_with(design, setting)
        progress("Checking", 1 / len(settings))
        try:
            result = Result(evaluation_of(variant))
        except InputError as error:
            refusals.append(error)
            if len(refusals) == len(settings):
                raise refusals[0] from None
            yield Variant(setting, None, " ".join(f"{fault.key}: {fault.message}" for fault in error.faults))
        else:
            yield Variant(setting, result)
