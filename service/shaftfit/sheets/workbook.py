"""Reads XLSX workbooks, through openpyxl."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from decimal import Decimal
from itertools import chain, islice, repeat
from typing import Any, BinaryIO

from .header import recognised_header
from .limits import (
    CHUNK_BYTES,
    HEADER_ROWS,
    MAX_LINE_LENGTH,
    MAX_UNPACKED_BYTES,
    MAX_UNPACKED_PART_BYTES,
    MAX_XLSX_ROWS,
)
from .numbers import reads_two_ways
from .records import Dialect, HeaderTest, Row, SheetError, cell_name, tidy_row
from .source import SAVE_AS

_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_LITERALS = re.compile(r'"[^"]*"|\\.')


class WorkbookFile:
    """The rows of the first visible worksheet that has the header, or else that has any."""

    dialect = Dialect(format="xlsx")

    def __init__(self, stream: BinaryIO, stack: ExitStack, is_header: HeaderTest | None) -> None:
        self.typed_figures: set[str] = set()  # text cells such as 1.250, unlike numeric ones
        self._line = 0
        self._stream, self._stack = stream, stack
        with _refusing_damage():
            _check_archive(stream)
            sheets = [s for s in self._load(results=True) if s.sheet_state == "visible"]
            self._totals = {sheet.title: sheet.max_row for sheet in sheets}
            self._sheet = sheets[0] if len(sheets) == 1 else self._choose(sheets, is_header)

    def progress(self) -> tuple[int, int | None]:
        total = self._totals[self._sheet.title]
        return self._line, total if total and total >= self._line else None

    def rows(self) -> Iterator[Row]:
        with _refusing_damage():
            has_formulas, merged = _survey(self._sheet)
            formulas = None
            if has_formulas:
                # openpyxl gives either results or formulas, and no result looks like no cell.
                title = self._sheet.title
                formulas = next(s for s in self._load(results=False) if s.title == title)
            yield from self._rows(self._sheet, formulas, merged)

    def _load(self, *, results: bool) -> list[Any]:
        from openpyxl import load_workbook

        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = load_workbook(self._stream, read_only=True, data_only=results, keep_links=False)
        self._stack.callback(book.close)
        return list(book.worksheets)

    def _choose(self, sheets: list[Any], is_header: HeaderTest | None) -> Any:
        filled = []
        for sheet in sheets:
            start = list(islice(self._rows(sheet, None, {}), HEADER_ROWS))
            if recognised_header(start, is_header) is not None:
                return sheet
            if start:
                filled.append(sheet)
        return (filled or sheets)[0]

    def _rows(
        self, sheet: Any, formulas: Any, merged: dict[int, list[tuple[int, int]]]
    ) -> Iterator[Row]:
        sources: Iterator[Any] = repeat(())
        sheet.reset_dimensions()  # some exports state a size that would cut rows off
        if formulas:
            formulas.reset_dimensions()
            sources = chain(formulas.iter_rows(), sources)
        spans: dict[int, tuple[int, str]] = {}
        for line, (cells, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
            if line > MAX_XLSX_ROWS:
                raise SheetError(f"The sheet has over {MAX_XLSX_ROWS:,} rows. Save it as CSV.")
            self._line = line
            texts = ["" if cell.value is None else self._text(cell) for cell in cells]
            problem = _problem(line, cells, source, texts)
            # A cell merged downwards stands for each of its rows, but is stored in the first.
            for index, last in merged.get(line, ()):
                if index < len(texts):
                    spans[index] = last, texts[index]
            if spans and any(texts):
                spans = {index: span for index, span in spans.items() if span[0] >= line}
                for index, (_, text) in spans.items():
                    texts += [""] * (index + 1 - len(texts))
                    texts[index] = text
            if row := tidy_row(line, texts, problem):
                yield row

    def _text(self, cell: Any) -> str:
        value = cell.value
        if isinstance(value, str):
            if reads_two_ways(value.strip()):
                self.typed_figures.add(value.strip())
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


def _survey(sheet: Any) -> tuple[bool, dict[int, list[tuple[int, int]]]]:
    """Whether there are formulas, and by first row the column and last row of merged cells.

    openpyxl tells neither without loading the whole sheet.
    """
    from openpyxl.utils import column_index_from_string

    has_formulas, tail = False, b""
    merged: dict[int, list[tuple[int, int]]] = {}
    with sheet._get_source() as xml:
        while chunk := xml.read(CHUNK_BYTES):
            chunk = tail + chunk
            tail = chunk[-50:]
            has_formulas = has_formulas or bool(_FORMULA.search(chunk))
            for letters, first, last in _MERGED.findall(chunk):
                if first != last:
                    index = column_index_from_string(letters.decode()) - 1
                    merged.setdefault(int(first), []).append((index, int(last)))
    return has_formulas, merged


def _check_archive(stream: BinaryIO) -> None:
    """The stated sizes can be trusted: `zipfile` never unpacks more than is stated."""
    with zipfile.ZipFile(stream) as archive:
        sizes = [(part.filename, part.file_size) for part in archive.infolist()]
    if not any(name.endswith("workbook.xml") for name, _ in sizes):
        raise SheetError(f"This is an archive or a document, but not an XLSX workbook. {SAVE_AS}")
    held = sum(size for name, size in sizes if "/worksheets/" not in name and "/media/" not in name)
    total = sum(size for _, size in sizes)
    for size, limit in (total, MAX_UNPACKED_BYTES), (held, MAX_UNPACKED_PART_BYTES):
        if size > limit:
            raise SheetError(
                f"The workbook unpacks to {size // 1024**2:,} MB, over the limit of "
                f"{limit // 1024**2:,} MB. Save the table as CSV."
            )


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
