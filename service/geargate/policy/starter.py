"""The policy that ``geargate init --policy`` writes."""

STARTER_POLICY = """\
# A strict policy for a team to start from. Use it with: geargate check FILE --policy policy.yaml
#
# Without a policy, a rule that lacks an input is only listed as not checked. With this one, a
# design fails until it gives all that a design review would ask for. `geargate rules ID` explains
# a rule. A * stands for any text, and a rule is required only of the models that it applies to.

# Cautions do not fail a design, except those that are raised below. Write caution to fail on all.
fail_on: violation

# These checks must be made. Each comment names the inputs that a design needs for them.
require:
  - output_bearing.moment  # output_load; give forces of 0 if there are none
  - output_bearing.static_safety
  - output_bearing.*life  # output_load and required_life_h
  - application.*  # application and surroundings
  - torque_arm.*load  # torque_arm, for a shaft-mounted gear
  - torque_arm.shaft_moment

# The design must give the inputs for these checks too. Where geargate lacks a figure for one, as it
# lacks the gear ratings of RNYM frames, the report has a caution: check that one in the catalog.
require_inputs:
  - life.gear  # required_life_h
  - torque.momentary  # impact.torque_nm, such as the torque of an emergency stop
  - impact.*  # impact.count, impact.duration_s and impact.speed_rpm
  - speed.motor  # motor.max_speed_rpm
  - motor.*  # motor.peak_torque_nm and motor.rated_torque_nm; for RNYM, also efficiency
  - holding.back_drive  # motor.brake_torque_nm; give 0 if there is no brake
  - input_bearing.moment  # input_load, for a gear with an input shaft of its own
  - input_bearing.life
  - "*.ambient_*"  # temperature.ambient_min_c and temperature.ambient_max_c

# These are only cautions by default. Here they fail a design.
severity:
  torque.average: violation  # a planetary gear beyond its average rating
  speed.input_average: violation
  motor.*: violation  # a motor that is too weak once the gear's losses are counted
  "*.force_missing": violation  # an arm that is given without its force
  speed.long*: violation  # a long run above the average speed rating
  output_bearing.load_factor: violation  # a factor that overstates the bearing's life
  bolts.*: violation  # waive these for a joint that is pinned
  holding.back_drive: violation  # waive it where the load may safely run back
  duty.swing_speed: violation  # a cycle that contradicts itself, or is incomplete
  duty.open_cycle: violation
  duty.point_mass: violation
  duty.no_motion: violation
  duty.ramp_torque: violation
  duty.logged_speed: violation
  duty.top_speed_missing: violation  # a cycle or a log that has probably missed its true peaks
  duty.clipped: violation
  duty.coarse: violation
  duty.gap: violation

# To keep a reserve, remove the # signs below. 0.9 lets a design use 90 % of a limit.
# max_utilization:
#   torque.peak: 0.9
#   output_bearing.moment: 0.9

# A waiver accepts one finding on one model until a date. The report still shows the finding.
# waivers:
#   - rule: torque.peak
#     design: My axis  # the design's name
#     model: CSF-32-100-GH
#     up_to: 340  # the worst value that is accepted, in the unit of the check
#     reason: Agreed with the maker, in their letter 114
#     expires: 2030-12-31
"""
