"""The template of an order code, such as `XY {size} Ø{d1} Ø{d2} [{elastomer}]`."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from shaftfit.language.syntax import NAME, ExpressionError
from shaftfit.language.wording import exact

SEPARATORS_BEFORE_SLOT = " -/"

_SLOT = re.compile(rf"\[\{{({NAME.pattern})\}}\]|\{{({NAME.pattern})\}}")


class Slot(NamedTuple):
    before: str
    name: str
    optional: bool


@dataclass(frozen=True)
class CodeTemplate:
    text: str
    slots: tuple[Slot, ...]
    ending: str

    @classmethod
    def parse(cls, text: str) -> "CodeTemplate":
        *pieces, ending = _SLOT.split(text.strip())
        slots = tuple(
            Slot(before, optional or required, bool(optional))
            for before, optional, required in zip(
                pieces[::3], pieces[1::3], pieces[2::3], strict=True
            )
        )
        if re.search(r"[][{}]", ending + "".join(slot.before for slot in slots)):
            raise ExpressionError("A slot is {name}, or [{name}] if a standard value is left out.")
        if len({slot.name for slot in slots}) < len(slots):
            raise ExpressionError("Each slot may stand in a code once.")
        if any(not slot.before for slot in slots[1:]):
            raise ExpressionError("Two slots touch, so the code could not be read. Part them.")
        return cls(text, slots, ending)

    def write(self, values: Mapping[str, str | float], numbers: Collection[str] = ()) -> str:
        """An optional slot that `values` lacks is left out, with the separator before it."""
        code = ""
        for before, name, optional in self.slots:
            if optional and name not in values:
                code += before.rstrip(SEPARATORS_BEFORE_SLOT)
                continue
            value = values[name]
            if not isinstance(value, str):
                code += before + exact(value)
            else:
                # A word in place of a figure, such as "unbored", takes no diameter sign.
                code += (before.removesuffix("Ø") if name in numbers else before) + value
        return code + self.ending
