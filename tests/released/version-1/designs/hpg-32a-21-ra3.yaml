# The worked example of the Harmonic Drive gearhead catalog for right-angle gearheads.
# It prints an average torque of 104 N·m and a life of 26,200 h, from rounded terms.
name: Catalog example, right angle
model: HPG-32A-21-RA3
duty_cycle:
  segments:
    - {name: start, torque_nm: 220, duration_s: 0.5, speed_rpm: 60}
    - {name: run, torque_nm: 50, duration_s: 2.7, speed_rpm: 120}
    - {name: stop, torque_nm: 55, duration_s: 0.8, speed_rpm: 60}
    - {name: rest, torque_nm: 0, duration_s: 5, speed_rpm: 0}
  max_speed_rpm: 120
required_life_h: 20000
impact: {torque_nm: 180}
motor: {max_speed_rpm: 5000}
