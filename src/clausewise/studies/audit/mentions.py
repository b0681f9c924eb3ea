"""What a document says in words: the bolts, grades and sections of its joint, and its verdict."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from clausewise.engine.evaluation import Element
from clausewise.errors import listed
from clausewise.studies.audit.claims import Claim
from clausewise.studies.audit.diagnosis import Explanation
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.names import Vocabulary
from clausewise.studies.audit.quantities import Quantities, Quantity
from clausewise.studies.audit.reading.figures import Phrase
from clausewise.studies.audit.reading.lines import Line
from clausewise.studies.audit.slips import Slip

# How many characters before and after a mention may say whose it is.
_BEFORE, _AFTER = 50, 15


class _Mention(NamedTuple):
    text: str
    line: Line
    # The parts of the joint that the words around it name.
    parts: frozenset[str]

    def is_of(self, ours: str) -> bool:
        """`HE 140 B` is `HEB 140`, `457 × 191 × 74` is `UB 457x191x74`, and `S355` is `S355J2`."""
        digits, our_digits = (re.findall("[0-9]+", text) for text in (self.text, ours))
        return digits == our_digits[: len(digits)] and set(re.findall("[A-Z]", self.text)) <= set(ours.upper())


def mention_findings(lines: list[Line], quantities: Quantities) -> list[Finding]:
    """An input differs if the document never gives ours for that part, and plainly gives another."""
    findings, vocabulary = [], quantities.vocabulary
    for name, pattern in vocabulary.mentions.items():
        mentions = [_mention(line, found, vocabulary) for line in lines for found in pattern.finditer(line.text)]
        inputs = [(one, element, word) for one in quantities.named(name) for element, word in quantities.words(one)]
        for quantity, element, word in inputs:
            owners = " ".join(field.key.partition(".")[0] for field in quantity.node.fields)
            parts = vocabulary.of_kind("part", vocabulary.topic_words.in_text(owners))
            about = [one for one in mentions if not one.parts or not parts or one.parts & parts]
            same = sorted((one for one in about if one.is_of(word)), key=lambda one: not one.parts)
            is_unsaid = not any(one.is_of(word) for one in mentions)
            foreign = [one for one in about if is_unsaid and not any(one.is_of(other) for _, _, other in inputs)]
            assigned = [one for one in about if len(parts) == 1 and one.parts == parts and not element]
            findings += [
                _finding(one, quantity, element, word, quantities) for one in (same or foreign or assigned)[:1]
            ]
    return findings


def stray_mentions(lines: list[Line], quantities: Quantities, findings: list[Finding]) -> list[str]:
    """A warning of the bolts, grades and sections that the design does not have, where they are not a fault already."""
    accused = {one.claim.typed for one in findings if one.verdict != "agrees"}
    stray: dict[str, str] = {}
    for name, pattern in quantities.vocabulary.mentions.items():
        ours = [word for one in quantities.named(name) for _, word in quantities.words(one)]
        for mention in (
            _Mention(found[1], line, frozenset()) for line in lines for found in pattern.finditer(line.text)
        ):
            if ours and mention.text not in accused and not any(map(mention.is_of, ours)):
                stray.setdefault(mention.text, f"{mention.text} ({mention.line.where})")
    return [f"The document also names {listed(list(stray.values()))}, which the design does not have."] if stray else []


def _mention(line: Line, found: re.Match[str], vocabulary: Vocabulary) -> _Mention:
    before = re.split(r"[.;] ", line.text[max(0, found.start() - _BEFORE) : found.start()])[-1]
    after = re.split(r"[.,;(]", line.text[found.end() : found.end() + _AFTER])[0]
    return _Mention(found[1], line, vocabulary.of_kind("part", vocabulary.topic_words.in_text(f"{before}, {after}")))


def _finding(mention: _Mention, quantity: Quantity, element: Element, ours: str, quantities: Quantities) -> Finding:
    field, where, agrees = quantity.node.fields[0], mention.line.where, mention.is_of(ours)
    theirs = ours if agrees else next(filter(mention.is_of, field.choices), mention.text)
    box = next((box for text, box in mention.line.words if mention.text.split()[0] in text), None)
    phrase = Phrase(field.key, mention.text, where, box)
    claim = Claim(quantity.id, quantity.node, theirs, mention.text, where, 0, element, element, figure=phrase)
    if agrees:
        return Finding(claim, ours, "agrees", quantities.place_text(element))
    slip = Slip("input", f"their input is not this joint's; the design has {ours}", 1.0)
    return Finding(claim, ours, "differs", quantities.place_text(element), "unsafe", [Explanation.certain(slip)])


def stated_verdict(lines: list[Line], vocabulary: Vocabulary) -> str | None:
    """`pass` or `fail` if the document says so of the whole joint, and never the other."""

    def verdicts() -> Iterator[str]:
        for line in lines:
            for verdict, pattern in vocabulary.verdicts:
                found = pattern.search(line.text)
                if found and not re.search(r"(?i)\b(?:if|whether|when|unless|that)\b", line.text[: found.start()]):
                    yield verdict

    found = set(verdicts())
    return found.pop() if len(found) == 1 else None
