"""Models, rules and facts as the API describes them."""

from __future__ import annotations

from collections.abc import Iterable

from geargate.catalog import FIGURES, Catalog, Model
from geargate.errors import DesignError, NotFoundError
from geargate.report.figures import describe_figures
from geargate.report.templates import SEVERITIES
from geargate.rules import Rule, RuleBook
from geargate.rules.spec import Scope
from geargate.search.model_filter import filter_models
from geargate.v1 import catalog_pb2
from geargate.v1.validation_service_pb2 import ListRulesResponse, ModelFilter

_MAIN_FIGURES = (
    "rated_torque_nm",
    "average_torque_rating_nm",
    "peak_torque_rating_nm",
    "momentary_torque_rating_nm",
    "average_input_speed_rating_rpm",
    "max_input_speed_rating_rpm",
    "mass_kg",
)


def list_models(catalog: Catalog, among: ModelFilter) -> list[catalog_pb2.Model]:
    """The models that meet a filter, with their main figures."""
    return [_describe_model(model, _MAIN_FIGURES) for model in filter_models(catalog, among)]


def get_model(catalog: Catalog, code: str) -> catalog_pb2.Model:
    """A model with every figure. Raises NotFoundError, naming the nearest."""
    return _describe_model(_find(catalog, code), FIGURES)


def list_rules(catalog: Catalog, book: RuleBook, code: str = "") -> ListRulesResponse:
    """The rules, or those that apply to a model, and the facts that conditions can test."""
    model = _find(catalog, code) if code else None
    rules = [rule for rule in book.rules.values() if not model or rule.cases_for(model)]
    return ListRulesResponse(
        rules=map(_describe_rule, rules),
        total_size=len(rules),
        facts=[
            catalog_pb2.Fact(name=f.name, unit=f.unit, description=f.about, values=f.values)
            for f in book.facts.values()
            if not f.for_messages_only
        ],
    )


def _find(catalog: Catalog, code: str) -> Model:
    try:
        return catalog.resolve(code).model
    except DesignError as error:
        raise NotFoundError(error.problems) from None


def _describe_model(model: Model, figures: Iterable[str]) -> catalog_pb2.Model:
    return catalog_pb2.Model(
        code=model.code,
        maker=model.maker,
        series=model.series,
        form=model.form,
        version=model.version,
        family=model.family,
        size=model.size,
        ratio=model.ratio,
        lubricant=model.lubricant,
        options=sorted(model.options),
        figures=describe_figures(model.figures, figures),
        overlay=model.overlay,
    )


def _scopes(scopes: Iterable[Scope]) -> str:
    texts = map(str, scopes)
    return "; or ".join(f"models {text}" if text.startswith("with") else text for text in texts)


def _describe_rule(rule: Rule) -> catalog_pb2.Rule:
    # Cases that differ only in their words are one case to a reader.
    first, general = rule.cases[0], rule.spec.advice or rule.cases[-1].advice
    alike = not rule.cases[-1].scopes and all(
        (c.when, c.require, c.also, c.severity)
        == (first.when, first.require, first.also, first.severity)
        for c in rule.cases
    )
    return catalog_pb2.Rule(
        id=rule.id,
        title=rule.spec.title,
        applies_to=_scopes(rule.spec.applies_to) or "every model",
        cases=[
            catalog_pb2.RuleCase(
                applies_to=_scopes(case.scopes),
                when=[part.text for part in case.when],
                require=[line.text for line in case.require],
                also=[line.text for line in case.also],
                severity=SEVERITIES[case.severity],
                advice="" if case.advice == general else case.advice,
            )
            for case in (rule.cases[-1:] if alike else rule.cases)
        ],
        advice=general,
        source="; ".join(dict.fromkeys(case.source for case in rule.cases)),
        overlay=rule.overlay,
    )
