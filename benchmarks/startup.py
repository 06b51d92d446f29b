"""One `shaftfit validate` from a cold start, against importing FastAPI. Both are new processes."""

import subprocess
import sys

from benchmarks.timing import Row, duration, interleaved, print_rows

TARGET = 1.5


def run() -> list[Row]:
    def python(*arguments: str) -> None:
        subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)

    def validate(number: int) -> None:
        python("-m", "shaftfit", "validate", f"POLY-NORM 65 ADR d1=Ø{30 + number} d2=Ø60")

    validate(0)
    seconds = interleaved(
        {"ours": validate, "fastapi": lambda _: python("-c", "import fastapi")}, 15
    )
    ratio = seconds["ours"] / seconds["fastapi"]
    measured = f"{ratio:.2f}× ({duration(seconds['ours'])} against {duration(seconds['fastapi'])})"
    target = f"at most {TARGET}× `import fastapi`"
    return [Row("`shaftfit validate CODE`, cold", measured, target, ratio <= TARGET)]


if __name__ == "__main__":
    print_rows(run())
