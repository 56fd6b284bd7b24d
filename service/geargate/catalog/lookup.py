"""The loaded catalog, and looking things up in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from geargate.catalog.assembly_notes import AssemblyTables
from geargate.catalog.families import TORQUE_RATINGS
from geargate.catalog.lubricants import unknown_lubricant
from geargate.catalog.names import lubricant_key
from geargate.catalog.order_codes import LONGEST_CODE, CodeError, CodeReader, UnknownCodeError
from geargate.catalog.records import AssemblyNote, Figure, Lubricant, Model, Order
from geargate.catalog.sections import Models, Section
from geargate.common.wording import quoted
from geargate.errors import DesignError, Problem


class Catalog:
    """Models and lubricants with their figures. It never changes, so threads can share it."""

    def __init__(
        self,
        *,
        sections: Sequence[Section],
        lubricants: Mapping[str, Lubricant],
        load_factors: Mapping[str, tuple[Figure, Figure]],
        assembly: AssemblyTables,
        overlays: tuple[str, ...],
        digest: str,
    ) -> None:
        lines = [line for section in sections for line in section.versions]
        self.models = Models(sections)
        """By canonical code, in order of product line, size and ratio."""
        self.series = tuple(dict.fromkeys(series for series, _ in lines))
        """The names of the series. Unlike going through the models, this builds none of them."""
        self.versions = tuple(dict.fromkeys(version for _, version in lines if version))
        """The names of the versions of all series."""
        self.lubricants: Mapping[str, Lubricant] = {each.name: each for each in lubricants.values()}
        self.load_factors = load_factors
        """The least and greatest bearing load factor for smooth, normal and shock operation."""
        self.overlays = overlays
        """The names of the overlay folders, in the order in which they were applied."""
        self.digest = digest
        """``sha256:`` and the hash of the content, overlays included."""
        self._sections = sections
        self._assembly = assembly
        self._lubricant_of_key = lubricants
        self._reader = cache(self._make_reader)
        self._resolve = lru_cache(maxsize=4096)(self._read)

    def resolve(self, code: str) -> Order:
        """Read a model code or a full order code. Raises DesignError, naming the nearest models."""
        return self._resolve(code)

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
        """Whether the maker lists the grease for this model, or ships the model with it."""
        return lubricant.name == model.lubricant or lubricant.name in model.listed_greases

    def assembly_notes(self, order: Order, lubricant: Lubricant | None) -> Sequence[AssemblyNote]:
        """What to know before assembling a gearbox: its bolts, grease, seals and orientation.

        Args:
            order: The model as it is ordered. A shaft output has no flange bolts.
            lubricant: What it runs on; None for its factory or standard lubricant.
        """
        lubricant = lubricant or self.lubricants.get(order.model.lubricant)
        return self._assembly.notes(order, lubricant)

    def _every_model(self) -> list[Model]:
        return [model for section in self._sections for model in section.models.values()]

    def _make_reader(self, *sections: Section) -> CodeReader:
        models = (model for section in sections for model in section.models.values())
        return CodeReader(models, self.versions)

    def _read(self, code: str) -> Order:
        try:
            if len(code) > LONGEST_CODE:
                raise CodeError(f"{quoted(code)} is longer than {LONGEST_CODE} characters.")
            if model := self.models.get(code):
                return Order(model, frozenset(), model.ratio)
            order = self._reader(*self.models.sections_for(code)).read(code)
        except UnknownCodeError:
            from geargate.catalog.code_hints import unknown_code

            raise DesignError(Problem("model", unknown_code(code, self._every_model()))) from None
        except CodeError as error:
            raise DesignError(Problem("model", str(error))) from None
        if order.model.unrated:
            raise DesignError(Problem("model", _why_unrated(order.model)))
        return order


def _why_unrated(model: Model) -> str:
    return (
        f"{model.code} cannot be checked: {model.unrated}. Take its ratings from the maker and "
        f"supply them with --catalog, in a table with the columns model, "
        f"{', '.join(TORQUE_RATINGS)} and source."
    )
