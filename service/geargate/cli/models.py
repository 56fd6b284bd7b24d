"""``geargate models``: list the catalog, or show every figure of a model."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from geargate.cli import console, options
from geargate.common.wording import listing, measure, number

if TYPE_CHECKING:
    from geargate.formats.terminal import Terminal
    from geargate.v1.catalog_pb2 import Model

_COLUMNS = {
    "rated_torque_nm": ("Rated", "N·m"),
    "average_torque_rating_nm": ("Average", "N·m"),
    "peak_torque_rating_nm": ("Peak", "N·m"),
    "momentary_torque_rating_nm": ("Momentary", "N·m"),
    "average_input_speed_rating_rpm": ("Average", "r/min"),
    "max_input_speed_rating_rpm": ("Top", "r/min"),
    "mass_kg": ("Mass", "kg"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the code and flags."""
    parser.add_argument("code", metavar="CODE", nargs="?", help="a model code or an order code")
    options.add_format_argument(parser)
    options.add_filter_arguments(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Print the list or the one model."""
    from geargate.formats.json import dumps, message_data

    screen = console.terminal()
    with options.model_filter(args) as among, options.backend(args) as backend:
        models = [backend.get_model(args.code)] if args.code else backend.list_models(among)
    if args.format == "json":
        described = list(map(message_data, models))
        data = {"model": described[0]} if args.code else {"models": described}
        console.show(dumps(data, unicode=screen.unicode))
    else:
        console.show(
            screen.join(_sheet(models[0], screen) if args.code else _table(models, screen))
        )
    return console.PASSED


def _table(models: Sequence[Model], screen: Terminal) -> Iterator[str]:
    from geargate.formats.check_text import counted
    from geargate.formats.terminal import columns

    rows = [["Model", "Form", *(title for title, _ in _COLUMNS.values())]]
    rows.append(["", "", *(unit for _, unit in _COLUMNS.values())])
    for model in models:
        figures = {figure.name: number(figure.value) for figure in model.figures}
        rows.append([model.code, model.form, *(figures.get(name, "-") for name in _COLUMNS)])
    lines = columns([list(map(screen.clean, row)) for row in rows], right=range(2, len(rows[0])))
    yield from (screen.paint(line, "bold") for line in lines[:2])
    yield from lines[2:]
    yield ""
    yield f"{counted(len(models), 'model')}. `geargate models CODE` shows every figure."


def _sheet(model: Model, screen: Terminal) -> Iterator[str]:
    from geargate.formats.terminal import columns
    from geargate.v1.catalog_pb2 import Basis

    yield screen.paint(screen.clean(model.code), "bold")
    kind = f"{model.maker} {model.series}, {model.family} {model.form}".replace("_", " ")
    about = [f"{kind}, size {number(model.size)}"]
    about[0] += f", ratio {number(model.ratio)}" if model.HasField("ratio") else ""
    about += [f"Lubricant: {model.lubricant}"] if model.lubricant else []
    about += [f"Options: {listing(model.options)}"] if model.options else []
    about += [f"From the overlay {model.overlay}"] if model.overlay else []
    yield from screen.wrap(". ".join(about) + ".")
    rows = [
        [
            figure.description,
            measure(number(figure.value, 8), figure.unit),
            Basis.Name(figure.basis).removeprefix("BASIS_").lower(),
        ]
        for figure in model.figures
    ]
    lines = columns([list(map(screen.clean, row)) for row in rows])
    sources = [f.source + (f" (overlay {f.overlay})" if f.overlay else "") for f in model.figures]
    for source in dict.fromkeys(sources):
        yield ""
        yield from screen.wrap(source, "bold")
        for figure, line, own in zip(model.figures, lines, sources, strict=True):
            if own == source:
                yield f"  {line}"
                yield from screen.wrap(figure.note, "dim", lead="      ") if figure.note else ()
