"""From a result back to the inputs: findings, unchecked rules, suggestions and other gears."""

import re

from playwright.sync_api import expect

from support.page import WRIST

PRESS = "duty_cycle.segments[1].torque_nm"


def test_a_finding_leads_to_its_input_and_its_suggestion_is_applied(designer):
    designer.open_example("Press-fit wrist")
    designer.sees("Fail")
    expect(designer.page.locator("td.is-violation input")).to_have_value("95")
    finding = designer.result.locator('.finding[data-rule="torque.peak"]')
    finding.get_by_role("button", name="Show the input").click()
    expect(designer.input(PRESS)).to_be_focused()
    finding.get_by_role("button", name="Apply").first.click()
    expect(designer.input(PRESS)).to_have_value("82")
    expect(designer.bar("Peak torque")).to_have_text("100 %")
    expect(designer.page.locator(".is-violation")).to_have_count(0)
    designer.click("Undo")
    designer.sees("Fail")
    designer.result.get_by_role("button", name=re.compile("^Use CSF-")).click()
    designer.sees(re.compile("Pass|Caution"))
    expect(designer.input(PRESS)).to_have_value("95")


def test_an_unchecked_rule_leads_to_the_input_that_checks_it(designer):
    designer.open_design(WRIST)
    designer.result.get_by_text("rules not checked").click()
    rule = designer.result.locator('.unchecked [data-rule="speed.motor"]')
    rule.get_by_role("button").click()
    expect(designer.input("motor.max_speed_rpm")).to_be_focused()
    designer.page.keyboard.type("1000")
    expect(designer.bar("Motor speed")).to_have_text("200 %")  # 20 r/min × 100
    expect(rule).to_have_count(0)
    designer.result.locator(".coverage").get_by_role("button", name="+ temperature").click()
    expect(designer.page.locator('[data-focus^="temperature."]:focus')).to_be_visible()


def test_gears_are_found_sorted_compared_and_adopted(designer):
    page = designer.page
    designer.open_design({key: value for key, value in WRIST.items() if key != "model"})
    designer.result.get_by_role("link", name="Let geargate find one").click()
    page.get_by_role("combobox", name="Series").select_option("CSF")
    page.get_by_role("combobox", name="Type").select_option("Gearhead")
    page.get_by_label("Only the best of each series").uncheck()
    rows = page.get_by_role("region", name="Candidates").locator("tbody tr")
    expect(rows.filter(has_text="CSF-32-100-GH")).to_have_count(1)
    expect(rows.filter(has_not_text=re.compile("CSF-.*-GH"))).to_have_count(0)
    expect(rows.filter(has_text="CSF-14-")).to_have_count(0)  # rated for 28 N·m at the most
    expect(page.locator(".point")).to_have_count(rows.count())

    def masses():
        return list(map(float, rows.locator("td:nth-child(5)").all_inner_texts()))

    designer.click("Mass kg")
    assert masses() == sorted(masses())
    designer.click("Mass kg ↑")
    assert masses() == sorted(masses(), reverse=True)
    assert masses()[0] > masses()[-1]

    for model in ("CSF-20-100-GH", "CSF-32-100-GH", "CSF-45-100-GH"):
        page.get_by_label(f"Compare {model}").check()
    expect(page.get_by_label("Compare CSF-32-80-GH")).to_be_disabled()
    designer.click("Compare")
    comparison = page.get_by_role("region", name="Comparison of the gears")
    peak = comparison.locator(
        "tr", has=page.get_by_role("rowheader", name="Peak torque", exact=True)
    )
    expect(peak.locator(".percent")).to_have_text(["50 %", "12 %", "5 %"])  # of 82, 333, 755 N·m
    comparison.get_by_role("button", name="Use CSF-32-100-GH").click()
    expect(designer.input("model")).to_have_value("CSF-32-100-GH")
    expect(designer.bar("Peak torque")).to_have_text("12 %")


def test_a_comparison_does_not_take_an_unchecked_rule_for_one_that_does_not_apply(designer):
    designer.open_example("Press-fit wrist")
    designer.click("Find a gear", "link")
    for model in ("SHG-20-120-2SO", "CSG-20-120-GH", "HPG-20A-45"):
        designer.page.get_by_label(f"Compare {model}", exact=True).check()
    designer.click("Compare")
    # The catalog has no ratcheting torque for the SHG, and a planetary gear cannot ratchet.
    cells = designer.page.locator(".comparison tr", has_text="Ratcheting").locator("td")
    expect(cells).to_contain_text(["Not checked", "%", "Does not apply"])


def test_the_nearest_misses_are_shown_where_no_gear_passes(designer):
    segment = {"duration_s": 1, "torque_nm": 1e6, "speed_rpm": 1}
    designer.open_design({"duty_cycle": {"segments": [segment]}})
    designer.click("Find a gear", "link")
    expect(designer.page.get_by_role("heading", name="No gear passes")).to_be_visible()
    expect(designer.page.locator(".offer")).to_have_count(5)


def test_figures_and_rules_are_browsed_with_their_sources(designer):
    page = designer.page
    designer.click("Find a gear", "link")
    expect(page.locator(".start")).to_contain_text("To find a gear, first describe")
    designer.click("Catalog", "link")
    page.get_by_label("Search the catalog").fill("gearhead csf 20 100")
    page.get_by_role("link", name="CSF-20-100-GH").click()
    figure = page.get_by_role("region", name="Figures").locator("tr", has_text="82 N·m")
    expect(figure).to_contain_text(re.compile("table", re.IGNORECASE))
    designer.click("Rules", "link")
    page.get_by_label("Search the rules").fill("torque.peak")
    rule = page.locator(".rule", has=page.get_by_text("torque.peak", exact=True))
    rule.locator("summary").click()
    expect(rule.get_by_text("peak_torque_nm <= peak_torque_rating_nm").first).to_be_visible()
    expect(rule).to_contain_text("peak torque (N·m) ≤ start/stop peak torque rating (N·m)")
    expect(rule).to_contain_text("Source: ")
    expect(page.locator(".rule", has_text="lubricant.")).to_have_count(0)
