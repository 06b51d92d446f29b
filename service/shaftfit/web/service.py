"""What the routes answer from."""

from fastapi import Request

from shaftfit.configurator import Configurator
from shaftfit.web.problems import RevisionError
from shaftfit.web.settings import Settings


class Service:
    def __init__(self, settings: Settings, configurator: Configurator | None = None) -> None:
        self.settings = settings
        self.configurator = configurator or Configurator.load(settings.data)

    def pinned(self, revision: str | None) -> Configurator:
        """The configurator for one whole request, which a reload meanwhile cannot change."""
        configurator = self.configurator
        if revision is not None and revision != configurator.revision:
            raise RevisionError(configurator.revision)
        return configurator


def service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service
