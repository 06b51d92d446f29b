import math
import re

import pytest
from playwright.sync_api import expect

AR_75 = "POLY-NORM 75 AR Ø55 Ø60"
RM = "RUVJAX RM 2400 NR70 SAE14 Ø90"  # 23 000 Nm/rad
INERTIAS = {"driver_inertia": 1.06, "load_inertia": 2.3}


def section(page, title):
    return page.locator("section", has=page.get_by_role("heading", name=title))


def test_the_sheet_shows_what_the_verdict_rests_on(page, visit, pump, configurator):
    visit(duty=pump)
    page.locator(".candidate", has_text=AR_75).get_by_role("button", name="Data sheet").click()
    expect(page.get_by_role("heading", name=AR_75)).to_be_visible()
    expect(section(page, "Ratings")).to_contain_text("Rated torque TKN850 Nm")
    expect(page.get_by_role("row", name="Nominal torque")).to_contain_text("9550 × 75 / 1480")
    needed = page.get_by_role("row", name="required_torque =")
    expect(needed.locator(".worked")).to_have_text("= 484 × 1.4 × 1")
    expect(needed.locator(".amount")).to_have_text("677.5 Nm")
    expect(section(page, "Assumptions")).to_contain_text("DriverElectric motor")
    expect(section(page, "Not checked")).to_contain_text("Needs ATEX zone")
    expect(section(page, "Sources")).to_contain_text("KTR: POLY-NORM")
    expect(section(page, "Sources")).to_contain_text(configurator.revision)
    expect(section(page, "Sources")).to_contain_text("AR dimensions")
    expect(section(page, "Sources")).not_to_contain_text("AZR")
    expect(section(page, "Critical speeds")).to_have_count(0)

    page.emulate_media(media="print")
    expect(page.get_by_role("button")).to_have_count(0)
    expect(page.get_by_role("textbox")).to_have_count(0)
    expect(section(page, "Calculation")).to_be_visible()


def test_a_candidate_without_bores_has_a_sheet_with_their_ranges(page, visit):
    visit("sheet", choices={"family": "POLY-NORM", "design": "AR", "size": "65"})
    expect(section(page, "Coupling")).to_contain_text(re.compile(r"Bore d1.*to 70\smm"))


@pytest.mark.parametrize(("more", "order"), [({"cylinders": 6, "idle_speed": 700}, 3), ({}, 1)])
def test_inertias_bring_a_plot_of_the_critical_speeds(page, visit, more, order):
    visit("sheet", {"power": 30, "speed": 1480} | INERTIAS | more, code=RM)
    critical = 30 / math.pi * math.sqrt(23000 * (1 / 1.06 + 1 / 2.3)) / order
    plot = page.locator(".plot svg")
    expect(plot).to_contain_text(f": {round(critical)} rpm")
    zero, running, band = (
        plot.locator(part).nth(at).evaluate("(n) => [n.getBBox().x, n.getBBox().width]")
        for part, at in [(".base", 0), (".running", -1), (".band", 0)]
    )
    rpm = 1480 / (running[0] - zero[0])
    ends = [(band[0] - zero[0]) * rpm, (sum(band) - zero[0]) * rpm]
    assert ends == pytest.approx([0.7 * critical, 1.4 * critical], rel=1e-3)


def test_a_method_without_critical_speeds_says_so(page, visit, pump):
    visit("sheet", pump | INERTIAS, code="GAINER 1025 G20 Ø55 Ø60")
    expect(section(page, "Critical speeds")).to_contain_text("resonance was not checked")


def test_a_printed_stiffness_is_enough_for_the_plot(page, visit, pump):
    visit("sheet", pump | INERTIAS, code=AR_75)
    expect(section(page, "Critical speeds").locator("svg .band").first).to_be_visible()


def test_a_condition_is_followed_only_where_it_is_plain(page, visit):
    visit()
    cases = {
        "a if x > 25 else b if word == 'NR' else c": "b",
        "a if flag and missing > 1 else b": "b",
        "a if not flag or missing else b": "a",
        "a if missing else b": "a if missing else b",
        "a if x + 1 > 2 else b": "a if x + 1 > 2 else b",
        "a if x > 5.0000000001 else b": "a if x > 5.0000000001 else b",
        "max(a if flag else b, c)": "max(a if flag else b, c)",
        "a if word == 'x or y' else b": "a if word == 'x or y' else b",
    }
    shortened = page.evaluate(
        """async (formulas) => {
          const {branchTaken} = await import("/static/parts/branches.js");
          const figures = new Map([["x", 5], ["word", "NR"], ["flag", false]]);
          return formulas.map((formula) => branchTaken(formula, figures));
        }""",
        list(cases),
    )
    assert shortened == list(cases.values())


@pytest.mark.parametrize("view", ["select", "configure", "check", "sheet"])
def test_an_input_that_no_rule_reads_is_named(page, visit, pump, view):
    """GAINER sizes by service factor alone, and has no use for inertias."""
    code = "GAINER 1020 G20 Ø55 Ø60"
    choices = {"family": "G20", "size": "1020", "d1": 55, "d2": 60}
    visit(view, pump | INERTIAS, choices, code=code if view == "sheet" else "", codes=code)
    expect(page.locator(".ignored:visible").first).to_contain_text(
        "Inertia, driving side; Inertia, driven side"
    )
