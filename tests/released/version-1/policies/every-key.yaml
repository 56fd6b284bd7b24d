fail_on: violation
severity: {torque.average: violation}
require: [life.gear, "output_bearing.*"]
max_utilization: {"torque.*": 0.8}
waivers:
  - rule: "*.ambient_high"    # the gear's range and its lubricant's
    design: Press-fit wrist
    reason: Maker's letter 114
    expires: 2027-06-30
    up_to: 55
