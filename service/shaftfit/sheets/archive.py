"""Looks through an XLSX archive before openpyxl does.

This holds the size limits, and finds what openpyxl would tell only by loading a whole worksheet.
"""

import re
import zipfile
from dataclasses import dataclass, field
from typing import IO, BinaryIO

from openpyxl.utils import column_index_from_string

from .limits import (
    CHUNK_BYTES,
    MAX_HELD_BYTES,
    MAX_ROW_XML_BYTES,
    MAX_ROW_XML_TAGS,
    MAX_UNPACKED_BYTES,
)
from .records import SheetError
from .source import SAVE_AS

_ROW = re.compile(rb"[<:]row[ >]")
_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')


@dataclass
class Survey:
    """`merged` lists, by first row, the column index and last row of cells merged downwards."""

    has_formulas: bool = False
    merged: dict[int, list[tuple[int, int]]] = field(default_factory=dict)


def survey_archive(stream: BinaryIO) -> dict[str, Survey]:
    """A survey of each worksheet, by its path in the archive. Raises past a limit."""
    with zipfile.ZipFile(stream) as archive:
        parts = archive.infolist()
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise SheetError(f"This is an archive or a document, not an XLSX workbook. {SAVE_AS}")
        sheets = [part for part in parts if _is_worksheet(part)]
        held = [part for part in parts if not _is_worksheet(part) and not _is_picture(part)]
        # The stated sizes can be trusted: `zipfile` never unpacks more than is stated.
        for group, limit in (parts, MAX_UNPACKED_BYTES), (held, MAX_HELD_BYTES):
            if (size := sum(part.file_size for part in group)) > limit:
                raise SheetError(
                    f"The workbook unpacks to {size // 1024**2:,} MB, over the limit of "
                    f"{limit // 1024**2:,} MB. Save the table as CSV."
                )
        surveys = {}
        for part in sheets:
            with archive.open(part) as xml:
                surveys[part.filename] = _survey(xml)
        return surveys


def _is_worksheet(part: zipfile.ZipInfo) -> bool:
    return "sheet" in part.filename.lower() and part.filename.endswith(".xml")


def _is_picture(part: zipfile.ZipInfo) -> bool:
    return "/media/" in part.filename and part.file_size < 3 * part.compress_size


def _survey(xml: IO[bytes]) -> Survey:
    survey, tail = Survey(), b""
    size = tags = 0  # since the last chunk in which a row began
    while chunk := xml.read(CHUNK_BYTES):
        chunk = tail + chunk
        tail = chunk[-50:]
        size, tags = (0, 0) if _ROW.search(chunk) else (size + len(chunk), tags + chunk.count(b"<"))
        if size > MAX_ROW_XML_BYTES or tags > MAX_ROW_XML_TAGS:
            raise SheetError("A row of the workbook is too large to read. Save the table as CSV.")
        survey.has_formulas = survey.has_formulas or bool(_FORMULA.search(chunk))
        for letters, first, last in _MERGED.findall(chunk):
            if first != last:
                index = column_index_from_string(letters.decode()) - 1
                survey.merged.setdefault(int(first), []).append((index, int(last)))
    return survey
