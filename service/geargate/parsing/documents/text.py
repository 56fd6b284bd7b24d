"""Opening a user's file and finding its encoding, for documents and tables alike."""

from __future__ import annotations

import codecs
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from geargate.errors import InputError, Problem

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def size_text(size: int) -> str:
    """A limit on size, as it is stated.

    >>> size_text(8 * 2**20), size_text(2**30)
    ('8 MiB', '1 GiB')
    """
    return f"{size // 2**30} GiB" if size >= 2**30 else f"{size // 2**20} MiB"


@contextmanager
def opened(path: Path, most_bytes: int) -> Iterator[BinaryIO]:
    """Open a regular file within a limit on size. Any failure to read it is an InputError."""

    def refusal(message: str) -> InputError:
        return InputError(Problem("", message, path.as_posix()))

    try:
        try:
            status = os.stat(path)  # noqa: PTH116
        except ValueError:
            raise refusal("is not a possible file name.") from None
        if stat.S_ISDIR(status.st_mode):
            raise refusal("is a folder, not a file.")
        if not stat.S_ISREG(status.st_mode):
            raise refusal("is a pipe or a device, not a regular file. Save it as a file first.")
        if status.st_size > most_bytes:
            raise refusal(
                f"has {status.st_size:,} bytes, over the limit of {size_text(most_bytes)}."
            )
        with path.open("rb") as stream:
            yield stream
    except FileNotFoundError:
        raise refusal("does not exist. Check the path.") from None
    except OSError as error:
        raise refusal(f"cannot be read: {error.strerror or error}.") from None


def read_text(path: Path, most_bytes: int) -> str:
    """A whole file, decoded, with every line end as a line feed."""
    with opened(path, most_bytes) as stream:
        raw = stream.read(most_bytes)
    try:
        text = raw.decode(detect_encoding(raw))
    except UnicodeDecodeError as error:
        message = f"is not valid {error.encoding} throughout. Save it as UTF-8."
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError(Problem("", message, path.as_posix(), line)) from None
    except ValueError as error:
        raise InputError(Problem("", f"{error} Save it as UTF-8 text.", path.as_posix())) from None
    if "\r" in text:
        text = re.sub(r"\r\r\n|\r\n?", "\n", text)
    return text.lstrip("\ufeff").rstrip("\x1a")


def detect_encoding(head: bytes) -> str:
    """Name the codec of a file from its start. Raises ValueError with the cause if none is clear.

    >>> [detect_encoding(word.encode(codec)) for word, codec in
    ...  [("25 °C", "cp1252"), ("トルク", "cp932"), ("轉矩", "big5"), ("time", "utf-16-le")]]
    ['cp1252', 'cp932', 'cp950', 'utf-16-le']
    """
    for mark, codec in _MARKS.items():
        if head.startswith(mark):
            return codec
    start = head[:4096].rstrip(b"\0") + b"\0"
    if b"\0" in start[:-1]:
        even, odd = start[::2].count(0), start[1::2].count(0)
        if max(even, odd) > max(len(start) / 8, 4 * min(even, odd)):
            return "utf-16-be" if even > odd else "utf-16-le"
        if re.search(rb"[\x01-\x08]", start):
            raise ValueError("holds binary data, not text.")
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        from geargate.parsing.documents.code_pages import likeliest_code_page

        return likeliest_code_page(head)
    return "utf-8"
