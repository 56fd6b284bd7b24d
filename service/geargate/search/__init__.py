"""Searches of the catalog: selection, suggestions, the model filter and listings."""
