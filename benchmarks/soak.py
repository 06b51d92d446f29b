"""A bounded load run with reloads and a killed worker: `python -m benchmarks.soak [SECONDS]`.

Two workers serve a copy of the shipped data. One bore limit is edited back and forth, with a
broken edit in between, during which a worker is killed. Every answer must equal what the library
gives for the revision that the answer names. It needs Linux, to read the workers' memory.
"""

import json
import os
import re
import shutil
import signal
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from http.client import HTTPConnection, HTTPException
from itertools import count
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from threading import Event
from typing import Any

from benchmarks.servers import HOST, launched
from benchmarks.timing import Row, print_rows
from shaftfit import Configurator
from shaftfit.model.files import shipped_data

SECONDS = 120
CLIENTS = 4
MAX_GROWTH = 0.05
TABLE = "catalogs/ktr-zh/poly-norm/azr.csv"
ROW = "\n65,{0},{0},"
PRICES = shipped_data() / "examples/example-prices.csv"
LIMITS = ("70", "72")


class Load:
    """The clients, and their tally."""

    def __init__(self, port: int, editions: dict[str, Configurator]) -> None:
        self.port, self.editions, self.stop = port, editions, Event()

    def client(self, seed: int) -> Counter[str]:
        random, tally = Random(seed), Counter[str]()
        while not self.stop.is_set():
            # New connections reach the other worker, and the one that replaces the killed one.
            with closing(HTTPConnection(HOST, self.port, timeout=60)) as connection:
                try:
                    for _ in range(20):
                        tally[self._ask(connection, random)] += 1
                except (OSError, HTTPException):
                    tally["cut off"] += 1
        return tally

    def _ask(self, connection: HTTPConnection, random: Random) -> str:
        path, method, arguments = _question(random)
        pin = random.choice([None, None, None, *self.editions])
        connection.request("POST", path, json.dumps(arguments | {"revision": pin}))
        response = connection.getresponse()
        text = response.read().decode()
        if response.status == 409 and pin and pin not in text:
            return "refused"
        revisions = set(re.findall(r'"revision":"(\w+)"', text))
        if len(revisions) > 1:
            return "mixed"
        if response.status != 200 or not revisions <= ({pin} if pin else self.editions.keys()):
            return "wrong"
        expected = getattr(self.editions[revisions.pop()], method)(**arguments)
        return "right" if text == expected.model_dump_json() else "wrong"


def _question(random: Random) -> tuple[str, str, dict[str, Any]]:
    """The edited limit decides most of these, so an answer from the other revision shows."""
    duty = {"power": round(random.uniform(20, 70), 3), "speed": 1480}
    codes = [f"POLY-NORM 65 AZR 140 65/{random.randint(70, 73)}" for _ in range(20)]
    kind = random.random()
    if kind < 0.9:
        return "/v1/validate", "validate", {"code": codes[0], "duty": duty}
    if kind < 0.94:
        lines = [{"code": code, "duty": duty} for code in codes]
        return "/v1/validate/batch", "validate_many", {"lines": lines}
    method = "select" if kind < 0.97 else "options"
    shafts = {"driver_shaft": 65, "load_shaft": 71}
    return f"/v1/{method}", method, {"duty": duty | shafts, "choices": {"design": "AZR"}}


def _get(port: int, path: str) -> str:
    with closing(HTTPConnection(HOST, port, timeout=60)) as connection:
        connection.request("GET", path)
        return connection.getresponse().read().decode()


def _wait_for(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            raise RuntimeError("The service did not follow an edit, or replace its worker.")
        time.sleep(0.2)


def _workers(log: Path) -> list[int]:
    return [int(pid) for pid in re.findall(r'"pid":(\d+),"message":"Worker st', log.read_text())]


def _megabytes(pid: int) -> float:
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGESIZE") / 1e6


def _disturb(
    port: int, log: Path, edit: Callable[[str], None], revisions: list[str], seconds: float
) -> Iterator[float]:
    """Yields the memory of the worker that is spared, after each reload."""

    def healthy(**wanted: str) -> bool:
        return all(wanted.items() <= json.loads(_get(port, "/healthz")).items() for _ in range(10))

    _wait_for(lambda: len(_workers(log)) == 2)
    spared, victim = _workers(log)
    deadline = time.monotonic() + seconds
    for reload in count(1):
        if reload == 3:
            edit("seventy")
            _wait_for(lambda: healthy(status="degraded"))
            os.kill(victim, signal.SIGKILL)
            _wait_for(lambda: len(_workers(log)) == 3)
        edit(LIMITS[reload % 2])
        _wait_for(partial(healthy, status="ok", revision=revisions[reload % 2]))
        time.sleep(1)
        yield _megabytes(spared)
        if reload >= 9 and time.monotonic() > deadline:
            return


def run(seconds: float = SECONDS) -> list[Row]:
    with TemporaryDirectory() as folder:
        data, log = Path(folder), Path(folder) / "log"
        for name in ("catalogs", "rules"):
            shutil.copytree(shipped_data() / name, data / name)
        table = (data / TABLE).read_text()

        def edit(limit: str) -> None:
            (data / TABLE).write_text(table.replace(ROW.format(LIMITS[0]), ROW.format(limit)))

        editions = {}
        for limit in reversed(LIMITS):
            edit(limit)
            edition = Configurator.load(data)
            editions[edition.revision] = edition
        flags = ["--data", data, "--prices", PRICES, "--watch", "--workers", 2]
        with (
            launched("shaftfit", "serve", *flags, log=log) as server,
            ThreadPoolExecutor(CLIENTS) as pool,
        ):
            load = Load(server.port, editions)
            tallies = pool.map(load.client, range(CLIENTS))
            try:
                memory = list(_disturb(server.port, log, edit, [*reversed(editions)], seconds))
            finally:
                load.stop.set()
            tally = sum(tallies, Counter[str]())
            metrics = _get(server.port, "/metrics")
    counted = re.findall(r'^shaftfit_requests_total\{route="/v1/.* (\S+)$', metrics, re.MULTILINE)
    return list(_rows(tally, memory, int(sum(map(float, counted)))))


def _rows(tally: Counter[str], memory: list[float], counted: int) -> Iterator[Row]:
    lost = tally.pop("cut off", 0)
    answers = tally.total()
    yield Row(
        f"{answers:,} answers over {len(memory)} reloads, a broken edit and a killed worker",
        f"{tally['wrong']} wrong, {tally['mixed']} mixed, {tally['refused']:,} pinned and refused",
        "none wrong or mixed",
        tally["right"] > 0 and not tally["wrong"] + tally["mixed"],
    )
    yield Row("Requests cut off", str(lost), f"at most the {CLIENTS} under way", lost <= CLIENTS)
    yield Row(
        "Requests in `/metrics`",
        f"{counted:,}",
        "as the clients counted, but for those cut off",
        abs(counted - answers) <= lost,
    )
    # The first reloads make the room in which two models stand side by side.
    third = len(memory) // 3
    before, after = median(memory[third : 2 * third]), median(memory[-third:])
    yield Row(
        "A worker's memory, middle and last third",
        f"{before:.0f} MB, {after:.0f} MB",
        f"within {MAX_GROWTH:.0%}",
        after <= before * (1 + MAX_GROWTH),
    )


if __name__ == "__main__":
    print_rows(rows := run(*map(float, sys.argv[1:2])))
    sys.exit(not all(row.met for row in rows))
