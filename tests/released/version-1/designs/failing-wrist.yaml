# A design that looks fine by its running torque, and fails in four ways that are easily missed:
# - the peak is in a segment at rest, where the wrist presses a part home;
# - the gripper's long arm overloads the output bearing, though its weight is small;
# - the emergency stops are within the momentary rating, but too many for the flexspline;
# - the cell is warmer than the gearhead allows.
name: Press-fit wrist
model: CSF-20-100-GH
duty_cycle:
  segments:
    - {name: swing, torque_nm: 30, duration_s: 1.2, speed_rpm: 25}
    - {name: press, torque_nm: 95, duration_s: 2, speed_rpm: 0}
    - {name: return, torque_nm: -22, duration_s: 1.2, speed_rpm: -25}
required_life_h: 10000
impact: {torque_nm: 120, duration_s: 0.1, speed_rpm: 25, count: 2000}
motor: {max_speed_rpm: 3000, peak_torque_nm: 1.9}
output_load: {radial_n: 450, axial_n: 0, radial_arm: 350 mm}
temperature: {ambient_min_c: 15, ambient_max_c: 45}
