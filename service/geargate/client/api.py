"""The client's methods."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Self

from geargate.client.channel import Channel, Refused, tls_credentials
from geargate.client.credentials import File
from geargate.client.failures import ServerError
from geargate.client.messages import (
    STAND_IN_FLAW,
    AnyDesign,
    AnyPolicy,
    design_message,
    policy_message,
    stand_in,
)
from geargate.errors import DesignError, InputError, Problem
from geargate.v1 import validation_service_pb2 as api
from geargate.v1.catalog_pb2 import Model
from geargate.v1.design_pb2 import Design
from geargate.v1.report_pb2 import REPORT_VIEW_FULL, Report, ReportView

# Well under the server's limits, so that no one request is slow or costly to repeat.
_BATCH_DESIGNS = 200
_BATCH_BYTES = 2**19
_LARGEST_PAGE = 100


class Client:
    """A connection to the server at ``HOST:PORT``. Threads may share it.

    ``deadline`` is the seconds allowed for each request, its retries included. ``retries`` is how
    often a request is repeated while the server is unavailable. Any ``tls_`` argument implies
    ``tls``. Without TLS, a ``token`` is sent only to loopback.
    """

    def __init__(
        self,
        target: str,
        *,
        deadline: float = 60.0,
        retries: int = 5,
        tls: bool = False,
        tls_ca: File | None = None,
        tls_cert: File | None = None,
        tls_key: File | None = None,
        tls_server_name: str | None = None,
        token: str | None = None,
    ) -> None:
        self._target = target
        self._tls = tls or any(v is not None for v in (tls_ca, tls_cert, tls_key, tls_server_name))
        secure = tls_credentials(tls_ca, tls_cert, tls_key) if self._tls else None
        self._channel = Channel(target, deadline, retries, secure, tls_server_name, token)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the connection."""
        self._channel.close()

    def validate(
        self,
        design: AnyDesign,
        policy: AnyPolicy = None,
        *,
        suggest: bool = False,
        view: int = REPORT_VIEW_FULL,
        model: str | None = None,
    ) -> Report:
        """Check a design. A design that fails gives a report. A malformed one raises DesignError.

        Args:
            design: A Design, its protobuf message, or a dict of its fields.
            policy: A policy in one of the same forms. It may only tighten the server's own.
            suggest: Whether a failing report says what would pass.
            view: How much of the report to send, as a ``ReportView``.
            model: The code of a model to check the design on, in place of its own.
        """
        terms = _shared_fields(policy, suggest, view, model)
        if isinstance(outcome := self._alone(self._message(design, model), terms), DesignError):
            raise outcome
        return outcome

    def validate_many(
        self,
        designs: Iterable[AnyDesign],
        policy: AnyPolicy = None,
        *,
        suggest: bool = False,
        view: int = REPORT_VIEW_FULL,
        model: str | None = None,
    ) -> list[Report | DesignError]:
        """Check any number of designs, in batches. The other parameters are those of `validate`.

        Returns a report or an error for each design, in their order.
        """
        terms = _shared_fields(policy, suggest, view, model)
        outcomes: dict[int, Report | DesignError] = {}
        batch: dict[int, Design] = {}
        batch_bytes = 0

        def flush() -> None:
            if batch:
                outcomes.update(zip(batch, self._batch(list(batch.values()), terms), strict=True))
                batch.clear()

        for index, design in enumerate(designs):
            try:
                message = self._message(design, model)
            except DesignError as error:
                outcomes[index] = error
                continue
            if (size := message.ByteSize()) > _BATCH_BYTES:
                outcomes[index] = self._alone(message, terms)
                continue
            if len(batch) == _BATCH_DESIGNS or batch_bytes + size > _BATCH_BYTES:
                flush()
                batch_bytes = 0
            batch[index] = Design()
            batch[index].CopyFrom(message)  # The caller may fill one message again and again.
            batch_bytes += size
        flush()
        return [outcomes[index] for index in range(len(outcomes))]

    def select(
        self,
        design: AnyDesign,
        policy: AnyPolicy = None,
        filter: api.ModelFilter | None = None,
        *,
        limit: int | None = None,
        view: int = REPORT_VIEW_FULL,
        sort: int = 0,
        best_of_each_series: bool = False,
    ) -> api.SelectModelsResponse:
        """Find the models on which a design does not fail, and list the rejected ones.

        Args:
            design: The design, as for `validate`. It need not name a model.
            policy: The policy, as for `validate`.
            filter: Which models to try. The default is the whole catalog.
            limit: The most candidates to return. The default is all of them.
            view: How much of each candidate's report to send, as a ``ReportView``.
            sort: The order of the candidates, as a ``CandidateOrder``.
            best_of_each_series: Whether to return only the best model of each series.
        """
        if limit is not None and limit < 1:
            raise InputError(Problem("limit", f"must be at least 1, not {limit}."))
        request = api.SelectModelsRequest(
            design=self._message(design, method="SelectModels"),
            policy=policy_message(policy),
            filter=filter,
            page_size=min(limit or _LARGEST_PAGE, _LARGEST_PAGE),
            view=ReportView.ValueType(view),
            sort=api.CandidateOrder.ValueType(sort),
            best_of_each_series=best_of_each_series,
        )
        whole = api.SelectModelsResponse()
        for page in self._pages("SelectModels", request):
            whole.MergeFrom(page)
            if limit and len(whole.candidates) >= limit:
                del whole.candidates[limit:]
                break
        whole.next_page_token = ""
        return whole

    def list_models(self, filter: api.ModelFilter | None = None) -> list[Model]:
        """List the models in the server's catalog, or only those that meet the ``filter``."""
        pages = self._pages("ListModels", api.ListModelsRequest(filter=filter))
        return [model for page in pages for model in page.models]

    def get_model(self, code: str) -> Model:
        """Every figure of a model. An unknown ``code`` raises NotFoundError, with similar codes."""
        model: Model = self._call("GetModel", api.GetModelRequest(model=_sendable(code))).model
        return model

    def list_rules(self, model: str = "") -> api.ListRulesResponse:
        """List the server's rules and facts. With the code of a ``model``, list only its rules."""
        whole = api.ListRulesResponse()
        for page in self._pages("ListRules", api.ListRulesRequest(model=_sendable(model))):
            whole.MergeFrom(page)
        whole.next_page_token = ""
        return whole

    def _call(self, method: str, request: Any) -> Any:
        try:
            return self._channel.call(method, request)
        except Refused as refused:
            raise refused.failure.error(self._target, self._tls) from None

    def _pages(self, method: str, request: Any) -> Iterator[Any]:
        while True:
            yield (page := self._call(method, request))
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token

    def _alone(self, design: Design, terms: dict[str, Any]) -> Report | DesignError:
        request = api.ValidateDesignRequest(design=design, **terms)
        try:
            return _judged(self._channel.call("ValidateDesign", request).report)
        except DesignError as too_large:
            return too_large
        except Refused as refused:
            error = refused.failure.error(self._target, self._tls)
            if not isinstance(error, DesignError):
                raise error from None
            # A status has room for only some dozens of problems. A batch's response holds more.
            return self._batch([design], terms)[0] if refused.failure.is_cut_short else error

    def _batch(self, designs: list[Design], terms: dict[str, Any]) -> list[Report | DesignError]:
        request = api.BatchValidateDesignsRequest(designs=designs, **terms)
        results = self._call("BatchValidateDesigns", request).results
        if len(results) != len(designs):
            raise ServerError(f"The server gave {len(results)} results for {len(designs)} designs.")
        return [
            DesignError(Problem(bad.field, bad.description) for bad in r.error.field_violations)
            if r.HasField("error")
            else _judged(r.report)
            for r in results
        ]

    def _message(
        self, design: AnyDesign, model: str | None = None, method: str = "ValidateDesign"
    ) -> Design:
        """If the design is malformed, ask the server for further problems, such as a bad model."""
        try:
            return design_message(design)
        except DesignError as error:
            problems = list(error.problems)
        named = {"", STAND_IN_FLAW, *(problem.field for problem in problems)}
        try:
            if (message := stand_in(design)) is not None:
                other = {} if model is None else {"model": _sendable(model)}
                self._call(method, getattr(api, f"{method}Request")(design=message, **other))
        except DesignError as error:
            problems += (problem for problem in error.problems if problem.field not in named)
        raise DesignError(problems)


def _shared_fields(
    policy: AnyPolicy, suggest: bool, view: int, model: str | None
) -> dict[str, Any]:
    """The fields that the requests for one design and for a batch have in common."""
    code = None if model is None else _sendable(model)
    return {"policy": policy_message(policy), "suggest": suggest, "view": view, "model": code}


def _judged(report: Report) -> Report:
    """An empty report has no violations, and must not be taken for a pass."""
    if not report.verdict:
        raise ServerError("The server's answer has no verdict. Check that it is a geargate server.")
    return report


def _sendable(text: str) -> str:
    return text.encode(errors="replace").decode()
