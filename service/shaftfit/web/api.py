"""The routes that answer questions about couplings."""

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel

from shaftfit.engine.answers import Batch, Options, Result, Selection
from shaftfit.engine.listing import Catalogs
from shaftfit.web.bodies import BatchRequest, OptionsRequest, SelectRequest, ValidateRequest
from shaftfit.web.problems import documented
from shaftfit.web.service import service_of

REFUSALS = documented(400, 409, 422)

router = APIRouter(prefix="/v1", tags=["couplings"])


def answered(answer: BaseModel) -> Response:
    """Serialise once: the engine's answers need no second validation."""
    return Response(answer.model_dump_json(), media_type="application/json")


@router.post("/validate", response_model=Result, responses=REFUSALS)
async def validate(body: ValidateRequest, request: Request) -> Response:
    """Check an order code as it was typed. An invalid or unreadable code is an answer."""
    configurator = service_of(request).pinned(body.revision)
    return answered(configurator.validate(body.code, body.duty, body.catalog))


@router.post("/validate/batch", response_model=Batch, responses=REFUSALS)
def validate_batch(body: BatchRequest, request: Request) -> Response:
    """Check many codes. The results come in the order of the lines."""
    configurator = service_of(request).pinned(body.revision)
    return answered(configurator.validate_many(map(dict, body.lines)))


@router.post("/select", response_model=Selection, responses=REFUSALS)
def select(body: SelectRequest, request: Request) -> Response:
    """Find the couplings that suit a drive, or the smallest set of inputs that rules all out."""
    configurator = service_of(request).pinned(body.revision)
    return answered(configurator.select(**body.model_dump(exclude={"revision"})))


@router.post("/options", response_model=Options, responses=REFUSALS)
def options(body: OptionsRequest, request: Request) -> Response:
    """List what can still be chosen, and why the rest cannot."""
    configurator = service_of(request).pinned(body.revision)
    return answered(configurator.options(body.choices, body.duty, body.catalog))


@router.get("/catalogs", response_model=Catalogs)
def catalogs(request: Request) -> Response:
    """List the editions with their families, sizes, sources and errata."""
    return answered(service_of(request).configurator.catalogs())
