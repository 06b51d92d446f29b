"""Read one folded text as the code of one design."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftfit.codes.doubts import Placed, Trail, doubts
from shaftfit.codes.folding import Span, span_in, squashed
from shaftfit.codes.vocabulary import Vocabulary
from shaftfit.language.units import MM_PER_INCH
from shaftfit.model.design import Design

MAX_FIGURE_IN_CODE = 1e9


class Slip(NamedTuple):
    """Something that keeps a text from being a code. `{}` in the message is the text at fault."""

    message: str
    span: Span


@dataclass(slots=True)
class Reading:
    design: Design
    values: dict[str, str | float] = field(default_factory=dict)
    spans: dict[str, Span] = field(default_factory=dict)
    slips: list[Slip] = field(default_factory=list)
    missing_words: list[str] = field(default_factory=list)
    missing_slots: list[str] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        return not (self.slips or self.missing_words or self.missing_slots)

    def span_in(self, text: str, slot: str) -> Span | None:
        """Where a slot stands in the text as sent."""
        return span_in(text, self.spans[slot]) if slot in self.spans else None


class _Figure(NamedTuple):
    number: float | str
    span: Span
    signed: bool
    measured: bool


def read_as(vocabulary: Vocabulary, folded: str, thorough: bool = True) -> Reading:
    """Words and labelled figures may stand anywhere. Bare figures fill what is left, in order.

    Unless `thorough`, it stops at the first slip.
    """
    return _Pass(vocabulary, folded).read(thorough)


def read_canonical(vocabulary: Vocabulary, text: str) -> Reading | None:
    """A short cut for a code exactly as the template writes it."""
    if (match := vocabulary.canonical.fullmatch(text)) is None:
        return None
    design = vocabulary.design
    values: dict[str, str | float] = {}
    spans = {}
    for name, prefix in vocabulary.prefixes:
        if (value := match[name]) is not None:
            if name not in design.numbers and value not in design.members[name]:
                return None
            values[name] = float(value) if name in design.numbers else value
            spans[name] = match.start(name) - prefix, match.end(name)
    return Reading(design, values, spans)


class _Pass:
    def __init__(self, vocabulary: Vocabulary, folded: str) -> None:
        self.vocabulary, self.folded = vocabulary, folded
        self.reading = Reading(vocabulary.design, missing_words=vocabulary.required.copy())
        self.bare: list[_Figure] = []
        self.label: str | None = None
        self.label_span: Span | None = None
        """None for a word such as the V of V30, which labels a figure but does not demand one."""
        self.sign_at: int | None = None
        self.trail = Trail(vocabulary.design, folded)

    def read(self, thorough: bool) -> Reading:
        vocabulary, reading = self.vocabulary, self.reading
        for token in vocabulary.tokens.finditer(self.folded):
            if (kind := token.lastgroup) is None:
                continue
            span = token.span(kind)
            if kind in ("word", "spelling"):
                self._word(token[kind], span)
            elif kind in ("number", "fraction"):
                self._figure(token, span)
            elif kind == "stray":
                self._left_over(span)
            else:
                form = vocabulary.worded_forms[int(kind.removeprefix("form"))]
                self._value(dict.fromkeys(form.slots, form.value(token[kind])), span)
            if reading.slips and not thorough:
                return reading
        self._drop_label()
        self._place_bare_figures()
        self._spread_open_word()
        reading.slips += [Slip(f"{{}} is ambiguous. {cure}", at) for at, cure in doubts(self.trail)]
        reading.missing_slots = [
            name
            for _, name, optional in reading.design.template.slots
            if name not in reading.values and not optional
        ]
        return reading

    def _word(self, text: str, span: Span) -> None:
        terms = self.vocabulary.terms
        if (term := terms.get(text)) is None:
            term = terms[text := squashed(text)]
        self.trail.words.append((term, span))
        if term.required and term.required in self.reading.missing_words:
            self.reading.missing_words.remove(term.required)
            self._drop_label()
            self.label = term.label
        elif term.values:
            self._value(term.values, span)
        elif term.label and not term.required:
            if self.label != term.label or self.label_span is None:
                self._drop_label()
                self.label, self.label_span = term.label, span
        elif term.sign:
            self.sign_at = span[0] if self.sign_at is None else self.sign_at
        elif not term.ignorable:
            self._left_over(span)

    def _figure(self, token: re.Match[str], span: Span) -> None:
        inches, problem = bool(token["under"] or token["inch"]), None
        if token["under"]:
            part = int(token["over"]) / int(token["under"])
            number = int(token["whole"] or 0) + part
            problem = "{} is not a proper fraction." if part >= 1 else None
        else:
            try:
                number = float((token["minus"] or "") + token["digits"].replace(",", "."))
            except ValueError:
                number, problem = 0.0, "{} is ambiguous. Part the figures with spaces."
        if problem or abs(number) > MAX_FIGURE_IN_CODE:
            self.reading.slips.append(Slip(problem or "{} is too large.", span))
        if inches:
            number = float(f"{number * MM_PER_INCH:.12g}")
        label, signed, measured = (
            self.label,
            self.sign_at is not None,
            inches or bool(token["metric"]),
        )
        if self.label_span and self.label in self.reading.design.numbers:
            self.trail.labels.append((self.label_span, span))
        figure = _Figure(number, self._take_prefix(span), signed, measured)
        if label is None:
            self.bare.append(figure)
        elif self._free_place(figure, label) or label in self.reading.values:
            self._put_figure(label, figure)
        else:
            self._left_over(figure.span)

    def _value(self, values: dict[str, str], span: Span) -> None:
        if (label := self.label) not in values:
            self._drop_label()
        span = self._take_prefix(span)
        if label is not None and label in values:
            self._put(label, values[label], span)
        elif values.keys() <= self.reading.design.numbers.keys():
            self.bare.append(_Figure(next(iter(values.values())), span, True, False))
        else:
            name = next((n for n in values if n not in self.reading.values), next(iter(values)))
            self._put(name, values[name], span)

    def _take_prefix(self, span: Span) -> Span:
        """The span widened over the label and sign before it, which it uses up."""
        start = span[0] if self.sign_at is None else self.sign_at
        if self.label_span:
            start = min(start, self.label_span[0])
        self.label = self.label_span = self.sign_at = None
        return start, span[1]

    def _drop_label(self) -> None:
        if self.label_span:
            self.reading.slips.append(Slip("{} has no value after it.", self.label_span))
        self.label = self.label_span = self.sign_at = None

    def _free_place(self, figure: _Figure, only: str | None = None) -> str | None:
        for name, takes_sign, takes_unit in self.vocabulary.places:
            suits = takes_sign >= figure.signed and takes_unit >= figure.measured
            if suits and name not in self.reading.values and only in (None, name):
                return name
        return None

    def _place_bare_figures(self) -> None:
        for figure in self.bare:
            if name := self._free_place(figure):
                self._put_figure(name, figure)
                self.trail.figures.append(Placed(name, figure.span, figure.signed, figure.measured))
            else:
                self._left_over(figure.span)

    def _spread_open_word(self) -> None:
        """One "unbored" and no bore at all leaves every hub unbored."""
        reading = self.reading
        given = [name for name in reading.design.numbers if name in reading.values]
        for figure in self.bare:
            if isinstance(figure.number, str) and len(given) == 1:
                for name, number in reading.design.numbers.items():
                    if number.open and name not in given:
                        self._put(name, figure.number, figure.span)

    def _put_figure(self, name: str, figure: _Figure) -> None:
        if name in self.reading.design.numbers or isinstance(figure.number, str):
            self._put(name, figure.number, figure.span)
        else:
            self._put(name, self.vocabulary.plain_form.written((figure.number,)), figure.span)

    def _put(self, name: str, value: str | float, span: Span) -> None:
        if name in self.reading.values:
            self.reading.slips.append(Slip(f"{{}} gives {name} a second time.", span))
        else:
            self.reading.values[name], self.reading.spans[name] = value, span

    def _left_over(self, span: Span) -> None:
        self.reading.slips.append(Slip("{} is left over.", span))
