"""Refusals, as `application/problem+json` (RFC 9457)."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from shaftfit.language.wording import quoted
from shaftfit.model.problems import RequestError

MEDIA_TYPE = "application/problem+json"


class Problem(BaseModel):
    """Why a request was refused."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    field: str | None = Field(default=None, description="The place, such as `duty.speed`.")


class RevisionError(Exception):
    """The client pinned a revision other than the one being served."""


def problem(
    status: int, detail: str, field: str | None = None, headers: Mapping[str, str] | None = None
) -> Response:
    body = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, field=field)
    return Response(body.model_dump_json(), status, headers, MEDIA_TYPE)


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """The `responses` of a route that can refuse with these statuses."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {
        status: {"description": HTTPStatus(status).phrase, "content": content}
        for status in statuses
    }


def answer_with_problems(app: FastAPI) -> None:
    @app.exception_handler(RequestError)
    async def unusable(_: Request, error: RequestError) -> Response:
        return problem(422, str(error), error.field)

    @app.exception_handler(RevisionError)
    async def other_revision(_: Request, error: RevisionError) -> Response:
        return problem(409, f"revision: The service answers from revision {error}.", "revision")

    @app.exception_handler(RequestValidationError)
    async def malformed(_: Request, error: RequestValidationError) -> Response:
        first = error.errors()[0]
        if first["type"] == "json_invalid":
            return problem(400, f"The body is not JSON: {first['ctx']['error']}.", "body")
        field = ".".join(quoted(part)[1:-1] for part in first["loc"][1:]) or "body"
        return problem(422, f"{field}: {first['msg']}.", field)

    @app.exception_handler(HTTPException)
    async def refused(_: Request, error: HTTPException) -> Response:
        return problem(error.status_code, error.detail, headers=error.headers)
