"""What a figure is about, going by its subscripts, the words beside it and the headings above it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from clausewise.studies.audit.names import Vocabulary
from clausewise.studies.audit.reading.figures import Figure

# A quantity that is at odds with a figure in one of these is another quantity.
DECISIVE = ("part", "situation", "direction", "position")


class Fit(NamedTuple):
    """How a quantity's topics compare with a figure's."""

    # The kinds of topic in which they are at odds: the decisive ones, and the others.
    conflicts: int
    doubts: int
    # The topics that they share: those that are stated for the figure, and those that only stand near it.
    matches: int
    hints: float

    @property
    def rank(self) -> tuple[int, int, int, float]:
        """Sorts the best first."""
        return self.conflicts, self.doubts, -self.matches, -self.hints


@dataclass(frozen=True)
class Context:
    vocabulary: Vocabulary
    # For each kind, the topics of the nearest label or heading that has one of that kind.
    stated: frozenset[str]
    # Those of the text shortly before, and of all the labels and headings.
    nearby: frozenset[str]
    anywhere: frozenset[str]
    # From 0. Empty if the figure does not say.
    rows: frozenset[int]

    def fit(self, topics: frozenset[str]) -> Fit:
        ours, stated = by_kind(self.vocabulary, topics), by_kind(self.vocabulary, self.stated)
        allowed = topics & (self.stated | self.nearby)
        at_odds = {kind for kind in ours.keys() & stated.keys() if not ours[kind] & allowed}
        # Tying, say, is meant only where it is named, and then nothing else is.
        if "situation" in ours.keys() ^ stated.keys() and not ours.get("situation", set()) & self.nearby:
            at_odds.add("situation")
        conflicts = len(at_odds.intersection(DECISIVE))
        hints = len(topics & self.nearby) + len(topics & self.anywhere) / 4
        return Fit(conflicts, len(at_odds) - conflicts, len(topics & self.stated), hints)

    def admits(self, topics: frozenset[str]) -> bool:
        """Whether nothing decisive speaks against it, counting the outer headings too."""
        outer = self.vocabulary.of_kind("part", topics & self.anywhere)
        return not replace(self, nearby=self.nearby | outer).fit(topics).conflicts


def by_kind(vocabulary: Vocabulary, topics: Iterable[str]) -> dict[str, set[str]]:
    kinds: dict[str, set[str]] = {}
    for name in topics:
        kinds.setdefault(vocabulary.topics[name].kind or "", set()).add(name)
    return kinds


def context_of(
    figure: Figure, vocabulary: Vocabulary, present: frozenset[str], subscripts: frozenset[str], row: int | None
) -> Context:
    """`present` are the topics that the joint has. `subscripts` and `row` are what the symbol itself says."""
    # A tie in a joint that has no check of tying is just a member.
    idle = vocabulary.of_kind("situation", vocabulary.topics.keys() - present)

    def topics(texts: Iterable[str]) -> list[frozenset[str]]:
        return [vocabulary.topic_words.in_text(text) - idle for text in texts]

    def nearest_of_each_kind(layers: Iterable[frozenset[str]]) -> frozenset[str]:
        kinds: dict[str, set[str]] = {}
        for layer in layers:
            kinds = by_kind(vocabulary, layer) | kinds
        return frozenset().union(*kinds.values())

    def first_rows(texts: Iterable[str]) -> set[int]:
        found = next(filter(None, map(vocabulary.row_pattern.findall, texts)), [])
        return {int(number) - 1 for some in found for number in re.findall("[0-9]+", some)}

    layers = [subscripts - idle, *topics((figure.label, figure.lead_in, *figure.headings))]
    earlier = () if figure.form == "table" else figure.nearby
    settled = by_kind(vocabulary, layers[0] | layers[1])
    nearby = frozenset(
        one for one in nearest_of_each_kind(topics(earlier)) if vocabulary.topics[one].kind not in settled
    )
    headed = first_rows(figure.headings)
    rows = {row - 1} if row else first_rows((figure.label, figure.lead_in)) or (headed and headed | first_rows(earlier))
    return Context(vocabulary, nearest_of_each_kind(layers), nearby, frozenset().union(*layers), frozenset(rows))
