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
- why: A servo that only holds has a speed of noise, which stays under 1 r/min. A faster noise is no standstill.
  design: &holding {model: CSF-20-100-GH, log: {corners: [[0, 30, 0], [5, 30, 0]], noise: [1, X]}}
  cautions: [0.001, 0.1]
  passed: [1]
  says: [jitters]
- why: A slow motion under such noise gets somewhere; 0.05 r/min for 5 s are 1.5°.
  design: {model: CSF-20-100-GH, log: {corners: [[0, 30, X], [5, 30, X]], noise: [1, 0.1]}}
  passed: [0.05]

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
- why: >-
    A speed from positions steps at repeated time stamps. The torque's straight ramps are still
    those of a plan, and a curve is still not.
  design:
    model: HPG-20A-33
    duty_cycle:
      trace:
        time_s: [0, 1, 1, 2, 2, 3, 3, 4, 4, 5]
        speed_rpm: [3, 3, 4, 4, 5, 5, 6, 6, 7, 7]
        torque_nm: X
  not_applicable: [[3, 6, 6, 9, 9, 9, 9, 9, 9, 9]]
  cautions: [[3, 7, 7, 9, 9, 9, 9, 9, 9, 9]]
- why: A planned torque may step between its levels, however few samples each has.
  design:
    model: HPG-20A-33
    duty_cycle: {trace: {time_s: [0, 1, 2, 3, 4, 5, 6, 7], speed_rpm: [2, 4, 6, 6, 6, 4, 2, 0], torque_nm: X}}
  not_applicable: [[9, 9, 9, 2, 2, -5, -5, -5]]
  cautions: [[9, 9, 9, 7, 2, -2, -4, -5]]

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
  passed: [10, 10.00001]
  cautions: [10.01, 9.99, -1]
- why: A ramp of 0.1 s is seen at 200 Hz, and missed at 1 Hz.
  design: {model: HPG-20A-33, log: {rate: X, corners: [[0, 9, 0], [0.1, 9, 20], [3, 9, 20]]}}
  passed: [200]
  cautions: [1]
- why: The jitter of a servo that only holds is left to duty.no_motion.
  design: *holding
  not_applicable: [0.1]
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
- why: Half of the 183 N·m of G 114-1 explains the size. The bearing is so slow that its life does not.
  design: {model: HPG-20A-33, cycle: [[1, 1, 0.1]], output_load: {moment_nm: X}}
  not_applicable: [91.5]
  cautions: [91.4]
- why: >-
    So does a bearing that half the rating would not do for. With the 10,600 N of G 114-1, 1,000 N
    along the axis last 10⁶/(60 · 100) · (10600 / (1.5 · 670))^(10/3) = 428,830 h, and twice
    that load lasts 42,545 h.
  design: {model: HPG-20A-33, cycle: [[1, 1, 100]], output_load: {axial_n: 1000, axial_arm_m: 0}, required_life_h: X}
  not_applicable: [42600]
  cautions: [42500]
- why: So does half of the 250 N that SE 2.6.26 permits on the input shaft, but not any load there.
  design: {model: SHG-25-100-2UH, input_load: {radial_n: X, radial_arm_m: 0}}
  not_applicable: [125]
  cautions: [124, 0]
- why: Nothing explains a cycle that turns without any torque.
  design: {model: HPG-20A-33, cycle: [[X, 1, 10]], output_load: {moment_nm: 100}}
  not_applicable: [0.1]
  cautions: [0]
- why: A limit on precision explains the size if the gear takes half of it. 1 N·m / 16,000 N·m/rad is 0.21486′.
  design: {model: CSF-20-100-GH, precision: {max_windup_arcmin: X}}
  not_applicable: [0.429]
  cautions: [0.43, null]
- why: Nearly every size of a planetary gear has the same 3′ of backlash (G 036-1), which so explains nothing.
  design: {model: HPG-20A-33, precision: {max_backlash_arcmin: X}}
  cautions: [3]

duty.ramp_torque:
- why: >-
    Ours. A ramp from rest that averages 15 r/min for 0.1 s gains 10π rad/s², so 40 N·m and a quarter
    more accelerate 1.59155 kg·m². The segments need no names.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: X, cycle: [[40, 0.1, 15], [5, 3, 30], [-35, 0.2, 15], [0, 3, 0]]}
  passed: [1.591]
  cautions: [1.592, 30]
  not_applicable: [1.27, null]
  field: duty_cycle.segments[0].torque_nm
- why: The same backwards, where the list starts within the move.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: X, cycle: [[-5, 3, -30], [35, 0.2, -15], [0, 3, 0], [-40, 0.1, -15]]}
  passed: [1.591]
  cautions: [1.592]
  field: duty_cycle.segments[3].torque_nm
- why: A load of 30 N·m helps to stop the output, so 10π · 2 − 30 = 32.83 N·m are left for the gear.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: 2, cycle: [[40, 1, 15], [30, 3, 30], [X, 0.1, 15], [0, 3, 0]]}
  not_applicable: [-32.84]
  passed: [-26.27]
  cautions: [-26.26]
  actual: 32.83
- why: A ramp that takes π N·m matters only where that is over half of the cycle's peak.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: 1, cycle: [[0, 1, 15], [0, 1, 0], [X, 1, 0]]}
  not_applicable: [6.29]
  cautions: [6.28]
- why: An output that never starts or stops has no ramp.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: X, cycle: [[5, 0.1, 30]]}
  not_applicable: [100]
- why: >-
    In a log, the rest of the load may help by as much as the peak of 40 N·m. So π rad/s in 0.1 s
    contradict an inertia above 2.25 · 40 / 10π = 2.865 kg·m².
  design:
    {model: CSF-20-100-GH, load_inertia_kgm2: X,
     log: {corners: [[0, 5, 0], [1, 5, 0], [1.1, 40, -30], [2, 5, -30], [3, 5, 0]]}}
  passed: [2.86]
  cautions: [2.87]
  not_applicable: [2.5]
- why: Noise on a steady speed is no ramp.
  design: {model: CSF-20-100-GH, load_inertia_kgm2: X, log: {corners: [[0, 5, 30], [9, 5, 30]], noise: [0.1, 2]}}
  not_applicable: [1000]

duty.logged_speed:
- why: Ours is 100 r/min at the motor, which is 1 r/min behind a ratio of 100.
  design: {model: CSF-32-100-GH, cycle: [[100, 1, X]], duty_cycle: {logged_ratio: 100}}
  passed: [1]
  cautions: [0.99, -0.3]
  not_applicable: [0]
- why: Behind a low ratio, a motor may well be that slow.
  design: {model: HPG-20A-05, duty_cycle: {logged_ratio: X}, cycle: [[10, 1, 5]]}
  not_applicable: [9, null]
  cautions: [10]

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
