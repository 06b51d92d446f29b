"""Turn checked expressions into Python source, and that source into functions.

The source is written afresh from the whitelisted tree: no text from a rule file is pasted in.
Rule-file names start with a letter and the compiler's own with an underscore, so none can clash.
"""

import ast
import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import count, pairwise
from operator import itemgetter
from types import CodeType
from typing import Any, NamedTuple

from shaftfit.language.blanks import Figure
from shaftfit.language.runtime import GLOBALS
from shaftfit.language.syntax import Expression, called, named, operands

_CONSTANTS = {"true": "True", "false": "False", "pi": repr(math.pi), "no_figure": "_NO_FIGURE"}
_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="},
}


class _Code(NamedTuple):
    text: str
    """Computes the figure, provided that nothing in `needs` is None."""
    needs: tuple[str, ...] = ()

    def guarded(self) -> str:
        # Plain names go first: a lacking input must win over a blank that a nested part meets.
        needs = sorted(dict.fromkeys(self.needs), key=lambda need: not need.isidentifier())
        text = self.text
        # A part that is the whole answer needs no test of its own: None is the answer then.
        if needs and (needs[-1] == text or needs[-1].startswith(f"({text} := ")):
            text = needs.pop().replace(f"{text} := ", "", 1)
        test = " or ".join(f"{need} is None" for need in needs)
        return f"(None if {test} else {text})" if needs else text


class _Writer:
    def __init__(self) -> None:
        self._temporaries = (f"_t{number}" for number in count())

    def code(self, node: ast.expr) -> _Code:
        match node:
            case ast.Name(id="unknown"):
                return self._optional("None")
            case ast.Name():
                constant = _CONSTANTS.get(node.id)
                return _Code(constant) if constant else _Code(node.id, (node.id,))
            case ast.Constant(value=int() | float() as value):
                return _Code(repr(float(value)))
            case ast.Constant():
                return _Code(repr(node.value))
            case ast.BinOp():
                code = self._arithmetic(node)
                return self._finite(code)
            case ast.UnaryOp():
                sign = {ast.Not: "not ", ast.USub: "-"}.get(type(node.op), "")
                return self._strict(f"({sign}{{}})", [node.operand])
            case ast.BoolOp():
                return self._logic([self.code(value) for value in node.values], type(node.op))
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                test, body, orelse = map(self.code, operands(node))
                text = f"({body.guarded()} if {test.text} else {orelse.guarded()})"
                if body.needs or orelse.needs:
                    return self._optional(text, test.needs)
                return _Code(text, test.needs)
        assert isinstance(node, ast.Call)
        return self._call(node)

    def _arithmetic(self, node: ast.expr) -> _Code:
        if not isinstance(node, ast.BinOp):
            return self.code(node)
        left, right = self._arithmetic(node.left), self._arithmetic(node.right)
        if isinstance(node.op, ast.Pow):
            return _Code(f"_pow({left.text}, {right.text})", left.needs)
        text = f"({left.text} {_OPERATORS[type(node.op)]} {right.text})"
        return _Code(text, left.needs + right.needs)

    def _finite(self, code: _Code) -> _Code:
        # Infinity and NaN are the only floats that differ from themselves by something.
        name = next(self._temporaries)
        return _Code(f"(_BROKEN + 0 if ({name} := {code.text}) - {name} else {name})", code.needs)

    def _strict(self, form: str, nodes: Iterable[ast.expr]) -> _Code:
        codes = [self.code(node) for node in nodes]
        needs = tuple(need for code in codes for need in code.needs)
        return _Code(form.format(*(code.text for code in codes)), needs)

    def _optional(self, text: str, needs: tuple[str, ...] = ()) -> _Code:
        """Code that may come to None although its `needs` are met."""
        name = next(self._temporaries)
        return _Code(name, (*needs, f"({name} := {text})"))

    def _logic(self, codes: list[_Code], operator: type) -> _Code:
        """Three-valued `and` and `or`: one decisive operand settles it, whatever is lacking."""
        decisive, sign, word = (
            (True, "", " or ") if operator is ast.Or else (False, "not ", " and ")
        )
        if not any(code.needs for code in codes):
            return _Code(f"({word.join(code.text for code in codes)})")
        names = [next(self._temporaries) for _ in codes]
        settled = " or ".join(
            f"({name} := {code.guarded()}) is not None and {sign}{name}"
            if code.needs
            else f"{sign}{code.text}"
            for name, code in zip(names, codes, strict=True)
        )
        lacking = " or ".join(f"{n} is None" for n, c in zip(names, codes, strict=True) if c.needs)
        return self._optional(
            f"({decisive} if {settled} else None if {lacking} else {not decisive})"
        )

    def _comparison(self, node: ast.Compare) -> _Code:
        left, *others = operands(node)
        if isinstance(node.ops[0], ast.In | ast.NotIn):
            equal, joiner = (
                (ast.Eq, ast.Or) if isinstance(node.ops[0], ast.In) else (ast.NotEq, ast.And)
            )
            pairs = [self._pair(left, equal, item) for item in others]
        else:
            steps = zip(pairwise([left, *others]), node.ops, strict=True)
            pairs, joiner = [self._pair(a, type(op), b) for (a, b), op in steps], ast.And
        return pairs[0] if len(pairs) == 1 else self._logic(pairs, joiner)

    def _pair(self, left: ast.expr, operator: type, right: ast.expr) -> _Code:
        one, other = self.code(left), self.code(right)
        (a, a_again), (b, b_again) = self._kept(left, one), self._kept(right, other)
        if operator in (ast.Eq, ast.NotEq):
            match right:
                case ast.Constant(value=str()):
                    same = f"({a} == {b} or _type({a_again}) is _Blank and not {a_again})"
                case ast.Constant():
                    same = f"_close({a}, {b})"
                case _:
                    same = f"_same({a}, {b})"
            text = "not " * (operator is ast.NotEq) + same
        else:
            tie = "or" if operator in (ast.LtE, ast.GtE) else "and not"
            text = f"{a} {_OPERATORS[operator]} {b} {tie} _close({a_again}, {b_again})"
        return _Code(f"({text})", one.needs + other.needs)

    def _kept(self, node: ast.expr, code: _Code) -> tuple[str, str]:
        """An operand as first computed, and as read a second time."""
        if isinstance(node, ast.Name | ast.Constant):
            return code.text, code.text
        name = next(self._temporaries)
        return f"({name} := {code.text})", name

    def _call(self, node: ast.Call) -> _Code:
        function, arguments = called(node), operands(node)
        holes = ", ".join("{}" for _ in arguments)
        match function:
            case "stated":
                return _Code(f"({named(node, 0)!r} in _duty)")
            case "if_stated":
                other = self.code(arguments[0]).guarded()
                return self._optional(f"_duty.get({named(node, 0)!r}, {other})")
            case "lookup":
                cell = f"_tables[{named(node, 0)!r}].cell({named(node, 1)!r}, {holes})"
                return self._strict(cell, arguments)
            case "known":
                test, name = self._has_figure(arguments[0])
                return _Code(f"({test} and ({name} is not _BROKEN or not {name}))")
            case "first":
                tried = "".join(
                    f"{name} if {test} else "
                    for test, name in map(self._has_figure, arguments[:-1])
                )
                last = self.code(arguments[-1])
                text = f"({tried}{last.guarded()})"
                return self._optional(text) if last.needs else _Code(text)
            case "largest" | "smallest":
                given = ", ".join(self.code(argument).guarded() for argument in arguments)
                pick = "_max" if function == "largest" else "_min"
                return self._optional(f"_extreme({pick}, {given})")
            case "number":
                return self._finite(self._strict("_number({})", arguments))
        return self._strict(f"_{function}({holes})", arguments)

    def _has_figure(self, node: ast.expr) -> tuple[str, str]:
        name = text = self.code(node).guarded()
        if not text.isidentifier():
            name = next(self._temporaries)
            text = f"({name} := {text if _never_raises(node) else f'_attempt(lambda: {text})'})"
        return f"{text} is not None and {name} is not _NO_FIGURE", name


