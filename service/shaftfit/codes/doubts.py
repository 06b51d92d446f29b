"""Texts that read as one product, but that their writer may have meant as another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from shaftfit.codes.folding import Span
from shaftfit.codes.vocabulary import Term
from shaftfit.model.design import Design

Doubt = tuple[Span, str]
"""The place, and how to leave no doubt."""

_SIGN_IT = "Put Ø before the figure if it is a bore."
_PARTED = re.compile(r"[,;/)\]]")


class Placed(NamedTuple):
    """A figure without a label, and the slot that its turn gave it."""

    slot: str
    span: Span
    signed: bool
    measured: bool


@dataclass(slots=True)
class Trail:
    """What one reading met, each list in the order of the text."""

    design: Design
    folded: str
    words: list[tuple[Term, Span]] = field(default_factory=list)
    figures: list[Placed] = field(default_factory=list)
    labels: list[tuple[Span, Span]] = field(default_factory=list)
    """The label of each number that has one, with its figure."""

    def between(self, one: Span, other: Span) -> str:
        return self.folded[one[1] : other[0]]

    def words_before(self, span: Span) -> Iterator[tuple[Term, Span]]:
        """The words that lead up to `span` with no figure among them, the nearest first."""
        for term, place in reversed(self.words):
            if place[1] <= span[0]:
                if any(map(str.isalnum, self.between(place, span))):
                    return
                yield term, (span := place)


def doubts(trail: Trail) -> Iterator[Doubt]:
    numbers = [figure for figure in trail.figures if figure.slot in trail.design.numbers]
    for figure in numbers:
        yield from _part_of_word(trail, figure)
        yield from _size_of_finish(trail, figure, numbers)
    yield from _labels(trail, numbers)
    yield from _abbreviations(trail)
    yield from _order(trail, numbers)


def _part_of_word(trail: Trail, figure: Placed) -> Iterator[Doubt]:
    for term, place in islice(trail.words_before(figure.span), 1):
        word, gap = trail.folded[slice(*place)], trail.between(place, figure.span)
        plain = not (figure.signed or figure.measured)
        # The 78 of "Ø50 NBR 78" or "50 NBR78" is a hardness rather than the second bore.
        if term.values and word.isalpha() and plain and (not gap or "Ø" in trail.folded):
            yield (place[0], figure.span[1]), _SIGN_IT
        # In "KX d=120" the d may name the bore, or make the design KX-D.
        loose = term.required and word.endswith(f" {figure.slot[0].upper()}")
        if loose and ("=" in gap or not figure.signed):
            yield (place[0], figure.span[1]), f"Join the design with a dash. {_SIGN_IT}"


def _size_of_finish(trail: Trail, figure: Placed, numbers: list[Placed]) -> Iterator[Doubt]:
    # "55 keyway 16" gives a width. "55 keyway, 60" and "55 H7 keyway 60 H7" give two bores.
    first = min([numbers[0].span, *(span for _, span in trail.labels)])
    finish = list(takewhile(lambda word: word[0].ignorable, trail.words_before(figure.span)))
    sized = next((place for term, place in finish if term.sized and place > first), None)
    if sized and not figure.signed and not _PARTED.search(trail.between(sized, figure.span)):
        later = {term for term, place in trail.words if place > figure.span}
        if later.isdisjoint(term for term, _ in finish):
            yield (sized[0], figure.span[1]), _SIGN_IT


def _labels(trail: Trail, numbers: list[Placed]) -> Iterator[Doubt]:
    for label, figure in trail.labels:
        gap = trail.between(label, figure)
        if numbers and numbers[0].span < label and _PARTED.search(gap):
            # In "Ø65 (d2), Ø55" the label belongs to the figure before it.
            yield (numbers[0].span[0], figure[1]), "Put each label before its figure."
        elif re.match(r"[0-9][-. ][0-9]+/[0-9]+ *[^ 0-9]", trail.folded[label[1] - 1 : figure[1]]):
            # D1-3/8" may be 1⅜".
            yield (label[0], figure[1]), "Put = after the label."


def _abbreviations(trail: Trail) -> Iterator[Doubt]:
    # "Nr." is a number and "St." counts pieces, though NR and St are values.
    for term, (start, end) in trail.words:
        if term.values and re.fullmatch(r"[A-Z]{2}\.", trail.folded[start : end + 1]):
            yield (start, end + 1), "Leave it out, or write it without the full stop."


def _order(trail: Trail, numbers: list[Placed]) -> Iterator[Doubt]:
    slashed = [
        (one, other)
        for one, other in pairwise(trail.figures)
        if trail.between(one.span, other.span).strip() == "/"
    ]
    if len(slashed) == 1 and (slashed[0][0] in numbers) != (slashed[0][1] in numbers):
        # In "60/55 65" the slash pairs two bores, but the order says size and bore.
        yield (slashed[0][0].span[0], slashed[0][1].span[1]), "Put the size first."
    required = [span for term, span in trail.words if term.required]
    if numbers and required and not numbers[0].signed:
        # In "60 POLY-NORM 65 AR 55" the 60 is more likely the line's number than its size.
        leading = trail.figures[0].span
        if leading < required[0] < numbers[0].span < required[-1]:
            yield leading, "Leave out a position number."
