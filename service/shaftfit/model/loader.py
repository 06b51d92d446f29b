"""Load a data folder, or say everything that is wrong with it."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from shaftfit.language.wording import did_you_mean
from shaftfit.model.catalogs import Catalog, Model
from shaftfit.model.design import Design
from shaftfit.model.documents import Document
from shaftfit.model.files import DataFolder
from shaftfit.model.formats import CatalogFile, TablesFile
from shaftfit.model.linking import Linker
from shaftfit.model.problems import DataError, Place, Problem, Problems, fault
from shaftfit.model.rulebook import Rulebook, link_duty_form, read_rulebook
from shaftfit.model.tables import Table
from shaftfit.model.variants import MAX_VARIANTS


def load_model(root: Path) -> Model:
    """Raises DataError."""
    problems = Problems()
    model = read_model(root, problems)
    if problems or model is None:
        raise DataError(problems)
    return model


def read_model(root: Path, problems: Problems) -> Model | None:
    """As much as can be loaded. Only a model read without problems may answer requests."""
    for name in ("catalogs", "rules"):
        if not (root / name).is_dir():
            message = "There is no such folder. 'shaftfit init DIR' makes one to start from."
            problems.add(Place(str(root / name)), message)
            return None
    found = Problems()
    model = None
    folder = DataFolder(root, found)
    with found.at(Place("rules")):
        book = read_rulebook(folder, found)
        catalogs = {catalog.id: catalog for catalog in _Editions(folder, book, found).read()}
        model = Model(folder.revision, book, link_duty_form(book, found), catalogs)
        if not model.designs and not found:
            raise fault(Place("catalogs"), "No catalogue lists a design.")
    # An unreadable file takes its names with it. Those are not faults of the files that use them.
    echoes = tuple(f"Unknown {what} " for what in ("name", "table", "input", "slot", "family"))
    problems.extend(p for p in found if not (folder.incomplete and p.message.startswith(echoes)))
    return model


class _Editions:
    def __init__(self, folder: DataFolder, book: Rulebook, problems: Problems) -> None:
        self.folder, self.book, self.problems = folder, book, problems
        self.reported: set[Problem] = set()
        self.default_editions: dict[str, str] = {}

    def read(self) -> Iterator[Catalog]:
        editions: dict[str, list[str]] = {}
        for file in self.folder.yaml_files("catalogs"):
            editions.setdefault(file.split("/")[1], []).append(file)
        for name, files in editions.items():
            heading = f"catalogs/{name}/catalog.yaml"
            if heading not in files:
                self.problems.add(Place(files[0]), f"Each edition needs its file {heading}.")
            elif read := self.folder.read(heading, CatalogFile):
                yield self._catalog(name, read[1], [file for file in files if file != heading])

    def _catalog(self, name: str, entry: CatalogFile, files: list[str]) -> Catalog:
        tables: dict[str, Mapping[str, Table]] = {}
        designs: list[Design] = []
        for document, file in filter(None, (self.folder.read(f, TablesFile) for f in files)):
            place, family = document.place("family"), file.family
            other = self.default_editions.setdefault(family, name) if entry.default else name
            if family in tables:
                self.problems.add(place, f"Another file of this edition already has {family}.")
            elif other != name:
                message = f"{other} has {family} too. Set 'default: false' in one catalog.yaml."
                self.problems.add(place, message)
            else:
                tables[family] = self.folder.tables(document, file.tables)
                designs += self._designs(name, document, file, tables[family])
        return Catalog(name, entry, tables, tuple(designs))

    def _designs(
        self, catalog: str, document: Document, file: TablesFile, tables: Mapping[str, Table]
    ) -> Iterator[Design]:
        book, family, room = self.book, file.family, MAX_VARIANTS
        if family not in book.families:
            hint = did_you_mean(family, book.families) or " No rule file has it."
            self.problems.add(document.place("family"), f"Unknown family '{family}'.{hint}")
            return
        known = book.sources[book.families[family]].entry.designs
        for name in file.designs:
            if name not in known:
                message = (
                    f"The rules of {family} have no design '{name}'.{did_you_mean(name, known)}"
                )
                self.problems.add(document.place("designs"), message)
        for name in filter(file.designs.__contains__, known):
            found = Problems()
            linker = Linker(book, catalog, family, name, {**book.tables, **tables}, found)
            design = None
            with found.at(linker.place()):
                design = linker.link(room)
            # A fault in a shared file shows in every design: name the first.
            for place, message in set(found) - self.reported:
                self.problems.add(place, f"{message} (for {family} {name} in {catalog})")
            self.reported.update(found)
            if design and not found:
                room -= len(design.variants)
                yield design
