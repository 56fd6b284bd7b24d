# A cycle of torques and speeds, typed as a table. The gear passes.
name: Turntable
model: CSG-32-100-2UH
required_life_h: 10000
duty_cycle:
  segments:
    - {name: speed up, duration_s: 0.4, torque_nm: 210, speed_rpm: 10}
    - {name: turn, duration_s: 1.6, torque_nm: 70, speed_rpm: 20}
    - {name: slow down, duration_s: 0.4, torque_nm: -130, speed_rpm: 10}
    - {name: wait, duration_s: 2, torque_nm: 0, speed_rpm: 0}
  max_speed_rpm: 20
output_load: {radial_n: 300, axial_n: 1500, radial_arm: 60 mm, axial_arm: 40 mm}
motor: {max_speed_rpm: 3000, peak_torque_nm: 4.2}
temperature: {ambient_min_c: 10, ambient_max_c: 35}
