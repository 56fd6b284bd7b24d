import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from support.page import PATIENCE_S, Designer, Routes
from support.server import running_ui

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
PATIENCE_MS = 1000 * PATIENCE_S
LAPTOP = {"width": 1366, "height": 768}


@pytest.fixture(scope="session")
def routes(gate):
    return Routes(gate)


@pytest.fixture(scope="session")
def ui():
    with running_ui() as running:
        yield running


# Playwright's loop must end before another module starts one of its own.
@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM and "CI" not in os.environ:
        pytest.skip("needs Chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Open a page in a browser with nothing saved.

    The page must throw nothing, break no rule of its Content-Security-Policy, open no alert and
    call no other server.
    """
    contexts, faults = [], []

    def opened(url, **options):
        permissions = ["clipboard-read", "clipboard-write"]
        context = browser.new_context(**{"viewport": LAPTOP, "permissions": permissions, **options})
        contexts.append(context)
        context.add_init_script(path=Path(__file__).with_name("held_timers.js"))
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda m: "Content Security Policy" in m.text and faults.append(m.text))
        page.on("request", lambda r: url not in r.url and "blob:" not in r.url and faults.append(r))
        page.goto(url)
        expect(page.locator("#view > div")).to_be_visible()
        return Designer(page)

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def designer(visit, ui):
    return visit(ui.url)
