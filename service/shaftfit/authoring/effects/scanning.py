"""Find the figures between which a function of one input changes its result."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

_POSITIVE = [factor * 10.0**power for power in range(-2, 8) for factor in (1, 3)]
_GRID = [-100.0, -30.0, -10.0, 0.0, *_POSITIVE]
_PRECISION = 1e-7


def telling_figures(
    result: Callable[[float], object], allowed: Callable[[float], bool], start: float | None
) -> Iterator[float]:
    """A round figure from each stretch over which the result stays the same."""
    grid = sorted(filter(allowed, {*_GRID, *([] if start is None else [start])}))
    points = [(figure, result(figure)) for figure in grid]
    edges = [edge for low, high in pairwise(points) for edge in _edges(result, low, high)]
    if edges:
        ends = [grid[0], *(end for edge in edges for end in edge), grid[-1]]
        stretches = list(zip(ends[::2], ends[1::2], strict=True))
        # The stretch between an old and a new limit lies inside; the outer two are open-ended.
        yield from (_roundest(low, high) for low, high in stretches[1:-1])
        first, last = stretches[0][1], stretches[-1][0]
        yield _roundest(max(grid[0], first - abs(first) / 4 - 1e-3), first)
        yield _roundest(last, min(grid[-1], last + abs(last) / 4 + 1e-3))


def _edges(
    result: Callable[[float], object], low: tuple[float, object], high: tuple[float, object]
) -> Iterator[tuple[float, float]]:
    if low[1] == high[1]:
        return
    if math.isclose(low[0], high[0], rel_tol=_PRECISION, abs_tol=_PRECISION):
        yield low[0], high[0]
        return
    middle = (low[0] + high[0]) / 2
    halfway = middle, result(middle)
    yield from _edges(result, low, halfway)
    yield from _edges(result, halfway, high)


def _roundest(low: float, high: float) -> float:
    middle = (low + high) / 2
    rounded = (round(middle, digits) + 0.0 for digits in range(-7, 7))
    return next((figure for figure in rounded if low <= figure <= high), middle)
