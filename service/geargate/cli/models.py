"""``geargate models``: list the product lines or the models, or show every figure of a model."""

from __future__ import annotations

import argparse
from collections.abc import Container, Iterator, Sequence
from itertools import groupby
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
    parser.add_argument(
        "--all", action="store_true", help="list every model, and not just the product lines"
    )
    options.add_format_argument(parser)
    options.add_filter_arguments(parser)
    options.add_backend_arguments(parser)


def run(args: argparse.Namespace) -> int:
    """Print the one model, the models that meet a filter, or else the product lines."""
    from geargate.formats.json import dumps, message_data

    screen = console.terminal()
    with options.model_filter(args) as among, options.backend(args) as backend:
        models = [backend.get_model(args.code)] if args.code else backend.list_models(among)
    if args.format == "json":
        described = list(map(message_data, models))
        data = {"model": described[0]} if args.code else {"models": described}
        console.show(dumps(data, unicode=screen.unicode))
    elif args.code:
        console.show(screen.join(_sheet(models[0], screen)))
    elif args.all or among.ListFields():
        console.show(screen.join(_table(models, screen)))
    else:
        console.show(screen.join(_product_lines(models, screen)))
    return console.PASSED


def _product_lines(models: Sequence[Model], screen: Terminal) -> Iterator[str]:
    from geargate.formats.check_text import counted

    rows = [["Series", "Form", "Sizes", "Ratios", "Peak torque", "Models", "Example"]]
    rows.append(["", "", "", "", "N·m", "", ""])
    for (series, form, version), group in groupby(models, key=_line_of):
        line = list(group)
        peaks = [
            f.value for each in line for f in each.figures if f.name == "peak_torque_rating_nm"
        ]
        spans = [each.size for each in line], [each.ratio for each in line if each.ratio], peaks
        name = f"{series} {version}".strip()
        rows.append([name, form, *map(_span, spans), str(len(line)), line[len(line) // 2].code])
    yield from _aligned(rows, screen, right={5})
    yield ""
    yield from screen.wrap(
        f"{counted(len(models), 'model')}. `geargate models --series SHG` lists those of a series, "
        "and --all lists them all. `geargate models CODE` shows every figure."
    )


def _line_of(model: Model) -> tuple[str, str, str]:
    return model.series, model.form, model.version


def _span(values: Sequence[float]) -> str:
    ends = sorted({min(values), max(values)}) if values else ()
    return "-".join(map(number, ends)) or "-"


def _table(models: Sequence[Model], screen: Terminal) -> Iterator[str]:
    from geargate.formats.check_text import counted

    rows = [["Model", "Form", *(title for title, _ in _COLUMNS.values())]]
    rows.append(["", "", *(unit for _, unit in _COLUMNS.values())])
    for index, (_, line) in enumerate(groupby(models, key=_line_of)):
        if index:
            rows.append([""] * len(rows[0]))
        for model in line:
            figures = {figure.name: number(figure.value) for figure in model.figures}
            rows.append([model.code, model.form, *(figures.get(name, "-") for name in _COLUMNS)])
    yield from _aligned(rows, screen, right=range(2, len(rows[0])))
    yield ""
    yield f"{counted(len(models), 'model')}. `geargate models CODE` shows every figure."


def _aligned(rows: list[list[str]], screen: Terminal, right: Container[int]) -> Iterator[str]:
    """A table whose first two rows are its headings."""
    from geargate.formats.terminal import columns

    lines = columns([list(map(screen.clean, row)) for row in rows], right=right)
    yield from (screen.paint(line, "bold") for line in lines[:2])
    yield from lines[2:]


def _sheet(model: Model, screen: Terminal) -> Iterator[str]:
    from geargate.formats.terminal import columns
    from geargate.v1.catalog_pb2 import Basis

    yield screen.paint(screen.clean(model.code), "bold")
    kind = f"{model.maker} {model.series}, {model.family} {model.form}".replace("_", " ")
    kind += f", version {model.version}" if model.version else ""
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
        own = [
            each for each in zip(model.figures, lines, sources, strict=True) if each[2] == source
        ]
        for note, group in groupby(own, key=lambda each: each[0].note):
            yield from (f"  {line}" for _, line, _ in group)
            yield from screen.wrap(note, "dim", lead="      ") if note else ()
