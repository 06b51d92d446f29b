"""What can still be chosen, with no dead ends."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from shaftfit.engine.answers import Option, Options, Ranges, Reason, Result
from shaftfit.engine.candidates import as_ranges, candidate
from shaftfit.engine.conflicts import find_conflict
from shaftfit.engine.core import Engine, Request, lacking, listed_values
from shaftfit.engine.numbers import Interval, merged
from shaftfit.engine.outcomes import INVALID, VALID
from shaftfit.engine.reasons import Explainer, Standing
from shaftfit.engine.screening import Screening
from shaftfit.model.design import Design

STATES: tuple[Literal["available", "on_request", "blocked"], ...] = (
    "available",
    "on_request",
    "blocked",
)


class _Scene(NamedTuple):
    """One design as the request leaves it."""

    design: Design
    lacking: list[str]
    screening: Screening | None
    """None where two or more choices rule the design out, so that no single change helps."""


def options(engine: Engine, request: Request) -> Options:
    scenes = list(_scenes(engine, request))
    chosen = [
        (scene.screening, scene.design.matching(request.choices))
        for scene in scenes
        if scene.screening and not scene.lacking
    ]

    def possible(other: Request) -> bool:
        return any(
            checker.screen(checker.program.prepare(other.duty), other.numbers, among).alive
            for checker in engine.checkers(other)
            if (among := checker.design.matching(other.choices))
        )

    alive = any(screening.level(among) < INVALID for screening, among in chosen)
    chosen = [(screening, among) for screening, among in chosen if among]
    return Options(
        options=_options(scenes, request),
        ranges=_ranges(*chosen[0]) if len(chosen) == 1 else {},
        count=sum(len(screening.valid & among) for screening, among in chosen),
        result=_result(*chosen[0]) if len(chosen) == 1 else None,
        conflict=None if alive else find_conflict(engine, request, possible),
        revision=engine.model.revision,
    )


def _scenes(engine: Engine, request: Request) -> Iterator[_Scene]:
    for listed in engine.model.designs_in(request.catalog):
        checker = engine.checker(listed, request.choices)
        for each in dict.fromkeys([checker, engine.checker(listed, {})]):
            design, missing = each.design, lacking(listed, request.choices)
            screening = None
            if missing in ([], ["family"], ["design"]):
                # Only the family or design is in question here: the other choices must all hold.
                among = design.matching(request.choices) if missing else design.everything
                screening = each.screen(each.program.prepare(request.duty), request.numbers, among)
            yield _Scene(design, missing, screening)


def _options(scenes: list[_Scene], request: Request) -> dict[str, list[Option]]:
    standings: dict[str, dict[str, list[Standing]]] = {"family": {}, "design": {}}
    named = {"family", "design"} & request.choices.keys()
    # A family and a design that exclude each other must not hide the way back.
    if not any(named.isdisjoint(scene.lacking) for scene in scenes):
        named -= {"design"}
    for design, missing, screening in scenes:
        for name, values in listed_values(design):
            if name != "family" and not named.isdisjoint(set(missing) - {name}):
                continue
            others = {n: value for n, value in request.choices.items() if n != name}
            agreeing = design.matching(others) if set(missing) <= {name} else set()
            into = standings.setdefault(name, {})
            for value, members in values.items():
                variants = members if agreeing is design.everything else members & agreeing
                into.setdefault(value, []).append(Standing(design, screening, members, variants))
    explainer = Explainer(request)
    return {
        name: [_option(name, value, found, explainer) for value, found in _ordered(values)]
        for name, values in standings.items()
    }


def _option(name: str, value: str, standings: list[Standing], explainer: Explainer) -> Option:
    level = min(standing.level for standing in standings)
    reasons: list[Reason] = explainer.reasons(name, value, standings, level) if level else []
    return Option(value=value, state=STATES[level], reasons=reasons)


def _ordered(values: dict[str, list[Standing]]) -> list[tuple[str, list[Standing]]]:
    """Values that start with a figure by that figure; words as the tables list them."""
    try:
        return sorted(values.items(), key=lambda item: [*map(float, item[0].split("x"))])
    except ValueError:
        return list(values.items())


def _ranges(screening: Screening, among: set[int]) -> Ranges:
    solver, chosen, valid = screening.solver, screening.chosen, screening.valid & among
    design = screening.checker.design
    groups = [cells for cells, members in screening.checker.number_rules.groups if valid & members]
    placements = [solver.fit(cells, chosen).placed for cells in groups] or [
        solver.placements[0] | chosen
    ]
    ranges: dict[str, list[Interval]] = {
        number: merged(
            i for cells in groups for i in solver.intervals(cells, chosen, number, VALID)
        )
        for number in design.numbers
        if any(number not in placed for placed in placements)
    }
    return as_ranges(ranges)


def _result(screening: Screening, among: set[int]) -> Result | None:
    # A choice that is left open stands at its standard value, as it does in a code.
    if len(left := screening.checker.design.preferred(among)) != 1:
        return None
    result = candidate(screening, min(left))
    return result if result.code else None
