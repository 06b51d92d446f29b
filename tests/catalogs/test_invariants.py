from shaftfit.authoring.invariants import broken_invariants


def test_every_table_keeps_its_invariants_and_errata(model):
    assert [str(problem) for problem in broken_invariants(model)] == []
