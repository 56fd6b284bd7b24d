motor.torque:
- why: Ours. 300 N·m through a ratio of 100 takes 3 N·m without losses.
  design: {model: CSF-32-100-2UH, cycle: [[100, 3, 14], [-300, 1, -7]], motor: {peak_torque_nm: X}}
  passed: [3]
  violations: [2.999]
  unchecked: [null]
  actual: 300
  field: duty_cycle.segments[1].torque_nm
- why: Braking and holding do not count, as the gear's friction helps there.
  design: {model: CSF-32-100-2UH, cycle: [[100, 3, 14], [300, 1, X]], motor: {peak_torque_nm: 1}}
  passed: [-7, 0]
  violations: [7]
- why: The same in a log.
  design: {model: HPG-20A-33, log: {corners: [[0, X, 20], [1, 10, 20]]}, motor: {peak_torque_nm: 2}}
  passed: [66, -90]
  violations: [66.01]
- why: >-
    A move drives its load from its first instant. 2 kg at 0.5 m weigh 9.80665 N·m when level, and
    90° in 1 s with ramps of a third accelerate 0.5 kg·m² at 2.25π rad/s². That is 13.3409 N·m.
  design: &lift
    model: HPG-20A-05
    orientation: horizontal
    mechanism: {bodies: [{mass_kg: 2, radius_m: 0.5, offset_m: 0}]}
    duty_cycle: {moves: [{dwell_s: 1}, {name: lift, to_deg: 90, duration_s: 1}, {to_deg: 0, duration_s: 4}]}
    motor: {peak_torque_nm: X}
  passed: [2.6682]
  violations: [2.6681]
  actual: 13.3409
  field: duty_cycle.moves[1]
  says: [in the move 'lift']

motor.torque_with_losses:
- why: 300 / (100 · 0.6) and the starting torque of 0.18 N·m in C 38 make 5.18 N·m.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7], [0, 1, 0]], motor: {peak_torque_nm: X}}
  passed: [5.18]
  cautions: [5.179, 3]
  actual: 5.18
- why: Where the motor is too weak even without losses, that is said once.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7]], motor: {peak_torque_nm: X}}
  not_applicable: [2.9]
- why: The design's own efficiency; 300 / (100 · X) + 0.18 is 4.18 at 0.75.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7]], motor: {peak_torque_nm: 4.18}, efficiency: X}
  passed: [0.75]
  cautions: [0.749]
- why: An efficiency is no percentage.
  design: {model: CSF-32-100-2UH, efficiency: X}
  refused: [75, 0]
  field: efficiency
- why: A planetary gear is taken at 0.85; 56.1 / (33 · 0.85) and the 0.064 N·m of G 035-1 make 2.064.
  design: {model: HPG-20A-33, cycle: [[56.1, 1, 7]], motor: {peak_torque_nm: X}}
  passed: [2.064]
  cautions: [2.063]
- why: Braking and holding get no help from friction; 300 / 100 + 0.18.
  design: {model: CSF-32-100-2UH, cycle: [[10, 1, 7], [300, 1, X]], motor: {peak_torque_nm: 3.17}}
  cautions: [-7, 0]
  actual: 3.18
- why: >-
    A log gains 30 r/min in 0.1 s, which is 10π rad/s². The rotor's 2 and the gear's 1.69 kg·cm² (C)
    then take 3.69e-4 · 100 · 10π = 1.15925 N·m, on top of 60 / 60 + 0.18.
  design:
    model: CSF-32-100-2UH
    log: {rate: 1000, corners: [[0, 60, 1], [0.1, 60, 31], [1, 60, 31]]}
    motor: {peak_torque_nm: X, inertia_kgm2: 0.0002}
  passed: [2.34]
  cautions: [2.339]
- why: A log of the motor's own torque has the losses in it.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7]], duty_cycle: {logged_ratio: X}, motor: {peak_torque_nm: 3}}
  passed: [100]
  cautions: [80]
- why: >-
    A ramp from rest that averages 15 r/min for 0.1 s gains 30 r/min, so it asks the same 2.33925 N·m
    as the log above.
  design:
    model: CSF-32-100-2UH
    cycle: [[60, 0.1, 15, {name: accelerate}], [60, 1, 30], [0, 1, 0]]
    motor: {peak_torque_nm: X, inertia_kgm2: 0.0002}
  passed: [2.34]
  cautions: [2.339]
- why: With the circular spline as output, the motor's own log is converted with 101.
  design:
    {model: CSF-32-100-2UH, output_member: circular_spline, cycle: [[303, 1, 7]], duty_cycle: {logged_ratio: X},
     motor: {peak_torque_nm: 3}}
  passed: [101]
  cautions: [100]

motor.rms_torque:
- why: >-
    Without losses, √(3² · 1/4) = 1.5 N·m. With them, √(5.18² · 1/4) = 2.59 N·m.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7], [0, 3, 0]], motor: {rated_torque_nm: X}}
  passed: [2.59]
  cautions: [2.589, 1.5]
  violations: [1.499]
  unchecked: [null]
- why: The motor holds the load at rest, at 3 N·m, unless a brake can.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7], [300, 3, 0]], motor: {rated_torque_nm: 2, brake_torque_nm: X}}
  cautions: [3]
  violations: [2.99, 0, null]
