"""The rule base and the annexes as text."""

from __future__ import annotations

from typing import Any

from clausewise.language.symbols import GREEK
from clausewise.report.starter import describe
from clausewise.report.terminal import Screen, text
from clausewise.report.words import short_clause
from clausewise.rulebook.model import Model

EVIDENCE_MARKS = {"weak": "w", "recalled": "r", "assumed": "?"}
EVIDENCE_KEY = (
    "No mark: confirmed in a secondary source. w: weakly sourced. r: recalled. ?: unknown, so assumed as recommended."
)
_ANNEXES_ABREAST = 8
_LONGEST_CELL = 16


def show_rules(screen: Screen, rules: list[dict[str, Any]]) -> None:
    screen.line(f"{len(rules)} rules." if rules else "No rule matches. Try fewer words.")
    screen.table(
        ("symbol", "title", "unit", "clause", "kind", ""),
        (
            (
                r["symbol"],
                r["title"],
                r["unit"],
                short_clause(r["clause"]),
                r["kind"].replace("quantity", ""),
                ("user's" if r["source"] == "user" else ""),
            )
            for r in rules
        ),
    )


def show_rule(screen: Screen, definitions: list[dict[str, Any]]) -> None:
    for one in definitions:
        screen.title(one["symbol"], *filter(None, (one["title"], one["unit"], one.get("clause"))))
        lines = {
            "is": "\n".join(one["body"]),
            "applies if": one.get("applies"),
            "requires": "\n".join(one.get("requires", ())),
            "note": one.get("note"),
            "evidence": one.get("evidence"),
            "needs": ", ".join(one["needs"]),
            "used by": ", ".join(one["used_by"]),
            "in types": ", ".join(one["types"]),
            "defined at": one.get("place"),
        }
        screen.facts({label: content for label, content in lines.items() if content})
        screen.line()
    by_body: dict[str, list[str]] = {}
    for code, body in definitions[0]["annexes"].items() if definitions else ():
        by_body.setdefault(body, []).append(code)
    screen.facts({", ".join(codes): body for body, codes in by_body.items()}, "Set by annexes")


def show_type(screen: Screen, model: Model) -> None:
    screen.title(model.connection.name, model.connection.spec.title)
    screen.table(
        ("key", "symbol", "meaning"), ((key, ", ".join(one.ids), describe(one)) for key, one in model.fields.items())
    )
    screen.table(
        ("check", "kind", "title", "clause"),
        ((n.id, n.check_kind, n.title, short_clause(n.clause)) for n in model.checks),
    )


def matrix_cell(symbol: str, annex: dict[str, Any]) -> str:
    """A value in short: without its own symbol as a prefix, and with a Greek factor as its letter."""
    value = annex["values"][symbol]
    shown = value["value"].removeprefix(f"{symbol}_")
    for name, letter in GREEK.items():
        shown = shown.replace(f" * {name}_", f" {letter}")
    return f"{shown if len(shown) <= _LONGEST_CELL else 'own'} {EVIDENCE_MARKS.get(value['evidence'], '')}".strip()


def show_annexes(screen: Screen, matrix: dict[str, Any], in_full: bool) -> None:
    annexes, parameters = matrix["annexes"], matrix["parameters"]
    for annex in annexes if in_full else ():
        screen.title(annex["annex"], annex["title"])
        screen.table(
            ("symbol", "value", "evidence", "clause", "source and note"),
            (
                (s, v["value"], v["evidence"], v["clause"], ". ".join(filter(None, (v["source"], v["note"]))))
                for s, v in annex["values"].items()
            ),
        )
        screen.line(annex["note"])
    if in_full:
        return
    screen.title("National values")
    for start in range(0, len(annexes), _ANNEXES_ABREAST):
        some = annexes[start : start + _ANNEXES_ABREAST]
        rows = ([symbol, *(matrix_cell(symbol, annex) for annex in some)] for symbol in parameters)
        screen.table(["", *(annex["annex"] for annex in some)], rows)
    screen.line(text(f"\n{EVIDENCE_KEY}", "dim"))
    others = {annex["annex"]: [symbol for symbol in annex["values"] if symbol not in parameters] for annex in annexes}
    screen.bullets(
        "Also changed or added", (f"{code}: {', '.join(symbols)}" for code, symbols in others.items() if symbols)
    )
    screen.bullets("Notes", (f"{annex['annex']}: {annex['note']}" for annex in annexes[1:] if annex["note"]))
    screen.line("\n`clausewise annexes DE` gives the clause and source of each value.")
