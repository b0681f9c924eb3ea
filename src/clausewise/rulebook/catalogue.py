"""Looking into the rule base: what rules there are, and what each needs and feeds."""

from __future__ import annotations

from typing import Any

from clausewise.errors import bad_input, quoted, suggest
from clausewise.language.printing import formula_text
from clausewise.language.symbols import plain_letters
from clausewise.language.terms import Call, Lookup
from clausewise.rulebook.annexes import Annex, annex_codes, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.formats.rules import Cases, Check, Notice
from clausewise.rulebook.library import Library
from clausewise.rulebook.model import Model, Node


def model_named(library: Library, name: str, annex: Annex) -> Model:
    if name not in library.types:
        raise bad_input(f"There is no connection type {quoted(name)}.", suggest(name, library.types))
    return build_model(library, library.types[name], annex)


def body_lines(rule: Definition) -> list[str]:
    """A rule's body as it was written, a line to a case."""
    term = rule.term
    if term is None or isinstance(rule.rule, Notice):
        return [f"{rule.rule.body}: {getattr(rule.rule, rule.rule.body).strip()}"] if rule.rule.body else []
    if isinstance(term, Lookup):
        return [f"a table by {', '.join(term.names())}"]
    if isinstance(rule.rule, Cases) and isinstance(term, Call):
        return [
            f"{' '.join(value.split())}, {'otherwise' if when == 'otherwise' else f'if {when}'}"
            for when, value in rule.rule.cases.items()
        ]
    return [formula_text(term)]


def _kind(rule: Definition) -> str:
    if isinstance(rule.rule, Check):
        return rule.rule.kind or "strength"
    return rule.rule.body if isinstance(rule.rule, Notice) else "quantity"


def _entry(rule: Definition) -> dict[str, Any]:
    return {
        "symbol": rule.symbol,
        "title": rule.rule.title,
        "clause": rule.reference,
        "unit": rule.unit.text,
        "kind": _kind(rule),
        "source": rule.origin,
        "evidence": rule.evidence,
        "private": rule.private,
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
        has_words = all(word in about for word in search.casefold().split())
        is_sought = has_words or plain_letters(search) == plain_letters(rule.symbol)
        in_clause = clause.casefold() in spec.clause.casefold() or f"/{clause}" in rule.place.document.name
        if is_sought and in_clause and document.casefold() in rule.document.casefold():
            found.append(_entry(rule))
    return found


def _symbol_typed(models: list[Model], typed: str) -> str:
    symbols = sorted({node.symbol for model in models for node in model.nodes.values() if node.role != "need"})
    alike = [symbol for symbol in symbols if plain_letters(symbol) == plain_letters(typed)]
    if not alike:
        fix = suggest(typed, symbols, "`clausewise rules list` shows them.")
        raise bad_input(f"There is no rule {quoted(typed)}.", fix)
    return typed if typed in alike else alike[0]


def _description(node: Node) -> dict[str, Any]:
    if node.definition is None:
        body = [f"the design's {one.key}" for one in node.fields[:1]]
        return {"symbol": node.symbol, "title": node.title, "unit": node.unit.text, "body": body}
    return _entry(node.definition) | {
        "body": body_lines(node.definition),
        "applies": node.rule.applies,
        "jumps": node.rule.jumps,
        "note": node.rule.note.strip(),
        "requires": list(node.rule.requires or ()),
        "place": str(node.definition.place),
        "examples": len(node.rule.examples),
    }


def describe_rule(models: list[Model], typed: str) -> list[dict[str, Any]]:
    """One entry for each definition of a symbol: a type can have its own."""
    symbol = _symbol_typed(models, typed)
    found: dict[str, dict[str, Any]] = {}
    for model in models:
        for node in model.nodes.values():
            if node.symbol != symbol or not (about := _description(node))["body"]:
                continue
            entry = found.setdefault(about.get("place") or about["body"][0], about)
            neighbours = {"needs": node.needs, "used_by": list(model.graph.successors(node.id))}
            entry["types"] = list(dict.fromkeys([*entry.get("types", ()), model.connection.name]))
            for key, names in neighbours.items():
                symbols = [model.nodes[name].symbol for name in names if model.nodes[name].role != "need"]
                entry[key] = list(dict.fromkeys([*entry.get(key, ()), *symbols]))
    overrides = {code: shipped_annex(code).rules.get(symbol) for code in annex_codes()}
    annexes = {code: "; ".join(body_lines(rule)) for code, rule in overrides.items() if rule}
    return [entry | {"annexes": annexes} for entry in found.values()]


def annex_matrix(library: Library, annexes: list[Annex]) -> dict[str, Any]:
    """For each annex: every national parameter, and whatever else it changes or adds."""
    national = [symbol for symbol, rule in library.rules.items() if rule.is_national]
    return {
        "parameters": {symbol: library.rules[symbol].rule.title for symbol in national},
        "annexes": [
            {
                "annex": annex.code,
                "title": annex.spec.title,
                "note": " ".join(filter(None, (annex.spec.warning, annex.spec.note))),
                "values": _annex_values(annex, national),
            }
            for annex in annexes
        ],
    }


def _annex_values(annex: Annex, national: list[str]) -> dict[str, dict[str, str]]:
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
