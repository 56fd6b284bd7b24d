"""Picks the reduction that fits a duty cycle. NumPy is imported only where it is needed."""

from __future__ import annotations

from geargate.design import DutyCycle
from geargate.facts.motion import Motion, SegmentMotion


def reduce_cycle(cycle: DutyCycle) -> Motion:
    """Reduce a valid cycle of either kind."""
    if cycle.trace is None:
        return SegmentMotion(cycle.segments)
    from geargate.facts.trace import TraceMotion

    return TraceMotion(cycle.trace)
