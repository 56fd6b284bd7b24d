# It looks fine by its running torque, but it fails. See why, and what would cure it.
name: Press-fit wrist
model: CSF-20-100-GH
required_life_h: 10000
duty_cycle:
  segments:
    - {name: swing, duration_s: 1.2, torque_nm: 30, speed_rpm: 25}
    - {name: press, duration_s: 2, torque_nm: 95, speed_rpm: 0}
    - {name: return, duration_s: 1.2, torque_nm: -22, speed_rpm: -25}
output_load: {radial_n: 450, axial_n: 0, radial_arm: 120 mm}
temperature: {ambient_min_c: 15, ambient_max_c: 35}
