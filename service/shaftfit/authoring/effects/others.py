"""Changes that customers meet although no limit moves: codes, inputs, offers, parts, wording."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from pydantic import BaseModel

from shaftfit.authoring.effects.pairs import Pair
from shaftfit.authoring.effects.report import Remark
from shaftfit.engine.core import Engine
from shaftfit.language.wording import listed
from shaftfit.model.problems import Place
from shaftfit.model.rulebook import Rulebook

Found = Iterator[tuple[Place, str]]

# What a design knows is compared by its effect, elsewhere.
_BY_EFFECT = {"include", "facts", "defaults", "values", "rules", "variants", "where", "code"}
_RULE_WORDING = ("message", "no_figure", "source", "topic", "at", "utilisation", "item")


def other_changes(old: Engine, new: Engine, pairs: Sequence[Pair]) -> list[Remark]:
    before, after = old.model.rulebook, new.model.rulebook
    found = [*_inputs(before, after), *_checks(before, after), *_slots(before, after)]
    for pair in pairs:
        found += [*_design(pair), *_columns(pair), *_wording(pair)]
    return [Remark(text=text, place=str(place)) for place, text in sorted(set(found))]


def _design(pair: Pair) -> Found:
    old, new = pair.old.design, pair.new.design
    if old.catalog != new.catalog:
        text = f"{new.catalog} now answers for {new.family} by default, not {old.catalog}."
        yield Place(f"catalogs/{new.catalog}/catalog.yaml"), text
    if old.entry.code != new.entry.code:
        yield new.place, f"The code of {new} changes: {old.entry.code} → {new.entry.code}"
    if keys := [key for key in _differing(old.entry, new.entry) if key not in _BY_EFFECT]:
        yield new.place, f"{new} differs in {listed(keys)}."
    for verb, words in _gained_and_lost(old.words, new.words):
        yield Place(new.place.file), f"The codes of {new.family} {verb} the words {words}."


def _columns(pair: Pair) -> Found:
    old, new = pair.old.design, pair.new.design
    for name in set(new.entry.variants).intersection(old.entry.variants):
        before, after = old.calculation.tables[name], new.calculation.tables[name]
        for verb, columns in _gained_and_lost(before.kinds, after.kinds):
            yield Place(after.file), f"The rows of {name} {verb} the columns {columns}."
        for column, kind in after.kinds.items():
            if (unit := before.kinds.get(column, kind).unit) != kind.unit:
                yield Place(after.file), f"The unit of {column} changes: {unit} → {kind.unit}"


def _wording(pair: Pair) -> Found:
    before = {rule.id: rule for rule in pair.old.design.rules}
    for rule in pair.new.design.rules:
        was = before.get(rule.id, rule)
        if keys := [key for key in _RULE_WORDING if getattr(was, key) != getattr(rule, key)]:
            yield rule.place, f"Rule {rule.id} differs in {listed(keys)}."


def _inputs(old: Rulebook, new: Rulebook) -> Found:
    for name, wanted in {**old.inputs, **new.inputs}.items():
        if name not in old.inputs:
            yield wanted.place, f"The duty now takes {name}."
        elif name not in new.inputs:
            yield wanted.place, f"A duty with {name} is now refused."
        else:
            was = old.inputs[name]
            keys = [
                k for k in _differing(was.entry, wanted.entry) if k not in ("default", "values")
            ]
            if keys:
                yield wanted.place, f"The input {name} differs in {listed(keys)}."
            values = ([value.value for value in side.values] for side in (was, wanted))
            for verb, changed in _gained_and_lost(*values):
                yield wanted.place, f"The values of {name} {verb} {changed}."


def _checks(old: Rulebook, new: Rulebook) -> Found:
    before, after = (
        {
            (check.when, check.require): source.document.place("checks", index)
            for source in book.sources.values()
            for index, check in enumerate(source.entry.checks)
        }
        for book in (old, new)
    )
    for one, other, verb in ((after, before, "now"), (before, after, "no longer")):
        for when, require in one.keys() - other.keys():
            condition = f" when {when}" if when else ""
            yield one[when, require], f"A duty is {verb} refused{condition} unless {require}."


def _slots(old: Rulebook, new: Rulebook) -> Found:
    before: Mapping[str, BaseModel] = {**old.choices, **old.numbers}
    for document, entry, _, _ in new.sources.values():
        for key in ("choices", "numbers"):
            for name, slot in getattr(entry, key).items():
                if keys := _differing(before.get(name, slot), slot):
                    yield document.place(key, name), f"The slot {name} differs in {listed(keys)}."


def _differing(old: BaseModel, new: BaseModel) -> list[str]:
    return [key for key, value in new if getattr(old, key, None) != value]


def _gained_and_lost(old: Iterable[str], new: Iterable[str]) -> Iterator[tuple[str, str]]:
    before, after = set(old), set(new)
    for verb, names in (("gain", after - before), ("lose", before - after)):
        if names:
            yield verb, listed(sorted(names), most=10)