def _never_raises(node: ast.expr) -> bool:
    if isinstance(node, ast.Call) and called(node) == "lookup":
        return all(map(_never_raises, operands(node)))
    return isinstance(node, ast.Name | ast.Constant)


@lru_cache(maxsize=8192)
def _compiled(expression: Expression) -> _Code:
    return _Writer().code(expression.tree)


@lru_cache(maxsize=8192)
def indispensable(node: ast.expr) -> list[str]:
    """The names without which an expression is certain to come to None."""
    return [need for need in _Writer().code(node).needs if need.isidentifier()]


def assignment(target: str, expression: Expression) -> list[str]:
    """Statements that set `target` to the figure, to None or to a blank, and never raise."""
    text = _compiled(expression).guarded()
    if _never_raises(expression.tree):
        return [f"{target} = {text}"]
    return [f"try: {target} = {text}", f"except _Undecided as _e: {target} = _blank_for(_e)"]


def decision(target: str, when: Expression | None, require: Expression | None) -> list[str]:
    """Statements that set `target` to a rule's outcome: a bool, None, a blank or SKIPPED."""
    decide = assignment(target, require) if require else [f"{target} = False"]
    if when is None:
        return decide
    return [
        *assignment("_when", when),
        f"if _when is False: {target} = _SKIPPED",
        "else:",
        *indented(decide),
        # A requirement that holds needs no answer to `when`; any other is only as sure as that.
        f" if _when is not True and {target} is not None"
        f" and ({target} is not True or _when is _BROKEN): {target} = _when",
    ]


def indented(lines: Iterable[str]) -> list[str]:
    return [f" {line}" for line in lines]


@lru_cache(maxsize=4096)
def _bytecode(source: str) -> CodeType:
    return compile(source, "<rules>", "exec")


def function(
    parameters: str, body: Iterable[str], tables: Mapping[str, Any], **more: object
) -> Callable[..., Any]:
    namespace = {**GLOBALS, "_tables": tables, **more}
    exec(_bytecode("\n".join([f"def _function({parameters}):", *indented(body)])), namespace)
    compiled: Callable[..., Any] = namespace["_function"]
    return compiled


def evaluator(
    expression: Expression, tables: Mapping[str, Any]
) -> Callable[[Mapping[str, Any]], Figure]:
    """Compile one expression to a function of a mapping that holds its names."""
    if expression.names == (expression.text,):
        return itemgetter(expression.text)
    body = [f"{name} = _figures[{name!r}]" for name in expression.names]
    if expression.stated:
        body.append("_duty = _figures['_duty']")
    return function("_figures", [*body, *assignment("_r", expression), "return _r"], tables)
