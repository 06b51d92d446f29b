"""The data folder: which of its files may be touched, and saving without losing anyone's work."""

import hashlib
import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path

from shaftfit.language.wording import quoted
from shaftfit.model.problems import RequestError
from shaftfit.sheets import atomic_write

AREAS = ("catalogs", "rules")
SUFFIXES = (".yaml", ".csv", ".xlsx")
MAX_FILE_BYTES = 5 * 1024**2

# Not hidden, not `..`, and nothing that Windows reads as a separator, a drive or a device.
_PART = re.compile(r'(?!\.|(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$))[^\\:*?"<>|]{1,100}(?<![. ])')

Files = Mapping[str, bytes]
"""Contents by path, relative to the folder and with forward slashes."""


class OutOfBoundsError(Exception):
    """The path is not one that the workbench may read or write."""


class ChangedError(Exception):
    """The file on disk is no longer the one that the draft started from."""


def version_of(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()


class Folder:
    def __init__(self, root: Path) -> None:
        """Raises RequestError."""
        self.root = root.resolve()
        self._saving = threading.Lock()
        hint = "'shaftfit init DIR' makes a copy to work on; then run 'shaftfit workbench DIR'."
        if self.root.is_relative_to(Path(__file__).resolve().parents[1]):
            raise RequestError(str(root), f"This data is part of the installed package. {hint}")
        for area in AREAS:
            if not (self.root / area).is_dir():
                raise RequestError(str(self.root), f"There is no {area}/ folder here. {hint}")

    def locate(self, path: str) -> Path:
        """Raises OutOfBoundsError."""
        area, *parts = path.split("/")
        if not (area in AREAS and path.endswith(SUFFIXES) and path.isprintable()):
            wanted = "a .yaml, .csv or .xlsx file under catalogs/ or rules/"
            raise OutOfBoundsError(f"{quoted(path)} is not {wanted}.")
        if len(path) > 240 or not all(map(_PART.fullmatch, parts)):
            raise OutOfBoundsError(f"{quoted(path)} is not a plain file name.")
        file = self.root.joinpath(area, *parts)
        if any(self.root.joinpath(area, *parts[:n]).is_symlink() for n in range(len(parts) + 1)):
            raise OutOfBoundsError(f"{path} is reached through a link, so it is not edited here.")
        if file.resolve() != file:  # a Windows junction
            raise OutOfBoundsError(f"{path} leads to another folder, so it is not edited here.")
        if file.exists() and not file.is_file():
            raise OutOfBoundsError(f"{path} is not an ordinary file.")
        return file

    def read(self, path: str) -> bytes | None:
        file = self.locate(path)
        if not file.exists():
            return None
        if file.stat().st_size > MAX_FILE_BYTES:
            raise RequestError(path, f"The workbench opens files up to {MAX_FILE_BYTES >> 20} MB.")
        return file.read_bytes()

    def paths(self) -> list[str]:
        return [path for path in self._walk() if path.endswith(SUFFIXES)]

    def snapshot(self) -> dict[str, bytes]:
        """Every file that the loader would look at."""
        return {path: (self.root / path).read_bytes() for path in self._walk()}

    def save(self, contents: Files, versions: Mapping[str, str | None]) -> None:
        """Replace files that are still at these versions. Raises ChangedError, and writes none."""
        with self._saving, ExitStack() as pending:
            self._expect(versions)
            # No file is replaced until all are written in full.
            for path, content in contents.items():
                file = self.locate(path)
                file.parent.mkdir(parents=True, exist_ok=True)
                stream = pending.enter_context(atomic_write(file))
                stream.write(content)
                stream.flush()
            self._expect(versions)

    def _expect(self, versions: Mapping[str, str | None]) -> None:
        for path, version in versions.items():
            if version_of(self.read(path)) != version:
                raise ChangedError(path)

    def _walk(self) -> Iterator[str]:
        for area in AREAS:
            for file in sorted((self.root / area).rglob("*")):
                path = file.relative_to(self.root).as_posix()
                # Editors and spreadsheets keep their locks under such names.
                ignored = "/." in path or file.name.startswith("~$")
                if path.endswith((*SUFFIXES, ".yml")) and not ignored and file.is_file():
                    yield path
