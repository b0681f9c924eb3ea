"""Nothing given is ignored: each key moves a check or a result, or the result says that it was not used."""

from __future__ import annotations

import itertools
import zlib
from collections.abc import Iterator, Sequence

import numpy as np

from clausewise.engine.evaluation import NOT_APPLICABLE, Evaluation
from clausewise.engine.result import Result
from clausewise.engine.stacks import Change
from clausewise.errors import InputError
from clausewise.language.arrays import Array
from clausewise.language.terms import Name
from clausewise.rulebook.fields import Field
from clausewise.studies.selftest.properties.findings import Finding, amount, is_called_unused, tells_of, tells_of_load
from clausewise.studies.selftest.properties.specimen import (
    Specimen,
    columns,
    other_values,
    sets_shape,
)

# The parts of its usual size at which a load must be felt. Round ones might just reverse another load.
_PARTS = (0.937, 0.107, 0.0113)
_FIX = "Let a check use it, refuse it, or add a `warn` or `not_checked` rule that says when it is not used."


def ignored_loads(specimen: Specimen) -> Iterator[Finding]:
    """Each force in each sign, large and small, is set against the same design with none of it."""
    tried = [
        (load, sign * part * specimen.usual(load))
        for load in specimen.forces
        if load.sign != "positive"
        for sign in ((1, -1) if load.sign == "any" else (1,))
        for part in _PARTS
    ]
    felt = _differ(specimen, [({load: 0.0}, {load: value}) for load, value in tried])
    settled = set[Field]()
    for (load, value), is_felt in zip(tried, felt, strict=True):
        if is_felt or load in settled or tells_of_load(specimen, {load: value}, load):
            continue
        result = specimen.checked({load: value})
        if result and is_called_unused(result, load):
            settled.add(load)
        elif result and not _is_incomplete(result, load):
            settled.add(load)
            message = f"With {amount(load, value)} every check is as it is with none, and the result does not say so."
            yield Finding("ignored", result.type, load.key, message, _FIX, result.design.document.data)


def ignored_inputs(specimen: Specimen, known_to_move: set[Field]) -> Iterator[Finding]:
    """Each input takes values far from its own. `known_to_move` gathers the keys that moved a design of this type."""
    model, result = specimen.model, specimen.result
    others = {key: other_values(key, specimen.value(key)) for key in specimen.inputs}
    cheap: list[Change] = [{key: value} for key in others if not sets_shape(model, key) for value in others[key]]
    untried = [change for change in cheap if known_to_move.isdisjoint(change)]
    known_to_move.update(*itertools.compress(untried, _differ(specimen, [({}, change) for change in untried])))
    # One that does not govern here may do so beside another value of some other key.
    neighbours = [{}, *cheap, *({load: specimen.usual(load)} for load in specimen.loads)]
    for key in (key for key, values in others.items() if values and key not in known_to_move):
        if is_called_unused(result, key) or _is_incomplete(result, key) or tells_of(result.evaluation, key, None):
            continue
        besides = (neighbours[:1], [change for change in neighbours if key not in change])
        trials = ([(one, {**one, key: value}) for one in beside] for beside in besides for value in others[key])
        try:
            moves = any(any(_differ(specimen, pairs, _figures_from(result, key))) for pairs in trials)
        except InputError:
            # Another value makes an axis too long, so this one counts for something.
            moves = True
        if moves:
            known_to_move.add(key)
        else:
            message = "No other value of it changes any figure, and the result does not say so."
            yield Finding("ignored", result.type, key.key, message, _FIX, specimen.document.data)


def unread_loads(specimen: Specimen) -> Iterator[Finding]:
    """A result warns of a load that it did not use. But a type should not take one that it can never use."""
    model = specimen.model
    readers = {*model.shown, *(node.id for node in model.listed if node.role != "need")}
    for load in specimen.loads:
        if load.ids[0] not in model.nodes or readers.isdisjoint(model.downstream(load.ids)):
            message = "The type takes this load, but no check reads it."
            design = specimen.written({load: specimen.usual(load)}).data
            yield Finding("ignored", model.connection.name, load.key, message, _FIX, design)


def _readers(result: Result, key: Field) -> frozenset[str]:
    return result.model.downstream(name for name in key.ids if name in result.model.nodes)


def _is_incomplete(result: Result, key: Field) -> bool:
    """Whether the result says that it is, or a check that would use the key could not be made."""
    values = (result.evaluation.get(check.id) for check in result.checks if check.id in _readers(result, key))
    return result.status == "incomplete" or any(np.isnan(value).any() for value in values)


def _figures_from(result: Result, key: Field) -> list[str]:
    """The numbers that were worked out from a key. The working shows them even if they do not govern."""
    nodes = map(result.model.nodes.__getitem__, (result.used & _readers(result, key)).difference(key.ids))
    numbers = (node for node in nodes if node.role == "quantity" and node.kind.sort == "number")
    return [node.id for node in numbers if not isinstance(node.term, Name)]


def _differ(specimen: Specimen, pairs: Sequence[tuple[Change, Change]], figures: Sequence[str] = ()) -> Array:
    """For each pair of changes, whether their results differ, or the rules named in `figures` do."""
    changes = [change for pair in pairs for change in pair]
    digests: dict[int, Array] = {}
    for indices, evaluation in specimen.side_by_side(changes):
        values = (*_printed(evaluation), *map(evaluation.get, figures))
        digests.update(zip(indices, np.transpose([_digest(evaluation, one) for one in values]), strict=True))
    table = np.array([digests[index] for index in range(len(changes))], ndmin=2)
    return ~np.isclose(table[::2], table[1::2], rtol=1e-11, atol=1e-11).all(axis=1) if pairs else []


def _printed(evaluation: Evaluation) -> Iterator[Array]:
    """What a result shows: each check with its resistance, the type's results, and which notices are given."""
    model = evaluation.model
    for check in model.checks:
        yield (utilisation := evaluation.get(check.id))
        applies = utilisation > NOT_APPLICABLE
        yield np.where(applies, evaluation.of(check.sides[1]), 0) if check.sides and applies.any() else np.float64(0)
    yield from map(evaluation.get, model.shown)
    yield from (evaluation.get(node.id) for node in (*model.with_role("warn"), *model.with_role("not_checked")))


def _digest(evaluation: Evaluation, value: Array) -> Array:
    """For each load case, one number that changes with any element of a value."""
    if value.dtype.kind == "U":
        value = np.vectorize(lambda word: zlib.crc32(word.encode()))(value)
    finite = np.nan_to_num(np.asarray(value, float), nan=-1e20, posinf=1e30, neginf=-1e40)
    return columns(evaluation, np.arcsinh(finite)).sum(axis=0)
