"""What a printed symbol says: which of our names it spells, and what its further subscripts add."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from clausewise.studies.audit.names import Meaning, spelling
from clausewise.studies.audit.quantities import Quantities

_MOST_SUBSCRIPTS = 6
_ESSENTIAL = ("Rd", "Ed", "Rk", "Ek")


@dataclass(frozen=True)
class Symbol:
    meanings: tuple[Meaning, ...] = ()
    # For such as VRd or UF, which only say what a figure is to its check.
    role: str = ""
    topics: frozenset[str] = frozenset()
    # Whether every subscript was understood, and whether one of them is such as min.
    is_whole: bool = True
    is_limit: bool = False

    @property
    def row(self) -> int | None:
        return next((one.row for one in self.meanings if one.row), None)


class Spellings:
    def __init__(self, quantities: Quantities) -> None:
        self._quantities, self._vocabulary = quantities, quantities.vocabulary
        self._read: dict[str, Symbol] = {}

    def is_known(self, token: str) -> bool:
        """Whether a token is a symbol, or a word such as `utilisation` that stands in place of one."""
        stands_in = self._vocabulary.role_words.in_text(token) & {"utilisation", "demand"}
        is_role = self._vocabulary.role_of(token) and not self._vocabulary.role_words.in_text(token)
        return bool(stands_in or is_role or self._meanings(token))

    def read(self, printed: str) -> Symbol:
        if printed not in self._read:
            self._read[printed] = self._symbol(printed) if printed and "/" not in printed else Symbol()
        return self._read[printed]

    def _meanings(self, symbol: str) -> list[Meaning]:
        meanings = self._vocabulary.meanings(symbol)
        own = self._quantities.by_spelling.get(spelling(symbol))
        if own and all(one.name != own for one in meanings):
            meanings.append(Meaning(own, own.endswith(("_Rd", "_Ed"))))
        return meanings

    def _topics(self, subscripts: Iterable[str]) -> frozenset[str]:
        vocabulary = self._vocabulary
        return frozenset().union(
            *(vocabulary.subscripts.get(one) or vocabulary.topic_words.in_text(one) for one in subscripts)
        )

    def _symbol(self, printed: str) -> Symbol:
        """As few subscripts as need be are taken for mere remarks, as `ver` in Fb,ver,Rd."""
        head, *subscripts = re.split(r"[,._]+", re.sub(r"(?<=[a-z])(ver|hor)(?=Rd)", r",\1,", printed))
        spoken = self._topics(one for one in subscripts if len(one) > 1)
        spare = [index for index, one in enumerate(subscripts[:_MOST_SUBSCRIPTS]) if one not in _ESSENTIAL][::-1]
        for count in range(len(spare) + 1):
            found = []
            for dropped in itertools.combinations(spare, count):
                rest = ",".join((head, *(one for index, one in enumerate(subscripts) if index not in dropped)))
                meanings, role = self._meanings(rest), self._vocabulary.role_of(rest)
                if role or any(self._quantities.named(one.name) for one in meanings):
                    remarks = [subscripts[index] for index in dropped]
                    limits = [one for one in remarks if "limit" in self._vocabulary.role_words.in_text(one)]
                    is_whole = all(
                        len(rest) > 1 and (one in limits or self._topics([one]) or (role and one.isdigit()))
                        for one in remarks
                    )
                    found.append(Symbol(tuple(meanings), role, spoken | self._topics(remarks), is_whole, bool(limits)))
            if found:
                return max(found, key=lambda one: (one.is_whole, not one.role))
        return replace(self.read(printed[1:]), is_whole=False) if printed.startswith("Σ") else Symbol(topics=spoken)
