"""The whole model: every edition with its designs, under one revision."""

from collections.abc import Mapping
from dataclasses import dataclass

from shaftfit.language.wording import listed, quoted
from shaftfit.lazy import lazy
from shaftfit.model.design import Design
from shaftfit.model.duty import DutyForm
from shaftfit.model.formats import CatalogFile
from shaftfit.model.problems import RequestError
from shaftfit.model.rulebook import Rulebook
from shaftfit.model.tables import Table


@dataclass(frozen=True, eq=False)
class Catalog:
    id: str
    entry: CatalogFile
    tables: Mapping[str, Mapping[str, Table]]
    """By family, then by name."""
    designs: tuple[Design, ...]


@dataclass(frozen=True, eq=False)
class Model:
    revision: str
    rulebook: Rulebook
    duty_form: DutyForm
    catalogs: Mapping[str, Catalog]

    @lazy
    def designs(self) -> tuple[Design, ...]:
        return tuple(design for catalog in self.catalogs.values() for design in catalog.designs)

    @lazy
    def tables(self) -> list[Table]:
        families = (family for c in self.catalogs.values() for family in c.tables.values())
        return [*self.rulebook.tables.values(), *(t for f in families for t in f.values())]

    def designs_in(self, catalog: str | None, field: str = "catalog") -> tuple[Design, ...]:
        """The designs that answer: those of one edition, or of each maker's default one."""
        if catalog is None:
            return self._default_designs
        if not isinstance(catalog, str) or catalog not in self.catalogs:
            known = listed(self.catalogs, "or")
            raise RequestError(field, f"There is no catalogue {quoted(catalog)}. Use {known}.")
        return self.catalogs[catalog].designs

    @lazy
    def _default_designs(self) -> tuple[Design, ...]:
        return tuple(d for d in self.designs if self.catalogs[d.catalog].entry.default)
