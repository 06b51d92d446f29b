"""Why a value is blocked or on request."""

from collections.abc import Iterator
from typing import NamedTuple

from shaftfit.engine.answers import Reason
from shaftfit.engine.core import Request, lacking
from shaftfit.engine.outcomes import INVALID
from shaftfit.engine.screening import Objection, Screening
from shaftfit.language.messages import spoken
from shaftfit.language.wording import listed
from shaftfit.model.design import Design


class Standing(NamedTuple):
    """One value of one choice, within one design."""

    design: Design
    screening: Screening | None
    members: set[int]
    """The variants that have the value."""
    variants: set[int]
    """Those of them that agree with the other choices."""

    @property
    def level(self) -> int:
        return self.screening.level(self.variants) if self.screening else INVALID


class Explainer:
    def __init__(self, request: Request) -> None:
        self.request = request
        self._explained: dict[tuple[Screening, str, int], Reason] = {}

    def reasons(self, name: str, value: str, standings: list[Standing], level: int) -> list[Reason]:
        """One for each rule in the way. Where no variant is left to judge, the other choices."""
        by_rule: dict[str, Reason] = {}
        for _, screening, _, variants in standings:
            if screening is None:
                continue
            if level != INVALID:
                variants = variants & screening.alive
            for objection in screening.objections:
                if objection.level != level or objection.rule.id in by_rule:
                    continue
                if hit := variants & objection.variants:
                    # The variant that came closest: the largest, where the smallest fail.
                    position = max(hit) if min(variants) in hit else min(hit)
                    by_rule[objection.rule.id] = self._by_rule(screening, objection, position)
        return list(by_rule.values()) or [self._by_choices(name, value, standings)]

    def _by_rule(self, screening: Screening, objection: Objection, position: int) -> Reason:
        rule, checker = objection.rule, screening.checker
        if (key := (screening, rule.id, position)) not in self._explained:
            design, request = checker.design, self.request
            reach = design.calculation.reach(rule.names)
            numbers = {} if reach.isdisjoint(design.numbers) else screening.fit(position).witness
            figures, outcomes = checker.program.decide(
                screening.stage, design.variants[position], numbers
            )
            self._explained[key] = Reason(
                message=checker.reporter.message(rule, outcomes[design.rules.index(rule)], figures),
                rule=rule.id,
                inputs=[name for name in (*request.duty, *request.choices) if name in reach],
            )
        return self._explained[key]

    def _by_choices(self, name: str, value: str, standings: list[Standing]) -> Reason:
        others = {n: chosen for n, chosen in self.request.choices.items() if n != name}
        needed = list(others)
        for spare in others:
            rest = {n: others[n] for n in needed if n != spare}
            if not any(self._allowing(standings, rest)):
                needed.remove(spare)
        clash = listed(f"{n} {spoken(others[n], None)}" for n in needed)
        message = f"{name.replace('_', ' ').capitalize()} {value} is not made with {clash}."
        return Reason(message=message, rule=None, inputs=needed)

    @staticmethod
    def _allowing(standings: list[Standing], choices: dict[str, str | float]) -> Iterator[bool]:
        for design, _, members, _ in standings:
            yield not lacking(design, choices) and not members.isdisjoint(design.matching(choices))
