"""`make bench`: every benchmark, as one Markdown table."""

from benchmarks import http, order_lists, rules, scale, startup
from benchmarks.timing import print_rows

print_rows(row for part in (rules, http, startup, order_lists, scale) for row in part.run())
