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
- why: The note is on GH gearheads only.
  design: {model: X, cycle: [[1, 1, 100]]}
  absent: [HPG-20A-33, CSF-20-100-2A, CSF-20-100-2UH]

speed.very_low:
- why: G page 117 warns of 0.02 r/min or less.
  design: {model: HPG-20A-33, cycle: [[1, 1, X]]}
  passed: [0.02001, -0.02001]
  cautions: [0.02, -0.02, 0.000001]
  limit: 0.02
  actual: X
- why: The average includes rests; 0.2 · 1 / 10 = 0.02.
  design: {model: CSF-20-100-GH, cycle: [[1, 1, X], [0, 9, 0]]}
  passed: [0.2001]
  cautions: [0.2]
