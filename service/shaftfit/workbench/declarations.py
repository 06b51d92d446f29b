"""Which YAML file declares each table, found even while the folder does not load."""

import posixpath
from collections.abc import Iterator

from pydantic import BaseModel, ValidationError

from shaftfit.model.documents import read_document
from shaftfit.model.files import TABLE_SUFFIXES
from shaftfit.model.formats import TableEntry
from shaftfit.model.problems import DataError, Problems
from shaftfit.workbench.folder import Files


class Declaration(BaseModel):
    file: str
    line: int
    source: str
    key: list[str]


def declarations(files: Files, folder: str | None = None) -> dict[str, Declaration]:
    """By the path of the table's file; with `folder`, only for the tables in it."""
    return {
        path: declaration
        for file, content in files.items()
        if file.endswith(".yaml") and folder in (None, posixpath.dirname(file))
        for path, declaration in _declared(file, content)
        if path in files
    }


def _declared(file: str, content: bytes) -> Iterator[tuple[str, Declaration]]:
    try:
        document = read_document(file, content, Problems())
    except DataError:
        return
    tables = document.data.get("tables") if isinstance(document.data, dict) else None
    for name, data in tables.items() if isinstance(tables, dict) else ():
        try:
            entry = TableEntry.model_validate(data)
        except ValidationError:
            continue
        line = document.place("tables", name).line
        declaration = Declaration(file=file, line=line, source=entry.source, key=entry.key)
        for stem in (name, name.replace("_", "-")):
            for suffix in TABLE_SUFFIXES:
                yield f"{posixpath.dirname(file)}/{stem}{suffix}", declaration
