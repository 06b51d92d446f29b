"""Find the design that a text is a code of, or say why it is none."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from shaftfit.codes.folding import Span, fold, span_in, squashed
from shaftfit.codes.reading import Reading, read_as, read_canonical
from shaftfit.codes.vocabulary import Vocabulary, spellings_of, template_words
from shaftfit.language.wording import in_sentence, listed, quoted
from shaftfit.model.design import Design

MAX_CODE_LENGTH = 500
MAX_COMPLAINTS = 5
_DIGITS = re.compile("[0-9]+")


class Complaint(NamedTuple):
    message: str
    span: Span
    """In the text as sent."""


class Unreadable(NamedTuple):
    complaints: list[Complaint]
    nearest: Reading | None = None
    """What could be read, where the design at least is plain."""


class CodeReader:
    """Reads the codes of a set of designs: one edition, or every maker's default one."""

    def __init__(self, designs: Sequence[Design]) -> None:
        self.designs = designs
        self._vocabulary = cache(Vocabulary)
        self._shortlist = lru_cache(maxsize=1024)(self._named_by)
        self._words = [
            (design, [squashed(fold(word)) for word in spelling])
            for design in designs
            for spelling in product(*(spellings_of(design, w) for w, _ in template_words(design)))
        ]
        self._letters = [(d, [_DIGITS.sub("", w) for w in words]) for d, words in self._words]

    def readings(self, text: str) -> list[Reading]:
        """Every way to read the whole text as a code. More than one is an ambiguity."""
        # Codes differ mostly in their figures, and the letters alone rule most designs out.
        vocabularies, folded = self._shortlist(_DIGITS.sub("", text)), fold(text)
        exact = [r for vocabulary in vocabularies if (r := read_canonical(vocabulary, text))]
        if exact and len(folded) == len(text):
            return exact
        readings = (read_as(vocabulary, folded, thorough=False) for vocabulary in vocabularies)
        return [reading for reading in readings if reading.complete]

    def diagnose(self, text: str, readings: list[Reading]) -> Unreadable:
        """Explain a text that has no reading, or several."""
        whole = len(text) - len(text.lstrip()), len(text.rstrip())
        if readings:
            designs = listed((str(reading.design) for reading in readings), "or")
            return Unreadable([Complaint(f"The code is ambiguous: it could be {designs}.", whole)])
        folded = fold(text)
        attempts = sorted(self._attempts(folded), key=_distance)
        if (nearest := _nearest(folded, attempts)) is None:
            families = listed(dict.fromkeys(design.family for design in self.designs), "or")
            word = re.search(r"\S+", text)
            found = f"{quoted(word[0])} starts no known code." if word else "The code is empty."
            message = f"{found} Expected a code of {families}."
            return Unreadable([Complaint(message, word.span() if word else (0, 0))])
        if nearest.missing_words:
            family = nearest.design.family
            designs = listed((d.name for d in self.designs if d.family == family), "or")
            stray = [span for _, span in nearest.slips if folded[span[0]].isalpha()]
            span = span_in(text, _whole_word(folded, stray[0])) if stray else whole
            found = f"{quoted(text[slice(*span)])} is no {family} design. " if stray else ""
            message = f"{found}Expected the design {designs}, as in {_form(nearest.design)}."
            return Unreadable([Complaint(message, span)])
        return Unreadable(list(_complaints(text, folded, nearest))[:MAX_COMPLAINTS], nearest)

    def _named_by(self, text: str) -> list[Vocabulary]:
        letters = _DIGITS.sub("", squashed(fold(text)))
        named = (design for design, words in self._letters if all(w in letters for w in words))
        return list(map(self._vocabulary, dict.fromkeys(named)))

    def _attempts(self, folded: str) -> Iterator[Reading]:
        letters = squashed(folded)
        for design, words in self._words:
            family = squashed(fold(design.family))
            if family in letters or all(map(letters.__contains__, words)):
                reading = read_as(self._vocabulary(design), folded)
                strays = [squashed(folded[slice(*span)]) for _, span in reading.slips]
                recognised = family in letters and not any(family in s for s in strays)
                if recognised or not reading.missing_words:
                    yield reading


def _nearest(folded: str, attempts: list[Reading]) -> Reading | None:
    """The closest reading, unless it takes for a stray word the name of a design that is there."""
    if attempts and attempts[0].missing_words:
        strays = {folded[slice(*_whole_word(folded, span))] for _, span in attempts[0].slips}
        for attempt in attempts:
            if not attempt.missing_words and not strays.isdisjoint(attempt.design.name.split("-")):
                return attempt
    return attempts[0] if attempts else None


def _distance(reading: Reading) -> tuple[int, int]:
    stray = sum(end - start for _, (start, end) in reading.slips)
    return stray + 4 * len(reading.missing_words), len(reading.missing_slots)


def _complaints(text: str, folded: str, reading: Reading) -> Iterator[Complaint]:
    design = reading.design
    expected = f"Expected {_form(design)}."
    reached = 0
    for message, span in sorted(reading.slips, key=lambda slip: slip.span):
        if span[0] >= reached:
            _, reached = span = _whole_word(folded, span)
            span = span_in(text, span)
            yield Complaint(f"{message.format(quoted(text[slice(*span)]))} {expected}", span)
    if reading.missing_slots:
        labels = (design.slots[name].label for name in reading.missing_slots)
        missing = listed(map(in_sentence, labels))
        end = len(text.rstrip())
        last = span_in(text, max(reading.spans.values(), default=(0, len(folded))))
        comma = re.search(r"\d,\d", text) and " A comma between digits is a decimal comma."
        yield Complaint(f"The code lacks the {missing}. {expected}{comma or ''}", (last[0], end))


def _whole_word(folded: str, span: Span) -> Span:
    """Widen a stray part of a word, such as the X of ADRX or the H of H8, to all of it."""
    start, end = span
    if folded[start:end].isalpha():
        while start and folded[start - 1].isalpha():
            start -= 1
        while folded[end : end + 1].isalnum() and folded[end] != "Ø":
            end += 1
    return start, end


def _form(design: Design) -> str:
    slots = (slot.name for slot in design.template.slots if not slot.optional)
    return design.template.write({name: f"<{name}>" for name in slots})
