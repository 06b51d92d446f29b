"""Long order lists through the real command: time must be linear, and memory flat.

python -m benchmarks.order_lists [ROWS ROWS]
"""

import os
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

from benchmarks.timing import Row, duration, print_rows

SIZES = (100_000, 1_000_000)
MAX_MEGABYTES = 200
LINEAR = 1.25  # the long list's time for a row, over the short one's
FLAT = 1.1

# POLY-NORM AR sizes whose hubs take every bore from 30 to 40 mm, and none of 200 mm.
_COUPLINGS = (42, 48, 55, 60, 65)

# A child's peak starts at its parent's, so the command is started from a small process.
_MEASURE = """
import resource, subprocess, sys
code = subprocess.call(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def order_list(count: int) -> Iterator[str]:
    """Distinct codes, so that no cache helps. Every tenth has a bore that is too wide."""
    yield "Pos,Order code,Qty\n"
    for number in range(count):
        high, low = divmod(number, 1000)
        first, second = 30 + high / 100, (200 if number % 10 == 9 else 30) + low / 100
        size = _COUPLINGS[number // 10 % len(_COUPLINGS)]
        yield f"{number + 1},POLY-NORM {size} AR Ø{first:.2f} Ø{second:.2f},{number % 7 + 1}\n"


def measure(count: int) -> Cost:
    with TemporaryDirectory() as folder:
        orders, checked = Path(folder, "orders.csv"), Path(folder, "checked.csv")
        with orders.open("w", encoding="utf-8") as file:
            file.writelines(order_list(count))
        command = [sys.executable, "-m", "shaftfit", "validate", "--file", orders, "-o", checked]
        start = perf_counter()
        done = subprocess.run(
            [sys.executable, "-c", _MEASURE, *map(os.fspath, command)],
            capture_output=True,
            text=True,
        )
        seconds = perf_counter() - start
        if not checked.exists():
            raise RuntimeError(f"The command failed: {done.stderr}")
        with checked.open(encoding="utf-8") as file:
            next(file)
            verdicts = Counter(line.split(",", 4)[3] for line in file)
    if verdicts != Counter(valid=count - count // 10, invalid=count // 10):
        raise RuntimeError(f"The verdicts are wrong: {dict(verdicts)}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(seconds, int(done.stdout) * unit / 1e6)


def run(sizes: tuple[int, int] = SIZES) -> list[Row]:
    (few, many), (short, long) = sizes, map(measure, sizes)
    work = f"Order lists of {few:,} and {many:,} rows"
    slowing = (long.seconds / many) / (short.seconds / few)
    return [
        Row(
            f"{work}: time",
            f"{duration(short.seconds)} and {duration(long.seconds)}, {slowing:.2f}× for each row",
            f"linear: at most {LINEAR}× for each row",
            slowing <= LINEAR,
        ),
        Row(
            f"{work}: peak memory",
            f"{short.megabytes:.0f} MB and {long.megabytes:.0f} MB",
            f"flat, and under {MAX_MEGABYTES} MB",
            long.megabytes <= FLAT * short.megabytes and long.megabytes < MAX_MEGABYTES,
        ),
    ]


if __name__ == "__main__":
    print_rows(run((int(sys.argv[1]), int(sys.argv[2])) if sys.argv[1:] else SIZES))
