import io
from decimal import Decimal

import pytest

from shaftfit.sheets import SheetError, open_sheet

COMMAS = "a,b\n1,2\n"
BARE = "a;b\n1;2\n"
DECIMAL_COMMAS = "a;b\n7,5;0,125\n"
DECIMAL_POINTS = "a;b\n7.5;0.125\n"


def number(file, text, **place):
    with open_sheet(io.BytesIO(file.encode())) as sheet:
        return sheet.number(text, **place)


@pytest.mark.parametrize("file", [COMMAS, BARE, DECIMAL_COMMAS, DECIMAL_POINTS])
def test_clear_figures_read_the_same_in_any_file(file):
    forms = {
        "12.5": ["12.5", "12,5", "+12.50", "1.25e1", "1,25E+01", "１２．５"],
        "0.125": ["0,125", ".125", "0.125"],
        "-20": ["-20", "−20", "–20"],
        "1250.5": ["1,250.5", "1.250,5", "1 250,5", "1\u202f250,5", "1'250.5", "1’250.50"],
        "1250000": ["1.250.000", "1,250,000", "1\xa0250\xa0000"],
    }
    for value, texts in forms.items():
        assert [number(file, text) for text in texts] == [Decimal(value)] * len(texts)


@pytest.mark.parametrize(
    ("file", "text"),
    [
        (COMMAS, "1.250"),
        (DECIMAL_POINTS, "1.250"),
        (DECIMAL_COMMAS, "1,250"),
        ("flywheel;inertia\n11.5;0,8\n14;1,250\n", "1,250"),
    ],
)
def test_the_file_settles_three_decimals(file, text):
    assert number(file, text) == Decimal("1.25")


@pytest.mark.parametrize(
    ("file", "text"),
    [
        (COMMAS, "1,250"),
        (BARE, "1,250"),
        (BARE, "1.250"),
        (DECIMAL_COMMAS, "1.250"),
        (DECIMAL_POINTS, "1,250"),
        ('a,b\n"7,5",1.250\n', "1.250"),
        ("flywheel;torque\n11.5;1.250\n", "1.250"),
        ("poles\ttorque\n2,4\t1,250\n", "1,250"),
    ],
)
def test_ambiguous_figures_name_the_cell_and_the_fix(file, text):
    with pytest.raises(SheetError) as error:
        number(file, text, line=2, column=1)
    assert str(error.value) == f"'{text}' in cell B2 could be 1250 or 1.25. Write 1250 or 1.25."
    assert error.value.line == 2


@pytest.mark.parametrize(
    "text",
    ["", ".", "-", "NaN", "inf", "1e999", "1_000", "12 5", "1,25,0", "1.2.3", "2²", "10%", "٣"],
)
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(SheetError):
        number(COMMAS, text)
