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
def window():
    """A browser window. A module's tests share it, as a new one costs more than most tests do."""
    if not CHROMIUM and "CI" not in os.environ:
        pytest.skip("needs Chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-quic", "--disable-gpu"]
        )
        context = browser.new_context(
            viewport=LAPTOP, permissions=["clipboard-read", "clipboard-write"]
        )
        context.set_default_timeout(PATIENCE_MS)
        context.add_init_script(path=Path(__file__).with_name("held_timers.js"))
        context.new_page()  # keeps the window open between the tests
        yield context
        browser.close()


@pytest.fixture
def visit(window):
    """Open the page in a tab of its own, with nothing saved.

    The page must throw nothing, break no rule of its Content-Security-Policy, open no alert and
    call no other server.
    """
    page, faults = window.new_page(), []

    def opened(url):
        saved = {"origin": url.removesuffix("/"), "storageTypes": "local_storage,indexeddb"}
        window.new_cdp_session(page).send("Storage.clearDataForOrigin", saved)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda m: "Content Security Policy" in m.text and faults.append(m.text))
        page.on("request", lambda r: url not in r.url and "blob:" not in r.url and faults.append(r))
        page.goto(url)
        expect(page.locator("#view > div")).to_be_visible()
        return Designer(page)

    yield opened
    page.close()
    assert faults == []


@pytest.fixture
def designer(visit, ui):
    return visit(ui.url)
