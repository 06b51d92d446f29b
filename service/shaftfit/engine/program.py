"""One design's rules as Python functions, compiled when first used."""

import ast
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, cached_property, partial
from itertools import takewhile
from typing import Any

from shaftfit.engine.outcomes import INVALID, LEVELS, ON_REQUEST, Figures, Outcome, severity
from shaftfit.language import compiler
from shaftfit.language.blanks import Figure
from shaftfit.language.runtime import SKIPPED
from shaftfit.language.syntax import Expression, parse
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
        self._groups: dict[tuple[str, ...], list[Group]] = {}

    @cached_property
    def prepare(self) -> Callable[[Duty], Figures]:
        """From the duty to its stage: inputs, defaults, facts and the values that follow."""
        calculation = self.design.calculation
        body = calculation.duty_statements(calculation.of_duty)
        return calculation.function(
            "_duty", [*body, f"return {_mapping(['_duty', *calculation.of_duty])}"]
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
        for rule, bind, groups in self._sieves:
            if (judge := bind(stage)) is None:
                continue
            hit: dict[int, set[int]] = {}
            for cells, members in groups:
                if alive.isdisjoint(members):
                    continue
                outcome = judge(*cells)
                if outcome is not True and outcome is not SKIPPED:
                    hit.setdefault(LEVELS[severity(rule, outcome)], set()).update(members)
            for level in (INVALID, ON_REQUEST):
                if level in hit:
                    yield rule, level, hit[level] & alive

    def evaluate(self, expression: Expression, figures: Figures) -> Figure:
        return self._evaluator(expression)(figures)

    @cached_property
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
        gate: Iterable[str] = (),
    ) -> Callable[[Figures], Any]:
        """Compile a function from a stage to a function of `parameters` that runs `body`."""
        calculation = self.design.calculation
        reach = calculation.reach(names)
        inner = [*calculation.variant_statements(reach), *body]
        return calculation.function(
            "_stage",
            [
                *self._loads(names),
                *gate,
                f"def _judge({', '.join(parameters)}):",
                *compiler.indented(inner),
                "return _judge",
            ],
        )

    def stage_names(self, names: Iterable[str]) -> list[str]:
        """What the second stage reads from the first, to compute these names."""
        calculation = self.design.calculation
        varying = calculation.reach(names) - calculation.of_duty
        steps = (calculation.steps[name] for name in varying if name in calculation.steps)
        read = {*names, *(name for step in steps for name in step.expression.names)}
        return sorted(read & calculation.of_duty)

    def _loads(self, names: Iterable[str]) -> list[str]:
        return [f"{name} = _stage[{name!r}]" for name in ("_duty", *self.stage_names(names))]

    @cached_property
    def _decide(self) -> Callable[[Figures, Row, Numbers], tuple[Figures, tuple[Outcome, ...]]]:
        design, calculation = self.design, self.design.calculation
        names = [*calculation.steps, *(name for rule in design.rules for name in rule.names)]
        varying = [
            *design.columns,
            *design.numbers,
            *(calculation.steps.keys() - calculation.of_duty),
        ]
        reach = calculation.reach(names)
        body = [
            *self._loads(names),
            # Column names such as `class` are not Python names, and no expression can read them.
            f"{', '.join(c if c in reach else '_' for c in design.columns)} = _row",
            *(f"{name} = _numbers.get({name!r})" for name in design.numbers),
            *calculation.variant_statements(frozenset(calculation.steps)),
        ]
        for position, rule in enumerate(design.rules):
            body += compiler.decision(f"_r{position}", rule.when, rule.require)
        body.append("_figures = _stage.copy()")
        for name in sorted(varying):
            cell = f"_row[{design.columns[name]}]" if name in design.columns else name
            body.append(f"_figures[{name!r}] = {cell}")
        outcomes = "".join(f"_r{position}, " for position in range(len(design.rules)))
        body.append(f"return _figures, ({outcomes})")
        return calculation.function("_stage, _row, _numbers", body)

    @cached_property
    def _sieves(self) -> list[tuple[Rule, Callable[[Figures], Any], list[Group]]]:
        sieves = []
        for rule in self.binding_rules:
            if self.design.numbers.keys().isdisjoint(rule.names):
                columns, groups = self.groups(rule.names)
                body = [*compiler.decision("_r", rule.when, rule.require), "return _r"]
                sieves.append(
                    (rule, self.binder(rule.names, columns, body, self._gate(rule)), groups)
                )
        # Cheap rules first: they often dispose of a whole design, and explain it best.
        return sorted(sieves, key=lambda sieve: len(sieve[2]) > 1)

    def _gate(self, rule: Rule) -> Iterator[str]:
        """Statements that return None where the duty alone shows that the rule cannot bind."""
        calculation = self.design.calculation
        for condition in rule.conditions:
            needed = list(compiler.indispensable(condition))
            for name in needed:
                if name in calculation.of_duty:
                    yield f"if {name} is None: return None"
                elif step := calculation.steps.get(name):
                    needed += [
                        n for n in compiler.indispensable(step.expression) if n not in needed
                    ]
        if rule.when and (leading := _leading(rule.when, calculation.of_duty)):
            yield from compiler.assignment("_when", leading)
            yield f"if _when is False{' or _when is None' * (leading is rule.when)}: return None"


def _mapping(names: Iterable[str]) -> str:
    return "{" + ", ".join(f"{name!r}: {name}" for name in sorted(names)) + "}"


def _leading(when: Expression, of_duty: frozenset[str]) -> Expression | None:
    """As much of the start of `a and b and c` as the duty settles."""
    if of_duty.issuperset(when.names):
        return when
    if isinstance(when.tree, ast.BoolOp) and isinstance(when.tree.op, ast.And):
        parts = (parse(ast.unparse(part)) for part in when.tree.values)
        settled = takewhile(lambda part: of_duty.issuperset(part.names), parts)
        if text := " and ".join(f"({part.text})" for part in settled):
            return parse(text)
    return None
