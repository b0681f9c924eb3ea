"""The formats of rule, connection type and annex files. The descriptions also serve the JSON Schemas."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

FORMAT = "1"

CheckKind = Literal["strength", "detailing", "advice"]
Evidence = Literal["confirmed", "weak", "recalled", "derived", "assumed"]
Words = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
BODIES = ("value", "formula", "cases", "table", "check", "previous", "search", "refuse", "warn", "not_checked")


def _about(description: str, default: Any = None, **options: Any) -> Any:
    return Field(default, description=description, **options)


class Spec(BaseModel):
    """A part of a file. An unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class TableSpec(Spec):
    by: Words = Field(description="The symbol that picks the row, and perhaps one that picks the column.")
    rows: dict[str, Words] = _about("Each row's entries, in the rule's unit. A dash is no entry.", {})
    columns: list[str] = _about("The words that head the columns.", [])
    up_to: list[str] = _about("The upper limit of each column's band, with its unit.", [])
    file: str = _about("A CSV file beside this one, whose first column names the rows.", "")
    column: str = _about("The column of that file to read.", "")


class Example(Spec):
    given: dict[str, Any] = _about("Values for symbols, in their units. {bolt: [1, 2]} varies over an axis.", {})
    expect: Any = Field(description="The result, a list of them, or: pass, fail, not_applicable, incomplete.")
    at: dict[str, str] = _about("The element to look at, by axis.", {})
    within: str = _about("The tolerance, such as 1%. Without it: the rounding of the digits given.", "")
    source: str = _about("Where the expected value was published. Without it: worked separately.", "")
    note: str = _about("Why the source's figure differs, if it does.", "")


class DesignExample(Spec):
    title: str = _about("What the example shows.", "")
    type: str = _about("Its connection type, if that is not the file's.", "")
    design: dict[str, Any] = _about("Keys that replace those of the starter. With `type`: a whole design.", {})
    expect: dict[str, Any] = Field(description="Values by symbol, as in `F_b_Rd[bolt=1]` or `F_b_Rd[least]`.")
    within: str = _about("The tolerance, such as 1%. Without it: the rounding of the digits given.", "")
    source: str = _about("Where the expected values were published. Without it: worked separately.", "")
    note: str = _about("Why the source's figures differ, if they do.", "")


class Rule(Spec):
    title: str = _about("What the quantity or check is, in a few words.", "")
    clause: str = _about("The clause or table that it comes from.", "")
    document: str = _about("The document, if it is not the file's.", "")
    unit: str | None = _about("The unit in which it is shown. None: a pure number.")
    value: str | None = _about("A constant, in the rule's unit.")
    formula: str | None = _about("A formula, such as Max(8*mm, d/2).")
    cases: dict[str, str] | None = _about("condition: formula. The first match wins; `otherwise` comes last.")
    table: TableSpec | None = _about("A table to look up.")
    check: str | None = _about("demand <= resistance, a condition, or the symbol of another check.")
    previous: str | None = _about("A rule that is settled element by element; this is its value so far.")
    over: Words = _about("With `previous`: the axis to go along, then any others that it varies over.", [])
    search: str | None = _about("A condition that uses this rule. The value is the greatest at which it holds.")
    between: list[str] = _about("With `search`: the least and the greatest value to try.", [])
    refuse: str | None = _about("An input error, raised when `when` holds.")
    warn: str | None = _about("A warning, given when `when` holds.")
    not_checked: str | None = _about("Something left unchecked, listed when `when` holds.")
    when: str | None = _about("The condition for `refuse`, `warn` or `not_checked`.")
    key: str = _about("With `refuse`: the design key at fault.", "")
    fix: str = _about("With `refuse`: how to mend it.", "")
    kind: CheckKind | None = _about("Of a check. Only strength sets the headline; advice only warns.")
    message: str = _about("What to say when the check is not met. {symbol} stands for a value.", "")
    applies: str | None = _about("Where this is false, the rule is not applicable.")
    requires: dict[str, str] | None = _about("condition: reason. Where one is false, the rule is out of range.")
    gives: Literal["number", "word", "condition"] = _about("Of a rule with no body: what a type must supply.", "number")
    words: list[str] = _about("With `gives: word`: the words that it can be.", [])
    governs: Literal["least", "greatest"] | None = _about("Which of its elements is the governing value.")
    routine: bool = _about("It is bookkeeping, so a calculation sheet gives its value without its working.", False)
    national: bool = _about("Each country chooses it.", False)
    replaces: Literal["true", "annex"] | None = _about("It replaces a rule of this name (annex: an annex's too).")
    applies_to: Words = _about("The connection types that this check joins, or `all`.", [])
    evidence: Evidence | None = _about("How well the rule is backed.")
    source: str = _about("Where it was seen.", "")
    note: str = _about("The reading taken, where the text leaves a choice.", "")
    equivalent: dict[str, str] = _about("change: why it makes no difference, for `rules test --mutate`.", {})
    jumps: str = _about("Why its value jumps as its inputs vary smoothly, where the standard itself does.", "")
    examples: list[Example] = _about("Worked examples, run by `clausewise rules test`.", [])

    @model_validator(mode="before")
    @classmethod
    def _formula_alone(cls, data: Any) -> Any:
        return {"formula": data} if isinstance(data, str) else data

    @property
    def body(self) -> str:
        """The key that defines the rule. Empty for a symbol that each type must supply."""
        return next((name for name in BODIES if getattr(self, name) is not None), "")


