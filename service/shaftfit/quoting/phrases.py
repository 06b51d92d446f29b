"""What the spreadsheet, the printable page and the terminal say about a quote."""

from collections.abc import Iterator
from decimal import Decimal

from shaftfit.language.wording import listed
from shaftfit.quoting.document import Quote, QuoteLine

INVENTED = "Example prices: they are invented, and this is no offer."
_INCOMPLETE = "This quote is incomplete: lines without a price are not in the total."


def remarks(line: QuoteLine) -> Iterator[str]:
    if line.no_price:
        yield f"No price. {line.no_price}"
    yield from (finding.message for finding in line.findings if finding.severity != "note")
    yield from (f"Valid instead: {suggestion.code}." for suggestion in line.suggestions[:1])
    if line.undecided_items and line.total is not None:
        yield f"Without {listed(line.undecided_items)}, which the full duty may require."


def parts(line: QuoteLine) -> list[str]:
    return [f"{part.quantity} × {part.text}" for part in line.parts]


def items(line: QuoteLine) -> str:
    return " + ".join(f"{item.item} {item.price:f}" for item in line.items)


def sums(quote: Quote) -> Iterator[tuple[str, Decimal | None]]:
    if quote.discount_percent and quote.discount is not None:
        yield "Subtotal", quote.subtotal
        yield f"Less {quote.discount_percent:f} % discount", quote.discount
    yield "Total" if quote.complete else "Total of the priced lines", quote.total


def notices(quote: Quote) -> list[str]:
    return [_INCOMPLETE] * (not quote.complete) + quote.warnings + [INVENTED] * quote.example_prices


def small_print(quote: Quote) -> list[str]:
    return [quote.rounding, f"Rules {quote.revision}, prices {quote.prices_revision}."]
