"""The HTML report on real designs, in headless Chromium."""

import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from geargate import load_design
from geargate.formats import Outcome, render
from geargate.gate import Gate
from geargate.v1.report_pb2 import REPORT_VIEW_WORKED
from support.reports import PENDULUM, machine, saying, unreadable, worked

EXAMPLES = Path(__file__).parents[2] / "examples"
CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
A4_TEXT_WIDTH = 672  # 178 mm, in CSS pixels

pytestmark = pytest.mark.skipif(not CHROMIUM and "CI" not in os.environ, reason="needs Chromium")


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "CI must have Chromium on its PATH"
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])
        yield launched
        launched.close()


@pytest.fixture
def show(browser, tmp_path):
    """Open a report from a file. It must log nothing and ask for nothing else."""
    page, file = browser.new_page(offline=True), tmp_path / "report.html"
    messages, requests = [], []
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda message: messages.append(str(message)))
    page.on("request", lambda request: requests.append(request.url))

    def opened(outcomes):
        file.write_text(render("html", outcomes), "utf-8")
        page.goto(file.as_uri())
        return page

    yield opened
    page.close()
    assert messages == []
    assert requests == [file.as_uri()]


def checked(file, **changes):
    design = load_design(EXAMPLES / file).model_copy(update=changes)
    return Outcome(file, design=design, report=Gate().validate(design, view=REPORT_VIEW_WORKED))


@pytest.mark.parametrize(
    ("name", "changes", "verdict"),
    [
        ("every-input.yaml", {}, "✓ PASS"),
        ("hpg-20a-33.yaml", {"required_life_h": 1e6}, "✕ FAIL"),
        ("trace.yaml", {"required_life_h": 1e9}, "✕ FAIL"),
    ],
)
def test_the_verdict_bars_plots_and_working_are_there(show, name, changes, verdict):
    page = show([checked(name, **changes)])
    assert page.inner_text(".verdict .word") == verdict
    assert page.locator(".governing").bounding_box()["y"] < 300
    assert page.locator(".checks svg").count() >= 5
    assert "Gear life" in page.inner_text(".calculations")
    for shape in ("[data-plot=torque] .curve", "[data-plot=speed] .curve", ".zone"):
        box = page.locator(shape).first.bounding_box()
        assert box["width"] > 300
        assert box["height"] > 20
    assert page.locator("script").count() == 0


def test_markup_in_users_text_neither_runs_nor_loads(show):
    text = '</title><img src="missing.png" onerror="alert(1)"><script>alert(2)</script>'
    assert show(saying(text)).inner_text("#design-1 h1") == text


def test_it_prints_on_a4_with_nothing_cut_off(show):
    designs = [checked("every-input.yaml", name="W" * 300), checked("trace.yaml")]
    page = show([*designs, worked(**PENDULUM), *machine("M" * 200), unreadable()])
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", page.pdf(prefer_css_page_size=True))
    assert len(sizes) >= 4
    assert all(abs(int(w) - 595) <= 1 and abs(int(h) - 842) <= 1 for w, h in sizes)
    page.emulate_media(media="print")
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    assert page.evaluate("document.documentElement.scrollWidth") <= A4_TEXT_WIDTH
    cut_off = """labels => labels.filter(label => label.getBoundingClientRect().right
        > label.ownerSVGElement.getBoundingClientRect().right).map(label => label.textContent)"""
    assert page.eval_on_selector_all(".plot text", cut_off) == []
