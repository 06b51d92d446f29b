"""One design's rules as Python functions, compiled when first used."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from operator import itemgetter
from typing import Any

from shaftfit.engine.outcomes import Figures, Outcome
from shaftfit.engine.sieves import Sieves
from shaftfit.language import compiler
from shaftfit.language.blanks import Figure
from shaftfit.language.syntax import Expression
from shaftfit.lazy import lazy
from shaftfit.model.design import Design
from shaftfit.model.duty import Duty
from shaftfit.model.rules import Rule
from shaftfit.model.tables import Row

Numbers = Mapping[str, float | None]
Group = tuple[Row, frozenset[int]]


class Program:
    """Work is done in two stages: what the duty settles, once, and then each variant."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self._evaluator = cache(partial(compiler.evaluator, tables=design.calculation.tables))
        self._explainer = cache(self._compile_explainer)
        self.reach = cache(lambda rule: design.calculation.reach(rule.names))
        self.speaks_of_variant = cache(self._speaks_of_variant)
        self._groups: dict[tuple[str, ...], list[Group]] = {}

    @lazy
    def prepare(self) -> Callable[[Duty], Figures]:
        """From the duty to its stage: inputs, defaults, facts and the values that follow."""
        calculation = self.design.calculation
        steps = [name for name in calculation.steps if name in calculation.of_duty]
        body = [
            *calculation.duty_statements(calculation.reach(steps)),
            "_stage = {**_start, **_duty, '_duty': _duty}",
            *(f"_stage[{name!r}] = {name}" for name in steps),
            "return _stage",
        ]
        start = {**dict.fromkeys(calculation.of_duty), **calculation.facts}
        return calculation.function("_duty", body, _start=start)

    @lazy
    def offered(self) -> Callable[[Duty], bool]:
        """Whether the duty calls for this design."""
        calculation, offer = self.design.calculation, self.design.offer
        if offer is None:
            return lambda duty: True
        body = calculation.duty_statements(calculation.reach(offer.names))
        return calculation.function(
            "_duty", [*body, *compiler.assignment("_r", offer), "return _r is True"]
        )

    def decide(
        self, stage: Figures, variant: Row, numbers: Numbers
    ) -> tuple[Figures, tuple[Outcome, ...]]:
        """Every figure by name, and the outcome of each of the design's rules."""
        return self._decide(stage, variant, numbers)

    def sift(self, stage: Figures, alive: set[int]) -> Iterator[tuple[Rule, int, set[int]]]:
        """For each rule that no number enters: the variants it refuses, or puts on request.

        The caller may shrink `alive` between rules, which spares the work on those variants.
        """
        return self._sieves.sift(stage, alive)

    def explain(
        self, rule: Rule, stage: Figures, variant: Row, numbers: Numbers
    ) -> tuple[Figures, Outcome]:
        """One rule's outcome, with just the figures that its messages and its limit need."""
        return self._explainer(rule)(stage, variant, numbers)

    def judge(
        self, rules: list[Rule], parameters: list[str]
    ) -> Callable[[Figures], Callable[..., tuple[Outcome, ...]]]:
        """Compile a function from a stage to one from `parameters` to these rules' outcomes."""
        body = []
        for position, rule in enumerate(rules):
            body += compiler.decision(f"_r{position}", rule.when, rule.require)
        body.append(f"return ({''.join(f'_r{p}, ' for p in range(len(rules)))})")
        return self.binder([name for rule in rules for name in rule.names], parameters, body)

    def evaluate(self, expression: Expression, figures: Figures) -> Figure:
        return self._evaluator(expression)(figures)

    @lazy
    def binding_rules(self) -> list[Rule]:
        """The rules that can change a verdict. A warning can, if its arithmetic fails."""
        calculation = self.design.calculation
        fragile = {name for name, step in calculation.steps.items() if step.expression.fragile}
        return [
            rule
            for rule in self.design.rules
            if rule.decides_verdict
            or any(condition.fragile for condition in rule.conditions)
            or not fragile.isdisjoint(calculation.reach(rule.names))
        ]

    def groups(self, names: Iterable[str]) -> tuple[tuple[str, ...], list[Group]]:
        """The columns that these names read, and the variants grouped by their cells in them."""
        design, reach = self.design, self.design.calculation.reach(names)
        columns = tuple(c for c in design.columns if c in reach and c != "design")
        if columns not in self._groups:
            positions = [design.columns[column] for column in columns]
            grouped: dict[Row, list[int]] = {}
            for index, variant in enumerate(design.variants):
                grouped.setdefault(tuple([variant[p] for p in positions]), []).append(index)
            self._groups[columns] = [(cells, frozenset(found)) for cells, found in grouped.items()]
        return columns, self._groups[columns]

    def binder(
        self,
        names: Iterable[str],
        parameters: Iterable[str],
        body: list[str],
    ) -> Callable[[Figures], Any]:
        """Compile a function from a stage to a function of `parameters` that runs `body`."""
        calculation = self.design.calculation
        reach = calculation.reach(names)
        inner = [*calculation.variant_statements(reach), *body]
        return calculation.function(
            "_stage",
            [
                *self.loads(names),
                f"def _judge({', '.join(parameters)}):",
                *compiler.indented(inner),
                "return _judge",
            ],
        )

    def loads(self, names: Iterable[str]) -> list[str]:
        """Statements that fetch from `_stage` what it takes to compute these names."""
        return [f"{name} = _stage[{name!r}]" for name in ("_duty", *self.stage_names(names))]

    def stage_names(self, names: Iterable[str]) -> list[str]:
        """What the second stage reads from the first, to compute these names."""
        calculation = self.design.calculation
        varying = calculation.reach(names) - calculation.of_duty
        steps = (calculation.steps[name] for name in varying if name in calculation.steps)
        read = {*names, *(name for step in steps for name in step.expression.names)}
        return sorted(read & calculation.of_duty)

    def stage_reader(
        self, expressions: Iterable[Expression], also: Iterable[str] = ()
    ) -> Callable[[Figures], object]:
        """A function that picks from a stage all that these expressions can depend on."""
        calculation, parts = self.design.calculation, list(expressions)
        names = [*also, *(name for part in parts for name in part.names)]
        varying = calculation.reach(names) - calculation.of_duty
        parts += [step.expression for name, step in calculation.steps.items() if name in varying]
        figures = itemgetter("design", *self.stage_names(names))
        if stated := [name for part in parts for name in part.stated]:
            return lambda stage: (figures(stage), *map(stage["_duty"].get, stated))
        return figures

    def _speaks_of_variant(self, rule: Rule) -> bool:
        """Whether its outcome or its message can differ between the design's variants."""
        return not self.design.calculation.of_duty.issuperset([*rule.names, *rule.shown_names])

    def _variant_function(
        self, names: list[str], ending: list[str]
    ) -> Callable[[Figures, Row, Numbers], Any]:
        design, calculation = self.design, self.design.calculation
        reach = calculation.reach(names)
        body = [
            *self.loads(names),
            *(f"{name} = _row[{at}]" for name, at in design.columns.items() if name in reach),
            *(f"{name} = _numbers.get({name!r})" for name in design.numbers),
            *calculation.variant_statements(reach),
        ]
        return calculation.function("_stage, _row, _numbers", body + ending)

    def _compile_explainer(
        self, rule: Rule
    ) -> Callable[[Figures, Row, Numbers], tuple[Figures, Outcome]]:
        sides = (name for side in (rule.actual, rule.limit) if side for name in side.names)
        shown = [*rule.shown_names, *sides]
        ending = [
            *compiler.decision("_r", rule.when, rule.require),
            f"return {_mapping(['_duty', *shown])}, _r",
        ]
        return self._variant_function([*rule.names, *shown], ending)

    @lazy
    def _decide(self) -> Callable[[Figures, Row, Numbers], tuple[Figures, tuple[Outcome, ...]]]:
        design, calculation = self.design, self.design.calculation
        varying = [name for name in calculation.steps if name not in calculation.of_duty]
        ending = ["_figures = _stage.copy()"]
        ending += [f"_figures[{name!r}] = _row[{at}]" for name, at in design.columns.items()]
        ending += [f"_figures[{name!r}] = {name}" for name in (*design.numbers, *varying)]
        for position, rule in enumerate(design.rules):
            ending += compiler.decision(f"_r{position}", rule.when, rule.require)
        outcomes = "".join(f"_r{position}, " for position in range(len(design.rules)))
        names = [*varying, *(name for rule in design.rules for name in rule.names)]
        return self._variant_function(names, [*ending, f"return _figures, ({outcomes})"])

    @lazy
    def _sieves(self) -> Sieves:
        return Sieves(self)


def _mapping(names: Iterable[str]) -> str:
    return "{" + ", ".join(f"{name!r}: {name}" for name in sorted(set(names))) + "}"
