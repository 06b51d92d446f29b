"""Load and check the folder as it is or would be, always on a temporary copy."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from shaftfit.authoring.checking import check_folder
from shaftfit.authoring.examples import run_examples
from shaftfit.configurator import Configurator
from shaftfit.lazy import lazy
from shaftfit.model.problems import DataError, Problem, RequestError
from shaftfit.workbench.folder import AREAS, Files


class Findings(NamedTuple):
    problems: list[Problem]
    failed_examples: list[Problem]


class State:
    """One set of file contents. It has a `configurator` if they load."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self.configurator: Configurator | None = None
        self._faults: list[Problem] = []
        self._checking = threading.Lock()
        with self._copy() as root:
            try:
                self.configurator = Configurator.load(root)
            except DataError as error:
                self._faults = error.problems

    def findings(self, thorough: bool) -> Findings:
        """Unless `thorough`, only what is quick to find: load faults and broken invariants."""
        if thorough:
            with self._checking:  # a save joins the check that is under way
                return self._thorough_findings
        return Findings(self._faults, [])

    @lazy
    def _thorough_findings(self) -> Findings:
        failures = run_examples(self.configurator._engine).failures if self.configurator else []
        with self._copy() as root:
            return Findings(check_folder(root), failures)

    @contextmanager
    def _copy(self) -> Iterator[Path]:
        with TemporaryDirectory(prefix="shaftfit-") as name:
            root = Path(name)
            for area in AREAS:
                (root / area).mkdir()
            for path, content in self.files.items():
                try:
                    (root / path).parent.mkdir(parents=True, exist_ok=True)
                    (root / path).write_bytes(content)
                except OSError as error:
                    raise RequestError(path, f"It cannot be written: {error.strerror}.") from None
            yield root


class States:
    """Remembers the last few, since the page asks several questions about each."""

    def __init__(self) -> None:
        self._loading = threading.Lock()
        self._load = lru_cache(maxsize=4)(lambda items: State(dict(items)))

    def of(self, files: Files) -> State:
        with self._loading:
            return self._load(tuple(sorted(files.items())))
