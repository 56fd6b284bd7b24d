"""Looks through an xls workbook for formulas without results, errors and percentages."""

from __future__ import annotations

import io
from pathlib import Path

import xlrd

from geargate.parsing.documents.text import size_text
from geargate.parsing.workbooks.marks import (
    Findings,
    Mark,
    SheetFaultError,
    label_of,
    shows_percentage,
)

MAX_XLS_BYTES = 64 * 2**20


class XlsMarks:
    """Finds the marks of each sheet of one workbook. Raises SheetFaultError."""

    def __init__(self, path: Path) -> None:
        if path.stat().st_size > MAX_XLS_BYTES:
            limit = size_text(MAX_XLS_BYTES)
            raise SheetFaultError(f"is over the limit of {limit} for xls. Save it as CSV.")
        self._book = book = xlrd.open_workbook(
            file_contents=path.read_bytes(),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        codes = {key: each.format_str or "" for key, each in book.format_map.items()}
        self._percentages = {
            number
            for number, style in enumerate(book.xf_list)
            if shows_percentage(codes.get(style.format_key, ""))
        }
        self._labels = [label_of(codes.get(style.format_key, "")) for style in book.xf_list]

    def of_sheet(self, name: str) -> Findings:
        """What one sheet shows."""
        found = Findings({}, {})
        for row, cells in enumerate(self._book.sheet_by_name(name).get_rows()):
            for column, cell in enumerate(cells):
                if mark := self._mark(cell):
                    found.marks.setdefault(row, {})[column] = mark
                elif cell.ctype == xlrd.XL_CELL_NUMBER and (label := self._labels[cell.xf_index]):
                    found.labels[column, label] = row
        return found

    def _mark(self, cell: xlrd.sheet.Cell) -> Mark | None:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Mark.ERROR
        # A formula that was never worked out is saved as empty text. An empty cell is not text.
        if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
            return Mark.UNCALCULATED
        is_percentage = cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in self._percentages
        return Mark.PERCENTAGE if is_percentage else None
