"""``geargate select``: rank the models that would pass a design."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from geargate.cli import console, options, outputs
from geargate.cli.progress import Progress
from geargate.common.wording import listing, number, printable
from geargate.errors import DesignError, InputError, Problem

if TYPE_CHECKING:
    from geargate.formats.terminal import Terminal
    from geargate.v1.validation_service_pb2 import SelectModelsResponse

_SHOWN = 15


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file and flags."""
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, help="a file with one design; its model is ignored")
    add(
        "--limit", metavar="N", type=int, help=f"the most to list (default: {_SHOWN}; in JSON, all)"
    )
    add("--format", choices=("text", "json"), help="default: text, or JSON for a .json file")
    add("--output", metavar="FILE", type=Path, help="write to this file")
    options.add_policy_arguments(parser)
    options.add_filter_arguments(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Exit with 0 if some model passes, and with 1 if none does."""
    from geargate.formats.terminal import Terminal

    if args.limit is not None and args.limit < 1:
        raise InputError(Problem("--limit", f"must be at least 1, not {args.limit}."))
    if args.output == Path("-"):
        args.output = None
    format = args.format or (outputs.format_of(args.output) if args.output else "text")
    if format not in ("text", "json"):
        raise InputError(Problem("--output", "select writes text or JSON. Use .txt or .json."))
    if args.output:
        outputs.protect(args.output, [args.file], options.own_files(args))
        if args.output.is_file():  # so that an old selection does not outlast an error
            console.save(args.output, "")
    response = _select(args, args.limit or (_SHOWN if format == "text" else None))
    screen = Terminal() if args.output else console.terminal()
    if format == "json":
        from geargate.formats.json import dumps, message_data

        data = message_data(response)
        del data["next_page_token"]
        text = dumps(data, unicode=screen.unicode)
    else:
        text = screen.join(
            _candidates(response, screen) if response.candidates else _misses(response, screen)
        )
    if args.output:
        console.save(args.output, text)
    else:
        console.show(text)
    return console.PASSED if response.candidates else console.FAILED


def _select(args: argparse.Namespace, limit: int | None) -> SelectModelsResponse:
    from geargate.files import read_designs

    with Progress(f"Reading for {printable(args.file.name)}", "B") as bytes_done:
        item, *others = read_designs(args.file, bytes_done)
    if others:
        message = (
            f"holds {len(others) + 1} designs, but select takes one. Give it a file of its own."
        )
        raise DesignError(Problem("", message, item.file))
    if item.design is None:
        raise DesignError(item.problems)
    with (
        options.policy(args) as policy,
        options.model_filter(args) as among,
        options.backend(args) as backend,
    ):
        try:
            return backend.select(item.design, policy, among, limit=limit)
        except DesignError as error:
            raise DesignError(item.locate(error.problems)) from None


def _candidates(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    from geargate.formats import check_text
    from geargate.formats.terminal import columns

    tried = response.total_size + len(response.rejected)
    yield screen.paint(f"{response.total_size} of {tried} models would pass.", "bold", "green")
    yield ""
    rows = [["Model", "Mass", "Gear life", "Governing rule", "", "", "Cautions"]]
    for candidate in response.candidates:
        measured = candidate.HasField("utilization")
        waived = (f"{check.rule_id} (waived)" for check in candidate.report.waived)
        cells = [
            candidate.model,
            f"{number(candidate.mass_kg)} kg" if candidate.HasField("mass_kg") else "-",
            f"{number(candidate.gear_life_h)} h" if candidate.HasField("gear_life_h") else "-",
            candidate.governing_rule,
            screen.bar(candidate.utilization) if measured else "",
            check_text.percent(candidate.utilization) if measured else "",
            ", ".join([*waived, *(check.rule_id for check in candidate.report.cautions)]),
        ]
        rows.append(list(map(screen.clean, cells)))
    header, *lines = columns(rows, right={1, 2, 5})
    yield screen.paint(header, "bold")
    yield from lines
    yield ""
    if more := response.total_size - len(response.candidates):
        yield f"{more} more would pass: raise --limit, or narrow it with --series or --form."
    if response.rejected:
        causes = Counter((r.rule_ids or ["not fitting the design"])[0] for r in response.rejected)
        counts = (f"{count} for {cause}" for cause, count in causes.most_common())
        yield from screen.wrap(f"Rejected: {listing(counts)}.")
    if gaps := check_text.gaps(response.candidates[0].report):
        yield from screen.wrap(f"Not checked on {response.candidates[0].model}: {' '.join(gaps)}")


def _misses(response: SelectModelsResponse, screen: Terminal) -> Iterator[str]:
    from geargate.v1.report_pb2 import VERDICT_FAIL

    if not response.rejected:
        yield screen.paint("No model meets the filter. Widen it.", "bold", "red")
        return
    yield screen.paint(f"None of {len(response.rejected)} models would pass.", "bold", "red")
    yield "The nearest misses:"
    nearest = [r for r in response.rejected if r.report.verdict == VERDICT_FAIL]
    for rejection in nearest or response.rejected[:5]:
        yield ""
        yield screen.paint(screen.clean(rejection.model), "bold")
        stops = rejection.report.violations or rejection.report.cautions
        for reason in [f"{check.rule_id}: {check.message}" for check in stops] or [
            rejection.reason
        ]:
            yield from screen.wrap(reason, lead="  ")
