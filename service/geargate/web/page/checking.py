"""The routes that check a design: its verdict, its report, and other models for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from geargate.design import Design
from geargate.errors import DesignError, InputError, Problem
from geargate.formats import Outcome, render
from geargate.gate import Gate
from geargate.v1.report_pb2 import REPORT_VIEW_FINDINGS, REPORT_VIEW_WORKED, Report
from geargate.v1.validation_service_pb2 import CANDIDATE_ORDER_RECOMMENDED, ModelFilter
from geargate.web import protojson
from geargate.web.page import results
from geargate.web.page.candidates import selection
from geargate.web.page.cycle_plots import cycle_plots
from geargate.web.page.reading import PageDesign, read_document
from geargate.web.page.requests import CompareRequest, DesignFile, FindRequest, ShownDesign
from geargate.web.page.uploads import UploadFolder

Json = dict[str, Any]
Checkpoint = Callable[[], None]


def identity(gate: Gate) -> str:
    """Identifies all that a verdict of `gate` depends on, besides the design."""
    floor = gate.terms(None)
    return " ".join((gate.rules_digest, gate.catalog_digest, floor.digest if floor else ""))


def check(gate: Gate, request: ShownDesign, uploads: UploadFolder, checkpoint: Checkpoint) -> Json:
    """Check every design of the file, and give the whole result of the one that is shown."""
    result, problems, summaries = None, list[Problem](), []
    for read in _read_all(request, uploads, checkpoint):
        is_shown = (read.document, read.axis) == (request.document, request.axis)
        checked, report = _checked(gate, read, suggest=is_shown)
        summaries.append({"document": read.document, "axis": read.axis, **results.summary(report)})
        if is_shown and report and read.design:
            result = results.result(report, read.design)
            result |= {"plots": cycle_plots(report, read.design), "notes": read.notes}
        if _concerns(read, request):
            problems += checked.problems
        elif read.document == request.document and not request.axis:
            problems += read.shared_problems
    return {
        "result": result,
        "problems": [
            {"field": p.field, "message": p.message, "is_in_log": p.line > 0}
            for p in dict.fromkeys(problems)
        ],
        "summaries": summaries,
        "identity": identity(gate),
    }


def report(gate: Gate, request: DesignFile, uploads: UploadFolder, checkpoint: Checkpoint) -> Json:
    """Write the HTML report on every design of the file."""
    outcomes: list[Outcome] = []
    for read in _read_all(request, uploads, checkpoint):
        checked, found = _checked(gate, read, suggest=True)
        outcomes.append(
            Outcome(
                "",
                len(outcomes),
                design=read.design if found else None,
                report=found,
                problems=checked.problems,
                notes=read.notes,
                machine=read.machine,
                axis=read.axis,
            )
        )
    return {"text": render("html", outcomes)}


def find(gate: Gate, request: FindRequest, uploads: UploadFolder, checkpoint: Checkpoint) -> Json:
    """Try the design that is shown on every model that meets the request's filter."""
    response = gate.select(
        _shown_design(request, uploads),
        among=protojson.parse(request.filter, ModelFilter),
        view=REPORT_VIEW_FINDINGS,
        checkpoint=checkpoint,
        sort=CANDIDATE_ORDER_RECOMMENDED,
        best_of_each_series=request.best_of_each_series,
    )
    return selection(response, {rule.id: rule.spec.title for rule in gate.book.rules.values()})


def compare(
    gate: Gate, request: CompareRequest, uploads: UploadFolder, checkpoint: Checkpoint
) -> Json:
    """Check the design that is shown on each of the request's models."""
    design, found = _shown_design(request, uploads), []
    for model in request.models:
        checkpoint()
        found.append(results.result(gate.validate(design, model=model), design))
    return {"results": found}


def _read_all(
    request: DesignFile, uploads: UploadFolder, checkpoint: Checkpoint
) -> Iterator[PageDesign]:
    for index in range(len(request.designs)):
        checkpoint()
        yield from read_document(request, index, uploads)


def _checked(gate: Gate, read: PageDesign, *, suggest: bool) -> tuple[PageDesign, Report | None]:
    """The design with any problems that the gate adds, and its report if it has none."""
    if read.design is None:
        return read, None
    try:
        return read, gate.validate(read.design, suggest=suggest, view=REPORT_VIEW_WORKED)
    except DesignError as error:
        return replace(read, problems=error.problems), None


def _concerns(read: PageDesign, request: ShownDesign) -> bool:
    """Whether `read` is the design that is shown, or a fault of its whole machine."""
    return read.document == request.document and read.axis in ("", request.axis)


def _shown_design(request: ShownDesign, uploads: UploadFolder) -> Design:
    if request.document < len(request.designs):
        for read in read_document(request, request.document, uploads):
            if _concerns(read, request):
                if read.design is None:
                    raise InputError(read.problems)
                return read.design
    raise InputError(Problem("", "Choose one axis of the machine first."))
