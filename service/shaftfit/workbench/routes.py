"""What the page asks of the workbench."""

import posixpath
from functools import lru_cache
from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field
from starlette.exceptions import HTTPException

from shaftfit.authoring.changes import Changes, compare
from shaftfit.codes.reader import MAX_CODE_LENGTH
from shaftfit.engine.answers import Result, Selection
from shaftfit.model.problems import Place, Problem, RequestError
from shaftfit.workbench.declarations import declarations
from shaftfit.workbench.drafts import Draft, as_bytes, changed_meanwhile, opened
from shaftfit.workbench.folder import Folder, version_of
from shaftfit.workbench.review import Review, review
from shaftfit.workbench.states import State, States


class Drafts(BaseModel):
    model_config = ConfigDict(extra="forbid")

    drafts: list[Draft] = []


class Question(Drafts):
    code: str = Field(default="", max_length=MAX_CODE_LENGTH)
    duty: dict[str, Any] = {}
    catalog: str | None = None


class Answer(BaseModel):
    result: Result | None = None
    selection: Selection | None = None
    refusal: str | None = None


class Conflict(BaseModel):
    model_config = ConfigDict(ser_json_bytes="base64")

    version: str | None
    changes: list[str]
    draft: bytes


def file_routes(folder: Folder) -> APIRouter:
    router = APIRouter(prefix="/api")

    @router.get("/files")
    def files() -> dict[str, str | list[str]]:
        return {"folder": str(folder.root), "paths": folder.paths()}

    @router.get("/file")
    def file(path: str) -> Draft:
        if (content := folder.read(path)) is None:
            raise HTTPException(404, f"There is no file {path}.")
        declared = declarations(folder.snapshot(), posixpath.dirname(path)).get(path)
        return opened(path, content, declared.key if declared else [])

    @router.post("/save")
    def save(body: Drafts) -> list[Draft]:
        contents = {draft.path: _bytes(folder, draft) for draft in body.drafts}
        folder.save(contents, {draft.path: draft.version for draft in body.drafts})
        return list(map(file, contents))

    @router.post("/conflict")
    def conflict(draft: Draft) -> Conflict:
        now = folder.read(draft.path)
        changes = changed_meanwhile(draft, now or b"")
        return Conflict(version=version_of(now), changes=changes, draft=as_bytes(draft))

    return router


def trial_routes(folder: Folder) -> APIRouter:
    router, states = APIRouter(prefix="/api"), States()
    compared = lru_cache(maxsize=1)(compare)

    def both(body: Drafts) -> tuple[State, State]:
        saved = folder.snapshot()
        drafted = saved | {draft.path: _bytes(folder, draft) for draft in body.drafts}
        return states.of(saved), states.of(drafted)

    @router.post("/check")
    def check(body: Drafts, thorough: bool = True) -> Review:
        files, unsavable = folder.snapshot(), []
        for draft in body.drafts:
            try:
                files[draft.path] = _bytes(folder, draft)
            except RequestError as error:
                unsavable.append(Problem(Place(draft.path), error.message))
        return review(states.of(files), unsavable, thorough)

    @router.post("/effect")
    def effect(body: Drafts) -> Changes:
        saved, drafted = both(body)
        if not drafted.configurator:
            raise HTTPException(422, "The effect shows once the files load. See the problems.")
        if not saved.configurator:
            raise HTTPException(422, "The saved files do not load, so there is nothing to compare.")
        return compared(saved.configurator._engine, drafted.configurator._engine)

    @router.post("/try")
    def attempt(body: Question) -> dict[str, Answer]:
        saved, drafted = both(body)
        return {"saved": _answer(saved, body), "draft": _answer(drafted, body)}

    return router


def _bytes(folder: Folder, draft: Draft) -> bytes:
    folder.locate(draft.path)
    return as_bytes(draft)


def _answer(state: State, question: Question) -> Answer:
    if not (configurator := state.configurator):
        return Answer(refusal="The files do not load. See the problems.")
    duty, catalog = question.duty, question.catalog
    try:
        if question.code.strip():
            return Answer(result=configurator.validate(question.code, duty, catalog))
        return Answer(selection=configurator.select(duty, None, catalog, limit=100))
    except RequestError as error:
        return Answer(refusal=str(error))
