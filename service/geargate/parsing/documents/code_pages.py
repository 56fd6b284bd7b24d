"""Tells cp1252, Shift-JIS and Big5 apart.

An engineer's file may hold just one byte beyond ASCII, as in ``N·m`` or ``°C``, and that is valid
in all three. So each reading is judged by the share of its characters that people commonly write.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

from geargate.common.wording import listing

_NAMES = {"cp1252": "cp1252", "cp932": "Shift-JIS", "cp950": "Big5"}
_RUNS = re.compile(r"[^\x00-\x7f]+")
_WESTERN_SIGNS = frozenset("°·µ²³±×÷–—‘’‚“”„«»…€£§©®™•½¼¾ºª¿¡‰\xa0")
_SAMPLE_BYTES = 2**16
_LIKELY = 0.6
_CLEAR_LEAD = 0.15


def likeliest_code_page(raw: bytes) -> str:
    """The codec that reads the bytes as the likeliest text. Raises ValueError where none does."""
    sample = b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    judges: dict[str, Callable[[str], float]] = {
        "cp1252": _western,
        "cp932": _japanese,
        "cp950": _chinese,
    }
    scores = {}
    for codec, judge in judges.items():
        try:
            runs = _RUNS.findall(codecs.getincrementaldecoder(codec)().decode(sample))
        except UnicodeDecodeError:
            continue
        scores[codec] = sum(map(judge, runs)) / max(sum(map(len, runs)), 1)
    best = max(scores.values(), default=0)
    if best < _LIKELY:
        raise ValueError(
            f"is in an encoding other than {listing(['UTF-8', 'UTF-16', *_NAMES.values()])}."
        )
    leaders = [codec for codec, score in scores.items() if score > best - _CLEAR_LEAD]
    if len(leaders) > 1:
        choices = listing((_NAMES[codec] for codec in leaders), "or")
        raise ValueError(f"has an ambiguous encoding: it could be {choices}.")
    if leaders == ["cp1252"] and re.search(rb"[\xc2\xc3][\x80-\xbf]", sample):
        raise ValueError("mixes two encodings, UTF-8 and cp1252.")
    return leaders[0]


def _western(run: str) -> float:
    letters = sum("À" <= char <= "ÿ" or char in "ŒœŠšŽž" for char in run)
    signs = sum(char in _WESTERN_SIGNS for char in run)
    if run.isspace() or (letters + signs == len(run) and (len(run) <= 2 or "\xa0" in run)):
        return len(run)
    return (0.8 if letters == len(run) == 3 else 0.3) * (letters + signs)


def _japanese(run: str) -> float:
    codes = [char.encode("cp932", "replace") for char in run]
    common = sum(len(code) == 2 and b"\x81\x40" <= code <= b"\x98\x72" for code in codes)
    narrow = sum("ｦ" <= char <= "ﾟ" for char in run)  # half-width katakana
    return _in_company(run, common + (0.7 if narrow == len(run) > 2 else 0.4) * narrow)


def _chinese(run: str) -> float:
    codes = [char.encode("cp950", "replace") for char in run]
    return _in_company(run, sum(b"\xa1\x40" <= code <= b"\xc6\x7e" for code in codes))


def _in_company(run: str, score: float) -> float:
    """A lone ideograph is often a Western sign that has swallowed the letter after it."""
    return 0.8 * score if len(run) == 1 and "一" <= run <= "鿿" else score
