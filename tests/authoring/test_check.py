"""Each file in broken/ is an edit to base/, then all that `check` must say about it.

`@ file` starts an edit, `-` lines are replaced by `+` lines, and `!` lines are the problems.
"""

import json
from pathlib import Path

import pytest
from openpyxl import Workbook

from shaftfit.authoring.checking import check_folder
from shaftfit.model.files import shipped_data

CASES = sorted((Path(__file__).parent / "broken").glob("*.txt"))
SECOND_BORE = "B Ø{d1} Ø{d2} {spider}\n    variants: [ratings,"


def marked(text, mark):
    return [line[2:] for line in text.splitlines() if line.startswith(mark)]


def edits_of(case):
    for edit in f"\n{case.read_text('utf-8')}".split("\n@ ")[1:]:
        yield edit.splitlines()[0], *("\n".join(marked(edit, mark)) for mark in "-+")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_broken_file_gets_its_messages_and_no_others(case, edited):
    expected = marked(case.read_text("utf-8"), "!")
    assert expected
    assert list(map(str, check_folder(edited(*edits_of(case))))) == expected


def test_the_base_and_the_shipped_data_have_no_problem(base):
    assert check_folder(base) == []
    assert check_folder(shipped_data()) == []


@pytest.mark.parametrize(
    "edit",
    [
        ("rules/jaw.yaml", "speed_max: 3000", "speed_max: 3000\n  stocked: 'no'"),
        ("rules/drive.yaml", "above: 0}\n  ambient", "one_of: [750,1500,3600]}\n  ambient"),
        ("rules/jaw.yaml", "    standard:", "    where: size != '30'\n    standard:"),
        ("rules/limits.yaml", "Too fast.", "Too fast.  # as printed"),
        ("rules/limits.yaml", "speed <= speed_max", "ambient >= 40"),
        ("rules/limits.yaml", "require: speed <= speed_max", "when: speed > 9\n    require: false"),
        ("rules/heat-factors.csv", "ambient [degC]", "AMBIENT [DEG C]"),
        ("catalogs/acme/jaw/hubs.csv", "d1_max [mm]", "D1 Max [MM]"),
        ("rules/heat-factors.csv", "NR,80,2", "NR,80,"),
        ("rules/heat-factors.csv", "NR,80,2\n", ""),
        ("rules/~$shock-factors.xlsx", "", "A spreadsheet's lock"),
        ("rules/limits.yaml.bak", "", "An editor's backup"),
        ("catalogs/acme/jaw/ratings.csv", "400,2\n30,400,800,4", "400\n30,400,800"),
    ],
)
def test_what_is_meant_raises_no_alarm(edit, edited):
    assert check_folder(edited(edit)) == []


def test_a_workbook_has_no_short_rows(edited):
    root = edited()
    (root / "catalogs/acme/jaw/ratings.csv").unlink()
    book = Workbook()
    book.active.append(["size", "tkn [Nm]", "tkmax [Nm]", "mass [kg]"])
    for row in ([10, 100, 200, 1], [20, 200, 400], [30, 400, 800, 4]):
        book.active.append(row)
    book.save(root / "catalogs/acme/jaw/ratings.xlsx")
    assert check_folder(root) == []


def test_what_one_design_uses_is_not_idle(edited):
    root = edited(
        ("rules/drive.yaml", "numbers:", "numbers:\n  d2: {label: Second bore, unit: mm}"),
        ("rules/jaw.yaml", "B Ø{d1} {spider}\n    variants: [ratings, hubs,", SECOND_BORE),
        ("rules/jaw.yaml", "speed_max: 3000", "speed_max: 3000\n  d1_max: 25"),
        ("rules/limits.yaml", "id: largest-bore", "id: largest-$n\n    each: [{n: d1}, {n: d2}]"),
        ("rules/limits.yaml", "d1 <= d1_max", "$n <= d1_max"),
    )
    assert check_folder(root) == []


def test_no_deleted_line_crashes_the_check(base, edited):
    root = edited()
    for path in sorted(path for path in root.rglob("*") if path.is_file()):
        lines = path.read_text("utf-8").splitlines(keepends=True)
        for index in range(0, len(lines), 2):
            path.write_text("".join(lines[:index] + lines[index + 1 :]), "utf-8")
            for problem in check_folder(root):
                assert (root / problem.place.file).exists()
        path.write_text("".join(lines), "utf-8")


def test_the_command_exits_by_what_it_found(shaftfit, base, edited, tmp_path):
    assert shaftfit("check", base)[:2] == (0, f"No problems in {base}.\n")
    root = edited(("rules/limits.yaml", "<= tkn", "<= tknn"))
    code, out, _ = shaftfit("check", "--data", root, "--json")
    (problem,) = json.loads(out)["problems"]
    assert (code, problem["file"], problem["line"]) == (1, "rules/limits.yaml", 16)
    code, _, error = shaftfit("check", tmp_path / "nowhere")
    assert code == 2
    assert "no such folder" in error


def test_the_command_checks_the_folder_it_is_run_in(shaftfit, edited, monkeypatch):
    monkeypatch.chdir(edited(("rules/limits.yaml", "<= tkn", "<= tknn")))
    code, out, _ = shaftfit("check")
    assert (code, out.splitlines()[-1]) == (1, "1 problem in this folder.")
