from io import BytesIO

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.chart import BarChart
from openpyxl.styles import Font

from shaftfit import Configurator

SIZES = "catalogs/acme/jaw/sizes.xlsx"


@pytest.fixture
def book(root):
    (root / SIZES).with_suffix(".csv").unlink()
    book = Workbook()
    book.active.title = "Cover"
    book.active["A1"] = "Kept by product management"
    sheet = book.create_sheet("Sizes")
    rows = [["Jaw couplings"], ["size", "d1_max [mm]", "speed_max [rpm]"]]
    for row in [*rows, [10, 20, 6000], [20, 30, 5000], [30, 40, 4000]]:
        sheet.append(row)
    sheet.merge_cells("A1:C1")
    sheet["B5"].font, sheet["B5"].number_format = Font(bold=True), "0.0"
    sheet.column_dimensions["B"].width = 31
    return book


def as_file(book):
    book.save(stream := BytesIO())
    return stream.getvalue()


def test_other_sheets_and_formatting_are_kept(root, book, draft_of, save):
    draft = draft_of(SIZES, as_file(book))
    rows = draft["content"]["rows"]
    rows[4]["cells"][1] = "42.5"
    del rows[3]
    rows.append({"origin": None, "cells": ["40", "50", "3000"]})
    draft["content"]["columns"].append(None)
    for row, note in zip(rows, ["", "note", "=1+1", "", "007"], strict=True):
        row["cells"].append(note)
    assert save(draft).status_code == 200

    saved = load_workbook(root / SIZES)
    sheet = saved["Sizes"]
    assert list(sheet.values)[2:] == [
        (10, 20, 6000, "=1+1"),
        (30, 42.5, 4000, None),
        (40, 50, 3000, "007"),
    ]
    assert sheet["D3"].data_type == "s"
    assert all(c.font.b and c.number_format == "0.0" for c in (sheet["B4"], sheet["B5"]))
    assert (sheet.column_dimensions["B"].width, str(sheet.merged_cells)) == (31, "A1:C1")
    assert saved["Cover"]["A1"].value == "Kept by product management"
    assert Configurator.load(root).validate("JAW 30 Ø42").verdict == "valid"


@pytest.mark.parametrize("extra", ["formulas", "charts"])
def test_a_workbook_that_would_lose_something_is_read_only(root, book, draft_of, save, extra):
    if extra == "formulas":
        book["Cover"]["A2"] = "=Sizes!B3"
    else:
        book["Cover"].add_chart(BarChart())
    draft = draft_of(SIZES, content := as_file(book))
    assert draft["content"]["rows"][2]["cells"] == ["10", "20", "6000"]
    assert extra in draft["locked"]
    assert extra in save(draft | {"locked": None}).json()["detail"]
    assert (root / SIZES).read_bytes() == content


def test_rows_are_not_moved_from_under_merged_cells(book, draft_of, save):
    book["Sizes"].merge_cells("C4:C5")
    draft = draft_of(SIZES, as_file(book))
    del draft["content"]["rows"][2]
    assert "would displace merged cells" in save(draft).json()["detail"]
