"""`shaftfit quote`"""

import typer

commands = typer.Typer()
