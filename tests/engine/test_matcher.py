"""The adapter against plain comparisons, and against each way in which the engine can mislead."""

import locale
import math
import random
import struct
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import durable_rules_engine
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.engine import Comparison, Matcher, Term
from geargate.errors import EngineError

OPERATORS = ("<", "<=", ">", ">=")
A, B = Term("a"), Term("b")
EDGES = [0.0, 5e-324, 2.3e-308, 1e-5, 0.1, 1.0, 100.1, 100.9, 1000.0, 2.0**53, 2.0**63, 1e300]
EDGES += [-edge for edge in EDGES]


def bound(conditions, present=("a", "b")):
    return Matcher(conditions).bind(present)


@pytest.fixture(scope="module")
def four():
    return bound([[Comparison(A, operator, B)] for operator in OPERATORS])


def expected(a, b):
    """In exact arithmetic; None within rounding of the tolerance's own edge."""
    gap, slack = Fraction(a) - Fraction(b), abs(Fraction(b)) / 10**9
    if gap and abs(abs(gap) - slack) <= slack / 10**5 + Fraction(5e-324) * bool(b):
        return None
    if abs(gap) <= slack:
        return {1, 3}
    return {0, 1} if gap < 0 else {2, 3}


def pairs(seed, count):
    chance = random.Random(seed)
    for _ in range(count):
        b = chance.choice([chance.choice(EDGES), struct.unpack("d", chance.randbytes(8))[0]])
        if abs(b) < 1e307:
            near = [b, math.nextafter(b, 9e307), b * (1 + 9e-10), b * (1 + 2e-9), b * (1 - 2e-9)]
            yield chance.choice([*near, -b, chance.choice(EDGES), chance.uniform(-1e4, 1e4)]), b


def disagreements(matcher, seed):
    return [
        (a, b)
        for a, b in pairs(seed, 1500)
        if expected(a, b) not in (None, set(matcher.fired({"a": a, "b": b})))
    ]


finite = st.floats(-1e307, 1e307)


@settings(max_examples=400)
@given(finite, finite)
def test_it_agrees_with_plain_comparisons_on_random_doubles(four, a, b):
    assert expected(a, b) in (None, set(four.fired({"a": a, "b": b})))


def test_it_agrees_with_plain_comparisons_on_boundary_doubles(four):
    assert disagreements(four, 0) == []


def test_eight_threads_get_their_own_answers(four):
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(disagreements, [four] * 8, range(8))) == [[]] * 8
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.parametrize("limit", EDGES)
def test_a_constant_compares_as_a_fact_does(limit):
    matcher = bound([[Comparison(A, operator, Term(scale=limit))] for operator in OPERATORS])
    for a in [*EDGES, limit * (1 + 2e-9), limit * (1 + 5e-10), limit * (1 - 2e-9)]:
        assert expected(a, limit) in (None, set(matcher.fired({"a": a})))


def test_integers_compare_as_the_doubles_that_they_equal(four):
    assert set(four.fired({"a": 1000, "b": 999.5})) == {2, 3}
    assert set(four.fired({"a": 1000, "b": 1000.0})) == {1, 3}


def test_an_unlimited_value_is_above_every_limit(four):
    assert set(four.fired({"a": math.inf, "b": 1e300})) == {2, 3}


@pytest.mark.parametrize("facts", [{"a": math.nan, "b": 1}, {"a": -1, "b": -math.nan}])
def test_nan_is_an_error_and_never_a_pass(four, facts):
    with pytest.raises(EngineError):
        four.fired(facts)


@pytest.mark.parametrize("present", [(), ("a",), ("b",)])
@pytest.mark.parametrize("right", [B, Term(scale=5.0)])
def test_a_missing_fact_counts_as_its_comparison_says(present, right):
    if present == ("a",) and not right.fact:
        right = Term("c")
    tests = [[Comparison(A, op, right, missing)] for missing in (False, True) for op in OPERATORS]
    matcher = bound(tests, present)
    for value in (-math.inf, 0.0, math.inf):
        assert set(matcher.fired(dict.fromkeys(present, value))) == {4, 5, 6, 7}


def test_every_part_of_a_condition_counts_and_a_repeat_fires_once():
    above, below = Comparison(A, ">", Term(scale=1)), Comparison(A, "<", Term(scale=3))
    matcher = bound([[above, below, above], [above], [above]])
    assert [sorted(matcher.fired({"a": a})) for a in (0, 2, 4)] == [[], [0, 1, 2], [1, 2]]


def test_six_hundred_rules_over_six_hundred_facts_all_fire():
    facts = {f"f{n}": float(n) for n in range(600)}
    matcher = bound([[Comparison(Term(name), "<", B)] for name in facts], [*facts, "b"])
    assert sorted(matcher.fired(facts | {"b": 600})) == list(range(600))
    assert sorted(matcher.fired(facts | {"b": 333})) == list(range(333))


@pytest.mark.parametrize("names", [("liquid", "costarring"), ("id", "sid")])
def test_names_that_the_engine_confuses_stay_apart(names):
    matcher = bound([[Comparison(Term(names[0]), ">", Term(names[1]))]], names)
    assert set(matcher.fired(dict(zip(names, (2, 1), strict=True)))) == {0}
    assert not matcher.fired(dict(zip(names, (1, 2), strict=True)))


def test_text_of_any_kind_matches_only_itself():
    odd = 'グリース "\\u00e9\n' * 100
    matcher = bound([[Comparison(Term("a", among=frozenset([odd])), ">", Term(scale=0.5))]])
    assert [bool(matcher.fired({"a": text})) for text in (odd, odd[:-1], "")] == [
        True,
        False,
        False,
    ]


def test_nothing_is_left_behind_by_thousands_of_runs(four):
    assert all(set(four.fired({"a": n, "b": 0.5})) == {2, 3} for n in range(1, 3000))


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


def test_an_engine_that_cannot_be_imported_says_how_to_mend_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    with pytest.raises(EngineError, match=r"CPPFLAGS=.*pip install"):
        Matcher([[Comparison(A, ">", B)]])
