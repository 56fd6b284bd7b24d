"""Each equation on unequal numbers that are not 1, so that no term can be lost or swapped."""

from math import inf, pi

import numpy as np
import pytest

from geargate.formulas import bearing, elastic, life, motor, rigid_load, torque_arm

ARCMIN = 10_800 / pi  # in one radian
# 90 N·m, and 200 N at 0.15 m, on an arm of 0.4 m: R = (±90 + 30)/0.4 = 300 or −150 N.
ARM = 90, 200, 0.15, 0.4

CASES = [
    (bearing.moment, (200, 50, 0.3, 0.04, 0.02), 64 + 2),
    (bearing.moment, (200, 50, 0.3, 0.04), 60 + 2),
    (bearing.static_load, (200, 50, 30, 0.12), 200 + 500 + 22),
    (bearing.static_safety, (900, 400), 2.25),
    (bearing.static_safety, (900, 0), inf),
    # The bracket is 200 + 2·30/0.12 = 700 N, and the factors change above 1.5 times that.
    (bearing.dynamic_load, (200, 1000, 30, 0.12), 700 + 450),
    (bearing.dynamic_load, (200, 1050, 30, 0.12), 700 + 472.5),
    (bearing.dynamic_load, (200, 1051, 30, 0.12), 0.67 * 1751),
    (bearing.input_dynamic_load, (3, 200, 50, 110, 1.2), 330 + 60),
    (bearing.input_dynamic_load, (3, 400, 50, 110, 1.2), 400 + 60),
    (elastic.planetary_windup, (10, 200, 1.5, 4e4), 0.5),
    (elastic.planetary_windup, (30, 200, 1.5, 4e4), 1.5),
    (elastic.planetary_windup, (70, 200, 1.5, 4e4), 1.5 + 1e-3 * ARCMIN),
    (elastic.strain_wave_windup, (8, 10, 40, 2e4, 3e4, 5e4), 4e-4 * ARCMIN),
    (elastic.strain_wave_windup, (25, 10, 40, 2e4, 3e4, 5e4), (5e-4 + 5e-4) * ARCMIN),
    (elastic.strain_wave_windup, (50, 10, 40, 2e4, 3e4, 5e4), (5e-4 + 1e-3 + 2e-4) * ARCMIN),
    (elastic.tilt, (60, 3e4), 2e-3 * ARCMIN),
    (elastic.natural_frequency, (4e4, 4), 50 / pi),
    (elastic.resonant_input_speed, (7,), 210),
    (elastic.band_separation, (300, 400, 600), 25),
    (elastic.band_separation, (400, 400, 600), 0),
    (elastic.band_separation, (500, 400, 600), 0),
    (elastic.band_separation, (630, 400, 600), 5),
    (elastic.wave_generator_thrust, (254, 20, 30), 700 / 3**0.5),
    (life.power_mean, ([2, 4], [3, 5], 3), 43 ** (1 / 3)),
    (life.power_mean, ([0, 0], [3, 5], 3), 0),
    (life.power_mean, ([1e-300, 1e12], [7, 1], 3), 5e11),
    (life.power_mean, ([0, 2e-200], [7, 1], 3), 1e-200),
    (life.gear_life, (7000, 60, 30, 3, 2000, 500), 7000 * 8 * 4),
    (life.gear_life, (7000, 60, 0, 3, 2000, 500), inf),
    (life.gear_life, (7000, 60, 1e-300, 3, 2000, 500), inf),
    (life.median_life, (300,), 1500),
    (life.permitted_impacts, (15, 100, 0.2), 1000),
    (life.permitted_impacts, (15, 100, 0.01), 10_000),
    (life.bearing_life, (6000, 2000, 1.5, 3, 20), 8e6 / 1200),
    (life.swing_speed, (90, 14), 7),
    (life.oscillating_life, (6000, 2000, 1.5, 3, 60, 20), 3 * 8e6 / 1200),
    (life.grease_revolutions, (5.4e8, 20, 60), 2e7),
    (life.grease_revolutions, (5.4e8, 20, 19), 5.4e8),
    (life.grease_revolutions, (5.4e8, 20, 0), 5.4e8),
    (life.running_hours, (9e6, 500), 300),
    (motor.inertia_ratio, (10, 50, 2e-3, 5e-4), 12),
    (torque_arm.arm_load, ARM, 300),
    (torque_arm.arm_load, (90, 200, -0.15, 0.4), 300),
    # With YR = 0.1 m, the moment is |30 − 100·Y| one way, and |350·Y − 15| the other.
    (torque_arm.far_bearing_load, (0.2, 0.5, *ARM, 0.1), 55 / 0.5),
    (torque_arm.near_bearing_load, (0.2, 0.5, *ARM, 0.1), 230 / 0.5),
    (torque_arm.shaft_moment, (0.2, *ARM, 0.1), 55),
    (torque_arm.shaft_moment, (0.05, *ARM, 0.1), 30),
    (rigid_load.gravity_across, (pi / 2,), -9.80665),
    (rigid_load.gravity_torque, (3 + 4j, 2 - 5j), 4 * 2 + 3 * 5),
    (rigid_load.whirl, (3, 5), 9 - 5j),
    (rigid_load.radial_force, (2, 3, 4 - 1j, -2 - 1.5j), 10),  # |8 − 6i|
    (rigid_load.tilting_moment, (3, 2, 5, 4 - 1j, -1 - 1.5j, 4), 10),  # |6 − 8i|
]


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"), CASES, ids=[case[0].__name__ for case in CASES]
)
def test_an_equation_gives_the_value_worked_by_hand(formula, arguments, expected):
    assert np.asarray(formula(*arguments)).item() == pytest.approx(expected, rel=1e-12, abs=0)
