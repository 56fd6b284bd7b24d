speed.input_max:
- why: Ours. G 034-1 rates 6,000 r/min. Swings of 180° average X r/min, and 6,000/33 is 181.8.
  design: {model: HPG-20A-33, oscillation: {swing_deg: 180, cycles_per_min: X}}
  passed: [181.8]
  violations: [181.9]
  limit: 6000
  field: oscillation
- why: G 058-1 prints 6,500 r/min, and the gear turns at the impact's speed too.
  design: {model: CSF-20-100-GH, impact: {torque_nm: 100, speed_rpm: X}}
  passed: [65]
  violations: [65.01]
  field: impact.speed_rpm
- why: G 034-1 prints 6,000 r/min; 6000 / 5 = 1200.
  design: {model: HPG-20A-05, cycle: [[1, 1, 10], [1, 0.01, X]]}
  passed: [1200, -1200]
  violations: [1200.01, -1200.01]
  limit: 6000
  actual: 6000
  field: duty_cycle.segments[1].speed_rpm
- why: G 034-1 prints 3,600 r/min for ratio 3. The stated top speed counts.
  design: {model: HPG-32A-03, duty_cycle: {max_speed_rpm: X}}
  passed: [1200]
  violations: [1200.01]
  limit: 3600
  field: duty_cycle.max_speed_rpm
- why: C 1 to 4 print 4,000 r/min on grease, the default; 4000 / 100 = 40.
  design: {model: CSF-40-100-2A, cycle: [[1, 1, X]]}
  passed: [40]
  violations: [40.001, 56]
  limit: 4000
- why: C 1 to 4 print 5,600 r/min on oil.
  design: {model: CSF-40-100-2A, lubricant: ISO VG68, cycle: [[1, 1, X]]}
  passed: [56]
  violations: [56.001]
  limit: 5600
- why: The circular spline turns at 1 / (R + 1) (E page 010); 4000 / 101 = 39.60396.
  design: {model: CSF-40-100-2A, output_member: circular_spline, cycle: [[1, 1, X]]}
  passed: [39.6039]
  violations: [39.604, 40]
  limit: 4000
- why: G 058-1 prints 3,800 r/min, and no higher figure for oil.
  design: {model: CSF-45-100-GH, lubricant: ISO VG68, cycle: [[1, 1, X]]}
  passed: [38]
  violations: [38.001]
- why: The top speed cannot be below a segment's.
  design: {model: HPG-20A-05, cycle: [[1, 1, -1300]], duty_cycle: {max_speed_rpm: X}}
  refused: [0, 1200]
  field: duty_cycle.max_speed_rpm
