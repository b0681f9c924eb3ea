"""How a part says what it needs, and how a type or another part uses it."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import Field, model_validator

from clausewise.rulebook.formats.base import Spec, Words, about


class Need(Spec):
    """A value, unless it has `like` or `part`. Its unit alone will do, or one of the words of `gives`."""

    title: str = about("What it is, if no clause says so already.", "")
    unit: str = about("The unit of a number.", "")
    gives: Literal["number", "word", "condition", "axis", "any"] = about("What sort of value it is.", "number")
    words: list[str] = about("Of a word: the words that it can be.", [])
    like: str = about("It is a whole group of design keys, like this shared one.", "")
    part: str = about("It is another part of the joint, of this kind. Its name is then a prefix.", "")

    @model_validator(mode="before")
    @classmethod
    def _unit_alone(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        return {"gives" if data in ("number", "word", "condition", "axis") else "unit": data}


class PartUse(Spec):
    part: str = Field(alias="is", description="The part or connection type that it is.")
    title: str = about("What the calculation calls it.", "")
    main: bool = about("Its symbols go without a prefix, and it shares its needs with its owner.", False)
    bindings: dict[str, str] = about("need: the formula, group of keys or part that meets it.", {}, alias="with")
    shares: Words = about("Needs that are met by whatever has the same name here.", [])
    when: str | None = about("The joint has this part only where this holds.")
    waives: dict[str, str] = about("check: why it is left out. The result prints the reason.", {})
    equivalent: dict[str, str] = about("change: why it makes no difference, for `rules test --mutate`.", {})


class Situation(Spec):
    """A prefix under which rules are used again, with some symbols exchanged however deep they lie."""

    title: str = about("Added to the titles of the rules that are used again.", "")
    bindings: dict[str, str] = about("symbol: what stands in its place.", {}, alias="with")
    equivalent: dict[str, str] = about("change: why it makes no difference, for `rules test --mutate`.", {})
