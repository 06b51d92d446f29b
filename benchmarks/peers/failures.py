"""When each rule fails, as plain tests on ready-made figures: the least a peer can be asked."""

import ast
from collections.abc import Iterable
from typing import NamedTuple

from shaftfit.durable.clauses import Clause, Comparison, Constant, Flag, Joint, Known, clause_of
from shaftfit.engine.outcomes import Figures
from shaftfit.engine.program import Program
from shaftfit.language.syntax import Expression, literal
from shaftfit.model.rules import Rule

Fact = dict[str, float | str | bool]

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Field(NamedTuple):
    name: str


class Test(NamedTuple):
    """False where either side is absent. The signs `given` and `absent` have no right side."""

    left: Field
    sign: str
    right: Field | float | str | bool = True


class Joined(NamedTuple):
    word: str
    parts: list["Test | Joined"]


class Failures:
    def __init__(self, program: Program, rules: Iterable[Rule]) -> None:
        self._program = program
        self._fields: dict[Expression, Field] = {}
        scope = program.design.calculation.scope
        self.conditions = [self._is(False, clause_of(rule, scope)) for rule in rules]

    def fact(self, figures: Figures) -> Fact:
        """Only what the tests read, under short names, with all arithmetic and look-ups done."""
        found = ((f.name, self._program.evaluate(e, figures)) for e, f in self._fields.items())
        return {name: figure for name, figure in found if isinstance(figure, float | str | bool)}

    def _is(self, holds: bool, clause: Clause) -> Test | Joined:
        match clause:
            case Known(figure):
                return Test(self._field(figure), "given" if holds else "absent")
            case Flag(figure):
                return Test(self._field(figure), "==", holds)
            case Comparison(left, sign, right):
                sign = sign if holds else _OPPOSITE[sign]
                if _constant(left) is not None:
                    left, sign, right = right, _MIRRORED[sign], left
                constant = _constant(right)
                other = self._field(right) if constant is None else constant
                return Test(self._field(left), sign, other)
            case Joint("not", (part,)):
                return self._is(not holds, part)
            case Joint("when", (Constant(True), require)):
                return self._is(False, require)
            case Joint("when", (when, Constant(False))):
                return self._is(True, when)
            case Joint("when", (when, require)):
                return _joined("and", [self._is(True, when), self._is(False, require)])
            case Joint("and" | "or" as word, parts):
                word = "and" if (word == "and") == holds else "or"
                return _joined(word, [self._is(holds, part) for part in parts])
            case Joint("if", (test, *ways)):
                taken = zip((True, False), ways, strict=True)
                both = [[self._is(side, test), self._is(holds, way)] for side, way in taken]
                return _joined("or", [_joined("and", parts) for parts in both])
            case Constant(value):
                return Test(Field("id"), "given" if value == holds else "absent")
        raise AssertionError(clause)

    def _field(self, figure: Expression) -> Field:
        return self._fields.setdefault(figure, Field(f"f{len(self._fields)}"))


def _constant(figure: Expression) -> float | str | None:
    if isinstance(figure.tree, ast.Constant) and isinstance(figure.tree.value, str):
        return figure.tree.value
    return literal(figure.tree)


def _joined(word: str, parts: list[Test | Joined]) -> Joined:
    alike = (p.parts if isinstance(p, Joined) and p.word == word else [p] for p in parts)
    return Joined(word, [part for found in alike for part in found])
