"""Run a design's rules over all its variants, each once per distinct set of cells."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import TYPE_CHECKING

from shaftfit.engine.outcomes import INVALID, LEVELS, ON_REQUEST, Figures, severity
from shaftfit.language import compiler
from shaftfit.language import outlook as can
from shaftfit.language.blanks import BROKEN, NO_FIGURE
from shaftfit.language.kinds import FLAG
from shaftfit.lazy import lazy
from shaftfit.model.design import Design
from shaftfit.model.rules import Rule

if TYPE_CHECKING:
    from shaftfit.engine.program import Program

REMEMBERED_SHAPES = 64

Hit = tuple[Rule, int, set[int]]
Sieve = Callable[[Figures, set[int]], tuple[list[int], list[int]]]
"""One rule, from a stage and the variants alive to those that it refuses, and puts on request."""


def sifting_rules(design: Design) -> list[Rule]:
    rules = [rule for rule in design.rules if design.numbers.keys().isdisjoint(rule.names)]
    # Rules on the duty alone go first: they dispose of a whole design, and explain it best.
    return sorted(rules, key=lambda rule: not design.calculation.of_duty.issuperset(rule.names))


class Sieves:
    def __init__(self, program: "Program") -> None:
        design = self.design = program.design
        calculation = design.calculation
        self._program, self._rules = program, sifting_rules(design)
        self._sieve = cache(self._compile)
        self._values = [name for name in calculation.steps if name in calculation.of_duty]
        self._flags = [name for name in calculation.of_duty if calculation.kinds[name] == FLAG]
        self._live: dict[object, list[tuple[Rule, Sieve]]] = {}

    def sift(self, stage: Figures, alive: set[int]) -> Iterator[Hit]:
        shape = (
            frozenset(stage["_duty"]),
            *map(type, map(stage.get, self._values)),
            *map(stage.get, self._flags),
        )
        if (live := self._live.get(shape)) is None:
            if len(self._live) >= REMEMBERED_SHAPES:
                self._live.clear()
            live = self._live[shape] = [(r, self._sieve(r)) for r in self._that_can_bind(stage)]
        for rule, sieve in live:
            refused, doubted = sieve(stage, alive)
            if refused:
                yield rule, INVALID, alive.intersection(refused)
            if doubted:
                yield rule, ON_REQUEST, alive.intersection(doubted)

    def _compile(self, rule: Rule) -> Sieve:
        calculation = self.design.calculation
        columns, groups = self._program.groups(rule.names)
        each = [
            "if _alive.isdisjoint(_members): continue",
            *calculation.variant_statements(calculation.reach(rule.names)),
            *compiler.decision("_r", rule.when, rule.require),
            "if _r is True or _r is _SKIPPED: continue",
            f"if _levels[_r] == {INVALID}: _refused += _members",
            f"elif _levels[_r] == {ON_REQUEST}: _doubted += _members",
        ]
        body = [
            *self._program.loads(rule.names),
            "_refused, _doubted = [], []",
            f"for ({''.join(f'{column}, ' for column in columns)}), _members in _groups:",
            *compiler.indented(each),
            "return _refused, _doubted",
        ]
        levels = {o: LEVELS[severity(rule, o)] for o in (False, None, NO_FIGURE, BROKEN)}
        return calculation.function("_stage, _alive", body, _groups=groups, _levels=levels)

    def _that_can_bind(self, stage: Figures) -> list[Rule]:
        calculation, stated = self.design.calculation, stage["_duty"]
        names = self._columns | {name: can.outlook_of(stage[name]) for name in calculation.of_duty}
        for name, step in calculation.steps.items():
            if name not in calculation.of_duty:
                names[name] = can.outlook(step.expression.tree, names, stated)
            elif names[name] in (can.BLANK, can.BREAKS):
                names[name] = can.BLANK | can.BREAKS  # the two have one type, so one shape

        def can_bind(rule: Rule) -> bool:
            when = can.outlook(rule.when.tree, names, stated) if rule.when else can.HOLDS
            if not when & ~(can.FAILS | can.LACKING):
                return False
            require = can.outlook(rule.require.tree, names, stated) if rule.require else can.FAILS
            if rule.decides_verdict and require & (can.FAILS | can.BLANK):
                return True
            return bool((when | require) & can.BREAKS)

        return list(filter(can_bind, self._rules))

    @lazy
    def _columns(self) -> dict[str, can.Outlook]:
        cells = map(set, zip(*self.design.variants, strict=True))
        return {
            column: sum(set(map(can.outlook_of, found)))
            for column, found in zip(self.design.columns, cells, strict=True)
        }
