"""The ways in which durable-rules itself can fail must never read as a pass."""

import locale

import durable_rules_engine
import pytest

from geargate.engine import Comparison, Matcher, Term
from geargate.errors import EngineError

A, B = Term("a"), Term("b")


def bound(conditions):
    return Matcher(conditions, "durable-rules").bind(("a", "b"))


@pytest.mark.parametrize("fault", [KeyboardInterrupt, durable_rules_engine.error])
def test_the_run_after_an_interrupted_one_is_right(monkeypatch, fault):
    matcher = bound([[Comparison(A, ">", B)], [Comparison(A, ">=", B)]])

    def fail(*_):
        raise fault

    with monkeypatch.context() as patch:
        patch.setattr(durable_rules_engine, "complete_and_start_action", fail)
        with pytest.raises((KeyboardInterrupt, EngineError)):
            matcher.fired({"a": 2, "b": 1})
    assert set(matcher.fired({"a": 2, "b": 1})) == {0, 1}


def test_an_engine_that_fires_nothing_is_an_error(monkeypatch):
    matcher = bound([[Comparison(A, ">", B)]])
    monkeypatch.setattr(durable_rules_engine, "assert_fact", lambda *_: (1, 0))
    with pytest.raises(EngineError, match="always holds"):
        matcher.fired({"a": 2, "b": 1})


def test_no_decimal_mark_reaches_the_engine_for_a_locale_to_misread(monkeypatch):
    sent, before = [], locale.setlocale(locale.LC_NUMERIC)
    for name in ("create_ruleset", "assert_fact"):
        real = getattr(durable_rules_engine, name)
        spy = lambda first, text, real=real: sent.append(text) or real(first, text)  # noqa: E731
        monkeypatch.setattr(durable_rules_engine, name, spy)
    matcher = bound([[Comparison(A, ">", B)], [Comparison(A, ">", Term(scale=100.1))]])
    assert set(matcher.fired({"a": 100.9, "b": 100.1})) == {0, 1}
    assert len(sent) == 2
    assert not any("." in text for text in sent)
    assert locale.setlocale(locale.LC_NUMERIC) == before
