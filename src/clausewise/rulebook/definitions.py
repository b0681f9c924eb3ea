"""A rule together with where it came from, and its body as a term."""

from __future__ import annotations

import keyword
import re
from dataclasses import dataclass, replace
from functools import cached_property

from clausewise.documents import Place
from clausewise.errors import Fault, Rejected, listed
from clausewise.language.kinds import Kind
from clausewise.language.parser import RESERVED, parse
from clausewise.language.terms import Call, Lookup, Number, Term
from clausewise.rulebook.schema import BODIES, Rule
from clausewise.rulebook.table_reader import read_table
from clausewise.units import Unit, parse_quantity, parse_unit, split_quantity

NOTICES = ("refuse", "warn", "not_checked")
# What a rule keeps from the one that it replaces, unless it says otherwise.
_INHERITED = (
    *("title", "unit", "kind", "governs", "routine", "national"),
    *("applies", "requires", "when", "message", "key", "fix"),
)
_MOST_CASES = 30
_ONLY_WITH = {"when": NOTICES, "kind": ("check",), "message": ("check",), "over": ("previous", "search")}


@dataclass(frozen=True, eq=False)
class Definition:
    symbol: str
    rule: Rule
    place: Place
    document: str
    # The result's `source`: EN, guide, statics, an annex's code, or `user`.
    origin: str
    by_user: bool = False
    from_annex: bool = False
    evidence: str = ""
    applies_to: tuple[str, ...] = ()
    replaced: Definition | None = None

    @property
    def reference(self) -> str:
        return f"{self.document} {self.rule.clause}".strip()

    @property
    def joins_types(self) -> bool:
        return self.rule.body in ("check", *NOTICES)

    def clash_with(self, old: Definition) -> Fault:
        message = f"{self.symbol} is already defined at {old.place} ({old.rule.title or old.reference})."
        return self.place.fault(message, "Choose another symbol, or add `replaces: true`.", on_key=True)

    def laid_over(self, old: Definition) -> Definition:
        """This rule in place of `old`, keeping whatever of its description and range it does not restate."""
        if old.rule.body and _role(old.rule) != _role(self.rule):
            message = f"{self.symbol} is {_role(old.rule)} at {old.place}, so it cannot become {_role(self.rule)}."
            raise self.place.error(message, f"Give it a `{old.rule.body}`, or choose another symbol.")
        if self.rule.unit is not None and self.unit.dimension != old.unit.dimension:
            message = f"{self.symbol} is {old.unit.dimension}, so it cannot become {self.unit.dimension}."
            raise (self.place / "unit").error(message, "Leave out the unit, or choose another symbol.")
        kept = {name: getattr(old.rule, name) for name in _INHERITED if name not in self.rule.model_fields_set}
        # A type that only supplies a symbol leaves it its clause.
        keeps_clause = bool(old.rule.clause) and not (self.rule.clause or self.rule.document or old.rule.body)
        rule = self.rule.model_copy(update=kept | ({"clause": old.rule.clause} if keeps_clause else {}))
        return replace(self, rule=rule, replaced=old, document=old.document if keeps_clause else self.document)

    def renaming(self, original: Definition) -> Definition:
        """A check under a new name keeps the clause, kind and note of the original, unless it gives its own."""
        new, old = self.rule, original.rule
        rule = new.model_copy(update={"kind": new.kind or old.kind, "note": new.note or old.note})
        if new.clause or new.document:
            return replace(self, rule=rule)
        by_user = original.by_user or self.by_user
        return replace(original, rule=rule.model_copy(update={"clause": old.clause}), by_user=by_user)

    def check_dimension(self, kind: Kind, place: Place) -> None:
        """Whatever gives this symbol a number must give it in the rule's dimension."""
        if kind.sort != "number" or kind.dimension is None or kind.dimension == self.unit.dimension:
            return
        fix = "Look for a missing or extra factor, or a number without its unit, as in 40*mm."
        if self.rule.unit is None and not self.replaced:
            fix = f"Add `unit: {kind.dimension.usual_unit}`, if that is what you mean."
        raise place.error(f"This gives {kind}, but {self.symbol} is {self.unit.dimension}.", fix)

    def check_sort(self, kind: Kind) -> None:
        """What a type supplies must be what the shared rules ask for."""
        asked = self.replaced.rule if self.replaced and not self.replaced.rule.body else None
        if asked and (kind.sort != asked.gives or (asked.words and not set(kind.words) <= set(asked.words))):
            words = f": {', '.join(map(repr, asked.words))}" if asked.words else ""
            raise self.body_place.error(f"This is not what {self.symbol} can be.", f"Give a {asked.gives}{words}.")

    @cached_property
    def unit(self) -> Unit:
        return unit_at(self.rule.unit or "", self.place / "unit")

    @cached_property
    def term(self) -> Term | None:
        """The body, with symbols as written. A notice's body is its condition."""
        rule, place = self.rule, self.place / self.rule.body
        if rule.body in NOTICES:
            return parse_at(rule.when or "true", self.place / "when")
        if rule.value is not None:
            return _constant(rule.value, self.unit, place)
        if rule.cases is not None:
            return _cases(rule.cases, place)
        if rule.table is not None:
            keys = [parse_at(key, place / "by") for key in rule.table.by]
            return Lookup(read_table(self.symbol, self.unit, rule.table, place), *keys)
        text = rule.formula if rule.formula is not None else rule.check
        return None if text is None else parse_at(text, self.body_place)

    def bounds(self) -> tuple[float, float]:
        """The range of a `search`."""
        try:
            low, high = (parse_quantity(text, self.unit) for text in self.rule.between)
        except ValueError:
            raise self.place.error("A search needs its range.", "Write between: [least, greatest].") from None
        return low, high

    @property
    def body_place(self) -> Place:
        """A rule written as `symbol: formula` has no key for its body."""
        data = self.place.document.data
        for step in self.place.path:
            data = data[step]
        key = "when" if self.rule.body in NOTICES else self.rule.body
        return self.place / key if isinstance(data, dict) else self.place

    def faults(self) -> list[Fault]:
        """What is wrong with the rule taken alone."""
        bodies = [name for name in BODIES if getattr(self.rule, name) is not None]
        faults = symbol_faults(self.symbol, self.place)
        if len(bodies) > 1:
            faults.append(self.place.fault(f"It has both {listed(bodies)}.", "Keep one, and make the other a rule."))
        for key, allowed in _ONLY_WITH.items():
            if getattr(self.rule, key) and self.rule.body not in allowed:
                fix = "To limit where a rule applies, write `applies`." if key == "when" else "Delete it."
                faults.append((self.place / key).fault(f"It goes only with {listed(allowed, 'or')}.", fix, on_key=True))
        return faults


