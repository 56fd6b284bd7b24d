"""Missing samples are refused where they may hide a peak, and are noted everywhere else."""

import numpy as np
import pytest

from support.logs import table

HEAD = "time (s),torque (Nm),speed (rpm)"


def merged(speed, missing=range(0), torque=lambda at: 20, lost="torque", count=1001):
    """Two topics at 100 Hz, of which one lacks some samples."""
    rows = [HEAD]
    for at in range(count):
        rows += [f"{at / 100},{torque(at)},"] * (at not in missing or lost != "torque")
        rows += [f"{at / 100 + 0.005:.3f},,{speed(at)}"] * (at not in missing or lost != "speed")
    return "\n".join(rows)


def ramp(start):
    """From rest to 10 r/min in 20 intervals."""
    return lambda at: min(max(at - start, 0), 20) / 2


def test_a_long_dropout_is_refused_while_the_axis_turns(folder):
    problem = folder.trace_refusal(merged(lambda at: 10, range(301, 410)))
    assert "torque has no samples from 3 to 4.1 s" in problem.message
    notes = folder.trace_notes(merged(lambda at: 10, range(301, 390)))
    assert "Samples of the torque are missing from 3 to 3.9 s" in notes


def test_a_dropout_at_rest_is_noted(folder):
    assert "missing from 3 to 5 s" in folder.trace_notes(merged(ramp(600), range(301, 500)))


@pytest.mark.parametrize("count", [1001, 4001], ids=["large share", "small share"])
def test_a_short_dropout_is_refused_if_the_only_ramp_is_in_it(folder, count):
    log = merged(ramp(300), range(301, 315), count=count)
    assert "no samples from 3 to 3.15 s" in folder.trace_refusal(log).message


def test_a_brief_one_is_only_noted(folder):
    assert "missing from 3 to 3.09 s" in folder.trace_notes(merged(ramp(300), range(301, 309)))


def test_a_ramp_that_a_long_log_also_has_elsewhere_is_not_lost(folder):
    log = merged(lambda at: ramp(300)(at % 1000), range(301, 315), count=4001)
    assert "missing from 3 to 3.15 s" in folder.trace_notes(log)


def test_noise_in_the_speed_is_no_ramp(folder):
    noise = np.random.default_rng(0).normal(0, 1, 1001)
    assert "missing" in folder.trace_notes(merged(lambda at: noise[at], range(301, 340)))


def test_a_torque_that_starts_late_may_not_miss_the_start(folder):
    assert "no samples from 0 to" in folder.trace_refusal(merged(ramp(5), range(40))).message
    assert "missing from 0 to" in folder.trace_notes(merged(ramp(50), range(40)))


def test_the_speed_may_not_drop_out_for_a_whole_move(folder):
    def log(braking):
        pushes = {31: 50, 32: braking}
        return merged(lambda at: 0, range(301, 340), lambda at: pushes.get(at // 10, 0), "speed")

    assert "speed has no samples" in folder.trace_refusal(log(-50)).message
    assert "Samples of the speed are missing" in folder.trace_notes(log(0))


def rows_at(folder, time):
    return folder.trace_notes(table(HEAD, time, [5] * len(time), [10] * len(time)))


def test_whole_rows_that_are_missing_are_noted(folder):
    notes = rows_at(folder, np.delete(np.arange(200), [*range(51, 56), *range(101, 120)]) / 100)
    assert "missing from 1 to 1.2 s" in notes
    assert "longest of 2 dropouts" in notes


def test_jitter_and_a_solvers_variable_step_are_no_dropouts(folder):
    assert "missing" not in rows_at(folder, np.delete(np.arange(200), [51, 52, 53]) / 100)
    assert "missing" not in rows_at(folder, np.cumsum([1e-3] * 70 + [1e-2] * 28 + [0.2] * 2))
    assert "missing" not in folder.trace_notes(merged(ramp(300)))
