"""Waivers and designs for the tests of policies."""

import datetime

from support.designs import design, segment

LOAD = {"radial_n": 100, "axial_n": 0, "radial_arm_m": 0.01}
HOT = design(name="Oven door", temperature={"ambient_max_c": 50})


def waiver(rule="temperature.ambient_high", days=30, **more):
    expires = datetime.datetime.now(datetime.UTC).date() + datetime.timedelta(days)
    return {"rule": rule, "reason": "Maker's letter 114", "expires": expires.isoformat(), **more}


def with_impact_at(speed, impact_speed):
    """Ratio 33 and a rating of 6,000 r/min: 190 r/min is 6,270 at the input."""
    cycle = {"segments": [segment(10, speed, 0.1), segment(0, 0, 10)]}
    return design(duty_cycle=cycle, impact={"torque_nm": 50, "speed_rpm": impact_speed})
