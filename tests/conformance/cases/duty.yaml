duty.no_motion:
- why: Any speed, in either direction, is motion.
  design: {model: HPG-20A-33, cycle: [[10, 1, 0], [10, 1, X]]}
  passed: [0.000001, -10]
  cautions: [0]
- why: A stated top speed does not move the cycle.
  design: {model: X, cycle: [[10, 1, 0]], duty_cycle: {max_speed_rpm: 10}}
  cautions: [CSF-25-100-2A, HPG-20A-33]
- why: A log of a standing machine has no motion either.
  design: {model: CSF-25-100-2A, duty_cycle: {trace: {time_s: [0, 1], torque_nm: [5, 6], speed_rpm: [0, X]}}}
  passed: [1]
  cautions: [0]

duty.clipped:
- why: Ours is a tenth of the samples. Two of twenty sit flat at the maximum, and X makes it three.
  design:
    model: HPG-20A-33
    duty_cycle:
      trace: &log
        time_s: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
        torque_nm: [1, 2, 3, 4, 9, 9, X, 4, 3, 2, 1, 2, 3, 4, 5, 4, 3, 2, 1, 0]
        speed_rpm: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]
  passed: [8.9]
  cautions: [9]
- why: A log can be clipped on its negative side.
  design:
    model: CSF-25-100-2A
    duty_cycle: {trace: {<<: *log, torque_nm: [1, 2, 3, 4, -9, -9, X, 4, 3, 2, 1, 2, 3, 4, 5, 4, 3, 2, 1, 0]}}
  passed: [-8.9]
  cautions: [-9]
- why: A peak at a repeated time stamp is one instant, and no plateau.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1, X, 2, 3], torque_nm: [2, 9, 9, 1, 4], speed_rpm: [5, 5, 5, 5, 5]}}
  passed: [1]
  cautions: [1.5]
- why: Segments are flat by nature.
  design: {model: X, cycle: [[9, 1, 10], [9, 1, 10]]}
  passed: [HPG-20A-33]
- why: An exact plateau in a planned profile is no clipping, but a flat top on a noisy signal is.
  design:
    model: CSF-32-100-GH
    log:
      corners: [[0, 150, 0], [0.4, 150, 20], [0.405, 60, 20], [1.5, 60, 20], [1.505, -90, 20], [1.9, -90, 0]]
      clip: 140
      noise: [X, 0]
  not_applicable: [0]
  cautions: [1]
- why: A trace that says it is calculated is not clipped.
  design: {model: HPG-20A-33, duty_cycle: {calculated: X, trace: {<<: *log, torque_nm: [1, 2, 3, 4, 9, 9, 9, 4, 3, 2, 1, 2, 3, 4, 5, 4, 3, 2, 1, 0]}}}
  not_applicable: [true]
  cautions: [false]
- why: A noisy log that saturates only in its brief ramps is clipped too, on either side.
  design:
    model: CSF-32-100-GH
    log:
      corners: [[0, 60, 0], [0.05, 300, 10], [0.1, 60, 20], [3, 60, 20], [3.1, 0, 0], [6, 0, 0]]
      noise: [2, 0.02]
      clip: X
  passed: [400]
  cautions: [200]

duty.gap:
- why: >-
    Ours is a tenth of the span. Of eleven intervals, ten are 1 s. The last is a gap once it is over
    100 s, and then takes 91 % of the span.
  design:
    model: HPG-20A-33
    duty_cycle:
      trace:
        time_s: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, X]
        torque_nm: [1, 2, 3, 4, 9, 8, 7, 4, 3, 2, 1, 0]
        speed_rpm: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 0, 0]
  passed: [11, 110]
  cautions: [110.1, 1700000000]
  field: duty_cycle.trace.time_s
- why: Corner points are no gaps, however short the steps between them.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 0.001, 3, 3.001, X], torque_nm: [0, 9, 8, 0, 0], speed_rpm: [0, 5, 5, 0, 0]}}
  passed: [60]

duty.swing_speed:
- why: Ours. 90° there and back X times a minute is X/2 r/min, which may exceed the cycle's 5 by 25 %.
  design: {model: CSF-45-120-GH, oscillation: {swing_deg: 90, cycles_per_min: X}}
  passed: [12.5]
  cautions: [12.51]
  field: oscillation
