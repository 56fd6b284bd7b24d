"""Design and policy files as people write them, with the tables and logs that they name.

`designs` reads a file, `normalizing` brings its keys and units into the models' form, and `cycles`
puts the samples of a table or a log in the place of its name. `axes` and `robot` split a machine
into ordinary designs.

`traces` leads a log through these steps:

1. `log_requests` sorts the design's keys by the file that they are for.
2. `log_columns` chooses the joint, the columns and their units, which make a `LogPlan`.
3. `log_signals` reads those columns, and `log_series` turns a position into a speed.
4. `speed_evidence`, `motor_side` and `dropouts` look for signs of a misreading.
5. `time_alignment` brings all the signals onto one clock.
"""

from typing import Any

from geargate.files.designs import FileDesign, load_design, load_designs, read_designs
from geargate.files.discovery import find_design_files
from geargate.files.policies import load_policy, locate_policy_problems
from geargate.files.starter import STARTER

__all__ = [
    "STARTER",
    "FileDesign",
    "design_schema",
    "find_design_files",
    "load_design",
    "load_designs",
    "load_policy",
    "locate_policy_problems",
    "policy_schema",
    "read_designs",
]


def design_schema() -> dict[str, Any]:
    """The JSON Schema of a design file. Checking a design does not import what builds it."""
    from geargate.files import json_schema

    return json_schema.design_schema()


def policy_schema() -> dict[str, Any]:
    """The JSON Schema of a policy file."""
    from geargate.files import json_schema

    return json_schema.policy_schema()
