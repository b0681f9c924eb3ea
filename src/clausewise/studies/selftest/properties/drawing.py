"""Drawing designs around a type's starter and examples. The same rules always give the same designs."""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from clausewise.documents import Document
from clausewise.engine.design_files import changed
from clausewise.errors import InputError
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.model import Model
from clausewise.studies.selftest.properties.specimen import Specimen

# What a design may hold that plays no part here. The annex is the model's.
_LEFT_OUT = ("name", "job", "revision", "note", "annex", "rules", "parameters", "claims")
_ATTEMPTS = 6
_FEW_CHOICES = 8


def specimens(model: Model, documents: Sequence[Document], count: int) -> list[Specimen]:
    """Up to `count` designs, by turns an example and a draw from one. The examples that differ most come first."""
    examples = _most_varied(list(sound_cases(model, documents)), (count + 2) // 3)
    dice = random.Random(model.connection.name)
    drawn = (_drawn(example, dice) for example in itertools.islice(itertools.cycle(examples), count - len(examples)))
    return [one for pair in itertools.zip_longest(examples, drawn) for one in pair if one]


def sound_cases(model: Model, documents: Sequence[Document]) -> Iterator[Specimen]:
    """A design for each load case of each document, unless the type refuses it."""
    for document in documents:
        data = {key: value for key, value in document.data.items() if key not in _LEFT_OUT}
        cases = data.pop(LOADS, None) or {}
        for case in cases if isinstance(cases, list) else [cases]:
            loads = {key: value for key, value in case.items() if key != "name"}
            # An example for another annex may be refused under this one.
            with suppress(InputError):
                yield Specimen(
                    model, Document({"type": model.connection.name} | data | ({LOADS: [loads]} if loads else {}))
                )


def _features(specimen: Specimen) -> set[object]:
    """The keys that a design gives, the signs of its loads, and its choices among few."""
    choices = (one for one in specimen.inputs if one.kind.sort != "number" and len(one.choices) <= _FEW_CHOICES)
    return {
        *specimen.design.keys,
        *((one.key, specimen.value(one)) for one in choices),
        *((one.key, specimen.value(one) > 0) for one in specimen.loads),
    }


def _most_varied(examples: list[Specimen], count: int) -> list[Specimen]:
    """The first, and then each time the one that adds most to those before it."""
    features = {example: _features(example) for example in examples}
    chosen = examples[:1]
    while len(chosen) < min(count, len(examples)):
        seen = set().union(*(features[one] for one in chosen))
        chosen.append(max((one for one in examples if one not in chosen), key=lambda one: len(features[one] - seen)))
    return chosen


def _drawn(example: Specimen, dice: random.Random) -> Specimen | None:
    """The example with other sizes, and with some keys that it leaves out. None if every attempt is refused."""
    sizes = [one for one in example.inputs if one.unit.text and not one.spec.over]
    counts = [one for one in example.inputs if one.spec.type == "count"]
    absent = [one for one in example.model.fields.values() if _can_be_added(example, one)]
    for attempt in range(_ATTEMPTS):
        changes: dict[str, Any] = {}
        for key in dice.sample(sizes, len(sizes) // (2 + attempt)):
            if np.isfinite(size := example.value(key) / key.unit.size):
                changes[key.key] = f"{size * dice.uniform(0.8, 1.25):.3g}"
        for key in dice.sample(counts, min(len(counts), attempt < 4)):
            changes[key.key] = dice.choice(("1", "1", "2", "8"))
        for key in dice.sample(absent, min(len(absent), 3 - attempt // 2)):
            changes[key.key] = _likely_value(example, key, dice)
        with suppress(InputError):
            return Specimen(example.model, Document(changed(example.document, changes).data))
    return None


def _can_be_added(example: Specimen, key: Field) -> bool:
    group = ".".join(key.path[:-1])
    is_plain = not (key.children or key.spec.over or key.key in example.design.keys)
    return is_plain and (key.is_load or not group or group in example.design.keys)


def _likely_value(example: Specimen, key: Field, dice: random.Random) -> str:
    if key.kind.sort != "number":
        return dice.choice(key.choices or ("true", "false"))
    if key.spec.type == "count":
        return dice.choice("12")
    if key.is_load:
        return f"{example.usual(key) / key.unit.size * dice.uniform(-0.5 if key.sign == 'any' else 0.1, 0.5):.3g}"
    # What stands in for it, or else another key in the same unit.
    fallback = example.evaluation.get(key.ids[0]).max() if key.ids[0] in example.model.nodes else 0
    alike = [example.value(one) for one in example.inputs if one.kind.sort == "number" and one.unit == key.unit]
    size = fallback if 0 < fallback < np.inf else dice.choice([one for one in alike if 0 < one < np.inf] or [1])
    return f"{size / key.unit.size * dice.uniform(0.8, 1.25):.3g}"
