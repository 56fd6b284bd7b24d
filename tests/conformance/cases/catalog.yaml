catalog.figure_missing:
- why: G 036-1 and 052-2 print a backlash; SE prints none for the Mini units.
  design: {model: X, precision: {max_backlash_arcmin: 10}}
  passed: [HPG-20A-33, CSG-20-100-GH]
  cautions: [CSF-14-30-1U-CC]
- why: It is raised only for an input that the design gives. SE prints no repeatability for SHD.
  design: {model: SHD-25-100-2SH, precision: {max_repeatability_arcsec: X}}
  passed: [null]
  cautions: [10]
- why: The catalog holds no gear ratings for RNYM, and every design gives a cycle.
  design: {model: X}
  cautions: [RNYM-1320, RNYM1-1320-B-60]
- why: No ratcheting torque is held for CSD, which matters only beyond the momentary 76 N·m of SE 1.3.3.
  design: {model: CSD-20-100-2A, impact: {torque_nm: X}}
  passed: [76]
  cautions: [76.1]
- why: SE 2.6.26 rates an input load at one point only, and the caution says how to give that.
  design: {model: SHG-25-100-2UH, input_load: {radial_n: 100, radial_arm_m: X}}
  passed: [0]
  cautions: [0.02]
  says: [radial_arm_m as 0]

catalog.inferred:
- why: No table of SHF is held, so no SHF design is a bare pass.
  design: {model: X}
  cautions: [SHF-25-100-2UH, SHF-14-50-2A]
  absent: [SHG-25-100-2UH]

catalog.bearing_unconfirmed:
- why: SE has no bearing table for SHG-LW, which matters once the bearing is loaded.
  design: {model: SHG-25-100-2UH-LW, output_load: {moment_nm: X}}
  not_applicable: [null]
  passed: [0]
  cautions: [1]
- why: CSG-LW has its own table.
  design: {model: X, output_load: {moment_nm: 1}}
  not_applicable: [CSG-25-100-2UH-LW]
