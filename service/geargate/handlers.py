"""Turns each request of the API into its response. gRPC and HTTP both use these handlers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from geargate.common import wire
from geargate.common.limits import MAX_BATCH_DESIGNS, MAX_SEGMENTS, MAX_TRACE_SAMPLES
from geargate.common.schema import UNKNOWN_WIRE_FIELD_MESSAGE
from geargate.errors import DesignError, InputError, PolicyError, Problem
from geargate.gate import Gate
from geargate.policy.model import MAX_ENTRIES
from geargate.policy.resolve import ResolvedPolicy
from geargate.search import listings
from geargate.search.model_filter import filter_models
from geargate.v1 import design_pb2
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.report_pb2 import ReportView

Checkpoint = Callable[[], None]

_VIEWS = frozenset(ReportView.values())
_CANDIDATES_A_PAGE, _MOST_CANDIDATES, _MOST_RULES = 20, 100, 1_000
_MOST_MODELS = 3_000  # The built-in catalog fits one page, and a page fits a default gRPC client.
_MOST_PROBLEMS_IN_A_BATCH = 100  # for each design, which bounds the response


class Handlers:
    """Each method raises InputError, whose problems name the request's fields."""

    def __init__(self, gate: Gate) -> None:
        self._gate = gate

    def validate_design(self, request: api.ValidateDesignRequest) -> api.ValidateDesignResponse:
        """Check one design."""
        terms, problems = self._terms(request)
        response = api.ValidateDesignResponse()
        try:
            self._gate.validate(
                _design_data(request.design),
                terms,
                suggest=request.suggest,
                view=request.view,
                into=response.report,
                model=_other_model(request),
            )
        except DesignError as error:
            problems += _within("design", error.problems)
        if problems:
            raise InputError(problems)
        return response

    def batch_validate_designs(
        self, request: api.BatchValidateDesignsRequest, checkpoint: Checkpoint = lambda: None
    ) -> api.BatchValidateDesignsResponse:
        """Check many designs. One that cannot be checked gets an error; the others get reports."""
        terms, problems = self._terms(request)
        problems += _too_many("designs", len(request.designs), MAX_BATCH_DESIGNS)
        if not request.designs:
            problems.append(Problem("designs", "is empty. Give at least one design."))
        if problems:
            raise InputError(problems)
        response = api.BatchValidateDesignsResponse()
        validate, suggest, view = self._gate.validate, request.suggest, request.view
        model = _other_model(request)
        for design in request.designs:
            checkpoint()
            result = response.results.add()
            try:
                data = _design_data(design)
                validate(data, terms, suggest=suggest, view=view, into=result.report, model=model)
            except DesignError as error:
                _write_error(result.error, error.problems)
        return response

    def select_models(
        self, request: api.SelectModelsRequest, checkpoint: Checkpoint = lambda: None
    ) -> api.SelectModelsResponse:
        """Rank the models that do not fail a design."""
        terms, problems = self._terms(request)
        with _gathering(problems):
            page = _page(request, _CANDIDATES_A_PAGE, _MOST_CANDIDATES)
        with _gathering(problems):
            _refuse_unknown(request.filter, "filter.")
            filter_models(self._gate.catalog, request.filter)
        try:
            data = _design_data(request.design)
            if problems:  # only to name the design's own problems with them
                self._gate.select(data, among=api.ModelFilter(max_mass_kg=0))
                raise InputError(problems)
            response = self._gate.select(
                data,
                terms,
                among=request.filter,
                page=page,
                view=request.view,
                checkpoint=checkpoint,
                sort=request.sort,
                best_of_each_series=request.best_of_each_series,
            )
        except DesignError as error:
            raise InputError(problems + _within("design", error.problems)) from None
        response.next_page_token = _next_token(page, response.total_size)
        return response

    def list_models(self, request: api.ListModelsRequest) -> api.ListModelsResponse:
        """List the catalog."""
        _refuse_unknown(request)
        _refuse_unknown(request.filter, "filter.")
        page = _page(request, _MOST_MODELS, _MOST_MODELS)
        models = listings.list_models(self._gate.catalog, request.filter)
        return api.ListModelsResponse(
            models=models[page],
            next_page_token=_next_token(page, len(models)),
            total_size=len(models),
        )

    def get_model(self, request: api.GetModelRequest) -> api.GetModelResponse:
        """Give every figure of one model."""
        _refuse_unknown(request)
        if not request.model:
            raise InputError(Problem("model", "is missing. Give a model code."))
        return api.GetModelResponse(model=listings.get_model(self._gate.catalog, request.model))

    def list_rules(self, request: api.ListRulesRequest) -> api.ListRulesResponse:
        """List the rules, and the facts that they can test."""
        _refuse_unknown(request)
        page = _page(request, _MOST_RULES, _MOST_RULES)
        whole = listings.list_rules(self._gate.catalog, self._gate.book, request.model)
        return api.ListRulesResponse(
            rules=whole.rules[page],
            next_page_token=_next_token(page, whole.total_size),
            total_size=whole.total_size,
            facts=() if page.start else whole.facts,
        )

    def _terms(self, request: Any) -> tuple[ResolvedPolicy | None, list[Problem]]:
        """Read the policy, and check the other fields that all requests with designs have."""
        terms, problems = None, _unknown(request)
        if request.view not in _VIEWS:
            problems.append(Problem("view", f"is {request.view}, a view that this server lacks."))
        if request.HasField("policy"):
            try:
                fields = request.policy.ListFields()
                sizes = [(f.name, len(value)) for f, value in fields if f.is_repeated]
                if too_many := [p for size in sizes for p in _too_many(*size, MAX_ENTRIES)]:
                    raise PolicyError(too_many)
                terms = self._gate.terms(wire.to_data(request.policy))
            except PolicyError as error:
                problems += _within("policy", error.problems)
        return terms, problems


