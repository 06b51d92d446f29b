"""The shipped catalogues with every size repeated 10 and 100 times under new names.

Each copy of a size has a rating of its own, so that variants do not simply share their answers.
"""

import csv
import random
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

import yaml

from benchmarks.timing import Row, duration, interleaved, print_rows
from shaftfit import Configurator
from shaftfit.model.files import shipped_data

FACTORS = (1, 10, 100)
SLACK = 1.25
"""How far a ratio may pass its bound before that counts as more than noise."""


def generate(folder: Path, factor: int) -> Path:
    for name in ("catalogs", "rules"):
        shutil.copytree(shipped_data() / name, folder / name)
    for table in folder.glob("catalogs/**/*.csv"):
        with table.open(newline="", encoding="utf-8") as file:
            rows = list(csv.DictReader(file))
        if "size" in rows[0]:
            with table.open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(rows[0]))
                writer.writeheader()
                writer.writerows(_copy(row, number) for row in rows for number in range(factor))
    # The copies' ratings and names no longer keep the printed ratios.
    for file in folder.glob("catalogs/**/tables.yaml"):
        declared = yaml.safe_load(file.read_bytes())
        for table in declared["tables"].values():
            table["invariants"] = []
        file.write_text(yaml.safe_dump(declared, sort_keys=False))
    return folder


def _copy(row: dict[str, str], number: int) -> dict[str, str]:
    copy = row | {"size": f"{row['size']}.{number:02}1"} if number else row
    if rating := row.get("tkn [Nm]"):
        copy = copy | {"tkn [Nm]": str(float(rating) + number / 100)}
    return copy


def run() -> list[Row]:
    chance = random.Random(0)

    def duty() -> dict[str, float]:
        return {"power": chance.uniform(5, 70), "speed": chance.uniform(1400, 1500)}

    def selecting(configurator: Configurator) -> Callable[[int], object]:
        return lambda _: [configurator.select(duty()) for _ in range(5)]

    def validating(configurator: Configurator) -> Callable[[int], object]:
        codes = (f"POLY-NORM 65 ADR d1=Ø{chance.uniform(20, 60):.2f} d2=Ø50" for _ in iter(int, 1))
        return lambda _: [configurator.validate(next(codes), duty()) for _ in range(500)]

    with tempfile.TemporaryDirectory() as scratch:
        folders = {f"{n}×": generate(Path(scratch, str(n)), n) for n in FACTORS}
        loading = {
            name: lambda _, at=folder: Configurator.load(at) for name, folder in folders.items()
        }
        rows = [_row("load", interleaved(loading, 3), 1, linear=True)]
        loaded = {name: Configurator.load(folder) for name, folder in folders.items()}
    for work, side, calls in (("`select`", selecting, 5), ("`validate`", validating, 500)):
        sides = {name: side(configurator) for name, configurator in loaded.items()}
        for warm_up in sides.values():
            warm_up(0)
        rows.append(_row(work, interleaved(sides, 9), calls, linear=side is selecting))
    return rows


def _row(work: str, seconds: dict[str, float], calls: int, linear: bool) -> Row:
    base, *larger = seconds.values()
    bounds = FACTORS[1:] if linear else (1, 1)
    return Row(
        f"Catalogues of 1×, 10× and 100× the variants: {work}",
        ", ".join(duration(taken / calls) for taken in seconds.values()),
        "at most linear" if linear else "flat",
        all(taken / base <= bound * SLACK for taken, bound in zip(larger, bounds, strict=True)),
    )


if __name__ == "__main__":
    print_rows(run())
