"""The kinds of rule. The key that holds a rule's body, such as `formula` or `check`, says which kind it is."""

from __future__ import annotations

from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Discriminator, Field, Tag

from clausewise.rulebook.formats.base import Spec, Words, about
from clausewise.rulebook.formats.examples import Example

CheckKind = Literal["strength", "detailing", "advice"]
Evidence = Literal["confirmed", "weak", "recalled", "derived", "assumed"]


class TableSpec(Spec):
    by: Words = Field(description="The symbol that picks the row, and perhaps one that picks the column.")
    rows: dict[str, Words] = about("Each row's entries, in the rule's unit. A dash is no entry.", {})
    columns: list[str] = about("The words that head the columns.", [])
    up_to: list[str] = about("The upper limit of each column's band, with its unit.", [])
    file: str = about("A CSV file beside this one, whose first column names the rows.", "")
    column: str = about("The column of that file to read.", "")
    unlisted: dict[str, Words] = about("pattern: the entry, or the row to read, for a name that has no row.", {})


class Rule(Spec):
    """What every kind of rule may say of itself."""

    # The key that holds the body.
    body: ClassVar[str] = ""

    title: str = about("What the quantity or check is, in a few words.", "")
    clause: str = about("The clause or table that it comes from.", "")
    document: str = about("The document, if it is not the file's.", "")
    evidence: Evidence | None = about("How well the rule is backed.")
    source: str = about("Where it was seen.", "")
    note: str = about("The reading taken, where the text leaves a choice.", "")
    note_when: str = about("A sheet prints the note only where this holds. It reads what the rule depends on.", "")
    applies: str | None = about("Where this is false, the rule is not applicable.")
    requires: dict[str, str] | None = about("condition: reason. Where one is false, the rule is out of range.")
    replaces: Literal["true", "annex", "here"] | None = about(
        "It replaces a rule of this name. annex: an annex's too. here: only in the parts of `applies_to`."
    )
    applies_to: Words = about("The connection types or parts that it joins, or `all`.", [])
    jumps: str = about("Why its value jumps as its inputs vary smoothly, where the standard itself does.", "")
    equivalent: dict[str, str] = about("change: why it makes no difference, for `rules test --mutate`.", {})
    examples: list[Example] = about("Worked examples, run by `clausewise rules test`.", [])


class Quantity(Rule):
    """A rule whose value is a number, a word or a condition."""

    unit: str | None = about("The unit in which it is shown. None: a pure number.")
    printed: str = about("The symbol that a sheet prints, if not its own, such as V_Rd_g.", "")
    words: list[str] = about("Of a word: the words that it can be.", [])
    governs: Literal["least", "greatest"] | None = about("Which of its elements is the governing value.")
    routine: bool = about("It is bookkeeping, so a calculation sheet gives its value without its working.", False)
    national: bool = about("Each country chooses it.", False)


class Supplied(Quantity):
    """A symbol that a clause reads, and that a part, a type or an annex must give a value."""

    gives: Literal["number", "word", "condition"] = about("What must be supplied.", "number")
    default: str | None = about("What a type with no parts gets if it does not say. Its result names the assumption.")


class Constant(Quantity):
    body = "value"
    value: str = Field(description="A constant, in the rule's unit.")


class Formula(Quantity):
    body = "formula"
    formula: str = Field(description="A formula, such as Max(8*mm, d/2).")


class Cases(Quantity):
    body = "cases"
    cases: dict[str, str] = Field(description="condition: formula. The first match wins; `otherwise` comes last.")


class Tabulated(Quantity):
    body = "table"
    table: TableSpec = Field(description="A table to look up.")


class Recurrence(Quantity):
    body = "previous"
    previous: str = Field(description="A rule that is settled element by element; this is its value so far.")
    over: Words = about("The axis to go along, then any others that it varies over.", [])


class Search(Quantity):
    body = "search"
    search: str = Field(description="A condition that uses this rule. The value is the greatest at which it holds.")
    between: list[str] = about("The least and the greatest value to try.", [])
    over: Words = about("The axes that it varies over.", [])


class Check(Rule):
    body = "check"
    check: str = Field(description="demand <= resistance, a condition, or the symbol of another check.")
    kind: CheckKind | None = about("Only strength sets the headline; advice only warns.")
    message: str = about("What to say when the check is not met. {symbol} stands for a value.", "")
    answers: Words = about("The `not_checked` lines to leave out wherever this check applies.", [])


class Notice(Rule):
    """A message that is given where a condition holds."""

    when: str | None = about("The condition. Without it, the message is always given.")
    fix: str = about("What to type in the design file. A calculation sheet leaves it out.", "")


class Refusal(Notice):
    body = "refuse"
    refuse: str = Field(description="An input error.")
    key: str = about("The design key at fault, or its symbol.", "")


class Caution(Notice):
    body = "warn"
    warn: str = Field(description="A warning.")


class NotChecked(Notice):
    body = "not_checked"
    not_checked: str = Field(description="Something left unchecked.")


class PrintedTable(Spec):
    """Each column is a rule, whose formula is the entry in the row that `by` names."""

    title: str = about("What the table gives.", "")
    note: str = about("The reading taken, where the table leaves a choice.", "")
    by: str = Field(description="The symbol of a word that picks the row.")
    unit: str | None = about("The unit of every entry.")
    columns: dict[str, str] = Field(description="symbol: the heading of its column.")
    rows: dict[str, list[str]] = Field(description="word: a formula for each column. A dash is no entry.")


RULE_KINDS: dict[str, type[Rule]] = {
    kind.body: kind
    for kind in (Constant, Formula, Cases, Tabulated, Check, Recurrence, Search, Refusal, Caution, NotChecked)
}
# Format 1 let any rule have these keys, and ignored them where they meant nothing.
_IDLE_KEYS = {"unit", "gives", "words", "governs", "routine", "national", "between", "key", "fix"}


def kind_of_rule(data: Any) -> type[Rule]:
    """The kind that a rule's keys call for."""
    keys = data if isinstance(data, dict) else {}
    return next((kind for body, kind in RULE_KINDS.items() if keys.get(body) is not None), Supplied)


def _normalised(data: Any) -> Any:
    if not isinstance(data, dict):
        return {"formula": data} if isinstance(data, str) else data
    known = kind_of_rule(data).model_fields
    return {key: value for key, value in data.items() if key in known or not _is_idle(key, value)}


def _is_idle(key: str, value: Any) -> bool:
    return key in _IDLE_KEYS or (not value and key in (*RULE_KINDS, "when", "kind", "message", "over"))


AnyRule = Annotated[
    Annotated[Supplied, Tag("<Supplied>")]
    | Annotated[Constant, Tag("<Constant>")]
    | Annotated[Formula, Tag("<Formula>")]
    | Annotated[Cases, Tag("<Cases>")]
    | Annotated[Tabulated, Tag("<Tabulated>")]
    | Annotated[Recurrence, Tag("<Recurrence>")]
    | Annotated[Search, Tag("<Search>")]
    | Annotated[Check, Tag("<Check>")]
    | Annotated[Refusal, Tag("<Refusal>")]
    | Annotated[Caution, Tag("<Caution>")]
    | Annotated[NotChecked, Tag("<NotChecked>")],
    Discriminator(lambda data: f"<{kind_of_rule(data).__name__}>"),
    BeforeValidator(_normalised),
]