def _other_model(request: Any) -> str | None:
    """The model that the request wants in place of the design's own, if any."""
    return request.model if request.HasField("model") else None


def _design_data(design: design_pb2.Design) -> dict[str, Any]:
    """A design as plain data. One that is too large is refused before it is copied."""
    cycle = design.duty_cycle
    problems = _too_many("duty_cycle.segments", len(cycle.segments), MAX_SEGMENTS)
    if cycle.HasField("trace"):
        for field, samples in cycle.trace.ListFields():
            problems += _too_many(f"duty_cycle.trace.{field.name}", len(samples), MAX_TRACE_SAMPLES)
    if problems:
        raise DesignError(problems)
    return wire.to_data(design)


def _too_many(field: str, count: int, limit: int) -> list[Problem]:
    if count <= limit:
        return []
    return [Problem(field, f"has {count:,} entries, over the limit of {limit:,}. Send fewer.")]


def _unknown(message: Any, prefix: str = "") -> list[Problem]:
    return [
        Problem(prefix + key, UNKNOWN_WIRE_FIELD_MESSAGE) for key in wire.unknown_fields(message)
    ]


def _refuse_unknown(message: Any, prefix: str = "") -> None:
    if problems := _unknown(message, prefix):
        raise InputError(problems)


@contextmanager
def _gathering(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _within(parent: str, problems: Iterable[Problem]) -> list[Problem]:
    return [replace(p, field=f"{parent}.{p.field}".removesuffix(".")) for p in problems]


def _write_error(error: api.DesignError, problems: tuple[Problem, ...]) -> None:
    shown = list(problems[:_MOST_PROBLEMS_IN_A_BATCH])
    if more := len(problems) - len(shown):
        shown.append(Problem("", f"{more:,} more fields are bad. Mend these first."))
    error.message = "\n".join(map(str, shown))
    for problem in shown:
        error.field_violations.add(field=problem.field, description=problem.message)


def _page(request: Any, usual: int, most: int) -> slice:
    if request.page_size < 0:
        raise InputError(Problem("page_size", "must not be negative."))
    token = re.fullmatch(r"(?:from-([1-9][0-9]{0,8}))?", request.page_token)
    if not token:
        raise InputError(Problem("page_token", "is not one of ours. Send the last one unchanged."))
    start = int(token[1] or 0)
    return slice(start, start + min(request.page_size or usual, most))


def _next_token(page: slice, total: int) -> str:
    return f"from-{page.stop}" if page.stop < total else ""
