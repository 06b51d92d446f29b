"""What can still be chosen, with no dead ends."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from shaftfit.engine.answers import Option, Options, Ranges, Result
from shaftfit.engine.candidates import as_ranges, candidate
from shaftfit.engine.conflicts import find_conflict
from shaftfit.engine.core import Engine, Request, lacking, listed_values
from shaftfit.engine.numbers import Interval, merged
from shaftfit.engine.outcomes import VALID
from shaftfit.engine.reasons import Explainer, Standing
from shaftfit.engine.screening import Screening
from shaftfit.model.design import Choices, Design


class _Scene(NamedTuple):
    """One design as the request leaves it."""

    design: Design
    lacking: list[str]
    screening: Screening | None
    """None where two or more choices rule the design out, so that no single change helps."""


class _Shelf(NamedTuple):
    """One choice within one design."""

    name: str
    values: Mapping[str, set[int]]
    scene: _Scene
    agreeing: set[int]
    """The variants that agree with the other choices."""
    valid: set[int]
    """Those of them that are valid."""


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

    alive = any(screening.alive & among for screening, among in chosen)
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
        checkers = [engine.checker(listed, request.choices)]
        if checkers[0].design is not listed:
            checkers.append(engine.checker(listed, {}))
        for each in checkers:
            design, missing = each.design, lacking(listed, request.choices)
            screening = None
            if missing in ([], ["family"], ["design"]):
                # Only the family or design is in question here: the other choices must all hold.
                among = design.matching(request.choices) if missing else design.everything
                screening = each.screen(each.program.prepare(request.duty), request.numbers, among)
            yield _Scene(design, missing, screening)


def _options(scenes: list[_Scene], request: Request) -> dict[str, list[Option]]:
    shelves = list(_shelves(scenes, request.choices))
    states: dict[str, dict[str, Option]] = {"family": {}, "design": {}}
    for name, values, _, _, valid in shelves:
        found = states.setdefault(name, {})
        for value in values.keys() - found.keys() if valid else ():
            if not valid.isdisjoint(values[value]):
                found[value] = _available(value)
    doubted: dict[tuple[str, str], list[Standing]] = {}
    for name, values, (design, _, screening), agreeing, _ in shelves:
        for value in values.keys() - states[name].keys():
            members = values[value]
            variants = members if agreeing is design.everything else members & agreeing
            doubted.setdefault((name, value), []).append((design, screening, members, variants))
    explainer = Explainer(request)
    for (name, value), standings in doubted.items():
        states[name][value] = explainer.option(name, value, standings)
    # Families and designs stay in the order of the files; other values go by their figures.
    order = {"family": [s.design.family for s in scenes], "design": [s.design.name for s in scenes]}
    return {
        name: [
            found[v] for v in sorted(found, key=order[name].index if name in order else _natural)
        ]
        for name, found in states.items()
    }


def _shelves(scenes: list[_Scene], choices: Choices) -> Iterator[_Shelf]:
    others = {name: {n: value for n, value in choices.items() if n != name} for name in choices}
    named = {"family", "design"} & choices.keys()
    # A family and a design that exclude each other must not hide the way back.
    if not any(named.isdisjoint(scene.lacking) for scene in scenes):
        named -= {"design"}
    for scene in scenes:
        design, missing, screening = scene
        for name, values in listed_values(design):
            beyond = missing and [other for other in missing if other != name]
            if name == "family" or named.isdisjoint(beyond):
                agreeing = set() if beyond else design.matching(others.get(name, choices))
                valid = screening.valid if screening else agreeing
                narrowed = valid if agreeing is design.everything else valid & agreeing
                yield _Shelf(name, values, scene, agreeing, narrowed)


@lru_cache(maxsize=4096)
def _natural(value: str) -> tuple[list[tuple[str, float]], str]:
    """So that SAE8 comes before SAE10."""
    pieces = re.findall(r"([^0-9]*)([0-9]+(?:\.[0-9]+)?|$)", value)
    return [(letters, float(figure or 0)) for letters, figure in pieces], value


@lru_cache(maxsize=4096)
def _available(value: str) -> Option:
    return Option(value=value, state="available", reasons=[])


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
