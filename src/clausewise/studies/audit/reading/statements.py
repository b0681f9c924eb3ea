"""The figures in running text: `Fv,Rd = 0.6 × 800 × 245 / 1.25 = 94,080 N = 94.1 kN`, or `a resistance of 709 kN`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from clausewise.language.symbols import GREEK
from clausewise.studies.audit.reading.arithmetic import FUNCTIONS
from clausewise.studies.audit.reading.notation import RAISED
from clausewise.studies.audit.reading.tokens import LETTER, NUMBER, POWER_OF_TEN, SYMBOL, UNIT, power_of_ten, unit_of
from clausewise.units import Unit

VALUE = re.compile(
    rf"\s*(?:\+/-|±)?\s?(?P<number>[-+]?{NUMBER})(?P<power>{POWER_OF_TEN})?(?:\s{{0,12}}\[?(?P<unit>{UNIT})\]?)?"
)
_IN_PROSE = re.compile(
    rf"(?<![\w.,/×*^])(?<![×*/+] )(?P<number>{NUMBER})(?P<power>{POWER_OF_TEN})?(?: ?(?P<unit>{UNIT}))?"
)
_EQUALS = re.compile(r"(?<![<>=!])[:]?=(?![=>])")
_TOKEN = re.compile(rf"{SYMBOL}|{NUMBER}|\s{{3,}}|[<>=]=|=>|->|\S")
_OPERATORS = "+-*/×·^√"
_GOES_ON = re.compile(
    rf"\s*(?:[+*/×·^√⁻{RAISED}]|x\s*[0-9({LETTER}]|-\s*[0-9(√]|[(\[]\s*[0-9(√][^)]*[-+*/×·])|[({LETTER}]"
)
_SHORT_WORDS = frozenset(
    [
        "all",
        "and",
        "an",
        "are",
        "as",
        "at",
        "be",
        "but",
        "by",
        "end",
        "for",
        "has",
        "in",
        "is",
        "it",
        "its",
        "net",
        "no",
        "not",
        "of",
        "on",
        "one",
        "or",
        "per",
        "so",
        "the",
        "tie",
        "to",
        "top",
        "two",
        "use",
        "web",
        "row",
        "leg",
        "ok",
        "am",
        "aus",
        "bei",
        "das",
        "dem",
        "den",
        "der",
        "die",
        "ein",
        "für",
        "im",
        "ist",
        "je",
        "mit",
        "und",
        "von",
        "zu",
        "au",
        "avec",
        "de",
        "des",
        "du",
        "en",
        "est",
        "et",
        "la",
        "le",
        "les",
        "par",
        "sur",
        "un",
        "une",
    ]
)
_ONE_LETTER_WORDS = ("a", "à", "e", "o", "y")
_SUM = re.compile(
    r"\b(?:[Ss]um(?:me)?|[Ss]omme)\s?(?:\(([^()]{1,20})\)|(?=[A-Za-z][a-z]*[_,²2]))|Σ\s?(?:\(([^()]{1,20})\))?"
)
_COMPARISON = re.compile(r"[<>≤≥]=?\s*$")
_CHOICE = re.compile(r"\b(?:min|max) *\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)")
_TERM = re.compile(rf"(?:^|[;,])(?P<step>[^;,=]+)= *(?P<number>{NUMBER})")
_LONGEST_LABEL = 160
_MOST_TRAILING_WORDS = 4

Form = Literal["equation", "table", "prose", "comparison"]


@dataclass(frozen=True)
class Statement:
    """One printed number, with what is said of it in the same place."""

    number: Decimal
    unit: Unit | None
    form: Form
    symbol: str = ""
    # The words beside it, and the earlier ones of its sentence.
    label: str = ""
    lead_in: str = ""
    # The sides of its equation before the number.
    steps: tuple[str, ...] = ()
    # Where the number starts in the text.
    offset: int = 0


@dataclass
class Subject:
    """What stands before the first = of an equation."""

    label: str = ""
    symbol: str = ""
    steps: list[str] = field(default_factory=list)
    unit: Unit | None = None


def number_of(found: re.Match[str]) -> Decimal:
    return Decimal(found["number"]).scaleb(power_of_ten(found["power"] or ""))


class StatementReader:
    def __init__(self, is_known_symbol: Callable[[str], bool]) -> None:
        self.is_known = is_known_symbol

    def is_symbol(self, token: str) -> bool:
        """Whether a run of letters is a symbol, and not a word."""
        if not re.fullmatch(SYMBOL, token) or token in _SHORT_WORDS or token.casefold() in FUNCTIONS:
            return False
        is_word = re.fullmatch(r"[A-Za-zÀ-ÿ][a-zß-ÿ']{3,}|[A-Z]{4,}", token) or token.casefold() in _SHORT_WORDS
        return not is_word or token in GREEK or (len(token) < 5 and self.is_known(token))

    def _is_maths(self, token: str) -> bool:
        is_sign = token in _OPERATORS or token in f"()[]{{}}⁻{RAISED}" or token.casefold() in FUNCTIONS
        return is_sign or bool(re.fullmatch(NUMBER, token)) or self.is_symbol(token)

    def _maths_length(self, text: str, backwards: bool = False) -> int:
        """How many characters at one end of the text are a formula."""
        tokens, (opening, closing) = list(_TOKEN.finditer(text)), ("([{", ")]}")[:: -1 if backwards else 1]
        depth = length = 0
        for found in reversed(tokens) if backwards else tokens:
            token = found[0]
            depth += (token in opening) - (token in closing)
            if token.isspace() and (depth or not length or not backwards):
                continue
            if depth < 0 or not (self._is_maths(token) or (depth and token in ",;")):
                break
            if not depth:
                length = len(text) - found.start() if backwards else found.end()
        return length

    def subject(self, text: str) -> Subject:
        text = _SUM.sub(lambda found: "Σ" + re.sub(r"[ +]", "", found[1] or found[2] or ""), text[-400:])
        text = re.sub(rf"(Σ[{LETTER}_]+) ?(?:²|\^2)", r"\g<1>2", re.sub(r"([a-z]{3} [0-9]) +- ", r"\1: ", text))
        # A word in brackets that is tied to a symbol, as in Fv,Ed(direct), is one more subscript.
        text = re.sub(r"(?<=[RE]d)\(([\w-]+)\)", r",\1", text)
        text, asides, unit = text.rstrip(" :"), "", None
        # A unit or a remark in brackets may follow the symbol.
        while aside := re.search(r"(?<=[^-+*/×·^√( ])( *)[(\[]([^()\[\]]*)[)\]]$| (?:in|/) (\S+)$", text):
            inside = aside[2] or aside[3] or ""
            is_remark = inside == "-" or self._maths_length(inside) < len(inside.rstrip())
            is_remark = is_remark or (aside[1] and not re.search(r"[-+*/×·;]", inside))
            if not (unit_of(inside) and len(inside) > 1 if aside[3] else unit_of(inside) or is_remark):
                break
            if text[: aside.start()].casefold().endswith(tuple(FUNCTIONS)) and not re.search(
                r"[,_]m..$", text[: aside.start()]
            ):
                break
            asides, unit = f"{'' if unit_of(inside) else inside} {asides}", unit or unit_of(inside)
            text = text[: aside.start()].rstrip()
        formula = text[len(text) - self._maths_length(text, backwards=True) :].lstrip(" -*·")
        before, words = text.removesuffix(formula), _TOKEN.findall(formula)
        if formula and not any(word in _OPERATORS or word in "()[]" for word in words) and self.is_symbol(words[-1]):
            symbol = self._last_symbol(before, formula, words)
            before = text[: text.rfind(words[-2] if symbol != words[-1] else symbol)] if symbol else before
            if symbol:
                return Subject(f"{before} {asides}".strip(), symbol, [], unit)
        ratio = re.fullmatch(rf"({SYMBOL})/({SYMBOL})", re.sub(r"[ ()]", "", formula))
        steps = [formula] if len(words) > 1 else []
        label = f"{before if steps else text} {asides}".strip()
        named = re.search(rf"({SYMBOL}) *: *$", before) if steps else None
        if named and len(named[1]) > 1 and self.is_symbol(named[1]) and self.is_known(named[1]):
            return Subject(f"{before[: named.start()]} {asides}".strip(), named[1], steps, unit)
        return Subject(label, ratio[0] if ratio else "", steps, unit)

    def _last_symbol(self, before: str, formula: str, words: list[str]) -> str:
        """Of symbols and numbers side by side: the last, unless they are a product such as `1.2 d0`."""
        if len(words) == 1:
            return words[0]
        previous, last = words[-2:]
        if len(previous) == 1 and previous.isalpha() and previous != "a" and self.is_known(previous + last):
            return previous + last
        if re.fullmatch(NUMBER, previous):
            is_count = previous.isdigit() and f"{previous} " in formula and (len(words) > 2 or before[-2:-1].isalpha())
            return last if is_count or re.search(r"M[0-9]{2}|(?i:class|grade) $", before + formula) else ""
        return "" if previous not in _ONE_LETTER_WORDS and (len(previous) == 1 or self.is_known(previous)) else last

    def statements(self, text: str) -> Iterator[Statement]:
        lead_in = ""
        for one in self._in_order(text):
            *earlier, label = re.split(r"(?<=[\w)])(?<!\bno)(?<!\bgr)\. +(?=[A-ZÀ-Ý])", one.label)
            lead_in = "" if earlier or one.label.startswith(". ") else lead_in
            label = " ".join(label.split()).lstrip(" ,;:.)<>=≤≥").rstrip(" ,;:.(")[-_LONGEST_LABEL:]
            yield replace(one, label=label, lead_in=lead_in)
            lead_in = f"{lead_in} {label}"[-_LONGEST_LABEL:]

    def _in_order(self, text: str) -> Iterator[Statement]:
        for choice in _CHOICE.finditer(text):
            # In `min(40/66 = 0.606; 1.0)`, each result is a figure of its own, and the whole is still one step.
            for term in _TERM.finditer(choice[1]):
                start, end = (choice.start(1) + offset for offset in (term.end("step"), term.end()))
                yield Statement(Decimal(term["number"]), None, "prose", steps=(term["step"],), offset=start)
                text = text[:start] + " " * (end - start) + text[end:]
        signs = list(_EQUALS.finditer(text))
        ends = [*(sign.start() for sign in signs), len(text)]
        subject, result = Subject(), None
        for index, end in enumerate(ends):
            start, is_last = signs[index - 1].end() if index else 0, index == len(signs)
            rest = side = text[start:end]
            if index:
                value = VALUE.match(side)
                if value and self._is_result(side[value.end() :], bool(value["unit"]), subject, is_last):
                    unit, rest = unit_of(value["unit"] or "") or subject.unit, side[value.end() :]
                    said = (subject.symbol, subject.label, "", tuple(subject.steps), start + value.start("number"))
                    result = Statement(number_of(value), unit, "equation", *said)
                else:
                    length = self._maths_length(side)
                    subject.steps.append(side[:length].strip())
                    rest, result = side[length:], result if result and result.unit and is_last else None
                if not is_last and not rest.strip():
                    continue
            if result:
                remark, rest = self._remark(rest, is_last)
                yield replace(result, label=f"{result.label} {remark}")
            if index and not result and not is_last and self._is_one_step(side, rest):
                # A step with a word in it that is neither maths nor the start of another equation.
                subject.steps.pop()
                continue
            subject, result = Subject(rest) if is_last else self.subject(rest), None
            prose = rest if is_last else rest[: rest.rfind(subject.steps[0])] if subject.steps else rest
            yield from self._in_prose(prose, end - len(rest))

    def _is_one_step(self, side: str, rest: str) -> bool:
        """Whether all between two signs is one step, though its `rest` is not maths that we can read."""
        words = side.split()
        is_new = len(words) > 1 and words[-2][-1] not in _OPERATORS and self.is_known(words[-1])
        return not is_new and not re.search(r"[,;:.] |[<>≤≥|→]|\b(?:with|where|mit|avec)\b", rest)

    def _is_result(self, rest: str, has_unit: bool, subject: Subject, is_last: bool) -> bool:
        """Whether a number that `rest` follows is a result, and not the start of a step such as `2 Fv,Rd`."""
        if _GOES_ON.match(rest):
            return has_unit and rest[0] == "("
        if has_unit or not rest.strip() or rest.startswith("  "):
            return True
        length = self._maths_length(rest)
        words = _TOKEN.findall(rest[:length])
        if not words or rest.lstrip().startswith("-") or (words[0] == "(" and len(words) < 4):
            return True
        if rest[length:].strip() or is_last:
            return len(words) == 1 and not self.is_known(words[0])
        # In `k1 = 2.5 αb = 0.6`, a line's end was lost.
        is_worked = any(re.search("[0-9] ?[-+*/×·x,;]", step) for step in subject.steps)
        return len(words) == 1 and (is_worked or not (subject.symbol or subject.steps))

    def _remark(self, rest: str, is_last: bool) -> tuple[str, str]:
        """The few words after a result that belong to it, as in `(end bolt)` or `per row`, and the remaining text."""
        found = re.match(rf"\s*\(([^()=]*)\)|\s*([{LETTER} 0-9]+)(?=[,;.](?: |$){'|$' if is_last else ''})", rest)
        words = (found[1] or found[2] or "") if found else ""
        if not found or len(words.split()) > _MOST_TRAILING_WORDS or re.search(rf"[0-9]\.[0-9]|[0-9] ?{UNIT}", words):
            return "", rest
        return words, rest[found.end() :]

    def _in_prose(self, text: str, offset: int) -> Iterator[Statement]:
        start = 0
        for found in _IN_PROSE.finditer(text):
            before, after = text[max(start, found.start() - 400) : found.start()], text[found.end() : found.end() + 80]
            unit = unit_of(found["unit"] or "")
            if not unit and ("." not in found["number"] or re.match(rf"\.[0-9]| ?[*/×·+]|[{LETTER}]", after)):
                continue
            subject = self.subject(re.sub(r"(?:\s(?:of|is|von|ist|de|est))?[\s:]*$", "", before))
            symbol = subject.symbol if len(subject.symbol) > 1 and self.is_known(subject.symbol) else ""
            last = "".join(subject.label.split()[-1:]).strip("(")
            is_named = before.rstrip().endswith(":") or (not subject.symbol and len(last) > 3 and self.is_known(last))
            if unit or symbol or (is_named and not re.match(r" ?\(?[a-z]{3}", after)):
                form: Form = "comparison" if _COMPARISON.search(before) or re.match(r"\s*[<>≤≥]", after) else "prose"
                form = "equation" if symbol or (is_named and not re.match(" [a-z]", after)) else form
                label = f"{subject.label if symbol else before} {self._remark(after, True)[0]}"
                yield Statement(
                    number_of(found), unit or subject.unit, form, symbol, label, "", (), offset + found.start()
                )
                start = found.end()
