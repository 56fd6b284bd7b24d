# The worked example of the Harmonic Drive gearhead catalog for strain-wave gearheads.
# It prints 1,190 permitted impacts and a life of 19,457 h, from rounded terms. The count is ours.
name: Catalog example, strain-wave gearhead
model: CSF-45-120-GH
duty_cycle:
  segments:
    - {name: start, torque_nm: 400, duration_s: 0.3, speed_rpm: 7}
    - {name: run, torque_nm: 320, duration_s: 3, speed_rpm: 14}
    - {name: stop, torque_nm: 200, duration_s: 0.4, speed_rpm: 7}
    - {name: rest, torque_nm: 0, duration_s: 0.2, speed_rpm: 0}
  max_speed_rpm: 14
required_life_h: 7000
impact: {torque_nm: 500, duration_s: 0.15, speed_rpm: 14, count: 1000}
motor: {max_speed_rpm: 1800}
