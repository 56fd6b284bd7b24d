"""Drives the page as a designer does, and calls its routes as the page does."""

import base64
import json
import re
from pathlib import Path

from playwright.sync_api import Page, expect

from geargate.gate import Gate
from geargate.handlers import Handlers
from geargate.web.actions import ActionRequest, Site
from geargate.web.page import actions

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
        self.click("New", "link")
        self.page.get_by_role("button", name=name).click()
        self.settled()

    def open(self, *files):
        """Choose files with "Open…". Each is a path, or a pair of a name and its text."""
        with self.page.expect_file_chooser() as chooser:
            self.click("Open…")
        chooser.value.set_files([_payload(file) for file in files])

    def open_design(self, design):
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

    def settled(self):
        expect(self.verdict).to_have_text(re.compile("^(?!Checking)."))

    def sees(self, verdict):
        expect(self.verdict).to_have_text(verdict)

    def bar(self, title):
        """The percentage beside a check, whether it passed or not."""
        lines = self.result.locator(".check-line, .finding")
        own = lines.filter(has=self.page.get_by_text(re.compile(f"^(\\w+: )?{title}$")))
        return own.locator(".percent")

    def download(self, button, folder: Path) -> Path:
        with self.page.expect_download() as started:
            self.click(button)
        path = folder / started.value.suggested_filename
        started.value.save_as(path)
        return path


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
