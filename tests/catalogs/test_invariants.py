import pytest

from shaftfit import Configurator, DataError
from shaftfit.authoring.invariants import broken_invariants, stale_errata
from tiny import FILES, write_data


def test_every_table_keeps_its_invariants_and_errata(model):
    assert [str(problem) for problem in broken_invariants(model)] == []
    assert [str(problem) for table in model.tables for problem in stale_errata(table)] == []


def test_a_table_that_breaks_its_invariant_gives_no_verdict(tmp_path):
    file = "catalogs/acme/jaw/tables.yaml"
    invariant = "invariants: [\"tkn <= 20 * lookup(spiders, factor, 'red')\"]"
    tables = FILES[file].replace("key: [size]", f"key: [size], {invariant}")
    with pytest.raises(DataError) as refused:
        Configurator.load(write_data(tmp_path, {file: tables}))
    assert str(refused.value).startswith("catalogs/acme/jaw/sizes.csv:3: ")
    assert "tkn is 40, factor in catalogs/acme/jaw/spiders.csv is 1." in str(refused.value)
