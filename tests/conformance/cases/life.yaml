life.gear:
- why: G 034-1 rates 29 N·m; 20000 · (29/58)^(10/3) · 3000/330 = 18,038.65 h.
  design: {model: HPG-20A-33, cycle: [[-58, 1, -10]], required_life_h: X}
  passed: [18038.6]
  violations: [18038.7]
  unchecked: [null]
  limit: X
  actual: 18038.65
  missing: required_life_h
- why: G 016-1 rates 39 N·m; 20000 · (39/58)^(10/3) · 3000/330 = 48,427.57 h.
  design: {model: HPGP-20A-33, cycle: [[58, 1, 10]], required_life_h: X}
  passed: [48427.5]
  violations: [48427.6]
- why: G 026-1 rates 23 N·m; 20000 · (23/46)^(10/3) · 3000/400 = 14,881.88 h.
  design: {model: HPG-20R-04, cycle: [[46, 1, 100]], required_life_h: X}
  passed: [14881.8]
  violations: [14881.9]
- why: Size 50 is rated at 2,000 r/min (G 034-1); 20000 · (260/400)^(10/3) · 2000/1050 = 9,062.51 h.
  design: {model: HPG-50A-21, cycle: [[400, 1, 50]], required_life_h: X}
  passed: [9062.5]
  violations: [9062.6]
- why: RA3 goes by 1,500 r/min (G page 069); 20000 · (98/150)^(10/3) · 1500/1050 = 6,913.77 h.
  design: {model: HPG-32A-21-RA3, cycle: [[150, 1, 50]], required_life_h: X}
  passed: [6913.7]
  violations: [6913.8]
- why: RA5 goes by 1,300 r/min (G 070-1); 20000 · (260/400)^(10/3) · 1300/1050 = 5,890.63 h.
  design: {model: HPG-50A-21-RA5, cycle: [[400, 1, 50]], required_life_h: X}
  passed: [5890.6]
  violations: [5890.7]
- why: G 082-1 rates 44 N·m; 20000 · (44/88)^(10/3) · 3000/1100 = 5,411.59 h.
  design: {model: HPF-32A-11, cycle: [[88, 1, 100]], required_life_h: X}
  passed: [5411.5]
  violations: [5411.6]
- why: G 058-1 rates 40 N·m; 7000 · (40/20)³ · 2000/500 = 224,000 h, the rest included.
  design: {model: CSF-20-100-GH, cycle: [[20, 1, 10], [0, 1, 0]], required_life_h: X}
  passed: [224000]
  violations: [224000.1]
- why: C 1 to 4 rate 87 N·m; 10000 · (87/87)³ · 2000/1000 = 20,000 h.
  design: {model: CSG-25-100-2UH, cycle: [[87, 1, 10]], required_life_h: X}
  passed: [20000]
  violations: [20000.1]
- why: With the circular spline as output, 7000 · (67/67)³ · 2000/1010 = 13,861.39 h.
  design: {model: CSF-25-100-2A, output_member: circular_spline, cycle: [[67, 1, 10]], required_life_h: X}
  passed: [13861.3]
  violations: [13861.4]
- why: Motion under no load has unlimited life, whatever is held at rest.
  design: {model: X, cycle: [[0, 1, 10], [50, 1, 0]], required_life_h: 1000000}
  passed: [HPG-20A-33, CSF-25-100-2A]
- why: A cycle that never moves has no life.
  design: {model: X, cycle: [[50, 1, 0]], required_life_h: 1000}
  unchecked: [HPG-20A-33, CSF-25-100-2A]
- why: >-
    At the cycle's 5 r/min it lasts 224,000 h, as above. Swings of 180° average X r/min; beyond
    1.25 · 5 they count, and at 6.26 the life is 224000 · 5/6.26 = 178,914 h.
  design:
    {model: CSF-20-100-GH, cycle: [[20, 1, 10], [0, 1, 0]], required_life_h: 200000,
     oscillation: {swing_deg: 180, cycles_per_min: X}}
  passed: [6.25]
  violations: [6.26]

life.rated:
- why: CSF lasts 7,000 h (E 012-1) at its rated 67 N·m and 2,000 r/min. A required life makes it a caution.
  design: {model: CSF-25-100-2A, cycle: [[X, 1, 20]], required_life_h: 100}
  passed: [67]
  cautions: [67.001]
  limit: 7000
  actual: 7000
- why: CSG lasts 10,000 h (G 044-1) at its rated 52 N·m and 2,000 r/min, and E page 14 demands that life.
  design: {model: CSG-20-100-GH, cycle: [[52, 1, X]]}
  passed: [20]
  violations: [20.001]
  unchecked: [0]
  limit: 10000
- why: G 034-1 rates 29 N·m at 3,000 r/min, which is 90.909 r/min at the output, for 20,000 h.
  design: {model: HPG-20A-33, cycle: [[29, 1, X]]}
  passed: [90.909]
  cautions: [90.91]
  limit: 20000
- why: Up to the rated torque, only a speed above the rating shortens the life, and the advice says so.
  design: {model: HPG-20A-33, cycle: [[X, 1, 110]]}
  cautions: [29]
  says: [only cause]
- why: Above the rated torque, a lower speed is not enough.
  design: {model: HPG-20A-33, cycle: [[X, 1, 110]]}
  cautions: [29.1]
  never_says: [only cause]
- why: On a planetary gear a required life takes its place.
  design: {model: HPG-20A-33, cycle: [[59, 1, 90]], required_life_h: X}
  not_applicable: [100]
- why: Motion under no load has unlimited life.
  design: {model: X, cycle: [[0, 1, 10]]}
  passed: [CSF-25-100-2UH, HPG-20A-33]