def _role(rule: Rule) -> str:
    return "a check" if rule.body == "check" else f"a `{rule.body}` notice" if rule.body in NOTICES else "a quantity"


def symbol_faults(symbol: str, place: Place) -> list[Fault]:
    if symbol in RESERVED or keyword.iskeyword(symbol):
        return [place.fault(f"{symbol} is a word of the formula language.", "Choose another symbol.", on_key=True)]
    if not re.fullmatch(r"[A-Za-z]\w{0,60}", symbol, re.ASCII):
        fix = "Start with a letter, and use only letters, digits and _, as in F_v_Rd."
        return [place.fault("This cannot be a symbol.", fix, on_key=True)]
    return []


def parse_at(text: str, place: Place) -> Term:
    with place.reading():
        return parse(text)


def unit_at(text: str, place: Place) -> Unit:
    with place.reading():
        return parse_unit(text)


def _constant(text: str, unit: Unit, place: Place) -> Term:
    if text in ("true", "false"):
        return Call(text)
    try:
        number, typed_unit = split_quantity(text, unit)
    except Rejected as rejected:
        fix = "Write a number here, with `unit` if it has one. A formula goes under `formula`."
        raise place.error(rejected.message, fix) from None
    return Number(f"{number:f}", typed_unit.text)


def _cases(cases: dict[str, str], place: Place) -> Term:
    if list(cases)[-1:] != ["otherwise"] or len(cases) > _MOST_CASES:
        raise place.error(f"Up to {_MOST_CASES} cases must end with `otherwise`.", "End with `otherwise: formula`.")
    parts: list[Term] = []
    for condition, formula in cases.items():
        if condition != "otherwise":
            parts.append(parse_at(condition, place / condition))
        parts.append(parse_at(formula, place / condition))
    if isinstance(last := parts[-1], Call) and last.operation == "cases":
        parts[-1:] = last.parts
    return Call("cases", *parts) if len(parts) > 1 else parts[0]
