"""The logs and other files that the browser sends with a design.

A request never names a path on the server. The names in a design are only labels for the files
that came with the same request, and the readers see nothing but copies in a temporary folder.
"""

from __future__ import annotations

import re
import secrets
import threading
from collections import OrderedDict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from geargate.common.wording import quoted
from geargate.errors import InputError, Problem
from geargate.files.keys import snake_case

_PATH_KEYS = ("file", "urdf")
_CACHED_BYTES = 128 * 2**20
_CACHED_FILES = 1_000


class UploadExpiredError(Exception):
    """A request refers to an upload that this process does not hold, so it must be sent again."""


class UploadCache:
    """The latest uploads, in memory, so that a log is not sent again with every keystroke."""

    def __init__(self, capacity: int = _CACHED_BYTES) -> None:
        self._capacity = capacity
        self._contents: OrderedDict[str, bytes] = OrderedDict()
        self._lock = threading.Lock()

    def add(self, content: bytes) -> str:
        """Keep `content`, and return a key for it that nobody else can guess."""
        key = secrets.token_urlsafe()
        with self._lock:
            self._contents[key] = content
            while (
                len(self._contents) > _CACHED_FILES
                or sum(map(len, self._contents.values())) > self._capacity
            ):
                self._contents.popitem(last=False)
        return key

    def get(self, key: str) -> bytes:
        """The content that `key` stands for. Raises UploadExpiredError."""
        with self._lock:
            if key not in self._contents:
                raise UploadExpiredError
            self._contents.move_to_end(key)
            return self._contents[key]


class UploadFolder:
    """A temporary folder that holds copies of one request's uploads under names of our own."""

    def __init__(self, folder: Path, uploads: Mapping[str, bytes]) -> None:
        self.folder = folder
        self._uploads = uploads
        self._paths: dict[str, Path] = {}

    def path_of(self, name: str, field: str = "") -> Path:
        """Write the upload called `name`, once. Raises InputError on `field` if there is none."""
        if name not in self._uploads:
            message = f"names {quoted(name)}, which the page does not have. Add that file."
            raise InputError(Problem(field, message))
        if name not in self._paths:
            # Readers go by the ending, so it is the only part of the user's name that is kept.
            ending = re.search(r"(\.[A-Za-z0-9]{1,8}){0,2}\Z", name[-20:])
            path = self.folder / f"upload-{len(self._paths):04}{ending[0] if ending else ''}"
            path.write_bytes(self._uploads[name])
            self._paths[name] = path
        return self._paths[name]

    def confine(self, data: Any, field: str = "") -> Any:
        """A copy of a design's `data` that names our copies. Raises InputError for other files."""
        if isinstance(data, list):
            return [self.confine(item, f"{field}[{index}]") for index, item in enumerate(data)]
        if not isinstance(data, dict):
            return data
        confined = {}
        for key, value in data.items():
            here = f"{field}.{key}" if field else key
            if _names_a_file(key, value):
                confined[key] = self.path_of(str(value), here).name
            else:
                confined[key] = self.confine(value, here)
        return confined

    def with_users_names(self, text: str) -> str:
        """Put the user's names for the files back into a reader's `text`."""
        text = text.replace(self.folder.as_posix() + "/", "")
        names = {path.name: name for name, path in self._paths.items()}
        if not names:
            return text
        return re.sub("|".join(map(re.escape, names)), lambda found: names[found[0]], text)


@contextmanager
def upload_folder(uploads: Mapping[str, bytes]) -> Iterator[UploadFolder]:
    """A folder for `uploads`, by their names, which is removed afterwards."""
    with TemporaryDirectory(prefix="geargate-", ignore_cleanup_errors=True) as folder:
        yield UploadFolder(Path(folder), uploads)


def named_files(data: Any) -> Iterator[str]:
    """The names of the files that a design's `data` refers to.

    >>> list(named_files({"robot": {"urdf": "arm.urdf", "trajectory": {"File": "run.csv"}}}))
    ['arm.urdf', 'run.csv']
    """
    if isinstance(data, list):
        for item in data:
            yield from named_files(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from [str(value)] if _names_a_file(key, value) else named_files(value)


def _names_a_file(key: str, value: Any) -> bool:
    return snake_case(key[:200]) in _PATH_KEYS and not isinstance(value, dict | list | None)
