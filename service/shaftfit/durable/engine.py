"""An engine whose figures the built-in code computes, and whose rules durable-rules decides."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial
from typing import Any

from shaftfit.durable import conditions
from shaftfit.durable.child import Child
from shaftfit.durable.facts import ABSENT, Reading
from shaftfit.durable.rulesets import Translation, translate
from shaftfit.engine.core import Engine
from shaftfit.engine.outcomes import INVALID, LEVELS, ON_REQUEST, Figures, Outcome, severity
from shaftfit.engine.program import Group, Numbers, Program
from shaftfit.engine.sieves import sifting_rules
from shaftfit.language.runtime import SKIPPED
from shaftfit.lazy import lazy
from shaftfit.model.catalogs import Model
from shaftfit.model.design import Design
from shaftfit.model.rules import Rule
from shaftfit.model.tables import Row

OUTCOMES: dict[str, Any] = {
    **{conditions.PASS: True, conditions.FAIL: False, conditions.SKIP: SKIPPED},
    **{word: blank for blank, word in ABSENT.items()},
}

Question = tuple[Translation, Reading]


def durable_engine(model: Model) -> Engine:
    """Raises EngineError, a RequestError, if durable-rules is not installed."""
    return Engine(model, partial(DurableProgram, child=Child()))


class DurableProgram(Program):
    def __init__(self, design: Design, child: Child) -> None:
        super().__init__(design)
        self._child = child
        self.translations = {rule: translate(design, rule) for rule in design.rules}
        self.reader = cache(self._reader)

    def decide(
        self, stage: Figures, variant: Row, numbers: Numbers
    ) -> tuple[Figures, tuple[Outcome, ...]]:
        figures, _ = super().decide(stage, variant, numbers)
        return figures, self._outcomes(self.design.rules, stage, variant, numbers)

    def explain(
        self, rule: Rule, stage: Figures, variant: Row, numbers: Numbers
    ) -> tuple[Figures, Outcome]:
        figures, _ = super().explain(rule, stage, variant, numbers)
        return figures, self._outcomes((rule,), stage, variant, numbers)[0]

    def sift(self, stage: Figures, alive: set[int]) -> Iterator[tuple[Rule, int, set[int]]]:
        asked = [
            (rule, members, read(*cells))
            for rule, bind, groups in self._sifting
            for read in [bind(stage)]
            for cells, members in groups
            if not alive.isdisjoint(members)
        ]
        outcomes = self.ask((self.translations[rule], found[0]) for rule, _, found in asked)
        hits: dict[tuple[Rule, int], set[int]] = {}
        for (rule, members, _), outcome in zip(asked, outcomes, strict=True):
            hits.setdefault((rule, LEVELS[severity(rule, outcome)]), set()).update(members)
        for rule, _, _ in self._sifting:
            for level in (INVALID, ON_REQUEST):
                if variants := hits.get((rule, level), set()) & alive:
                    yield rule, level, variants

    def judge(
        self, rules: list[Rule], parameters: list[str]
    ) -> Callable[[Figures], Callable[..., tuple[Outcome, ...]]]:
        bind = self.binder(_names(rules), parameters, self._reading(rules))

        # Many variants share their bores, and solving asks about the same ones repeatedly.
        @lru_cache(maxsize=1024)
        def decided(readings: tuple[Reading, ...]) -> tuple[Outcome, ...]:
            return tuple(self.ask(self.questions(rules, readings)))

        return lambda stage: lambda *cells: decided(bind(stage)(*cells))

    def questions(self, rules: Iterable[Rule], readings: Iterable[Reading]) -> Iterator[Question]:
        return zip(map(self.translations.__getitem__, rules), readings, strict=True)

    def ask(self, questions: Iterable[Question]) -> list[Outcome]:
        """One outcome for each question. Those that repeat are posted once."""
        distinct: dict[Question, int] = {}
        order = [distinct.setdefault(question, len(distinct)) for question in questions]
        fired = self._child.decide([(each.plan, each.form.fact(read)) for each, read in distinct])
        return [OUTCOMES[fired[at]] for at in order]

    def _outcomes(
        self, rules: tuple[Rule, ...], stage: Figures, variant: Row, numbers: Numbers
    ) -> tuple[Outcome, ...]:
        return tuple(self.ask(self.questions(rules, self.reader(rules)(stage, variant, numbers))))

    def _reader(
        self, rules: tuple[Rule, ...]
    ) -> Callable[[Figures, Row, Numbers], tuple[Reading, ...]]:
        return self._variant_function(_names(rules), self._reading(rules))

    def _reading(self, rules: Sequence[Rule]) -> list[str]:
        """Statements that return the reading of each rule."""
        forms = [self.translations[rule].form for rule in rules]
        body = [line for at, form in enumerate(forms) for line in form.statements(f"_r{at}")]
        return [*body, f"return ({''.join(f'_r{at}, ' for at in range(len(forms)))})"]

    @lazy
    def _sifting(self) -> list[tuple[Rule, Callable[[Figures], Any], list[Group]]]:
        return [
            (rule, self.binder(rule.names, columns, self._reading([rule])), groups)
            for rule in sifting_rules(self.design)
            for columns, groups in [self.groups(rule.names)]
        ]


def _names(rules: Iterable[Rule]) -> list[str]:
    return [name for rule in rules for name in rule.names]
