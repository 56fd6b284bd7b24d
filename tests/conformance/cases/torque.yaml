torque.peak:
- why: G 034-1 prints 100 N·m. The sign makes no difference, and rounding of 1e-9 is allowed.
  design: {model: HPG-20A-33, cycle: [[10, 1, 10], [X, 1, -10]]}
  passed: [100, -100, 100.00000001]
  violations: [100.000001, -100.01, 1000000]
  limit: 100
  actual: X
  field: duty_cycle.segments[1].torque_nm
- why: G 034-1 prints 100 N·m. The gear bears the load's weight, although the cycle leaves it out.
  design: {model: HPG-20A-33, cycle: [[10, 1, 10]], duty_cycle: {holding_torque_nm: X}}
  passed: [100, 0, null]
  violations: [100.01, 500]
- why: G 058-1 prints 823 N·m. A load held at rest counts.
  design: {model: CSF-45-120-GH, cycle: [[10, 1, 10], [20, 1, 10], [X, 0.001, 0]]}
  passed: [823]
  violations: [823.01, -823.01]
  limit: 823
  field: duty_cycle.segments[2].torque_nm
- why: C 1 to 4 print 204 N·m. The peak is checked in a cycle that never moves.
  design: {model: CSG-25-100-2A, cycle: [[X, 1, 0]]}
  passed: [204]
  violations: [204.01]
- why: G 016-1 prints 133 N·m. One sample counts, even one of no duration.
  design:
    model: HPGP-20A-05
    duty_cycle: {trace: {time_s: [0, 1, 1, 1, 2], torque_nm: [1, 2, X, 3, 4], speed_rpm: [9, 9, 9, 9, 9]}}
  passed: [133]
  violations: [133.01, -133.01]
  limit: 133
- why: G 070-1 prints 150 N·m with the RA3 stage, against 400 N·m with RA5.
  design: {model: X, cycle: [[150.01, 1, 10]]}
  passed: [HPG-50A-05-RA5]
  violations: [HPG-50A-05-RA3]
- why: G 034-1, its shifted cells put back, gives 1,900 N·m; the rows above it have 2,200.
  design: {model: HPG-65A-40, cycle: [[X, 1, 10]]}
  passed: [1900]
  violations: [1900.1]
- why: One sample over the 100 N·m of G 034-1 fails, and the finding gives the next highest.
  design: {model: HPG-20A-33, log: {corners: [[0, 40, 10], [0.5, 40, 10], [0.505, X, 10], [0.51, 40, 10], [1, 55, 10]]}}
  passed: [100]
  violations: [101, -400]
  says: [one sample, next highest is 55 N·m]
- why: A broad peak is no spike.
  design: {model: HPG-20A-33, log: {corners: [[0, 40, 10], [0.5, X, 10], [1, 55, 10]]}}
  violations: [101]
  never_says: [one sample]

torque.average:
- why: G 034-1 prints 60 N·m. ((10·X^(10/3) + 40·30^(10/3)) / 50)^0.3 = 60 at X = 94.8567.
  design: {model: HPG-20A-33, cycle: [[X, 1, 10], [-30, 2, -20], [99, 5, 0]]}
  passed: [94.856]
  cautions: [94.857, -94.857]
  limit: 60
  actual: 60
- why: C 1 to 4 print 108 N·m. ((10·X³ + 40·90³) / 50)^(1/3) = 108 at X = 150.1119.
  design: {model: CSF-25-100-2A, cycle: [[X, 1, 10], [-90, 2, -20], [0, 5, 0]]}
  passed: [150.111]
  violations: [150.113, -150.113]
  limit: 108
  actual: 108
- why: G 082-1 prints 48 N·m. A rest does not lower the average.
  design: {model: HPF-25A-11, cycle: [[X, 1, 10], [0, 100, 0]]}
  passed: [48]
  cautions: [48.01]
- why: G 050-1 prints 64 N·m.
  design: {model: CSG-20-100-GH, cycle: [[X, 0.3, 7], [X, 0.7, 13]]}
  passed: [64]
  violations: [64.01]
- why: A cycle that never moves has no average.
  design: {model: X, cycle: [[90, 1, 0]]}
  unchecked: [HPG-20A-33, CSF-25-100-2A]

torque.momentary:
- why: G 082-1 prints 170 N·m.
  design: {model: HPF-25A-11, impact: {torque_nm: X}}
  passed: [170, -170]
  violations: [170.01, -170.01]
  limit: 170
  actual: X
  field: impact.torque_nm
