catalog.figure_missing:
- why: G 036-1 and 052-2 print a backlash; the catalog holds none for component sets and housed units.
  design: {model: X, precision: {max_backlash_arcmin: 10}}
  passed: [HPG-20A-33, CSG-20-100-GH]
  cautions: [CSF-25-100-2A, CSF-25-100-2UH]
- why: It is raised only for an input that the design gives.
  design: {model: CSF-25-100-2A, precision: {max_repeatability_arcsec: X}}
  passed: [null]
  cautions: [10]
- why: The catalog holds no gear ratings for RNYM, and every design gives a cycle.
  design: {model: X}
  cautions: [RNYM-1320, RNYM1-1320-B-60]
