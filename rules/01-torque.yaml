# Output torque against the gear's ratings. docs/pipelines/own-rules.md explains the keys.
rules:
  - id: torque.peak
    title: Peak torque
    require: peak_torque_nm <= peak_torque_rating_nm
    also: weight_torque_nm <= peak_torque_rating_nm # the gear bears it wherever the output stops
    severity: violation
    message: The peak torque of {actual} exceeds the start/stop rating of {limit}.
    advice: Lengthen the ramps, lighten the load, or choose a larger size.
    cases:
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: torque.average
    title: Average torque
    require: average_torque_nm <= average_torque_rating_nm
    severity: violation
    message: The average torque of {actual} exceeds the rating of {limit}.
    advice: Lower the torque in the fast, long parts of the cycle, or choose a larger size.
    source: Harmonic Drive gearhead catalog, selection flowcharts
    cases:
      - applies_to: {family: planetary}
        severity: caution
      - applies_to: {form: [component_set, housed_unit]}
        source: Harmonic Drive engineering data, page 14
      - severity: violation

  - id: torque.momentary
    title: Impact torque
    require: impact_torque_nm <= momentary_torque_rating_nm
    severity: violation
    message: The impact torque of {actual} exceeds the momentary rating of {limit}.
    advice: Soften the emergency stop, fit a torque limiter, or choose a larger size.
    cases:
      - when: [not given impact_torque_nm, peak_torque_nm > momentary_torque_rating_nm]
        require: peak_torque_nm <= momentary_torque_rating_nm
        message: The cycle's own peak of {actual} exceeds even the momentary rating of {limit}.
        advice: One such cycle may break the gear. Lighten the load, or choose a larger size.
        source: "Ours: what an emergency stop must not exceed, the cycle must not either"
      - applies_to: {form: [component_set, housed_unit]}
        also: &own_peak peak_torque_nm <= momentary_torque_rating_nm
        source: Harmonic Drive engineering data, page 14
      - also: *own_peak
        source: Harmonic Drive gearhead catalog, selection flowcharts

  - id: torque.ratcheting
    title: Ratcheting
    applies_to: {family: strain_wave}
    require: greatest_torque_nm < ratcheting_torque_nm
    # The momentary rating lies below it, so the figure is needed only beyond that rating.
    cases:
      - when: given ratcheting_torque_nm
      - when: greatest_torque_nm > momentary_torque_rating_nm
    instead: torque.momentary
    severity: violation
    message: The greatest torque, {actual}, is not below the ratcheting torque of {limit}.
    advice: >-
      The teeth would jump and may then mesh off-centre, which breaks the flexspline. Limit the
      torque, or choose a larger size.
    source: Harmonic Drive engineering data, page 13

  - id: torque.buckling
    title: Buckling
    applies_to: {family: strain_wave}
    require: greatest_torque_nm < buckling_torque_nm
    # The momentary rating lies below it, so the figure is needed only beyond that rating.
    cases:
      - when: given buckling_torque_nm
      - when: greatest_torque_nm > momentary_torque_rating_nm
    instead: torque.momentary
    severity: violation
    message: The greatest torque, {actual}, is not below the buckling torque of {limit}.
    advice: With the input held, the flexspline would collapse. Limit the torque, or choose a larger size.
    source: Harmonic Drive engineering data, page 13

  - id: torque.motor_peak
    title: Motor's peak torque
    require: motor_output_torque_nm <= momentary_torque_rating_nm
    severity: caution
    message: >-
      At full current the motor puts {actual} on the output, above the momentary rating of {limit}.
    advice: Set a current limit in the drive, so that a crash cannot break the gear.
    source: "Ours: a crash at full current, with no losses"
    cases:
      - when:
          - given required_motor_output_torque_nm
          - required_motor_output_torque_nm > momentary_torque_rating_nm
          - peak_torque_nm <= peak_torque_rating_nm
        advice: >-
          A current limit that protects the gear may leave too little for the cycle and its losses.
          If the efficiency is assumed, read the real one from the maker's graph and give it as
          `efficiency`. If the limit still leaves too little, fit a torque limiter or choose a larger size.
      - severity: caution
