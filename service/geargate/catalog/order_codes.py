"""Read order codes. A code is never guessed: what is not understood in full is refused."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from geargate.catalog.names import ATOM, code_key, spaced
from geargate.catalog.records import OPTIONS, Model, Order
from geargate.common.wording import listing, quoted

LONGEST_CODE = 120
_FLANGE = re.compile(r"[A-Z9][A-Z]{2,5}")
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_MOTOR_POWER = re.compile(r"[0-9]{1,3}")


class CodeError(Exception):
    """A code that names no one model. The message says why."""


class Entry(NamedTuple):
    """A model with the suffixes that its order code may carry."""

    model: Model
    suffixes: str
    """Groups apart by spaces, a group's alternatives by ``/``; ``*`` admits a motor flange."""


class CodeReader:
    """Finds the model of a code: series, size and ratio first, then the words after them."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list(entries)
        self._whole: dict[tuple[str, ...], Model] = {}
        self._stems: dict[tuple[str, ...], list[tuple[Entry, list[str]]]] = {}
        self._frames: dict[str, dict[str, Entry]] = {}
        # DDU is the catalog's other name for option D, so it is no motor flange either.
        self._reserved = {"DDU"}
        for entry in self._entries:
            words = spaced(entry.model.code).split()
            if entry.model.ratio is None and len(words) == 2 and words[1].isdigit():
                self._frames.setdefault(words[0], {})[words[1]] = entry
                continue
            self._whole[code_key(entry.model.code)] = entry.model
            self._stems.setdefault(code_key(" ".join(words[:3])), []).append((entry, words[3:]))
            self._reserved.update(words[3:])

    def read(self, code: str) -> Order:
        """The model, options and ratio of a code. Raises CodeError."""
        text, key = spaced(code), code_key(code)
        if key in self._whole:
            return Order(self._whole[key], frozenset(), self._whole[key].ratio)
        ends = [atom.end() for atom in ATOM.finditer(text)]
        near: list[Model] = []
        orders: list[Order] = []
        if key and key[0] in self._frames:
            orders = self._read_frame(text[ends[0] :], self._frames[key[0]])
        for length in range(len(key), 0, -1):
            if not orders and (candidates := self._stems.get(key[:length])):
                orders = self._read_ending(text[ends[length - 1] :], candidates)
                near = near or [entry.model for entry, _ in candidates]
        if len(orders) == 1:
            return _offered(orders[0])
        if orders:
            fits = listing((order.model.code for order in orders), "or")
            raise CodeError(f"{quoted(code)} fits more than one model. Write {fits}.")
        from geargate.catalog.code_hints import unknown_code

        raise CodeError(unknown_code(code, near, [entry.model for entry in self._entries]))

    def _read_ending(
        self, ending: str, candidates: Sequence[tuple[Entry, list[str]]]
    ) -> list[Order]:
        """The models whose own last words are all in the ending; the most specific ones win."""
        fits = [
            (len(tail), Order(entry.model, options, entry.model.ratio))
            for entry, tail in candidates
            if (options := self._options(ending, entry.suffixes, tail)) is not None
        ]
        most = max((words for words, _ in fits), default=0)
        return [order for words, order in fits if words == most]

    def _read_frame(self, rest: str, frames: Mapping[str, Entry]) -> list[Order]:
        """Read what follows the series in RNYM1-1320-B-60: motor power, frame, suffixes, ratio."""
        words = rest.split()
        starts = [0]
        if words and _MOTOR_POWER.fullmatch(words[0]):
            starts = [0, 1] if rest.startswith(" ") else [1]
        orders = []
        for start in starts:
            if start < len(words) and (entry := frames.get(words[start])):
                ending, ratio = words[start + 1 :], None
                if ending and _NUMBER.fullmatch(ending[-1]) and 1 <= float(ending[-1]) <= 1e6:
                    ratio = float(ending.pop())
                options = self._options(" ".join(ending), entry.suffixes, [])
                if options is not None:
                    orders.append(Order(entry.model, options, ratio))
        return orders

    def _options(self, ending: str, suffixes: str, tail: Sequence[str]) -> frozenset[str] | None:
        """The options in an ending, or None if it is not one of this model's."""
        groups = [group.split("/") for group in suffixes.split()]
        flanged = {name[:-1] for group in groups for name in group if name.endswith("*")}
        plain = [{name.rstrip("*") for name in group} for group in groups]
        known = sorted({*tail, *OPTIONS}.union(*plain), key=lambda name: (-len(name), name))
        for name in known:
            ending = ending.replace(" ".join(ATOM.findall(name)), name)
        words = self._split(ending, known, flanged)
        if words is None:
            return None
        for name in tail:
            if name not in words:
                return None
            words.remove(name)
        if len(set(words)) < len(words) or not set(OPTIONS).union(*plain).issuperset(words):
            return None
        if any(len(group.intersection(words)) > 1 for group in plain):
            return None
        return frozenset(words).intersection(OPTIONS)

    def _split(
        self, text: str, known: Sequence[str], flanged: set[str], after: str = ""
    ) -> list[str] | None:
        """Cut an ending into known words, dropping the motor flange that follows a shaft."""
        text = text.lstrip()
        if not text:
            return []
        steps = []
        if after in flanged:
            # Only a word with a digit, such as RA3, can be told from the letters before it.
            marked = (" ", *(name for name in known if not name.isalpha()))
            for length in range(min(len(text), 6), 2, -1):
                flange, rest = text[:length], text[length:]
                if self._is_flange(flange) and (not rest or rest.startswith(marked)):
                    steps.append(("", rest))
        for name in known:
            rest = text[len(name) :]
            loose_option = name in OPTIONS and name.isalpha() and rest[:1].strip()
            if text.startswith(name) and not loose_option:
                steps.append((name, rest))
        for name, rest in steps:
            if (words := self._split(rest, known, flanged, name)) is not None:
                return [name, *words] if name else words
        return None

    def _is_flange(self, text: str) -> bool:
        return bool(_FLANGE.fullmatch(text)) and not (text in self._reserved or text.endswith("SP"))


def _offered(order: Order) -> Order:
    model = order.model
    if foreign := sorted(order.options - model.options):
        offered = listing(name for name in OPTIONS if name in model.options)
        has = f"it offers {offered}" if offered else "it has no options"
        raise CodeError(
            f"{model.code} is not offered with {listing(foreign)}: {has}. Remove the option, or "
            "describe a special-order part with --catalog."
        )
    if order.options >= {"BL1", "NR6"}:
        raise CodeError(
            f"BL1 and NR6 exclude each other. Write {model.code}-BL1 or {model.code}-NR6."
        )
    return order
