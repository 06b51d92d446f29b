"""Read a duty as users give it into figures in the rule files' units."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from shaftfit.language import compiler
from shaftfit.language.kinds import FLAG, Kind
from shaftfit.language.messages import Message, spoken
from shaftfit.language.syntax import MAX_FIGURE, Expression
from shaftfit.language.units import YES_NO, displayed, read_quantity
from shaftfit.language.wording import did_you_mean, exact, listed, quoted
from shaftfit.lazy import lazy
from shaftfit.model.calculation import Calculation
from shaftfit.model.formats import InputEntry
from shaftfit.model.problems import Place, RequestError
from shaftfit.model.tables import FLAGS

MIN_FIGURE = 1e-9

Duty = dict[str, float | str | bool]


class InputValue(NamedTuple):
    value: str
    label: str
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Input:
    name: str
    entry: InputEntry
    place: Place
    values: tuple[InputValue, ...]

    @lazy
    def kind(self) -> Kind:
        if self.entry.unit is None:
            return Kind("text", None, frozenset(value.value for value in self.values))
        return FLAG if self.entry.unit == YES_NO else Kind("a number", displayed(self.entry.unit))

    def read(self, given: object) -> float | str | bool:
        """Raises ValueError, worded for the user."""
        if unit := self.kind.unit:
            return self._within_bounds(read_number(given, unit))
        if self.kind is not FLAG:
            return self._listed(given)
        if isinstance(given, bool):
            return given
        if (flag := FLAGS.get(_as_text(given).strip().lower())) is None:
            raise ValueError(f"{quoted(_as_text(given))} is neither true nor false.")
        return flag

    def _within_bounds(self, figure: float) -> float:
        entry, unit = self.entry, self.kind.unit
        if entry.above is not None and figure <= entry.above:
            wanted = f"above {spoken(entry.above, unit)}"
        elif entry.minimum is not None and figure < entry.minimum:
            wanted = f"at least {spoken(entry.minimum, unit)}"
        elif entry.maximum is not None and figure > entry.maximum:
            wanted = f"at most {spoken(entry.maximum, unit)}"
        elif entry.one_of and figure not in entry.one_of:
            wanted = listed(map(exact, entry.one_of), "or")
        else:
            return figure
        raise ValueError(f"It must be {wanted}, not {spoken(figure, unit)}.")

    def _listed(self, given: object) -> str:
        text = _as_text(given)
        if value := self._spellings.get(text) or self._spellings.get(_folded(text[:200])):
            return value
        names = [value.value for value in self.values]
        similar = [v.value for v in self.values if _folded(text[:200]) in _folded(v.label)]
        if len(names) <= 20:
            hint = f" Use {listed(names, 'or')}."
        elif similar:
            hint = f" Did you mean {listed(similar, 'or', most=8)}?"
        else:
            hint = did_you_mean(text, names)
        raise ValueError(f"{quoted(text)} is not listed.{hint}")

    @lazy
    def _spellings(self) -> dict[str, str]:
        loose = {_folded(t): v.value for v in self.values for t in (*v.aliases, v.label)}
        return loose | {t: v.value for v in self.values for t in (v.value, _folded(v.value))}


def read_number(given: object, unit: str) -> float:
    if isinstance(given, str):
        figure = read_quantity(given, unit)
    elif type(given) is float:
        figure = given
    elif isinstance(given, bool) or not hasattr(given, "__float__"):
        raise ValueError("Expected a number, or text such as '100 hp'.")
    else:
        try:
            figure = float(given)
        except OverflowError:
            figure = float("inf")
    if figure and not MIN_FIGURE <= abs(figure) <= MAX_FIGURE:
        raise ValueError(
            f"Expected a finite number, of a size from {MIN_FIGURE} to {MAX_FIGURE:g}."
        )
    return figure


def _as_text(given: object) -> str:
    return given if isinstance(given, str) else exact(read_number(given, ""))


def _folded(text: str) -> str:
    return re.sub(r'[\s_()"″-]+|\.0+$', "", text.lower()).replace(",", ".")


class Check(NamedTuple):
    input: str
    when: Expression | None
    require: Expression
    message: Message


@dataclass(frozen=True, eq=False)
class DutyForm:
    inputs: Mapping[str, Input]
    checks: tuple[Check, ...]
    calculation: Calculation

    @property
    def conditions(self) -> list[Expression]:
        return [part for check in self.checks for part in (check.when, check.require) if part]

    def read(self, given: Mapping[str, object] | None, field: str = "duty") -> Duty:
        duty: Duty = {}
        for name, value in entries(given, field):
            if (wanted := self.inputs.get(name)) is None:
                raise unknown_name(field, name, self.inputs)
            try:
                duty[name] = wanted.read(value)
            except ValueError as error:
                raise RequestError(f"{field}.{name}", str(error)) from None
        for name in duty:
            for other in self.inputs[name].entry.needs:
                if other not in duty:
                    raise RequestError(f"{field}.{other}", f"It must be given with {name}.")
        if duty and (broken := self._broken_check(duty)):
            check = self.checks[broken[0]]
            message = check.message.fill(broken[1], self.calculation.kinds)
            raise RequestError(f"{field}.{check.input}", message)
        return duty

    @lazy
    def _broken_check(self) -> Callable[[Duty], tuple[int, dict[str, Any]] | None]:
        names: list[str] = []
        body = []
        for position, (_, when, require, message) in enumerate(self.checks):
            names += [*(when.names if when else ()), *require.names, *message.names]
            figures = ", ".join(f"{name!r}: {name}" for name in message.names)
            body += compiler.decision("_r", when, require)
            body.append(f"if _r is False or _r is _BROKEN: return {position}, {{{figures}}}")
        preparation = self.calculation.duty_statements(self.calculation.reach(names))
        return self.calculation.function("_duty", [*preparation, *body, "return None"])


def entries(given: Mapping[str, object] | None, field: str) -> list[tuple[str, object]]:
    """The names that have a value: null and empty text count as left out."""
    if given is None:
        return []
    if not isinstance(given, dict | Mapping):
        raise RequestError(field, "Expected names with their values.")
    return [(name, value) for name, value in given.items() if value is not None and value != ""]


def unknown_name(field: str, name: object, known: Iterable[str]) -> RequestError:
    message = f"Unknown name {quoted(name)}.{did_you_mean(str(name), known)}"
    return RequestError(f"{field}.{quoted(name)[1:-1]}", message)
