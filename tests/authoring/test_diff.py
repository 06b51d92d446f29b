import json

import pytest

from shaftfit import Configurator
from shaftfit.authoring.changes import Order, compare
from shaftfit.engine.core import Engine
from shaftfit.model.files import shipped_data
from shaftfit.model.loader import load_model

HUBS, RATINGS = "catalogs/acme/jaw/hubs.csv", "catalogs/acme/jaw/ratings.csv"
JAW, LIMITS, DRIVE = "rules/jaw.yaml", "rules/limits.yaml", "rules/drive.yaml"
HEAT, SHOCK = "rules/heat-factors.csv", "rules/shock-factors.csv"
NEW_RULE = """rules:
  - id: shaken
    topic: speed
    when: shock == 'heavy' and size == '30'
    require: speed <= 900
    message: Too fast.
"""


def compared(old, new, orders=()):
    """The changes, after each limit's sample has been seen to flip."""
    before, after = (Configurator(Engine(load_model(root))) for root in (old, new))
    changes = compare(before._engine, after._engine, orders)
    for sample in filter(None, (limit.sample for limit in changes.limits)):
        asked = sample.code, sample.duty, sample.catalog
        assert before.validate(*asked).verdict == sample.old.verdict
        assert after.validate(*asked).verdict == sample.new.verdict != sample.old.verdict
    return changes


@pytest.mark.parametrize(
    ("edit", "name", "old", "new", "variants", "becomes"),
    [
        ((HUBS, "20,10,30", "20,10,32"), "d1_max", 30, 32, 6, "valid"),
        ((HUBS, "20,10,30", "20,10.5,30"), "d1_min", 10, 10.5, 6, "invalid"),
        ((HUBS, "20,10,30", "20,10,"), "d1_max", 30, None, 6, "on_request"),
        ((RATINGS, "30,400", "30,399.9"), "tkn", 400, 399.9, 6, "invalid"),
        ((HEAT, "PU,60,1.2", "PU,60,1.25"), "factor", 1.2, 1.25, 6, "invalid"),
        ((HEAT, "PU,60", "PU,45,1.1\nPU,60"), "factor", 1.2, 1.1, 6, "valid"),
        ((HEAT, "NR,80,2\n", ""), "factor", 2, None, 6, "on_request"),
        ((SHOCK, "heavy,2", "heavy,1.8"), "factor", 2, 1.8, 18, "valid"),
        ((JAW, "speed_max: 3000", "speed_max: 3600"), "speed_max", 3000, 3600, 18, "valid"),
        ((JAW, "  B:", "  B:\n    facts: {speed_max: 900}"), "speed_max", 3000, 900, 9, "invalid"),
        ((DRIVE, "default: 20", "default: 40"), "ambient", 20, 40, 18, "invalid"),
        (
            (LIMITS, "rubber, ambient)", "rubber, ambient) * 1.1"),
            "heat_factor",
            "lookup(heat_factors, factor, rubber, ambient)",
            "lookup(heat_factors, factor, rubber, ambient) * 1.1",
            18,
            "invalid",
        ),
        (
            (LIMITS, "d1 <= d1_max", "d1 < d1_max"),
            "largest-bore",
            "[error unless d1 <= d1_max]",
            "[error unless d1 < d1_max]",
            18,
            "invalid",
        ),
        (
            (LIMITS, "rules:\n", NEW_RULE),
            "shaken",
            None,
            "[error when shock == 'heavy' and size == '30' unless speed <= 900]",
            18,
            "invalid",
        ),
    ],
)
def test_one_edit_is_one_limit_with_a_sample(base, edited, edit, name, old, new, variants, becomes):
    changes = compared(base, edited(edit))
    (limit,) = changes.limits
    assert (limit.name, limit.old, limit.new, limit.variants) == (name, old, new, variants)
    assert limit.sample.new.verdict == becomes
    assert not (changes.added or changes.withdrawn or changes.other)


def test_a_figure_in_a_rule_is_shown_as_a_figure(edited):
    old, new = (edited((LIMITS, "<= speed_max", f"<= {limit}")) for limit in (3000, 2800))
    (limit,) = compared(old, new).limits
    assert limit.text == "Rule speed: 3000 rpm → 2800 rpm"
    assert 2800 < limit.sample.duty["speed"] <= 3000


def test_a_look_up_at_a_fixed_key_does_not_lead_the_search_astray(edited):
    fixed = LIMITS, "<= speed_max", "<= speed_max / lookup(shock_factors, factor, 'light')"
    (limit,) = compared(edited(fixed), edited(fixed, (SHOCK, "heavy,2", "heavy,3"))).limits
    assert (limit.rules, limit.sample.duty["shock"]) == (["rating"], "heavy")


