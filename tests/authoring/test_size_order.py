import pytest

from shaftfit import Configurator

HUBS, RATINGS = "catalogs/acme/jaw/hubs.csv", "catalogs/acme/jaw/ratings.csv"


def with_size(edited, size):
    """In the last row, rated between the 100 Nm of size 10 and the 200 Nm of size 20."""
    rating = RATINGS, "800,4\n", f"800,4\n{size},150,300,1\n"
    return Configurator.load(edited(rating, (HUBS, "12,40\n", f"12,40\n{size},8,25\n")))


@pytest.mark.parametrize(("size", "selected"), [("15", "15"), ("12.5", "12.5"), ("15a", "20")])
def test_sizes_go_by_figure_if_all_are_numbers_and_else_by_row(edited, size, selected):
    best = with_size(edited, size).select({"torque": 120}).candidates[0]
    assert best.choices["size"] == selected


def test_figures_are_not_ordered_as_text(edited):
    (catalog,) = with_size(edited, "100").catalogs().catalogs
    assert catalog.families[0].designs[0].sizes == ["10", "20", "30", "100"]
