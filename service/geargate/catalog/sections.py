"""The models of a catalog, in sections that are each built when they are first needed."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from geargate.catalog.names import spaced
from geargate.catalog.records import Model


class Section:
    """The models of one built-in folder, or of the product lines that overlays add.

    Args:
        versions: The series and version of each of its product lines.
        build: Builds its models. It is called once at most, as models compare by identity.
    """

    def __init__(
        self, versions: Iterable[tuple[str, str]], build: Callable[[], Sequence[Model]]
    ) -> None:
        self.versions = tuple(dict.fromkeys(versions))
        self._build = build
        self._models: dict[str, Model] | None = None
        self._lock = threading.Lock()
        self._holds_any_code = False

    @classmethod
    def of(cls, models: Sequence[Model]) -> Section:
        """A section of models that are already built. An overlay may have given them any code."""
        section = cls(((model.series, model.version) for model in models), lambda: models)
        section._holds_any_code = True
        return section

    @property
    def models(self) -> Mapping[str, Model]:
        """Its models by code, the unrated ones too."""
        with self._lock:
            if self._models is None:
                self._models = {model.code: model for model in self._build()}
            return self._models

    def may_hold(self, code: str) -> bool:
        """Whether the model of a code or an order code can lie here.

        A built-in model's code starts with its series and has every word of its version.
        """
        letters = spaced(code).replace(" ", "")
        return self._holds_any_code or any(
            letters.startswith(series) and all(word in letters for word in version.split("-"))
            for series, version in self.versions
        )


class Models(Mapping[str, Model]):
    """The models that can be checked, by code. Going through them builds each section in turn."""

    def __init__(self, sections: Sequence[Section]) -> None:
        self._sections = sections
        self._found: dict[str, Model] = {}

    def sections_for(self, code: str) -> Sequence[Section]:
        """The sections in which the model of a code or an order code can lie."""
        return [section for section in self._sections if section.may_hold(code)]

    def __getitem__(self, code: str) -> Model:
        if code not in self._found and isinstance(code, str):
            for section in self.sections_for(code):
                if (model := section.models.get(code)) and not model.unrated:
                    self._found[code] = model
                    break
        return self._found[code]

    def __iter__(self) -> Iterator[str]:
        for section in self._sections:
            for code, model in section.models.items():
                if not model.unrated:
                    self._found[code] = model
                    yield code

    def __len__(self) -> int:
        return sum(1 for _ in self)
