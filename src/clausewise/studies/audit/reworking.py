"""A figure's own arithmetic, done again: as it was printed, and with the right value for each earlier figure in it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from clausewise.language.arrays import Array
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.names import spelling
from clausewise.studies.audit.reading.arithmetic import Operand, Working, read_working
from clausewise.studies.audit.reading.figures import Figure
from clausewise.studies.audit.substitution import COARSEST_ROUNDING
from clausewise.units import figure as figure_text

# Operands stand in kN, m and the like, whatever the unit of the result.
_THOUSANDS = (1.0, 1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9)
_CENTIMETRES = (10.0, 0.1, 100.0, 0.01, 1e4, 1e-4)
# A calculator's own rounding, and that of 1.732 for √3.
_SLACK = 0.0015
_COARSEST_OF_SHORT = 0.02


@dataclass(eq=False)
class Worked:
    """A figure that has been dealt with. Its values are magnitudes, in N and mm where it has a unit."""

    figure: Figure
    value: float
    rounding: float
    working: Working | None = None
    # What the working's value is multiplied by to be in the figure's terms.
    scale: float = 1.0
    # By operand: the earlier figure that it quotes, and how many times the operand that is.
    sources: dict[int, tuple[Worked, float]] = field(default_factory=dict)
    # Whether their own numbers do not give their result.
    has_slip: bool = False
    # Whether it is only tried on the way to a result, and another figure takes its place.
    is_provisional: bool = False
    # The value that it should have, as far as is known, and the faults that it carries.
    right: float = math.nan
    faults: list[Finding] = field(default_factory=list)
    finding: Finding | None = None

    @classmethod
    def of(cls, figure: Figure) -> Worked:
        size = figure.unit.size if figure.unit else 1.0
        return cls(figure, abs(float(figure.number)) * size, figure.rounding * size)

    def redone(self, replaced: dict[int, float]) -> float:
        return abs(self.working.redone(replaced)) * self.scale if self.working else math.nan

    @property
    def quoted(self) -> list[Worked]:
        return [one for one, _ in self.sources.values()]

    @property
    def has_credible_slip(self) -> bool:
        """A working that is far from its result was more likely misread by us."""
        return self.has_slip and 0.5 < self.redone({}) / self.value < 2

    @property
    def slip_text(self) -> str:
        unit = self.figure.unit
        result = figure_text(self.redone({}) / (unit.size if unit else 1))
        return f"their own numbers give {result}, not {self.figure.number:f}: {self.working and self.working.text}"

    @property
    def corrections(self) -> dict[int, float]:
        operands = self.working.operands if self.working else ()
        return {i: math.copysign(one.right / times, operands[i].value) for i, (one, times) in self.sources.items()}

    @property
    def significant(self) -> dict[int, Operand]:
        """The operands that say something: not the 2 of a square, nor the 1000 of a change of units."""
        operands = enumerate(self.working.operands if self.working else ())
        return {
            i: one for i, one in operands if one.value and abs(one.value) not in (2, 3) and not _is_decade(one.value)
        }


class Reworker:
    """Is given the figures in the document's order."""

    def __init__(self, figures: list[Figure]) -> None:
        has_centimetres = any(one.unit and "cm" in one.unit.text for one in figures)
        self.scales = _THOUSANDS + _CENTIMETRES * has_centimetres
        self.done: list[Worked] = []
        self._by_symbol: dict[str, Worked] = {}
        self._by_digits: dict[str, list[Worked]] = {}

    def rework(self, figure: Figure) -> Worked:
        worked = Worked.of(figure)
        attempts = [self._attempt(worked, text) for step in figure.steps for text in _readings(step)]
        read = sorted(
            filter(None, attempts), key=lambda one: (one.has_slip, not (one.working and one.working.is_numeric))
        )
        if read and (not read[0].has_slip or (read[0].working and read[0].working.is_numeric)):
            worked = read[0]
        corrected = worked.redone(worked.corrections)
        worked.faults = list(dict.fromkeys(fault for one in worked.quoted for fault in one.faults))
        worked.right = corrected if math.isfinite(corrected) and not worked.has_slip else worked.value
        if not worked.working and (quoted := self._quoted(worked.value, (1.0,), worked.rounding)) and quoted[0].faults:
            worked.right, worked.faults = quoted[0].right, list(quoted[0].faults)
        return worked

    def remember(self, worked: Worked) -> None:
        self.done.append(worked)
        self._by_symbol[spelling(worked.figure.symbol)] = worked
        self._by_digits.setdefault(_leading_digits(worked.value), []).append(worked)

    def _operand(self, symbol: str) -> Operand | None:
        known = self._by_symbol.get(spelling(symbol))
        return Operand(known.value, known.rounding, symbol, is_symbol=True) if known and symbol else None

    def _attempt(self, blank: Worked, text: str) -> Worked | None:
        working = read_working(text, self._operand)
        if (
            not working
            or len(working.operands) < 2
            or not math.isfinite(working.value)
            or not working.value
            or not blank.value
        ):
            return None
        is_pure = not blank.figure.unit or blank.figure.unit.text == "%"
        scales = (*self.scales, 0.01) if is_pure and blank.figure.unit else self.scales
        scale = min(scales, key=lambda one: abs(math.log(abs(working.value) * one / blank.value)))
        worked = Worked(blank.figure, blank.value, blank.rounding, working, scale)
        for index, operand in worked.significant.items():
            if operand.is_symbol:
                worked.sources[index] = self._by_symbol[spelling(operand.text)], 1.0
            elif found := self._quoted(abs(operand.value), self.scales, operand.rounding):
                worked.sources[index] = found
        doubts = {
            i: one.rounding for i, one in worked.significant.items() if _may_be_rounded(one, worked.sources.get(i))
        }
        allowed = worked.rounding * (1 + 1e-9) + working.spread(doubts) * scale + _SLACK * worked.value
        worked.has_slip = abs(worked.redone({}) - worked.value) > allowed
        return worked

    def _quoted(self, number: float, scales: tuple[float, ...], rounding: float) -> tuple[Worked, float] | None:
        """The latest figure that is this number, perhaps rounded or in other units."""
        allowed = (rounding if rounding < 0.006 * number else 0) + 1e-9 * number
        keys = dict.fromkeys(_leading_digits(number + step * allowed) for step in (0, -1, 1))
        for worked in (one for key in keys for one in reversed(self._by_digits.get(key, [])[-30:])):
            for scale in scales if worked.figure.unit else (1.0,):
                is_rounded = worked.figure.is_exact or worked.rounding < rounding * scale
                if abs(worked.value / scale - number) <= (allowed if is_rounded else 1e-9 * number):
                    return worked, scale
        return None

    def nearest_known(self, operand: Operand, known: Array) -> float | None:
        """The one of our values of which an operand is the rounding, in the operand's own units."""
        size = abs(operand.value)
        allowed = min(operand.rounding * (1 + 1e-9), COARSEST_ROUNDING * size) + 1e-9 * size
        scaled = np.divide.outer(known, self.scales).ravel()
        nearest = scaled[abs(scaled - size).argmin()] if known.size else math.inf
        # A value as short as 1.25 needs no rounding, so 1.2 is another value.
        if math.isclose(float(f"{nearest:.3g}"), nearest):
            allowed = min(allowed, _COARSEST_OF_SHORT * size)
        return math.copysign(nearest, operand.value) if abs(nearest - size) <= allowed else None


def _readings(step: str) -> list[str]:
    """As it stands, and in case the powers were flattened, with `× 106` as a million."""
    raised = re.sub(r"(?<=[×x*·] )10(-?[369])\b", r"10^(\1)", step)
    return [step] if raised == step else [step, raised]


def _may_be_rounded(operand: Operand, source: tuple[Worked, float] | None) -> bool:
    """An earlier figure is, unless it is exactly ours."""
    if source:
        return not math.isclose(source[0].right, source[0].value)
    return operand.looks_rounded


def _is_decade(value: float) -> bool:
    return math.log10(abs(value)).is_integer() and abs(value) not in (10, 100)


def _leading_digits(value: float) -> str:
    return f"{value:.9e}"[:3]
