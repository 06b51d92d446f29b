"""`shaftfit crosscheck`"""

import typer

commands = typer.Typer()
