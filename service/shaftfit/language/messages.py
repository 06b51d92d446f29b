"""Sentences with figures in them, such as `Size {size} carries {tkn}.`"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from shaftfit.language.blanks import Figure
from shaftfit.language.kinds import Kind
from shaftfit.language.syntax import NAME, ExpressionError
from shaftfit.language.units import with_unit
from shaftfit.language.wording import rounded

_FIELD = re.compile(rf"\{{({NAME.pattern})(:bare)?\}}")


class _Field(NamedTuple):
    before: str
    name: str
    bare: bool


@dataclass(frozen=True)
class Message:
    fields: tuple[_Field, ...]
    ending: str

    @classmethod
    def parse(cls, text: str) -> "Message":
        *pieces, ending = _FIELD.split(" ".join(text.split()))
        fields = tuple(
            _Field(before, name, bool(bare) or before.endswith("Ø"))
            for before, name, bare in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)
        )
        if re.search(r"[{}]", ending + "".join(field.before for field in fields)):
            raise ExpressionError("Braces in a message hold one name: {tkn} or {tkn:bare}.")
        return cls(fields, ending)

    @property
    def names(self) -> list[str]:
        return [field.name for field in self.fields]

    def fill(self, figures: Mapping[str, Figure], kinds: Mapping[str, Kind]) -> str:
        text = ""
        for before, name, bare in self.fields:
            text += before + spoken(figures[name], None if bare else kinds[name].unit)
        return text + self.ending


@lru_cache(maxsize=4096, typed=True)
def spoken(figure: Figure, unit: str | None) -> str:
    if isinstance(figure, str):
        return figure
    if isinstance(figure, bool):
        return "yes" if figure else "no"
    return with_unit(rounded(figure), unit) if isinstance(figure, float) else "?"
