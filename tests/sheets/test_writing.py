import io
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from shaftfit.sheets import Dialect, SheetError, atomic_write, open_sheet, open_writer

FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-1+1"]


def written(rows, dialect=None):
    stream = io.BytesIO()
    with open_writer(stream, dialect) as writer:
        for row in rows:
            writer.write(row)
    return stream.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        'code;kW\r\n"Ø55; Ø60";7,5\r\n'.encode("cp1252"),
        "\ufeffcode\tkW\r\nØ55\t7.5\r\n".encode("utf-16-le"),
        "\ufeffsep=|\ncode|kW\nØ55|-7.5\n".encode(),
        "型号,功率\nφ55,7.5\n".encode("gbk"),
    ],
)
def test_a_file_is_written_back_as_it_came(data):
    with open_sheet(io.BytesIO(data)) as sheet:
        rows = [[row.cells[0], sheet.number(row.cells[1])] for row in sheet.rows]
        assert written([sheet.header, *rows], sheet.dialect) == data


@pytest.mark.parametrize(("page", "word"), [("cp1251", "Насос"), ("gb18030", "水泵")])
def test_a_code_page_that_lacks_a_character_gives_way_to_utf8(page, word):
    assert written([[word], ["Ø55"]], Dialect(encoding=page)) == f"\ufeff{word}\nØ55\n".encode()


def test_text_stays_text_in_csv():
    data = written([FORMULAS, ["-20", -20, Decimal("1E+3"), None, "a;=1"]])
    assert data == b"'=1+1,'+A1,'-A1,'@SUM(A1),'-1+1\n-20,-20,1000,,\"a;=1\"\n"


def test_text_stays_text_and_numbers_stay_numbers_in_xlsx(tmp_path):
    with open_writer(tmp_path / "out.XLSX", Dialect(delimiter=";")) as writer:
        writer.write([*FORMULAS, "#N/A"])
        for _ in range(150):
            writer.write([Decimal("12.50"), -20, "007", None, "a\x07", 0.5])
    first, *rest = load_workbook(tmp_path / "out.XLSX").active.rows
    assert [(c.value, c.data_type) for c in first] == [(t, "s") for t in [*FORMULAS, "#N/A"]]
    assert [[c.value for c in row] for row in rest] == [
        [12.5, -20, "007", None, "a\ufffd", 0.5]
    ] * 150
    assert rest[0][0].number_format == "0.00"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("rows", [0, 150])
def test_a_failure_leaves_the_old_file(tmp_path, name, rows):
    path = tmp_path / name
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), open_writer(path) as writer:
        for _ in range(rows):
            writer.write(["new"])
        raise KeyboardInterrupt
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_permissions_and_links_are_kept(tmp_path):
    path, link = tmp_path / "prices.csv", tmp_path / "link.csv"
    path.write_text("old")
    path.chmod(0o640)
    link.symlink_to(path)
    with atomic_write(link) as stream:
        stream.write(b"new")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o640)


def test_a_format_that_cannot_be_written_is_refused(tmp_path):
    with pytest.raises(SheetError, match=r"\.xlsx"), open_writer(tmp_path / "out.xls"):
        pass