- why: 3,000 r/min at the output of a ratio of 100 is likely the motor's speed.
  design: {model: CSF-20-100-GH, cycle: [[1, 1, X]]}
  violations: [3000, 650]
  says: [may be the motor's, motor_side_ratio]
- why: A speed that is merely too high is not.
  design: {model: CSF-20-100-GH, cycle: [[1, 1, X]]}
  violations: [66, 649]
  never_says: [motor]

speed.input_average:
- why: G 034-1 prints 3,000 r/min; (2·X + 1·400) / 4 · 5 = 3000 at X = 1000.
  design: {model: HPG-20A-05, cycle: [[1, 2, X], [1, 1, -400], [0, 1, 0]]}
  passed: [1000, -1000]
  cautions: [1000.01]
  limit: 3000
  actual: 3000
- why: G 070-1 prints 1,500 r/min for RA3.
  design: {model: HPG-50A-05-RA3, cycle: [[1, 1, X]]}
  passed: [300]
  cautions: [300.01]
- why: G 070-1 prints 1,300 r/min for RA5.
  design: {model: HPG-50A-05-RA5, cycle: [[1, 1, X]]}
  passed: [260]
  cautions: [260.01]
- why: C 1 to 4 print 3,000 r/min on grease.
  design: {model: CSF-40-100-2A, cycle: [[1, 1, X]]}
  passed: [30]
  violations: [30.001]
  limit: 3000
- why: C 1 to 4 print 3,600 r/min on oil.
  design: {model: CSF-40-100-2A, lubricant: ISO VG68, cycle: [[1, 1, X]]}
  passed: [36]
  violations: [36.001]
  limit: 3600
- why: With the circular spline as output, 3000 / 101 = 29.70297.
  design: {model: CSF-40-100-2UH, output_member: circular_spline, cycle: [[1, 1, X]]}
  passed: [29.7029]
  violations: [29.703]
- why: G 050-1 prints 1,900 r/min. The samples last 0.5, 2 and 1.5 s; (2·X + 1.5·24) / 4 = 19 at X = 20.
  design:
    model: CSG-65-100-GH
    duty_cycle: {trace: {time_s: [0, 1, 4], torque_nm: [1, 2, 3], speed_rpm: [0, X, -24]}}
  passed: [20]
  violations: [20.001]
- why: A cycle that never moves has no average.
  design: {model: X, cycle: [[1, 1, 0]]}
  unchecked: [HPG-20A-33, CSF-25-100-2A]
- why: G 058-1 prints 3,500 r/min. Swings of 180° average X r/min, far above the cycle's 6.
  design: {model: CSF-20-100-GH, cycle: [[1, 1, 60], [0, 9, 0]], oscillation: {swing_deg: 180, cycles_per_min: X}}
  passed: [35]
  violations: [35.01]

speed.motor:
- why: The example on G page 015 has 120 · 33 = 3,960 r/min.
  design: {model: HPG-20A-33, cycle: [[1, 1, -120]], motor: {max_speed_rpm: X}}
  passed: [3960]
  violations: [3959.9]
  unchecked: [null]
  limit: X
  actual: 3960
  missing: motor.max_speed_rpm
- why: The stated top speed and the circular spline give 14 · 121 = 1,694 r/min.
  design:
    {model: CSF-40-120-2A, output_member: circular_spline, duty_cycle: {max_speed_rpm: 14},
     motor: {max_speed_rpm: X}}
  passed: [1694]
  violations: [1693.9]

speed.continuous:
- why: G 050-1 note 6 names 3,000 r/min for running without rest.
  design: {model: CSG-20-100-GH, cycle: [[1, 1, X]]}
  passed: [30]
  cautions: [30.001, -30.001]
  limit: 3000
- why: G 058-1 note 6 bounds the top speed of such a cycle, and not its average.
  design: {model: CSF-20-100-GH, cycle: [[1, 9, 10], [1, 1, X]]}
  passed: [30]
  cautions: [30.001]
- why: A rest makes the running intermittent.
  design: {model: CSG-20-100-GH, cycle: [[1, 1, 34], [1, 1, X]]}
  passed: [0]
  cautions: [1]
- why: Ours. With less than a twentieth of its time at rest, a cycle counts as continuous,
  design: {model: CSG-20-100-GH, cycle: [[1, 95, 34], [0, X, 0]]}
  cautions: [0.1, 4.99]
  not_applicable: [5]
- why: or if it runs for over ten minutes, here across the cycle's end.
  design: {model: CSG-20-100-GH, cycle: [[1, 300, 34], [0, 600, 0], [1, X, 20]]}
  cautions: [300.1]
  not_applicable: [300]
- why: A brief stop does not end a long run.
  design: {model: CSG-20-100-GH, cycle: [[1, 380, 34], [0, X, 0], [1, 380, 34], [0, 600, 0]]}
  cautions: [19.9]
  not_applicable: [20]
- why: In a log, a speed under 0.5 % of the top one, 0.17 r/min, is rest.
  design: {model: CSG-20-100-GH, log: {corners: [[0, 9, 0], [0.2, 9, 34], [2, 9, 34], [2.2, 9, X], [4, 9, X]]}}
  not_applicable: [0, 0.16, -0.16]
  cautions: [0.18]
- why: G 034-1 prints 3,000 r/min on average, and its note 5 insists on it for continuous running.
  design: {model: HPG-20A-05, cycle: [[1, 1, X]]}
  passed: [600]
  violations: [600.01, -1200]
  limit: 3000
- why: Neither note is on component sets and housed units.
  design: {model: X, cycle: [[1, 1, 100]]}
  absent: [CSF-20-100-2A, CSF-20-100-2UH]

speed.very_low:
- why: G page 117 warns of 0.02 r/min or less for a long time, which a cycle with nothing faster is.
  design: {model: HPG-20A-33, cycle: [[1, 1, X]]}
  not_applicable: [0.02001, -0.02001]
  cautions: [0.02, -0.02, 0.000001]
  limit: 0.02
  actual: X
- why: An indexer that seldom moves has a low average, but holds no low speed.
  design: {model: HPG-20A-33, cycle: [[1, 1.5, 10], [0, X, 0]]}
  not_applicable: [9000]
- why: A tracker does, for ten minutes or more (ours), whatever its return adds to the average.
  design: {model: CSF-20-100-GH, cycle: [[9, X, 0.0007], [9, 20, -5]]}
  not_applicable: [600]
  cautions: [600.1]
- why: The same in a log, where noise at standstill is no movement.
  design:
    model: CSF-20-100-GH
    log: {rate: 1, noise: [0, 0.0002], corners: [[0, 9, X], [700, 9, X], [705, 9, -5], [720, 9, -5]]}
  not_applicable: [0]
  cautions: [0.0007]

speed.long_run:
- why: Ours. An hour's run is held to the 3,000 r/min of G 034-1, though two hours of rest follow.
  design: {model: HPG-20A-05, cycle: [[1, 3600, X], [0, 7200, 0]]}
  passed: [600]
  cautions: [600.01, 1200]
- why: More than an hour is a violation.
  design: {model: HPG-20A-05, cycle: [[1, X, 601], [0, 57600, 0]]}
  cautions: [3600]
  violations: [3600.1]
- why: SE 2.6.25 covers SHG up to 2,000 r/min, but not beyond.
  design: {model: SHG-25-100-2UH, cycle: [[40, 900, X], [0, 9000, 0]]}
  not_applicable: [20]
  cautions: [20.01]
- why: Ten minutes are not long.
  design: {model: CSF-40-100-2A, cycle: [[1, X, 39], [0, 7200, 0]]}
  not_applicable: [600]
  cautions: [600.1]

speed.sealed:
- why: SE 2.6.5 permits 1,000 r/min with seals, which are assumed.
  design: {model: SHG-25-100-2SH, cycle: [[9, 1, X]]}
  passed: [10]
  violations: [10.001]
  limit: 1000
- why: Without them the ordinary rating holds.
  design: {model: SHG-25-100-2SH, cycle: [[9, 1, 30]], shaft_seals: X}
  not_applicable: [false]
  violations: [true]

speed.longest_run:
- why: SE 2.6.25 allows size 65 ten minutes at 2,000 r/min. Ours is as many turns, so 480 s at 2,500 r/min.
  design: {model: SHG-65-100-2UH, cycle: [[1000, X, 25], [0, 2000, 0]]}
  passed: [480]
  cautions: [480.1, 600]
  limit: 600
- why: SE 2.6.25 allows size 25 45 minutes at 2,000 r/min and its rated 87 N·m.
  design: {model: SHG-25-100-2UH, cycle: [[87, X, 20], [0, 9000, 0]]}
  passed: [2700]
  violations: [2700.1]
  limit: 2700
- why: Without load it allows 60 minutes. Between the two, a lighter load is in doubt.
  design: {model: SHG-25-100-2UH, cycle: [[40, X, 20], [0, 9000, 0]]}
  passed: [2700]
  cautions: [2700.1, 3600]
  violations: [3600.1]
- why: Up to the average rating of 1,000 r/min there is no limit, and below 2,000 none is printed.
  design: {model: SHG-25-100-2UH, cycle: [[87, 5000, X], [0, 9000, 0]]}
  not_applicable: [10]
  cautions: [10.01, 19.99]
- why: Ours. Half as fast again as printed, the 45 minutes are a hard limit at any load.
  design: {model: SHG-25-100-2UH, cycle: [[40, 3000, X], [0, 9000, 0]]}
  cautions: [29.99]
  violations: [30]