class Input(Spec):
    title: str = _about("What the key means.", "")
    symbol: str = _about("Its symbol in formulas (default: the key). Of a group: true when the group is given.", "")
    unit: str = _about("The unit of a bare number.", "")
    type: Literal["number", "count", "flag"] = _about("A number, a whole number, or true or false.", "number")
    sign: Literal["positive", "not_negative", "any"] | None = _about("Default: positive, but any for a load.")
    choices: list[str] = _about("The words that it can be.", [])
    choices_from: Words = _about("Rules whose tables' rows are the choices.", [])
    spelling: dict[str, str] = _about("pattern: replacement, tried on the word in capitals without spaces.", {})
    words: dict[str, str] = _about("Words that stand for numbers, such as continuous: inf.", {})
    default: str | None = _about("The value when the key is left out.")
    optional: bool = _about("It may be left out. A rule with the same symbol then gives its value.", False)
    needed_when: str | None = _about("It may be left out unless this condition holds.")
    over: str = _about("It is a list, with one item for each element of this axis.", "")
    columns: list[str] = _about("With `over`: each item is a list of values for these symbols.", [])
    stock: list[str] = _about("The values that `clausewise size` tries.", [])
    keys: dict[str, Input] = _about("The keys of a group.", {})
    like: str = _about("A shared group whose keys it takes.", "")
    without: Words = _about("Keys of that shared group to leave out.", [])
    at: dict[str, str] = _about("The element that the group describes, such as {ply: support}.", {})
    scope: str = _about("A prefix for the group's symbols, such as beam for beam.f_y.", "")


class Axis(Spec):
    title: str = _about("What one element is called.", "")
    labels: list[str] = _about("The names of its elements.", [])
    count: str | None = _about("A formula for the number of elements. Else the inputs set it.")


class Use(Spec):
    title: str = _about("Added to the titles of the rules that are used again.", "")
    bindings: dict[str, str] = _about("symbol: what stands in its place.", {}, alias="with")
    equivalent: dict[str, str] = _about("change: why it makes no difference, for `rules test --mutate`.", {})


class Shape(Spec):
    draw: Literal["box", "circle", "line", "arrow", "turn", "dimension", "label", "cross"]
    at: list[str] = Field(description="Formulas for x, y; then x, y of the other end, or a diameter.")
    when: str | None = _about("It is drawn only where this holds.")
    turned: str | None = _about("Where this holds, x and y change places.")
    style: str = _about("part, behind, solid, open, bolt, hidden, free, weld, tear, load or force.", "")
    label: str = _about("Text, in which {symbol} stands for a value.", "")
    key: str = _about("Of a dimension: the design key that it shows.", "")
    side: Literal["left", "right", "above", "below"] | None = _about("Where a dimension or label stands.")
    critical: Words = _about("Checks: the element at which the worst of them governs is highlighted.", [])
    only_critical: bool = _about("Only that element is drawn.", False)
    view: str = _about("The caption of the view that it belongs to.", "")


class Listing(Spec):
    title: str
    columns: list[str] = Field(description="Symbols, shown for every element of their axes.")
    totals: list[str] = _about("The columns to add up.", [])
    when: str | None = _about("It is shown only where this holds.")
    note: str = _about("Text beneath the table.", "")


class _File(Spec):
    format: Literal["1"] = _about("The version of the file format.", FORMAT)
    title: str = _about("What the file holds.", "")
    note: str = _about("Anything that a reader should know.", "")
    document: str = _about("The document that the clauses refer to.", "")
    applies_to: Words = _about("The connection types that its checks join, or `all`.", [])
    rules: dict[str, Rule] = _about("Rules by symbol.", {})
    inputs: dict[str, Input] = _about("Keys of a design file.", {})


class RuleFile(_File):
    """Clauses, or with `type`, a connection type."""

    evidence: Evidence | None = _about("How well its rules are backed, unless they say otherwise.")
    axes: dict[str, Axis] = _about("What quantities can vary over.", {})
    input_groups: dict[str, Input] = _about("Groups of keys that several types share.", {})
    sets: dict[str, list[str]] = _about("Named lists of checks, for types to take whole.", {})
    origins: dict[str, str] = _about("document: the word for it in a result's `source`.", {})
    sources: dict[str, str] = _about("name: citation, for the `source` of rules and examples.", {})
    type: str = _about("The name of the connection type that this file defines.", "")
    loads: dict[str, Input] = _about("The keys of a load case.", {})
    loads_like: str = _about("A shared group whose keys a load case also takes.", "")
    uses: dict[str, Use] = _about("Prefixes under which rules are used again with other inputs.", {})
    checks: list[str] = _about("The checks, and sets of checks, in the order to show them.", [])
    reports: list[str] = _about("Quantities to report though no check needs them.", [])
    results: dict[str, str] = _about("symbol: condition. Quantities to show beside the checks.", {})
    load: Words = _about("Symbols for the load's size in a capacity table: the first that is not zero.", [])
    weight: str = _about("The symbol that `clausewise size` makes least.", "")
    starter: dict[str, Any] = _about("The design that `clausewise new` prints.", {})
    sketch: list[Shape] = _about("The shapes of the calculation sheet's drawing.", [])
    sketch_names: dict[str, str] = _about("name: formula. Shorthands for the sketch.", {})
    sketch_axes: bool = _about("The sketch shows the x and y axes.", False)
    listings: list[Listing] = _about("Tables for the calculation sheet, such as each bolt's force.", [])
    examples: list[DesignExample] = _about("Worked designs of its type, or of the one in `applies_to`.", [])
    examples_of: dict[str, list[Example]] = _about("Examples for other files' rules, by symbol or type.symbol.", {})


class AnnexFile(_File):
    """National or project values, laid over the rules."""

    annex: str = Field(description="Its short code, such as UK.")
    extends: str = _about("The code or file of the annex that it starts from.", "EN")
    unlisted: Literal["inherited", "assumed"] = _about("assumed: values not listed are unknown.", "inherited")
    warning: str = _about("A warning for every result under this annex.", "")
