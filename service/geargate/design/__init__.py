"""The design: what a user asks geargate to check."""

from geargate.design.cycle import DutyCycle, Segment
from geargate.design.model import Design, design_digest
from geargate.design.parse import parse_design, skeleton
from geargate.design.trace import Trace

__all__ = ["Design", "DutyCycle", "Segment", "Trace", "design_digest", "parse_design", "skeleton"]
