"""Chooses the engine, from what is installed and from the setting ``GEARGATE_ENGINE``."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from functools import cache

from geargate.common.wording import quoted
from geargate.engine.durable_ruleset import DurableRuleset, import_durable_rules
from geargate.engine.python_ruleset import PythonRuleset
from geargate.engine.ruleset import Conditions, Ruleset
from geargate.errors import EngineError

_SETTING = "GEARGATE_ENGINE"
_DURABLE_RULES, _PYTHON = "durable-rules", "python"

ENGINES: Mapping[str, Callable[[Conditions], Ruleset]] = {
    _DURABLE_RULES: DurableRuleset,
    _PYTHON: PythonRuleset,
}
"""Each engine's name, and the class that compiles conditions for it."""


@cache
def engine_name() -> str:
    """Return the engine that decides the rules in this process: "durable-rules" or "python".

    It is durable-rules wherever that can be imported, unless the environment variable
    ``GEARGATE_ENGINE`` demands one of the two. The first answer holds for the life of the process.

    Raises:
        EngineError: The setting names no engine, or demands one that cannot be imported.
    """
    demanded = os.environ.get(_SETTING, "").strip()
    if demanded and demanded not in ENGINES:
        raise EngineError(
            f"{_SETTING} must be {' or '.join(ENGINES)}, not {quoted(demanded)}. "
            "Unset it to let geargate choose."
        )
    if demanded == _PYTHON:
        return _PYTHON
    try:
        import_durable_rules()
    except EngineError as error:
        if not demanded:
            return _PYTHON
        raise EngineError(
            f"{_SETTING} demands durable-rules. Unset it to use the plain-Python engine, which "
            f"gives the same results.\n{error}"
        ) from error
    return _DURABLE_RULES
