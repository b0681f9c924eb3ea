"""Symbols as engineers write them: Greek letters and subscripts."""

from __future__ import annotations

import re

_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True)) | {"Phi": "Φ"}
_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()} | {"µ": "mu", "Σ": "sum", "²": "2"})


def spelled_out(typed: str) -> str:
    return typed.translate(_SPELLED)


def plain_letters(typed: str) -> str:
    """What `Fv,Rd` and `F_v_Rd` have in common."""
    return re.sub(r"[^A-Za-z0-9]", "", spelled_out(typed))


def split_symbol(name: str) -> tuple[str, str] | None:
    """The letter and subscript of a symbol such as `F_v_Rd` or `tie.F_b_Rd`. None for a name made of words."""
    *scopes, symbol = name.split(".")
    head, *subscripts = symbol.split("_")
    if head == "sum" and len(subscripts) == 1:
        return f"Σ{subscripts[0].replace('2', '²')}", ",".join(reversed(scopes))
    if head not in GREEK and len(head) > 1:
        return None
    return GREEK.get(head, head), ",".join(part.replace("_", " ") for part in (*subscripts, *reversed(scopes)))
