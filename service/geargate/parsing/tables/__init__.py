"""Tables as they are really saved: delimited text in many encodings, and xlsx workbooks."""

from geargate.parsing.tables.records import Records, read_records
from geargate.parsing.tables.settings import TableSettings

__all__ = ["Records", "TableSettings", "read_records"]
