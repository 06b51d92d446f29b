"""Answers as a terminal shows them. Text from users and data files is never read as markup."""

from collections.abc import Sequence

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from shaftfit.engine.answers import Options, Ranges, Result, Selection
from shaftfit.language.messages import spoken
from shaftfit.language.wording import exact, listed

_STYLES = {
    "valid": "green",
    "available": "green",
    "invalid": "red",
    "error": "red",
    "blocked": "red",
}
_STYLES |= {"on_request": "yellow", "warning": "yellow", "note": "cyan"}
_WIDTH_OF_A_PIPE = 140


def _console() -> Console:
    console = Console(highlight=False, markup=False, emoji=False)
    if not console.is_terminal:
        console.width = _WIDTH_OF_A_PIPE
    return console


def say(text: str, style: str = "") -> None:
    _console().print(Text(text, style), soft_wrap=True)


def print_table(header: Sequence[str], rows: Sequence[Sequence[str | Text]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in header:
        table.add_column(heading, overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell) if isinstance(cell, str) else cell for cell in row))
    if rows:
        _console().print("", table)


def badge(state: str) -> Text:
    return Text(state.replace("_", " "), _STYLES[state])


def result(found: Result, typed: str = "") -> None:
    shown = "".join(char if char.isprintable() else " " for char in typed)
    origin = [found.catalog or "", "this project's own code form" * (found.code_form == "house")]
    heading = Text.assemble(badge(found.verdict), "  ", (_name(found) or shown, "bold"))
    _console().print(
        heading, Text(", ".join(filter(None, origin)), "dim"), sep="  ", soft_wrap=True
    )
    for finding in found.findings:
        source = f" ({finding.source})" if finding.source else ""
        line = Text.assemble("\n", badge(finding.severity), f": {finding.message}", (source, "dim"))
        _console().print(line, soft_wrap=True)
        if finding.span and shown:
            start, end = finding.span
            marks = "^" * max(cell_len(shown[start:end]), 1)
            say(f"  {shown}\n  {' ' * cell_len(shown[:start])}{marks}")
    print_table(["Valid instead", "Change"], [(s.code, s.reason) for s in found.suggestions])
    steps = [
        (step.name, _figure(step.value, step.unit), step.formula) for step in found.calculation
    ]
    print_table(["Calculation", "Result", "Formula"], steps)
    notes = {
        "Open": _ranges(found.ranges),
        "Utilisation": [f"{topic} {share:.0%}" for topic, share in found.utilisation.items()],
        "Assumed": [f"{a.name} = {_figure(a.value, a.unit)}" for a in found.assumptions],
        "Not checked": [
            f"{rule.rule} (needs {listed(rule.needs)})" if rule.needs else rule.rule
            for rule in found.unchecked
        ],
        "Read by no rule of this design": found.ignored,
    }
    if lines := [f"{title}: {', '.join(items)}" for title, items in notes.items() if items]:
        say("\n" + "\n".join(lines))


def selection(found: Selection) -> None:
    if found.conflict:
        say(found.conflict.message)
    if not found.candidates:
        return
    best = found.candidates[0]
    result(best)
    if best.next_smaller:
        reasons = " ".join(finding.message for finding in best.next_smaller.findings)
        say(f"Why not size {best.next_smaller.size}: {reasons}")
    rows = [
        (
            _name(candidate),
            badge(candidate.verdict),
            ", ".join(f"{topic} {share:.0%}" for topic, share in candidate.utilisation.items()),
            ", ".join(_ranges(candidate.ranges)),
        )
        for candidate in found.candidates[1:]
    ]
    print_table(["Also suitable", "Verdict", "Utilisation", "Open"], rows)
    if found.total > len(found.candidates):
        say(f"\n{len(found.candidates)} of {found.total} shown. Use --limit and --offset for more.")


def options(found: Options) -> None:
    rows: list[tuple[str, Text, str, str]] = []
    for name, values in found.options.items():
        if available := [option.value for option in values if option.state == "available"]:
            rows.append((name, badge("available"), ", ".join(available), ""))
        # Values that one rule blocks share a row, with the first one's reason as the example.
        grouped: dict[tuple[object, ...], tuple[str, str, list[str]]] = {}
        for option in values:
            for reason in option.reasons[:1]:
                key = option.state, reason.rule, *reason.inputs
                grouped.setdefault(key, (option.state, reason.message, []))[2].append(option.value)
        rows += [
            (name, badge(state), ", ".join(same), why) for state, why, same in grouped.values()
        ]
    print_table(["Choice", "State", "Values", "Reason, for the first"], rows)
    say("\n" + "\n".join([*_ranges(found.ranges), f"Valid variants left: {found.count}"]))
    if found.conflict:
        say(found.conflict.message, "red")
    if found.result:
        say("")
        result(found.result)


def _name(found: Result) -> str:
    if found.code or not found.ranges:
        return found.code or ""
    family, design, *rest = (str(value) for value in found.choices.values())
    return " ".join([*[family] * (not design.startswith(family)), design, *rest])


def _figure(value: float | str | bool, unit: str | None) -> str:
    return spoken(float(value) if type(value) is int else value, unit)


def _ranges(ranges: Ranges) -> list[str]:
    def interval(low: float, high: float) -> str:
        return exact(low) if low == high else f"{exact(low)} to {exact(high)}"

    return [
        f"{name} {listed((interval(*ends) for ends in intervals), 'or') or 'has no valid value'}"
        for name, intervals in ranges.items()
    ]
