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
