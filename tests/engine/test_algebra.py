"""Formulas as sympy expressions: they give what numpy gives, and they say how a rule was changed."""

import math
import random

import numpy as np
import pytest
import sympy
from helpers import EXAMPLES, SPLICE, TYPES, refusal

import clausewise
from clausewise.engine.formulas import formula_of
from clausewise.language.algebra import change_text
from clausewise.language.compiler import compile_term
from clausewise.language.parser import parse
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Solved
from clausewise.rulebook.annexes import RECOMMENDED, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.folders import shipped_library
from clausewise.studies.rule_changes import idle_overrides


class Drawn(dict):
    """Seeded values by name, as a compiled formula asks for them."""

    def get(self, name):
        return np.array(self[name])[()]

    def shared(self, names, part):
        return part(self)


def element_formulas(term, model, kinds):
    """The term, and each one inside its sums and tables. Those stand as names, whose kinds go into `kinds`."""
    inner = []

    def plain(part):
        if isinstance(part, Aggregate | Lookup | Solved) or getattr(part, "operation", "") == "Given":
            inner.extend(part.parts)
            name = Name(f"part{len(kinds)}")
        elif isinstance(part, Name):
            name = part
        else:
            return part.with_parts(*map(plain, part.parts)) if part.parts else part
        kinds[name.name] = model.kind_of(part)
        return name

    yield plain(term)
    for part in inner:
        yield from element_formulas(part, model, kinds)


def draw(kind, dice):
    if kind.sort == "condition":
        return dice.random() < 0.5
    return dice.choice(kind.words or ["any"]) if kind.sort == "word" else 10 ** dice.uniform(-1, 2.5)


def for_sympy(value):
    return sympy.Symbol(repr(value)) if isinstance(value, str) else sympy.sympify(value, strict=True)


def test_every_rule_gives_the_same_through_sympy_and_numpy():
    library, dice, seen, compared = shipped_library(), random.Random(1), set(), 0
    for connection in library.types.values():
        model = build_model(library, connection, shipped_annex(RECOMMENDED))
        for node in model.nodes.values():
            written = (node.written_in or (node,))[0].place
            if str(written) in seen:
                continue
            seen.add(str(written))
            kinds = {}
            terms = [one for one in (node.term, node.applies, *(term for term, _ in node.requires)) if one is not None]
            for term in (
                one for whole in terms for one in element_formulas(whole, model, kinds) if isinstance(one, Call)
            ):
                for _ in range(2):
                    compared += assert_agree(
                        term, Drawn({name: draw(kinds[name], dice) for name in term.names()}), node
                    )
    assert compared > 1500


def assert_agree(term, values, node):
    with np.errstate(all="ignore"):
        ours = compile_term(term)(values).item()
    if not isinstance(ours, str) and not math.isfinite(ours):
        return False
    try:
        theirs = term.doit().xreplace({sympy.Symbol(name): for_sympy(value) for name, value in values.items()})
    except (TypeError, ValueError) as error:
        # A branch that is not taken has left the real numbers.
        assert "non-real" in str(error) or "not comparable" in str(error), (node.id, error)
        return False
    # Two words with different names are different.
    theirs = theirs.replace(
        lambda one: isinstance(one, sympy.Eq | sympy.Ne), lambda one: sympy.sympify(isinstance(one, sympy.Ne))
    )
    if isinstance(ours, str):
        assert theirs == for_sympy(ours), node.id
    elif theirs in (sympy.true, sympy.false):
        assert bool(theirs) == ours, node.id
    else:
        assert float(theirs) == pytest.approx(ours, rel=1e-9, abs=1e-9), node.id
    return True


@pytest.mark.parametrize("kind", TYPES)
def test_the_governing_formula_of_every_check_gives_its_utilisation(kind):
    result = clausewise.check(EXAMPLES / f"{kind}.yaml")
    measured = [one for one in result.checks if one.utilisation is not None]
    for one in measured:
        formula = formula_of(result.evaluation, one.node, one.element)
        value = formula.expression.xreplace({symbol: sympy.Float(value) for symbol, value in formula.values.items()})
        assert max(float(value), 0) == pytest.approx(one.utilisation, rel=1e-9, abs=1e-12), one.id
    assert measured


def test_bearing_in_the_inputs(run):
    e1, fu, d, t, d0, gamma = sympy.symbols("e_1 f_u d t d_0 gamma_M2")
    expression = clausewise.check(SPLICE).formula("F_b_Rd").expression
    assert expression == sympy.Rational(5, 2) * e1 * fu * d * t / (3 * d0 * gamma)
    assert "Fb,Rd = 2.5·d·e1·fu·t/(3·d0·γM2) = 136.7 kN" in run("explain", SPLICE, "F_b_Rd", "--formula").out


def test_what_has_no_value_has_no_formula():
    assert "no formula" in refusal(clausewise.check(SPLICE).formula, "slip")


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("a * b / c", "0.9 * b * a / c", "× 0.9"),
        ("a * b", "Min(b * a, 3 * d)", "adds the cap 3·d"),
        ("Min(a, b, 1)", "Min(a, b)", "drops the cap 1"),
        ("a", "Max(a, 2)", "adds the floor 2"),
        ("a * b * c + d", "a * b * c + d - e", "takes off e"),
        ("a * b / gamma_M2", "a * b / gamma_M0", "× γM2/γM0"),
        ("a * (b + c)", "c * a + a * b", ""),
        ("a if a > b else b", "a + c", "a + c in place of"),
    ],
)
def test_a_change_in_algebra(old, new, says):
    found = change_text(parse(old).doit(), parse(new).doit())
    assert found.startswith(says) if says else not found


def test_compare_says_how_a_pack_changes_a_formula(run, write):
    rules = "rules:\n  F_t_Rd: {replaces: true, formula: 0.9 * F_t_Rd}\n"
    rules += "  F_v_Rd: {replaces: true, formula: 'Min(F_v_Rd, 3 * d * kN / mm)'}\n"
    out = run("compare", EXAMPLES / "bolt.yaml", "--against", write("own/r.yaml", rules).parent).out
    assert "(formula: × 0.9)" in out and "(formula: adds the cap 3000·d)" in out


def test_an_override_that_changes_nothing_is_noted(write):
    rules = "rules:\n  gamma_M2: {replaces: annex, formula: 2 * gamma_M2 / 2}\n"
    rules += "  gamma_M0: {replaces: annex, formula: 1.1 * gamma_M0}\n"
    (note,) = idle_overrides([clausewise.check(SPLICE, "EN", write("own/r.yaml", rules).parent).model])
    assert "gamma_M2 is the same as the rule that it replaces" in note
