"""The design that ``geargate init`` writes."""

STARTER = """\
# A gearbox design. Put in your own figures, then run: geargate check FILE
#
# Only model and duty_cycle are required. A rule that lacks an input is reported as unchecked;
# to check it, remove the single # in front of the section below that gives the input.
# A key either ends in its unit (torque_nm: 70) or takes one in its value (torque: 620 in-lb).

name: My axis
model: CSF-32-100-GH  # or a full order code; geargate models lists them

# One period of the motion at the gear's output, rests included.
duty_cycle:
  segments:
    - {name: start, torque_nm: 150, duration_s: 0.3, speed_rpm: 7}
    - {name: run, torque_nm: 80, duration_s: 3, speed_rpm: 14}
    - {name: stop, torque_nm: -100, duration_s: 0.4, speed_rpm: 7}
    - {name: rest, torque_nm: 0, duration_s: 1.5, speed_rpm: 0}
  max_speed_rpm: 14  # the top speed, which a ramp's average may hide
  ## In place of the segments, name a table of them or a log:
  ##   file: cycle.csv
  ##   trace: {file: joint2.csv}
  ## `geargate inspect joint2.csv` shows what a log holds. If you have no torques yet, describe the
  ## load and its moves instead; the manual's page on mechanisms shows how.

required_life_h: 7000

## An emergency stop or a collision, and how often it happens in the gear's life.
# impact: {torque_nm: 300, duration_s: 0.15, speed_rpm: 14, count: 1000}

## What the motor can do, at its own shaft. Give a brake torque of 0 if it has no brake.
# motor: {max_speed_rpm: 3000, peak_torque_nm: 3, rated_torque_nm: 1.6, brake_torque_nm: 1.3}

## Forces on the output bearing. Each force needs its arm.
# output_load:
#   radial: 800 N
#   radial_arm: 50 mm  # from the output flange's face
#   axial: 300 N
#   axial_arm: 20 mm  # from the axis
#   operation: normal  # smooth, normal or shock

## Where the output swings to and fro: the angle from end to end.
# oscillation: {swing_deg: 280, cycles_per_min: 5}

# temperature: {ambient_min_c: 10, ambient_max_c: 35, surface_c: 55}

## The load's inertia about the output axis, for resonance.
# load_inertia_kgm2: 2

## The greatest errors that the machine can tolerate.
# precision: {max_windup_arcmin: 15, max_transmission_error_arcmin: 2}

# orientation: horizontal  # horizontal, output_up or output_down
# application: industrial
# surroundings: clean  # clean, water, oil, dust, corrosive_gas or explosive_gas
"""
