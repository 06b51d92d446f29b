import base64
import os

import pytest

from shaftfit.model.files import shipped_data
from shaftfit.workbench.drafts import as_bytes, opened
from shaftfit.workbench.folder import Folder

RULES = "rules/jaw.yaml"
SIZES = "catalogs/acme/jaw/sizes.csv"
UNTIDY = (
    "Größen der Kupplung\r\n"
    ";;\r\n"
    "Size ; D1 max [mm];Note\r\n"
    '"10";20,0;"two\r\nlines"\r\n'
    "\r\n"
    '20; 30,5 ;="007"\r\n'
    "30;40"
)


def rows_of(draft):
    return draft["content"]["rows"]


def test_every_shipped_file_is_saved_back_byte_for_byte():
    for path, content in Folder(shipped_data()).snapshot().items():
        assert as_bytes(opened(path, content, [])) == content, path


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_rule_file_keeps_its_comments_and_form(root, draft_of, save, encoding, newline):
    text = (root / RULES).read_text("utf-8").replace("\n", newline)
    draft = draft_of(RULES, text.encode(encoding))
    draft["content"] = draft["content"].replace("d1 <= d1_max", "d1 < d1_max")
    assert save(draft).status_code == 200
    assert (root / RULES).read_bytes() == text.replace("d1 <=", "d1 <").encode(encoding)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("lead", ["", "sep=;\r\n"])
def test_only_the_edited_cell_of_a_table_changes(root, draft_of, save, encoding, lead):
    draft = draft_of(SIZES, (lead + UNTIDY).encode(encoding))
    assert draft["content"]["header"] == 2
    assert rows_of(draft)[5]["cells"] == ["20", "30,5", "007"]
    rows_of(draft)[3]["cells"][1] = "22.5"
    assert save(draft).status_code == 200
    assert (root / SIZES).read_bytes() == (lead + UNTIDY).replace("20,0", "22,5").encode(encoding)


def test_rows_and_columns_come_and_go_around_untouched_cells(root, draft_of, save):
    draft = draft_of(SIZES, UNTIDY.encode())
    rows = rows_of(draft)
    draft["content"]["columns"].insert(1, None)
    for row, added in zip(rows, ["", "", "hub", "a;b", "", '2"', ""], strict=True):
        row["cells"].insert(1, added)
    del rows[3:5]
    rows.append({"origin": None, "cells": ["40", "x;y", "50", ""]})
    assert save(draft).status_code == 200
    assert (root / SIZES).read_bytes().decode() == (
        "Größen der Kupplung\r\n"
        ";;;\r\n"
        "Size ;hub; D1 max [mm];Note\r\n"
        '20;"2"""; 30,5 ;="007"\r\n'
        "30;;40\r\n"
        '40;"x;y";50;'
    )


def test_a_character_that_the_code_page_lacks_is_refused_by_cell(root, client, draft_of, save):
    draft = draft_of(SIZES, UNTIDY.encode("cp1252"))
    rows_of(draft)[5]["cells"][2] = "Ж"
    assert "Cell C6 holds 'Ж'" in save(draft).json()["detail"]
    assert (root / SIZES).read_bytes() == UNTIDY.encode("cp1252")
    remarks = client.post("/api/check", json={"drafts": [draft]}).json()["remarks"]
    assert "Cell C6" in remarks[0]["message"]


@pytest.mark.parametrize(
    ("path", "content", "reason"),
    [
        (SIZES, b"%PDF-1.7", "PDF"),
        (SIZES, b"\xef\xbb\xbfsize\n\xff\n", "not utf-8"),
        (SIZES, b"size,a\n" + b"1,2\n" * 25_000, "over 50,000 cells"),
        (RULES, b"# Gr\xf6\xdfe\n", "not UTF-8"),
    ],
    ids=["pdf", "bytes", "long", "code page"],
)
def test_a_file_that_saving_would_harm_is_read_only(draft_of, save, path, content, reason):
    draft = draft_of(path, content)
    assert reason in draft["locked"]
    assert save(draft).status_code == 422


def test_rows_that_do_not_fit_the_file_are_refused(draft_of, save):
    draft = draft_of(SIZES)
    rows_of(draft)[-1]["origin"] = 99
    assert save(draft).status_code == 422


def test_a_change_on_disk_stops_the_whole_save_and_is_shown(root, client, draft_of, save):
    rules, sizes = draft_of(RULES), draft_of(SIZES)
    rules["content"] += "# mine\n"
    rows_of(sizes)[1]["cells"][1] = "22"
    original = (root / SIZES).read_bytes()
    (root / SIZES).write_bytes(theirs := original.replace(b"4000", b"4100"))

    refused = save(rules, sizes)
    assert (refused.status_code, refused.json()["field"]) == (409, SIZES)
    assert (root / SIZES).read_bytes() == theirs
    assert "# mine" not in (root / RULES).read_text("utf-8")

    conflict = client.post("/api/conflict", json=sizes).json()
    assert conflict["changes"] == ["-30 | 40 | 4000", "+30 | 40 | 4100"]
    mine = original.replace(b"10,20", b"10,22")
    assert base64.urlsafe_b64decode(conflict["draft"]) == mine
    assert save(sizes | {"version": conflict["version"]}).status_code == 200
    assert (root / SIZES).read_bytes() == mine


def test_a_new_file_replaces_none_and_a_deleted_one_is_a_conflict(root, draft_of, save):
    assert save({"path": RULES, "version": None, "content": ""}).status_code == 409
    draft = draft_of(RULES)
    (root / RULES).unlink()
    assert save(draft).status_code == 409
    assert save({"path": "rules/new/a.yaml", "version": None, "content": "# a"}).status_code == 200
    assert (root / "rules/new/a.yaml").read_text() == "# a"


def test_a_failed_write_leaves_the_file_and_no_litter(root, draft_of, save, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    draft, before = draft_of(RULES), (root / RULES).read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in save(draft | {"content": "format: 1\n"}).json()["detail"]
    assert [file.read_bytes() for file in (root / "rules").iterdir()] == [before]
