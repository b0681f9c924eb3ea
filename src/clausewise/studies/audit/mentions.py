"""What a document says in words: the bolts, grades and sections of its joint, and its verdict."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from clausewise.studies.audit.claims import Claim
from clausewise.studies.audit.context import by_kind
from clausewise.studies.audit.diagnosis import Explanation
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.names import Vocabulary
from clausewise.studies.audit.quantities import Quantities, Quantity
from clausewise.studies.audit.reading.figures import Phrase
from clausewise.studies.audit.reading.lines import Line
from clausewise.studies.audit.slips import Slip

_WORDS_AROUND = 50


class _Mention(NamedTuple):
    text: str
    line: Line
    around: str


def _is_same(mention: str, ours: str) -> bool:
    """`HE 140 B` is `HEB 140`, `457 × 191 × 74` is `UB 457x191x74`, and `S355` is `S355J2`."""
    digits, our_digits = (re.findall("[0-9]+", text) for text in (mention, ours))
    return digits == our_digits[: len(digits)] and set(re.findall("[A-Z]", mention)) <= set(ours.upper())


def mention_findings(lines: list[Line], quantities: Quantities) -> list[Finding]:
    """An input differs if the document never names ours, and names one that the design does not have."""
    findings = []
    for name, pattern in quantities.vocabulary.mentions.items():
        mentions = [
            _Mention(
                found[1], line, line.text[max(0, found.start() - _WORDS_AROUND) : found.end() + _WORDS_AROUND // 2]
            )
            for line in lines
            for found in pattern.finditer(line.text)
        ]
        inputs = [(one, element, word) for one in quantities.named(name) for element, word in quantities.words(one)]
        foreign = [one for one in mentions if not any(_is_same(one.text, word) for _, _, word in inputs)]
        for quantity, element, word in inputs:
            same = [one for one in mentions if _is_same(one.text, word)]
            others = [one for one in foreign if _may_be_about(one, quantity, quantities)]
            for mention in (same or others)[:1]:
                choices = (choice for field in quantity.node.fields for choice in field.choices)
                theirs = word if same else next((one for one in choices if _is_same(mention.text, one)), mention.text)
                key, where = quantity.node.fields[0].key, mention.line.where
                box = next((box for text, box in mention.line.words if mention.text.split()[0] in text), None)
                phrase = Phrase(quantity.title, mention.text, where, box)
                claim = Claim(
                    quantity.id, quantity.node, theirs, mention.text, where, 0, element, element, figure=phrase
                )
                findings.append(Finding(claim, word, "agrees", quantities.place_text(element)))
                if not same:
                    slip = Slip("input", f"their input is not this joint's; the design has {key} = {word}", 1.0)
                    findings[-1].verdict, findings[-1].effect = "differs", "unsafe"
                    findings[-1].explanations = [Explanation.certain(slip)]
    return findings


def _may_be_about(mention: _Mention, quantity: Quantity, quantities: Quantities) -> bool:
    """A part that the words around it name must be the input's own."""
    vocabulary = quantities.vocabulary
    owners = " ".join(field.key.partition(".")[0] for field in quantity.node.fields)
    theirs, ours = (
        by_kind(vocabulary, vocabulary.topic_words.in_text(text)).get("part") for text in (mention.around, owners)
    )
    return not theirs or not ours or bool(theirs & ours)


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
