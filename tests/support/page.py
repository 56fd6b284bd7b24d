"""Drives the page as a designer does, and calls its routes as the page does."""

import base64
import contextlib
import io
import json
import re
from pathlib import Path

from playwright.sync_api import Page, expect

from geargate.cli import main
from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.web.actions import ActionRequest, Site
from geargate.web.page import actions
from support.server import eventually

PATIENCE_S = 120
"""How long a test waits for a condition. Only a test that fails takes this long."""

ROBOT = Path(__file__).parents[2] / "examples/robot"

# CSF-20-100-GH takes 82 N·m at start and stop, by the gearhead catalog's rating table.
WRIST = {
    "name": "Wrist",
    "model": "CSF-20-100-GH",
    "duty_cycle": {
        "segments": [
            {"duration_s": 1, "torque_nm": 41, "speed_rpm": 20},
            {"duration_s": 1, "torque_nm": 0, "speed_rpm": 0},
            {"duration_s": 1, "torque_nm": -20, "speed_rpm": -20},
        ]
    },
}


class Designer:
    """A person at the page."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.verdict = page.locator(".verdict .word")
        self.result = page.get_by_role("region", name="Result")

    def click(self, name, role="button"):
        self.page.get_by_role(role, name=name, exact=True).click()

    def start_blank(self):
        self.page.get_by_role("button", name="Start a new design").click()
        self.sees("No verdict yet")

    def open_example(self, name):
        if not self.page.locator(".start").count():
            self.click("New", "link")
        self.page.locator(".start").get_by_role("button", name=name).click()
        self.settled()

    def open(self, *files):
        """Choose files with "Open…". Each is a path, or a pair of a name and its text."""
        with self.page.expect_file_chooser() as chooser:
            self.click("Open…")
        chooser.value.set_files([_payload(file) for file in files])

    def open_design(self, design):
        """Open a design on the start view, where no earlier verdict can be taken for its own."""
        expect(self.page.locator(".start")).to_be_visible()
        self.open(("design.json", json.dumps(design)))
        self.settled()

    def drop(self, selector, name, text):
        transfer = self.page.evaluate_handle(
            """([name, text]) => {
                const transfer = new DataTransfer();
                transfer.items.add(new File([text], name));
                return transfer;
            }""",
            [name, text],
        )
        self.page.dispatch_event(selector, "drop", {"dataTransfer": transfer})

    def paste(self, path, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.input(path).press("ControlOrMeta+v")

    def input(self, path):
        """The box or list for the input at a design path."""
        return self.page.locator(f'[data-focus="{path}"]')

    def idle(self):
        """Wait until no check and no inspection of a log is under way."""
        expect(self.page.locator(".verdict.checking, [aria-busy=true]")).to_have_count(0)

    def settled(self):
        expect(self.verdict).to_be_visible()
        self.idle()

    def let_time_pass(self, seconds):
        """Have the page do, once, what it does at least every so many seconds."""
        self.page.evaluate("ms => letTimePass(ms)", 1000 * seconds)

    def hold(self, route):
        """Keep back the page's calls of a route, until the test lets each go on."""
        return HeldCalls(self.page, f"**/page/{route}")

    def sees(self, verdict):
        expect(self.verdict).to_have_text(verdict)

    def bar(self, title):
        """The percentage beside a check, whether it passed or not. A greyed one is not found."""
        lines = self.result.locator(".result-body:not([inert]) :is(.check-line, .finding)")
        own = lines.filter(has=self.page.get_by_text(re.compile(f"^(\\w+: )?{title}$")))
        return own.locator(".percent")

    def download(self, button, folder: Path) -> Path:
        with self.page.expect_download() as started:
            self.click(button)
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path


class HeldCalls:
    def __init__(self, page: Page, pattern: str) -> None:
        self._page, self._held = page, []
        page.route(pattern, lambda route: self._held.append(route))

    def next(self):
        """Wait for a call, and return its route."""
        # Playwright hands over a call only while it is being called itself.
        eventually(lambda: self._page.evaluate("true") and self._held, PATIENCE_S)
        return self._held.pop(0)


def checked(file):
    """The exit status of `geargate check` on a file, and its reports."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        status = main(["check", str(file), "--format", "json"])
    return status, json.loads(output.getvalue())["reports"]


def _payload(file):
    name, content = (file.name, file.read_bytes()) if isinstance(file, Path) else file
    content = content.encode() if isinstance(content, str) else content
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


class Routes:
    """The page's routes, called in this process."""

    def __init__(self, gate: Gate, file: Path | None = None) -> None:
        self._actions = {one.path: one for one in actions(Site(gate, Handlers(gate), file))}

    def __call__(self, route, /, **body):
        request = ActionRequest(json.dumps(body).encode(), {})
        return json.loads(self._actions[f"/page/{route}"].answer(request).body)


def upload(name, content):
    """A file as the page sends it."""
    content = content.encode() if isinstance(content, str) else content
    return {"name": name, "content": base64.b64encode(content).decode()}
