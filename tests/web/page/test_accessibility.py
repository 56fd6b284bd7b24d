"""Every view by axe, on a laptop in light colours and on a tablet in dark ones."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

TOO_WIDE = "document.documentElement.scrollWidth > innerWidth"


@pytest.mark.parametrize(("scheme", "width", "height"), [("light", 1366, 768), ("dark", 768, 1024)])
def test_axe_finds_nothing_and_no_view_is_too_wide(visit, ui, scheme, width, height):
    designer = visit(ui.url, color_scheme=scheme, viewport={"width": width, "height": height})
    page, faults = designer.page, {}

    def audit(view, selector):
        expect(page.locator(selector).first).to_be_visible()
        found = Axe().run(page).response["violations"]
        faults[view] = [(v["id"], v["nodes"][0]["html"], v["nodes"][0]["any"]) for v in found]
        if page.evaluate(TOO_WIDE):
            faults[view].append("too wide")

    audit("start", ".tile")
    designer.open_example("Press-fit wrist")
    designer.result.get_by_text("rules not checked").click()
    audit("findings", ".finding")
    designer.click("Find a gear", "link")
    for row in (0, 1):
        page.locator(".candidates tbody input").nth(row).check()
    designer.click("Compare")
    audit("find", ".comparison table")
    designer.click("Catalog", "link")
    audit("catalog", ".source")
    page.goto(f"{ui.url}#rules/torque.peak")
    page.get_by_label("Search the rules").fill("torque.")
    audit("rules", ".rule[open]")
    designer.open_example("Lifting arm")
    designer.input("mechanism.bodies[0].mass_kg").fill("heavy")
    designer.input("model").click()
    audit("moves, with a bad input", ".problem")
    designer.open_example("Joint from a log")
    audit("log", ".columns")
    designer.open_example("Three-axis head")
    audit("machine", ".machine .badge")
    assert {view: found for view, found in faults.items() if found} == {}
