"""The words and value forms of one design's code, taken from its template and its tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from shaftfit.codes.folding import fold, squashed
from shaftfit.language.wording import exact
from shaftfit.lazy import lazy
from shaftfit.model.design import Design
from shaftfit.model.templates import SEPARATORS_BEFORE_SLOT

_FIGURE = r"[0-9]+(?:[.,][0-9]+)?"
_INCH = r"""(?:"|''|INCH(?:ES)?|ZOLL|IN(?![A-Z])\.?)"""
# An O for Ø must stand clear of the figure before it: in "12O" it is a mistyped zero.
_LETTER_O = r"(?<![0-9A-Z])O(?= ?[0-9])"
# After a name only: the (R) of a short word may be part of a design.
_TRADE_MARK = r"(?:(?<=[A-Z]{4}\()|(?<=[A-Z]{4} \())(?:R|TM)\)"
_SEPARATORS = r"\s,;:=/_|()\[\]+&"
_FRACTION = rf"(?:(?P<whole>[0-9]{{1,2}})(?: ?- ?|\.| +))?(?P<over>[0-9]{{1,2}})/(?P<under>64|32|16|8|4|2) *{_INCH}"  # noqa: E501
# A dash is a separator, except where only a minus sign can stand.
_NUMBER = (
    r"(?P<minus>(?:(?<=[=Ø])|(?<=[=Ø] ))-)?(?P<digits>(?:(?<![0-9A-Z])\.)?[0-9]+(?:[.,][0-9]+)*)"
    rf"(?: *(?:(?P<metric>MM)|(?P<inch>{_INCH})))?"
)


@dataclass(eq=False)
class Term:
    """What a word means. One word can mean several things: `bore` is a sign and a finish."""

    required: str | None = None
    """The word of the template that it stands for."""
    ignorable: bool = False
    sized: bool = False
    """Whether a figure after it may be its size, as with a keyway."""
    sign: bool = False
    label: str | None = None
    values: dict[str, str] = field(default_factory=dict)
    """The value it gives to each slot that can take it."""


@dataclass
class Form:
    """Values that differ only in their figures, such as `{}x{}` or `SAE{}`."""

    pieces: tuple[str, ...]
    slots: list[str] = field(default_factory=list)
    listed: dict[tuple[float, ...], str] = field(default_factory=dict)

    def value(self, text: str) -> str:
        return self.written(_figures(text))

    def written(self, figures: tuple[float, ...]) -> str:
        if listed := self.listed.get(figures):
            return listed
        written = [*map(exact, figures), ""]
        return "".join(piece + figure for piece, figure in zip(self.pieces, written, strict=True))


def template_words(design: Design) -> Iterator[tuple[str, str | None]]:
    """The words that a code of this design must hold, each with the slot that it touches."""
    optional = [*design.words, *(word for words in design.entry.labels.values() for word in words)]
    for name, number in design.numbers.items():
        optional += [name, *number.labels, *number.finish, *number.sized_finish, *number.signs]
    for name, choice in design.choices.items():
        optional += [name, *choice.labels]
    keys = set(map(_key, optional))
    template = design.template
    for before, slot, _ in (*template.slots, (template.ending, None, False)):
        for word in re.finditer(r"[^\W_Ø]+(?:-[^\W_Ø]+)*", folded := fold(before)):
            if squashed(word[0]) not in keys:
                yield word[0], slot if word.end() == len(folded) else None


def spellings_of(design: Design, word: str) -> list[str]:
    spellings = design.entry.spellings.items()
    return [word, *(way for name, ways in spellings if _key(name) == _key(word) for way in ways)]


@lru_cache(maxsize=4096)
def _key(word: str) -> str:
    return squashed(fold(word))


class Vocabulary:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.terms: dict[str, Term] = {}
        self.required: list[str] = []
        """The words that tell this design from others, squashed."""
        self._spellings: dict[str, str] = {}
        for word in design.words:
            self._term(word).ignorable = True
        for name, slot in design.slots.items():
            for word in (name, *slot.labels, *design.entry.labels.get(name, ())):
                self._term(word).label = name
        for name, number in design.numbers.items():
            for word in (*number.finish, *number.sized_finish):
                self._term(word).ignorable = True
            for word in number.sized_finish:
                self._term(word).sized = True
            for word in number.signs:
                self._term(word).sign = True
            for word in number.open.words if number.open else ():
                self._term(word).values[name] = number.open.words[0] if number.open else word
        self._term("Ø").sign = self._term("O").sign = True
        for word, label in template_words(design):
            for spelling in spellings_of(design, word):
                term = self._term(spelling)
                term.label, term.required = (None if term.required else label), squashed(word)
            self.required.append(squashed(word))

    def _term(self, word: str) -> Term:
        self._spellings.setdefault(key := _key(word), fold(word))
        return self.terms.setdefault(key, Term())

    @lazy
    def forms(self) -> dict[tuple[str, ...], Form]:
        forms: dict[tuple[str, ...], Form] = {}
        for name, choice in self.design.choices.items():
            for value in self.design.members[name]:
                pieces = tuple(re.split(_FIGURE, value))
                for word in [value] * (len(pieces) == 1) + choice.spellings.get(value, []):
                    self._term(word).values[name] = value
                if len(pieces) > 1:
                    form = forms.setdefault(pieces, Form(pieces))
                    form.slots += [name] * (name not in form.slots)
                    form.listed[_figures(value)] = value
        return forms

    @lazy
    def plain_form(self) -> Form:
        """The listed values that are a bare number, such as sizes."""
        return self.forms.get(("", "")) or Form(("", ""))

    @lazy
    def places(self) -> list[tuple[str, bool, bool]]:
        """The slots that a bare number can fill, in order: name, takes a sign, takes a unit."""
        design, places = self.design, []
        for before, name, _ in design.template.slots:
            if number := design.numbers.get(name):
                places.append((name, bool(number.signs) or "Ø" in before, number.unit == "mm"))
            elif name in self.plain_form.slots:
                places.append((name, "Ø" in before, design.choices[name].unit == "mm"))
        return places

    @lazy
    def worded_forms(self) -> list[Form]:
        return [form for form in self.forms.values() if form is not self.plain_form]

    @lazy
    def prefixes(self) -> list[tuple[str, int]]:
        """Each slot, with the length of the label and sign that the template puts before it."""
        slots = self.design.template.slots
        return [
            (name, len(re.split(r"[\s/-]", before)[-1]) * before.endswith(("Ø", "=")))
            for before, name, _ in slots
        ]

    @lazy
    def canonical(self) -> re.Pattern[str]:
        template, pattern = self.design.template, ""
        for before, name, optional in template.slots:
            value = r"[0-9]{1,9}(?:\.[0-9]+)?" if name in self.design.numbers else r"[\w.]++"
            if optional:
                kept = before.rstrip(SEPARATORS_BEFORE_SLOT)
                pattern += (
                    rf"{re.escape(kept)}(?:{re.escape(before[len(kept) :])}(?P<{name}>[\w.-]++))?"
                )
            else:
                pattern += rf"{re.escape(before)}(?P<{name}>{value})"
        return re.compile(pattern + re.escape(template.ending))

    @lazy
    def tokens(self) -> re.Pattern[str]:
        """Matches at every position without backing up, so reading takes linear time."""
        punctuation = set(re.findall(r"[^\w\s{}.\"-]", fold(self.design.template.text)))
        return re.compile(
            rf"[{_SEPARATORS}{re.escape(''.join(sorted(punctuation)))}]*+(?:(?P<fraction>{_FRACTION})"
            rf"|{'|'.join(self._alternatives())}|(?P<number>{_NUMBER})"
            rf"|[-.]|$|{_TRADE_MARK}|(?P<stray>[^\W\d_Ø]+|.))",
            re.DOTALL,
        )

    def _alternatives(self) -> Iterator[str]:
        forms = self.worded_forms
        spellings = sorted(filter(None, self._spellings.values()), key=len, reverse=True)
        if not (self.terms["O"].values or self.terms["O"].required):
            spellings.remove("O")
        # A spelling such as "SAE 11 1/2" must be tried before the form that matches its start.
        starts = tuple(start for form in forms if (start := fold(form.pieces[0])))
        early = [word for word in spellings if word.startswith(starts) and word[-1].isdigit()]
        yield f'(?P<spelling>{"|".join(map(_phrase, early)) or "(?!)"})"?'
        for position, form in enumerate(forms):
            pieces = [
                f"[ -]*{_phrase(fold(p))}[ -]*" if squashed(p) else re.escape(p)
                for p in form.pieces
            ]
            pattern = _FIGURE.join(pieces).removeprefix("[ -]*").removesuffix("[ -]*")
            unit = '"' if form.pieces[0] else " *MM"  # SAE 14" or 500x30 mm
            yield rf"(?P<form{position}>{pattern}(?![.,]?[0-9])(?:{unit})?)"
        yield f"(?P<word>{'|'.join(map(_phrase, spellings))}|{_LETTER_O})"


def _phrase(folded: str) -> str:
    """Match a word with any spacing or dashes where it has one, or between letter and digit."""
    pattern = ""
    runs = re.findall(r"[^\W\d_]+|\d+|[\W_]+", folded.strip(" -"))
    for previous, run in zip(["", *runs], runs, strict=False):
        if run.isalnum():
            pattern += "[ _-]?" * (previous.isalpha() and run.isdigit()) + re.escape(run)
        else:
            pattern += "[/-]" if run == "/" else r"[ ./_-]{0,3}"
    if folded.isdigit():
        return rf"{pattern}(?![.,/]?[0-9]| *(?:MM|{_INCH}))"
    return pattern + r"(?![0-9])" * folded[-1].isdigit()


def _figures(text: str) -> tuple[float, ...]:
    return tuple(float(figure.replace(",", ".")) for figure in re.findall(_FIGURE, text))
