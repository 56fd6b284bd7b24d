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

  - id: duty.clipped
    title: Clipped log
    when: given flat_peak_pct
    require: flat_peak_pct <= 10 %
    otherwise: The cycle is not a log.
    utilization: false
    severity: caution
    message: >-
      The torque sits flat at its maximum, {peak_torque_nm}, for {actual} of the trace, so the
      log may be clipped.
    advice: If the sensor or the logger saturated, the real torque was higher. Record it again with a wider range.
    source: "Ours: more than a tenth of the samples flat at the maximum"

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
    require: swing_speed_rpm <= max_output_speed_rpm
    otherwise: No rate of swings is given.
    utilization: false
    severity: caution
    message: The swings take {actual} on average, but the cycle never exceeds {limit}.
    advice: Correct the oscillation or the cycle. The gear's speeds and life are checked on the cycle.
    source: "Ours: a swing there and back turns the output by twice its angle"
