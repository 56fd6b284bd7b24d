"""Readers of documents, tables and units. Nothing here knows about gears."""
