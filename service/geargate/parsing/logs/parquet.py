"""Parquet files, read with pyarrow."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_log import ArrayLog, LoadedColumn, signals_in
from geargate.parsing.logs.log import Log, Part, check_values
from geargate.parsing.tables.settings import LogSettings

_NOT_SAMPLES = ("__index_level_0__",)  # pandas saves an index without a name so


def load(path: Path, kind: Format, settings: LogSettings) -> Log:
    """A column's unit may stand in its name, or under ``unit`` in its metadata."""
    with path.open("rb") as stream:
        source = pq.ParquetFile(stream)
        groups = [source.metadata.row_group(at) for at in range(source.metadata.num_row_groups)]
        chunks = [group.column(at) for group in groups for at in range(group.num_columns)]
        size = sum(max(chunk.num_values, chunk.total_uncompressed_size // 16) for chunk in chunks)
        check_values(path.as_posix(), size)
        table = source.read(use_threads=False)
    signals: list[LoadedColumn] = []
    for field, column in zip(table.schema, table.columns, strict=True):
        metadata = {key.lower(): value for key, value in (field.metadata or {}).items()}
        unit = (metadata.get(b"unit") or metadata.get(b"units") or b"").decode(errors="replace")
        if field.name not in _NOT_SAMPLES or pa.types.is_temporal(field.type):
            signals += _signals(field.name, column.combine_chunks(), unit)
    return ArrayLog(path.as_posix(), kind, signals, Part())


def _signals(name: str, array: pa.Array, unit: str) -> Iterator[LoadedColumn]:
    kind = array.type
    if pa.types.is_dictionary(kind):
        yield from _signals(name, array.dictionary_decode(), unit)
    elif pa.types.is_struct(kind):
        for field, inner in zip(kind, array.flatten(), strict=True):
            yield from _signals(f"{name}.{field.name}", inner, unit)
    elif isinstance(kind, pa.ListType | pa.LargeListType | pa.FixedSizeListType):
        lengths = pc.list_value_length(array).fill_null(0).to_numpy()
        width = int(lengths.max(initial=0))
        if width * len(array) > 10 * int(lengths.sum()):
            return  # lists of very different lengths are no signals
        starts, items = np.cumsum(lengths) - lengths, array.flatten()
        for at in range(width):
            places = pa.array(starts + at, mask=lengths <= at)
            yield from _signals(f"{name}[{at}]", items.take(places), unit)
    elif pa.types.is_decimal(kind):
        yield from _signals(name, array.cast(pa.string()).cast(pa.float64()), unit)
    elif not (pa.types.is_binary(kind) or pa.types.is_large_binary(kind) or pa.types.is_map(kind)):
        yield from signals_in(name, array.to_numpy(zero_copy_only=False), unit)
