"""Tables as they are really saved: delimited text in many encodings, and workbooks."""

from geargate.parsing.tables.records import Records, read_records
from geargate.parsing.tables.settings import TableSettings
from geargate.parsing.tables.source import load_table, sheet_names

__all__ = ["Records", "TableSettings", "load_table", "read_records", "sheet_names"]
