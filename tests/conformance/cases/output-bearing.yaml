# HPG-20 (G 114-1): dp 0.064 m, R 0.0115 m, C 10,600 N, C0 17,300 N, Mc 183 N·m.
# With Lr 0.0205 m, Lr + R is dp / 2, so a radial force counts twice in Pc and P0.
output_bearing.moment:
- why: G 114-1 prints 183 N·m; X · (0.0885 + 0.0115) + 1000 · 0.033 = 183 at X = 1500.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 1000, radial_arm_m: 0.0885, axial_arm_m: 0.033}}
  passed: [1500]
  violations: [1500.01]
  limit: 183
  actual: 183
- why: G 115-1 prints 145 N·m for the GH of that size. A force at rest counts, and so does a negative one.
  design:
    model: CSF-20-100-GH
    cycle: [[1, 1, 10], [0, 1, 0, {radial_n: X}]]
    output_load: {radial_n: 100, axial_n: 0, radial_arm_m: 0.0885}
  passed: [1450, -1450]
  violations: [1450.01, -1450.01]
  limit: 145
- why: G 116-1 joins the greatest of each force, whatever their segments; 1000 · 0.1 + X · 0.1 = 410 (G 115-2).
  design:
    model: HPF-25A-11
    cycle: [[1, 1, 10, {radial_n: 1000}], [1, 1, 10, {axial_n: X}]]
    output_load: {radial_n: 0, axial_n: 0, radial_arm_m: 0.0847, axial_arm_m: 0.1}
  passed: [3100]
  violations: [3100.1, -3100.1]
  limit: 410
- why: C 30 prints 156 N·m and R 0.0115 m. A cycle that never moves is checked.
  design: {model: CSG-25-100-2UH, cycle: [[1, 1, 0]], output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0885}}
  passed: [1560]
  violations: [1560.01]
- why: An absent force is not zero. A component set has no output bearing.
  design: {model: X}
  unchecked: [HPG-20A-33, CSF-20-100-GH, CSF-25-100-2UH]
  absent: [CSF-25-100-2A, RNYM-1320]
  missing: output_load.axial_n
- why: A force needs its arm.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0}}
  passed: [0]
  refused: [1]
  field: output_load.radial_arm_m
- why: So does a force in a segment.
  design: {model: HPG-20A-33, cycle: [[1, 1, 10, {axial_n: X}]]}
  refused: [1, -1]
  field: output_load.axial_arm_m
- why: G 114-1 prints 183 N·m. A moment at the flange's face adds to 1000 N · 0.0115 m.
  design: {model: HPG-20A-33, output_load: {radial_n: 1000, moment_nm: X}}
  passed: [171.5, -171.5]
  violations: [171.51, -171.51]
  field: output_load.moment_nm
- why: A segment's own moment counts.
  design: {model: HPG-20A-33, cycle: [[1, 1, 10], [1, 1, 0, {moment_nm: X}]], output_load: {moment_nm: 5}}
  passed: [183]
  violations: [-183.01]
  field: duty_cycle.segments[1].moment_nm
- why: So does a trace's.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1, 2], torque_nm: [1, 2, 3], speed_rpm: [5, 5, 5], moment_nm: [1, X, 1]}}
  passed: [183]
  violations: [-183.01]
  field: duty_cycle.trace.moment_nm[1]
- why: A trace's force acts at the section's arm; 183 / (0.0885 + 0.0115) = 1,830 N.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1, 2], torque_nm: [1, 2, 3], speed_rpm: [5, 5, 5], radial_n: [1, X, 1]}}
    output_load: {radial_arm_m: 0.0885}
  passed: [1830]
  violations: [-1830.1]
- why: It needs that arm.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1], torque_nm: [1, 2], speed_rpm: [5, 5], radial_n: [0, X]}}
  passed: [0]
  refused: [1]
  field: output_load.radial_arm_m
- why: The moment takes the place of the arms.
  design: {model: HPG-20A-33, output_load: {radial_n: 10, moment_nm: 5, radial_arm_m: X}}
  passed: [null]
  refused: [0, 0.1]
  field: output_load.radial_arm_m
- why: A segment with a force needs a moment, once others have one.
  design: {model: HPG-20A-33, cycle: [[1, 1, 10, {moment_nm: 5}], [1, 1, 0, {radial_n: X}]]}
  passed: [0]
  refused: [100]
  field: duty_cycle.segments[1].moment_nm

output_bearing.static_safety:
- why: G 117-2 asks 1.5; 17300 / (2·X) = 1.5 at X = 5,766.67.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0205}}
  passed: [5766.66666667]
  violations: [5766.7]
  limit: 1.5
  actual: 1.5
