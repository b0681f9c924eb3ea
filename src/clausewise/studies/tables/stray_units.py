"""Units that a table names outside its header: in a title, a note, a sheet's name or a number's format."""

from __future__ import annotations

import re

from clausewise.studies.tables.cells import is_unit
from clausewise.units import NUMBER, Unit, parse_unit

# Units of force that cannot be read, but that must not be taken for kN.
_FOREIGN = r"(?i:kips|lbs?|tonnes?|tons?|tonf|kgf)"
_PLAIN = r"(?i:(?:kN|kip|lbf)(?:[-·.*]?(?:mm|cm|m|ft|in))?)|(?:MN|daN)(?:[-·.*]?m)?|N[-·.*]?m?m|mm|cm|ft"
# These are also symbols or words, so they count only in brackets, in a list of units, or after `in`.
_SHORT = r"N|m|in(?!\s+\w)"
_NAMED = re.compile(rf"(?<![\w/])(?<!\d[ -])({_FOREIGN}|{_PLAIN})(?![\w/]|-\d)")
_NAMED_SHORT = re.compile(rf"(?:\b[Ii]n |[\[(]|^(?=m$))({_SHORT})(?![\w/]| (?!and\b)[a-z])")
_LISTED_SHORT = re.compile(rf"(?<![\w/·.*-])(?<!\d )({_SHORT})(?![\w/·*-])")
_KILONEWTON = parse_unit("kN")
_LONGEST_REMARK = 300
_FORMAT_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


def contradicting(remark: str, unit: Unit) -> str:
    """Another unit of the same kind that the remark names, if it does not name this one too.

    One that follows a number, as in `12 mm plate`, is only that number's.
    """
    remark = remark[:_LONGEST_REMARK].strip()
    short = _LISTED_SHORT if re.search(r"\b(units?|einheiten)\b", remark, re.IGNORECASE) else _NAMED_SHORT
    sizes = {}
    for name in (*_NAMED.findall(remark), *short.findall(remark)):
        known = parse_unit(name) if is_unit(name) else None
        if (known or _KILONEWTON).dimension == unit.dimension:
            sizes[name] = known.exact_size if known else None
    return "" if unit.exact_size in sizes.values() else next(iter(sizes), "")


def differ(one: str, other: str) -> bool:
    """Whether they are units of one kind and of two sizes."""
    if not (is_unit(one) and is_unit(other)):
        return False
    first, second = (parse_unit(text.strip(" []()")) for text in (one, other))
    return first.dimension == second.dimension and first.exact_size != second.exact_size


def unit_of_format(code: str) -> str:
    """The unit that a number format such as `0.0 "MN"` shows. Empty for one that also scales its number."""
    section = code.split(";")[0]
    # In front, as in "M"0, it is the first letter of a name.
    if _FORMAT_LITERAL.match(section):
        return ""
    shown = "".join(map("".join, _FORMAT_LITERAL.findall(section))).strip(" []()")
    is_scaled = re.search(r"[0#],(?![0#])|%", _FORMAT_LITERAL.sub("", section))
    return shown if is_unit(shown) and parse_unit(shown).dimension != NUMBER and not is_scaled else ""
