"""A table in blocks of rows, each of which can be read quickly as columns or slowly as rows."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from numpy.typing import NDArray

from geargate.parsing.tables.blocks import BlockParser
from geargate.parsing.tables.cells import Row
from geargate.parsing.tables.delimited import DelimitedText, Progress
from geargate.parsing.tables.header_detection import TableLayout
from geargate.parsing.tables.joints import JointFilter
from geargate.parsing.tables.row_validation import RowShape
from geargate.parsing.tables.source import Table

if TYPE_CHECKING:
    from geargate.parsing.workbooks.sheet import Sheet


class Block(NamedTuple):
    """Two ways to read the same rows."""

    columns: Callable[[], list[NDArray[Any]] | None]
    """The wanted columns, or None if anything in the block is out of the ordinary."""
    rows: Callable[[], Iterator[Row]]


def table_blocks(
    table: Table,
    layout: TableLayout,
    wanted: Sequence[int],
    *,
    whole: int | None,
    text: Sequence[int],
    joints: JointFilter | None = None,
    progress: Progress | None = None,
) -> Iterator[Block]:
    """The blocks of a table's data.

    Args:
        table: The table.
        layout: Where its data start.
        wanted: The columns to read.
        whole: One of them that must stay in whole numbers.
        text: Those of them that are left as text.
        joints: Keeps one joint's rows.
        progress: Is called with the bytes done and the bytes in all while a long file is read.
    """
    source, start = table.source, layout.rows[0][0]
    if not isinstance(source, DelimitedText):
        sheet, plain = cast("Sheet", source), not (joints or text) and whole is None
        for line, cells in sheet.blocks(start):
            quick = partial(sheet.numbers_in, line, cells, wanted) if plain else lambda: None
            yield Block(quick, partial(sheet.rows_in, line, cells))
        return
    shape, numbers = RowShape(table, layout), table.numbers
    parser = BlockParser(source.separator, numbers, shape, list(wanted), whole, frozenset(text))
    regular = not shape.fault(next(c for _, c in layout.rows[:50] if len(c) == shape.length))

    def columns(lines: str) -> list[NDArray[Any]] | None:
        found = parser.columns(lines, joints) if regular else None
        if found and numbers.trust_point and "." in lines:
            numbers.mark = numbers.mark or "."
        return found

    for line, lines in source.blocks(start, progress):
        yield Block(partial(columns, lines), partial(source.rows_in, line, lines))
