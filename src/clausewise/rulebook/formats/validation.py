"""Checking a document against its format, with pydantic's complaints put in a rule writer's words."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from clausewise.documents import Document, Place
from clausewise.errors import Fault, InputError, listed, suggest
from clausewise.rulebook.formats.files import FILE_KINDS, IDLE_IN_CLAUSES, ClauseFile, File, kind_of_file
from clausewise.rulebook.formats.rules import RULE_KINDS, Rule, kind_of_rule

Validated = TypeVar("Validated", bound=BaseModel)
_FORMS = {
    "string_type": "one value, not a list or a mapping",
    "list_type": "a list, as in [a, b]",
    **dict.fromkeys(("dict_type", "model_type"), "key: value lines, indented beneath it"),
    **dict.fromkeys(("bool_type", "bool_parsing"), "true or false"),
}
_COMMA_FIX = "Inside { }, put quotes round a formula or title that holds a comma."
_SECTIONS_OF_RULES = ("rules", "private")


def validated(model: type[Validated], document: Document) -> Validated:
    """The document as `model`, or an error with every fault in it."""
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        raise InputError(*(_fault(model, document, problem) for problem in error.errors())) from None


def validated_file(document: Document) -> File:
    """A file from a folder of rules, as the kind of file that it is."""
    kind = kind_of_file(document.data)
    if kind is ClauseFile:
        data = {key: value for key, value in document.data.items() if key not in IDLE_IN_CLAUSES}
        document = replace(document, data=data)
    return validated(kind, document)


def _fault(model: type[BaseModel], document: Document, problem: Any) -> Fault:
    path, kind = tuple(problem["loc"]), problem["type"]
    is_in_rule = len(path) > 2 and path[0] in _SECTIONS_OF_RULES and str(path[2]).startswith("<")
    # pydantic puts the kind of a rule into the path, after its symbol.
    place = Place(document, path[:2] + path[3:] if is_in_rule else path)
    if kind == "extra_forbidden":
        if is_in_rule:
            return _unknown_in_rule(kind_of_rule(document.data[path[0]][path[1]]), place, problem["input"])
        return _unknown_key(model, place, problem["input"])
    if kind == "missing":
        return place.fault("This key is missing.", f"Add {place.path[-1]}.")
    if kind == "literal_error":
        options = problem["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return place.fault("This is not one of the choices.", suggest(str(problem["input"]), options))
    if problem["input"] is None:
        return place.fault("This key has no value.", "Give it one, indented if it stands beneath, or delete the key.")
    return place.fault("This has the wrong form.", f"Write {_FORMS.get(kind, 'it as the rule reference shows')}.")


def _unknown_in_rule(kind: type[Rule], place: Place, value: Any) -> Fault:
    key, inside = str(place.path[-1]), place.path[2:-1]
    if not inside and key in RULE_KINDS:
        return place.fault(f"It has both {kind.body} and {key}.", "Keep one, and make the other a rule.", on_key=True)
    if not inside and (owners := [body for body, other in RULE_KINDS.items() if key in other.model_fields]):
        fix = "To limit where a rule applies, write `applies`." if key == "when" else "Delete it."
        return place.fault(f"It goes only with {listed(owners, 'or')}.", fix, on_key=True)
    known = [*_keys_at(kind, inside), *(() if inside or kind.body else RULE_KINDS)]
    return place.fault("Unknown key.", suggest(key, known, "" if value else _COMMA_FIX), on_key=True)


def _unknown_key(model: type[BaseModel], place: Place, value: Any) -> Fault:
    key, is_at_top = str(place.path[-1]), len(place.path) == 1 and issubclass(model, ClauseFile)
    owners = [word for word, kind in FILE_KINDS.items() if key in kind.model_fields and word in ("type", "part")]
    if is_at_top and owners:
        message = f"Only a {listed(owners, 'or a').replace('type', 'connection type')} has this."
        return place.fault(message, f"Add `{owners[0]}`." if model is ClauseFile else "Delete it.", on_key=True)
    fix = suggest(key, _keys_at(model, place.path[:-1]), "" if value else _COMMA_FIX)
    if is_at_top and key == "annex":
        fix = "This is an annex file: give it with --annex, and keep it out of the rules folder."
    elif len(place.path) == 1 and isinstance(value, dict) and set(value) & set(RULE_KINDS):
        fix = "Rules stand indented beneath a line that says rules:"
    return place.fault("Unknown key.", fix, on_key=True)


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
