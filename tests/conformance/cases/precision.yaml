precision.backlash:
- why: SE prints 9 arcsec for the Oldham coupling, and E page 20 says that a rigid mounting has no play.
  design: &mounted {model: SHG-25-100-2SO, precision: {max_backlash_arcmin: 0.1}, wave_generator: {coupling: X}}
  passed: [rigid]
  violations: [oldham, null]
- why: A gearhead's wave generator is not the designer's to mount.
  design: {<<: *mounted, model: CSF-20-50-GH}
  refused: [rigid]
  field: wave_generator
- why: G 036-1 prints 3 arcmin.
  design: {model: HPG-20A-33, precision: {max_backlash_arcmin: X}}
  passed: [3]
  violations: [2.999]
  unchecked: [null]
  limit: X
  actual: 3
  missing: precision.max_backlash_arcmin
- why: G 036-2 prints 1 arcmin with BL1.
  design: {model: HPG-20A-33-J6GCJ-BL1, precision: {max_backlash_arcmin: X}}
  passed: [1]
  violations: [0.999]
- why: The order codes of G give NR6 6 arcmin.
  design: {model: HPGP-20A-33-J6GCJ-NR6, precision: {max_backlash_arcmin: X}}
  passed: [6]
  violations: [5.999, 3]
- why: G 052-2 prints 9 arcsec, which is 0.15 arcmin.
  design: {model: CSG-20-100-GH, precision: {max_backlash_arcmin: X}}
  passed: [0.15]
  violations: [0.1499, 0]
- why: SE prints no backlash for the Mini units.
  design: {model: X, precision: {max_backlash_arcmin: 10}}
  unchecked: [CSF-14-30-1U-CC]

precision.windup:
- why: >-
    NR6 has no printed D, but the elastic part stands. HPG-20A-05 is rated 16 N·m and has
    18,000 N·m/rad in G, so (40 − 2.4)/18,000 rad is 7.181 arcmin.
  design: {model: HPG-20A-05-NR6, cycle: [[40, 1, 14]], precision: {max_windup_arcmin: X}}
  unchecked: [7.19]
  violations: [7.18]
  actual: 7.181
- why: G 036-1 prints D 1.5 and 18,000 N·m/rad; 1.5 + (50 − 0.15·16) / 18000 rad = 10.5909 arcmin.
  design: &twisted {model: HPG-20A-05, cycle: [[10, 1, 10], [-50, 1, 0]], precision: {max_windup_arcmin: X}}
  passed: [10.591]
  violations: [10.59]
  unchecked: [null]
  actual: 10.5909
  missing: precision.max_windup_arcmin
- why: G 036-2 prints D 0.6 with BL1, and so 9.6909 arcmin. An impact does not count.
  design: {<<: *twisted, model: HPG-20A-05-J6GCJ-BL1, impact: {torque_nm: 200}}
  passed: [9.691]
  violations: [9.69]
- why: Two stages take D 2.0 of G 090-1; 2 + (50 − 0.15·29) / 18000 rad = 10.7185 arcmin.
  design: {<<: *twisted, model: HPG-20A-33}
  passed: [10.719]
  violations: [10.718]
- why: With BL1 they take D 1.1 of G 090-2, and so 9.8185 arcmin.
  design: {<<: *twisted, model: HPG-20A-33-J6GCJ-BL1}
  passed: [9.819]
  violations: [9.818]
- why: G 090-1 at its worst has D 2.0 and 17,000 N·m/rad, and so 11.2314 arcmin.
  design: {<<: *twisted, model: HPG-20A-33-U1}
  passed: [11.232]
  violations: [11.231]
- why: G 083-1 prints D 2.0 and 57,000 N·m/rad; 2 + (50 − 0.15·21) / 57000 rad = 4.8256 arcmin.
  design: {<<: *twisted, model: HPF-25A-11}
  passed: [4.826]
  violations: [4.825]
- why: G 072-1 prints D 1.9 and 88,000 N·m/rad; 1.9 + (200 − 0.15·98) / 88000 rad = 9.1388 arcmin.
  design: {<<: *twisted, model: HPG-32A-21-RA3, cycle: [[200, 1, 10]]}
  passed: [9.139]
  violations: [9.138]
- why: Below 0.15 · 16 = 2.4 N·m our line runs from zero; 1.5 · 1.2 / 2.4 = 0.75 arcmin.
  design: {<<: *twisted, cycle: [[1.2, 1, 10]]}
  passed: [0.75]
  violations: [0.7499]
