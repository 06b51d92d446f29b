"""`shaftfit catalogs`"""

from typing import Annotated

import typer

from shaftfit.cli.common import AsJson, Catalog, Data, show
from shaftfit.cli.display import print_table, say
from shaftfit.configurator import Configurator
from shaftfit.engine.listing import Catalogs, CatalogSummary

commands = typer.Typer()


@commands.command()
def catalogs(
    errata: Annotated[bool, typer.Option("--errata", help="List only the corrections.")] = False,
    catalog: Catalog = None,
    data: Data = None,
    as_json: AsJson = False,
) -> None:
    """List the editions with their families, sizes, sources and errata."""
    configurator = Configurator.load(data)
    configurator._engine.model.designs_in(catalog)
    listing = configurator.catalogs()
    wanted = [edition for edition in listing.catalogs if catalog in (None, edition.id)]

    def render(found: Catalogs) -> None:
        for edition in found.catalogs:
            say(
                f"\n{edition.id}: {edition.title}" + " (only when named)" * (not edition.default),
                "bold",
            )
            if not errata:
                _contents(edition)
            _errata(edition)

    show(Catalogs(catalogs=wanted, revision=listing.revision), as_json, render)


def _contents(edition: CatalogSummary) -> None:
    if edition.note:
        say(edition.note, "dim")
    designs = [
        (family.name, design.name, design.code, " ".join(design.sizes))
        for family in edition.families
        for design in family.designs
    ]
    print_table(["Family", "Design", "Code", "Sizes"], designs)
    sources = {s.file: s.source for family in edition.families for s in family.sources}
    print_table(["Table", "Source"], list(sources.items()))


def _errata(edition: CatalogSummary) -> None:
    rows = [
        (
            f"{family.name}, {', '.join(f'{name} {cell}' for name, cell in erratum.row.items())}",
            erratum.column,
            erratum.printed or "none",
            erratum.used or "none",
            erratum.reason,
        )
        for family in edition.families
        for erratum in family.errata
    ]
    print_table(["Erratum at", "Column", "Printed", "Used", "Reason"], rows)
