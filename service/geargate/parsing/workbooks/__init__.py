"""Workbooks. python-calamine reads the cells, and a look at the file finds what it would hide."""
