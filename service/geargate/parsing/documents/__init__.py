"""YAML and JSON files as plain data that remembers its lines."""

from geargate.parsing.documents.document import Document
from geargate.parsing.documents.reading import read_documents, scan_documents

__all__ = ["Document", "read_documents", "scan_documents"]
