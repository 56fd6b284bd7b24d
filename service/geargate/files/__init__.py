"""Design and policy files as people write them, with the tables and logs that they name."""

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
