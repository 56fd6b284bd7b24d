"""Facts: the named values that rules test, from the design, the catalog and the formulas."""
