"""The rules that ship with geargate: YAML files, read as package data."""
