"""Why a value is blocked or on request."""

import math
from collections.abc import Iterable
from functools import lru_cache

from shaftfit.engine.answers import Option, Reason
from shaftfit.engine.core import Request, lacking
from shaftfit.engine.numbers import Given
from shaftfit.engine.outcomes import INVALID, ON_REQUEST
from shaftfit.engine.screening import Screening
from shaftfit.language.blanks import NO_FIGURE
from shaftfit.language.messages import spoken
from shaftfit.language.wording import listed
from shaftfit.model.design import Choices, Design
from shaftfit.model.rules import Rule

Standing = tuple[Design, Screening | None, set[int], set[int]]
"""One value within one design: the variants that have it, and those that agree with the rest."""


class Explainer:
    def __init__(self, request: Request) -> None:
        self.request = request
        self._given = [*request.duty, *request.choices]
        self._explained: dict[tuple[Screening, Rule, int], Reason] = {}

    def option(self, name: str, value: str, standings: list[Standing]) -> Option:
        """The state of a value that no valid variant has."""
        for _, screening, _, variants in standings:
            if screening and not screening.alive.isdisjoint(variants):
                reasons = self._reasons(name, value, standings, ON_REQUEST)
                return Option(value=value, state="on_request", reasons=reasons)
        reasons = self._reasons(name, value, standings, INVALID)
        return Option(value=value, state="blocked", reasons=reasons)

    def _reasons(
        self, name: str, value: str, standings: list[Standing], level: int
    ) -> list[Reason]:
        """One for each rule in the way. Where no variant is left to judge, the other choices.

        First comes the rule that stopped the variants which got furthest.
        """
        by_rule: dict[str, Reason] = {}
        for _, screening, _, variants in standings:
            if screening is None:
                continue
            if level != INVALID:
                variants = variants & screening.alive
            for rule, objected, refused in reversed(screening.objections):
                if objected != level or rule.id in by_rule or variants.isdisjoint(refused):
                    continue
                position = 0
                if screening.checker.program.speaks_of_variant(rule):
                    position = _closest(screening, rule, variants & refused)
                if (reason := self._explained.get(key := (screening, rule, position))) is None:
                    reason = self._explained[key] = self._by_rule(*key)
                by_rule[rule.id] = reason
        return list(by_rule.values()) or [self._by_choices(name, value, standings)]

    def _by_rule(self, screening: Screening, rule: Rule, position: int) -> Reason:
        program, stage = screening.checker.program, screening.stage
        design = program.design
        variant, reach = design.variants[position], program.reach(rule)
        numbers = _numbers(screening, rule, position)
        figures, outcome = program.explain(rule, stage, variant, numbers)
        if outcome is NO_FIGURE and not rule.no_figure:
            figures, _ = program.decide(stage, variant, numbers)  # to name what is blank
        message = screening.checker.reporter.message(rule, outcome, figures)
        return _broken(rule.id, message, tuple(filter(reach.__contains__, self._given)))

    def _by_choices(self, name: str, value: str, standings: list[Standing]) -> Reason:
        needed = {n: chosen for n, chosen in self.request.choices.items() if n != name}
        for spare in list(needed):
            rest = {n: chosen for n, chosen in needed.items() if n != spare}
            if not _exists(standings, rest):
                needed = rest
        return _clash(name, value, tuple(needed.items()))


def _numbers(screening: Screening, rule: Rule, position: int) -> Given:
    program = screening.checker.program
    if program.reach(rule).isdisjoint(program.design.numbers):
        return {}
    return screening.fit(position).witness


def _closest(screening: Screening, rule: Rule, refused: set[int]) -> int:
    """Of the smallest and the largest, the variant that misses the rule's limit by less."""
    program, design = screening.checker.program, screening.checker.design
    smallest, largest = min(refused), max(refused)
    actual, limit = rule.actual, rule.limit
    if not (actual and limit) or largest in design.same_size(smallest):
        return largest

    def miss(position: int) -> float:
        numbers = _numbers(screening, rule, position)
        figures, _ = program.explain(rule, screening.stage, design.variants[position], numbers)
        one, other = program.evaluate(actual, figures), program.evaluate(limit, figures)
        return abs(one - other) if type(one) is float and type(other) is float else math.inf

    return min(largest, smallest, key=miss)


def _exists(standings: Iterable[Standing], choices: Choices) -> bool:
    return any(
        not lacking(design, choices) and not members.isdisjoint(design.matching(choices))
        for design, _, members, _ in standings
    )


@lru_cache(maxsize=1024)
def _broken(rule: str, message: str, inputs: tuple[str, ...]) -> Reason:
    return Reason(message=message, rule=rule, inputs=list(inputs))


@lru_cache(maxsize=1024)
def _clash(name: str, value: str, others: tuple[tuple[str, str | float], ...]) -> Reason:
    clash = listed(f"{other} {spoken(chosen, None)}" for other, chosen in others)
    message = f"{name} {value} is not made with {clash}.".replace("_", " ")
    return Reason(
        message=message[0].upper() + message[1:], rule=None, inputs=[n for n, _ in others]
    )
