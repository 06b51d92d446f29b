"""What is wrong with a data file or a request, and where."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from shaftfit.language.syntax import ExpressionError


class Place(NamedTuple):
    file: str
    """Relative to the data folder, with forward slashes."""
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Problem(NamedTuple):
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class DataError(ValueError):
    """The catalogues or rules cannot be loaded. `problems` lists each fault by file and line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RequestError(ValueError):
    """A duty, choice or argument cannot be used. `field` names it, such as `duty.speed`."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"


class Problems(list[Problem]):
    """Collects faults, so that one load reports all that it can find."""

    def add(self, place: Place, message: str) -> None:
        self.append(Problem(place, message))

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        """Record a fault that the block raises, and carry on after the block."""
        try:
            yield
        except ExpressionError as error:
            self.add(place, str(error))
        except DataError as error:
            self.extend(error.problems)


def fault(place: Place, message: str) -> DataError:
    return DataError([Problem(place, message)])
