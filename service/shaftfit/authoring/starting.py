"""Give a user a data folder of their own."""

from collections.abc import Iterator
from pathlib import Path

from shaftfit.authoring.schemas import FORMATS, as_file, schema
from shaftfit.engine.answers import Answer
from shaftfit.model.problems import RequestError

_DATA = ("catalogs", "rules")
_EDITOR = {
    ".vscode/settings.json": {
        "yaml.schemas": {
            "./schemas/catalog.schema.json": "catalogs/*/catalog.yaml",
            "./schemas/tables.schema.json": "catalogs/*/*/*.yaml",
            "./schemas/rules.schema.json": "rules/**/*.yaml",
        }
    },
    ".vscode/extensions.json": {"recommendations": ["redhat.vscode-yaml"]},
}


class Started(Answer):
    folder: str
    written: list[str]
    kept: list[str]
    """Editor settings and schemas that were there already."""


def start_folder(target: Path, source: Path) -> Started:
    """Writes everything or nothing, and never over a file. Raises RequestError."""
    written: list[str] = []
    kept: list[str] = []
    made: list[Path] = []
    try:
        _refuse_unfit(target, source)
        for name, content in list(_files(source)):
            path = target / name
            if path.exists() or path.is_symlink():
                kept.append(name)
                continue
            for folder in [folder for folder in reversed(path.parents) if not folder.exists()]:
                folder.mkdir()
                made.append(folder)
            with path.open("xb") as stream:
                made.append(path)
                stream.write(content)
            written.append(name)
    except OSError as error:
        for path in reversed(made):
            path.rmdir() if path.is_dir() else path.unlink()
        reason = f"{error.filename or target}: {error.strerror}"
        raise RequestError("init", f"{reason}. Nothing was written.") from None
    return Started(folder=str(target), written=written, kept=kept)


def _refuse_unfit(target: Path, source: Path) -> None:
    for name in _DATA:
        if not (source / name).is_dir():
            raise RequestError("--data", f"There is no folder {source / name} to copy.")
        if (taken := target / name).exists() and not (taken.is_dir() and not any(taken.iterdir())):
            raise RequestError("init", f"{taken} exists already. Nothing was written.")
        if target.resolve().is_relative_to((source / name).resolve()):
            raise RequestError(
                "init", f"The folder lies inside {source / name}, which is being copied."
            )


def _files(source: Path) -> Iterator[tuple[str, bytes]]:
    for folder in _DATA:
        for path in sorted((source / folder).rglob("*")):
            name = path.relative_to(source).as_posix()
            if path.is_file() and "/." not in name:
                yield name, path.read_bytes()
    for name in FORMATS:
        yield f"schemas/{name}", as_file(schema(name))
    for name, settings in _EDITOR.items():
        yield name, as_file(settings)
