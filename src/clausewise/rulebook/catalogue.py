"""Looking into the rule base: what there is, what uses what, and which annex changes it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.errors import bad_input, quoted, suggest
from clausewise.language.printing import formula_text
from clausewise.language.symbols import plain_letters
from clausewise.language.terms import Call, Lookup
from clausewise.rulebook.annexes import Annex, annex_codes, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.definitions import NOTICES, Definition
from clausewise.rulebook.library import Library
from clausewise.rulebook.model import Model


def model_named(library: Library, name: str, annex: Annex) -> Model:
    if name not in library.types:
        raise bad_input(f"There is no connection type {quoted(name)}.", suggest(name, library.types))
    return build_model(library, library.types[name], annex)


def body_lines(rule: Definition) -> list[str]:
    """A rule's body as it was written, a line to a case."""
    term = rule.term
    if term is None or rule.rule.body in NOTICES:
        return [f"{rule.rule.body}: {getattr(rule.rule, rule.rule.body).strip()}"] if rule.rule.body else []
    if isinstance(term, Lookup):
        return [f"a table by {', '.join(term.names())}"]
    if rule.rule.cases and isinstance(term, Call):
        return [
            f"{' '.join(value.split())}, {'otherwise' if when == 'otherwise' else f'if {when}'}"
            for when, value in rule.rule.cases.items()
        ]
    return [formula_text(term)]


def entry(rule: Definition) -> dict[str, Any]:
    spec = rule.rule
    return {
        "symbol": rule.symbol,
        "title": spec.title,
        "clause": rule.reference,
        "unit": spec.unit or "",
        "kind": (spec.kind or "strength")
        if spec.body == "check"
        else spec.body
        if spec.body in NOTICES
        else "quantity",
        "source": rule.origin,
        "evidence": rule.evidence,
        "file": rule.place.document.name,
    }


def _in_force(models: list[Model]) -> dict[tuple[str, str], Definition]:
    rules = (node.definition for model in models for node in model.nodes.values() if node.definition)
    return {(rule.place.document.name, rule.symbol): rule for rule in rules}


def list_rules(models: list[Model], search: str = "", document: str = "", clause: str = "") -> list[dict[str, Any]]:
    """The rules that these models use, file by file."""
    found = []
    for _, rule in sorted(_in_force(models).items(), key=lambda item: item[0][0]):
        spec = rule.rule
        about = f"{rule.symbol} {spec.title} {rule.reference} {spec.note}".casefold()
        is_sought = all(word in about for word in search.casefold().split()) or plain_letters(search) == plain_letters(
            rule.symbol
        )
        in_clause = clause.casefold() in spec.clause.casefold() or f"/{clause}" in rule.place.document.name
        if is_sought and in_clause and document.casefold() in rule.document.casefold():
            found.append(entry(rule))
    return found


def describe_rule(models: list[Model], typed: str) -> list[dict[str, Any]]:
    """One entry for each definition of a symbol: a type can have its own."""
    symbols = {node.symbol for model in models for node in model.nodes.values() if node.role != "need"}
    symbol = (
        typed
        if typed in symbols
        else next((s for s in sorted(symbols) if plain_letters(s) == plain_letters(typed)), "")
    )
    if not symbol:
        raise bad_input(
            f"There is no rule {quoted(typed)}.", suggest(typed, symbols, "`clausewise rules list` shows them.")
        )
    found: dict[str, dict[str, Any]] = {}
    for model in models:
        for node in (node for node in model.nodes.values() if node.symbol == symbol):
            rule, key = node.definition, node.fields[0].key if node.fields else ""
            about: dict[str, Any] = {
                "symbol": symbol,
                "title": node.title,
                "unit": node.unit.text,
                "body": ([f"the design's {key}"] if key else []),
            }
            if rule:
                about = entry(rule) | {
                    "body": body_lines(rule),
                    "applies": rule.rule.applies,
                    "note": rule.rule.note.strip(),
                }
                about |= {
                    "requires": list(rule.rule.requires or ()),
                    "place": str(rule.place),
                    "examples": len(rule.rule.examples),
                }
            one = found.setdefault(about.get("place", key), about | {"types": [], "needs": [], "used_by": []})
            related = {
                "needs": node.needs,
                "used_by": model.graph.successors(node.id),
                "types": [model.connection.name],
            }
            for name, more in related.items():
                one[name] = list(dict.fromkeys([*one[name], *(n.rpartition(".")[2] for n in more if " " not in n)]))
    changes = {
        code: "; ".join(body_lines(shipped_annex(code).rules[symbol]))
        for code in annex_codes()
        if symbol in shipped_annex(code).rules
    }
    return [one | {"annexes": changes} for one in found.values() if one["body"]]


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
                "values": dict(_values(annex, national)),
            }
            for annex in annexes
        ],
    }


def _values(annex: Annex, national: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    rules = {symbol: rule for layer in annex.chain for symbol, rule in layer.rules.items()}
    for symbol in dict.fromkeys((*national, *rules)):
        if rule := rules.get(symbol):
            assumed = symbol in national and annex.assumes(symbol)
            yield (
                symbol,
                {
                    "value": "; ".join(body_lines(rule)),
                    "evidence": "assumed" if assumed else rule.evidence,
                    "clause": rule.reference,
                    "source": "" if assumed else rule.rule.source,
                    "note": "" if assumed else rule.rule.note.strip(),
                },
            )


def graph_text(model: Model, symbol: str | None, style: str) -> str:
    """A type's graph, or the part of it behind one symbol, as Mermaid or DOT."""
    ends = [symbol] if symbol else [node.id for node in model.checks]
    kept = {name for end in ends for name in (end, *model.upstream(end))}
    nodes = [node for node in model.nodes.values() if node.id in kept and node.role != "axis"]
    ids = {node.id: f"n{index}" for index, node in enumerate(nodes)}
    edges = [(ids[need], ids[node.id]) for node in nodes for need in node.needs if need in ids]
    shapes = {node.id: 0 if node.role == "check" else 1 if node.fields else 2 for node in nodes}
    if style == "dot":
        boxes = [
            f'  {ids[name]} [label="{name}", shape={("hexagon", "ellipse", "box")[shape]}];'
            for name, shape in shapes.items()
        ]
        return "\n".join(["digraph rules {", "  rankdir=LR;", *boxes, *(f"  {a} -> {b};" for a, b in edges), "}"])
    boxes = ["  " + ids[name] + ('{{"%s"}}', '(["%s"])', '["%s"]')[shape] % name for name, shape in shapes.items()]
    return "\n".join(["flowchart LR", *boxes, *(f"  {a} --> {b}" for a, b in edges)])
