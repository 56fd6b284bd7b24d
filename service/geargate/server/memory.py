"""Measures this process's memory, and gives freed memory back to the system."""

from __future__ import annotations

import ctypes
import sys

import psutil

_malloc_trim = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None


def resident_bytes() -> int:
    """The physical memory that this process uses."""
    return psutil.Process().memory_info().rss


def release_memory() -> None:
    """Hand freed memory back to the system, which the GNU C library does not do by itself."""
    if _malloc_trim:
        _malloc_trim(0)
