# A housed unit with every input that it can take, so that little is left unchecked.
name: Pick arm shoulder
model: CSG-40-120-2UH
duty_cycle:
  segments:
    - {name: start, torque_nm: 400, duration_s: 0.3, speed_rpm: 7, radial_n: 2600}
    - {name: run, torque_nm: 320, duration_s: 3, speed_rpm: 14}
    - {name: stop, torque_nm: -200, duration_s: 0.4, speed_rpm: 7}
    - {name: rest, torque_nm: 0, duration_s: 0.2, speed_rpm: 0}
  max_speed_rpm: 14
required_life_h: 10000
impact: {torque_nm: 500, duration_s: 0.15, speed_rpm: 14, count: 1000}
motor: {max_speed_rpm: 1800, peak_torque_nm: 9.5, rated_torque_nm: 5, inertia_kgm2: 0.0009, brake_torque_nm: 6}
efficiency: 0.7                   # made up: read yours from the maker's graph
output_load:
  radial_n: 2000
  axial_n: 500
  radial_arm_m: 0.05
  axial_arm_m: 0.02
  operation: normal
  high_precision: false
  load_factor: 1.5
oscillation: {swing_deg: 90, cycles_per_min: 10}
temperature: {ambient_min_c: 10, ambient_max_c: 35, surface_c: 60, lubricant_c: 65}
lubricant: SK-1A
grease_life_revolutions: 1.0e+9   # made up: read yours from the maker's graph
load_inertia_kgm2: 25
precision: {max_windup_arcmin: 8, max_hysteresis_arcmin: 1.5, max_tilt_arcmin: 1}
wave_generator: {bore_mm: 14, coupling: oldham, thrust_capacity_n: 600}
output_member: flexspline
orientation: horizontal
application: industrial
surroundings: clean
frequent_starts: true
