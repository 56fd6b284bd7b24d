# Units in values, other spellings of keys and choices, anchors, and several designs in one file.
designs:
  - &first
    Name: Inches
    model: hpg-20a-33-j6gcj-bl1
    dutyCycle:
      segments:
        - {name: run, torque: 160 in-lb, duration: 3000 ms, speed: 2 rad/s, radial: 20 lbf}
        - {torque_nm: "0", duration_s: "0,5", speed_rpm: 0}
    requiredLifeH: 12 000
    impact: {torque: -620 in-lb, duration: 150 ms, speed_rpm: -14, count: 1e2}
    output_load: {radial_arm: 2 in, axial_n: 0, high_precision: yes, operation: OPERATION_SHOCK}
    orientation: Output Up
    temperature: {ambient_min: 59 °F, ambient_max: 303.15 K}
    lubricant: null
  - {<<: *first, Name: Larger, model: HPG-32A-33}
