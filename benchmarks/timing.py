"""What the benchmarks share: a row of the report, and timing that survives a noisy machine."""

import gc
from collections.abc import Callable, Iterable, Mapping
from statistics import median
from time import perf_counter
from typing import NamedTuple


class Row(NamedTuple):
    work: str
    measured: str
    target: str
    met: bool


def interleaved(sides: Mapping[str, Callable[[int], object]], rounds: int) -> dict[str, float]:
    """The median seconds that each side takes for a round.

    The sides take turns, and a different one starts each round, so that a slow spell of the
    machine falls on all alike. Each is called with the round's number, by which it picks inputs
    that it has not seen. Warm the sides up beforehand.
    """
    names = list(sides)
    seconds: dict[str, list[float]] = {name: [] for name in names}
    for number in range(rounds):
        first = number % len(names)
        for name in names[first:] + names[:first]:
            # No side pays for collecting what another left behind.
            gc.collect()
            start = perf_counter()
            sides[name](number)
            seconds[name].append(perf_counter() - start)
    return {name: median(taken) for name, taken in seconds.items()}


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.1f} {unit}"
    return f"{seconds * 1e6:.1f} µs"


def print_rows(rows: Iterable[Row]) -> None:
    """Print a Markdown table, each row as soon as it is measured."""
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    for work, measured, target, met in rows:
        print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |", flush=True)
