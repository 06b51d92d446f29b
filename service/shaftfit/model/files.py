"""Find and read the files of a data folder, and name their content by a hash."""

import hashlib
import posixpath
from pathlib import Path

from shaftfit.model.documents import Document, read_document
from shaftfit.model.formats import TableEntry
from shaftfit.model.problems import Place, Problems, fault
from shaftfit.model.tables import Table, read_table
from shaftfit.model.validation import AnyFile, validated

TABLE_SUFFIXES = (".csv", ".xlsx")


def shipped_data() -> Path:
    """The folder with the shipped `catalogs/`, `rules/` and `schemas/`."""
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1]


class DataFolder:
    def __init__(self, root: Path, problems: Problems) -> None:
        self.root, self.problems = root, problems
        self.incomplete = False
        """Whether some file could not be read, so that its names are missing."""
        self._digests: dict[str, str] = {}

    def yaml_files(self, folder: str) -> list[str]:
        found = (path.relative_to(self.root) for path in (self.root / folder).rglob("*.y*ml"))
        # Editors keep their locks and backups under hidden names.
        files = sorted(f for path in found if "/." not in (f := path.as_posix()))
        for file in files:
            if not file.endswith(".yaml"):
                self.problems.add(Place(file), "Only '.yaml' files are read. Rename this one.")
        return [file for file in files if file.endswith(".yaml")]

    def read(self, file: str, form: type[AnyFile]) -> tuple[Document, AnyFile] | None:
        with self.problems.at(Place(file)):
            document = read_document(file, self._content(file), self.problems)
            return document, validated(document, form)
        self.incomplete = True
        return None

    def tables(self, document: Document, entries: dict[str, TableEntry]) -> dict[str, Table]:
        tables = {}
        for name, entry in entries.items():
            place = document.place("tables", name)
            with self.problems.at(place):
                file = self._table_file(name, place)
                tables[name] = read_table(
                    name, entry, place, file, self._content(file), self.problems
                )
        self.incomplete |= len(tables) < len(entries)
        return tables

    @property
    def revision(self) -> str:
        return hashlib.sha256(repr(sorted(self._digests.items())).encode()).hexdigest()[:12]

    def _table_file(self, name: str, declared: Place) -> str:
        folder = posixpath.dirname(declared.file)
        stems = dict.fromkeys([name.replace("_", "-"), name])
        names = [f"{folder}/{stem}{suffix}" for stem in stems for suffix in TABLE_SUFFIXES]
        found = [file for file in names if (self.root / file).is_file()]
        if len(found) > 1:
            raise fault(declared, f"Both {found[0]} and {found[1]} hold this table. Keep one.")
        if not found:
            raise fault(declared, f"Table '{name}' needs the file {names[0]}, or the same as XLSX.")
        return found[0]

    def _content(self, file: str) -> bytes:
        try:
            content = (self.root / file).read_bytes()
        except OSError as error:
            raise fault(Place(file), f"The file cannot be read: {error.strerror}.") from None
        self._digests[file] = hashlib.sha256(content).hexdigest()
        return content
