"""The loaded catalog, and looking things up in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

from geargate.catalog.lubricants import unknown_lubricant
from geargate.catalog.names import lubricant_key
from geargate.catalog.order_codes import LONGEST_CODE, CodeError, CodeReader, Entry
from geargate.catalog.records import AssemblyNote, Figure, Lubricant, Model, Order
from geargate.common.wording import quoted
from geargate.errors import DesignError, Problem


class Catalog:
    """Models and lubricants with their figures. It never changes, so threads can share it."""

    def __init__(
        self,
        *,
        entries: Sequence[Entry],
        unrated: Mapping[str, str],
        lubricants: Mapping[str, Lubricant],
        listed: Mapping[str, frozenset[str]],
        load_factors: Mapping[str, tuple[Figure, Figure]],
        overlays: tuple[str, ...],
        digest: str,
    ) -> None:
        self.models: Mapping[str, Model] = {
            model.code: model for model, _ in entries if model.code not in unrated
        }
        """By canonical code, in order of product line, size and ratio."""
        self.unrated = unrated
        """Real codes whose ratings the catalog lacks, each with the reason and the cure."""
        self.lubricants: Mapping[str, Lubricant] = {each.name: each for each in lubricants.values()}
        self.load_factors = load_factors
        """The least and greatest bearing load factor for smooth, normal and shock operation."""
        self.overlays = overlays
        """The names of the overlay folders, in the order in which they were applied."""
        self.digest = digest
        """``sha256:`` and the hash of the content, overlays included."""
        self._entries = entries
        self._listed = listed
        self._lubricant_of_key = lubricants
        self._orders = {
            code: Order(model, frozenset(), model.ratio) for code, model in self.models.items()
        }
        self._read_cached = lru_cache(maxsize=1024)(self._read)

    def resolve(self, code: str) -> Order:
        """Read a model code or a full order code. Raises DesignError, naming the nearest models."""
        return self._orders.get(code) or self._read_cached(code)

    def lubricant(self, name: str) -> Lubricant:
        """Find a lubricant by its name or an alias. Raises DesignError, naming the nearest."""
        found = self.lubricants.get(name)
        if found is None and len(name) <= LONGEST_CODE:
            found = self._lubricant_of_key.get(lubricant_key(name))
        if found is None:
            message = unknown_lubricant(name, self.lubricants.values())
            raise DesignError(Problem("lubricant", message))
        return found

    def grease_listed(self, lubricant: Lubricant, model: Model) -> bool:
        """Whether the maker lists the grease for the model's size and ratio, or fills it in."""
        name = lubricant.name
        return name == model.lubricant or model.code in self._listed.get(name, ())

    def assembly_notes(self, order: Order, lubricant: Lubricant | None) -> Sequence[AssemblyNote]:
        """What to know before assembling a gearbox."""
        return ()

    @cached_property
    def _reader(self) -> CodeReader:
        return CodeReader(self._entries)

    def _read(self, code: str) -> Order:
        try:
            if len(code) > LONGEST_CODE:
                raise CodeError(f"{quoted(code)} is longer than {LONGEST_CODE} characters.")
            order = self._reader.read(code)
        except CodeError as error:
            raise DesignError(Problem("model", str(error))) from None
        if order.model.code in self.unrated:
            raise DesignError(Problem("model", self.unrated[order.model.code]))
        return order
