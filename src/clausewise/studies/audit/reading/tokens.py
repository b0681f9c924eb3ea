"""Patterns for the numbers, units and symbols of a calculation."""

from __future__ import annotations

import re
from collections.abc import Iterable
from decimal import Decimal

from clausewise.errors import Rejected
from clausewise.studies.audit.reading.notation import FROM_RAISED, RAISED
from clausewise.units import NUMBER as NO_DIMENSION
from clausewise.units import Unit, parse_unit

LETTER = "A-Za-zÀ-ÖØ-öø-ÿΑ-Ωα-ω"
_IN_SYMBOL = f"{LETTER}0-9_⊥∥'"
SYMBOL = rf"[{LETTER}][{_IN_SYMBOL}]*(?:(?:[,.]|(?<=[0-9])[-+](?=[0-9][,)]))[{_IN_SYMBOL}]+)*"
# As `with_decimal_points` leaves it.
NUMBER = r"(?:[0-9]{1,15}(?:\.[0-9]{1,20})?|\.[0-9]{1,20})(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?(?![0-9])"
POWER_OF_TEN = rf"\s*[×x*·]\s*10\s?(?:⁻?[{RAISED}]|\^\(?-?[0-9]\)?)"
_LENGTH = r"(?:mm|cm|m)(?:\s?[²³⁴]|\^?[2-4](?![0-9.])|\^\([2-4]\))?"
_FORCE = "(?:[kK]N|kn|MN|daN|N)"
# Anything foreign between a force and a length is a multiplication sign that a wrong encoding has garbled.
_MOMENT = rf"{_FORCE}(?:\s?[·×*.-]\s?|[^\x00-\x7f]{{1,5}}/?| )?(?:mm|cm|m)(?:\s?/\s?m?rad)?(?!\s*=)"
UNIT = rf"(?:{_FORCE}\s?/\s?{_LENGTH}|{_MOMENT}|{_FORCE}|[MG][Pp]a|{_LENGTH}|%)(?![{LETTER}0-9_]|,[{LETTER}])"
PERCENT = Unit("%", Decimal("0.01"), NO_DIMENSION)

_DIGITS = r"[0-9]{1,3}(?: [0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9]+(?:[.,'][0-9]+)*"
_SYMBOL_OR_DIGITS = re.compile(rf"{SYMBOL}|({_DIGITS})")
_RESULT = r"[=×*·/(]\s?([0-9]+)([.,])([0-9]+)(?![0-9]|[.,][0-9])"


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark that more of the document's numbers show beyond doubt to be its decimal one."""
    texts = list(texts)
    found = [one for text in texts for one in re.findall(_RESULT, text)]
    found = found or [one for text in texts for one in re.findall(_RESULT, text.replace(" ", "="))]
    marks = [mark for whole, mark, rest in found if len(rest) != 3 or whole == "0" or len(whole) > 3]
    return "," if marks.count(",") > marks.count(".") else "."


def with_decimal_points(text: str, mark: str) -> str:
    """Every number with a decimal point and no thousands marks. `mark` settles only the likes of 1,250."""

    def number(found: re.Match[str]) -> str:
        digits = (found[1] or "").replace(" ", "").replace("'", "")
        grouping = "." if mark == "," else ","
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:[{grouping}][0-9]{{3}})+(?:[{mark}][0-9]+)?", digits):
            return digits.replace(grouping, "").replace(",", ".")
        is_list = digits.count(",") > 1 or "." in digits
        return digits.replace(",", ", " if is_list else ".") or found[0]

    return _SYMBOL_OR_DIGITS.sub(number, re.sub(r"(?<=[0-9)])[xX](?=[0-9(])", "×", text))


def unit_of(text: str) -> Unit | None:
    """The unit that `text` is, perhaps in brackets."""
    text = text.strip("()[] ")
    if not re.fullmatch(UNIT, text):
        return None
    if text == "%":
        return PERCENT
    spelled = re.sub(r"[^A-Za-z0-9/]|/(?=m$)(?<=[^\x00-\x7f]/)", "", text.translate(FROM_RAISED))
    try:
        unit = parse_unit(spelled.replace("mrad", "rad"))
    except Rejected:
        return None
    shown = text.replace("^", "") if re.fullmatch(r"[ -~²³⁴·]+", text) else spelled
    return Unit(shown, unit.exact_size * (1000 if "mrad" in spelled else 1), unit.dimension)


def power_of_ten(text: str) -> int:
    """The exponent of text that matches `POWER_OF_TEN`; 0 for no text."""
    return int(re.sub(r"[^-0-9]", "", text.partition("10")[2].translate(FROM_RAISED)) or 0)
