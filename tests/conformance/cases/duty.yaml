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
- why: Segments are flat by nature.
  design: {model: X, cycle: [[9, 1, 10], [9, 1, 10]]}
  passed: [HPG-20A-33]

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
- why: Ours. 90° there and back 20 times a minute is ten turns, and the cycle runs at 10 r/min.
  design: {model: CSF-45-120-GH, oscillation: {swing_deg: 90, cycles_per_min: X}}
  passed: [20]
  cautions: [20.1]
  limit: 10
  field: oscillation
