bolts.output_flange:
- why: G 121-3 prints 524 N·m, below the momentary 650 N·m.
  design: {model: HPG-32A-21, impact: {torque_nm: X}}
  passed: [524]
  cautions: [524.01, -524.01]
  limit: 524
  actual: X
  field: impact.torque_nm
- why: G 121-2 prints 697 N·m for HPGP. The cycle's peak counts without an impact.
  design: {model: HPGP-32A-21, cycle: [[X, 1, 0]]}
  passed: [697]
  cautions: [697.01]
- why: G 122-1 prints 867 N·m for CSG-GH.
  design: {model: CSG-32-100-GH, impact: {torque_nm: X}}
  passed: [867]
  cautions: [867.01]
- why: G 122-2 prints 524 N·m for CSF-GH.
  design: {model: CSF-32-100-GH, impact: {torque_nm: X}}
  passed: [524]
  cautions: [524.01]
- why: G 122-3 prints 322 N·m for HPF.
  design: {model: HPF-25A-11, impact: {torque_nm: X}}
  passed: [322]
  cautions: [322.01]
- why: A shaft output has no flange bolts.
  design: {model: X, impact: {torque_nm: 640}}
  cautions: [HPG-32A-21-F0NEK]
  not_applicable: [HPG-32A-21-J6NEK, HPG-32A-21-J2NEK]

bolts.mounting_flange:
- why: G 121-1 prints 428 N·m.
  design: {model: HPG-20A-33, impact: {torque_nm: X}}
  passed: [428]
  cautions: [428.01, -428.01]
  limit: 428
- why: G 121-1 prints 2,030 N·m, just below this gearhead's momentary 2,033 N·m.
  design: {model: CSG-45-120-GH, impact: {torque_nm: X}}
  passed: [2030]
  cautions: [2030.1]
- why: G 121-1 prints 1,060 N·m for HPF-32, and 868 N·m for the other gears of size 32.
  design: {model: HPF-32A-11, impact: {torque_nm: X}}
  passed: [1060]
  cautions: [1060.1]
