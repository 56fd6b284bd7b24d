# Frame 1320 has AG 0.2 m (J17). With 240 N·m, G 300 N and AR 0.12 m, R = (±240 + 60) / 0.12 is
# 2,500 N one way and −1,500 N the other.
torque_arm.load:
- why: R is 2,500 N, whichever way the cycle's torque points.
  design:
    model: RNYM-1320
    cycle: [[-240, 1, 10]]
    torque_arm: {weight_n: 300, length_m: 0.12, allowable_load_n: X}
  passed: [2500]
  violations: [2499.9]
  unchecked: [null]
  limit: X
  actual: 2500
  missing: torque_arm.allowable_load_n
- why: The impact counts; (480 + 60) / 0.12 = 4,500 N.
  design:
    model: RNYM1-1320-B-60
    impact: {torque_nm: X}
    torque_arm: {weight_n: 300, length_m: 0.12, allowable_load_n: 4500}
  passed: [480, -480]
  violations: [480.01, -480.01]
- why: Frame 1634 has AG 0.3 m; (2600 + 0.3·1000) / 0.29 = 10,000 N. An absent weight is not zero.
  design:
    model: RNYM-1634
    cycle: [[2600, 1, 10]]
    torque_arm: {weight_n: X, length_m: 0.29, allowable_load_n: 10000}
  passed: [1000]
  violations: [1000.1]
  unchecked: [null]
  missing: torque_arm.weight_n
- why: Only RNYM frames take a torque arm.
  design: {model: X, torque_arm: {length_m: 0.12}}
  refused: [HPG-20A-33, CSF-25-100-2UH]
  field: torque_arm
- why: J16 makes the maker's arm 46 + 74 mm long, whatever the design says; (400 + 0.2·300) / 0.12 = 3,833.3 N.
  design:
    model: RNYM-1320
    cycle: [[400, 1, 10]]
    torque_arm: {maker_option: true, weight_n: 300, length_m: 0.3, allowable_load_n: X}
  passed: [3834]
  violations: [3833]
- why: J16 gives no length for frame 1634, so the design's counts; (1 + 0.3·300) / 0.25 = 364 N.
  design: {model: RNYM-1634, torque_arm: {maker_option: true, weight_n: 300, length_m: X, allowable_load_n: 364}}
  passed: [0.25]
  violations: [0.249]
  unchecked: [null]

torque_arm.bearing_load:
- why: B2 = (0.5·2200 − 0.05·2500) / 0.4 = 2,437.5 N forwards, and 2,062.5 N backwards.
  design:
    model: RNYM-1320
    cycle: [[-240, 1, 10]]
    torque_arm: &shaft
      {weight_n: 300, length_m: 0.12, offset_m: 0.05, overhang_m: 0.1, bearing_span_m: 0.4,
       allowable_bearing_load_n: X, allowable_shaft_moment_nm: X}
  passed: [2437.5]
  violations: [2437.4]
  unchecked: [null]
  actual: 2437.5
  missing: torque_arm.allowable_bearing_load_n
- why: With AR 0.3 m backwards is worse; B2 = (0.5·(−900) + 0.02·600) / 0.4 = −1,095 N, against 825 N.
  design: &long_arm {model: RNYM-1320, cycle: [[240, 1, 10]], torque_arm: {<<: *shaft, length_m: 0.3, offset_m: 0.02}}
  passed: [1095]
  violations: [1094.9]
- why: With the stop on the far side, B2 = (0.5·2200 + 0.05·2500) / 0.4 = 3,062.5 N.
  design: &far_side {<<: *long_arm, torque_arm: {<<: *shaft, offset_m: -0.05}}
  passed: [3062.5]
  violations: [3062.4]
- why: Bearing 1 can be the worse; B1 = (0.1·2200 − 0.5·2500) / 0.1 = −10,300 N, against B2's 8,100 N.
  design: {<<: *long_arm, torque_arm: {<<: *shaft, offset_m: 0.5, bearing_span_m: 0.1}}
  passed: [10300]
  violations: [10299.9]

torque_arm.shaft_moment:
- why: M is greatest as Y nears 0, at 0.05 · 2500 = 125 N·m; at Y = m it is 105 N·m at most.
  design: {<<: *long_arm, torque_arm: *shaft}
  passed: [125]
  violations: [124.99]
  unchecked: [null]
  actual: 125
  missing: torque_arm.allowable_shaft_moment_nm
- why: With AR 0.3 m it is greatest backwards at Y = m; 0.02·(−600) − 0.1·(−900) = 78 N·m.
  design: *long_arm
  passed: [78]
  violations: [77.99]
- why: With the stop on the far side, −0.05·2500 − 0.1·2200 = −345 N·m.
  design: *far_side
  passed: [345]
  violations: [344.99]

torque_arm.length:
- why: J14 recommends 120 mm.
  design: {model: RNYM-1320, torque_arm: {length_m: X}}
  passed: [0.12]
  cautions: [0.1199]
  unchecked: [null]
  limit: 0.12
  field: torque_arm.length_m
  missing: torque_arm.length_m
- why: J14 recommends 280 mm for frames 1630 to 1633 and 1640, and 290 mm for 1634.
  design: {model: X, torque_arm: {length_m: 0.28}}
  passed: [RNYM-1633, RNYM-1640]
  cautions: [RNYM-1634]
- why: Other gears have no arm.
  design: {model: X}
  absent: [HPG-20A-33, CSF-25-100-2A]

torque_arm.thickness:
- why: J14 recommends 6 mm, though the optional arm of J16 has 3.2 mm.
  design: {model: RNYM-1230, torque_arm: {thickness_m: X}}
  passed: [0.006]
  cautions: [0.00599, 0.0032]
  unchecked: [null]
  limit: 0.006
  field: torque_arm.thickness_m
  missing: torque_arm.thickness_m
- why: The maker's own arm for frame 1230 is 3.2 mm thick (J16), which is no fault.
  design: {model: RNYM-1230, torque_arm: {maker_option: X, thickness_m: 0.0032}}
  not_applicable: [true]
  cautions: [false, null]

torque_arm.option_duty:
- why: Page J18 rules out frequent starts with the optional arm.
  design: {model: RNYM-1320, frequent_starts: X, torque_arm: {maker_option: true, motor_side: false}}
  passed: [false]
  violations: [true]
  unchecked: [null]
  missing: frequent_starts
- why: It rules out the motor side.
  design: {model: RNYM-1320, frequent_starts: false, torque_arm: {maker_option: true, motor_side: X}}
  passed: [false]
  violations: [true]
  unchecked: [null]
  missing: torque_arm.motor_side
- why: The user's own arm may do both.
  design: {model: RNYM-1320, frequent_starts: true, torque_arm: {maker_option: X, motor_side: true}}
  passed: [false]
  violations: [true]
  unchecked: [null]
  missing: torque_arm.maker_option
- why: Either is enough, though the other is unknown.
  design: {model: RNYM-1320, torque_arm: {maker_option: true, motor_side: X}}
  violations: [true]

torque_arm.option_length:
- why: J16 gives 120 mm, and half a per cent either way is ours.
  design: {model: RNYM-1320, torque_arm: {maker_option: true, length_m: X}}
  passed: [0.1194, 0.1206]
  cautions: [0.1193, 0.1207]
  not_applicable: [null]
  says: [0.12 m]
