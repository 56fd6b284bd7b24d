"""Reads a .mat file with SciPy, in a process of its own.

It writes one line of JSON that describes the signals, and then each signal in NumPy's format.
"""

from __future__ import annotations

import io
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat

from geargate.parsing.logs.array_log import LoadedColumn, signals_in


def main(path: Path) -> None:
    """Write the signals of one file to standard output."""
    with path.open("rb") as stream:
        variables = loadmat(stream, simplify_cells=True)
    own = {name: value for name, value in variables.items() if not name.startswith("__")}
    signals = [signal for name, value in own.items() for signal in _signals(name, value)]
    about = {
        "signals": [(signal.name, signal.unit, signal.clock) for signal in signals],
        "has_objects": "__function_workspace__" in variables,
    }
    sys.stdout.buffer.write(json.dumps(about).encode() + b"\n")
    for _, values, *_ in signals:
        saved = io.BytesIO()
        np.save(saved, values.astype(str) if values.dtype == object else values, allow_pickle=False)
        sys.stdout.buffer.write(saved.getbuffer())


def _signals(name: str, value: Any) -> Iterator[LoadedColumn]:
    if isinstance(value, dict):
        inner = [s for key in value for s in _signals(f"{name}.{key}", value[key])]
        clock = f"{name}.time"
        if "signals" in value and any(signal.name == clock for signal in inner):
            # Simulink's structure with time, which is in seconds.
            inner = [s._replace(clock=clock, unit="s" if s.name == clock else "") for s in inner]
        if isinstance(label := value.get("label"), str) and label and "values" in value:
            inner = [s._replace(name=s.name.replace(".values", f".{label}")) for s in inner]
        yield from inner
    elif isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object):
        if all(isinstance(item, str) for item in value):
            yield from signals_in(name, np.array(value, object))
        else:
            for number, item in enumerate(value):
                yield from _signals(f"{name}[{number}]", item)
    elif isinstance(value, np.ndarray) and not value.dtype.names:
        yield from signals_in(name, value)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
