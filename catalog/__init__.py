"""The makers' figures that ship with geargate: CSV files, read as package data."""
