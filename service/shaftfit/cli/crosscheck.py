"""`shaftfit crosscheck`"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shaftfit.cli.authoring import AsJson
from shaftfit.cli.common import Data, show
from shaftfit.cli.display import say
from shaftfit.configurator import Configurator
from shaftfit.model.catalogs import Model
from shaftfit.model.problems import DataError, RequestError

if TYPE_CHECKING:
    from shaftfit.durable.crosscheck import Crosscheck

commands = typer.Typer()


@commands.command()
def crosscheck(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="Your own catalogs/ and rules/.")
    ] = None,
    export: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Instead, write the rulesets as durable-rules' JSON."),
    ] = None,
    catalog: Annotated[
        str | None, typer.Option(metavar="ID", help="One edition, instead of all.")
    ] = None,
    data: Data = None,
    as_json: AsJson = False,
) -> None:
    """Compare the built-in engine with durable-rules, on every variant around its limits."""
    from shaftfit.durable import crosscheck as both

    model = Configurator.load(folder or data)._engine.model
    designs = model.designs if catalog is None else model.designs_in(catalog)
    if export:
        _export(model, catalog, export, as_json)
        return
    quiet = not sys.stderr.isatty()
    with typer.progressbar(designs, label="Comparing", file=sys.stderr, hidden=quiet) as counted:
        report = both.crosscheck(model, counted)
    show(report, as_json, _render)
    raise typer.Exit(1 if report.disagreements or report.untranslated else 0)


def _export(model: Model, catalog: str | None, folder: Path, as_json: bool) -> None:
    from shaftfit.durable.export import export

    try:
        index, refusals = export(model, catalog, folder)
    except OSError as error:
        message = f"Cannot write {error.filename or folder}: {error.strerror}."
        raise RequestError("export", message) from None
    if as_json:
        print(index.read_text(encoding="utf-8"), end="")
    else:
        say(f"Wrote the rulesets that {index} lists.")
    if refusals:
        print(DataError(refusals), file=sys.stderr)
        raise typer.Exit(1)


def _render(report: "Crosscheck") -> None:
    for rule in report.untranslated:
        say(f"{rule.place}: {rule.message}", "red")
    for found in report.disagreements:
        say(
            f"{found.place}: Rule '{found.rule}' gives {found.builtin} on the built-in engine, "
            f"but {found.durable} on durable-rules. Cases: {found.count}, such as",
            "red",
        )
        given = {"catalog": found.catalog, **found.choices, **found.duty}
        say("  " + " ".join(f"{name}={value}" for name, value in given.items()))
    say(
        f"Compared {sum(report.outcomes.values()):,} outcomes on {report.variants:,} variants. "
        f"Disagreements: {len(report.disagreements)}. "
        f"Rules not translated: {len(report.untranslated)}.",
        "bold",
    )
