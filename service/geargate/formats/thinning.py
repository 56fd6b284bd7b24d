"""Choose which samples of a long trace to draw. No sample is averaged or invented."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indexes = NDArray[np.intp]


def thin_line(time: Array, values: Array, columns: int) -> Indexes:
    """In each column of the picture keep the first, lowest, highest and last sample.

    >>> thin_line(np.arange(9.0), np.array([0.0, 1, 9, 1, 0, -7, 0, 1, 0]), 1).tolist()
    [0, 2, 5, 8]
    """
    if len(time) <= 4 * columns:
        return np.arange(len(time))
    starts = np.searchsorted(time, np.linspace(time[0], time[-1], columns + 1)[1:-1])
    kept = []
    for start, stop in pairwise(np.unique([0, *starts, len(time)]).tolist()):
        column = values[start:stop]
        kept += [start, start + column.argmin(), start + column.argmax(), stop - 1]
    return np.unique(kept)


def thin_cloud(x: Array, y: Array, cell: float) -> Indexes:
    """Keep a point for each square of the picture that has any, and the four outermost points.

    >>> thin_cloud(np.array([0.0, 1, 2, 3, 50]), np.array([0.0, 1, 2, 3, 50]), 10).tolist()
    [0, 3, 4]
    """
    if not len(x):
        return np.arange(0)
    column, row = ((x - x.min()) / cell).astype(np.intp), ((y - y.min()) / cell).astype(np.intp)
    squares = column * (row.max() + 1) + row
    last = np.full(squares.max() + 1, -1)
    last[squares] = np.arange(len(x))
    return np.unique(np.append(last[last >= 0], [x.argmin(), x.argmax(), y.argmin(), y.argmax()]))
