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
_NUMBER_AFTER_A_WORD = re.compile(r"(?<=[A-Z]) [0-9]+(\.[0-9]+)?(?= |$)")
_OUTPUT = re.compile(r"F0|J[26]0?")
_MOTOR_POWER = re.compile(r"[0-9]{1,3}")


class CodeError(Exception):
    """A code that names no one model. The message says why."""


class UnknownCodeError(CodeError):
    """A code that fits none of the reader's models."""


class _Ending(NamedTuple):
    """What the words after a code's series, size and ratio say."""

    options: frozenset[str]
    output: str
    motor_flange: str

    def order(self, model: Model, ratio: float | None) -> Order:
        return Order(model, self.options, ratio, self.output, self.motor_flange)


class CodeReader:
    """Finds the model of a code: series, size and ratio first, then the words after them.

    Args:
        models: The models among which to look.
        versions: The names of all versions. None of their words is taken for a motor flange.
    """

    def __init__(self, models: Iterable[Model], versions: Iterable[str]) -> None:
        self._whole: dict[tuple[str, ...], Model] = {}
        self._stems: dict[tuple[str, ...], list[tuple[Model, list[str]]]] = {}
        self._frames: dict[str, dict[str, Model]] = {}
        # DDU is the catalog's other name for option D, so it is no motor flange either.
        self._reserved = {"DDU", *(word for name in versions for word in name.split("-"))}
        for model in models:
            words = spaced(model.code).split()
            if model.ratio is None and len(words) == 2 and words[1].isdigit():
                self._frames.setdefault(words[0], {})[words[1]] = model
                continue
            self._whole[code_key(model.code)] = model
            for letter in {"", model.size_letter}:
                stem = code_key(" ".join([*words[:2], letter, *words[2:3]]))
                self._stems.setdefault(stem, []).append((model, words[3:]))
            self._reserved.update(words[3:])

    def read(self, code: str) -> Order:
        """The model, options, ratio, output and motor flange of a code. Raises CodeError."""
        text, key = spaced(code), code_key(code)
        if key in self._whole:
            return Order(self._whole[key], frozenset(), self._whole[key].ratio)
        ends = [atom.end() for atom in ATOM.finditer(text)]
        orders: list[Order] = []
        if key and key[0] in self._frames:
            orders = self._read_frame(text[ends[0] :], self._frames[key[0]])
        for length in range(len(key), 0, -1):
            if not orders and (candidates := self._stems.get(key[:length])):
                orders = self._read_ending(text[ends[length - 1] :], candidates)
        if len(orders) == 1:
            return _offered(orders[0])
        if orders:
            fits = listing((order.model.code for order in orders), "or")
            raise CodeError(f"{quoted(code)} fits more than one model. Write {fits}.")
        raise UnknownCodeError(code)

    def _read_ending(self, text: str, candidates: Sequence[tuple[Model, list[str]]]) -> list[Order]:
        """The models whose own last words are all in the ending; the most specific ones win."""
        fits = [
            (len(tail), ending.order(model, model.ratio))
            for model, tail in candidates
            if (ending := self._ending(text, model.suffixes, tail))
        ]
        most = max((words for words, _ in fits), default=0)
        return [order for words, order in fits if words == most]

    def _read_frame(self, rest: str, frames: Mapping[str, Model]) -> list[Order]:
        """Read what follows the series in RNYM1-1320-B-60: motor power, frame, suffixes, ratio."""
        words = rest.split()
        starts = [0]
        if words and _MOTOR_POWER.fullmatch(words[0]):
            starts = [0, 1] if rest.startswith(" ") else [1]
        orders = []
        for start in starts:
            if start < len(words) and (model := frames.get(words[start])):
                last, ratio = words[start + 1 :], None
                if last and _NUMBER.fullmatch(last[-1]) and 1 <= float(last[-1]) <= 1e6:
                    ratio = float(last.pop())
                if ending := self._ending(" ".join(last), model.suffixes, []):
                    orders.append(ending.order(model, ratio))
        return orders

    def _ending(self, text: str, suffixes: str, tail: Sequence[str]) -> _Ending | None:
        """What an ending says, or None if it is not one of this model's."""
        groups = [group.split("/") for group in suffixes.split() if group != "#"]
        flanged = {name[:-1] for group in groups for name in group if name.endswith("*")}
        plain = [{name.rstrip("*") for name in group} for group in groups]
        known = sorted({*tail, *OPTIONS}.union(*plain), key=lambda name: (-len(name), name))
        for name in known:
            text = text.replace(" ".join(ATOM.findall(name)), name)
        if "#" in suffixes:
            text = _NUMBER_AFTER_A_WORD.sub("", text, count=1)
        cut = self._split(text, known, flanged)
        if cut is None:
            return None
        words, motor_flange = cut
        for name in tail:
            if name not in words:
                return None
            words.remove(name)
        if len(set(words)) < len(words) or not set(OPTIONS).union(*plain).issuperset(words):
            return None
        if any(len(group.intersection(words)) > 1 for group in plain):
            return None
        output = next(filter(_OUTPUT.fullmatch, words), "")
        return _Ending(frozenset(words).intersection(OPTIONS), output, motor_flange)

    def _split(
        self, text: str, known: Sequence[str], flanged: set[str], after: str = ""
    ) -> tuple[list[str], str] | None:
        """Cut an ending into known words and the motor flange that may follow an output."""
        text = text.lstrip()
        if not text:
            return [], ""
        steps = []
        if after in flanged:
            # Only a word with a digit, such as RA3, can be told from the letters before it.
            marked = (" ", *(name for name in known if not name.isalpha()))
            for length in range(min(len(text), 6), 2, -1):
                flange, rest = text[:length], text[length:]
                if self._is_flange(flange) and (not rest or rest.startswith(marked)):
                    steps.append(("", flange, rest))
        for name in known:
            rest = text[len(name) :]
            loose_option = name in OPTIONS and name.isalpha() and rest[:1].strip()
            if text.startswith(name) and not loose_option:
                steps.append((name, "", rest))
        for name, flange, rest in steps:
            if cut := self._split(rest, known, flanged, name):
                return [name, *cut[0]] if name else cut[0], flange or cut[1]
        return None

    def _is_flange(self, text: str) -> bool:
        return bool(_FLANGE.fullmatch(text)) and not (text in self._reserved or text.endswith("SP"))


def _offered(order: Order) -> Order:
    model = order.model
    if "SP" in order.options - model.options:
        raise CodeError(
            f"SP marks a special design of {model.code}, whose ratings are on the maker's drawing. "
            "Supply them with --catalog, or remove SP to check the standard part."
        )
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
