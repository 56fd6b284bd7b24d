name: A table of segments
model: CSG-40-120-2UH
duty_cycle: {file: cycle.csv, max_speed_rpm: 14}
output_load: {radial_n: 500, axial_n: 0, radial_arm_m: 0.05}
---
name: Columns by name and number
model: CSF-20-100-GH
duty_cycle:
  trace:
    file: log.txt
    separator: semicolon
    decimal: comma
    time: {column: t, unit: ms}
    torque: {column: 2, unit: Nm, scale: 9.2}
    speed: {column: qd, unit: rad/s}
---
name: Samples in the file
model: CSF-20-100-2UH
duty_cycle:
  trace: {time_s: [0, 1, 2, 3], torque_nm: [5, 20, -10, 5], speed_rpm: [0, 10, 10, 0]}