- why: Nor can the swings average more than the cycle's top speed of 10 r/min.
  design: {model: CSF-45-120-GH, cycle: [[1, 1, 10]], oscillation: {swing_deg: 90, cycles_per_min: X}}
  passed: [20]
  cautions: [20.1]
  limit: 10

duty.coarse:
- why: Ours is half of the top speed between two samples.
  design: {model: HPG-20A-33, duty_cycle: {trace: {time_s: [0, 1, 2], torque_nm: [9, 8, 7], speed_rpm: [0, X, 20]}}}
  passed: [10]
  cautions: [10.01, 9.99, -1]
- why: A ramp of 0.1 s is seen at 200 Hz, and missed at 1 Hz.
  design: {model: HPG-20A-33, log: {rate: X, corners: [[0, 9, 0], [0.1, 9, 20], [3, 9, 20]]}}
  passed: [200]
  cautions: [1]

duty.logged_ratio:
- why: The ratio of the log's conversion should be the gear's.
  design: {model: CSF-32-100-GH, duty_cycle: {logged_ratio: X}}
  passed: [100]
  cautions: [80, 101]
  not_applicable: [null]
  says: [ratio of 100]

duty.very_light:
- why: Ours is 5 % of the rated 40 N·m of G 058-1.
  design: {model: CSF-20-100-GH, cycle: [[X, 1, 10]]}
  passed: [2, -2]
  cautions: [1.99]
- why: A moment of 20 % of the 183 N·m of G 114-1 explains the size.
  design: {model: HPG-20A-33, output_load: {moment_nm: X}}
  not_applicable: [36.6]
  cautions: [36.5]
- why: Nothing explains a cycle that turns without any torque.
  design: {model: HPG-20A-33, cycle: [[X, 1, 10]], output_load: {moment_nm: 100}}
  not_applicable: [0.1]
  cautions: [0]
- why: So does a limit on precision.
  design: {model: HPG-20A-33, precision: {max_windup_arcmin: X}}
  not_applicable: [1]
  cautions: [null]

duty.top_speed_missing:
- why: The fastest segment's name tells of a ramp.
  design: {model: CSF-32-100-GH, cycle: [[100, 1, 40, {name: X}], [0, 2, 0]]}
  cautions: [accelerate, Ramp up, decel 2, Beschleunigen, 加速, start]
  passed: [run, cramped feed, restart spindle, null]
  field: duty_cycle.max_speed_rpm
- why: A faster segment, or a stated top speed, settles it.
  design: {model: CSF-32-100-GH, cycle: [[100, 1, 20, {name: accelerate}], [9, 2, X]]}
  passed: [40]
  cautions: [10]
- why: The stated top speed.
  design: {model: CSF-32-100-GH, cycle: [[100, 1, 20, {name: accelerate}]], duty_cycle: {max_speed_rpm: X}}
  not_applicable: [40]
  cautions: [20]

duty.open_cycle:
- why: A swing must come back to where it starts.
  design: &arm
    model: HPG-20A-33
    orientation: horizontal
    mechanism: {bodies: [{mass_kg: 2, radius_m: 0.3, offset_m: 0.05}]}
    duty_cycle: {moves: [{to_deg: 60, duration_s: 1}, {to_deg: X, duration_s: 1}]}
  passed: [0]
  cautions: [10]
  says: [10 deg]
- why: An unbalanced load that indexes by part of a turn meets gravity anew in each cycle.
  design: {<<: *arm, duty_cycle: {moves: [{by_deg: X, duration_s: 1}, {dwell_s: 1}]}}
  passed: [360]
  cautions: [90]

duty.point_mass:
- why: A body on the axis takes no torque unless its inertia is given.
  design: {<<: *arm, mechanism: {bodies: [{mass_kg: 40, radius_m: 0, offset_m: 0, inertia_kgm2: X}]}, duty_cycle: {moves: [{by_deg: 90, duration_s: 1}]}}
  passed: [1.8, 0]
  cautions: [null]
