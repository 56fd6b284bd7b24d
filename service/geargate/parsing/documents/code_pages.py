"""Tells cp1252, Shift-JIS, Big5, GBK and cp949 apart.

An engineer's file may hold just one byte beyond ASCII, as in ``N·m`` or ``°C``, and that is valid
in all of them. So each reading is judged by the share of its characters that people commonly write.
GBK and cp949 have their common characters where Big5 has its own. They are therefore chosen only
where they also give more of the characters that engineers use.
"""

from __future__ import annotations

import codecs
import re

from geargate.common.wording import listing
from geargate.parsing.documents.familiar_characters import FAMILIAR

_NAMES = {"cp1252": "cp1252", "cp932": "Shift-JIS", "cp950": "Big5", "gbk": "GBK", "cp949": "cp949"}
_NEED_FAMILIAR_TEXT = ("gbk", "cp949")
_RUNS = re.compile(r"[^\x00-\x7f]+")
_WESTERN_SIGNS = frozenset("°·µ²³±×÷–—‘’‚“”„«»…€£§©®™•½¼¾ºª¿¡‰\xa0")
# The signs, and the first level of characters, of each code page.
_COMMON_CODES = {
    "cp932": re.compile(rb"[\x81-\x97].|\x98[\x40-\x72]", re.DOTALL),
    "cp950": re.compile(rb"[\xa1-\xc5].|\xc6[\x40-\x7e]", re.DOTALL),
    "gbk": re.compile(rb"[\xa1-\xa3\xa6\xb0-\xd7][\xa1-\xfe]"),
    "cp949": re.compile(rb"[\xa1-\xa3\xa5\xa7\xb0-\xc8][\xa1-\xfe]|\xa9[\xf7\xf8]"),
}
_SAMPLE_BYTES = 2**16
_LIKELY = 0.6
_CLEAR_LEAD = 0.15


def likeliest_code_page(raw: bytes) -> str:
    """The codec that reads the bytes as the likeliest text. Raises ValueError where none does."""
    sample = b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    common, overall = dict[str, float](), dict[str, float]()
    for codec in _NAMES:
        try:
            runs = _RUNS.findall(codecs.getincrementaldecoder(codec)().decode(sample))
        except UnicodeDecodeError:
            continue
        length = max(sum(map(len, runs)), 1)
        common[codec] = sum(_common(run, codec) for run in runs) / length
        familiar = sum(map(len, re.findall(FAMILIAR[codec], " ".join(runs))))
        overall[codec] = common[codec] + familiar / length
    if max(common.values(), default=0) < _LIKELY:
        raise ValueError(
            f"is in an encoding other than {listing(['UTF-8', 'UTF-16', *_NAMES.values()])}."
        )
    leaders = _leaders({codec: overall[codec] for codec in common if common[codec] >= _LIKELY})
    usual = {codec: score for codec, score in common.items() if codec not in _NEED_FAMILIAR_TEXT}
    if set(leaders) <= set(_NEED_FAMILIAR_TEXT):
        return max(leaders, key=overall.__getitem__)
    if max(usual.values(), default=0) >= _LIKELY:
        leaders = _leaders({codec: overall[codec] for codec in _leaders(usual)})
    if len(leaders) > 1:
        choices = listing((_NAMES[codec] for codec in leaders), "or")
        raise ValueError(f"has an ambiguous encoding: it could be {choices}.")
    if leaders == ["cp1252"] and re.search(rb"[\xc2\xc3][\x80-\xbf]", sample):
        raise ValueError("mixes two encodings, UTF-8 and cp1252.")
    return leaders[0]


def _leaders(scores: dict[str, float]) -> list[str]:
    best = max(scores.values())
    return [codec for codec, score in scores.items() if score > best - _CLEAR_LEAD]


def _common(run: str, codec: str) -> float:
    """How many of the characters are common in the codec's language. A doubtful one counts less."""
    if codec == "cp1252":
        return _western(run)
    codes = (char.encode(codec, "replace") for char in run)
    count: float = sum(bool(_COMMON_CODES[codec].fullmatch(code)) for code in codes)
    if codec == "cp932":
        narrow = sum("ｦ" <= char <= "ﾟ" for char in run)  # half-width katakana
        count += (0.7 if narrow == len(run) > 2 else 0.4) * narrow
    # A lone ideograph or syllable is often a Western sign that has swallowed the letter after it.
    return 0.8 * count if len(run) == 1 and ("一" <= run <= "鿿" or "가" <= run <= "힣") else count


def _western(run: str) -> float:
    letters = sum("À" <= char <= "ÿ" or char in "ŒœŠšŽž" for char in run)
    signs = sum(char in _WESTERN_SIGNS for char in run)
    if run.isspace() or (letters + signs == len(run) and (len(run) <= 2 or "\xa0" in run)):
        return len(run)
    return (0.8 if letters == len(run) == 3 else 0.3) * (letters + signs)
