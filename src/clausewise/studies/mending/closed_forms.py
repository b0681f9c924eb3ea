"""A limit in algebra: the check that sets it, solved for the input."""

from __future__ import annotations

import math
from typing import Any

import sympy

from clausewise.engine.formulas import Formula, formula_of
from clausewise.engine.result import Result
from clausewise.engine.verdicts import CheckResult
from clausewise.errors import InputError
from clausewise.language.algebra import algebra_text, exactly
from clausewise.rulebook.fields import Field

# Longer than this, an expression is slow to solve and a solution tells a reader nothing.
_MOST_OPERATIONS = 40
_AGREEMENT = 1e-7


def closed_form(present: Result, binding: CheckResult, key: Field, limit: float) -> tuple[str, float] | None:
    """The equation, and its value in the key's unit. `binding` is the check, in the design at the bracketed `limit`.

    None where there is no short solution, or where a branch or a strength band is another in the present design.
    """
    if not binding.node.sides:
        return None
    try:
        there = formula_of(binding.evaluation, binding.node, binding.element, key)
        here = formula_of(present.evaluation, binding.node, binding.element, key)
    except (InputError, IndexError):
        # The check has no value there, or the present design has no such element.
        return None
    unknowns = [symbol for symbol, leaf in there.leaves.items() if leaf.key is key]
    if len(unknowns) != 1 or here.written != there.written or sympy.count_ops(there.written) > _MOST_OPERATIONS:
        return None
    for root in _roots(there.written, unknowns[0]):
        values = [_value(root, formula) / key.unit.size for formula in (here, there)]
        if all(math.isclose(value, limit, rel_tol=_AGREEMENT) for value in values):
            return f"{algebra_text(unknowns[0])} = {algebra_text(_tidied(root, there))}", values[0]
    return None


def _roots(utilisation: Any, unknown: Any) -> list[Any]:
    """Of utilisation = 1, where that is linear or quadratic. Other equations could keep sympy busy for minutes."""
    is_root = utilisation.is_Pow and utilisation.exp == sympy.S.Half
    equation = sympy.numer(sympy.together((utilisation.base if is_root else utilisation) - 1))
    polynomial = equation.as_poly(unknown)
    if polynomial is None or not 0 < polynomial.degree() <= 2:
        return []
    roots = sympy.solve(polynomial.as_expr(), unknown, simplify=False, check=False, rational=False)
    return [root for root in roots if sympy.count_ops(root) <= _MOST_OPERATIONS]


def _tidied(root: Any, formula: Formula) -> Any:
    """The shorter of two forms, with each bracket turned so that it is positive."""
    form = min(root, sympy.factor_terms(root), key=sympy.count_ops)
    sign, factors = 1, []
    for factor in sympy.Mul.make_args(form):
        base, power = factor.as_base_exp()
        if abs(power) == 1 and (base.is_Add or base.is_number) and _value(base, formula) < 0:
            sign, base = -sign, -base
        factors.append(base**power)
    return sign * sympy.Mul(*factors)


def _value(root: Any, formula: Formula) -> float:
    value = exactly(root).xreplace({symbol: sympy.Float(one) for symbol, one in formula.values.items()}).evalf()
    return float(value) if value.is_real else math.nan