- why: Smooth running asks 1.5 as well; 17300 / (0.44·X) = 1.5 at X = 26,212.12.
  design: {model: HPG-20A-33, output_load: {radial_n: 0, axial_n: X, axial_arm_m: 0, operation: smooth}}
  passed: [26212.1]
  violations: [26212.2]
  limit: 1.5
- why: Shock asks 2; 17300 / (2·X) = 2 at X = 4,325.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0205, operation: shock}}
  passed: [4325]
  violations: [4325.01]
  limit: 2
- why: High precision asks 3; 17300 / (2·X) = 3 at X = 2,883.33.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0205, high_precision: true}}
  passed: [2883.33333333]
  violations: [2883.4]
  limit: 3
- why: High precision with shock still asks 3.
  design:
    model: HPG-20A-33
    output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0205, high_precision: true, operation: shock}
  passed: [2883.3]
  violations: [2883.4]
  limit: 3
- why: C 30 prints C0 15,100 N and dp 0.062 m; 15100 / (2000 + 1.44·X) = 1.5 at X = 5,601.85.
  design: {model: CSF-25-100-2UH, output_load: {radial_n: 1000, axial_n: X, radial_arm_m: 0.0195, axial_arm_m: 0.031}}
  passed: [5601.8]
  violations: [5601.9]
- why: No force is an unlimited safety factor.
  design: {model: X, output_load: {radial_n: 0, axial_n: 0}}
  passed: [HPG-20A-33]
  absent: [CSF-25-100-2A]

output_bearing.life:
- why: Pc = 2000 + 500 + 0.45·500 = 2,725 N; G 117-1 gives 10⁶/600 · (10600 / (1.5·2725))^(10/3) = 39,933.96 h.
  design: &running
    model: HPG-20A-33
    cycle: [[1, 1, 10]]
    output_load: &forces {radial_n: 1000, axial_n: 500, radial_arm_m: 0.0205, axial_arm_m: 0.032}
    required_life_h: X
  passed: [39933.9633426]
  violations: [39934]
  unchecked: [null]
  limit: X
  actual: 39933.96
  missing: required_life_h
- why: Smooth running has fw 1.2 (table 117-1), and so 84,018.67 h.
  design: {<<: *running, output_load: {<<: *forces, operation: smooth}}
  passed: [84018.6]
  violations: [84018.7]
- why: Shock has fw 3, and so 3,961.95 h.
  design: {<<: *running, output_load: {<<: *forces, operation: shock}}
  passed: [3961.9]
  violations: [3962]
- why: A stated fw of 1.3 gives 64,343.12 h.
  design: {<<: *running, output_load: {<<: *forces, load_factor: 1.3}}
  passed: [64343.1]
  violations: [64343.2]
- why: A pure axial force has Y 0.67 (G 116-2); Pc = 2,010 N gives 110,131.3 h.
  design: {<<: *running, output_load: {radial_n: 0, axial_n: 3000, axial_arm_m: 0}}
  passed: [110131]
  violations: [110132]
- why: At a ratio of 1.501, X and Y are 0.67; Pc = 0.67 · 2501 = 1,675.67 N gives 201,961.7 h.
  design: {<<: *running, output_load: {radial_n: 500, axial_n: 1501, radial_arm_m: 0.0205, axial_arm_m: 0}}
  passed: [201961]
  violations: [201962]
- why: G 116-3 to 116-5 give Fr 1,364.22 N, Fa 467.62 N and 10 r/min; Pc = 3,406.49 N gives 18,976.06 h.
  design:
    <<: *running
    cycle: [[1, 1, 10, {radial_n: -2000, axial_n: 0}], [1, 2, -20], [0, 2, 0, {radial_n: 5000}]]
  passed: [18976]
  violations: [18976.1]
- why: C 30 prints C 9,600 N; 10⁶/600 · (9600 / (1.5·2000))^(10/3) = 80,478.9 h.
  design: {<<: *running, model: CSF-25-100-2UH, output_load: {radial_n: 1000, axial_n: 0, radial_arm_m: 0.0195}}
  passed: [80478]
  violations: [80479]
- why: G 115-1 prints C 20,500 N; 10⁶/600 · (20500 / (1.5·4000))^(10/3) = 100,120.8 h.
  design: {<<: *running, model: CSG-32-100-GH, output_load: {radial_n: 2000, axial_n: 0, radial_arm_m: 0.0285}}
  passed: [100120]
  violations: [100121]
- why: Motion under no force has unlimited life.
  design: {<<: *running, output_load: {radial_n: 0, axial_n: 0}}
  passed: [1000000]
- why: A cycle that never moves has no life.
  design: {<<: *running, cycle: [[1, 1, 0]]}
  unchecked: [1000]
- why: A swing without its rate cannot replace this life.
  design: {<<: *running, oscillation: {swing_deg: 90}}
  passed: [39933.9]
  violations: [39934]
