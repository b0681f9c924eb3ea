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
from clausewise.engine.design import Design, design_for
from clausewise.engine.design_files import changed
from clausewise.engine.refusals import evaluation_of
from clausewise.engine.result import Result
from clausewise.errors import InputError, bad_input, suggest
from clausewise.rulebook.model import Model

# By key, the values to try. None stands for the key's stock values.
Varied: TypeAlias = Mapping[str, Sequence[Any] | None]
_ORIGIN = "--vary"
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
        raise bad_input(message, "Write it as first..last:step, as in 0..300:50.", key, _ORIGIN)
    return [str(first + index * step) for index in range(int((last - first) // step) + 1)]


def _values(model: Model, key: str, given: Sequence[Any] | None) -> list[Any]:
    field = model.fields.get(key)
    if field is None and not key.startswith("parameters."):
        raise bad_input("The design has no such key.", suggest(key, model.fields), key, _ORIGIN)
    values = [given] if isinstance(given, str) else list(field.spec.stock if given is None and field else given or ())
    if not values:
        raise bad_input("This key has no stock values.", f"Give some, as in {key}=10,12.", key, _ORIGIN)
    return list(dict.fromkeys(str(value) if field and field.choices else _plain(value) for value in values))


def _plain(value: Any) -> Any:
    """A bare number as a number, so that it is one in JSON too."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        return str(value)
    if isinstance(value, bool) or not math.isfinite(number):
        return str(value)
    return int(number) if number.is_integer() else number


def variants(design: Design, varied: Varied) -> Iterator[Variant]:
    """A value that cannot be read is an error. Values that are refused only together give a variant that says so."""
    if faults := [fault for fault in design.faults if fault.key not in varied and not fault.key.startswith("loads")]:
        raise InputError(*faults)
    values = {key: _values(design.model, key, given) for key, given in varied.items()}
    if (count := math.prod(map(len, values.values()))) > limits.VARIANTS:
        message = f"This makes {count} variants, and the limit is {limits.VARIANTS}."
        raise bad_input(message, "Vary fewer keys or values.", file=_ORIGIN)
    refusals: list[InputError] = []
    for combination in itertools.product(*values.values()):
        setting = dict(zip(values, combination, strict=True))
        variant = design_for(design.model, changed(design.document, setting, _ORIGIN))
        if variant.faults:
            raise InputError(*variant.faults)
        try:
            result = Result(evaluation_of(variant))
        except InputError as error:
            refusals.append(error)
            if len(refusals) == count:
                raise refusals[0] from None
            yield Variant(setting, None, " ".join(f"{fault.key}: {fault.message}" for fault in error.faults))
        else:
            yield Variant(setting, result)
