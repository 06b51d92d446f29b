"""What stands in for a figure that is not there.

A lacking duty input is `None`, and compiled code tests for it before it computes. The two blanks
here are rarer, so they cost nothing until touched: any use raises, and the enclosing statement
takes the blank as its result. Neither can slip through a comparison as true or false.
"""

from typing import NoReturn


class BlankUsedError(Exception):
    def __init__(self, blank: "Blank") -> None:
        self.blank = blank


class Blank:
    __slots__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return self.name

    def __reduce__(self) -> str:
        return self.name

    def _refuse(self, *_: object) -> NoReturn:
        raise BlankUsedError(self)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _refuse
    __truediv__ = __rtruediv__ = __neg__ = __abs__ = __float__ = __bool__ = _refuse
    __lt__ = __le__ = __gt__ = __ge__ = _refuse


NO_FIGURE = Blank("NO_FIGURE")
"""The catalogue prints none: an empty cell, or a look-up past the end of its table."""

BROKEN = Blank("BROKEN")
"""The arithmetic failed, say by dividing by zero."""

Cell = float | str | bool | Blank
Figure = Cell | None