- why: G 050-1 prints 812 N·m for the gearhead, and C 1 to 4 print 892 N·m for the set.
  design: {model: X, impact: {torque_nm: 812.01}}
  passed: [CSG-32-120-2A]
  violations: [CSG-32-120-GH]
- why: The housed unit takes the lower of its two sources, 58 against 70 N·m.
  design: {model: CSG-14-100-2UH, impact: {torque_nm: X}}
  passed: [58]
  violations: [58.01]
- why: An absent impact is not an impact of zero.
  design: {model: X}
  unchecked: [HPG-20A-33, CSF-45-120-GH]
  missing: impact.torque_nm
- why: G 034-1 prints 217 N·m, which the cycle itself must not exceed either.
  design: {model: HPG-20A-33, cycle: [[X, 1, 10]]}
  unchecked: [217]
  violations: [217.01, -217.01]
  field: duty_cycle.segments[0].torque_nm
- why: A mild impact does not hide that.
  design: {model: HPG-20A-33, cycle: [[X, 1, 10]], impact: {torque_nm: 50}}
  passed: [217]
  violations: [217.01]

torque.ratcheting:
- why: G 058-2 prints 2,800 N·m. The torque must stay below it.
  design: {model: CSF-45-120-GH, impact: {torque_nm: X}}
  passed: [2799.9]
  violations: [2800, -2800]
  limit: 2800
  field: impact.torque_nm
- why: C 1 to 4 give 500 N·m. The cycle's peak counts where it is above the impact.
  design: {model: CSF-25-100-2UH, cycle: [[X, 1, 10]], impact: {torque_nm: 200}}
  passed: [499.9]
  violations: [500]
  field: duty_cycle.segments[0].torque_nm
- why: Planetary gears have no flexspline.
  design: {model: X, impact: {torque_nm: 9000}}
  absent: [HPG-20A-33, HPF-25A-11]
- why: None is held for CSD. Within the momentary 76 N·m of SE 1.3.3, that rating stands in its place.
  design: {model: CSD-20-100-2A, impact: {torque_nm: X}}
  unchecked: [76]
  covered_by: torque.momentary
- why: Beyond it, the figure is simply lacking.
  design: {model: CSD-20-100-2A, impact: {torque_nm: X}}
  unchecked: [76.1]

torque.buckling:
- why: G 050-3 prints 800 N·m. The torque must stay below it.
  design: {model: CSG-20-100-GH, impact: {torque_nm: X}}
  passed: [799.9]
  violations: [800, -800]
  limit: 800
- why: C 1 to 4 give 1,000 N·m, which a load at rest can reach without any impact.
  design: {model: CSF-25-100-2A, cycle: [[X, 1, 0]]}
  passed: [999.9]
  violations: [1000]
- why: Planetary gears have no flexspline.
  design: {model: X, impact: {torque_nm: 9000}}
  absent: [HPGP-20A-33]
- why: None is held for CSD. Within the momentary 76 N·m of SE 1.3.3, that rating stands in its place.
  design: {model: CSD-20-100-2A, impact: {torque_nm: X}}
  unchecked: [76]
  covered_by: torque.momentary
- why: Beyond it, the figure is simply lacking.
  design: {model: CSD-20-100-2A, impact: {torque_nm: X}}
  unchecked: [76.1]

torque.motor_peak:
- why: >-
    G 058-1 and 059-1 print 147 N·m and 0.16 N·m. At 0.6, a current limit of 1.47 N·m drives
    (1.47 − 0.16) · 60 = 78.6 N·m, so above that the advice must not be that limit alone.
  design: &limited {model: CSF-20-100-GH, cycle: [[X, 1, 10]], motor: {peak_torque_nm: 2}}
  cautions: [78.7]
  says: [too little]
- why: Below it, the limit is the cure.
  design: *limited
  cautions: [78.5]
  never_says: [too little]
- why: G 034-1 prints a momentary 217 N·m; 217 / 5 = 43.4.
  design: {model: HPG-20A-05, motor: {peak_torque_nm: X}}
  passed: [43.4]
  cautions: [43.41]
  unchecked: [null]
  limit: 217
  actual: 217
  field: motor.peak_torque_nm
  missing: motor.peak_torque_nm
- why: C 1 to 4 print 284 N·m; 284 / 100 = 2.84.
  design: {model: CSF-25-100-2A, motor: {peak_torque_nm: X}}
  passed: [2.84]
  cautions: [2.841]
- why: With the circular spline as output, 284 / 101 = 2.81188.
  design: {model: CSF-25-100-2A, output_member: circular_spline, motor: {peak_torque_nm: X}}
  passed: [2.8118]
  cautions: [2.8119]
