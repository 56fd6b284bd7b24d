"""A log that is delimited text or a workbook's sheet."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from geargate.common.wording import quoted
from geargate.errors import InputError
from geargate.parsing.documents.numbers import is_number, is_percentage
from geargate.parsing.errors import DecimalMarkError
from geargate.parsing.file_formats import Format
from geargate.parsing.logs.array_samples import array_samples
from geargate.parsing.logs.log import Contents, Log, Part, Samples, Timing, Wanted
from geargate.parsing.logs.table_contents import table_contents
from geargate.parsing.logs.table_samples import SampleReader
from geargate.parsing.tables.cells import is_value
from geargate.parsing.tables.columns import Columns
from geargate.parsing.tables.delimited import Progress
from geargate.parsing.tables.header_detection import find_layout
from geargate.parsing.tables.source import Table


class TableLog(Log):
    """Rows of text, which are read from the file when they are wanted.

    Args:
        table: The table.
        kind: Its format.
        keep: Whether many reads will follow, so that the first one should keep every column.
    """

    def __init__(self, table: Table, kind: Format, *, keep: bool) -> None:
        self._table, self._keep = table, keep
        self._layout = layout = find_layout(table, properties=True)
        self.file, self.format, self.head, self.ragged = (
            table.file,
            kind,
            layout.rows,
            layout.ragged,
        )
        self.part = Part("sheet", table.sheet, table.sheets) if table.sheet else Part()
        units = (layout.units + [""] * layout.width)[: layout.width]
        for index in range(layout.width):
            shown = "%" if any(map(is_percentage, self.head[0][1][index : index + 1])) else ""
            units[index] = shown or layout.preamble.units.get(index, units[index])
        labels = table.source.labels(layout.rows[0][0])
        self.columns = Columns(layout.names, units, layout.width, table.file, labels)

    def timing(self, index: int) -> Timing:
        """A scope's channel has the time stamps that stand nearest before it."""
        preamble = self._layout.preamble
        clock = max((each for each in preamble.clocks if each <= index), default=None)
        return Timing(clock, preamble.intervals.get(index))

    def read(self, wanted: Wanted, progress: Progress | None = None) -> Samples:
        """Read some columns, from memory if they were kept and are sound."""
        if wanted.time is None:
            self._refuse_cut_numbers()
        table = self._fresh()
        reader = SampleReader(self, table, self._layout, wanted)
        if self._keep:
            contents, mark = self._kept
            # Only the wanted columns may show the decimal mark, and only a row knows its line.
            same_mark = mark == (table.numbers.mark or ("." if table.numbers.trust_point else None))
            shown = {index for index in wanted.values if is_percentage(self.first_cell(index))}
            if contents.complete and contents.regular and same_mark and shown <= wanted.percent:
                with suppress(InputError):
                    return array_samples(self, contents, wanted)
        return reader.read(progress)

    def contents(self) -> Contents:
        """Read all the columns, once."""
        return self._kept[0]

    def decimal_doubt(self, indices: Sequence[int]) -> str:
        """Why the first rows of some columns need the setting ``decimal``; empty if they do not."""
        numbers = self._fresh().numbers
        cells = [row[index] for _, row in self.head for index in indices if index < len(row)]
        numbers.learn(cells)
        try:
            for cell in filter(is_number, () if numbers.mark else cells):
                numbers(cell)
        except ValueError as error:
            return str(error) if isinstance(error, DecimalMarkError) else ""
        return ""

    @cached_property
    def _kept(self) -> tuple[Contents, str | None]:
        table = self._fresh()
        return table_contents(self, table, self._layout), table.numbers.mark

    def _fresh(self) -> Table:
        """The table before any cell has shown its decimal mark."""
        return replace(self._table, numbers=copy.copy(self._table.numbers))

    def _refuse_cut_numbers(self) -> None:
        """Without a column of time, 1,234 on every line may be one number and not two."""
        separator = self._table.source.separator
        if (
            separator in (",", " ")
            and not self._table.settings.separator
            and not self._layout.names
        ):
            for line, cells in self.head[:50]:
                if len(cells) > 1 and is_value(joined := separator.join(cells)):
                    message = f"{quoted(joined)} could be one number or several. Set separator."
                    raise self._table.needs_setting(line, message)
