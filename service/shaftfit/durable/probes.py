"""Duties and bores that put each variant at and around each limit, derived from the rules."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from shaftfit.durable.clauses import Comparison
from shaftfit.durable.engine import DurableProgram
from shaftfit.engine.outcomes import Figures
from shaftfit.engine.program import Program
from shaftfit.language.kinds import FLAG
from shaftfit.model.catalogs import Model
from shaftfit.model.duty import Duty, Input
from shaftfit.model.problems import RequestError
from shaftfit.model.rules import Rule
from shaftfit.model.tables import Row

AROUND = (0.0, -5e-10, 5e-10, -1e-6, 1e-6)
"""Relative steps: the limit itself, within the tolerance of it, and beyond that."""
DRAWS = 60
"""Random duties for each rule. They bring lacking inputs, text and flags into play."""
SOLVING_STEPS = 14
_ROUND_FIGURES = (1.0, 10.0, 100.0, 1000.0)


class Probe(NamedTuple):
    stage: Figures
    variant: Row
    numbers: dict[str, float]


def input_values(model: Model) -> dict[str, list[float | str | bool]]:
    """For each input, values to draw from: those it lists, or those that the examples use."""
    used: dict[str, set[float | str | bool]] = {}
    for source in model.rulebook.sources.values():
        for example in source.entry.examples:
            try:
                duty = model.duty_form.read(example.duty)
            except RequestError:
                continue  # `shaftfit test` reports it
            for name, value in duty.items():
                used.setdefault(name, set()).add(value)
    inputs = model.duty_form.inputs
    return {name: _values(wanted, used.get(name, set())) for name, wanted in inputs.items()}


def _values(wanted: Input, used: set[float | str | bool]) -> list[float | str | bool]:
    entry = wanted.entry
    if wanted.kind == FLAG:
        return [False, True]
    if wanted.values:
        return [value.value for value in wanted.values]
    ends = (entry.minimum, entry.maximum, None if entry.above is None else entry.above + 1)
    examples = sorted(figure for figure in used if isinstance(figure, float))
    figures: Sequence[float | None] = entry.one_of or examples or [*_ROUND_FIGURES, *ends]
    return [float(f) for f in figures if f is not None and _allowed(wanted, float(f))]


def _allowed(wanted: Input, figure: float) -> bool:
    try:
        wanted.read(figure)
    except ValueError:
        return False
    return True


class Prober:
    """The same files always give the same probes."""

    def __init__(
        self, model: Model, values: dict[str, list[float | str | bool]], program: DurableProgram
    ) -> None:
        self._inputs, self._values = model.duty_form.inputs, values
        self._program, self._design = program, program.design
        self._builtin = Program(program.design)
        self._random = Random(f"{self._design.catalog} {self._design}")

    def duty(self, names: Iterable[str], share: float) -> Duty:
        """A random duty that gives about this share of these inputs."""
        given = [n for n in sorted(names) if self._values[n] and self._random.random() < share]
        given += [other for name in given for other in self._inputs[name].entry.needs]
        return {name: self._random.choice(self._values[name]) for name in given}

    def numbers(self, duty: Duty, share: float) -> dict[str, float]:
        """Random bores and lengths, often those that the duty asks for."""
        fill = self._design.entry.fill.values()
        asked = [figure for name in fill if isinstance(figure := duty.get(name), float)]
        figures = [0.0, *_ROUND_FIGURES, *asked * 4]
        given = [name for name in self._design.numbers if self._random.random() < share]
        return {name: self._random.choice(figures) for name in given}

    def probes(self, rule: Rule) -> Iterator[Probe]:
        """Variants whose cells are alike in all that the rule reads share their probes."""
        design, calculation = self._design, self._design.calculation
        reach = calculation.reach(rule.names)
        parts = [s.expression for name, s in calculation.steps.items() if name in reach]
        asked_about = {name for part in (*parts, *rule.conditions) for name in part.stated}
        inputs = (reach | asked_about) & calculation.inputs
        variants = [design.variants[min(found)] for _, found in self._program.groups(rule.names)[1]]
        drawn = []
        for draw in range(max(len(variants), min(DRAWS, 4 ** len(inputs) * 4))):
            share = (0.95, 0.8, 0.5)[draw % 3]
            duty = self.duty(inputs, share)
            variant = variants[draw % len(variants)]
            drawn.append(Probe(self._program.prepare(duty), variant, self.numbers(duty, share)))
        yield from drawn
        form = self._program.translations[rule].form
        for comparison in form.comparisons:
            read = calculation.reach([*comparison.left.names, *comparison.right.names])
            free = sorted(n for n in read if n in design.numbers or self._is_figure(n))
            if comparison.numeric and free:
                for turn, variant in enumerate(variants):
                    # Each input has its turn on the first variant; after that they alternate.
                    names = free[turn % len(free) :] + free[: turn % len(free)]
                    found = self._limits(rule, comparison, names, variant, drawn)
                    for count, probes in enumerate(found, 1):
                        yield from probes
                        if turn and count == 2:
                            break

    def _is_figure(self, name: str) -> bool:
        wanted = self._inputs.get(name)
        return bool(wanted and wanted.kind.type == "a number" and not wanted.entry.one_of)

    def _limits(
        self, rule: Rule, comparison: Comparison, names: list[str], variant: Row, drawn: list[Probe]
    ) -> Iterator[list[Probe]]:
        """For each of `names` that can make the two sides equal, the probes around that point."""
        read, at = self._program.reader((rule,)), self._program.translations[rule].form.position
        left, right = at[comparison.left.text], at[comparison.right.text]

        def gap(probe: Probe | None) -> float | None:
            if probe is None:
                return None
            figures = read(*probe)[0]
            one, other = figures[left], figures[right]
            if type(one) is not float or type(other) is not float:
                return None
            return 0.0 if math.isclose(one, other, rel_tol=1e-13) else one - other

        usable = [p for each in drawn if gap(p := each._replace(variant=variant)) is not None]
        if not usable:
            return
        # A limit shows best where the rule applies and has all its figures.
        decided = (p for p in usable if isinstance(self._builtin.explain(rule, *p)[1], bool))
        base = next(decided, usable[0])
        for name in names:
            start = base.numbers.get(name) or base.stage.get(name) or 1.0
            moved = self._mover(base, name)
            if (limit := _root(moved, gap, start)) is not None:
                around = (moved(limit + step * (abs(limit) or 1)) for step in AROUND)
                yield [probe for probe in around if probe]

    def _mover(self, base: Probe, name: str) -> Callable[[float], Probe | None]:
        def moved(figure: float) -> Probe | None:
            if name in self._design.numbers:
                return base._replace(numbers=base.numbers | {name: figure})
            if not _allowed(self._inputs[name], figure):
                return None
            return base._replace(stage=self._program.prepare(base.stage["_duty"] | {name: figure}))

        return moved


def _root(
    moved: Callable[[float], Probe | None],
    gap: Callable[[Probe | None], float | None],
    start: float,
) -> float | None:
    """The secant method, drawing back where it oversteps what an input allows."""
    here, here_gap = start, gap(moved(start)) if type(start) is float else None
    if not here_gap:
        return None if here_gap is None else here
    there = start * 0.75
    for _ in range(SOLVING_STEPS):
        if (there_gap := gap(moved(there))) is None:
            there = here / 4 if there <= 0 < here else (here + there) / 2
        elif there_gap == 0:
            return there
        elif there_gap == here_gap:
            return None
        else:
            step = there_gap * (there - here) / (there_gap - here_gap)
            here, here_gap, there = there, there_gap, round(there - step, 13)
    return None
