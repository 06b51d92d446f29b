"""Run a design's rules over all its variants, each once per distinct set of cells."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from shaftfit.engine.outcomes import INVALID, LEVELS, ON_REQUEST, Figures, severity
from shaftfit.language import compiler
from shaftfit.language import outlook as can
from shaftfit.language.kinds import FLAG
from shaftfit.language.runtime import SKIPPED
from shaftfit.lazy import lazy
from shaftfit.model.design import Design
from shaftfit.model.rules import Rule

if TYPE_CHECKING:
    from shaftfit.engine.program import Program

REMEMBERED_SHAPES = 64

Hit = tuple[Rule, int, set[int]]


def sifting_rules(design: Design) -> list[Rule]:
    rules = [rule for rule in design.rules if design.numbers.keys().isdisjoint(rule.names)]
    # Rules on the duty alone go first: they dispose of a whole design, and explain it best.
    return sorted(rules, key=lambda rule: not design.calculation.of_duty.issuperset(rule.names))


class Sieve:
    """One rule that no number enters."""

    def __init__(self, program: "Program", rule: Rule) -> None:
        self.program, self.rule = program, rule
        self._last: tuple[object, list[Hit] | None] = None, None

    def hits(self, stage: Figures, alive: set[int]) -> list[Hit]:
        """Duties differ mostly in power and speed: keep an answer that is asked for twice."""
        asked, answer = self._last
        if (figures := self._reads(stage)) != asked:
            self._last = figures, None
            return self._run(stage, alive)
        if answer is None:
            answer = self._run(stage, self.program.design.everything)
            self._last = figures, answer
        return answer

    @lazy
    def _reads(self) -> Callable[[Figures], object]:
        return self.program.stage_reader(self.rule.conditions)

    def _run(self, stage: Figures, alive: set[int]) -> list[Hit]:
        bind, groups = self._compiled
        judge, rule = bind(stage), self.rule
        hit: dict[int, set[int]] = {INVALID: set(), ON_REQUEST: set()}
        failed = hit.get(LEVELS[rule.severity], set())
        for cells, members in groups:
            if alive.isdisjoint(members):
                continue
            if (outcome := judge(*cells)) is False:
                failed |= members
            elif outcome is not True and outcome is not SKIPPED and outcome is not None:
                hit.get(LEVELS[severity(rule, outcome)], set()).update(members)
        return [(rule, level, variants) for level, variants in hit.items() if variants]

    @lazy
    def _compiled(self) -> tuple[Callable[[Figures], Any], list[Any]]:
        rule = self.rule
        columns, groups = self.program.groups(rule.names)
        body = [*compiler.decision("_r", rule.when, rule.require), "return _r"]
        return self.program.binder(rule.names, columns, body), groups


class Sieves:
    def __init__(self, program: "Program") -> None:
        design = self.design = program.design
        calculation = design.calculation
        self._sieves = [Sieve(program, rule) for rule in sifting_rules(design)]
        self._flags = [name for name in calculation.of_duty if calculation.kinds[name] == FLAG]
        self._live: dict[object, list[Sieve]] = {}

    def sift(self, stage: Figures, alive: set[int]) -> Iterator[Hit]:
        shape = (
            *map(type, stage.values()),
            *map(stage.get, self._flags),
            frozenset(stage["_duty"]),
        )
        if (live := self._live.get(shape)) is None:
            if len(self._live) >= REMEMBERED_SHAPES:
                self._live.clear()
            live = self._live[shape] = self._that_can_bind(stage)
        for sieve in live:
            for rule, level, variants in sieve.hits(stage, alive):
                yield rule, level, variants & alive

    def _that_can_bind(self, stage: Figures) -> list[Sieve]:
        calculation, stated = self.design.calculation, stage["_duty"]
        names = self._columns | {name: can.outlook_of(figure) for name, figure in stage.items()}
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

        return [sieve for sieve in self._sieves if can_bind(sieve.rule)]

    @lazy
    def _columns(self) -> dict[str, can.Outlook]:
        cells = map(set, zip(*self.design.variants, strict=True))
        return {
            column: sum(set(map(can.outlook_of, found)))
            for column, found in zip(self.design.columns, cells, strict=True)
        }
