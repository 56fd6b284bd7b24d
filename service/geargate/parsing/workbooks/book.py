"""A workbook, and the choice of its sheet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from geargate.common.wording import listing, quoted
from geargate.errors import InputError, Problem
from geargate.parsing.errors import PartError
from geargate.parsing.file_formats import Format
from geargate.parsing.libraries import library_errors
from geargate.parsing.tables.cells import HEAD_ROWS, Recogniser, hits, is_value, name_key
from geargate.parsing.tables.settings import TableSettings
from geargate.parsing.workbooks.marks import Findings, SheetFaultError
from geargate.parsing.workbooks.sheet import Sheet


class _MarkFinder(Protocol):
    def of_sheet(self, name: str) -> Findings: ...


class Workbook:
    """An xlsx, xls or ods file. Raises InputError."""

    def __init__(self, path: Path, kind: Format) -> None:
        self._path, self._kind, self.file = path, kind, path.as_posix()
        with self._reading():
            self._marks = _mark_finder(path, kind)  # first, since it holds the file to the limits
            with path.open("rb") as stream:  # by its path, calamine would go by the file's name
                self._book = CalamineWorkbook.from_filelike(stream)
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self._shown = [s.name for s in sheets if s.visible == SheetVisibleEnum.Visible]

    def sheet(self, settings: TableSettings, recognise: Recogniser) -> Sheet:
        """The sheet that the settings name, or else the only visible one that holds a table."""
        head_rows = HEAD_ROWS + max(settings.header_row or 0, settings.data_row or 0)
        if not self.names:
            message = "has no sheet of cells. Export the table again."
            raise InputError(Problem("", message, self.file))
        if settings.sheet is not None:
            return self._load(self._named(settings.sheet), head_rows)
        if len(self.names) == len(self._shown) == 1:
            return self._load(self.names[0], head_rows)
        return self._only_table(recognise, head_rows)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        locked = " or password-protected" if self._kind is Format.XLS else ""
        with library_errors(self.file, f"is damaged{locked}, or is not an {self._kind.value}"):
            try:
                yield
            except SheetFaultError as fault:
                raise InputError(Problem("", str(fault), self.file, fault.line)) from None

    def _load(self, name: str, head_rows: int) -> Sheet:
        with self._reading():
            findings = self._marks.of_sheet(name)
            return Sheet(self._book.get_sheet_by_name(name), findings, head_rows)

    def _needs_sheet(self, why: str, names: Sequence[str]) -> PartError:
        shown = (quoted(n) + ("" if n in self._shown else " (hidden)") for n in names[:30])
        message = f"{why} Set sheet to {listing(shown, 'or')}."
        return PartError(Problem("", message, self.file), "sheet", names)

    def _named(self, wanted: str | int) -> str:
        if isinstance(wanted, int) and wanted <= len(self.names):
            placed = self.names[wanted - 1]
            if str(wanted) in self.names and placed != str(wanted):
                why = f"has a sheet named {wanted}, and another in that place."
                raise self._needs_sheet(f"{why} Put the name in quotes.", self.names)
            if placed not in self._shown or self._shown[wanted - 1 : wanted] not in ([], [placed]):
                why = f"has hidden sheets, so it is not clear which is sheet {wanted}."
                raise self._needs_sheet(why, self.names)
            return placed
        for same in (str, name_key):
            found = [name for name in self.names if same(name) == same(str(wanted))]
            if len(found) == 1:
                return found[0]
        raise self._needs_sheet(f"has no sheet {quoted(wanted)}.", self.names)

    def _only_table(self, recognise: Recogniser, head_rows: int) -> Sheet:
        named, numeric, likeliest = [], [], None
        for name in self._shown:
            sheet = self._load(name, head_rows)
            head = [cells for _, cells in sheet.head[:100]]
            if any(hits(cells, None, recognise) > 1 for cells in head):
                named.append(name)
            if any(sum(map(is_value, cells)) > 1 for cells in head):
                numeric.append(name)
            if name in named and name in numeric:
                likeliest = sheet
        tables = [name for name in named if name in numeric] or named or numeric
        if len(tables) != 1:
            why = "has several sheets that may be meant." if tables else "shows no table."
            raise self._needs_sheet(why, tables or self.names)
        return likeliest or self._load(tables[0], head_rows)


def _mark_finder(path: Path, kind: Format) -> _MarkFinder:
    if kind is Format.XLSX:
        from geargate.parsing.workbooks.xlsx import XlsxMarks

        return XlsxMarks(path)
    if kind is Format.ODS:
        from geargate.parsing.workbooks.ods import OdsMarks

        return OdsMarks(path)
    from geargate.parsing.workbooks.xls import XlsMarks

    return XlsMarks(path)
