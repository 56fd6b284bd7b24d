"""Delimited text, read in blocks of whole lines so that memory stays bounded."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path
from statistics import median_low

from geargate.errors import InputError, Problem
from geargate.parsing.documents.text import detect_encoding, opened
from geargate.parsing.errors import SettingError
from geargate.parsing.tables.cells import HEAD_ROWS, Recogniser, Row, hits, is_value, width_of
from geargate.parsing.tables.settings import TableSettings

MAX_LINE_LENGTH = 1_000_000
MAX_COLUMNS = 16_384

_BLOCK = 2**16  # small enough that the arrays made from a block reuse their memory
_ENCODING_SAMPLE = 2**20
_SEPARATORS = "\t;,| "  # where two do equally well, the first is taken
_PADDING = " \t\r\n\0\x1a\xa0\u3000\ufeff\u200b"
_ANY_CONTENT = re.compile(r"[^\s,;|]")
_DATA_LINE = re.compile(r"\d[,;\t|] *[-+\d.][^\n]*[,;\t|]|\d +[-+\d.]+ +[-+\d.]")

Progress = Callable[[int, int], None]
"""Is called during a long read with the bytes that are done and the bytes in all."""


class DelimitedText:
    """A CSV, TSV or space-separated file. It is opened anew for each pass over its rows."""

    def __init__(
        self, path: Path, most_bytes: int, settings: TableSettings, recognise: Recogniser
    ) -> None:
        self.file, self._path, self._most_bytes = path.as_posix(), path, most_bytes
        with opened(path, most_bytes) as stream:
            sample, self.size = stream.read(_ENCODING_SAMPLE), stream.seek(0, io.SEEK_END)
        self._encoding, self._errors = self._decoding(sample, settings.encoding)
        wanted = HEAD_ROWS + max(settings.header_row or 0, settings.data_row or 0)
        first: list[tuple[int, str]] = []
        lines: list[str] = []
        for block in islice(self._read_blocks(None), 32):
            first.append(block)
            lines += islice(filter(str.strip, block[1].split("\n")), wanted)
            if len(lines) >= (wanted if len(first) < 4 else wanted - HEAD_ROWS + 100):
                break
        declared = re.fullmatch(r'(?i)"?sep=(\W)"?', lines[0]) if lines else None
        # OpenSim's preamble is prose, whose spaces and commas say nothing of the table.
        prose = next((at for at, line in enumerate(lines) if line.strip() == "endheader"), 0)
        telling = lines[prose:wanted]
        self.separator: str = (
            settings.separator
            or (declared[1] if declared and declared[1] != '"' else "")
            or max(_SEPARATORS, key=lambda sign: _merit(sign, telling, recognise))
        )
        rows = chain.from_iterable(self.rows_in(*block) for block in first)
        self.head = list(islice(rows, bool(declared), wanted))

    def blocks(self, start: int, progress: Progress | None = None) -> Iterator[tuple[int, str]]:
        """The text from a line on, in blocks, each with the number of its first line."""
        for line, text in self._read_blocks(progress):
            if line >= start:
                yield line, text
            elif rest := "".join(text.split("\n", start - line)[start - line :]):
                yield start, rest

    def rows(self, start: int) -> Iterator[Row]:
        """The rows that are not empty, from a line on."""
        for block in self.blocks(start):
            yield from self.rows_in(*block)

    def labels(self, start: int) -> dict[int, list[str]]:
        """Text has no number formats, and so none of the labels that a workbook's can show."""
        return {}

    def rows_in(self, first_line: int, text: str) -> Iterator[Row]:
        """The rows of one block that are not empty."""
        if self.separator == " ":
            text = text.replace("\t", " ")
        reader = csv.reader(io.StringIO(text), delimiter=self.separator, skipinitialspace=True)
        line = first_line
        try:
            for raw in reader:
                following = first_line + reader.line_num
                if following > line + 1 and any(map(_swallows_rows, raw)):
                    raise self._refusal(line, "has a quote that is not closed. Close or remove it.")
                if len(raw) > MAX_COLUMNS:
                    raise self._refusal(
                        line, f"has more than the limit of {MAX_COLUMNS:,} columns."
                    )
                cells = [cell.strip(_PADDING) for cell in raw]
                if any(cells):
                    yield line, cells[: width_of(cells)] if self.separator == " " else cells
                line = following
        except csv.Error as error:
            message = f"cannot be read as a table: {error}. Look for a quote that is not closed."
            raise self._refusal(line, message) from None

    def _refusal(self, line: int, message: str) -> InputError:
        return InputError(Problem("", message, self.file, line))

    def _decoding(self, sample: bytes, encoding: str | None) -> tuple[str, str]:
        # After so much plain ASCII, a stray byte is in a remark, or in a cell that will be refused.
        lenient = not encoding and sample.isascii() and b"\0" not in sample
        try:
            encoding = encoding or detect_encoding(sample)
        except ValueError as error:
            message = f"{error} Set encoding, or save it as UTF-8 CSV."
            raise SettingError(Problem("", message, self.file)) from None
        return encoding, "replace" if lenient else "strict"

    def _read_blocks(self, progress: Progress | None) -> Iterator[tuple[int, str]]:
        with (
            opened(self._path, self._most_bytes) as stream,
            io.TextIOWrapper(stream, self._encoding, self._errors) as decoded,
        ):
            for block in self._cut_blocks(decoded):
                yield block
                if progress and self.size > _ENCODING_SAMPLE:
                    progress(stream.tell(), self.size)

    def _cut_blocks(self, decoded: io.TextIOWrapper) -> Iterator[tuple[int, str]]:
        line = 1
        try:
            while text := decoded.read(_BLOCK):
                text += decoded.readline(MAX_LINE_LENGTH)
                if len(text) - text.rfind("\n", 0, -1) - 1 > MAX_LINE_LENGTH:
                    raise self._refusal(
                        line + text.count("\n", 0, -1),
                        f"has a line longer than the limit of {MAX_LINE_LENGTH:,} characters.",
                    )
                if '"' in text and text.count('"') % 2:
                    text += self._rest_of_quote(decoded)
                if _ANY_CONTENT.search(text):
                    yield line, text
                line += text.count("\n")
        except UnicodeError:
            message = (
                f"is not valid {self._encoding.removesuffix('-sig')} throughout. "
                "Set encoding, or save it as UTF-8 CSV."
            )
            raise SettingError(Problem("", message, self.file)) from None

    def _rest_of_quote(self, decoded: io.TextIOWrapper) -> str:
        text = ""
        for _ in range(100):
            more = decoded.readline(MAX_LINE_LENGTH + 1)
            if len(more) > MAX_LINE_LENGTH:
                raise self._refusal(
                    0, f"has a line longer than the limit of {MAX_LINE_LENGTH:,} characters."
                )
            text += more
            if not more or more.count('"') % 2 or len(text) > _BLOCK:
                break
        return text


def _swallows_rows(cell: str) -> bool:
    return bool(_DATA_LINE.search(cell.partition("\n")[2][:2000]))


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        line = line.replace("\t", " ").strip()
    if separator not in line:
        return [line]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line]
    return [cell.strip() for cell in cells[:200]]


def _merit(separator: str, lines: list[str], recognise: Recogniser) -> float:
    """How well a separator cuts the last lines into numbers, and some line into expected names."""
    last = [_split(line, separator) for line in lines[-20:]]
    cut = [cells for cells in last if len(cells) > 1]
    if not cut:
        return -1
    # "5 400" may be grouped thousands, but is more often two cells that were not cut apart.
    shares = [
        sum(is_value(cell) and (" " not in cell or ":" in cell) for cell in cells)
        / max(sum(map(bool, cells)), 1)
        for cells in cut
    ]
    numeric = median_low(sorted(shares)[len(shares) // 2 :]) * len(cut) / len(last)
    worded = (line for line in lines if line.lstrip()[:1] not in "-0123456789")
    named = max((hits(_split(line, separator), separator, recognise) for line in worded), default=0)
    return 2 * numeric + min(named, 3) / 3
