"""Rules that can never apply, never pass or never fail."""

from collections.abc import Iterator

from shaftfit.authoring.checks.names import unknown_texts
from shaftfit.authoring.checks.survey import Survey
from shaftfit.authoring.logic import Reasoner
from shaftfit.model.problems import Place, Problem
from shaftfit.model.rules import Rule

Uses = list[tuple[Rule, Reasoner]]


def idle_rules(survey: Survey) -> Iterator[Problem]:
    """The copies that `each` makes are judged together, over every design that uses them."""
    uses: dict[Rule, Uses] = {}
    for design in survey.designs:
        reasoner = Reasoner(survey.engine.checker(design, {}).program, survey.book.inputs)
        for rule in design.rules:
            uses.setdefault(rule, []).append((rule, reasoner))
    for source in filter(survey.is_settled, survey.book.sources.values()):
        written: dict[Place, list[Rule]] = {}
        for used in (source.rule_set, *source.design_sets.values()):
            for rule in used.rules:
                written.setdefault(rule.place, []).append(rule)
        for copies in written.values():
            if applied := [use for rule in copies for use in uses.get(rule, ())]:
                typos = [problem for rule in copies for problem in unknown_texts(survey, rule)]
                yield from typos or _judged(applied)


def _judged(uses: Uses) -> Iterator[Problem]:
    rule = uses[0][0]
    name = f"Rule '{rule.id}'"
    if rule.when and not _possible(uses, None):
        message = f"{name} can never apply: no variant and no duty meets '{rule.when.text}'."
        yield Problem(rule.places["when"], message)
    elif rule.require is None or (rule.require.text == "false" and not _refuses_all(rule)):
        return
    elif not _possible(uses, True):
        where = " where it applies" * bool(rule.when)
        message = f"{name} always fails{where}: no variant and no duty meets '{rule.require.text}'."
        yield Problem(rule.places["require"], message)
    elif not _possible(uses, False):
        message = f"{name} can never fail: every variant and duty meets '{rule.require.text}'."
        yield Problem(rule.places["require"], message)


def _refuses_all(rule: Rule) -> bool:
    return rule.when is None and rule.severity == "error"


def _possible(uses: Uses, outcome: bool | None) -> bool:
    """Whether the rule can apply, and then pass or fail as `outcome` says."""
    for rule, reasoner in uses:
        require = None if outcome is None else rule.require
        for _, members in reasoner.program.groups(rule.names)[1]:
            goals = (rule.when, True), (require, bool(outcome))
            if reasoner.example(min(members), *goals) is not None:
                return True
    return False
