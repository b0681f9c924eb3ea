"""Leaving out is never a gain: no fail turns into a pass, unless the result names what it left or assumed."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from clausewise.engine.changes import changed
from clausewise.engine.evaluation import LIMIT
from clausewise.engine.verdicts import utilisation_text
from clausewise.errors import InputError
from clausewise.rulebook.fields import Field
from clausewise.studies.selftest.properties.findings import Finding, tells_of
from clausewise.studies.selftest.properties.specimen import Specimen, other_values, sets_shape, utilisations

# On the design's loads, among which to find the greatest that pass.
_FACTORS = np.geomspace(0.02, 20, 70)
_FIX = "Take the worse value, make the check incomplete, or add a `warn` or `not_checked` rule for when it is left out."


def gains(specimen: Specimen, skipped: Collection[str] = ()) -> Iterator[Finding]:
    """A declared `default` is not tried, because every result lists those that it took."""
    for key in specimen.model.fields.values():
        is_optional = not key.is_required and key.spec.default is None
        if is_optional and key.key in specimen.design.keys and key.key not in skipped:
            try:
                without = Specimen(specimen.model, changed(specimen.document, {key.key: None}))
            except InputError:
                continue
            if not _follows_from_design(without, key):
                yield from _gain(specimen, without, key)


def _follows_from_design(without: Specimen, key: Field) -> bool:
    """Whether a table or a clause gives the value in its place, as a grade gives a strength. That is no guess."""
    nodes = [without.model.nodes[name] for name in key.ids if name in without.model.nodes]
    return any(node.term is not None and (node.rule.clause or node.rule.table) for node in nodes)


def _gain(specimen: Specimen, without: Specimen, key: Field) -> Iterator[Finding]:
    checks = specimen.model.checks
    table = utilisations(without, [without.scaled(factor) for factor in _FACTORS])
    # A fault of detailing that has nothing to do with the key would hide a gain.
    counts = np.array([check.check_kind == "strength" for check in checks]) | (table[:, 0] <= LIMIT)
    counts &= [check.check_kind != "advice" for check in checks]
    passing = np.flatnonzero((table[counts] <= LIMIT).all(axis=0))
    if not passing.size:
        return
    loads = specimen.scaled(_FACTORS[passing[-1]])
    is_plain = not (key.children or key.is_load or sets_shape(specimen.model, key))
    others = other_values(key, specimen.value(key))[:4] if is_plain else []
    changes = [loads, *({**loads, key: value} for value in others)]
    failing = (utilisations(specimen, changes) > LIMIT) & counts[:, None]
    if not failing.any():
        return
    column = int(failing.any(axis=0).argmax())
    row = int(failing[:, column].argmax())
    given, left_out = specimen.checked(changes[column]), without.checked(without.scaled(_FACTORS[passing[-1]]))
    if given and left_out and left_out.utilisation is not None and not tells_of(left_out, key, given):
        figure = utilisation_text(given.checks[row].utilisation)
        failure = f"{checks[row].id} fails{f' at {figure}' if figure else ''}"
        message = f"With it, {failure}. Without it that does not, and the result does not say what it assumed."
        yield Finding("gain", given.type, key.key, message, _FIX, given.design.document.data)
