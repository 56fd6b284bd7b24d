# Signs that the duty cycle is not the real one.
rules:
  - id: duty.no_motion
    title: Motion
    require: moves
    holds: The cycle moves.
    severity: caution
    message: The cycle never moves, so it has no averages and no life.
    advice: Give the speeds. If the gear really only holds a load, ask the maker about fretting.
    source: "Ours: the makers' averages are weighted by speed"
    cases:
      - when: only_holds
        require: not only_holds
        message: >-
          The speed only jitters around zero, as that of a drive that holds its position does, so the
          averages and lives say nothing.
        advice: >-
          Log a stretch in which the axis moves, and check that the right column is read. If the gear
          really only holds a load, ask the maker about fretting.
      - severity: caution

  - id: duty.clipped
    title: Clipped log
    when: given flat_peak_pct
    require: flat_peak_pct <= 10 %
    cases:
      - when: [is_saturated, flat_peak_pct <= 10 %]
        require: not is_saturated
        message: >-
          The torque is noisy, yet it sticks at exactly its highest or lowest value for several
          samples, so the log is probably clipped.
      - when: not plateau_is_planned
    otherwise: The cycle is not a measured log.
    utilization: false
    severity: caution
    message: >-
      The torque sits flat at its maximum, {peak_torque_nm}, for {actual} of the trace, so the
      log may be clipped.
    advice: If the sensor or the logger saturated, the real torque was higher. Record it again with a wider range.
    source: "Ours: more than a tenth of the samples flat at the maximum, or a noisy signal that sticks there"

  - id: duty.gap
    title: Gaps in the log
    when: given gap_pct
    require: gap_pct <= 10 %
    otherwise: The cycle is not a log.
    utilization: false
    severity: caution
    message: >-
      Gaps between samples take up {actual} of the trace. They count as part of the cycle, so the
      averages and lives may be far too good.
    advice: >-
      If the logger paused, or its first time stamp is unset, cut the log to one unbroken stretch.
      If the motion really is steady between those samples, nothing is wrong.
    source: "Ours: more than a tenth of the span in intervals over 100 times the usual one"

  - id: duty.swing_speed
    title: Swings against the cycle
    when: given swing_speed_rpm
    otherwise: No rate of swings is given.
    utilization: false
    field: oscillation
    severity: caution
    advice: Correct the oscillation or the cycle, so that they describe the same motion.
    source: "Ours: a swing there and back turns the output by twice its angle"
    cases:
      - when: [moves, swing_speed_rpm > greatest_swing_speed_rpm]
        require: swing_speed_rpm <= greatest_swing_speed_rpm
        message: >-
          The swings take {actual} on average, but the cycle averages only {average_output_speed_rpm}.
          The average speed and the gear's life are checked at the speed of the swings.
      - require: swing_speed_rpm <= max_output_speed_rpm
        message: The swings take {actual} on average, but the cycle never exceeds {limit}.

  - id: duty.coarse
    title: Coarse log
    when: [given speed_step_pct, not only_holds]
    require: speed_step_pct <= 50 %
    otherwise: The cycle is not a log of a motion.
    utilization: false
    severity: caution
    message: >-
      Between two samples the speed changes by {actual} of its top value, so the log has probably
      missed the peaks of the torque.
    advice: Record it again at a higher rate, with several samples in every ramp. If the speed is only noise, check that the right column is read.
    source: "Ours: a step of more than half of the top speed"

  - id: duty.logged_ratio
    title: Ratio of the logged gear
    when: given logged_ratio
    require: [logged_ratio <= effective_ratio, logged_ratio >= effective_ratio]
    otherwise: The cycle was not converted from the motor's side.
    utilization: false
    severity: caution
    message: >-
      The log was converted to the output with a ratio of {logged_ratio}, but {model} has a ratio of
      {effective_ratio}.
    advice: >-
      That is right if the log was taken on another gear, which this one is to replace. If not,
      correct `motor_side_ratio`.
    source: "Ours: a log from the motor's side is converted with the ratio of the gear that it drove"

  - id: duty.logged_speed
    title: Speed in a log from the motor
    when: [given logged_ratio, logged_ratio >= 10, moves, not only_holds]
    require: logged_motor_speed_rpm >= 100 r/min
    otherwise: The cycle is not a motion that was converted from the motor's side with a high ratio.
    utilization: false
    severity: caution
    message: >-
      The log is said to be the motor's, but its top speed is only {actual}, which is slow for a
      motor. If it is the output's speed, the gear turns {logged_ratio} times as fast as was checked.
    advice: >-
      Many robots log the motor's torque beside the joint's speed. For such a log, remove
      `motor_side_ratio`, and give the gear's ratio as the torque's `scale`.
    source: "Ours: a motor behind a gear seldom stays under 100 r/min"

  - id: duty.very_light
    title: Very light load
    applies_to: {has_figure: rated_torque_nm}
    cases:
      - when: [moves, peak_torque_nm <= 0 N·m]
        message: The output turns, but its torque is zero throughout, so nothing has really been checked.
        advice: Give the torques. A log may have an empty torque column, and a mechanism may lack its inertias.
      - when:
          - torques_are_as_given
          - size_use_pct < 50 %
    require: peak_torque_nm >= 0.05 * rated_torque_nm
    otherwise: The torques are known to be the output's, or a load or a precision explains the gear's size.
    utilization: false
    severity: caution
    message: >-
      The peak torque of {actual} is under 5 % of the rated {rated_torque_nm}, so the torques that are
      given may be the motor's.
    advice: >-
      Give torque and speed at the gear's output; for a log that was taken at the motor, set
      `motor_side_ratio`. If the torques are right, a smaller gear may do.
    source: "Ours: a peak under 5 % of the rated torque, unless half of a limit on the bearings or the precision is used"

  - id: duty.ramp_torque
    title: Torque of a ramp against the load inertia
    when: [given load_inertia_kgm2, least_ramp_torque_nm > 0.5 * peak_torque_nm]
    require: least_ramp_torque_nm <= 1.25 * given_ramp_torque_nm
    otherwise: No ramp that matters needs more torque for the load's inertia than the cycle gives.
    utilization: false
    severity: caution
    message: >-
      With the load inertia of {load_inertia_kgm2}, a ramp takes at least {actual}, but the cycle gives
      only {given_ramp_torque_nm} for it. So the gear may be loaded more than was checked.
    advice: >-
      Add the torque that accelerates the load to each ramp, or correct load_inertia_kgm2. If you
      describe the load as a `mechanism`, geargate works the torques out.
    source: "Ours: a ramp takes the inertia times the acceleration; a quarter more than is given is tolerated"

  - id: duty.top_speed_missing
    title: Top speed of a ramp
    when: given fastest_segment_is_a_ramp
    require: not fastest_segment_is_a_ramp
    holds: The fastest segment is not named as a ramp.
    otherwise: The top speed is given, or follows from the samples or the moves.
    severity: caution
    message: >-
      The fastest segment is named as a ramp, so its {max_output_speed_rpm} is an average. The true
      top speed may be twice that.
    advice: Give the top speed as duty_cycle.max_speed_rpm. It is higher than a ramp's average.
    source: "Ours: a ramp from rest ends at twice its average speed"

  - id: duty.open_cycle
    title: Moves that do not repeat
    when: given moves_repeat
    require: moves_repeat
    holds: Each cycle loads the gear as this one does.
    otherwise: The cycle is not given as moves.
    severity: caution
    source: "Ours: the averages and lives take the cycle to repeat"
    cases:
      - when: swings
        message: The moves end {end_gap_deg} from where they start, so the way back is not checked.
        advice: Add the move back to the start. For a table that keeps turning one way, use `by_deg`.
      - message: >-
          The unbalanced load turns on by {end_gap_deg}, so gravity acts differently in the next
          cycle, and that is not checked.
        advice: List the moves of a whole turn.

  - id: duty.point_mass
    title: Body on the axis without an inertia
    when: given has_point_mass_on_axis
    require: not has_point_mass_on_axis
    holds: Every body on the axis has its inertia.
    otherwise: The cycle is not given as moves.
    severity: caution
    message: A body on the axis has no inertia_kgm2, so no torque is counted to accelerate it.
    advice: Give its moment of inertia, as your CAD program shows it. Give 0 if it is really negligible.
    source: "Ours: a missing number is not zero"
