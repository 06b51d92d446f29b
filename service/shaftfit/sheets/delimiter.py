"""Finds what separates the cells of a text file."""

import re
from collections import Counter

from .records import HeaderTest, tidy_row

_CANDIDATES = "\t;|,"  # on a tie, the one least likely to be part of the text
_QUOTED = re.compile(r'(?<![^\t;|, \n])"(?:[^"]|"")*+"(?![^\t;|, \n])')
_FIRM_COMMA = re.compile(r"(?<!\d),(?! )|,(?![\d ])")  # neither a decimal mark nor prose


def declared_delimiter(first_line: str) -> str | None:
    """The delimiter that a first line such as `sep=;` names."""
    if "sep=" not in first_line[:6].lower():
        return None
    match = re.fullmatch(r'(?i)\ufeff?"?sep=([^\w"])"?[\t;|, ]*', first_line)
    return match[1] if match else None


def find_delimiter(lines: list[str], is_header: HeaderTest | None, plain: bool) -> str | None:
    """The delimiter of a file that starts with `lines`, or None if it has one column.

    In a `plain` text file, commas must prove that they are not part of the text.
    """
    bare = _unquoted(lines)
    text = "".join(bare)
    present = [mark for mark in _CANDIDATES if mark in text]
    if not present:
        return None
    if len(present) == 1 and not plain and all(present[0] in line for line in bare):
        return present[0]
    present.sort(key=lambda mark: -_regularity(bare, mark))
    best = present[0]
    if is_header:
        for mark in present:
            headers = (line for line in lines if _is_header(line, mark, is_header))
            if _fits(next(headers, ""), bare, mark, best):
                return mark
    if best == "," and not _FIRM_COMMA.search(text):
        lone_header = is_header and any("," not in x and is_header([x.strip()]) for x in lines)
        if plain or lone_header:
            return None
    elif best in bare[0] and not plain:
        return best
    # Titles above the table need not have the delimiter, but most rows from there on do.
    has = [best in line for line in bare]
    table = has[has.index(True) :]
    return best if sum(table) >= 2 and 2 * sum(table) > len(table) else None


def usual_width(lines: list[str], delimiter: str | None) -> int:
    """How many cells a full row has."""
    if not delimiter:
        return 1
    counts = Counter(line.count(delimiter) for line in _unquoted(lines))
    return 1 + max(counts, key=lambda n: (n > 0, counts[n], n), default=0)


def _unquoted(lines: list[str]) -> list[str]:
    text = "\n".join(lines)
    if '"' in text:
        text = _QUOTED.sub("q", text)
    return [line for line in text.split("\n") if line.strip()]


def _regularity(lines: list[str], mark: str) -> float:
    """How many lines agree on the number of cells. Commas that may be text count for less."""
    votes: dict[int, float] = {}
    for line in lines:
        if count := line.count(mark):
            doubtful = mark == "," and not _FIRM_COMMA.search(line)
            votes[count] = votes.get(count, 0) + (0.6 if doubtful else 1)
    return (max(votes.values()) + sum(votes.values())) / 2


def _is_header(line: str, mark: str, is_header: HeaderTest) -> bool:
    row = tidy_row(0, line.replace('"', "").split(mark)) if mark in line else None
    return row is not None and is_header(row.cells)


def _fits(header: str, lines: list[str], mark: str, best: str) -> bool:
    """A header must not be a title with a comma, or split better on the likeliest delimiter."""
    if not header or mark == best:
        return bool(header)
    return header.count(mark) > header.count(best) and mark in lines[-1]
