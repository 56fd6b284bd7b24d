# The worked example of the Harmonic Drive gearhead catalog for hollow-shaft units.
# It prints a life of 35,182 h, from rounded terms.
name: Catalog example, hollow shaft
model: HPF-25A-11
duty_cycle:
  segments:
    - {name: start, torque_nm: 70, duration_s: 0.3, speed_rpm: 60}
    - {name: run, torque_nm: 18, duration_s: 3, speed_rpm: 120}
    - {name: stop, torque_nm: 35, duration_s: 0.4, speed_rpm: 60}
    - {name: rest, torque_nm: 0, duration_s: 5, speed_rpm: 0}
  max_speed_rpm: 120
required_life_h: 30000
impact: {torque_nm: 120, count: 100}   # the count is ours; the catalog gives none
motor: {max_speed_rpm: 5000}
