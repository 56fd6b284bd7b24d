"""Logs of every format behind one interface, which yields named columns with units."""

from geargate.parsing.logs.log import Array, JointRows, Log, Samples, Timing, Wanted
from geargate.parsing.logs.opening import open_log

__all__ = ["Array", "JointRows", "Log", "Samples", "Timing", "Wanted", "open_log"]
