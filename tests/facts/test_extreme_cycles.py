"""Any valid cycle, however odd, gives finite numbers without a warning."""

import math
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.mechanisms import body, machine

VALUES = st.sampled_from([0, 1e-300, -1e-160, 0.01, -1, 1e12, -1e12])
MOTOR = {"inertia_kgm2": 1e12, "peak_torque_nm": 1, "rated_torque_nm": 1, "brake_torque_nm": 1}


def is_sound(gate, design):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        report = gate.validate(design | {"motor": MOTOR}, model="CSF-25-100-2UH")
    checks = (*report.violations, *report.cautions, *report.passed)
    numbers = [*report.quantities.values(), *(check.utilization for check in checks)]
    return all(map(math.isfinite, numbers)) and not any(math.isnan(c.actual) for c in checks)


@given(data=st.data(), steps=st.lists(st.sampled_from([0, 1e-300, 1e-9, 1, 1e18]), max_size=4))
def test_an_extreme_trace(gate, data, steps):
    time = [0, *(sum(steps[: count + 1]) for count in range(len(steps)))]
    time.append(2 * time[-1] + data.draw(st.sampled_from([1e-9, 1])))
    column = st.lists(VALUES, min_size=len(time), max_size=len(time))
    trace = {key: data.draw(column) for key in ("torque_nm", "speed_rpm", "radial_n", "moment_nm")}
    assert is_sound(gate, {"duty_cycle": {"trace": trace | {"time_s": time}}})


@pytest.mark.parametrize("mass", [1e-12, 1e6])
@pytest.mark.parametrize(
    "move",
    [
        {"dwell_s": 1e-12},
        {"dwell_s": 1e12},
        {"by_deg": 1e-5, "duration_s": 1e12},
        {"by_deg": -1e-5, "duration_s": 1e-6, "profile": "cycloidal"},
        {"by_deg": 3600, "duration_s": 0.1, "ramp_s": 1e-3},
    ],
)
def test_an_extreme_mechanism(gate, mass, move):
    assert is_sound(gate, machine([body(mass, 1e-300), body(mass, 0.5, -1)], [move]))
