"""The defaults and values that one design computes, checked and put in order."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from shaftfit.language import compiler
from shaftfit.language.blanks import NO_FIGURE, Cell
from shaftfit.language.kinds import ANY, FLAG, NUMBER, TEXT, Kind, Scope
from shaftfit.language.syntax import Expression, ExpressionError
from shaftfit.language.units import PLAIN
from shaftfit.lazy import lazy
from shaftfit.model.problems import Problems, fault
from shaftfit.model.rules import Step
from shaftfit.model.tables import Table


@dataclass(frozen=True, eq=False)
class Calculation:
    scope: Scope
    facts: Mapping[str, Cell]
    steps: Mapping[str, Step]
    """Each after those it reads."""
    tables: Mapping[str, Table]
    sources: Mapping[str, frozenset[str]]
    """For each step, every name it reads, directly or not."""

    @lazy
    def inputs(self) -> frozenset[str]:
        return self.scope.inputs

    @lazy
    def kinds(self) -> Mapping[str, Kind]:
        return self.scope.kinds

    @lazy
    def of_duty(self) -> frozenset[str]:
        """The names that the duty settles, whatever the variant."""
        given = self.inputs.union(self.facts)
        return given.union(
            name for name in self.steps if self.sources[name] - self.steps.keys() <= given
        )

    def reach(self, names: Iterable[str]) -> frozenset[str]:
        """These names, and all that they read."""
        direct = frozenset(names)
        return direct.union(*(self.sources.get(name, ()) for name in direct))

    def unit_of(self, *sides: Expression | None) -> str | None:
        """The unit of the first of these that has one."""
        return next(filter(None, (self.scope.kind_of(side).unit for side in sides if side)), None)

    def duty_statements(self, names: frozenset[str]) -> list[str]:
        """Compute those of `names` that the duty settles, from a mapping called `_duty`."""
        lines = [f"{name} = _duty.get({name!r})" for name in sorted(names & self.inputs)]
        for name, fact in self.facts.items():
            if name in names:
                lines.append(f"{name} = {'_NO_FIGURE' if fact is NO_FIGURE else repr(fact)}")
        return lines + self._statements(names & self.of_duty)

    def variant_statements(self, names: frozenset[str]) -> list[str]:
        """Compute the rest of `names`, from local variables for the columns and the duty."""
        return self._statements(names - self.of_duty)

    def function(self, parameters: str, body: Iterable[str], **more: object) -> Callable[..., Any]:
        return compiler.function(parameters, body, self.tables, **more)

    def _statements(self, names: frozenset[str]) -> list[str]:
        lines = []
        for name, step in self.steps.items():
            if name in names:
                assignment = compiler.assignment(name, step.expression)
                if step.is_default:
                    assignment = [f"if {name} is None:", *compiler.indented(assignment)]
                lines += assignment
        return lines


def link_calculation(
    duty: Scope,
    columns: Mapping[str, Kind],
    facts: Mapping[str, Cell],
    steps: Iterable[Step],
    tables: Mapping[str, Table],
    problems: Problems,
) -> Calculation:
    """`columns` are all the names that vary with the product. Later defaults replace earlier."""
    inputs = duty.kinds
    named = _named(steps, inputs, columns, problems)
    facts = {
        name: fact for name, fact in facts.items() if name not in named and name not in columns
    }
    kinds = {**{name: _kind_of_fact(fact) for name, fact in facts.items()}, **columns, **inputs}
    scope = Scope(kinds, tables, duty.inputs, duty.checked)
    ordered = _in_order(named)
    sources: dict[str, frozenset[str]] = {}
    for name, step in ordered.items():
        reads = step.expression.names
        sources[name] = frozenset(reads).union(*(sources.get(read, ()) for read in reads))
        kind = ANY
        with problems.at(step.place):
            kind = _kind_of_step(step, scope)
            if step.is_default and (varying := sources[name] & columns.keys()):
                raise ExpressionError(f"A default sees only the duty, not '{min(varying)}'.")
        kinds.setdefault(name, kind)
    return Calculation(scope, facts, ordered, tables, sources)


def _named(
    steps: Iterable[Step],
    inputs: Mapping[str, Kind],
    columns: Mapping[str, Kind],
    problems: Problems,
) -> dict[str, Step]:
    named: dict[str, Step] = {}
    for step in steps:
        name = step.name
        if step.is_default and name not in inputs:
            problems.add(step.place, f"Unknown input '{name}': only an input has a default.")
        elif not step.is_default and (name in inputs or name in columns):
            taken = "an input" if name in inputs else "a column or number"
            problems.add(step.place, f"'{name}' is already {taken}. Give the value another name.")
        elif not step.is_default and name in named:
            problems.add(step.place, f"'{name}' is already a value, at {named[name].place}.")
        else:
            named[name] = step
    return named


def _in_order(steps: Mapping[str, Step]) -> dict[str, Step]:
    """The order of the files, except that a step waits for those it reads."""
    reads = {name: [r for r in step.expression.names if r in steps] for name, step in steps.items()}
    ordered: dict[str, Step] = {}
    for start in steps:
        waiting = [start]
        while waiting:
            first = next((read for read in reads[waiting[-1]] if read not in ordered), None)
            if first is None:
                name = waiting.pop()
                ordered[name] = steps[name]
            elif first in waiting:
                cycle = " → ".join([*waiting[waiting.index(first) :], first])
                raise fault(steps[first].place, f"These values depend on each other: {cycle}.")
            else:
                waiting.append(first)
    return ordered


def _kind_of_step(step: Step, scope: Scope) -> Kind:
    declared = ANY if step.unit is None else Kind("a number", step.unit)
    if step.is_default:
        declared = scope.kinds[step.name]
    kind = scope.kind_of(step.expression, declared)
    if declared.unit and kind.unit not in (None, PLAIN, declared.unit):
        raise ExpressionError(
            f"The units differ: '{step.name}' is in {declared.unit}, "
            f"but its formula gives {kind.unit}."
        )
    return Kind(kind.type, kind.unit) if declared is ANY else declared


def _kind_of_fact(fact: Cell) -> Kind:
    return {bool: FLAG, float: NUMBER, str: TEXT}.get(type(fact), ANY)
