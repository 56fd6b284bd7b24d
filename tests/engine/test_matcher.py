"""Both engines against exact arithmetic, against each other, and on inputs that could mislead."""

import math
import random
import struct
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geargate.engine import Comparison, Matcher, Term
from geargate.errors import EngineError

OPERATORS = ("<", "<=", ">", ">=")
A, B = Term("a"), Term("b")
EDGES = [0.0, 5e-324, 2.3e-308, 1e-5, 0.1, 1.0, 100.1, 100.9, 1000.0, 2.0**53, 2.0**63, 1e300]
EDGES += [-edge for edge in EDGES]


@pytest.fixture(scope="module", params=["durable-rules", "python"])
def bound(request):
    return lambda conditions, present=("a", "b"): Matcher(conditions, request.param).bind(present)


@pytest.fixture(scope="module")
def four(bound):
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
def test_a_constant_compares_as_a_fact_does(bound, limit):
    matcher = bound([[Comparison(A, operator, Term(scale=limit))] for operator in OPERATORS])
    for a in [*EDGES, limit * (1 + 2e-9), limit * (1 + 5e-10), limit * (1 - 2e-9)]:
        assert expected(a, limit) in (None, set(matcher.fired({"a": a})))


@pytest.mark.parametrize("b", [5.0, -5.0])
@pytest.mark.parametrize("factor", [2.0, -2.0])
def test_the_tolerance_holds_whatever_the_signs_of_a_fact_and_its_factor(bound, b, factor):
    matcher = bound([[Comparison(A, operator, Term("b", factor))] for operator in OPERATORS])
    for share in (1, 1 + 5e-10, 1 - 5e-10, 1 + 2e-9, 1 - 2e-9):
        facts = {"a": b * factor * share, "b": b}
        for prepared in (matcher, matcher.fix({"b": b})):
            assert set(prepared.fired(facts)) == expected(facts["a"], b * factor)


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
def test_a_missing_fact_counts_as_its_comparison_says(bound, present, right):
    if present == ("a",) and not right.fact:
        right = Term("c")
    tests = [[Comparison(A, op, right, missing)] for missing in (False, True) for op in OPERATORS]
    matcher = bound(tests, present)
    for value in (-math.inf, 0.0, math.inf):
        assert set(matcher.fired(dict.fromkeys(present, value))) == {4, 5, 6, 7}


def test_every_part_of_a_condition_counts_and_a_repeat_fires_once(bound):
    above, below = Comparison(A, ">", Term(scale=1)), Comparison(A, "<", Term(scale=3))
    matcher = bound([[above, below, above], [above], [above]])
    assert [sorted(matcher.fired({"a": a})) for a in (0, 2, 4)] == [[], [0, 1, 2], [1, 2]]


def test_six_hundred_rules_over_six_hundred_facts_all_fire(bound):
    facts = {f"f{n}": float(n) for n in range(600)}
    matcher = bound([[Comparison(Term(name), "<", B)] for name in facts], [*facts, "b"])
    assert sorted(matcher.fired(facts | {"b": 600})) == list(range(600))
    assert sorted(matcher.fired(facts | {"b": 333})) == list(range(333))


@pytest.mark.parametrize("names", [("liquid", "costarring"), ("id", "sid")])
def test_names_that_the_engine_confuses_stay_apart(bound, names):
    matcher = bound([[Comparison(Term(names[0]), ">", Term(names[1]))]], names)
    assert set(matcher.fired(dict(zip(names, (2, 1), strict=True)))) == {0}
    assert not matcher.fired(dict(zip(names, (1, 2), strict=True)))


def test_text_of_any_kind_matches_only_itself(bound):
    odd = 'グリース "\\u00e9\n' * 100
    matcher = bound([[Comparison(Term("a", among=frozenset([odd])), ">", Term(scale=0.5))]])
    assert [bool(matcher.fired({"a": text})) for text in (odd, odd[:-1], "")] == [
        True,
        False,
        False,
    ]


def test_nothing_is_left_behind_by_thousands_of_runs(four):
    assert all(set(four.fired({"a": n, "b": 0.5})) == {2, 3} for n in range(1, 3000))


NUMBERS = st.sampled_from([*EDGES, 1 + 5e-10, 1 + 2e-9, 1 - 2e-9, math.inf, -math.inf]) | finite
SCALES = st.sampled_from([1.0, 1.0, -1.0, 0.9, 1 + 1e-9, 3.0])
TERMS = (
    st.builds(Term, st.sampled_from("abcd"), SCALES, st.none())
    | st.builds(Term, st.just(""), st.sampled_from(EDGES), st.none())
    | st.builds(Term, st.just("kind"), SCALES, st.frozensets(st.sampled_from(["oil", "grease"])))
)
COMPARISONS = st.builds(Comparison, TERMS, st.sampled_from(OPERATORS), TERMS, st.booleans())
FACTS = st.fixed_dictionaries(
    {}, optional=dict.fromkeys("abcd", NUMBERS) | {"kind": st.sampled_from(["oil", "grease"])}
)


@settings(max_examples=100)
@given(
    st.lists(st.lists(COMPARISONS, min_size=1, max_size=3), min_size=1, max_size=12),
    st.sampled_from([1, 1, 1, 20]),  # copies enough to need several rulesets
    st.lists(FACTS, min_size=1, max_size=4),
)
def test_the_two_engines_fire_the_same_conditions(conditions, copies, fact_sets):
    native, plain = (Matcher(conditions * copies, name) for name in ("durable-rules", "python"))
    for facts in fact_sets:
        fired = sorted(native.bind(facts).fired(facts))
        assert sorted(plain.bind(facts).fired(facts)) == fired
        fixed = dict(list(facts.items())[::2])
        assert sorted(plain.bind(facts).fix(fixed).fired(facts)) == fired
