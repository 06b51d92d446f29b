"""The `shaftfit` command."""

import typer

from shaftfit.authoring.examples import run_examples
from shaftfit.configurator import Configurator
from shaftfit.model.problems import DataError

app = typer.Typer()


@app.callback()
def shaftfit() -> None:
    """Check and select order codes for shaft couplings."""


@app.command()
def test() -> None:
    """Run the examples kept beside the rules."""
    try:
        report = run_examples(Configurator.load()._engine)
    except DataError as error:
        raise SystemExit(str(error)) from None
    print(*report.failures, *report.uncovered, f"{report.examples} examples", sep="\n")
    raise typer.Exit(bool(report.failures))


def main() -> None:
    app()
