"""What an order list says is read, refused or warned of, and never passed over."""

import io
import json

import openpyxl
import pytest

AR = "POLY-NORM 65 AR Ø55 Ø60"


@pytest.fixture
def quote(shaftfit, write, prices):
    def whole(content, *more):
        _, output, errors = shaftfit(
            "quote", write("orders.csv", content), "--prices", prices, "--json", *more
        )
        assert output, errors
        return json.loads(output)

    return whole


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_another_visible_worksheet_with_rows_is_named(quote):
    book = workbook(["Code", "Qty"], [AR, 2])
    book.create_sheet("Empty")
    book.create_sheet("Lookup").append(["a", "b"])
    book["Lookup"].sheet_state = "hidden"
    assert quote(saved(book))["warnings"] == []
    book.create_sheet("Plant 2").append([AR, 30])
    (warning,) = quote(saved(book))["warnings"]
    assert "not 'Plant 2'." in warning
