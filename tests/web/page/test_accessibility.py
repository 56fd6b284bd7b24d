"""Every view by axe, on a laptop in light colours and on a tablet in dark ones."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from support.page import ROBOT

FAULTS = """async (options) => {
    const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
    const faults = violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].any]);
    return document.documentElement.scrollWidth > innerWidth ? [...faults, "too wide"] : faults;
}"""
# The markup is the same on both screens. These rules depend on colours or on what is in sight.
BY_LOOK = ["color-contrast", "link-in-text-block", "scrollable-region-focusable", "button-name"]
SCREENS = [
    ("dark", {"width": 768, "height": 1024}, {"runOnly": BY_LOOK}),
    ("light", {"width": 1366, "height": 768}, {}),
]


def test_axe_finds_nothing_and_no_view_is_too_wide(designer, ui):
    page, faults = designer.page, {}
    page.evaluate(Axe().axe_script)

    def audit(view, selector):
        expect(page.locator(selector).first).to_be_visible()
        designer.idle()
        for scheme, size, options in SCREENS:
            page.emulate_media(color_scheme=scheme)
            page.set_viewport_size(size)
            faults[view, scheme] = page.evaluate(FAULTS, options)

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
    page.get_by_label("Search the catalog").fill("CSF 20 GH")
    expect(page.locator(".index a").first).to_contain_text("CSF-20")
    audit("catalog", ".source")
    page.goto(f"{ui.url}#rules/torque.peak")
    page.get_by_label("Search the rules").fill("torque.")
    audit("rules", ".rule[open]")
    designer.open_example("Lifting arm")
    designer.input("mechanism.bodies[0].mass_kg").fill("heavy")
    designer.input("model").click()
    expect(page.get_by_role("listbox")).to_be_visible()
    audit("moves, with a bad input", ".problem")
    designer.open_example("Joint from a log")
    audit("log", ".columns")
    designer.open(*sorted(ROBOT.glob("*.*")))
    page.get_by_text("Comments in the file").click()
    designer.idle()
    page.get_by_text("Columns of the log").click()
    audit("machine", ".machine .badge")
    designer.click("Rename…")
    audit("dialog", "dialog")
    assert {view: found for view, found in faults.items() if found} == {}
