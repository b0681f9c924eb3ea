"""Formula text to terms. Python's parser finds the structure; nothing in the text is ever run."""

from __future__ import annotations

import ast
import re
import warnings
from functools import lru_cache

from clausewise import limits
from clausewise.errors import Rejected, quoted, suggest
from clausewise.language.operations import AGGREGATES, FUNCTIONS, OPERATIONS
from clausewise.language.terms import CONSTANTS, TRUE, UNIT_NAMES, Aggregate, Call, Name, Number, Solved, Term, Word
from clausewise.solvers import SOLVERS

RESERVED = frozenset((*CONSTANTS, *UNIT_NAMES, *FUNCTIONS, *AGGREGATES, "true", "false"))

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_CALLABLE = {name.casefold(): name for name in (*FUNCTIONS, *AGGREGATES)}
_AS_TYPED = str.maketrans({"≤": "<=", "≥": ">=", "−": "-", "×": "*", "·": "*"})
_DIGITS = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_GENERAL_FIX = "Use symbols, numbers, + - * / ** and functions such as Min and sqrt."
_SYNTAX_FIXES = (
    (re.compile(r"(?<![<>=!])=(?!=)(?<!where=)"), "Give only the right-hand side. To compare, write ==, <= or >=."),
    (re.compile(r"(?<![\w.])[\d.]+ ?(?!and\b|or\b|in\b)[A-Za-z(]"), "Write each product with *, as in 2*d or 40*mm."),
    (re.compile(r"\w \w|\) ?[\w(]"), "Write each product with *, as in 2*d or 40*mm."),
)


@lru_cache(maxsize=4096)
def parse(text: str) -> Term:
    """The term for a formula. Raises `Rejected` for anything outside the language."""
    if len(text) > limits.FORMULA_LENGTH:
        raise Rejected(f"The formula is longer than {limits.FORMULA_LENGTH} characters.", "Split it into rules.")
    source = " ".join(text.translate(_AS_TYPED).split())
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Rejected(f"The formula {quoted(text)} cannot be read.", _syntax_fix(source)) from None
    return _Reader(source).term(tree.body, 0)


def _syntax_fix(source: str) -> str:
    if source.count("(") != source.count(")"):
        return "Each ( needs its )."
    likely = (fix for pattern, fix in _SYNTAX_FIXES if pattern.search(source))
    return next(likely, _GENERAL_FIX)


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source.encode()

    def _text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def term(self, node: ast.expr, depth: int) -> Term:
        if depth > limits.FORMULA_DEPTH:
            raise Rejected(f"The formula is nested more than {limits.FORMULA_DEPTH} deep.", "Split it into rules.")

        def inner(child: ast.expr) -> Term:
            return self.term(child, depth + 1)

        match node:
            case ast.Constant(value=bool(truth)):
                return Call(str(truth).lower())
            case ast.Constant(value=str(text)) if text:
                return Word(text)
            case ast.Constant() if _DIGITS.fullmatch(self._text(node)) and len(self._text(node)) < 30:
                return Number(self._text(node))
            case ast.Name(id=name):
                return _atom(name)
            case ast.Attribute(value=ast.Call(func=ast.Name(id=solver), args=arguments, keywords=[]), attr=output):
                return _solved(solver, output, [inner(argument) for argument in arguments])
            case ast.Attribute() if re.fullmatch(r"[^\W\d]\w*(\.\w+)+", self._text(node)):
                return Name(self._text(node))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return inner(operand)
            case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
                return Call("not" if isinstance(sign, ast.Not) else "negative", inner(operand))
            case ast.BinOp(op=ast.BitXor()):
                raise Rejected("^ is not a power here.", "Write d**2 for d squared.")
            case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
                return _binary(_OPERATORS[type(sign)], inner(left), inner(right))
            case ast.BoolOp(op=joint, values=operands):
                return Call(_OPERATORS[type(joint)], *map(inner, operands))
            case ast.Compare(
                left=word, ops=[ast.In() | ast.NotIn() as test], comparators=[ast.Tuple(items) | ast.List(items)]
            ) if items:
                found = Call("in", inner(word), *map(inner, items))
                return found if isinstance(test, ast.In) else Call("not", found)
            case ast.Compare(left=first, ops=tests, comparators=rest) if all(type(t) in _OPERATORS for t in tests):
                sides = [inner(side) for side in (first, *rest)]
                links = [Call(_OPERATORS[type(test)], *sides[i : i + 2]) for i, test in enumerate(tests)]
                return links[0] if len(links) == 1 else Call("and", *links)
            case ast.IfExp(test=condition, body=then, orelse=otherwise):
                later = inner(otherwise).parts if isinstance(otherwise, ast.IfExp) else [inner(otherwise)]
                return Call("cases", inner(condition), inner(then), *later)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=keywords):
                function = _function(name)
                filters = {keyword.arg: inner(keyword.value) for keyword in keywords}
                build = _aggregate if function in AGGREGATES else _call
                return build(function, [inner(argument) for argument in arguments], filters)
        fix = "Use a decimal point, not a comma." if isinstance(node, ast.Tuple) else _GENERAL_FIX
        raise Rejected(f"{quoted(self._text(node))} is not part of the formula language.", fix, self._text(node))


