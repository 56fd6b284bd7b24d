"""What an evaluator keeps between designs stays small, whatever kinds of design it meets."""

import gc
import itertools
import tracemalloc

from geargate.design import parse_design
from geargate.evaluation import Evaluator, evaluator

RUN = {"torque_nm": 10, "duration_s": 1, "speed_rpm": 10}
OPTIONAL = {
    "required_life_h": 10_000,
    "load_inertia_kgm2": 1,
    "temperature": {"ambient_max_c": 30},
    "output_load": {"radial_n": 100, "radial_arm_m": 0.05},
    "motor": {"max_speed_rpm": 3000},
    "precision": {"max_backlash_arcmin": 5},
}


def evaluate_every_kind(checker):
    """One design for each of the 64 combinations of the optional inputs."""
    for count in range(len(OPTIONAL) + 1):
        for given in itertools.combinations(OPTIONAL.items(), count):
            fields = {"model": "CSF-20-100-GH", "duty_cycle": {"segments": [RUN]}, **dict(given)}
            design = parse_design(fields)
            checker.evaluate(checker.read(design), checker.gearbox_of(design))


def test_a_plan_that_is_dropped_is_freed_without_the_garbage_collector(gate, monkeypatch):
    monkeypatch.setattr(evaluator, "_MOST_PLANS", 1)
    monkeypatch.setattr(evaluator, "_MOST_GROUP_PLANS", 1)
    checker = Evaluator(gate.catalog, gate.book)
    evaluate_every_kind(checker)
    gc.collect()
    gc.disable()
    try:
        evaluate_every_kind(checker)
        assert gc.collect() == 0
    finally:
        gc.enable()


def test_a_plan_takes_a_few_kilobytes_as_it_shares_its_parts_with_others(gate):
    checker = Evaluator(gate.catalog, gate.book)
    evaluate_every_kind(checker)
    assert checker._plan.cache_info().currsize == 64
    checker._plan.cache_clear()
    tracemalloc.start()
    try:
        evaluate_every_kind(checker)
        kept, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert kept < 64 * 5_000
