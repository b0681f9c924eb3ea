"""The numbers of a line or a table's row that were read neither as a figure nor as part of one's working."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from clausewise.studies.audit.reading.statements import Statement, number_of
from clausewise.studies.audit.reading.tokens import NUMBER, POWER_OF_TEN, UNIT, unit_of

_WITH_UNIT = re.compile(rf"(?<![\w.,])(?P<number>{NUMBER})(?P<power>{POWER_OF_TEN})? ?(?P<unit>{UNIT})")
_STATED = re.compile(r"[=<>≤≥] *(?:min|max|sqrt|√)?[-+( ]{0,6}[0-9]")
# Sizes and counts, as in `plate 290 × 10` and `6 No. M20`. Three numbers before UB or UC name a section.
_SIZES = re.compile(
    r"(?<![0-9.])(?<![×x] )(?<![×x])(?<!U[BC] )[0-9]{2,4}(?: ?[×x] ?[0-9.]+){1,2}(?![0-9.]| ?[×x]| ?UK?[BC])"
    r"|(?<![\w.])[0-9]{1,2} ?(?:No\.? ?|[×x-] ?)?M[0-9]{2}\b"
)
# Such as `386*` or `286 / 386`, but not the number of a row or a clause.
_NUMBERS_ALONE = re.compile(r"(?=.*(?:[0-9]{3}|\b0\.[0-9]))[^A-Za-z]*")
_SAME = 0.01


def is_left_over(text: str, read: Sequence[Statement]) -> bool:
    """`read` is what was made of the text."""
    if not read and (_STATED.search(text) or _NUMBERS_ALONE.fullmatch(text)):
        return True
    for step in sorted({step for one in read for step in one.steps if step}, key=len, reverse=True):
        text = text.replace(step, " ")
    sizes = [abs(float(one.number)) * (one.unit.size if one.unit else 1) for one in read]
    for found in _WITH_UNIT.finditer(text):
        unit = unit_of(found["unit"])
        size = float(number_of(found)) * (unit.size if unit else 1)
        if not any(math.isclose(size, one, rel_tol=_SAME) for one in sizes):
            return True
    return "=" not in text and bool(_SIZES.search(text))
