"""A price list read against the catalogues: which row prices which product."""

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from weakref import WeakKeyDictionary

from shaftfit.engine.core import Engine, listed_values
from shaftfit.language.wording import did_you_mean, listed, quoted
from shaftfit.model.problems import DataError, Place, Problems, RequestError, fault
from shaftfit.quoting.prices import BASE_ITEM, MAX_FAULTS, OWN_COLUMNS, PriceList, PriceRow

MAX_WARNINGS = 10
_SLIP = 0.85  # how alike two words are that differ by a letter or a swap

Value = str | float
_latest: "WeakKeyDictionary[PriceList, Tariff]" = WeakKeyDictionary()


def tariff_of(engine: Engine, prices: PriceList) -> "Tariff":
    """Raises DataError where the list does not fit the catalogues."""
    tariff = _latest.get(prices)
    if tariff is None or tariff.revision != engine.model.revision:
        tariff = _latest[prices] = Tariff(engine, prices)
    return tariff


class Tariff:
    def __init__(self, engine: Engine, prices: PriceList) -> None:
        self.revision, self._file = engine.model.revision, prices._header.file
        designs = engine.model.designs
        self._by_rule = {item_name(rule.item) for d in designs for rule in d.rules if rule.item}
        # By item, then by the columns that are filled, then by their values.
        self._rows: dict[str, dict[tuple[str, ...], dict[tuple[object, ...], list[PriceRow]]]] = {}
        cells, problems = _Cells(engine, prices), Problems()
        for row in prices._rows:
            with problems.at(place := Place(self._file, row.line)):
                self._add(row, tuple(cells.read(place, *cell) for cell in row.cells))
        if problems:
            raise DataError(problems[:MAX_FAULTS])
        doubts = [*prices._warnings, *self._doubtful_items(prices._rows), *cells.warnings]
        self.warnings = doubts[:MAX_WARNINGS]

    def rows_for(
        self, choices: Mapping[str, Value], quantity: int, required: list[str], code: str
    ) -> list[PriceRow]:
        """The winning row of each item that applies, the coupling first. Raises for a tie."""
        winners = []
        for item in sorted(self._rows, key=lambda item: item != BASE_ITEM):
            if item in self._by_rule and item not in required:
                continue
            matching = [
                row
                for names, by_values in self._rows[item].items()
                for row in by_values.get(tuple(map(choices.get, names)), ())
                if row.min_quantity <= quantity
            ]
            matching.sort(key=_rank, reverse=True)
            if len(matching) > 1 and _rank(matching[0]) == _rank(matching[1]):
                raise self._tie(matching[0], matching[1], f" of {code}")
            winners += matching[:1]
        return winners

    def _add(self, row: PriceRow, values: tuple[Value, ...]) -> None:
        names = tuple(name for name, _ in row.cells)
        breaks = self._rows.setdefault(row.item, {}).setdefault(names, {}).setdefault(values, [])
        for other in breaks:
            if other.min_quantity == row.min_quantity:
                raise self._tie(other, row)
        breaks.append(row)

    def _tie(self, one: PriceRow, other: PriceRow, product: str = "") -> DataError:
        first, second = sorted((one.line, other.line))
        return fault(
            Place(self._file, second),
            f"Rows {first} and {second} tie for the item {quoted(one.item)}{product}. "
            "Delete one, or fill in another choice.",
        )

    def _doubtful_items(self, rows: Sequence[PriceRow]) -> Iterator[str]:
        if BASE_ITEM not in self._rows:
            yield f"{self._file}: No row has the item '{BASE_ITEM}', so nothing has a price."
        special = {BASE_ITEM, *self._by_rule}
        absent = special - self._rows.keys()
        lines = {row.item: row.line for row in reversed(rows)}
        for item in self._rows:
            # Beside a rightly spelt item, only a slip counts: 'coupling guard' is a true extra.
            meant = get_close_matches(item[:60], special, cutoff=_SLIP) or absent
            if item not in special and (hint := did_you_mean(item, meant)):
                place = Place(self._file, lines[item])
                yield f"{place}: {quoted(item)} is charged wherever it matches.{hint}"


def item_name(text: str) -> str:
    return " ".join(text.lower().split())


def _rank(row: PriceRow) -> tuple[int, int]:
    return len(row.cells), row.min_quantity


class _Cells:
    """Reads choice cells as a request's choices are read."""

    def __init__(self, engine: Engine, prices: PriceList) -> None:
        model = engine.model
        self._engine = engine
        self._read: dict[tuple[str, str], Value] = {}
        self.warnings: list[str] = []
        self._listed: dict[str, set[str]] = {"catalog": set(model.catalogs)}
        for design in model.designs:
            for name, values in listed_values(design):
                self._listed.setdefault(name, set()).update(values)
        self._open = {name for design in model.designs for name in design.entry.unlisted}
        units: dict[str, str | None] = dict.fromkeys(self._listed)
        units |= {name: choice.unit for name, choice in model.rulebook.choices.items()}
        units |= {name: number.unit for name, number in model.rulebook.numbers.items()}
        problems = Problems()
        for name, unit in prices._units.items():
            if name not in units:
                hint = did_you_mean(name, [*units, *OWN_COLUMNS]) or (
                    f" The choices are {listed(units)}."
                )
                keep = "To keep it unread, start its heading with 'note'."
                problems.add(prices._header, f"Column {quoted(name)} is no choice.{hint} {keep}")
            elif unit and unit.lower() != (units[name] or "").lower():
                message = f"Write {name} as order codes do, not in {quoted(unit)}."
                problems.add(prices._header, message)
        if problems:
            raise DataError(problems)

    def read(self, place: Place, name: str, text: str) -> Value:
        if (name, text) not in self._read:
            try:
                value = self._value(name, text)
            except RequestError as error:
                raise fault(place, f"{name}: {error.message}") from None
            known = self._listed.get(name)
            if known and value not in known and name not in self._open:
                hint = did_you_mean(text, known) if len(self.warnings) < MAX_WARNINGS else ""
                self.warnings.append(f"{place}: No product has the {name} {quoted(text)}.{hint}")
            self._read[name, text] = value
        return self._read[name, text]

    def _value(self, name: str, text: str) -> Value:
        if name == "catalog":
            return next((c for c in self._listed[name] if c.lower() == text.lower()), text)
        # Exports write the size 65 as 65.0 or 65,00.
        if text not in self._listed.get(name, ()) and re.fullmatch(r"\d+[.,]00?", text):
            text = re.split("[.,]", text)[0]
        return self._engine.request(None, {name: text}, None).choices[name]
