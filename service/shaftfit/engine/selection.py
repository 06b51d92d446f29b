"""The couplings that suit a drive, ranked."""

from collections.abc import Iterator
from typing import NamedTuple

from shaftfit.engine.answers import Selection, SmallerSize
from shaftfit.engine.candidates import candidate, objections
from shaftfit.engine.conflicts import find_conflict
from shaftfit.engine.core import Engine, Request
from shaftfit.engine.outcomes import ON_REQUEST, VALID
from shaftfit.engine.screening import Screening


class _Pick(NamedTuple):
    level: int
    rating: float
    plainness: int
    position: int
    screening: Screening


def select(engine: Engine, request: Request, all_sizes: bool, limit: int, offset: int) -> Selection:
    picks = [
        _pick(engine, screening, position)
        for screening in _offered(engine, request, all_sizes)
        for position in _positions(screening, all_sizes)
    ]
    picks.sort(key=lambda pick: pick[:3])

    def possible(other: Request) -> bool:
        return any(screening.alive for screening in _offered(engine, other, False))

    return Selection(
        candidates=[
            candidate(pick.screening, pick.position, _next_smaller(pick, request))
            for pick in picks[offset : offset + limit]
        ],
        total=len(picks),
        conflict=None if picks else find_conflict(engine, request, possible),
        revision=engine.model.revision,
    )


def _offered(engine: Engine, request: Request, all_sizes: bool) -> Iterator[Screening]:
    for checker in engine.checkers(request):
        design = checker.design
        design_chosen = design.entry.offer and request.choices.keys() & design.entry.offer.or_chosen
        if (design_chosen or checker.program.offered(request.duty)) and (
            among := design.matching(request.choices)
        ):
            stage = checker.program.prepare(request.duty)
            yield checker.screen(stage, request.numbers, among, all_sizes)


def _positions(screening: Screening, all_sizes: bool) -> Iterator[int]:
    """The best variant of the smallest size that suits, or of each."""
    design = screening.checker.design
    if all_sizes:
        groups = list(design.members["size"].values())
    elif best := screening.valid or screening.alive:
        groups = [design.same_size(min(best))]
    else:
        return
    for members in groups:
        if suitable := members & screening.valid or members & screening.alive:
            yield min(design.preferred(suitable))


def _pick(engine: Engine, screening: Screening, position: int) -> _Pick:
    design = screening.checker.design
    level = VALID if position in screening.valid else ON_REQUEST
    rating = engine.rating(design, design.variants[position])
    return _Pick(level, rating, design.plainness, position, screening)


def _next_smaller(pick: _Pick, request: Request) -> SmallerSize | None:
    screening, design = pick.screening, pick.screening.checker.design
    first = min(design.same_size(pick.position))
    if not first:
        return None
    size = design.value(design.variants[first - 1], "size")
    # The smaller size at its best: the variant that got furthest through the rules.
    among = design.preferred(design.matching(request.choices | {"size": size}))
    stages = [screening.alive, *(objection.variants for objection in screening.objections[::-1])]
    best = next(filter(None, (among & variants for variants in stages)), None)
    findings = objections(screening, min(best)) if best else []
    return SmallerSize(size=size, findings=findings) if findings else None
