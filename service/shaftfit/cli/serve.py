"""`shaftfit serve`"""

from typing import Annotated

import typer

from shaftfit.cli.common import Data

commands = typer.Typer()


@commands.command()
def serve(
    host: Annotated[str, typer.Option(envvar="SHAFTFIT_HOST")] = "127.0.0.1",
    port: Annotated[int, typer.Option(envvar="SHAFTFIT_PORT")] = 8000,
    data: Data = None,
) -> None:
    """Serve the HTTP API and the configurator page."""
    import uvicorn

    from shaftfit.web.app import create_app
    from shaftfit.web.service import Service
    from shaftfit.web.settings import Settings

    uvicorn.run(create_app(Service(Settings(data=data))), host=host, port=port)
