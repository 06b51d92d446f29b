"""Put the service together."""

from fastapi import FastAPI

from shaftfit.web import api, openapi, page, quotes
from shaftfit.web.problems import answer_with_problems
from shaftfit.web.service import Service


def create_app(service: Service) -> FastAPI:
    app = FastAPI(
        title="shaftfit",
        version="1",
        description="Check, select, configure and quote industrial shaft couplings.",
        openapi_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    answer_with_problems(app)
    for routes in (api, quotes, openapi, page):
        app.include_router(routes.router)

    @app.get("/healthz", tags=["operation"])
    async def health() -> dict[str, str]:
        """Say that the service is up, and which revision it answers from."""
        return {"status": "ok", "revision": service.configurator.revision}

    return app
