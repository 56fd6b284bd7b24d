"""The calculated facts of a torque arm and the driven shaft that carries the gear."""

from __future__ import annotations

from geargate.facts.kinds import Fact
from geargate.facts.situations import MAKERS_ARM
from geargate.formulas import torque_arm
from geargate.formulas.formula import Formula

# fmt: off
FACTS = (
    Fact("used_arm_length_m", "m", "torque arm's length that is used", "torque_arm.length_m",
         is_reported=False),
    Fact("torque_arm_load_n", "N", "load on the torque arm", "torque_arm"),
    Fact("driven_bearing_1_load_n", "N", "load on the far driven bearing", "torque_arm"),
    Fact("driven_bearing_2_load_n", "N", "load on the near driven bearing", "torque_arm"),
    Fact("driven_shaft_moment_nm", "N·m", "driven shaft's bending moment", "torque_arm"),
)

_ARM = "greatest_torque_nm gearmotor_weight_n gravity_offset_m used_arm_length_m"

FORMULAS = (
    Formula("used_arm_length_m", float, "optional_arm_length_m", MAKERS_ARM),
    Formula("used_arm_length_m", float, "arm_length_m"),
    Formula("torque_arm_load_n", torque_arm.arm_load, _ARM),
    Formula("driven_bearing_1_load_n", torque_arm.far_bearing_load,
            f"overhang_m bearing_span_m {_ARM} arm_offset_m"),
    Formula("driven_bearing_2_load_n", torque_arm.near_bearing_load,
            f"overhang_m bearing_span_m {_ARM} arm_offset_m"),
    Formula("driven_shaft_moment_nm", torque_arm.shaft_moment, f"overhang_m {_ARM} arm_offset_m"),
)
# fmt: on
