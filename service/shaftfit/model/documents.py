"""Read YAML into plain data that remembers its lines.

Only `true`, `false`, `null` and plain decimals are more than text, so `no`, `1:30` and `010` stay
as written. The tree is built from parser events without recursion, under limits.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from shaftfit.language.wording import quoted
from shaftfit.model.problems import Place, Problems, fault

MAX_YAML_BYTES = 1_000_000
MAX_YAML_DEPTH = 20
MAX_YAML_NODES = 200_000
"""Counted with every alias expanded."""

KeyPath = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")


@dataclass(frozen=True)
class Document:
    file: str
    data: Any
    lines: dict[KeyPath, int]

    def place(self, *path: str | int) -> Place:
        """Where a key stands, or else the nearest key around it."""
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))


@dataclass
class _Open:
    """A list or mapping whose end has not been read yet."""

    content: Any
    path: KeyPath
    anchor: str | None
    nodes_before: int
    key: str | None = None
    merged: dict[str, Any] = field(default_factory=dict)


def read_document(file: str, content: bytes, problems: Problems) -> Document:
    if len(content) > MAX_YAML_BYTES:
        raise fault(Place(file), f"The file is over {MAX_YAML_BYTES:,} bytes. Split it up.")
    builder = _Builder(file, problems)
    try:
        for event in yaml.parse(content, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        # An unclosed bracket or quote is noticed far below the line that opened it.
        opened = error.context_mark if re.search("flow|quoted|key", error.context or "") else None
        mark = opened or error.problem_mark
        hint = "Check the indentation, and quote text that starts with '{' or holds ': '."
        near = (
            b"".join(content.splitlines()[max(mark.line - 1, 0) : mark.line + 1]) if mark else b""
        )
        if b"\t" in near or "\xa0".encode() in near:
            hint = "Replace the tab or no-break space on or above this line with plain spaces."
        message = f"This is not valid YAML: {error.problem}. {hint}"
        raise fault(Place(file, mark.line + 1 if mark else 1), message) from None
    except yaml.YAMLError as error:
        line = content[: getattr(error, "position", 0)].count(b"\n") + 1
        raise fault(Place(file, line), "This is not UTF-8 text. Save the file as UTF-8.") from None
    documents = builder.stack[0].content
    if len(documents) > 1:
        raise fault(Place(file), "The file holds several YAML documents. Remove the '---' line.")
    return Document(file, documents[0] if documents else None, builder.lines)


class _Builder:
    def __init__(self, file: str, problems: Problems) -> None:
        self.file, self.problems = file, problems
        self.stack = [_Open([], (), None, 0)]
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str | None, tuple[Any, int]] = {}
        self.nodes = self.line = 0

    def take(self, event: Any) -> None:
        kind, parent = type(event), self.stack[-1]
        self.line = event.start_mark.line + 1
        wants_key = parent.key is None and type(parent.content) is dict
        if kind is yaml.ScalarEvent:
            if wants_key:
                return self._key(parent, event.value)
            self._path(parent)
            return self._store(_scalar(event), event.anchor, 1)
        if kind in (yaml.MappingEndEvent, yaml.SequenceEndEvent):
            done = self.stack.pop()
            size, self.nodes = self.nodes - done.nodes_before + 1, done.nodes_before
            content = done.merged | done.content if done.merged else done.content
            return self._store(content, done.anchor, size)
        if not isinstance(event, yaml.NodeEvent):
            return None
        self._refuse_if(wants_key, "A key must be plain text. Quote text that starts with '{'.")
        path = self._path(parent)
        if kind is yaml.AliasEvent:
            self._refuse_if(event.anchor not in self.anchors, f"No '&{event.anchor}' is above.")
            content, size = self.anchors[event.anchor]
            return self._store(content, None, size)
        self._refuse_if(len(self.stack) > MAX_YAML_DEPTH, f"This nests over {MAX_YAML_DEPTH} deep.")
        content = {} if kind is yaml.MappingStartEvent else []
        return self.stack.append(_Open(content, path, event.anchor, self.nodes))

    def _key(self, parent: _Open, key: str) -> None:
        if key in parent.content:
            message = f"{quoted(key)} is already set on line {self.lines[*parent.path, key]}."
            self.problems.add(Place(self.file, self.line), message)
        parent.key = key
        self.lines[*parent.path, key] = self.line

    def _path(self, parent: _Open) -> KeyPath:
        if parent.key is not None:
            return (*parent.path, parent.key)
        path = (*parent.path, len(parent.content)) if len(self.stack) > 1 else ()
        self.lines[path] = self.line
        return path

    def _store(self, content: Any, anchor: str | None, size: int) -> None:
        self.nodes += size
        if self.nodes > MAX_YAML_NODES:
            self._refuse_if(True, f"The file expands to over {MAX_YAML_NODES:,} entries.")
        if anchor:
            self.anchors[anchor] = content, size
        parent = self.stack[-1]
        if parent.key is None:
            parent.content.append(content)
        elif parent.key == "<<" and isinstance(content, dict):
            parent.merged |= content
        else:
            parent.content[parent.key] = content
        parent.key = None

    def _refuse_if(self, wrong: bool, message: str) -> None:
        if wrong:
            raise fault(Place(self.file, self.line), message)


def _scalar(event: yaml.ScalarEvent) -> Any:
    text = event.value
    if event.style:
        return text
    if len(text) <= 5 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[2] or number[3] else int(text)
    return text
