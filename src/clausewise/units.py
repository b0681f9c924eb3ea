"""Units, dimensions and numbers as people write them. Everything is computed in N and mm."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from clausewise import limits
from clausewise.errors import Rejected, quoted


@dataclass(frozen=True)
class Dimension:
    """The powers of force and length."""

    force: Fraction | int = 0
    length: Fraction | int = 0

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(self.force + other.force, self.length + other.length)

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(self.force - other.force, self.length - other.length)

    def __pow__(self, power: Fraction | int) -> Dimension:
        return Dimension(self.force * power, self.length * power)

    @property
    def usual_unit(self) -> str:
        """The unit in which such a quantity is normally written."""
        if (self.force, self.length) in _NAMED:
            return _NAMED[self.force, self.length][1]
        powers = (("N", self.force), ("mm", self.length))
        return "*".join(name if power == 1 else f"{name}{power}" for name, power in powers if power)

    def __str__(self) -> str:
        noun = _NAMED.get((self.force, self.length), ("a quantity", ""))[0]
        return f"{noun} ({self.usual_unit})" if self.usual_unit else noun


_NAMED: dict[tuple[Fraction | int, Fraction | int], tuple[str, str]] = {
    (0, 0): ("a pure number", ""),
    (0, 1): ("a length", "mm"),
    (0, 2): ("an area", "mm2"),
    (1, 0): ("a force", "kN"),
    (1, 1): ("a moment", "kNm"),
    (1, -1): ("a force per length", "kN/m"),
    (1, -2): ("a stress", "MPa"),
}
NUMBER = Dimension()
LENGTH = Dimension(0, 1)
FORCE = Dimension(1, 0)

_LENGTHS = {"mm": "1", "cm": "10", "m": "1000", "in": "25.4", "ft": "304.8"}
_FORCES = {"n": "1", "dan": "10", "kn": "1e3", "mn": "1e6", "lbf": "4.4482216152605", "kip": "4448.2216152605"}
_STRESSES = {"pa": "1e-6", "kpa": "1e-3", "mpa": "1", "gpa": "1e3"}
_SIMPLE: dict[str, tuple[Decimal, Dimension]] = {
    "rad": (Decimal(1), NUMBER),
    **{name: (Decimal(size), LENGTH) for name, size in _LENGTHS.items()},
    **{name: (Decimal(size), FORCE) for name, size in _FORCES.items()},
    **{name: (Decimal(size), Dimension(1, -2)) for name, size in _STRESSES.items()},
    **{
        force + length: (Decimal(_FORCES[force]) * Decimal(_LENGTHS[length]), FORCE * LENGTH)
        for force in _FORCES
        for length in _LENGTHS
    },
}
_FACTOR = re.compile(r"([*/]?)([a-z]+)\^?(-?\d)?")
_SUPERSCRIPTS = str.maketrans("2346", "²³⁴⁶")
_AS_TYPED = str.maketrans({"²": "2", "³": "3", "⁴": "4", "⁶": "6", "·": "*", "⋅": "*", "×": "*", ".": "*", " ": "*"})


@dataclass(frozen=True)
class Unit:
    """A unit and its size in N and mm."""

    text: str
    exact_size: Decimal
    dimension: Dimension

    @property
    def size(self) -> float:
        return float(self.exact_size)

    def __str__(self) -> str:
        return self.text.translate(_SUPERSCRIPTS)


@lru_cache(maxsize=256)
def parse_unit(text: str) -> Unit:
    """Read `kN`, `mm2`, `N/mm²`, `kN*m`, `kN-m` and the like."""
    spelling = re.sub(r"\s*([*/])\s*", r"\1", text.strip().replace("**", "^")).translate(_AS_TYPED).casefold()
    spelling = re.sub(r"-(?=[a-z])", "*", spelling)
    if spelling in ("", "-", "1"):
        return Unit("", Decimal(1), NUMBER)
    factors = _FACTOR.findall(spelling)
    if len(spelling) > 30 or _FACTOR.sub("", spelling) or any(name not in _SIMPLE for _, name, _ in factors):
        raise Rejected(f"{quoted(text)} is not a unit.", "Use mm, cm, m, N, kN, kNm, MPa, or a product such as kN/m.")
    size, dimension = Decimal(1), NUMBER
    for sign, name, digit in factors:
        power = int(digit or 1) * (-1 if sign == "/" else 1)
        size, dimension = size * _SIMPLE[name][0] ** power, dimension * _SIMPLE[name][1] ** power
    return Unit(text.strip(), size, dimension)


NO_UNIT = parse_unit("")

_SIGNS_AND_SPACES = str.maketrans({"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_FIGURE = re.compile(r"([-+]? ?(?:\d[\d.,' ]*|[.,]\d+)(?<! )(?:[eE][-+]?\d{1,3})?) ?\*?\s*(.*)", re.ASCII | re.DOTALL)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def parse_number(text: str, decimal_mark: str = "") -> Decimal:
    """Read a number with a decimal point or comma, and perhaps thousands marks.

    Unless `decimal_mark` settles it, `1,234` is refused: it has two readings a thousand times apart.
    """
    typed = text.translate(_SIGNS_AND_SPACES).strip()
    if not decimal_mark and "," in typed and _AMBIGUOUS.fullmatch(typed):
        raise Rejected(
            f"{quoted(text)} can be read in two ways.",
            f"Write {typed.replace(',', '')} or {typed.replace(',', '.')}.",
        )
    comma_is_decimal = typed.rfind(",") > typed.rfind(".") and typed.count(",") == 1
    mark = decimal_mark or ("," if comma_is_decimal else ".")
    grouping = "[ ',]" if mark == "." else "[ '.]"
    whole = rf"\d*|[1-9]\d{{0,2}}(?:{grouping}\d{{3}})+"
    found = re.fullmatch(rf"([-+]?) ?({whole})(?:[{mark}](\d*))?([eE][-+]?\d{{1,3}})?", typed[:80], re.ASCII)
    if not found or len(typed) > 80 or not (found[2] or found[3]):
        raise Rejected(f"{quoted(text)} is not a number.", "Write a number, such as 12 or 12.5.")
    decimals = f".{found[3]}" if found[3] else ""
    number = Decimal(found[1] + re.sub(grouping, "", found[2]) + decimals + (found[4] or ""))
    if abs(number) > limits.MAGNITUDE:
        raise Rejected(f"{quoted(text)} is too large.", "Check the number and its unit.")
    return number


def split_quantity(text: str, usual: Unit) -> tuple[Decimal, Unit]:
    """The number as typed and its unit; a bare number is in the `usual` unit."""
    found = _FIGURE.fullmatch(text.translate(_SIGNS_AND_SPACES).strip()[:120])
    if not found:
        in_unit = f" of {usual.text}" if usual.text else ""
        raise Rejected(f"{quoted(text)} is not a number.", f"Write a finite number{in_unit}, such as 12 or 12.5.")
    number = parse_number(found[1])
    unit = parse_unit(found[2]) if found[2] else usual
    if unit.dimension != usual.dimension and found[2] == "-":
        raise Rejected(f"{quoted(text)} has its sign at the end.", "Put the minus sign first.")
    if unit.dimension != usual.dimension:
        fix = f"Write it in {usual.text}." if usual.text else "Leave out the unit."
        raise Rejected(f"{quoted(text)} is {unit.dimension}, but {usual.dimension} is needed.", fix)
    return number, unit


def parse_quantity(text: str, usual: Unit) -> float:
    """The value in N and mm. Decimal arithmetic keeps 0.04 m at exactly 40 mm."""
    number, unit = split_quantity(text, usual)
    return float(number * unit.exact_size)


def figure(value: float, digits: int = 4) -> str:
    """A number to `digits` significant figures, with no exponent. Below ten million, every whole digit is kept."""
    if not math.isfinite(value):
        return "?" if math.isnan(value) else "∞" if value > 0 else "-∞"
    if abs(value) < 1e-9:
        return "0"
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    if abs(value) >= 1e7:
        return f"{round(value, decimals):.{max(0, decimals)}f}"
    decimals = max(0, decimals)
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def with_unit(value: float, unit: Unit, digits: int = 4) -> str:
    """A value in N and mm, written in `unit`."""
    number = figure(value / unit.size, digits)
    return f"{number} {unit}" if unit.text and math.isfinite(value) else number
