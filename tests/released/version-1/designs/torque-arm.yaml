# A shaft-mounted Hyponic gearmotor on a conveyor drum. geargate checks the arm and the driven shaft,
# and cautions that it holds no gear ratings for RNYM. The allowables are made up.
name: Conveyor drum
model: RNYM1-1320-B-60
duty_cycle:
  segments:
    - {name: start, torque_nm: 180, duration_s: 1, speed_rpm: 12}
    - {name: run, torque_nm: 110, duration_s: 60, speed_rpm: 24}
torque_arm:
  weight_n: 300
  length_m: 0.14
  thickness_m: 0.006
  offset_m: 0.05
  overhang_m: 0.1
  bearing_span_m: 0.4
  allowable_load_n: 3000
  allowable_bearing_load_n: 4000
  allowable_shaft_moment_nm: 250
  maker_option: false
