"""Valid codes near one that is not."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import chain, islice

from shaftfit.codes.reading import Reading
from shaftfit.engine.answers import Suggestion
from shaftfit.engine.core import Engine
from shaftfit.engine.numbers import figures_only
from shaftfit.engine.outcomes import VALID, Figures
from shaftfit.engine.screening import Checker
from shaftfit.language.messages import spoken
from shaftfit.language.wording import listed
from shaftfit.model.design import Design, Product
from shaftfit.model.duty import Duty

MAX_SUGGESTIONS = 4

Idea = tuple[Product, str]


def nearby(engine: Engine, reading: Reading, duty: Duty) -> list[Suggestion]:
    """The smallest changes first. Each is decided again, so each is valid for the duty."""
    search = _Search(engine, reading, duty)
    if len(search.numbers) < len(reading.design.numbers):
        return []
    ideas = chain(
        search.other_numbers(),
        search.other_variants(),
        search.editions(reading.design.catalog),
        search.other_designs(),
    )
    found = list(islice(search.verified(ideas), MAX_SUGGESTIONS))
    return found or list(islice(search.verified(search.called_for()), MAX_SUGGESTIONS))


def in_editions(
    engine: Engine, reading: Reading, duty: Duty, besides: str | None
) -> list[Suggestion]:
    search = _Search(engine, reading, duty)
    return list(search.verified(search.editions(besides)))


class _Search:
    def __init__(self, engine: Engine, reading: Reading, duty: Duty) -> None:
        self.engine, self.duty, self.values = engine, duty, reading.values
        self.design = reading.design
        self.checker = engine.checker(self.design, self.values)
        self.numbers = figures_only(self.values)
        self.choices = {n: value for n, value in self.values.items() if n in self.design.choices}
        # Another flange would not fit the engine, unless the duty says which one does.
        self.kept = {
            name: value
            for name, value in self.choices.items()
            if (source := self.design.choices[name].dictated_by) and source not in duty
        }
        self.stages: dict[Checker, Figures] = {}

    def stage(self, checker: Checker) -> Figures:
        if checker not in self.stages:
            self.stages[checker] = checker.program.prepare(self.duty)
        return self.stages[checker]

    def listed(self, design: Design) -> Design:
        """The model's own design, where this is a copy with an unlisted value."""
        designs = self.engine.model.catalogs[design.catalog].designs
        return next(other for other in designs if other.entry is design.entry)

    def verified(self, ideas: Iterator[Idea]) -> Iterator[Suggestion]:
        seen = set()
        for product, reason in ideas:
            design, code = product.design, product.code
            checker = self.engine.checker(self.listed(design), product.choices)
            if code and (code, design.catalog) not in seen:
                seen.add((code, design.catalog))
                evidence = checker.reporter.decide(self.stage(checker), product).evidence
                if evidence.level == VALID:
                    rated = self.engine.model.rulebook.rank_by
                    if not any(rated in rule.names for rule in evidence.gauges):
                        reason += self._caution(product)
                    yield Suggestion(code=code, reason=reason, catalog=design.catalog)

    def other_numbers(self) -> Iterator[Idea]:
        """The same variant, with its hubs swapped or its numbers as duty and tables fix them."""
        if (product := self.checker.design.product(self.values)) is None:
            return
        if swap := self.design.entry.swap:
            swapped = {swap[0]: self.numbers[swap[1]], swap[1]: self.numbers[swap[0]]}
            yield product._replace(numbers=self.numbers | swapped), "Swap the hubs."
        rules = self.checker.number_rules
        solver, cells = rules.solver(self.stage(self.checker)), rules.cells(product.variant)
        numbers = self.numbers | solver.settled(cells, {})
        if changes := self._changed_numbers(numbers):
            yield product._replace(numbers=numbers), f"Use {listed(changes)}."

    def other_variants(self) -> Iterator[Idea]:
        """Another choice in the same size, and the next size that fits."""
        checker = self.engine.checker(self.design, {})
        design, stage = checker.design, self.stage(checker)
        solver = checker.number_rules.solver(stage)
        # Where the duty gives every shaft, it overrules the bores in the code.
        keep = {} if len(solver.placements[0]) == len(self.numbers) else self.numbers
        # A bore is the buyer's to keep, but a length without a sign belongs to its size.
        keep = {name: figure for name, figure in keep.items() if design.numbers[name].signs}
        screening = checker.screen(stage, keep, design.matching(self.kept) or design.everything)
        typed = design.members["size"].get(str(self.values["size"]))
        start = _start_of_size(design, str(self.values["size"]))
        same = screening.valid & typed if typed else set()
        larger = {p for p in screening.valid - same if p >= start}
        if same:
            # With a fix in this size, a larger one is of use only if nothing else changes.
            larger &= design.matching({n: v for n, v in self.choices.items() if n != "size"})
        smaller = screening.valid - same - larger if not larger and not same else set()
        for group in filter(None, (same, larger, smaller)):
            position = min(sorted(group), key=lambda p: self._distance(design, p, start))
            variant = design.variants[position]
            cells = checker.number_rules.cells(variant)
            numbers = solver.settled(cells, keep)
            product = Product(design, variant, numbers)
            yield product, self._reason(product)

    def editions(self, besides: str | None) -> Iterator[Idea]:
        for other in self.engine.model.designs:
            if (other.family, other.name) == (self.design.family, self.design.name):
                product = self.engine.checker(other, self.values).design.product(self.values)
                if product and other.catalog != besides:
                    yield product, f"Valid in the edition {other.catalog}."

    def other_designs(self) -> Iterator[Idea]:
        """A design of the same family and size that asks for no new choice."""
        for other in self.engine.model.catalogs[self.design.catalog].designs:
            if other.family != self.design.family or other is self.design:
                continue
            same_choices = other.choices.keys() == self.design.choices.keys()
            if same_choices and len(other.numbers) == len(self.numbers):
                in_order = (self.numbers[name] for name in self.design.numbers)
                numbers = dict(zip(other.numbers, in_order, strict=True))
                if product := other.product(self.choices | numbers):
                    yield product, f"Use design {other.name}."

    def called_for(self) -> Iterator[Idea]:
        """A design of the same family that the duty calls for, such as one with a brake."""
        bores = [figure for n, figure in self.numbers.items() if self.design.numbers[n].signs]
        for other in self.engine.model.catalogs[self.design.catalog].designs:
            hubs = [name for name, number in other.numbers.items() if number.signs]
            if (
                other.family != self.design.family
                or other is self.design
                or len(hubs) != len(bores)
            ):
                continue
            checker = self.engine.checker(other, {})
            if not checker.program.offered(self.duty):
                continue
            keep, size = dict(zip(hubs, bores, strict=True)), str(self.values["size"])
            screening = checker.screen(self.stage(checker), keep, other.matching(self.kept))
            start = _start_of_size(other, size)
            if large_enough := {position for position in screening.valid if position >= start}:
                same_size = large_enough & other.same_size(min(large_enough))
                variant = other.variants[min(other.preferred(same_size))]
                numbers = screening.solver.settled(checker.number_rules.cells(variant), keep)
                yield Product(other, variant, numbers), f"Use design {other.name}."

    def _distance(self, design: Design, position: int, start: int) -> tuple[int, int, float]:
        """How many choices besides the size differ, how far off the size is, and they are."""
        variant, changed, gap = design.variants[position], 0, 0.0
        for name in design.choices:
            value, typed = design.value(variant, name), self.choices.get(name)
            if name != "size" and value != typed:
                changed += typed is not None or value not in design.standard.get(name, ())
                gap += abs(_leading_figure(value) - _leading_figure(str(typed)))
        first_of_size = min(design.same_size(position))
        return changed, abs(first_of_size - start), gap

    def _changed_numbers(self, numbers: Mapping[str, float | str]) -> list[str]:
        return [
            f"{name} = {spoken(figure, self.design.numbers[name].unit)}"
            for name, figure in numbers.items()
            if figure != self.numbers[name]
        ]

    def _reason(self, product: Product) -> str:
        changes = [
            f"{name.replace('_', ' ')} {value}"
            for name, value in product.written_choices.items()
            if name in self.design.choices and value != self.choices.get(name)
        ]
        dropped = self.choices.keys() - product.written_choices.keys()
        changes += [f"the standard {name}" for name in sorted(dropped)]
        return f"Use {listed(changes + self._changed_numbers(product.numbers))}."

    def _caution(self, product: Product) -> str:
        """Without a duty any rating is valid, so say where a suggestion has a lower one."""
        rating, design = self.engine.rating, self.checker.design
        if typed := design.product(self.values):
            variants = [typed.variant]
        else:
            of_size = design.members["size"].get(str(self.values["size"]), ())
            variants = [design.variants[position] for position in of_size]
        before = min((rating(design, variant) for variant in variants), default=None)
        if before is None:
            lower = _leading_figure(str(product.choices["size"])) < _leading_figure(
                str(self.values["size"])
            )
        else:
            lower = rating(product.design, product.variant) < before < math.inf
        return " Its rating is lower: check that it carries the load." if lower else ""


def _start_of_size(design: Design, typed: str) -> int:
    """Its first variant; or where it would stand, if it is not listed and sizes are numbers."""
    if typed in (sizes := design.members["size"]):
        return min(sizes[typed])
    try:
        larger = (min(members) for size, members in sizes.items() if float(size) > float(typed))
        return next(larger, sum(map(len, sizes.values())))
    except ValueError:
        return 0


@lru_cache(maxsize=1024)
def _leading_figure(value: str) -> float:
    return float(found[0]) if (found := re.search(r"[0-9]+(?:\.[0-9]+)?", value)) else 0
