"""A table of figures: typed columns, a key, and look-ups."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from io import BytesIO

from shaftfit.language.blanks import NO_FIGURE, Blank, Cell
from shaftfit.language.kinds import FLAG, TEXT, Kind
from shaftfit.language.syntax import MAX_FIGURE, NAME, RESERVED
from shaftfit.language.units import YES_NO, displayed
from shaftfit.language.wording import did_you_mean, exact, quoted
from shaftfit.lazy import lazy
from shaftfit.model.formats import TableEntry
from shaftfit.model.problems import Place, Problems, fault
from shaftfit.sheets import Sheet, SheetError, open_sheet, split_header

Row = tuple[Cell, ...]

FLAGS = {"yes": True, "true": True, "y": True, "1": True}
FLAGS |= {"no": False, "false": False, "n": False, "0": False}


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    entry: TableEntry
    declared: Place
    file: str
    kinds: Mapping[str, Kind]
    """The columns, in order."""
    rows: tuple[Row, ...]
    lines: tuple[int, ...]

    @property
    def key(self) -> list[str]:
        return self.entry.key

    def records(self) -> Iterator[dict[str, Cell]]:
        return (dict(zip(self.kinds, row, strict=True)) for row in self.rows)

    @lazy
    def cell(self) -> Callable[..., Cell]:
        """The cell at a column and a key. Every variant of a design tends to ask for the same."""
        return lru_cache(maxsize=512)(self._cell)

    def _cell(self, column: str, *key: Cell) -> Cell:
        for part in key:
            if type(part) is Blank:
                return part
        if not self.entry.steps_up:
            row = self._by_key.get(key)
            return NO_FIGURE if row is None else row[self._positions[column]]
        figure = key[-1]
        assert isinstance(figure, float)
        for step, row in self._steps.get(key[:-1], ()):
            if figure <= step or math.isclose(figure, step):
                return row[self._positions[column]]
        return NO_FIGURE

    def key_of(self, row: Row) -> Row:
        return tuple([row[self._positions[column]] for column in self.entry.key])

    @lazy
    def _positions(self) -> dict[str, int]:
        return {column: position for position, column in enumerate(self.kinds)}

    @lazy
    def _by_key(self) -> dict[Row, Row]:
        return {self.key_of(row): row for row in self.rows}

    @lazy
    def _steps(self) -> dict[Row, list[tuple[float, Row]]]:
        steps: dict[Row, list[tuple[float, Row]]] = {}
        for (*rest, step), row in self._by_key.items():
            if isinstance(step, float):
                steps.setdefault(tuple(rest), []).append((step, row))
        return {key: sorted(rows, key=lambda pair: pair[0]) for key, rows in steps.items()}


def open_table(entry: TableEntry, file: str, content: bytes) -> Sheet:
    def is_header(cells: list[str]) -> bool:
        return set(entry.key) <= {split_header(cell)[0] for cell in cells}

    return open_sheet(BytesIO(content), name=file, is_header=is_header)


def read_table(
    name: str, entry: TableEntry, declared: Place, file: str, content: bytes, problems: Problems
) -> Table:
    rows, lines = [], []
    try:
        with open_table(entry, file, content) as sheet:
            kinds = _columns(sheet.header, entry, Place(file, sheet.header_line))
            reader = _CellReader(sheet, kinds, problems)
            for row in sheet.rows:
                place = Place(file, row.line)
                if row.problem or len(row.cells) > len(kinds):
                    extra = "The row has more cells than the header. Is a decimal comma unquoted?"
                    problems.add(place, row.problem or extra)
                    continue
                rows.append(reader.row(row.cells, place))
                lines.append(row.line)
    except SheetError as error:
        raise fault(Place(file, error.line or 1), str(error)) from None
    table = Table(name, entry, declared, file, kinds, tuple(rows), tuple(lines))
    _check_keys(table, problems)
    return table


def _columns(header: list[str], entry: TableEntry, place: Place) -> dict[str, Kind]:
    kinds: dict[str, Kind] = {}
    for position, cell in enumerate(header, 1):
        name, unit = split_header(cell)
        if not NAME.fullmatch(name):
            raise fault(
                place, f"Column {position} needs a name such as 'tkn [Nm]': {quoted(cell)}."
            )
        if name in RESERVED:
            raise fault(place, f"'{name}' is a reserved word. Give the column another name.")
        if name in kinds:
            raise fault(place, f"There are two columns named '{name}'.")
        if unit is None or unit.lower() == YES_NO:
            kinds[name] = TEXT if unit is None else FLAG
        else:
            kinds[name] = Kind("a number", displayed(unit))
    for column in entry.key:
        if column not in kinds:
            raise fault(
                place, f"The key column '{column}' is missing.{did_you_mean(column, kinds)}"
            )
    if entry.steps_up and kinds[entry.key[-1]].unit is None:
        raise fault(place, f"'{entry.key[-1]}' steps up, so it needs a unit in brackets.")
    return kinds


class _CellReader:
    def __init__(self, sheet: Sheet, kinds: Mapping[str, Kind], problems: Problems) -> None:
        self.sheet, self.problems = sheet, problems
        # Tables repeat their figures: read each once per column, and share it between rows.
        self.columns = [(name, kind, dict[str, Cell]()) for name, kind in kinds.items()]

    def row(self, cells: list[str], place: Place) -> Row:
        row = []
        for column, (text, (name, kind, seen)) in enumerate(zip(cells, self.columns, strict=True)):
            if (cell := seen.get(text)) is None:
                try:
                    cell = seen[text] = self._cell(text, kind, place.line, column)
                except SheetError as error:
                    self.problems.add(place, f"Column '{name}': {error}")
                    # Loading goes on to find more faults, and text would crash a comparison.
                    cell = float("nan")
            row.append(cell)
        return tuple(row)

    def _cell(self, text: str, kind: Kind, line: int, column: int) -> Cell:
        if not text:
            return NO_FIGURE
        if kind is TEXT:
            # A spreadsheet with decimal commas saves the size 11.5 as 11,5.
            return text.replace(",", ".") if re.fullmatch(r"\d+,\d+", text) else text
        if kind is FLAG:
            if text.lower() not in FLAGS:
                raise SheetError(f"{quoted(text)} is neither yes nor no.")
            return FLAGS[text.lower()]
        if abs(number := float(self.sheet.number(text, line=line, column=column))) > MAX_FIGURE:
            raise SheetError(f"{quoted(text)} is over {MAX_FIGURE:g}.")
        return number


def _check_keys(table: Table, problems: Problems) -> None:
    first_lines: dict[Row, int] = {}
    for row, line in zip(table.rows, table.lines, strict=True):
        key = table.key_of(row)
        if any(cell is NO_FIGURE for cell in key):
            message = f"Every row needs its {' and '.join(table.key)}. Fill in merged cells."
            problems.add(Place(table.file, line), message)
        elif (first := first_lines.setdefault(key, line)) != line:
            cells = (exact(cell) if isinstance(cell, float) else cell for cell in key)
            named = ", ".join(f"{name} {cell}" for name, cell in zip(table.key, cells, strict=True))
            problems.add(Place(table.file, line), f"Line {first} already has {named}.")
