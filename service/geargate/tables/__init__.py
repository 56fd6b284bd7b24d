"""Tables as they are really saved: delimited text in many encodings, and xlsx workbooks."""

from geargate.tables.records import Records, read_records
from geargate.tables.settings import TableSettings

__all__ = ["Records", "TableSettings", "read_records"]
