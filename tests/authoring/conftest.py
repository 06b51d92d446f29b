import shutil
from pathlib import Path

import pytest

BASE = Path(__file__).parent / "base"


@pytest.fixture
def base():
    """An invented catalogue without a fault. Do not write to it."""
    return BASE


@pytest.fixture
def edited(tmp_path):
    """Copy the base, and in each (file, old, new) replace text. Without `old`, write the file."""

    def copy(*edits, source=BASE):
        root = tmp_path / f"data{len(list(tmp_path.iterdir()))}"
        for folder in ("catalogs", "rules"):
            shutil.copytree(source / folder, root / folder)
        for file, old, new in edits:
            path = root / file
            if old:
                text = path.read_text("utf-8")
                assert old in text, f"{file} lacks {old!r}"
                new = text.replace(old, new, 1)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(new, "utf-8")
        return root

    return copy
