"""The commands for those who keep the tables and rules."""

import typer

from shaftfit.authoring.examples import run_examples
from shaftfit.configurator import Configurator

commands = typer.Typer()


@commands.command()
def test() -> None:
    """Run the examples kept beside the rules."""
    report = run_examples(Configurator.load()._engine)
    print(*report.failures, *report.uncovered, f"{report.examples} examples", sep="\n")
    raise typer.Exit(bool(report.failures))
