"""Loads the built-in rules and users' folders of rules."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from importlib import resources
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from geargate.catalog import Catalog
from geargate.common.schema import problems_of
from geargate.common.wording import did_you_mean, quoted
from geargate.errors import InputError, Problem, RuleError
from geargate.facts.kinds import Fact
from geargate.facts.method_files import method_file
from geargate.facts.registry import known_facts
from geargate.parsing.documents import Document, read_documents
from geargate.rules.rule import Rule, compile_rule
from geargate.rules.spec import RuleSpec

_SUFFIXES = (".yaml", ".yml", ".json")
_VERSION = 2  # of the format of rule files


class RuleBook(NamedTuple):
    """All the rules in force."""

    rules: Mapping[str, Rule]
    facts: Mapping[str, Fact]
    digest: str
    overlays: tuple[str, ...]


def load_rules(catalog: Catalog, folders: Sequence[Path] = ()) -> RuleBook:
    """Load and check every rule, raising RuleError with the file and line of each problem."""
    loader = _Loader(catalog)
    for entry in sorted(resources.files("geargate_rules").iterdir(), key=lambda entry: entry.name):
        if entry.name.endswith(_SUFFIXES):
            with resources.as_file(entry) as path:
                loader.read(path, "")
    overlays = tuple(folder.resolve().name for folder in folders)
    for folder, overlay in zip(folders, overlays, strict=True):
        for path in loader.files_in(folder):
            loader.read(path, overlay)
    loader.check_references()
    if loader.problems:
        raise RuleError(loader.problems)
    decisive = [*loader.written, method_file("thresholds.yaml")]
    digest = hashlib.sha256(json.dumps(decisive, sort_keys=True).encode()).hexdigest()
    return RuleBook(loader.rules, loader.facts, f"sha256:{digest}", overlays)


class _Origin(NamedTuple):
    path: Path
    document: Document
    at: str

    def problem(self, field: str, message: str) -> Problem:
        line = self.document.line_of(f"{self.at}.{field}" if field else self.at)
        return Problem(field, message, str(self.path), line)


class _Loader:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._origins: dict[str, _Origin] = {}
        self.facts = known_facts(catalog)
        self.rules: dict[str, Rule] = {}
        self.written: list[Any] = []
        self.problems: list[Problem] = []

    def files_in(self, folder: Path) -> list[Path]:
        try:
            paths = list(_walk(folder))
        except OSError as error:
            message = f"cannot be read as a folder of rules: {error.strerror}."
            self.problems.append(Problem("", message, str(error.filename or folder)))
            return []
        if not paths:
            message = "holds no rule file. Rules go in files that end in .yaml."
            self.problems.append(Problem("", message, str(folder)))
        return paths

    def read(self, path: Path, overlay: str) -> None:
        try:
            documents = read_documents(path)
        except InputError as error:
            self.problems += error.problems
            return
        if not documents:
            self.problems.append(Problem("", "is empty. Add a rule, or remove it.", str(path)))
        for document in documents:
            self.problems += document.problems
            data = document.data if isinstance(document.data, dict) else {}
            listed, version = data.get("rules"), data.get("version", 1 if overlay else _VERSION)
            if not (isinstance(listed, list) and listed and data.keys() <= {"rules", "version"}):
                message = "must have the one key `rules`, with a list of rules under it."
                self.problems.append(Problem("", message, str(path), document.line_of("")))
            elif version not in range(1, _VERSION + 1):
                message = f"must be {_VERSION}, or 1 for a file of the first release."
                self.problems.append(
                    Problem("version", message, str(path), document.line_of("version"))
                )
            else:
                for index, written in enumerate(listed):
                    origin = _Origin(path, document, f"rules[{index}]")
                    self._add(written, origin, overlay, version)

    def _add(self, written: Any, origin: _Origin, overlay: str, version: int) -> None:
        try:
            spec = RuleSpec.model_validate(written)
        except ValidationError as error:
            problems = problems_of(error, RuleSpec)
        else:
            rule, problems = compile_rule(spec, self.facts, overlay, str(origin.path))
            if first := self._origins.get(spec.id):
                where = f"{first.path}:{first.problem('id', '').line}"
                message = f"{spec.id} is already defined at {where}. Give this rule its own id."
                problems.append(Problem("id", message))
            elif not problems:
                problems += self._unfitting_models(rule, version)
            self.rules.setdefault(spec.id, rule)
            self._origins.setdefault(spec.id, origin)
            self.written.append(written)
        self.problems += (origin.problem(problem.field, problem.message) for problem in problems)

    def _unfitting_models(self, rule: Rule, version: int) -> Iterator[Problem]:
        """Built-in rules are not checked here, as going through the models loads the catalog."""
        models = self._catalog.models.values()
        if rule.overlay and not any(map(rule.cases_for, models)):
            yield Problem("applies_to", "fits no model in the catalog. Widen it.")
        # In version 1, a rule simply did not apply where it had no case.
        elif version > 1 and all(case.scopes for case in rule.cases):
            for left_out in islice(filter(rule.lacks_case_for, models), 1):
                yield Problem(
                    "cases",
                    f"has no case for {left_out.code}, though the rule applies to it. Add a case "
                    "without applies_to, or narrow the rule's own applies_to.",
                )

    def check_references(self) -> None:
        for rule in self.rules.values():
            other = rule.spec.instead
            if other and (other not in self.rules or other == rule.id):
                hint = did_you_mean(other, set(self.rules) - {rule.id})
                message = f"{quoted(other)} is not the id of another rule.{hint}"
                self.problems.append(self._origins[rule.id].problem("instead", message))


def _walk(folder: Path) -> Iterator[Path]:
    """Rule files at any depth, without hidden ones such as a mounted ConfigMap's own copies."""
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir():
            yield from _walk(path)
        elif path.suffix.lower() in _SUFFIXES:
            yield path
