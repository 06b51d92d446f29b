"""Search for a code and a duty whose verdict an edit flips.

The search starts from duties that are likely to bring the touched rules into play, and varies one
input at a time. What it finds is put to both engines as text before it is reported.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import islice, product

from shaftfit.authoring.effects.causes import Asked, Cause
from shaftfit.authoring.effects.orders import ask_both
from shaftfit.authoring.effects.report import Sample
from shaftfit.authoring.effects.scanning import telling_figures
from shaftfit.authoring.effects.trial import Trial
from shaftfit.authoring.logic import Reasoner, accepts
from shaftfit.authoring.reading import lookups, names_read
from shaftfit.engine.core import Engine
from shaftfit.language.kinds import FLAG
from shaftfit.model.duty import Duty
from shaftfit.model.problems import RequestError

MAX_VARIANTS_RANKED = 150
MAX_VARIANTS_TRIED = 4
MAX_SEEDS = 12
MAX_SCANS = 40
"""For each variant tried."""
MAX_KEYS = 2000


class FlipFinder:
    def __init__(self, old: Engine, new: Engine) -> None:
        self.old, self.new = old, new
        shared = old.model.rulebook.inputs
        self.inputs = {n: wanted for n, wanted in new.model.rulebook.inputs.items() if n in shared}
        self._examples = list(self._example_duties())
        self._typical = {n: v for duty, _ in reversed(self._examples) for n, v in duty.items()}
        self._reasoner = cache(lambda program: Reasoner(program, self.inputs))

    def sample(self, cause: Cause) -> Sample | None:
        for trial in self._trials(cause):
            for duty in filter(self._is_usable, self._duties(cause, trial)):
                for order in trial.flipping_orders(duty):
                    both = ask_both(self.old, self.new, order)
                    if both.old.code and both.new.code and both.old.verdict != both.new.verdict:
                        return both
        return None

    def _trials(self, cause: Cause) -> list[Trial]:
        """Variants on which the rules can bite: in default editions and standard versions first."""
        found = []
        for pair, twins in sorted(cause.variants.items(), key=lambda p: p[0].catalog is not None):
            if any(
                r.id in cause.rules and r.decides_verdict
                for r in (*pair.old.design.rules, *pair.new.design.rules)
            ):
                usual = pair.new.design.preferred({twin.new for twin in twins})
                ordered = sorted(twins, key=lambda twin: (twin.new not in usual, twin.new))
                found += [(pair, twin) for twin in ordered]
        ranked: dict[tuple[bool, int], list[Trial]] = {}
        for pair, twin in found[:: len(found) // MAX_VARIANTS_RANKED + 1]:
            trial = Trial(pair, twin, cause.rules)
            level = min(side.levels({}, side.completed({}, {}))[0] for side in trial.sides)
            idle = next(self._biting(trial), None) is None
            ranked.setdefault((idle, level), []).append(trial)
        spread = (t for _, ts in sorted(ranked.items()) for t in ts[:: len(ts) // 3 + 1])
        return list(islice(spread, MAX_VARIANTS_TRIED))

    def _biting(self, trial: Trial) -> Iterator[Duty]:
        """For each watched rule that can fail for this variant, inputs that lead that way."""
        for side in trial.sides:
            for rule in side.rules:
                goals = (rule.when, True), (rule.require, False)
                if (
                    duty := self._reasoner(side.program).example(side.position, *goals)
                ) is not None:
                    yield duty

    def _duties(self, cause: Cause, trial: Trial) -> Iterator[Duty]:
        read = [names_read(s.design, r.conditions) for s in trial.sides for r in s.rules]
        relevant = [name for name in self.inputs if any(name in names for names in read)]
        held: Duty = {}
        # A default is only in play while its input is left out.
        unstated = {cause.name} if cause.kind == "default" else set()
        if asked := cause.asked.get(trial.pair):
            held = self._asking(trial, asked)
            steps = trial.new.design.calculation.steps.values()
            unstated = {s.name for s in steps if asked.lookup in lookups(s.expression)}
        free = [name for name in relevant if name not in held and name not in unstated]
        seeds = [
            self._with_needs({name: seed[name] for name in free if name in seed} | held)
            for seed in self._seeds(cause, trial, free)
        ]
        distinct = list({frozenset(seed.items()): seed for seed in seeds}.values())[:MAX_SEEDS]
        yield from distinct
        numbers = trial.new.completed({}, {})
        scans = [(seed, name) for seed in distinct for name in free if name in seed]
        alone = [(distinct[0], name) for name in free if name not in distinct[0]]
        for seed, name in (alone[: MAX_SCANS // 2] + scans + alone[MAX_SCANS // 2 :])[:MAX_SCANS]:
            yield from self._varied(trial, seed, name, numbers)

    def _seeds(self, cause: Cause, trial: Trial, free: list[str]) -> Iterator[Duty]:
        yield {}
        yield from (duty for duty, fails in self._examples if not cause.rules.isdisjoint(fails))
        steps = trial.new.design.calculation.steps
        filled = {name: self._typical_value(name) for name in free if name not in steps}
        for duty in self._biting(trial):
            yield duty
            yield filled | duty

    def _varied(
        self, trial: Trial, seed: Duty, name: str, numbers: dict[str, float]
    ) -> Iterator[Duty]:
        wanted = self.inputs[name]
        base = self._with_needs(seed | {name: self._typical_value(name)})

        def result(value: float | str | bool) -> object:
            return tuple(tuple(s.outcomes(base | {name: value}, numbers)) for s in trial.sides)

        if values := self._listed(name):
            first_of_each = {result(value): value for value in reversed(values)}
            yield from (base | {name: value} for value in first_of_each.values())
        else:
            start = base[name] if isinstance(base[name], float) else None
            assert start is None or isinstance(start, float)
            figures = telling_figures(result, lambda figure: accepts(wanted, figure), start)
            yield from (base | {name: figure} for figure in figures)

    def _asking(self, trial: Trial, asked: Asked) -> Duty:
        """Inputs with which the look-up meets the changed row."""
        (lookup, key), side = asked, trial.new
        keys = dict(zip((part.text for part in lookup.keys), key, strict=True))
        held = {n: c for n, c in keys.items() if n in self.inputs and isinstance(c, float | str)}
        derived = [part for part in lookup.keys if part.text not in held]
        behind = [n for n in self.inputs if n in names_read(side.design, derived) and n not in held]
        steps = [cell for cell in key if isinstance(cell, float)]
        table = side.design.calculation.tables[lookup.table]
        for values in islice(
            product(*([None, *(self._listed(n) or steps)] for n in behind)), MAX_KEYS
        ):
            duty = held | {n: v for n, v in zip(behind, values, strict=True) if v is not None}
            figures = side.decide(duty, {})[0]
            reached = [side.program.evaluate(part, figures) for part in lookup.keys]
            texts = ((a, b) for a, b in zip(reached, key, strict=True) if isinstance(b, str))
            same_figure = side.program.evaluate(lookup.call, figures) == table.cell(
                lookup.column, *key
            )
            if same_figure and all(a == b for a, b in texts):
                return duty
        return held

    def _listed(self, name: str) -> list[float | str | bool]:
        wanted = self.inputs[name]
        if wanted.kind is FLAG:
            return [True, False]
        return [*(value.value for value in wanted.values), *(wanted.entry.one_of or ())]

    def _typical_value(self, name: str) -> float | str | bool:
        entry = self.inputs[name].entry
        lowest = max(entry.minimum or 0.0, (entry.above or 0.0) + 1)
        return self._typical.get(name, next(iter(self._listed(name)), lowest))

    def _with_needs(self, duty: Duty) -> Duty:
        needs = [other for name in duty for other in self.inputs[name].entry.needs]
        return duty | {
            n: self._typical_value(n) for n in needs if n not in duty and n in self.inputs
        }

    def _is_usable(self, duty: Duty) -> bool:
        try:
            return all(e.model.duty_form.read(duty) is not None for e in (self.old, self.new))
        except RequestError:
            return False

    def _example_duties(self) -> Iterator[tuple[Duty, list[str]]]:
        for engine in (self.new, self.old):
            for source in engine.model.rulebook.sources.values():
                for example in source.entry.examples:
                    with suppress(RequestError):
                        yield engine.model.duty_form.read(example.duty), example.fails
