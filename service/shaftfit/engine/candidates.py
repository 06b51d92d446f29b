"""The result for a variant that was screened rather than typed."""

from shaftfit.engine.answers import Finding, Ranges, Result, SmallerSize, tidy
from shaftfit.engine.numbers import Interval
from shaftfit.engine.outcomes import LEVELS, VALID
from shaftfit.engine.screening import Screening
from shaftfit.model.design import Product


def candidate(screening: Screening, position: int, smaller: SmallerSize | None = None) -> Result:
    checker, fit = screening.checker, screening.fit(position)
    design, reporter = checker.design, checker.reporter
    variant = design.variants[position]
    cells = checker.number_rules.cells(variant)
    numbers = screening.solver.settled(cells, screening.chosen)
    in_order = {name: numbers[name] for name in design.numbers if name in numbers}
    decision = reporter.decide(screening.stage, Product(design, variant, in_order))
    findings = reporter.findings(decision)
    if fit.level > decision.evidence.level:
        # No value of an open number would do better, so say now what each of them will meet.
        said = {finding.rule for finding in findings}
        findings += [f for f in objections(screening, position) if f.rule not in said]
    ranges = as_ranges(screening.solver.ranges(cells, numbers))
    return reporter.result(decision, findings, [], ranges, smaller)


def objections(screening: Screening, position: int) -> list[Finding]:
    """What keeps a variant from being valid, at its best."""
    checker = screening.checker
    product = Product(
        checker.design, checker.design.variants[position], screening.fit(position).witness
    )
    findings = checker.reporter.findings(checker.reporter.decide(screening.stage, product))
    return [finding for finding in findings if LEVELS[finding.severity] > VALID]


def as_ranges(intervals: dict[str, list[Interval]]) -> Ranges:
    return {
        name: [(tidy(low), tidy(high)) for low, high in found] for name, found in intervals.items()
    }