- why: With a swing, the oscillating life replaces this one.
  design: &swinging {<<: *running, oscillation: {swing_deg: 90, cycles_per_min: 10}}
  unchecked: [50000]
  covered_by: output_bearing.oscillating_life
- why: >-
    The samples last 0.5, 1 and 0.5 s, so the mean moment is 100 · 0.5^0.3 = 81.2252 N·m. Then
    Pc = 2·81.2252/0.064 = 2,538.29 N, and 10⁶/600 · (10600 / (1.5·2538.29))^(10/3) = 50,593 h.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1, 2], torque_nm: [1, 2, 3], speed_rpm: [10, 10, 10], moment_nm: [0, -100, 0]}}
    required_life_h: X
  passed: [50550]
  violations: [50650]
  actual: 50593

output_bearing.oscillating_life:
- why: G 117-3 takes half the swing; 10⁶/600 · 90/45 · (10600 / (1.5·2725))^(10/3) = 79,867.93 h.
  design: *swinging
  passed: [79867.9266852]
  violations: [79868]
  unchecked: [null]
  actual: 79867.93
  missing: required_life_h
- why: With shock, 10⁶/1200 · 90/15 · (10600 / (3·2725))^(10/3) = 11,885.85 h.
  design:
    {<<: *running, oscillation: {swing_deg: 30, cycles_per_min: 20}, output_load: {<<: *forces, operation: shock}}
  passed: [11885.8]
  violations: [11885.9]
- why: Without a swing there is nothing to work it out from.
  design: *running
  unchecked: [1000]
  covered_by: output_bearing.life

output_bearing.radial_load:
- why: G 114-2 prints 1,729 N, in the row that its slipped label gives to size 32.
  design: {required_life_h: 1000000000, model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0}}
  passed: [1729]
  cautions: [1729.1]
  unchecked: [null]
  limit: 1729
  actual: X
  field: output_load.radial_n
  missing: output_load.radial_n
- why: G 114-3 prints 560 N.
  design: {required_life_h: 1000000000, model: HPG-14R-09, output_load: {radial_n: X, radial_arm_m: 0}}
  passed: [560]
  cautions: [560.1]
- why: G 115-1 prints 5,962 N. The greatest force of any segment counts.
  design:
    required_life_h: 1000000000
    model: CSF-45-120-GH
    cycle: [[1, 9, 10], [1, 1, 10, {radial_n: X}]]
    output_load: {radial_n: 10, axial_n: 0, radial_arm_m: 0}
  passed: [5962]
  cautions: [5962.1, -5962.1]
  field: duty_cycle.segments[1].radial_n
- why: >-
    2,000 N is over the 1,729 N, but the life is checked: 10⁶/600 · (10600 / (1.5·2718.75))^(10/3) is
    40,241 h. Without a required life, the rated 20,000 h stand.
  design: {model: HPG-20A-33, cycle: [[1, 1, 10]], output_load: {radial_n: 2000, radial_arm_m: 0}, required_life_h: X}
  not_applicable: [40200, null]
  cautions: [40300]

output_bearing.axial_load:
- why: G 114-2 prints 9,030 N in its last row, which is size 50's.
  design: {required_life_h: 1000000000, model: HPGP-50A-15, output_load: {radial_n: 0, axial_n: X, axial_arm_m: 0}}
  passed: [9030]
  cautions: [9030.1]
  unchecked: [null]
  limit: 9030
  field: output_load.axial_n
  missing: output_load.axial_n
- why: G 115-2 prints 1,990 N.
  design: {required_life_h: 1000000000, model: HPF-25A-11, output_load: {axial_n: X, axial_arm_m: 0}}
  passed: [1990]
  cautions: [1990.1]

output_bearing.fretting:
- why: The jitter of a servo that only holds is no swing. duty.no_motion reports it.
  design: {model: CSF-20-100-GH, log: {corners: [[0, 30, 0], [5, 30, 0]], noise: [1, X]}}
  unchecked: [0.1]
  cautions: [1]
  covered_by: output_bearing.life
- why: The note to G 117-3 warns of 5° or less, and means the whole swing.
  design: {model: HPG-20A-33, oscillation: {swing_deg: X, cycles_per_min: 10}}
  passed: [5.001]
  cautions: [5, 0.1]
  limit: 5
  actual: X
  field: oscillation.swing_deg
- why: E page 033 has the same note. A component set has no output bearing.
  design: {model: X, oscillation: {swing_deg: 5, cycles_per_min: 10}}
  cautions: [CSF-25-100-2UH, CSG-20-100-GH]
  absent: [CSF-25-100-2A]
