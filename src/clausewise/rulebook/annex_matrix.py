"""The national values of some annexes, side by side."""

from __future__ import annotations

from typing import Any

from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.catalogue import body_lines
from clausewise.rulebook.library import Library


def annex_matrix(library: Library, annexes: list[Annex]) -> dict[str, Any]:
    """For each annex: every national parameter, and whatever else it changes or adds."""
    national = [symbol for symbol, rule in library.rules.items() if rule.rule.national]
    return {
        "parameters": {symbol: library.rules[symbol].rule.title for symbol in national},
        "annexes": [
            {
                "annex": annex.code,
                "title": annex.spec.title,
                "note": " ".join(filter(None, (annex.spec.warning, annex.spec.note))),
                "values": _values(annex, national),
            }
            for annex in annexes
        ],
    }


def _values(annex: Annex, national: list[str]) -> dict[str, dict[str, str]]:
    rules = {symbol: rule for layer in annex.chain for symbol, rule in layer.rules.items()}
    values = {}
    for symbol in dict.fromkeys((*national, *rules)):
        if rule := rules.get(symbol):
            assumed = symbol in national and annex.assumes(symbol)
            values[symbol] = {
                "value": "; ".join(body_lines(rule)),
                "evidence": "assumed" if assumed else rule.evidence,
                "clause": rule.reference,
                "source": "" if assumed else rule.rule.source,
                "note": "" if assumed else rule.rule.note.strip(),
            }
    return values
