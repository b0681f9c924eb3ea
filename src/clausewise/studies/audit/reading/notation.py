"""One plain notation for all documents: `Fv,Rd = 0.6 × 800 × 245 / 1.25 × 10⁻³`.

A subscript is written straight after its letter, and a power in raised digits.
"""

from __future__ import annotations

import re
import unicodedata

from clausewise.language.symbols import GREEK

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TO_RAISED = str.maketrans("0123456789-", RAISED + "⁻")
FROM_RAISED = str.maketrans(RAISED + "⁻", "0123456789-")
# Word and older PDFs give the Symbol font's letters as private characters.
_SYMBOL_FONT = dict(zip("abcdefghjklmnpqrstwxyzDFS", "αβχδεφγηφκλμνπθρστωξψζΔΦΣ", strict=True))
_SYMBOL_FONT |= dict(zip("\xb4\xd7\xa3\xb3\xd6\xe5\xbb\xb8", "×·≤≥√Σ≈/", strict=True))
_SYMBOL_FONT |= {sign: sign for sign in " ()+,-./0123456789<=>[]%;"}
_SAME = str.maketrans(
    dict.fromkeys("−–‐‑‒", "-")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("∗✕⨯\u2062", "×")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("≔≈≅", "=")
    | dict.fromkeys("\u200b\u00ad\ufeff\u2061", "")
    | {"∑": "Σ", "⩽": "≤", "⩾": "≥", "’": "'", "½": "0.5", "¼": "0.25"}
    | {chr(0xF000 + ord(code)): letter for code, letter in _SYMBOL_FONT.items()}
)
_COMMANDS = GREEK | {
    **dict.fromkeys(("cdot", "times", "ast"), " × "),
    **dict.fromkeys(("le", "leq", "leqslant"), " ≤ "),
    **dict.fromkeys(("ge", "geq", "geqslant"), " ≥ "),
    **dict.fromkeys(("sum", "Sigma"), "Σ"),
    **dict.fromkeys(("to", "rightarrow", "Rightarrow", "implies", "therefore"), " → "),
    **dict.fromkeys(("quad", "qquad"), "   "),
    **{name: f" {name}" for name in ("min", "max", "sin", "cos", "tan")},
    "approx": "=",
    "div": "/",
    "ell": "l",
    "pi": "π",
    "varepsilon": "ε",
    "varphi": "φ",
    "circ": "°",
    "perp": "⊥",
    "parallel": "∥",
    "lt": "<",
    "gt": ">",
    "Delta": "Δ",
}
_LATEX_TOKEN = re.compile(r"\\(?:begin|end|tag|label|color|textcolor)\{[^{}]*\}|\\[A-Za-z]+ ?|\\.|.", re.DOTALL)
_DEEPEST_GROUP = 30


def plain(text: str) -> str:
    """Look-alike signs, and mathematical italics, as the ordinary characters."""
    parts = re.split(f"([{RAISED}⁻]+)", text.translate(_SAME))
    return "".join(part if odd % 2 else unicodedata.normalize("NFKC", part) for odd, part in enumerate(parts))


def subscript(text: str) -> str:
    """It ends in a space, so that `fub As` stays two symbols."""
    return "".join(text.split()) + " "


def superscript(text: str) -> str:
    text = plain(text).strip()
    return text.translate(_TO_RAISED) if re.fullmatch(r"-?[0-9]+", text) else f"^({text})" if text else ""


def fraction(above: str, below: str) -> str:
    return f" (({above.strip()})/({below.strip()})) "


def from_latex(source: str) -> str:
    """LaTeX maths in the plain notation. A command that only styles its argument is dropped."""
    tokens = _LATEX_TOKEN.findall(source)[::-1]

    def argument(depth: int) -> str:
        while tokens and tokens[-1] == " ":
            tokens.pop()
        return piece(depth + 1) if tokens and depth < _DEEPEST_GROUP else ""

    def piece(depth: int) -> str:
        token: str = tokens.pop()
        name = token[1:].strip() if token.startswith("\\") else None
        if token == "{":
            inside = []
            while tokens and tokens[-1] != "}" and depth < _DEEPEST_GROUP:
                inside.append(piece(depth + 1))
            del tokens[-1:]
            return "".join(inside)
        if token in "_^":
            return (subscript if token == "_" else superscript)(argument(depth))
        if name is None:
            return {"&": "", "~": " ", "}": ""}.get(token, token)
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return fraction(argument(depth), argument(depth))
        if name == "sqrt":
            return f" √({argument(depth)})"
        if name in _COMMANDS:
            return _COMMANDS[name] + (" " if token.endswith(" ") and tokens[-1:] not in (["_"], ["^"]) else "")
        return {"{": "(", "}": ")", "%": "%", "_": "_", "\\": "\n", "!": ""}.get(name, "" if len(name) > 1 else " ")

    pieces = []
    while tokens:
        pieces.append(piece(0))
    return "".join(pieces)
