# A machine with three axes in one file, and a verdict for each.
name: Three-axis head
required_life_h: 10000
temperature: {ambient_min_c: 10, ambient_max_c: 35}
axes:
  pan:
    model: CSG-25-100-2UH
    duty_cycle:
      segments:
        - {name: out, duration_s: 1.5, torque_nm: 70, speed_rpm: 18}
        - {name: wait, duration_s: 1, torque_nm: 0, speed_rpm: 0}
        - {name: back, duration_s: 1.5, torque_nm: -60, speed_rpm: -18}
  tilt:
    model: CSG-20-100-2UH
    duty_cycle:
      segments:
        - {name: up, duration_s: 1, torque_nm: 48, speed_rpm: 20}
        - {name: hold, duration_s: 2, torque_nm: 35, speed_rpm: 0}
        - {name: down, duration_s: 1, torque_nm: 20, speed_rpm: -20}
  roll:
    model: CSG-17-50-2UH
    duty_cycle:
      segments:
        - {name: tighten, duration_s: 0.8, torque_nm: 48, speed_rpm: 2}
        - {name: wait, duration_s: 2, torque_nm: 0, speed_rpm: 0}
        - {name: back, duration_s: 0.8, torque_nm: -3, speed_rpm: -30}
