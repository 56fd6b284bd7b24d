"""Models, figures, rules and facts as the API describes them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from geargate.catalog import FIGURES, Figure, Model
from geargate.facts.kinds import Fact
from geargate.report.templates import SEVERITIES
from geargate.rules import Rule
from geargate.rules.spec import Scope
from geargate.v1 import catalog_pb2

_MAIN_FIGURES = (
    "rated_torque_nm",
    "average_torque_rating_nm",
    "peak_torque_rating_nm",
    "momentary_torque_rating_nm",
    "average_input_speed_rating_rpm",
    "max_input_speed_rating_rpm",
    "mass_kg",
)


def describe_figures(
    figures: Mapping[str, Figure], names: Iterable[str] = FIGURES
) -> list[catalog_pb2.Figure]:
    """Those of the named figures that are there."""
    return [
        catalog_pb2.Figure(
            name=name,
            description=FIGURES[name].about,
            value=figure.value,
            unit=FIGURES[name].unit,
            source=figure.source,
            basis=f"BASIS_{figure.basis.upper()}",
            note=figure.note,
            overlay=figure.overlay,
        )
        for name in names
        if (figure := figures.get(name))
    ]


def describe_model(model: Model, *, in_full: bool) -> catalog_pb2.Model:
    """A model with all its figures, or with the main ones."""
    return catalog_pb2.Model(
        code=model.code,
        maker=model.maker,
        series=model.series,
        form=model.form,
        family=model.family,
        size=model.size,
        ratio=model.ratio,
        lubricant=model.lubricant,
        options=sorted(model.options),
        figures=describe_figures(model.figures, FIGURES if in_full else _MAIN_FIGURES),
        overlay=model.overlay,
    )


def _scopes(scopes: Iterable[Scope]) -> str:
    return "; or ".join(map(str, scopes))


def describe_rule(rule: Rule) -> catalog_pb2.Rule:
    """A rule with its cases."""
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
            )
            for case in rule.cases
        ],
        advice=" ".join(dict.fromkeys(case.advice for case in rule.cases)),
        source="; ".join(dict.fromkeys(case.source for case in rule.cases)),
        overlay=rule.overlay,
    )


def describe_facts(facts: Iterable[Fact]) -> list[catalog_pb2.Fact]:
    """The facts that conditions can test."""
    return [
        catalog_pb2.Fact(name=f.name, unit=f.unit, description=f.about, values=f.values)
        for f in facts
        if not f.for_messages_only
    ]
