"""The facts that are calculated, and from what.

These tables are the one account of what depends on what. From them follow the order of the work,
the inputs that an unchecked rule lacks, and the catalog figures that a check rests on. They hold
for any gear; ``catalog/families.py`` has each family's own formulas.
"""

from __future__ import annotations

from geargate.facts import (
    bearing_formulas,
    gear_formulas,
    motor_formulas,
    size_formulas,
    torque_arm_formulas,
)

_SUBJECTS = gear_formulas, bearing_formulas, motor_formulas, torque_arm_formulas, size_formulas

CALCULATED_FACTS = tuple(fact for subject in _SUBJECTS for fact in subject.FACTS)
FORMULAS = tuple(formula for subject in _SUBJECTS for formula in subject.FORMULAS)
