"""Checking a document against its format, with pydantic's complaints put in a user's words."""

from __future__ import annotations

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from clausewise.documents import Document, Place
from clausewise.errors import Fault, InputError, suggest
from clausewise.rulebook.schema import BODIES, RuleFile

Validated = TypeVar("Validated", bound=BaseModel)
_FORMS = {
    "string_type": "one value, not a list or a mapping",
    "list_type": "a list, as in [a, b]",
    **dict.fromkeys(("dict_type", "model_type"), "key: value lines, indented beneath it"),
    **dict.fromkeys(("bool_type", "bool_parsing"), "true or false"),
}


def validated(model: type[Validated], document: Document) -> Validated:
    """The document as `model`, or an error with every fault in it."""
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        raise InputError(*(_fault(model, document, problem) for problem in error.errors())) from None


def _fault(model: type[BaseModel], document: Document, problem: Any) -> Fault:
    place, kind = Place(document, problem["loc"]), problem["type"]
    if kind == "extra_forbidden":
        key = str(place.path[-1])
        fix = suggest(key, _keys_at(model, place.path[:-1]), "" if problem["input"] else _COMMA_FIX)
        if key == "annex" and model is RuleFile:
            fix = "This is an annex file: give it with --annex, and keep it out of the rules folder."
        elif len(place.path) == 2 and place.path[0] == "rules":
            fix = "Indent it beneath the symbol of its rule."
        elif len(place.path) == 1 and isinstance(problem["input"], dict) and set(problem["input"]) & set(BODIES):
            fix = "Rules stand indented beneath a line that says rules:"
        return place.fault("Unknown key.", fix, on_key=True)
    if kind == "missing":
        return place.fault("This key is missing.", f"Add {place.path[-1]}.")
    if kind == "literal_error":
        options = problem["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return place.fault("This is not one of the choices.", suggest(str(problem["input"]), options))
    if problem["input"] is None:
        return place.fault("This key has no value.", "Give it one, indented if it stands beneath, or delete the key.")
    return place.fault("This has the wrong form.", f"Write {_FORMS.get(kind, 'it as the rule reference shows')}.")


_COMMA_FIX = "Inside { }, put quotes round a formula or title that holds a comma."


def _keys_at(annotation: Any, path: tuple[str | int, ...]) -> list[str]:
    """The keys of the model that `path` leads to."""
    while not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        inner = [argument for argument in get_args(annotation) if argument is not type(None)]
        if not inner:
            return []
        annotation = inner[-1]
    fields = {field.alias or name: field for name, field in annotation.model_fields.items()}
    for index, step in enumerate(path):
        if step in fields:
            holder = fields[str(step)].annotation
            is_collection = getattr(holder, "__origin__", None) in (dict, list)
            return _keys_at(holder, path[index + 1 + is_collection :])
    return list(fields)
