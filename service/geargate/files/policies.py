"""The policy in a file."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from geargate.errors import InputError, PolicyError, Problem
from geargate.files.normalizing import located, normalize, together
from geargate.parsing.documents import Document, read_documents
from geargate.policy.model import Policy, parse_policy


def load_policy(path: Path | str) -> Policy:
    """Read a policy.

    Args:
        path: A YAML or JSON file that holds one policy.

    Raises:
        PolicyError: With a problem for every bad field.
    """
    document = _document(Path(path))
    try:
        policy = parse_policy(document.data)
    except PolicyError as error:
        raise PolicyError(together(document, error.problems)) from None
    if document.problems:
        raise PolicyError(together(document, ()))
    return policy


def locate_policy_problems(path: Path | str, problems: Iterable[Problem]) -> list[Problem]:
    """Give a file and a line to problems that were found after the policy was loaded."""
    try:
        return located(_document(Path(path)), problems)
    except PolicyError:  # the file has changed since
        return [replace(p, file=p.file or Path(path).as_posix()) for p in problems]


def _document(path: Path) -> Document:
    try:
        documents = read_documents(path)
    except InputError as error:
        raise PolicyError(error.problems) from None
    if not documents:
        message = "holds no policy. Give at least one key, such as fail_on: violation."
        raise PolicyError(Problem("", message, path.as_posix(), 1))
    if len(documents) > 1:
        message = "starts a second document, but a policy file holds one. Merge them."
        raise PolicyError(Problem("", message, path.as_posix(), documents[1].line))
    return normalize(documents[0], Policy)
