# The topics of a design review, each with the rules that must be checked for the report to call the
# topic checked. A rule counts only where it applies to the model and bears on the design.
torque: [torque.peak, torque.average]
speed: [speed.input_max, speed.input_average]
life: [life.gear, life.rated]
impacts: [torque.momentary, impact.count, impact.flex_cycles]
bearings:
  - output_bearing.moment
  - output_bearing.static_safety
  - output_bearing.life
  - output_bearing.oscillating_life
  - output_bearing.rated_life
  - input_bearing.moment
  - input_bearing.life
  - torque_arm.bearing_load
temperature:
  - temperature.ambient_low
  - temperature.ambient_high
  - temperature.surface
  - temperature.rise
  - lubricant.ambient_low
  - lubricant.ambient_high
lubricant: [lubricant.temperature, lubricant.change_interval]
motor: [speed.motor, motor.torque, motor.rms_torque]
