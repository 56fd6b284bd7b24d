"""The client's methods, answered in this process."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from geargate.design import Design
from geargate.errors import DesignError
from geargate.gate import Folders, Gate
from geargate.v1.report_pb2 import REPORT_VIEW_FULL, Report

if TYPE_CHECKING:
    from geargate.policy import Policy
    from geargate.v1 import validation_service_pb2 as api
    from geargate.v1.catalog_pb2 import Model


class Local:
    """Stands in for `geargate.client.Client`, so that a command is written once for both."""

    def __init__(self, rules: Folders, catalog: Folders) -> None:
        self._gate = Gate(rules, catalog)

    def validate_many(
        self,
        designs: Iterable[Design],
        policy: Policy | None = None,
        *,
        suggest: bool = False,
        view: int = REPORT_VIEW_FULL,
        model: str | None = None,
    ) -> list[Report | DesignError]:
        """Check each design, on `model` if that is given, and return one outcome for each."""
        validate, resolved = self._gate.validate, self._gate.terms(policy)
        outcomes: list[Report | DesignError] = []
        for design in designs:
            try:
                outcomes.append(validate(design, resolved, suggest=suggest, view=view, model=model))
            except DesignError as error:
                outcomes.append(error)
        return outcomes

    def select(
        self,
        design: Design,
        policy: Policy | None,
        filter: api.ModelFilter,
        *,
        limit: int | None,
        view: int = REPORT_VIEW_FULL,
        sort: int = 0,
        best_of_each_series: bool = False,
    ) -> api.SelectModelsResponse:
        """The best models that do not fail, and the rejected ones."""
        return self._gate.select(
            design,
            policy,
            among=filter,
            page=slice(0, limit),
            view=view,
            sort=sort,
            best_of_each_series=best_of_each_series,
        )

    def list_models(self, filter: api.ModelFilter) -> list[Model]:
        """The models that meet a filter."""
        from geargate.search.listings import list_models

        return list_models(self._gate.catalog, filter)

    def get_model(self, code: str) -> Model:
        """Every figure of a model."""
        from geargate.search.listings import get_model

        return get_model(self._gate.catalog, code)

    def list_rules(self, model: str = "") -> api.ListRulesResponse:
        """The rules, or those that apply to a model, and the facts."""
        from geargate.search.listings import list_rules

        return list_rules(self._gate.catalog, self._gate.book, model)
