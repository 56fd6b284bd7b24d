"""YAML and JSON files as plain data that remembers its lines."""

from geargate.documents.document import Document
from geargate.documents.reading import read_documents, scan_documents

__all__ = ["Document", "read_documents", "scan_documents"]