def test_a_warning_flips_no_verdict(edited):
    mild = LIMITS, "topic: speed", "topic: speed\n    severity: warning"
    faster = JAW, "speed_max: 3000", "speed_max: 3600"
    changes = compared(edited(mild), edited(mild, faster), [Order("JAW 10 A 20", {"speed": 3300})])
    assert [limit.sample for limit in changes.limits] == [None]
    assert [(order.old.rules, order.new.rules) for order in changes.orders] == [(["speed"], [])]


def test_a_size_is_one_line_whether_added_or_withdrawn(base, edited):
    larger = edited((RATINGS, "30,", "25,300,600,3\n30,"), (HUBS, "30,12", "25,11,35\n30,12"))
    forth, back = compared(base, larger), compared(larger, base)
    for (group,), other in ((forth.added, forth.withdrawn), (back.withdrawn, back.added)):
        assert (group.choices, group.designs, group.variants) == ({"size": "25"}, ["A", "B"], 6)
        assert other == []
    assert (forth.added[0].sample.new.verdict, forth.limits) == ("valid", [])


def test_a_withdrawn_design_is_one_line(base, edited):
    (group,) = compared(base, edited(("catalogs/acme/jaw/tables.yaml", "[A, B]", "[A]"))).withdrawn
    assert (group.text, group.variants) == ("JAW B in acme", 9)


def test_a_new_default_edition_is_compared_with_the_old_one(base, edited):
    files = (base / "catalogs" / "acme").rglob("*.*")
    names = [path.relative_to(base).as_posix() for path in files]
    copies = [(n.replace("acme", "acme2"), "", (base / n).read_text("utf-8")) for n in names]
    retired = "catalogs/acme/catalog.yaml", "maker:", "default: false\nmaker:"
    raised = "catalogs/acme2/jaw/hubs.csv", "20,10,30", "20,10,32"
    changes = compared(base, edited(*copies, retired, raised))
    assert [limit.text for limit in changes.limits] == ["JAW size 20: d1_max 30 mm → 32 mm"]
    assert [r.text for r in changes.other] == ["acme2 now answers for JAW by default, not acme."]


@pytest.mark.parametrize(
    ("edit", "text"),
    [
        ((RATINGS, "200,1\n", "200,1.5\n"), "JAW size 10: mass 1 kg → 1.5 kg. No rule reads it."),
        ((LIMITS, "Too fast.", "Slow down."), "Rule speed differs in message."),
        ((DRIVE, "Nm, above: 0", "Nm, above: 1"), "The input torque differs in above."),
        (
            (JAW, "{size} B Ø", "{size} BX Ø"),
            "The code of JAW B changes: JAW {size} B Ø{d1} {spider} → JAW {size} BX Ø{d1} {spider}",
        ),
    ],
)
def test_what_moves_no_limit_is_still_said(base, edited, edit, text):
    changes = compared(base, edited(edit))
    assert ([remark.text for remark in changes.other], changes.limits) == ([text], [])


def test_layout_is_no_change(shaftfit, base, edited):
    root = edited((LIMITS, "d1 <= d1_max", "(d1<=d1_max)  # as printed"), (HUBS, ",30", ",30.0"))
    code, out, _ = shaftfit("diff", base, root, "--exit-code")
    assert (code, out.splitlines()[1:]) == (0, ["Nothing changes for customers."])


def test_past_orders_are_read_as_a_spreadsheet_saves_them(shaftfit, base, edited, tmp_path):
    orders = tmp_path / "orders.csv"
    rows = "Code;Torque\njaw 20 a 30,5;50\nJAW 20 A Ø30;50\nJAW 20 A Ø31;lots\n"
    orders.write_text(rows, "utf-16")
    root = edited((HUBS, "20,10,30", "20,10,32"))
    code, out, error = shaftfit("diff", base, root, "--orders", orders, "--json", "--exit-code")
    answer = json.loads(out)
    (order,) = answer["orders"]
    assert (code, answer["orders_compared"], order["row"]) == (1, 2, 2)
    assert (order["old"]["verdict"], order["new"]["verdict"]) == ("invalid", "valid")
    assert "Row 4 is not compared" in error


def test_a_fault_names_the_side_that_has_it(shaftfit, base, edited):
    root = edited((LIMITS, "<= tkn", "<= tknn"))
    code, _, error = shaftfit("diff", base, root)
    assert code == 2
    assert error.startswith(f"{root.as_posix()}/rules/limits.yaml:16:")


def test_on_the_shipped_data_a_cell_and_a_factor_are_a_line_each(edited):
    root = edited(
        ("catalogs/ktr-zh/poly-norm/ratings.csv", "\n65,550", "\n65,560"),
        ("rules/ktr/ktr-temperature-factors.csv", "60,1.4", "60,1.5"),
        source=shipped_data(),
    )
    rating, factor = compared(shipped_data(), root).limits
    assert rating.text == "POLY-NORM size 65: tkn 550 Nm → 560 Nm"
    assert (rating.sample.new.verdict, rating.catalogs) == ("valid", ["ktr-zh"])
    assert (factor.old, factor.new, factor.sample.duty["ambient"]) == (1.4, 1.5, 60)
