mounting.input_seal:
- why: G page 124 asks for the contact seal with the motor below and no rest.
  design: {model: X, orientation: output_up, cycle: [[1, 1, 10]]}
  passed: [HPG-20A-33-J6GCJ-D, HPGP-20A-33-J6GCJ-D]
  cautions: [HPG-20A-33, HPGP-20A-33, HPG-20R-04, HPG-20A-33-J6GCJD]
  absent: [CSF-20-100-GH, HPF-25A-11, HPG-20A-33-U1]
- why: It asks for it with frequent starts too.
  design: {model: HPG-20A-33, orientation: output_up, frequent_starts: X}
  passed: [false]
  cautions: [true]
  unchecked: [null]
  missing: frequent_starts
- why: Any other position needs none.
  design: {model: HPG-20A-33, orientation: X, frequent_starts: true, cycle: [[1, 1, 10]]}
  passed: [horizontal, output_down]
  cautions: [output_up]
  unchecked: [null]
  missing: orientation
- why: Ours. A rest of under 5 % of the time does not count.
  design: {model: HPG-20A-33, orientation: output_up, frequent_starts: false, cycle: [[10, 95, 10], [0, X, 0]]}
  cautions: [4.99]
  not_applicable: [5]

order.flange:
- why: The note under G's dimensions of size 65 excludes flange CB for the ratios 40 and 50.
  design: {model: X}
  passed: [HPG-65A-25-F0CBG]
  violations: [HPG-65A-40-F0CBG, HPG-65A-50-J2CBG]
  not_applicable: [HPG-65A-40]