- why: Up to T1 (C 41 to 43), 10 / 31000 rad = 1.10895 arcmin.
  design: {<<: *twisted, model: CSF-25-100-2A, cycle: [[10, 1, 10]]}
  passed: [1.109]
  violations: [1.1089]
- why: Above T2, 14/31000 + 34/50000 + 52/57000 rad = 7.0264 arcmin.
  design: {<<: *twisted, model: CSG-25-100-2UH, cycle: [[100, 1, 10]]}
  passed: [7.027]
  violations: [7.026]
- why: Ratio 30 is softer; 14/10000 + 26/13000 rad = 11.6883 arcmin.
  design: {<<: *twisted, model: CSF-25-30-2A, cycle: [[40, 1, 10]]}
  passed: [11.689]
  violations: [11.688]
- why: K2 is 20·10⁴, which G 052-1 misprints; 76/150000 + 124/200000 rad = 3.8732 arcmin.
  design: {<<: *twisted, model: CSG-45-50-GH, cycle: [[200, 1, 10]]}
  passed: [3.874]
  violations: [3.873]

precision.transmission_error:
- why: G 035-1 prints 5 arcmin.
  design: {model: HPG-11B-09, precision: {max_transmission_error_arcmin: X}}
  passed: [5]
  violations: [4.999]
  unchecked: [null]
  actual: 5
  missing: precision.max_transmission_error_arcmin
- why: G 071-1 prints 3 arcmin for RA5 and 4 for RA3. The catalog holds none for component sets.
  design: {model: X, precision: {max_transmission_error_arcmin: 3}}
  passed: [HPG-50A-11-RA5]
  violations: [HPG-50A-11-RA3]
  unchecked: [RNYM-1320]
- why: The line-up table of G prints 1.5 arcmin.
  design: {model: CSF-14-100-GH, precision: {max_transmission_error_arcmin: X}}
  passed: [1.5]
  violations: [1.499]

precision.repeatability:
- why: G 027-1 prints ±10 arcsec.
  design: {model: HPG-20R-04, precision: {max_repeatability_arcsec: X}}
  passed: [10]
  violations: [9.999]
  unchecked: [null]
  actual: 10
  missing: precision.max_repeatability_arcsec
- why: The line-up table of G prints ±5 arcsec for size 45 and ±6 for size 32.
  design: {model: X, precision: {max_repeatability_arcsec: 5}}
  passed: [CSG-45-100-GH]
  violations: [CSG-32-100-GH]
  unchecked: [SHD-25-100-2SH]

precision.hysteresis:
- why: G page 60 prints 2 arcmin for ratio 50.
  design: {model: CSF-20-50-GH, precision: {max_hysteresis_arcmin: X}}
  passed: [2]
  violations: [1.999]
  unchecked: [null]
  actual: 2
- why: A planetary gear's backlash is its hysteresis loss (G figure 018-1), 1 arcmin with BL1.
  design: {model: HPG-20A-45-BL1, precision: {max_hysteresis_arcmin: X}}
  passed: [1]
  violations: [0.999]
  actual: 1

precision.hysteresis_advice:
- why: A rigid mounting meets any limit on backlash, but leaves the hysteresis loss as it is.
  design: *mounted
  cautions: [rigid]
  not_applicable: [oldham]
- why: G 060-2 prints 17 arcsec of backlash, and page 60 a hysteresis loss of 2 arcmin.
  design: {model: CSF-20-50-GH, precision: {max_backlash_arcmin: X}}
  passed: [2]
  cautions: [1.999, 0.284]
  not_applicable: [0.283, null]
- why: A designer who gives both limits knows the difference.
  design: {model: CSF-20-50-GH, precision: {max_backlash_arcmin: 0.5, max_hysteresis_arcmin: X}}
  not_applicable: [3]

precision.tilt:
- why: G 114-1 prints 168,000 N·m/rad; 1000 · (0.0885 + 0.0115) / 168000 rad is 2.04628 arcmin.
  design:
    {model: HPG-20A-33, output_load: {radial_n: 1000, radial_arm_m: 0.0885}, precision: {max_tilt_arcmin: X}}
  passed: [2.0463]
  violations: [2.0462]
  unchecked: [null]
  actual: 2.04628
- why: A component set has no bearing to tilt in, so the limit is left unchecked, and not passed over.
  design: {model: X, output_load: {moment_nm: 5}, precision: {max_tilt_arcmin: 0.01}}
  unchecked: [CSG-25-100-2A]
