"""Trying the four properties on one type."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from clausewise.documents import Document
from clausewise.rulebook.annexes import RECOMMENDED, Annex, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.fields import Field
from clausewise.rulebook.folders import shipped_library
from clausewise.rulebook.library import ConnectionType, Library
from clausewise.studies.selftest.examples import design_of
from clausewise.studies.selftest.properties.breaking import unbreakable
from clausewise.studies.selftest.properties.cliffs import cliffs, cliffs_at_zero
from clausewise.studies.selftest.properties.drawing import sound_cases, specimens
from clausewise.studies.selftest.properties.findings import Finding
from clausewise.studies.selftest.properties.ignored import ignored_inputs, ignored_loads, unread_loads
from clausewise.studies.selftest.properties.leaving_out import gains
from clausewise.studies.selftest.properties.specimen import Specimen

# The most designs of one type, and how many of them get the costly searches too.
_DESIGNS, _IN_FULL = 24, 8


class Tried(NamedTuple):
    designs: int
    findings: list[Finding]


def try_properties(library: Library, connection: ConnectionType, annex: Annex, users_only: bool) -> Tried | None:
    """With `users_only`, just what users' files bring about is found, and a type that they leave alone gives None."""
    model = build_model(library, connection, annex)
    documents = [Document(connection.spec.starter)] if connection.spec.starter else []
    documents += (design_of(connection, one, at) for name, one, at, _ in library.examples if name == connection.name)
    if connection.by_user or not users_only:
        drawn = specimens(model, documents, _DESIGNS)
        found = _findings_in(drawn)
    elif any(written.by_user for node in model.nodes.values() for written in node.written_in):
        drawn = specimens(model, documents, min(_DESIGNS, 2 * len(documents)))
        found = _new_findings(drawn)
    else:
        return None
    return Tried(len(drawn), [one for one in found if not (users_only and one.is_in_shipped_rule)])


def _new_findings(drawn: Sequence[Specimen]) -> list[Finding]:
    """Those that the same designs of a shipped type do not give under the shipped rules alone."""
    found = _findings_in(drawn)
    if not found:
        return []
    library = shipped_library()
    model = build_model(library, library.types[found[0].type], shipped_annex(RECOMMENDED))
    ours = _findings_in(list(sound_cases(model, [one.document for one in drawn])))
    return [one for one in found if not any(map(one.is_like, ours))]


def _findings_in(specimens: Sequence[Specimen]) -> list[Finding]:
    """Of findings that are alike, only the first is kept. The designs are of one type."""
    found: list[Finding] = []
    traced, known_to_move = Counter[object](), set[Field]()
    for index, specimen in enumerate(specimens):
        searches = [
            cliffs_at_zero(specimen, traced),
            gains(specimen, [one.key for one in found if one.property == "gain"]),
        ]
        if index < _IN_FULL:
            searches += [
                unread_loads(specimen),
                ignored_loads(specimen),
                ignored_inputs(specimen, known_to_move),
                unbreakable(specimen),
                cliffs(specimen, traced),
            ]
        for finding in itertools.chain(*searches):
            if not any(map(finding.is_like, found)):
                found.append(finding)
    return found
