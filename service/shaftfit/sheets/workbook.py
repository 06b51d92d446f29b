"""Reads XLSX workbooks, through openpyxl."""

import datetime
import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from itertools import chain, islice, repeat
from typing import Any, BinaryIO

from openpyxl import load_workbook

from .archive import Survey, survey_archive
from .formats import with_shown_words
from .header import recognised_header
from .limits import HEADER_ROWS, MAX_LINE_LENGTH, MAX_XLSX_ROWS, SAMPLE_ROWS
from .numbers import reads_two_ways
from .records import Dialect, HeaderTest, Row, SheetError, cell_name, tidy_row

_LEADING_FIGURE = re.compile(r"\s*([-+−–‒－＋]?[\d.,．，]+)")
_LITERALS = re.compile(r'"[^"]*"|\\.')


class WorkbookFile:
    """The rows of the first visible worksheet that has the header, or else a table."""

    dialect = Dialect(format="xlsx")

    def __init__(self, stream: BinaryIO, stack: ExitStack, is_header: HeaderTest | None) -> None:
        # Numeric cells are exact. Only text cells can be ambiguous, or show the user's locale.
        self.typed_figures: set[str] = set()
        self.typed_sample: list[dict[int, str]] = []
        # By line and column. Only the latest rows are kept, so that long sheets still stream.
        self.shown: dict[int, dict[int, str]] = {}
        self._unread: list[str] = []
        self._line = 0
        self._stream, self._stack = stream, stack
        with _refusing_damage():
            self._surveys = survey_archive(stream)
            sheets = [s for s in self._load(results=True) if s.sheet_state == "visible"]
            self._totals = {sheet.title: sheet.max_row for sheet in sheets}
            self._sheet = sheets[0] if len(sheets) == 1 else self._choose(sheets, is_header)

    @property
    def warnings(self) -> list[str]:
        if not self._unread:
            return []
        names = ", ".join(map(repr, self._unread))
        return [
            f"Only the worksheet {self._sheet.title!r} is read, not {names}. "
            "Move any rows that should count onto it."
        ]

    def progress(self) -> tuple[int, int | None]:
        total = self._totals[self._sheet.title]
        return self._line, total if total and total >= self._line else None

    def rows(self) -> Iterator[Row]:
        with _refusing_damage():
            self.typed_figures.clear()
            self.typed_sample.clear()
            self.shown.clear()
            survey = self._surveys.get(self._sheet._worksheet_path, Survey(has_formulas=True))
            formulas = None
            if survey.has_formulas:
                # openpyxl gives either results or formulas, and no result looks like no cell.
                title = self._sheet.title
                formulas = next(s for s in self._load(results=False) if s.title == title)
            yield from self._rows(self._sheet, formulas, survey.merged)

    def _load(self, *, results: bool) -> list[Any]:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = load_workbook(self._stream, read_only=True, data_only=results, keep_links=False)
        self._stack.callback(book.close)
        return list(book.worksheets)

    def _choose(self, sheets: list[Any], is_header: HeaderTest | None) -> Any:
        ranks = []
        for sheet in sheets:
            start = list(islice(self._rows(sheet, None, {}), HEADER_ROWS))
            # A cover sheet has a few lines of text, but no rows of several cells.
            is_table = sum(len(row.cells) - row.cells.count("") > 1 for row in start) > 1
            ranks.append((recognised_header(start, is_header) is not None, is_table, bool(start)))
        chosen = sheets[ranks.index(max(ranks))]
        filled = (sheet for sheet, (*_, has_rows) in zip(sheets, ranks, strict=True) if has_rows)
        self._unread = [sheet.title for sheet in filled if sheet is not chosen]
        return chosen

    def _rows(
        self, sheet: Any, formulas: Any, merged: dict[int, list[tuple[int, int]]]
    ) -> Iterator[Row]:
        sources: Iterator[Any] = repeat(())
        sheet.reset_dimensions()  # some exports state a size that would cut rows off
        if formulas:
            formulas.reset_dimensions()
            sources = chain(formulas.iter_rows(), sources)
        spans: dict[int, tuple[int, str, str | None]] = {}
        for line, (cells, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
            if line > MAX_XLSX_ROWS:
                raise SheetError(f"The sheet has over {MAX_XLSX_ROWS:,} rows. Save it as CSV.")
            self._line = line
            texts = ["" if cell.value is None else self._text(cell) for cell in cells]
            problem = _problem(line, cells, source, texts)
            if len(self.typed_sample) < SAMPLE_ROWS and any(texts):
                typed = (i for i, cell in enumerate(cells) if isinstance(cell.value, str))
                self.typed_sample.append({i: texts[i].strip() for i in typed})
            shown = _shown(cells, texts)
            # A cell merged downwards stands for each of its rows, but is stored in the first.
            for index, last in merged.get(line, ()):
                if index < len(texts):
                    spans[index] = last, texts[index], shown.get(index)
            if spans and any(texts):
                spans = {index: span for index, span in spans.items() if span[0] >= line}
                for index, (_, text, worded) in spans.items():
                    texts += [""] * (index + 1 - len(texts))
                    texts[index] = text
                    shown |= {index: worded} if worded else {}
            if shown:
                self.shown[line] = shown
                if len(self.shown) > SAMPLE_ROWS:
                    del self.shown[next(iter(self.shown))]
            if row := tidy_row(line, texts, problem):
                yield row

    def _text(self, cell: Any) -> str:
        value = cell.value
        if isinstance(value, str):
            # The figure in "1.250 Nm" is as doubtful as one that stands alone.
            if (figure := _LEADING_FIGURE.match(value)) and reads_two_ways(figure[1]):
                self.typed_figures.add(figure[1])
            return value.replace("_x000D_", "")
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, int | float):
            # Fifteen digits are what a spreadsheet shows; the rest is binary noise.
            number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
            if "%" in cell.number_format and "%" in _LITERALS.sub("", cell.number_format):
                return f"{number.scaleb(2):f}%"
            return f"{number:f}"
        if isinstance(value, datetime.datetime) and value.time() == datetime.time():
            value = value.date()
        return str(value)


def _shown(cells: Any, texts: list[str]) -> dict[int, str]:
    """The numeric cells whose format adds words."""
    return {
        index: worded
        for index, cell in enumerate(cells)
        if type(cell.value) in (int, float)
        and cell.number_format != "General"
        and not texts[index].endswith("%")
        and (worded := with_shown_words(Decimal(texts[index]), cell.number_format))
    }


def _problem(line: int, cells: Any, source: Any, texts: list[str]) -> str | None:
    if sum(map(len, texts)) > MAX_LINE_LENGTH:
        texts[:] = [text[:200] for text in texts]
        return f"The row is longer than {MAX_LINE_LENGTH:,} characters. Shorten it."
    problem = None
    for index, cell in enumerate(cells):
        if cell.data_type == "e":
            problem = problem or (
                f"Cell {cell_name(line, index)} holds the error {cell.value}. "
                "Repair its formula or type the value."
            )
        # A formula whose result is empty text has no value either, but has the type "str".
        no_result = cell.value is None and cell.data_type != "str"
        if no_result and source and source[index].data_type == "f":
            formula = source[index].value
            texts[index] = formula if isinstance(formula, str) else "="
            problem = problem or (
                f"Cell {cell_name(line, index)} holds a formula without its result. "
                "Open the file in a spreadsheet program and save it again."
            )
    return problem


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (SheetError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise SheetError(
            "The workbook is damaged or incomplete. Open it in a spreadsheet program "
            "and save it again."
        ) from error
