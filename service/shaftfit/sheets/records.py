"""What the readers and the writer have in common."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from .limits import MAX_COLUMNS

HeaderTest = Callable[[list[str]], bool]

# Text pasted from web pages and PDFs brings blanks that `str.strip` leaves.
_BLANKS = " \t\n\r\v\f\x1a\xa0\u2002\u2003\u2007\u2009\u200b\u200e\u200f\u202f\u2060\u3000\ufeff"


class SheetError(ValueError):
    """A file or a cell cannot be used. `line` is its row, counted from 1, where there is one."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


class Row(NamedTuple):
    """One row. With a `problem`, `cells` is only the best reading and must not be trusted."""

    line: int
    cells: list[str]
    problem: str | None = None


class Dialect(NamedTuple):
    """How a file was saved, so that an answer can be saved the same way."""

    format: Literal["csv", "xlsx"] = "csv"
    encoding: str = "utf-8"
    bom: bool = False
    delimiter: str = ","
    decimal: str = "."
    newline: str = "\n"
    sep_line: bool = False


def tidy_row(line: int, cells: list[str], problem: str | None = None) -> Row | None:
    """Trim the cells, make no-break spaces plain and drop empty cells at the end.

    An empty row gives None.
    """
    cells = [cell.strip(_BLANKS).replace("\xa0", " ") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) > MAX_COLUMNS:
        del cells[MAX_COLUMNS:]
        problem = f"The row has more than {MAX_COLUMNS:,} columns. Delete those not needed."
    return Row(line, cells, problem) if cells or problem else None


def cell_name(line: int, index: int) -> str:
    """A cell as spreadsheets name it: line 7 and index 2 give C7."""
    letters = ""
    index += 1
    while index:
        index, letter = divmod(index - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{line}"
