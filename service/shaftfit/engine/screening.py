"""Sort a design's variants into valid, on request and refused, for one duty."""

from dataclasses import dataclass, field
from typing import NamedTuple

from shaftfit.engine.numbers import Fit, Given, NumberRules, Solver
from shaftfit.engine.outcomes import INVALID, Figures
from shaftfit.engine.program import Program
from shaftfit.engine.report import Reporter
from shaftfit.lazy import lazy
from shaftfit.model.rules import Rule


class Objection(NamedTuple):
    rule: Rule
    level: int
    variants: set[int]


class Checker:
    """All that is compiled for one design."""

    def __init__(self, program: Program, revision: str) -> None:
        self.program, self.design = program, program.design
        self.reporter = Reporter(program, revision)

    @lazy
    def number_rules(self) -> NumberRules:
        return NumberRules(self.program)

    def screen(
        self, stage: Figures, chosen: Given, among: set[int], all_sizes: bool = True
    ) -> "Screening":
        """A variant survives if some values of its open numbers let it.

        Without `all_sizes`, the sizes above the smallest valid one may be dropped unexamined.
        """
        screening = Screening(self, stage, chosen, set(among))
        alive = screening.alive
        for objection in self.program.sift(stage, alive):
            screening.take(Objection(*objection))
            if not alive:
                return screening
        objections: dict[tuple[Rule, int], set[int]] = {}
        last = len(self.design.variants)
        for cells, members in self.number_rules.groups:
            if alive.isdisjoint(members):
                continue
            if not all_sizes and min(members) > last:
                alive.intersection_update(range(last + 1))
                break
            level, _, _, culprit = screening.solver.fit(cells, chosen)
            if culprit:
                objections.setdefault((culprit, level), set()).update(members)
            elif not all_sizes and (valid := (alive & members) - screening.doubtful):
                last = min(last, max(self.design.same_size(min(valid))))
        for (rule, level), variants in objections.items():
            screening.take(Objection(rule, level, variants & alive))
        return screening


@dataclass(eq=False)
class Screening:
    checker: Checker
    stage: Figures
    chosen: Given
    alive: set[int]
    """The positions of the variants that are valid or on request."""
    doubtful: set[int] = field(default_factory=set)
    objections: list[Objection] = field(default_factory=list)
    """A refused variant stands under the first rule that refused it."""

    def take(self, objection: Objection) -> None:
        self.objections.append(objection)
        if objection.level == INVALID:
            self.alive -= objection.variants
        else:
            self.doubtful |= objection.variants

    @lazy
    def solver(self) -> Solver:
        return self.checker.number_rules.solver(self.stage)

    @lazy
    def valid(self) -> set[int]:
        return self.alive - self.doubtful

    def fit(self, position: int) -> Fit:
        variant = self.checker.design.variants[position]
        return self.solver.fit(self.checker.number_rules.cells(variant), self.chosen)
