"""The report to sign: one HTML file with no script, which needs nothing from outside."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from geargate.common.wording import measure, number, printable
from geargate.formats import check_text, coverage, key_results, machines, run_summary
from geargate.formats.html import inputs, plots, view
from geargate.formats.outcome import Outcome
from geargate.formats.terminal import Terminal, inert_markup


def render(outcomes: Sequence[Outcome], terminal: Terminal) -> str:
    """Write the page. Plots and inputs need `Outcome.design`; workings need the worked view."""
    page = _environment().get_template("page.html.jinja").render(outcomes=outcomes)
    return inert_markup(page, unicode=terminal.unicode)


def _shown(value: object) -> object:
    """Spell out what escaping lets through: controls, and marks that reorder or hide text."""
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(__name__),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        check_text=check_text,
        coverage=coverage,
        key_results=key_results,
        machines=machines,
        run_summary=run_summary,
        view=view,
        inputs=inputs,
        plots=plots,
        number=number,
        measure=measure,
    )
    return environment