- why: A mechanism's moves give the swing.
  design:
    model: HPG-20A-33
    orientation: output_up
    mechanism: {bodies: [{mass_kg: 1, radius_m: 0, offset_m: 0, inertia_kgm2: 1}]}
    duty_cycle: {moves: [{to_deg: X, duration_s: 1}, {to_deg: 0, duration_s: 1}]}
  passed: [5.01, -5.01]
  cautions: [5, -5]
- why: So do signed segments; 0.5 s at X r/min is 3·X degrees.
  design: {model: HPG-20A-33, cycle: [[9, 0.5, X], [9, 0.5, -1.6]]}
  cautions: [1.6]
  passed: [1.7]
- why: And a log, whose triangle of speed sweeps 6 · X · 0.25 degrees.
  design: {model: HPG-20A-33, log: {corners: [[0, 9, 0], [0.25, 9, X], [0.5, 9, 0], [0.75, 9, -3.3], [1, 9, 0]]}}
  cautions: [3.3]
  passed: [3.4]

output_bearing.load_factor:
- why: Table 117-1 starts at 1.2 for normal running.
  design: {model: HPG-20A-33, output_load: {<<: *forces, operation: normal, load_factor: X}}
  passed: [1.2, 1.5, 4]
  cautions: [1.199]
  field: output_load.load_factor
- why: It starts at 1.5 with shock.
  design: {model: HPG-20A-33, output_load: {<<: *forces, operation: shock, load_factor: X}}
  passed: [1.5]
  cautions: [1.499]
- why: It matters only under a force.
  design: {model: HPG-20A-33, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0, operation: shock, load_factor: 1}}
  passed: [0]
  cautions: [1]
- why: It starts at 1 for smooth running, and nothing is lower.
  design: {model: HPG-20A-33, output_load: {<<: *forces, operation: smooth, load_factor: X}}
  passed: [1]
  refused: [0.999, 0, -1.5]
  field: output_load.load_factor
- why: Normal running is assumed, for which G 117-1 prints 1.2 as the least.
  design: {model: HPG-20A-33, output_load: {moment_nm: 10, load_factor: X}}
  passed: [1.2]
  cautions: [1, 1.199]
  limit: 1.2

output_bearing.external_load:
- why: A component set needs the user's own bearings for any force (E page 025).
  design: {model: CSF-25-100-2A, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0}}
  passed: [0]
  cautions: [0.001]
- why: An axial force in one segment is such a force.
  design:
    model: CSG-25-100-2A
    cycle: [[1, 1, 10], [0, 1, 0, {axial_n: X}]]
    output_load: {radial_n: 0, axial_n: 0, axial_arm_m: 0}
  passed: [0]
  cautions: [1, -1]
- why: One force is enough for the caution. A housed unit has its own bearing.
  design: {model: X, output_load: {axial_n: 100, axial_arm_m: 0}}
  cautions: [CSF-25-100-2A]
  absent: [CSF-25-100-2UH, HPG-20A-33]
- why: A moment alone is a load too.
  design: {model: CSF-25-100-2A, output_load: {moment_nm: X}}
  passed: [0]
  cautions: [1, -1]

output_bearing.cycle_life:
- why: Turning, it lasts 39,933.96 h, and swinging 79,867.93 h, as worked out above.
  design: *swinging
  passed: [39933.9]
  violations: [39934, 79867]
- why: It is a violation once the cycle's 10 r/min exceed the swings' X/2 r/min by more than 25 %.
  design: {<<: *running, required_life_h: 45000, oscillation: {swing_deg: 90, cycles_per_min: X}}
  cautions: [16]
  violations: [15.99]
- why: Without a swing, output_bearing.life has the say.
  design: *running
  unchecked: [50000]
  covered_by: output_bearing.life

output_bearing.force_missing:
- why: An absent force is not zero, least of all where its arm is given.
  design: {model: CSG-25-100-2UH, output_load: {radial_n: X, axial_n: 0, radial_arm_m: 0.0885}}
  passed: [0]
  cautions: [null]
  field: output_load

output_bearing.rated_life:
- why: The bearing lasts 39,933.96 h at 10 r/min, as above, and so the gear's 20,000 h at 19.967.
  design: {<<: *running, cycle: [[1, 1, X]], required_life_h: null}
  passed: [19.966]
  cautions: [19.968]
  limit: 20000
- why: Swings of 90° average half their rate, and then set the life.
  design: {<<: *running, cycle: [[1, 1, 19]], required_life_h: null, oscillation: {swing_deg: 90, cycles_per_min: X}}
  passed: [39.93]
  cautions: [39.94]
- why: Where the cycle turns much further than the swings, its own life counts.
  design: {<<: *running, cycle: [[1, 1, X]], required_life_h: null, oscillation: {swing_deg: 90, cycles_per_min: 1}}
  passed: [19.966]
  cautions: [19.968]
- why: A required life takes its place.
  design: {<<: *running, cycle: [[1, 1, 100]]}
  not_applicable: [100]
