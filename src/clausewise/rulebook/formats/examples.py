"""Worked examples, as `clausewise rules test` runs them."""

from __future__ import annotations

from typing import Any

from pydantic import Field

from clausewise.rulebook.formats.base import Spec, about


class Example(Spec):
    given: dict[str, Any] = about("Values for symbols, in their units. {bolt: [1, 2]} varies over an axis.", {})
    expect: Any = Field(description="The result, a list of them, or: pass, fail, not_applicable, incomplete.")
    at: dict[str, str] = about("The element to look at, by axis.", {})
    within: str = about("The tolerance, such as 1%. Without it: the rounding of the digits given.", "")
    source: str = about("Where the expected value was published. Without it: worked separately.", "")
    note: str = about("Why the source's figure differs, if it does.", "")


class DesignExample(Spec):
    title: str = about("What the example shows.", "")
    type: str = about("Its connection type, if that is not the file's.", "")
    design: dict[str, Any] = about("Keys that replace those of the starter. With `type`: a whole design.", {})
    expect: dict[str, Any] = Field(description="Values by symbol, as in `F_b_Rd[bolt=1]` or `F_b_Rd[least]`.")
    within: str = about("The tolerance, such as 1%. Without it: the rounding of the digits given.", "")
    source: str = about("Where the expected values were published. Without it: worked separately.", "")
    note: str = about("Why the source's figures differ, if they do.", "")