- why: The same in a log that runs for a quarter of its time, with a negligible acceleration.
  design:
    model: CSF-32-100-2UH
    log: {corners: [[0, 300, 0.1], [10, 300, 0.1], [10.005, 0, 0], [40, 0, 0]]}
    motor: {rated_torque_nm: X}
  passed: [2.595]
  cautions: [2.585, 1.505]
  violations: [1.495]

holding.back_drive:
- why: Ours. 150 N·m at rest take 1.5 N·m at the motor. The 20 N·m of C 39 do not count.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7], [-150, 1, 0]], motor: {brake_torque_nm: X}}
  passed: [1.5]
  cautions: [1.499, 0]
  unchecked: [null]
  says: [20 N·m at the most]
- why: Without a brake, any torque at rest can turn the gear.
  design: {model: CSF-32-100-2UH, cycle: [[300, 1, 7], [X, 1, 0]], motor: {brake_torque_nm: 0}}
  passed: [0]
  cautions: [1]
- why: In a log, the torque with which a ramp starts is not one at rest.
  design:
    model: CSF-32-100-2UH
    log: {corners: [[0, 50, 0], [1, 50, 0], [1.005, 300, 0], [3, 300, 20], [3.005, 50, 20], [4, 50, 20]]}
    motor: {brake_torque_nm: X}
  passed: [0.5]
  cautions: [0.499]
- why: A mechanism's weight counts along its whole path; 9.80665 / 5 = 1.96133 N·m when level.
  design: {<<: *lift, duty_cycle: {start_deg: -60, moves: [{to_deg: 60, duration_s: 2}, {to_deg: -60, duration_s: 2}]}, motor: {brake_torque_nm: X}}
  passed: [1.96134]
  cautions: [1.96132]
- why: >-
    On a rope drum, the 45 N·m that resist the lift are a weight's, since a torque of that sign drives
    the way down. A torque that resists both moves holds nothing up.
  design:
    model: CSF-32-100-2UH
    orientation: horizontal
    mechanism: {bodies: [{mass_kg: 3, radius_m: 0, offset_m: 0, inertia_kgm2: 0.01}]}
    duty_cycle: {moves: [{by_deg: 720, duration_s: 8, torque_nm: 45}, {by_deg: -720, duration_s: 8, torque_nm: X}]}
    motor: {brake_torque_nm: 0.449}
  cautions: [45, 3]
  passed: [-45, null]
- why: A stated torque of the weight counts where it is more than the 20 N·m at rest.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [20, 1, 0]], duty_cycle: {holding_torque_nm: X}, motor: {brake_torque_nm: 0.4}}
  passed: [40, null]
  cautions: [40.1]
- why: It never lowers the torque at rest.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [50, 1, 0]], duty_cycle: {holding_torque_nm: X}, motor: {brake_torque_nm: 0.4}}
  cautions: [0]
- why: A hoist's torque keeps its sign both ways, so (70 + 50)/2 = 60 N·m is its weight's, wherever it rests.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [50, 1, -7], [5, 1, 0]], motor: {brake_torque_nm: X}}
  passed: [0.6]
  cautions: [0.599]
- why: Friction changes its sign with the direction, and holds nothing up.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [-50, 1, -7], [0, 1, 0]], motor: {brake_torque_nm: X}}
  passed: [0]
- why: The same hoist in a log.
  design:
    model: CSF-32-100-2UH
    log: {corners: [[0, 70, 7], [2, 70, 7], [2.005, 50, -7], [4, 50, -7], [4.005, 5, 0], [6, 5, 0]]}
    motor: {brake_torque_nm: X}
  passed: [0.6]
  cautions: [0.599]
- why: A creep of 0.02 r/min or less holds its load as a rest does.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [150, 100, X], [0, 1, 0]], motor: {brake_torque_nm: 1}}
  cautions: [0.02]
  passed: [0.021]
- why: A cycle without a rest is held to its peak.
  design: {model: CSF-32-100-2UH, cycle: [[70, 1, 7], [150, 100, 1]], motor: {brake_torque_nm: X}}
  passed: [1.5]
  cautions: [1.499]
  says: [no rest]

motor.least_torque:
- why: Braking or holding 300 N·m takes at least 300 · 0.6 / 100 = 1.8 N·m.
  design: {model: CSF-32-100-2UH, cycle: [[10, 1, 7], [-300, 1, 7], [0, 1, 0]], motor: {peak_torque_nm: X}}
  passed: [1.8]
  violations: [1.799]
  actual: 1.8
- why: A brake may take over at rest.
  design: {model: CSF-32-100-2UH, cycle: [[10, 1, 7], [300, 1, 0]], motor: {peak_torque_nm: 1.7, brake_torque_nm: X}}
  cautions: [3]
  violations: [0, null]
- why: The rotor and the gear take 1.15925 N·m in the ramp above, and the load 60 / 100.
  design:
    model: CSF-32-100-2UH
    log: {rate: 1000, corners: [[0, 60, 1], [0.1, 60, 31], [1, 60, 31]]}
    motor: {peak_torque_nm: X, inertia_kgm2: 0.0002}
  passed: [1.76]
  violations: [1.759]
  not_applicable: [0.5]