def _atom(name: str) -> Term:
    if name in CONSTANTS:
        return Number(name)
    if name in UNIT_NAMES:
        return Number("", name)
    return Call(name) if name in ("true", "false") else Name(name)


def _binary(operator: str, left: Term, right: Term) -> Term:
    if operator == "*" and _is_plain_number(left) and isinstance(right, Number) and not right.digits:
        assert isinstance(left, Number)
        return Number(left.digits, right.unit.text)
    if operator == "**":
        for part in right.walk():
            towers = isinstance(part, Call) and part.operation == "**" and not right.names()
            if towers or (isinstance(part, Number) and part.value > limits.EXPONENT):
                raise Rejected(f"The power is too large: the limit is {limits.EXPONENT}.", "Check the exponent.")
    return Call(operator, left, right)


def _is_plain_number(term: Term) -> bool:
    return isinstance(term, Number) and not term.unit.text and term.digits not in CONSTANTS


def _function(name: str) -> str:
    if name.casefold() in _CALLABLE:
        return _CALLABLE[name.casefold()]
    if name in SOLVERS:
        output = next(iter(SOLVERS[name].outputs))
        raise Rejected(f"{name} has several outputs.", f"Name one, as in {name}(...).{output}.", name)
    fix = suggest(name, _CALLABLE.values(), f"For a product, write {name} * (...).")
    raise Rejected(f"There is no function {name}.", fix, name)


def _call(function: str, operands: list[Term], filters: dict[str | None, Term]) -> Term:
    wanted = OPERATIONS[function].operands
    if filters or (len(operands) < 2 if wanted is None else len(operands) != wanted):
        along = {"Min": "Least", "Max": "Greatest"}.get(function)
        fix = f"Along an axis, write {along}(x, bolt)." if along else "Check the commas and brackets."
        count = "1 value" if wanted == 1 else f"{wanted or 'two or more'} values"
        raise Rejected(f"{function} takes {count}.", fix, function)
    if function == "Given" and not isinstance(operands[0], Name):
        raise Rejected("Given takes one symbol.", "Write Given(p_1).", function)
    return Call(function, *operands)


def _aggregate(function: str, operands: list[Term], filters: dict[str | None, Term]) -> Term:
    axes = [operand.name for operand in operands[1:] if isinstance(operand, Name)]
    if not axes or len(set(axes)) != len(operands) - 1 or set(filters) - {"where"}:
        fix = f"Write {function}(x, bolt), or {function}(x, bolt, where=condition)."
        raise Rejected(f"{function} takes a value and the axes to run along.", fix, function)
    return Aggregate(function, " ".join(axes), operands[0], filters.get("where", TRUE))


def _solved(name: str, output: str, arguments: list[Term]) -> Term:
    if name not in SOLVERS:
        raise Rejected(f"There is no solver {name}.", suggest(name, SOLVERS), name)
    solver = SOLVERS[name]
    if output not in solver.outputs:
        raise Rejected(f"{name} gives no {output}.", suggest(output, solver.outputs), name)
    if len(arguments) != len(solver.inputs):
        fix = f"Write {name}({', '.join(solver.inputs)})."
        raise Rejected(f"{name} takes {len(solver.inputs)} values.", fix, name)
    return Solved(name, output, " ".join(solver.axes), *arguments)
