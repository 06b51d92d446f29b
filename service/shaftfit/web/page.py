"""The configurator page and the widget: static files, and the form that they are built from."""

from pathlib import Path

from fastapi import APIRouter
from fastapi.responses import FileResponse
from starlette.exceptions import HTTPException

from shaftfit.web import form

_STATIC = Path(__file__).parent / "static"
# Named here because the system's own table may call a script text/plain, which browsers refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_ASSETS = {
    path.relative_to(_STATIC).as_posix(): path
    for path in _STATIC.rglob("*")
    if path.suffix in _MEDIA_TYPES
}
# The modules of two releases must never be mixed from a cache.
_FRESH = {"Cache-Control": "no-cache"}

router = APIRouter()
router.include_router(form.router)


@router.get("/", include_in_schema=False)
async def page() -> FileResponse:
    return FileResponse(_STATIC / "index.html", headers=_FRESH)


@router.get("/widget.js", include_in_schema=False)
async def widget() -> FileResponse:
    return await asset("widget.js")


@router.get("/static/{name:path}", include_in_schema=False)
async def asset(name: str) -> FileResponse:
    """Any site may load these: they hold no data, and can then say that the API is closed to it."""
    if (path := _ASSETS.get(name)) is None:
        raise HTTPException(404)
    headers = _FRESH | {"Access-Control-Allow-Origin": "*"}
    return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix], headers=headers)
