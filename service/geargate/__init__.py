"""geargate checks precision gearbox designs against the makers' catalog limits.

>>> import geargate
>>> run = {"torque_nm": 120, "duration_s": 1, "speed_rpm": 10}
>>> report = geargate.validate({"model": "HPG-20A-33", "duty_cycle": {"segments": [run]}})
>>> [check.rule_id for check in report.violations]
['torque.peak']
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.2.0"

if TYPE_CHECKING:
    from geargate.api import select, validate
    from geargate.design import Design
    from geargate.errors import DesignError, GeargateError, InputError
    from geargate.files import load_design, load_designs, load_policy
    from geargate.gate import Gate
    from geargate.policy import Policy
    from geargate.v1.report_pb2 import Report, Verdict

# Each name is imported on first use, so that the client and the CLI load only what they need.
_HOMES = {
    "api": ("select", "validate"),
    "design": ("Design",),
    "errors": ("DesignError", "GeargateError", "InputError"),
    "files": ("load_design", "load_designs", "load_policy"),
    "gate": ("Gate",),
    "policy": ("Policy",),
    "v1.report_pb2": ("Report", "Verdict"),
}

__all__ = [
    "Design",
    "DesignError",
    "Gate",
    "GeargateError",
    "InputError",
    "Policy",
    "Report",
    "Verdict",
    "load_design",
    "load_designs",
    "load_policy",
    "select",
    "validate",
]


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            globals()[name] = value = getattr(import_module(f"{__name__}.{module}"), name)
            return value
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
