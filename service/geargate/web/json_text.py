"""Reads the JSON text of a request, strictly and within limits."""

from __future__ import annotations

import json
from collections import Counter
from typing import Any, NoReturn

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.server.lanes import LARGE_BYTES

# Three bytes of JSON can become a hundred bytes of memory, so the limit on size is not enough.
MAX_JSON_VALUES = 6_500_000
MAX_JSON_ENTRIES = 1_000_000


def load_json(body: bytes) -> Any:
    """Turn a request's ``body`` into plain data. Raises InputError if it is not valid JSON.

    A key that occurs twice in an object is refused, since one of its values would go unchecked.
    """
    check_json_size(body)
    try:
        return _decode(body.decode("utf-8-sig"))
    except json.JSONDecodeError as error:
        why = f"{error.msg} (line {error.lineno}, column {error.colno})"
    except UnicodeDecodeError:
        why = "it is not in UTF-8"
    except RecursionError:
        why = "it is nested too deeply"
    except ValueError:
        why = "a number has too many digits"
    raise InputError(Problem("", f"The request is not valid JSON: {why}."))


def check_json_size(body: bytes) -> None:
    """Raise InputError if parsing this JSON ``body`` could take too much memory."""
    if len(body) <= LARGE_BYTES:
        return
    entries = body.count(b"{") + body.count(b"[") + body.count(b'"') // 2
    if entries > MAX_JSON_ENTRIES or body.count(b",") > MAX_JSON_VALUES:
        _refuse(
            f"The request is over the limit of {MAX_JSON_ENTRIES:,} objects, lists, keys and "
            f"texts, or of {MAX_JSON_VALUES:,} values in all. Split it, or send binary protobuf."
        )


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = dict(pairs)
    if len(data) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        _refuse(f"The key {quoted(key)} occurs twice in one object. Give it once.")
    return data


def _constant(word: str) -> NoReturn:
    _refuse(f"The request is not valid JSON: {word} is not a number.")


def _refuse(why: str) -> NoReturn:
    raise InputError(Problem("", why)) from None


_decode = json.JSONDecoder(object_pairs_hook=_object, parse_constant=_constant).decode
