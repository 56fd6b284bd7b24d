"""``geargate select``: rank the models that would pass a design, or each axis of a machine."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geargate.cli import console, options, outputs
from geargate.cli.progress import Progress
from geargate.common.wording import printable
from geargate.errors import DesignError, InputError, Problem

if TYPE_CHECKING:
    from geargate.files import FileDesign
    from geargate.formats.terminal import Terminal
    from geargate.v1.validation_service_pb2 import SelectModelsResponse

_SHOWN_FOR_AN_AXIS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file and flags."""
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, help="a file with one design, or one machine's axes")
    add("--all", action="store_true", help="list every model, not only the best of each series")
    add(
        "--sort",
        choices=("mass", "life", "margin"),
        help="put the lightest, the longest-lived or the least loaded first",
    )
    add("--limit", metavar="N", type=int, help="list at most this many models")
    add("--format", choices=("text", "json"), help="default: text, or JSON for a .json file")
    add("--output", metavar="FILE", type=Path, help="write to this file")
    options.add_policy_arguments(parser)
    options.add_filter_arguments(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Exit with 0 if some model passes, for every axis of a machine, and otherwise with 1."""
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
    items = _read(args.file)
    responses = _select(args, items, for_people=format == "text")
    screen = Terminal() if args.output else console.terminal()
    text = (_json if format == "json" else _text)(items, responses, screen)
    if args.output:
        console.save(args.output, text)
    else:
        console.show(text)
    return console.PASSED if all(each.candidates for each in responses) else console.FAILED


def _read(path: Path) -> Sequence[FileDesign]:
    """The file's one design, or the axes of its one machine."""
    from geargate.files import read_designs

    with Progress(f"Reading for {printable(path.name)}", "B") as bytes_done:
        items = read_designs(path, bytes_done)
    axes = {item.axis for item in items if item.axis and item.machine == items[0].machine}
    if len(items) > max(len(axes), 1):
        message = (
            f"holds {len(items)} designs, but select takes one design or the axes of one machine. "
            "Give it a file of its own."
        )
        raise DesignError(Problem("", message, items[0].file))
    if problems := [problem for item in items if item.design is None for problem in item.problems]:
        raise DesignError(dict.fromkeys(problems))
    return items


def _select(
    args: argparse.Namespace, items: Sequence[FileDesign], for_people: bool
) -> list[SelectModelsResponse]:
    """JSON is for programs, so it has every model, and the API's own order by default."""
    from geargate.v1.validation_service_pb2 import CandidateOrder

    order = args.sort or ("recommended" if for_people else "unspecified")
    best_only = for_people and not args.all
    limit = args.limit or (_SHOWN_FOR_AN_AXIS if best_only and len(items) > 1 else None)
    responses = []
    with (
        options.policy(args) as policy,
        options.model_filter(args) as among,
        options.backend(args) as backend,
    ):
        for item in items:
            assert item.design is not None
            try:
                response = backend.select(
                    item.design,
                    policy,
                    among,
                    limit=limit,
                    sort=CandidateOrder.Value(f"CANDIDATE_ORDER_{order.upper()}"),
                    best_of_each_series=best_only,
                )
            except DesignError as error:
                raise DesignError(item.locate(error.problems)) from None
            responses.append(response)
    return responses


def _text(
    items: Sequence[FileDesign], responses: Sequence[SelectModelsResponse], screen: Terminal
) -> str:
    from geargate.cli import select_text

    if items[0].axis:
        axes = {item.axis: response for item, response in zip(items, responses, strict=True)}
        lines = list(select_text.machine(items[0].machine, axes, screen))
    else:
        lines = list(select_text.one_design(responses[0], screen))
    for note in dict.fromkeys(note for item in items for note in item.notes):
        lines += screen.wrap(note, "dim")
    return screen.join(lines)


def _json(
    items: Sequence[FileDesign], responses: Sequence[SelectModelsResponse], screen: Terminal
) -> str:
    from geargate.formats.json import dumps, message_data

    def data_of(response: SelectModelsResponse) -> dict[str, Any]:
        data = message_data(response)
        del data["next_page_token"], data["omitted_size"]
        return data

    if not items[0].axis:
        return dumps(data_of(responses[0]), unicode=screen.unicode)
    axes = [{"axis": i.axis, **data_of(r)} for i, r in zip(items, responses, strict=True)]
    return dumps({"machine": items[0].machine, "axes": axes}, unicode=screen.unicode)
