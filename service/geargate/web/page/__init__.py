"""The page for designers: its files for the browser, and the routes that they call."""

from pathlib import Path

from geargate.web.page.routes import actions

__all__ = ["STATIC", "actions"]

STATIC = Path(__file__).parent / "static"
